test_that("the paper's runs are arranged like its table", {
  runs <- replicate_paper(runs = 2, max_evaluations = 1e4, seed = 1)
  plot <- plot_scaling(runs[rev(seq_len(nrow(runs))), ])
  layout <- ggplot2::ggplot_build(plot)$layout$layout[1:8, ]
  expect_identical(grepl("path", layout$panel), layout$COL == 2)
  expect_identical(grepl("Ranked", layout$panel), layout$ROW %in% c(2, 4))
  expect_identical(grepl("EA", layout$panel), layout$ROW <= 2)
  expect_draws(plot)
})

test_that("tail bounds are plotted as shares with their intervals", {
  runs <- replicate_paper(claims = c("ea_ranked_path_tail", "ea_ranked_star_tail"), seed = 1)
  plot <- plot_scaling(runs)
  expect_equal(ggplot2::layer_data(plot, 1)$y, with(summarize_runs(runs), successes / runs))
  expect_gt(min(ggplot2::layer_data(plot, 2)$ymax), 0)
  expect_draws(plot)
})

test_that("the runs of tail bounds have no law and no median to plot", {
  runs <- replicate_paper(claims = "ea_ranked_path_tail", runs = 2, seed = 1)
  expect_error(plot_scaling(runs, law = ~n), "only the runs of tail bounds")
  expect_error(plot_scaling(runs, of = "median"), "only the runs of tail bounds")
})

test_that("the paper's bound is drawn only for the paper's own setting", {
  has_bound <- function(algorithm, ...) {
    runs <- replicate_coloring(lapply(c(8, 12, 16), path_graph), algorithm, runs = 5, seed = 1, ...)
    layers <- ggplot2::ggplot_build(plot_scaling(through_csv(runs)))$data
    any(vapply(layers, function(layer) "label" %in% names(layer), NA))
  }
  expect_true(has_bound("ea") && has_bound("graybox"))
  own <- custom_algorithm(function(x, graph) paper_mutate$graybox(paper_graph(graph), x), "own")
  expect_false(has_bound(list(graybox = own)))
  expect_false(has_bound(list(graybox = graybox_rls(0.8))))
  expect_false(has_bound(list(ea = one_plus_one_ea(function(n) n / 8))))
  expect_false(has_bound(list(graybox = "ea")))
  expect_false(has_bound("graybox", start = function(graph) rep_len(1:4, graph$n)))
  expect_false(has_bound("graybox", fitness = squares_in_r))
})

test_that("a cell of Table 1 shows its formula, with the labels in the empty corners", {
  runs <- replicate_paper(claims = "ea_ranked_bipartite", runs = 3, seed = 1)
  layers <- ggplot2::ggplot_build(plot_scaling(runs))$data
  n <- 10^layers[[6]]$x
  expect_equal(10^layers[[6]]$y, exp(1) * n^2 * (log(n) - digamma(1)))
  expect_identical(c(layers[[5]]$x, layers[[5]]$y), c(-Inf, Inf))
  expect_identical(c(layers[[7]]$x, layers[[7]]$y), c(Inf, -Inf))
  expect_match(layers[[7]]$label, "e~n^2~(ln~n + gamma)", fixed = TRUE)
})
