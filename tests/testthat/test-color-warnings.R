test_that("the warning tells impossible from not found", {
  triangle <- data.frame(from = c("a", "b", "c", "c"), to = c("b", "c", "a", "d"))
  warning <- expect_warning(
    assign_colors(triangle, 2), "impossible.*\"a\", \"b\", \"c\"\\..*least possible",
    class = "grayboxcolor_impossible"
  )
  expect_identical(warning$witness, c("a", "b", "c"))
  expect_warning(assign_colors(triangle, 3, list(c = 1, d = 1)), "the rules.*: \"c\", \"d\"")
  graph <- random_graph(150, 0.5, seed = 1)
  for (limit in list(list(max_iterations = 1e4), list(max_seconds = 0))) {
    expect_warning(result <- do.call(assign_colors, c(list(graph, 16), limit)), "one may exist")
    expect_false(result$optimal)
    expect_length(result$witness[[1]], 0)
  }
})

test_that("weights that are not used are named, with a way to use them", {
  graph <- conflict_graph(list(1:2, 1:2, 2:3, c(1, 3), c(1, 3)))
  x <- as.data.frame(graph)
  expect_error(assign_colors(x, 1), "Conflicts remain.*`weights = TRUE`")
  weighted <- conflict_graph(x[rep(seq_len(nrow(x)), x$weight), ], item = 1:2)
  expect_identical(as.data.frame(weighted), x)
})

test_that("weights that `apart` does not use are named, with a way to use them", {
  table <- cbind(triangle_of(1:3), weight = c(100, 1, 1))
  expect_error(assign_colors(table, 3, apart = 1), "`apart` is given.*`weights = TRUE`")
  weighted <- as_simple_graph(table, weights = TRUE)
  expect_identical(expect_silent(assign_colors(weighted, 3, apart = 1))$closeness, 2)
  expect_silent(assign_colors(table[1:2], 3, apart = 1))
  expect_silent(assign_colors(table, 3))
})

test_that("a new coloring in place of a repair is told", {
  start <- c(3, 3, rep_len(c(1, 2, 3), 198))
  expect_warning(
    assign_colors(path_graph(200), 3, start = start, max_iterations = 0), "moves 1[0-9]+ of the 200"
  )
  expect_identical(expect_silent(assign_colors(path_graph(200), 3, start = start))$moved, 1)
  expect_silent(assign_colors(path_graph(200), 3, rep(1:2, 100), start = rep(2:1, 100)))
})
