test_that("trapped runs are marked at the top, and never finish in the ECDF", {
  runs <- replicate_coloring(lapply(c(3, 15), binary_tree_graph), "rls", seed = 1)
  points <- ggplot2::layer_data(plot_scaling(runs), 1)
  expect_identical(c(points$y[2], points$shape[2]), c(Inf, 4))
  large <- runs[runs$n == 15, ]
  expect_equal(max(ggplot2::layer_data(plot_ecdf(large))$y), mean(large$success))
  for (plot in list(plot_scaling(runs), plot_scaling(large), plot_ecdf(runs))) expect_draws(plot)
})

test_that("points stand at their size and on their lines, also where two series overlap", {
  runs <- do.call(rbind, lapply(c("a", "b"), function(name) {
    synthetic_runs(10^(1:4), 40, function(n, runs) n^3 * rep(9:10, 20), algorithm = name)
  }))
  plot <- plot_scaling(runs)
  points <- ggplot2::layer_data(plot, 1)
  expect_equal(points$x, rep(1:4, 2))
  line <- ggplot2::layer_data(plot, 3)
  expect_equal(
    approx(line$x, line$y, points$x, rule = 2, ties = mean)$y, points$y, tolerance = 1e-3
  )
  one_size <- ggplot2::ggplot_build(plot_scaling(runs[runs$n == 10, ]))
  expect_equal(one_size$layout$panel_params[[1]]$x$get_labels(), 10)
})

test_that("a mean or a limit of 0 is drawn at the bottom edge of a logarithmic axis", {
  runs <- rbind(timed_runs(rep(0, 6)), transform(timed_runs(c(0, 2:6)), n = 16))
  for (plot in list(plot_scaling(runs, of = "median"), plot_scaling(runs, law = ~n))) {
    layers <- ggplot2::ggplot_build(plot)$data
    expect_identical(is.na(layers[[1]]$y), c(TRUE, FALSE))
    zero <- Find(function(layer) identical(layer$y, -Inf), layers)
    expect_equal(c(10^zero$x, zero$shape), c(8, utf8ToInt("0")))
    expect_draws(plot)
  }
  layers <- ggplot2::ggplot_build(plot_scaling(runs, of = "median"))$data
  expect_equal(10^Find(function(layer) identical(layer$ymin, -Inf), layers)$ymax, 6)
  runs$family <- runs$n
  expect_draws(plot_scaling(runs))
})
