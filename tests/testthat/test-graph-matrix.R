upper <- matrix(c(0, 0, 0, 2, 0, 0, 0, -1, 0), 3, dimnames = list(letters[1:3], letters[1:3]))

test_that("either triangle of an adjacency matrix gives the edges", {
  for (x in list(upper, t(upper), upper + t(upper), upper != 0, as.table(upper))) {
    expect_graph(as_simple_graph(x), letters[1:3], c("a-b", "b-c"))
  }
  expect_graph(as_simple_graph(upper[, 3:1] != 0), letters[1:3], c("a-b", "b-c"))
  expect_warning(as_simple_graph(diag(3)), "3 loops")
  expect_error(as_simple_graph(replace(upper, 2, NA)), "Row 2")
  expect_error(as_simple_graph(`colnames<-`(upper, 1:3)), "different names.*unname")
  expect_graph(as_simple_graph(unname(upper != 0)), 1:3, c("1-2", "2-3"))
})

test_that("sparse matrices stay sparse", {
  skip_if_not_installed("Matrix")
  sparse <- Matrix::Matrix(upper, sparse = TRUE)
  dense <- Matrix::Matrix(upper, sparse = FALSE)
  for (x in list(sparse, Matrix::forceSymmetric(sparse), sparse != 0, dense)) {
    expect_graph(as_simple_graph(x), letters[1:3], c("a-b", "b-c"))
  }
  n <- 1e6
  for (x in list(list(), list(x = c(1, 2)), list(x = c(1, 2), symmetric = TRUE, repr = "T"))) {
    huge <- do.call(Matrix::sparseMatrix, c(list(c(1, 5), c(2, n), dims = c(n, n)), x))
    expect_equal(as.data.frame(as_simple_graph(huge)), table_of(c(1, 5), c(2, n)))
  }
  stored_zero <- Matrix::sparseMatrix(1:2, 2:3, x = c(1, 0), dims = c(3, 3))
  expect_graph(as_simple_graph(stored_zero), 1:3, "1-2")
})

test_that("a zero that a sparse matrix stores is an entry if the user says so", {
  skip_if_not_installed("Matrix")
  banner <- "%%MatrixMarket matrix coordinate real general"
  path <- text_file(c(banner, "3 3 4", "1 2 0", "1 3 5", "2 1 1", "2 3 2"))
  for (x in list(path, Matrix::readMM(path))) {
    expect_error(conflict_graph(x), "1 zero.*`zeros = TRUE`")
    expect_size(expect_silent(conflict_graph(x, zeros = TRUE)), 3, 2)
    expect_size(expect_silent(conflict_graph(x, zeros = FALSE)), 3, 1)
  }
  expect_size(follow_remedy(path, "zeros = T", format = "groups"), 3, 2)
  path <- text_file(c(banner, "3 3 2", "1 2 0", "1 3 5"))
  expect_size(follow_remedy(path, "zeros = T"), 3, 2)
  expect_size(follow_remedy(path, "zeros = F"), 3, 1)
})

test_that("numbers as headings say which column of a matrix is whose", {
  x <- read.csv(text = c("v,3,1,2", "1,1,0,0", "2,0,0,0", "3,0,1,0"))
  for (names in list(names(x), c("v", 3, 1, 2))) {
    graph <- expect_silent(as_simple_graph(setNames(x, names), type = "adjacency"))
    expect_equal(as.data.frame(graph), data.frame(from = 1, to = 3))
  }
})

test_that("a matrix with totals or remarks is not read as something else", {
  counts <- as.matrix(read.csv(input("clash-counts.csv"), row.names = 1))
  for (x in list(addmargins(counts, 1), addmargins(counts), data.frame(counts, note = "ok"))) {
    write.csv(x, path <- tempfile())
    expect_error(read_quietly(path), "Remove (any|all) totals")
    expect_error(as_simple_graph(read.csv(path)), "Remove (any|all) totals")
  }
  square <- as.data.frame(matrix(1:16, 4))
  expect_identical(remedy_sizes(as_simple_graph, square)[2], "4/6")
  expect_identical(remedy_sizes(as_simple_graph, rbind(1:4, 2:5)), c("3/2", "5/4"))
})

test_that("a square Jacobian points to conflict_graph(), which gives its graph", {
  x <- diag(-2.5, 5) + 0.5 * (abs(outer(1:5, 1:5, "-")) == 1)
  expect_warning(color_graph(x), "5 loops.*Jacobian.*conflict_graph")
  expect_size(expect_silent(conflict_graph(x)), 5, 7)
  x[1, 2] <- 3
  expect_identical(remedy_sizes(as_simple_graph, x)[2:3], c("5/4", "5/7"))
  skip_if_not_installed("Matrix")
  expect_warning(color_graph(Matrix::Matrix(x, sparse = TRUE)), "Jacobian.*conflict_graph")
})

test_that("a sparse matrix past the limit is refused before it is worked on", {
  skip_if_not_installed("Matrix")
  for (size in list(c(2e9, 2e9), c(2e9, 3), c(3, 2e9))) {
    x <- methods::new("ngTMatrix", i = 0L, j = 1L, Dim = as.integer(size))
    banner <- "%%MatrixMarket matrix coordinate pattern general"
    path <- text_file(c(banner, paste(c(digits(size), 1), collapse = " "), "1 2"))
    expect_error(as_simple_graph(x), "2,000,000,000 .*limit is 50,000,000")
    expect_error(conflict_graph(x), "limit is 50,000,000")
    expect_error(read_simple_graph(path), "limit is 50,000,000")
    expect_error(conflict_graph(path), "limit is 50,000,000")
  }
})
