# Runs of an operator whose time is n times its `heat`, as its table would describe them.
make_heat_runs <- function(label, heats = c(1, 4, 16), sizes = c(8, 16, 32)) {
  do.call(rbind, lapply(heats, function(heat) {
    synthetic_runs(sizes, runs = 4, function(n, runs) heat * n * c(1, 2, 2, 3) / 2,
      graph = "g", algorithm = label(heat), run = 1:4, heat = heat
    )
  }))
}

make_named_runs <- function() make_heat_runs(function(heat) sprintf("mine(heat = %g)", heat))

make_labeled_runs <- function() cbind(make_heat_runs(function(heat) "mine"), parameters = "heat")

test_that("an operator's own parameters keep settings apart, also after a CSV file", {
  for (runs in list(make_named_runs(), make_labeled_runs(), through_csv(make_labeled_runs()))) {
    summary <- summarize_runs(runs)
    expect_equal(summary$mean, summary$heat * summary$n)
    fits <- fit_scaling(runs, by = "heat")
    expect_each(fits$exponent_lower < 1 & 1 < fits$exponent_upper, 3)
    expect_identical(levels(plot_ecdf(runs)$data$series), c("1", "4", "16"))
    sweep <- plot_scaling(runs[runs$n == 8, ])
    expect_identical(sweep$labels$x, "heat")
    expect_equal(10^ggplot2::layer_data(sweep)$x, c(1, 4, 16))
  }
})

test_that("a label that only looks like a parameter is none", {
  runs <- replicate_coloring(path_graph(8), list("mine(seed = 1, n = 8)" = "ea"), seed = 1)
  expect_identical(get_parameter_columns(runs), parameter_columns)
})

test_that("a real sweep of an operator's parameter goes on the axis, also under list names", {
  lazy <- function(p) {
    custom_algorithm(name = "lazy", parameters = list(p = p), function(coloring, graph, state) {
      if (runif(1) < state$p) mutate_coloring(graph, coloring, "graybox") else coloring
    })
  }
  sweep <- lapply(c(0.5, 1), lazy)
  for (algorithms in list(sweep, setNames(sweep, c("slow", "quick")))) {
    runs <- through_csv(replicate_coloring(path_graph(4), algorithms, runs = 3, seed = 1))
    expect_identical(summarize_runs(runs)$p, c(0.5, 1))
    expect_identical(plot_scaling(runs)$data$x, c(0.5, 1))
  }
})
