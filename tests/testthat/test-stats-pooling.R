draw_graphs <- function(n, p, count = 8) lapply(seq_len(count), \(seed) random_graph(n, p, seed))

# Samples of graphs whose means vary around 1000, each sample a size of its own.
simulate_clusters <- function(samples, graphs, runs) {
  graph <- rep(seq_len(samples * graphs), each = runs)
  level <- rlnorm(samples * graphs, -0.18, 0.6)
  data.frame(
    graph = sprintf("random_graph(9, 0.5, seed = %d)", graph), n = (graph - 1) %/% graphs + 1,
    evaluations = 1000 * level[graph] * rexp(length(graph)), success = TRUE
  )
}

test_that("draws of one size give one summary and one point", {
  graphs <- unlist(lapply(c(10, 20, 40), \(n) draw_graphs(n, 2 / n)), recursive = FALSE)
  runs <- replicate_coloring(graphs, runs = 1, target = 5, seed = 1)
  summary <- expect_silent(summarize_runs(runs, pool = TRUE))
  expect_identical(summary$graph, sprintf("random_graph(%d, %g)", c(10, 20, 40), 0.2 / c(1, 2, 4)))
  expect_identical(summary$graphs, rep(8L, 3))
  expect_equal(summary$mean, as.vector(tapply(runs$evaluations, runs$n, mean)))
  expect_equal(summary$edges, as.vector(tapply(runs$edges, runs$n, mean)))
  expect_equal(summarize_runs(through_csv(runs), pool = TRUE), summary)
  expect_identical(expect_silent(fit_scaling(runs, pool = TRUE))$sizes, 3L)
  intervals <- ggplot2::layer_data(plot_scaling(runs, pool = TRUE), 2)
  expect_equal(10^intervals$ymax, summary$mean_upper)
  expect_error(fit_scaling(runs), "use `pool = TRUE`")
  expect_error(summarize_runs(runs, pool = "yes"), "`pool` must be TRUE or FALSE")
})

test_that("the interval counts graphs, and covers the mean where counting runs would not", {
  set.seed(1)
  runs <- simulate_clusters(200, graphs = 10, runs = 30)
  coverage <- function(summary) mean(summary$mean_lower < 1000 & 1000 < summary$mean_upper)
  expect_gt(coverage(summarize_runs(runs, pool = TRUE)), 0.9)
  expect_lt(coverage(summarize_runs(runs[-1])), 0.7)
  runs$success <- runs$evaluations < 3000
  runs$evaluations <- pmin(runs$evaluations, 3000)
  expect_gt(mean(summarize_runs(runs, pool = TRUE)$mean_lower < mean(runs$evaluations)), 0.95)
})

test_that("each graph counts alike, and one draw gives no interval", {
  runs <- simulate_clusters(1, graphs = 2, runs = 3)[-(1:2), ]
  runs$evaluations <- c(10, 1, 2, 3)
  expect_identical(summarize_runs(runs, pool = TRUE)$mean, 6)
  expect_match(summarize_runs(runs[-1, ], pool = TRUE)$note, "one graph gives no interval")
  fixed <- replicate_coloring(path_graph(8), seed = 1)
  expect_identical(summarize_runs(fixed, pool = TRUE)$mean_upper, summarize_runs(fixed)$mean_upper)
})

test_that("graphs that may differ in more than their seed are not pooled in silence", {
  run <- function(graphs, ...) replicate_coloring(graphs, runs = 2, seed = 1, ...)
  runs <- run(c(draw_graphs(12, 0.1, 3), draw_graphs(12, 0.2, 3)), target = 6)
  expect_warning(summary <- summarize_runs(runs, pool = TRUE), "more than their seed")
  expect_match(summary$note, "random_graph(12, 0.1) and random_graph(12, 0.2)", fixed = TRUE)
  expect_warning(plot_scaling(runs, pool = TRUE), "more than their seed")
  runs$p <- rep(c(0.1, 0.2), each = 6)
  expect_identical(expect_silent(summarize_runs(runs, "p", pool = TRUE))$graphs, c(3L, 3L))
  named <- run(setNames(draw_graphs(12, 0.1, 2), c("a", "b")), target = 6)
  expect_match(fit_scaling(named, pool = TRUE)$note, "do not show whether they differ")
})

test_that("the graphs' own targets do not split a pool, but two targets on one graph do", {
  graphs <- draw_graphs(10, 0.2)
  run <- function(...) replicate_coloring(graphs, runs = 1, max_evaluations = 1e3, ...)
  summary <- summarize_runs(run(seed = 1), pool = TRUE)
  expect_identical(summary$target, NA_integer_)
  expect_match(summary$note, "each graph has its own target, here 2, 3")
  both <- rbind(run(target = 4, seed = 1), run(target = 5, seed = 1))
  expect_identical(summarize_runs(both, pool = TRUE)$target, 4:5)
})

test_that("a pool of one graph has no lower limit if its runs are censored", {
  runs <- timed_runs(rep(1e4, 20), FALSE, graph = "own")
  summary <- summarize_runs(runs, pool = TRUE)
  expect_identical(c(summary$mean, summary$mean_lower, summary$mean_upper), c(NA, NA, Inf))
  expect_match(summary$note, "one graph gives no interval.*leave out `pool`")
})

test_that("a graph that is drawn several times counts once, with the weight of its draws", {
  runs <- replicate_coloring(draw_graphs(4, 0.15, 40), runs = 2, target = 3, seed = 1)
  summary <- summarize_runs(runs, pool = TRUE)
  graph_count <- count_distinct(runs$setting_id)
  expect_lt(graph_count, 30)
  expect_identical(c(summary$graphs, summary$runs), graph_count * 1:2)
  expect_equal(c(summary$mean, summary$edges), c(mean(runs$evaluations), mean(runs$edges)))
  expect_match(summary$note, paste("40 draws gave", graph_count))
  as_independent <- summarize_runs(runs[names(runs) != "setting_id"], pool = TRUE)
  expect_lt(summary$mean_lower, as_independent$mean_lower)
})

test_that("two graphs whose short hashes collide stay two graphs", {
  ids <- c("saaaaaa0000000001", "saaaaaa0000000002")
  runs <- timed_runs(1:2, graph = c("a", "b"), seed = 1, setting_id = ids)
  expect_identical(summarize_runs(runs, pool = TRUE)$graphs, 2L)
})
