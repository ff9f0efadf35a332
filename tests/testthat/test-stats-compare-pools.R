# On graph i, the runs of "a" take `first[[i]]`, and those of "b" take `second[[i]]`.
make_graph_runs <- function(first, second, ...) {
  do.call(rbind, Map(function(a, b, seed) {
    label <- sprintf("random_graph(20, 0.5, seed = %d)", seed)
    sides(
      a, b, ..., graph = label, family = "random", n = 20, edges = 90 + seed, target = seed %% 2 + 4
    )
  }, first, second, seq_along(first)))
}

test_that("a win on each of 18 graphs is one row, with the p-value of the sign test", {
  runs <- make_graph_runs(as.list(1:18), as.list(2 * 1:18))
  expect_identical(compare_runs(runs)$p_value, rep(1, 18))
  # The sides come in another order on some graphs.
  row <- expect_silent(compare_runs(runs[c(1:2, 36:3), ], pool = TRUE))
  expect_identical(names(row), c(names(compare_runs(runs)), "graphs"))
  expect_identical(as.list(row[c("graph", "first", "graphs", "note")]), list(
    graph = "random_graph(20, 0.5)", first = "a", graphs = 18L, note = ""
  ))
  expect_equal(c(row$p_first_faster, row$ratio, row$p_value), c(1, 1 / 2, 2^-17))
  expect_equal(row$p_first_faster_lower, binom.test(18, 18)$conf.int[1])
})

test_that("each graph counts once, whatever its runs, and ties do not enter the test", {
  first <- list(1:100, 1, c(1, 4), 5, 9, 1)
  second <- list(201:300, 2, c(2, 3), 8, 3, 4)
  each <- compare_runs(make_graph_runs(first, second))
  row <- compare_runs(make_graph_runs(first, second), pool = TRUE)
  expect_equal(c(row$p_first_faster, row$ratio), c(mean(each$p_first_faster), median(each$ratio)))
  expect_equal(row$p_value, binom.test(4, 5)$p.value)
  expect_match(row$note, "more graphs")
})

test_that("censored runs leave the ratio open only where it depends on them", {
  runs <- make_graph_runs(as.list(rep(1, 5)), list(2, 2, 2, 2, 99), c(9, 9))
  some <- compare_runs(runs, pool = TRUE)
  expect_equal(some$ratio, 1 / 2)
  most <- compare_runs(make_graph_runs(list(1, 99, 99), list(2, 99, 99), c(9, 9)), pool = TRUE)
  expect_identical(most$ratio, NA_real_)
  expect_match(most$note, "raise the limit")
})

test_that("a graph that only one side has is left out, with a warning", {
  runs <- make_graph_runs(as.list(1:4), as.list(2:5))
  expect_warning(row <- compare_runs(runs[-1, ], pool = TRUE), "1 graph, such as .*seed = 1")
  expect_identical(row$graphs, 3L)
  expect_error(compare_runs(runs, "graph", pool = TRUE), "`by` cannot have \"graph\"")
  expect_error(compare_runs(runs, pool = NA), "`pool` must")
})

test_that("real runs give a row for each family, size and pair, also for graphs of one label", {
  graphs <- Map(random_graph, c(8, 12), 0.6, 1:12, rep(2:3, each = 6))
  runs <- replicate_coloring(graphs, c("graybox", "ea", "ils_kempe"),
    runs = 2, target = 3, max_evaluations = 1e4, seed = 1
  )
  rows <- expect_silent(compare_runs(through_csv(runs), pool = TRUE))
  expect_identical(rows$family, rep(c("planted_2", "planted_3"), each = 6))
  expect_identical(rows$graphs, rep(3L, 12))
  runs$graph <- "instance.col"
  expect_identical(expect_silent(compare_runs(runs, pool = TRUE))$p_value, rows$p_value)
})

test_that("equal graphs are one trial", {
  graphs <- lapply(1:12, function(seed) random_graph(20, 0, seed))
  runs <- replicate_coloring(graphs, list(graybox_rls(0.4), graybox_rls()), runs = 1, seed = 1)
  pair <- compare_runs(runs, pool = TRUE)
  expect_identical(c(pair$graphs, pair$p_value), c(1, 1))
  expect_match(pair$note, "no winner")
})
