expect_ambiguous <- function(table, pattern) {
  expect_error(as_simple_graph(table), pattern)
  expect_error(suppressMessages(read_edge_list(as_file(table), header = TRUE)), pattern)
  expect_error(read_quietly(as_file(table), header = TRUE), pattern)
}

test_that("columns that share no vertex point to conflict_graph()", {
  table <- read.csv(input("enrollments.csv"))
  for (x in list(table, unname(as.matrix(table)), setNames(table, c("V1", "V2")))) {
    expect_error(as_simple_graph(x), "conflict_graph")
    expect_size(expect_silent(as_simple_graph(x, columns = 1:2)), 7, 7)
    expect_size(expect_silent(as_simple_graph(x, validate = FALSE)), 7, 7)
    expect_size(suppressMessages(conflict_graph(x)), 4, 5)
  }
  for (ends in list(c("from", "to"), c("Person A", "Person B"), c("u", "v"))) {
    expect_silent(as_simple_graph(setNames(table, ends)))
  }
  expect_size(expect_silent(as_simple_graph(cbind(1:3, 4:6), n = 6)), 6, 3)
  expect_error(as_simple_graph(data.frame(a = c("s", "s ", "t"), b = "x")), "conflict_graph")
  numbered <- data.frame(student_id = c(1, 1, 2), exam_id = c(2, 3, 3))
  expect_error(as_simple_graph(numbered), "conflict_graph")
  incidence <- unclass(table(table))
  expect_size(suppressMessages(follow_call(as_simple_graph(t(incidence)), x = incidence)), 4, 5)
})

test_that("counts and further vertices give an error with the right call", {
  x <- read.table(input("counts-first.txt"))
  expect_size(follow_call(as_simple_graph(x), x = x), 4, 5)
  expect_size(expect_silent(as_simple_graph(x, columns = 1:2)), 6, 6)
  x[1, 1] <- 9
  expect_size(follow_call(as_simple_graph(x), x = x), 9, 5)
  x <- read.table(input("even.stu"), colClasses = "character")
  expect_size(follow_call(as_simple_graph(x), x = x), 6, 12)
})

test_that("columns of times are not taken for the ends in silence", {
  games <- data.frame(home = c("A", "B", "C"), away = c("B", "C", "A"))
  times <- list(
    list(start = c("9:00", "10:00", "11:00"), end = c("10:00", "11:00", "12:00")),
    list(from = c(1990, 1995, 2001), to = c(1995, 2001, 2020)), list(start = 9:11, end = 10:12),
    list(from = as.Date("2026-01-05") + 0:2, to = as.Date("2026-01-05") + 1:3)
  )
  for (columns in times) {
    expect_ambiguous(cbind(games, columns), "may hold times.*`columns`")
    expect_size(expect_silent(as_simple_graph(cbind(games, columns), columns = 1:2)), 3, 3)
  }
  expect_size(expect_silent(as_simple_graph(data.frame(id = 1:3, start = 1:3, end = 2:4))), 4, 3)
})

test_that("a column that numbers the rows is noticed", {
  graph <- random_graph(60, 0.2, seed = 1)
  edges <- as.data.frame(graph)
  numbered <- data.frame(k = seq_len(nrow(edges)), p = edges$from, q = edges$to, length = 0.5)
  expect_error(as_simple_graph(numbered), "`columns = 2:3`")
  expect_same_edges(follow_remedy(as_file(numbered, col.names = FALSE), "columns = 2"), graph)
  names(numbered) <- c("OBJECTID", "src_FID", "nbr_FID", "LENGTH")
  expect_same_edges(expect_silent(as_simple_graph(numbered)), graph)
  parents <- data.frame(V1 = 1:60, V2 = 61 + 1:60 %/% 2, V3 = rep(1:3, 20))
  parents$V2[1] <- 2
  expect_size(expect_silent(as_simple_graph(parents)), 90, 60)
})

test_that("a matrix that was made long is not a complete graph in silence", {
  long <- as.data.frame(as.table(1 - outer(1:4, 1:4, function(i, j) (i + j + 1) %% 2)))
  names(long)[3] <- "value"
  expect_ambiguous(long[long$Var1 != long$Var2, ], "every pair")
  expect_size(expect_silent(as_simple_graph(long[long$value != 0, ])), 4, 4)
})

test_that("a table with several items in each row leads to its conflict graph", {
  x <- data.frame(
    student = c("Ann", "Bob", "Cy", "Di"), exam1 = c("Art", "Bio", "Art", "Bio"),
    exam2 = c("Bio", "Chem", "Chem", "Art"), exam3 = c("Chem", "Drama", NA, NA)
  )
  expect_ambiguous(x, "More than two columns")
  graph <- follow_call(as_simple_graph(x), x = x)
  expect_graph(
    graph, c("Art", "Bio", "Chem", "Drama"),
    c("Art-Bio-2", "Art-Chem-2", "Bio-Chem-2", "Bio-Drama-1", "Chem-Drama-1")
  )
  expect_identical(conflict_graph(x, names(x)[-1], "student"), graph)
  x$student <- "Ann"
  expect_size(conflict_graph(x, 2:4, "student"), 4, 6)
  expect_same_edges(follow_remedy(as_file(x[-1]), "skip", format = "groups"), graph)
  padded <- text_file(c("Art,Bio,Chem", "Bio,Chem,Drama", "Art,Chem,NA", "Bio,NA,NA"))
  expect_message(from_file <- read_simple_graph(padded, "groups"), "NA as an empty cell")
  expect_same_edges(from_file, graph)
  namibia <- text_file(c("AO,ZM,NA", "NA,AO,ZM", "ZM,AO,NA"))
  expect_size(expect_silent(read_simple_graph(namibia, "adjacency_list")), 3, 3)
})

test_that("rows of different lengths are never advised to be cut", {
  lines <- c("1 2 3 4", "2 3", "3 4 5")
  for (read in list(read_edge_list, read_simple_graph)) {
    message <- tryCatch(read(text_file(lines)), error = conditionMessage)
    expect_no_match(message, "columns")
    expect_size(follow_remedy(text_file(lines), "format = \"adj", read = read), 5, 6)
    expect_size(follow_remedy(text_file(lines), "format = \"groups", read = read), 5, 8)
  }
  for (rows in list("Lee, K,Wu", c("Lee, K,Wu", "Wu,Li"), "Lee, K,Wu, A")) {
    expect_error(read_edge_list(text_file(c("from,to", rows))), "quotation marks\\.$")
  }
  expect_size(read_edge_list(text_file(c("from,to", "\"Lee, K\",Wu"))), 2, 1)
  expect_error(read_edge_list(text_file(c("(1, 2)", "(2, 3)"))), "Remove the brackets")
})

test_that("a third column of vertices is noticed, and one of weights is not", {
  path <- text_file(readLines(input("even.stu")))
  expect_error(read_simple_graph(path), "More than two columns")
  expect_error(read_edge_list(path), "More than two columns")
  expect_size(follow_remedy(path, "format = \"groups"), 6, 12)
  expect_size(expect_silent(read_edge_list(path, columns = 1:2)), 5, 4)
  set.seed(1)
  triangles <- t(replicate(300, sample(100, 3)))
  as_file <- function(rows) text_file(apply(rows, 1, paste, collapse = " "))
  expect_error(read_edge_list(as_file(triangles)), "More than two columns")
  for (most in c(5, 100, 1000)) {
    expect_silent(read_edge_list(as_file(cbind(triangles[, 1:2], sample(most, 300, TRUE)))))
  }
})
