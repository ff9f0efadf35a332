paths <- lapply(c(16, 32, 64), path_graph)

test_that("at one size, a parameter that varies goes on the axis", {
  sweep <- c(lapply(1:5 / 6, function(p) graybox_rls(swap_prob = p)), list(one_plus_one_ea()))
  runs <- replicate_coloring(paths[[1]], sweep, runs = 10, seed = 1)
  plot <- plot_scaling(through_csv(runs))
  points <- ggplot2::layer_data(plot, 1)
  expect_identical(plot$labels$x, "swap probability")
  expect_equal(points$x, 1:5 / 6)
  expect_length(unique(points$colour), 1)
  level <- ggplot2::layer_data(plot, length(plot$layers))$yintercept
  expect_equal(10^c(points$y, level), summarize_runs(runs)$mean)
  expect_draws(plot)
  families <- list(path_graph(4), cycle_graph(6))
  follows_n <- replicate_coloring(families, one_plus_one_ea(log), runs = 2, seed = 1)
  expect_identical(plot_scaling(follows_n)$labels$x, "Vertices, n")
})

test_that("`x_column` puts a parameter on the axis, with a series for each size", {
  rates <- lapply(1:3, one_plus_one_ea)
  for (algorithms in list(rates, setNames(rates, c("low", "mid", "high")))) {
    runs <- replicate_coloring(rev(two_paths()), algorithms, runs = 5, seed = 1)
    plot <- plot_scaling(through_csv(runs), x_column = "rate")
    expect_identical(levels(plot$data$series), c("8", "12"))
    lines <- ggplot2::layer_data(plot, 3)
    expect_equal(c(lines$x, lines$group), c(1:3, 1:3, rep(1:2, each = 3)))
    expect_equal(10^lines$y, summarize_runs(runs)$mean[c(4:6, 1:3)])
  }
  expect_draws(plot)
  estimated <- plot_scaling(NULL, summarize_runs(runs), x_column = "rate")
  expect_equal(estimated$data$y, plot$data$y)
  expect_identical(plot_scaling(runs[runs$n == 8, ], x_column = "n")$labels$x, "Vertices, n")
  for (column in c("speed", "swap_prob", "seed", "algorithm")) {
    expect_error(plot_scaling(runs, x_column = column), "`x_column` must be one of .*\"rate\"")
  }
  expect_error(plot_scaling(runs, x_column = 1), "`x_column` must be one string")
})

test_that("`x_column` may be a column of the user's that tells pools apart", {
  grid <- expand.grid(seed = 1:3, p = c(0.2, 0.3), n = c(10, 12))
  graphs <- Map(random_graph, grid$n, grid$p, grid$seed)
  runs <- cbind(replicate_coloring(graphs, runs = 1, target = 6, seed = 1), p = grid$p)
  plot <- plot_scaling(runs, pool = TRUE, x_column = "p")
  expect_equal(plot$data$x, c(0.2, 0.3, 0.2, 0.3))
  expect_equal(plot$data$y, summarize_runs(runs, "p", pool = TRUE)$mean)
})
