paths <- lapply(c(16, 32, 64), path_graph)

test_that("the ECDF ends at the share of successes", {
  runs <- replicate_coloring(paths[[1]], runs = 40, max_evaluations = 250, seed = 1)
  curve <- ggplot2::layer_data(plot_ecdf(through_csv(runs)))
  expect_equal(range(curve$y), c(0, mean(runs$success)))
  expect_lt(mean(runs$success), 1)
})

test_that("traces run to the end of each run, with conflicts where there are any", {
  runs <- replicate_coloring(paths[[2]], runs = 3, max_evaluations = 500, keep = "trace", seed = 1)
  lines <- ggplot2::layer_data(plot_trace(runs))
  expect_equal(as.vector(tapply(10^lines$x, lines$group, max)), runs$evaluations)
  improper <- plot_trace(run_coloring(paths[[1]], "rls", keep = "trace", seed = 1))
  expect_length(unique(ggplot2::layer_data(improper)$PANEL), 2)
  expect_error(plot_trace(replicate_coloring(paths)), "keep = \"trace\"")
})

test_that("a run time of 0 is not drawn as 1", {
  runs <- timed_runs(c(0, 0, 1, 10), graph = "g")
  curve <- ggplot2::layer_data(plot_ecdf(runs))
  expect_equal(unique(curve$y), c(0.5, 0.75, 1))
  plot <- plot_trace(run_coloring(complete_graph(3), keep = "trace"))
  expect_identical(ggplot2::layer_data(plot, 2)$x, -Inf)
  expect_draws(plot)
})
