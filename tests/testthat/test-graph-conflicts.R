enrollments <- data.frame(
  student = c("s1", "s1", "s1", "s2", "s2", "s3", "s1", "s4"),
  exam = c("Art", "Bio", "Chem", "Bio", "Art", "Drama", "Art", "Chem")
)
expect_exams <- function(graph) {
  expect_graph(graph, c("Art", "Bio", "Chem", "Drama"), c("Art-Bio-2", "Art-Chem-1", "Bio-Chem-1"))
}

test_that("every form of memberships gives the same weighted graph", {
  expect_message(expect_exams(conflict_graph(enrollments)), "items in the column \"exam\"")
  expect_exams(expect_silent(conflict_graph(enrollments[2:1], item = "exam")))
  expect_exams(conflict_graph(cbind(room = 1, enrollments), item = 3, group = "student"))
  expect_exams(expect_silent(conflict_graph(setNames(enrollments[2:1], c("item", "group")))))
  expect_exams(conflict_graph(as.matrix(enrollments), group = 1))
  expect_exams(conflict_graph(as.list(enrollments), group = "student"))
  expect_exams(conflict_graph(transform(enrollments, student = match(student, student) / 7), 2))
  expect_exams(conflict_graph(c(split(factor(enrollments$exam), enrollments$student), list(NULL))))
  counts <- table(enrollments)
  for (x in list(counts, unclass(counts), counts > 0)) expect_exams(conflict_graph(x))
  expect_exams(conflict_graph(t(counts), item = "exam"))
  skip_if_not_installed("Matrix")
  expect_exams(conflict_graph(xtabs(~ student + exam, enrollments, sparse = TRUE)))
})

test_that("the weights are the off-diagonal of the incidence matrix's cross product", {
  set.seed(1)
  for (round in 1:40) {
    size <- sample(3:25, 2)
    incidence <- matrix(runif(prod(size)) < runif(1, 0, 0.5), size[1])
    edges <- as.data.frame(conflict_graph(incidence))
    shared <- matrix(0, size[2], size[2])
    shared[cbind(edges$from, edges$to)] <- edges$weight
    expect_equal(shared, crossprod(incidence) * upper.tri(shared))
    expect_false(is.unsorted(edges$from * 100 + edges$to, strictly = TRUE))
  }
})

test_that("a symmetric or unit-triangular sparse matrix counts the cells that it does not store", {
  skip_if_not_installed("Matrix")
  band <- Matrix::sparseMatrix(1:3, 2:4, x = 1, dims = c(4, 4), triangular = TRUE)
  unit <- band
  unit@diag <- "U"
  for (x in list(Matrix::forceSymmetric(band), unit, Matrix::Diagonal(3), band != 0)) {
    expect_identical(conflict_graph(x), conflict_graph(as.matrix(x)))
  }
})

test_that("many rows with few items need no room for the pairs of rows", {
  graph <- conflict_graph(expand.grid(item = 1:100, group = 1:5000))
  expect_identical(as.data.frame(graph)$weight, rep(5000, choose(100, 2)))
  expect_error(conflict_graph(list(1:40000)), "limit of 500000000 edges")
})

test_that("unclear or faulty memberships name the remedy", {
  expect_error(conflict_graph(cbind(enrollments, room = 1)), "`item` and `group`")
  expect_error(conflict_graph(cbind(enrollments, room = 1), item = "exam"), "both `item`")
  expect_error(conflict_graph(enrollments, item = "course"), "`item` must be one of")
  expect_error(conflict_graph(as.list(enrollments)), "`item` and `group`")
  expect_error(conflict_graph(as.data.frame(table(enrollments)), 2, 1), "`Freq` of 0")
  expect_error(conflict_graph(data.frame(group = c(1, NA), item = 1:2)), "row 2, the group")
  expect_error(conflict_graph(list("a", c("b", NA))), "element 2 of the list, an item")
  expect_error(conflict_graph(matrix(c(1, NA, 0, 1), 2)), "Row 2")
  expect_error(conflict_graph(list()), "no vertex")
  expect_error(conflict_graph("exams.csv"), "does not exist")
  numbers <- cbind(c(1, 1, 2, 2), c(7, 8, 8, 9))
  expect_error(conflict_graph(numbers), "`group = 1, item = 2`")
  expect_graph(conflict_graph(numbers, group = 1, item = 2), 7:9, c("7-8-1", "8-9-1"))
  expect_error(conflict_graph(data.frame(group = c("s1", "S1"), item = 1:2)), "two groups")
})

test_that("only a graph of groups has weights, and they leave its fingerprint alone", {
  weighted <- conflict_graph(list(1:2, 1:2, 2:3))
  expect_identical(weighted[["weights"]], c(2, 1))
  expect_null(path_graph(3)[["weights"]])
  expect_identical(compute_graph_fingerprint(weighted), compute_graph_fingerprint(path_graph(3)))
  weighted$weights <- 1
  expect_error(n_edges(weighted), "damaged")
})

test_that("a saved graph keeps its weights", {
  expect_exams(readRDS(test_path("stored", "graph-weights-1.rds")))
})

test_that("too many edges are refused before they are stored, however the groups overlap", {
  # Two groups of 300 million edges each, apart and then with 6,000 items in common.
  for (second in list(24501:49000, 18501:43000)) {
    expect_error(conflict_graph(list(1:24500, second)), "limit of 500000000 edges")
  }
  # Counted with their repeats, the pairs in these groups are above the limit too.
  group <- rep(seq_len(10 * 103), each = 1000)
  found <- cpp_conflict_edges(group, max(group), rep(1:10000, 103), 1000000L)
  expect_true(identical(found$weights, rep(103, 10 * choose(1000, 2))))
})

test_that("the remedies for lists that could be two things give their graphs", {
  x <- list(Ann = c("a", "a", "b"), Bob = c("b", "c", "d"))
  expect_error(conflict_graph(x), "unname\\(x\\)")
  expect_size(conflict_graph(unname(x)), 4, 4)
})
