paths <- lapply(c(16, 32, 64), path_graph)

test_that("plot_scaling() shows the means, their intervals, the fit and the bound's slope", {
  runs <- replicate_coloring(paths, seed = 1)
  summary <- summarize_runs(runs)
  plot <- plot_scaling(runs)
  expect_equal(10^ggplot2::layer_data(plot, 1)$y, summary$mean)
  expect_equal(10^ggplot2::layer_data(plot, 2)$ymax, summary$mean_upper)
  slope <- function(layer) coef(lm(y ~ x, ggplot2::layer_data(plot, layer)))[["x"]]
  expect_equal(slope(3), slope(1), tolerance = 0.05)
  expect_equal(slope(4), 4)
  expect_draws(plot)
})

test_that("exponential growth is straight, and censored points are marked", {
  set.seed(1)
  runs <- synthetic_runs(seq(10, 40, 5), 50, function(n, runs) 2^n * rexp(runs), function(n) 2^37)
  points <- ggplot2::layer_data(plot_scaling(runs), 1)
  expect_equal(diff(points$x), rep(5, 6))
  expect_equal(points$shape, c(rep(16, 5), points$shape[6], 2))
  expect_identical(ggplot2::layer_data(plot_scaling(runs), 2)$ymax[7], Inf)
  expect_equal(format_size_labels(points$x), seq(10, 40, 5))
  expect_draws(plot_scaling(runs))
})

test_that("scant runs still give plots", {
  cases <- list(
    run_coloring(path_graph(1), keep = "trace"),
    replicate_coloring(paths, max_evaluations = 3, runs = 2, keep = "trace")
  )
  for (runs in cases) {
    for (plot in list(plot_scaling, plot_ecdf, plot_trace)) expect_draws(plot(runs))
  }
})

test_that("with a law, the plot shows the ratio, and the constant where that levels off", {
  set.seed(2)
  runs <- rbind(
    runs_around(\(n) 3 * n^2, 4^(2:6), 1000, algorithm = "a"),
    runs_around(\(n) n^3, 4^(2:6), algorithm = "b")
  )
  plot <- plot_scaling(runs, law = ~ n^2)
  summary <- summarize_runs(runs)
  expect_equal(10^ggplot2::layer_data(plot, 1)$y, summary$mean / summary$n^2)
  expect_equal(10^ggplot2::layer_data(plot, 2)$ymin, summary$mean_lower / summary$n^2)
  expect_length(unique(ggplot2::layer_data(plot, 3)$linetype), 2)
  fit <- fit_scaling(runs, law = ~ n^2)[1, ]
  band <- ggplot2::layer_data(plot, 4)
  expect_equal(10^c(band$ymin, band$ymax), c(fit$constant_lower, fit$constant_upper))
  expect_draws(plot)
})

test_that("shares of successes have binomial intervals, also at 0 and 1", {
  runs <- synthetic_runs(c(4, 8, 16), 10, \(n, runs) n + seq_len(runs), \(n) 14)
  plot <- plot_scaling(runs, of = "success")
  expect_equal(ggplot2::layer_data(plot, 1)$y, c(1, 0.6, 0))
  intervals <- as.matrix(ggplot2::layer_data(plot, 2)[c("ymin", "ymax")])
  known <- vapply(c(10, 6, 0), function(count) c(binom.test(count, 10)$conf.int), c(0, 0))
  expect_equal(unname(intervals), t(known))
  expect_draws(plot)
})

test_that("a median is marked only where too few runs finish for it", {
  size <- function(n, finished, trapped = FALSE) {
    data.frame(n, evaluations = n * 1:20, success = 1:20 <= finished, trapped)
  }
  runs <- rbind(size(4, 20), size(8, 18, TRUE), size(16, 12), size(32, 2, TRUE))
  plot <- plot_scaling(runs, of = "median")
  points <- ggplot2::layer_data(plot, 1)
  expect_equal(points$shape, c(16, 16, 2, 4))
  expect_equal(10^points$y, summarize_runs(runs)$median)
  expect_draws(plot)
})
