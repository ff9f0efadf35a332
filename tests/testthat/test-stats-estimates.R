open_law <- function(n) n^2 * 1.032^n

make_small_runs <- function(...) {
  synthetic_runs(seq(16, 64, 16), 100, function(n, runs) open_law(n) * rexp(runs), ...)
}

test_that("estimates join the runs, and decide what these cannot", {
  set.seed(1)
  runs <- make_small_runs(claim = "graybox_used_path")
  estimates <- synthetic_estimates(open_law, c(64, 256, 512, 1024), claim = "graybox_used_path")
  expect_identical(fit_scaling(runs)$kind, "undecided")
  fit <- expect_silent(fit_scaling(runs, estimates = estimates))
  expect_identical(as.list(fit[c("sizes", "kind")]), list(sizes = 7L, kind = "exponential"))
  expect_equal(fit$base, 1.032, tolerance = 0.001)
  expect_equal(fit_scaling(runs, estimates = through_csv(estimates[-5])), fit)
  row <- paper_table(runs, estimates)
  expect_identical(as.list(row[c("base", "runs")]), list(base = fit$base, runs = 400L))
  expect_match(row$remark, "estimated at n = 64, 256, 512")
  expect_identical(paper_table(NULL, estimates)$runs, 0L)
})

test_that("estimates weigh as their intervals say, and the fit's interval covers", {
  set.seed(2)
  samples <- lapply(1:20, function(i) {
    synthetic_estimates(\(n) n^3, 2^(3:8), c(rep(0.03, 5), 3), family = i)
  })
  fits <- fit_scaling(NULL, estimates = do.call(rbind, samples))
  expect_gte(mean(fits$exponent_lower < 3 & 3 < fits$exponent_upper), 0.9)
  expect_lt(sd(fits$exponent), 0.1)
})

test_that("an estimate without an upper end is left out, and an infinite one leaves no law", {
  set.seed(3)
  estimates <- synthetic_estimates(\(n) n^2, 2^(3:7))
  estimates[5, c("mean", "mean_upper")] <- list(NA, Inf)
  fit <- fit_scaling(estimates = estimates)
  expect_identical(fit$sizes, 4L)
  expect_match(fit$note, "left out n = 128, where the estimate has no interval")
  expect_draws(plot_scaling(NULL, estimates))
  estimates[5, -1] <- Inf
  expect_match(fit_scaling(estimates = estimates)$note, "the mean is infinite")
})

test_that("plots mark estimates apart from runs, on one curve", {
  set.seed(4)
  estimates <- synthetic_estimates(open_law, c(256, 512))
  plot <- plot_scaling(make_small_runs(family = "path"), estimates)
  points <- ggplot2::layer_data(plot, 1)
  expect_equal(points$shape, rep(c(16, 5), c(4, 2)))
  expect_equal(10^points$y[5:6], estimates$mean)
  expect_length(unique(ggplot2::layer_data(plot, 3)$group), 1)
  expect_draws(plot)
})

test_that("estimates that are damaged, or could mean two things, are refused", {
  set.seed(5)
  runs <- rbind(make_small_runs(algorithm = "a"), make_small_runs(algorithm = "b"))
  estimates <- synthetic_estimates(open_law, c(256, 512))
  expect_error(fit_scaling(runs, estimates = estimates), "`estimates` has no column \"algorithm\"")
  expect_error(fit_scaling(NULL), "`runs` must be a data frame")
  expect_error(fit_scaling(NULL, estimates = runs), "`estimates` lacks \"mean\"")
  expect_error(fit_scaling(cbind(estimates, iterations = 1)), "`runs` holds estimates")
  expect_error(plot_scaling(NULL, transform(estimates, mean = 1)), "row 1 of `estimates`")
  expect_error(paper_table(NULL, estimates), "estimate_paper")
})

test_that("a summary of traces gives one curve for each of its targets, and none for a budget", {
  runs <- replicate_coloring(lapply(2^(4:6), path_graph), keep = "trace", seed = 1)
  summary <- summarize_traces(runs, targets = 3:4)
  fits <- expect_silent(fit_scaling(NULL, estimates = through_csv(summary)))
  expect_equal(as.list(fits[c("target", "sizes")]), list(target = 3:4, sizes = c(3, 3)))
  budgets <- summarize_traces(runs, budgets = 10)
  expect_error(fit_scaling(NULL, estimates = budgets), "rows for a fixed budget")
})

test_that("estimates of another graph with the same label are an error", {
  label_graph <- function(graph) list(g = as_simple_graph(as.data.frame(graph)))
  path <- label_graph(path_graph(6))
  star <- label_graph(complete_bipartite_graph(1, 5))
  runs <- replicate_coloring(path, runs = 5, seed = 1)
  estimates <- rbind(estimate_runtime(path, seed = 1), estimate_runtime(star, seed = 1))
  mixed <- "grayboxcolor_mixed_settings"
  expect_error(fit_scaling(NULL, estimates = estimates), "`estimates` mixes", class = mixed)
  expect_error(
    fit_scaling(runs, estimates = estimates[2, ]), "`runs` with `estimates`", class = mixed
  )
  expect_silent(fit_scaling(runs, estimates = estimates[1, ]))
  expect_silent(fit_scaling(runs, estimates = estimates[names(estimates) != "setting_id"]))
})

test_that("an estimate counts once, also beside the runs that it contains", {
  estimates <- synthetic_estimates(open_law, c(256, 512, 1024), seed = 1)
  coarse <- transform(estimates, mean = 1.1 * mean, mean_upper = 2 * mean_upper)
  expected <- build_scaling_settings(NULL, estimates)$log_variance
  expect_equal(
    build_scaling_settings(NULL, rbind(coarse, estimates, estimates))$log_variance, expected
  )
  expect_identical(
    nrow(build_scaling_settings(NULL, rbind(estimates, replace(coarse, "seed", 2)))), 6L
  )
  expect_identical(nrow(build_scaling_settings(NULL, rbind(estimates, estimates)[-5])), 3L)
  runs <- check_run_table(replicate_coloring(path_graph(6), runs = 500, seed = 1))
  estimate <- estimate_runtime(path_graph(6), seed = 1)
  get_weight <- function(...) sum(1 / build_scaling_settings(...)$log_variance)
  expect_equal(get_weight(runs, estimate), max(get_weight(runs, NULL), get_weight(NULL, estimate)))
})

test_that("exact means serve as estimates, also if some are NA or infinite", {
  make_rows <- function(n, mean, graph = sprintf("path_graph(%d)", n)) {
    data.frame(graph, n, mean, mean_lower = mean, mean_upper = mean, seed = NA)
  }
  exact <- make_rows(4:10, c((4:9)^2, NA))
  fit <- fit_scaling(estimates = through_csv(rbind(exact, exact)))
  expect_equal(c(fit$sizes, fit$exponent), c(6, 2), tolerance = 0.01)
  expect_draws(plot_scaling(estimates = exact))
  paths <- exact_runtime(lapply(2:6, path_graph))
  expect_match(fit_scaling(estimates = paths)$note, "n = 2, where there is nothing to measure")
  expect_draws(plot_scaling(estimates = make_rows(4:6, c(1, 2, Inf))))
  two_means <- cbind(make_rows(4, 1:2), setting_id = "saaaaaa0000000001")
  expect_error(fit_scaling(estimates = two_means), "Rows 1 and 2.*different exact means")
  trees <- make_rows(rep(4:6, each = 2), c(1, 3, 5, NA, 7, Inf), letters[1:6])
  expect_error(plot_scaling(estimates = trees), "`pool = TRUE`")
  pooled <- build_scaling_settings(NULL, trees, pool = TRUE)
  expect_identical(pooled$mean, c(2, NA, Inf))
  expect_identical(is.finite(pooled$mean_upper), c(TRUE, FALSE, FALSE))
})
