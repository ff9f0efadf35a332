get_statistic <- function(runs, of, ...) {
  build_scaling_settings(check_run_table(runs), NULL, of = of, ...)
}

test_that("the median's interval lies between the order statistics of the sign test", {
  limits <- function(...) {
    unlist(get_statistic(timed_runs(...), "median")[get_interval_names("mean")], use.names = FALSE)
  }
  expect_equal(limits(1:100), c(50.5, 40, 61))
  expect_equal(limits(1:6), c(3.5, 1, 6))
  expect_equal(limits(1:5), c(3, NA, NA))
  expect_equal(limits(1:30, 1:30 <= 21), c(15.5, 10, 21))
  expect_equal(limits(1:30, 1:30 <= 20), c(15.5, 10, Inf))
  # A run that was stopped early may be short or long. A trapped one is long.
  expect_equal(limits(1:30, 1:30 > 2)[-1], c(10, 23))
  expect_equal(limits(1:30, 1:30 > 2, trapped = 1:30 <= 2), c(17.5, 12, 23))
})

test_that("the variance of the median's logarithm is that of its samples", {
  set.seed(1)
  medians <- get_statistic(runs_around(\(n) 1e4, 1:200, 60), "median")
  expect_equal(mean(medians$log_variance) / var(log(medians$mean)), 1, tolerance = 0.3)
  expect_gt(compute_coverage(medians, "mean", 1e4 * log(2)), 0.92)
})

test_that("medians are fitted where a few runs are trapped or censored, and means are not", {
  set.seed(2)
  runs <- runs_around(\(n) n^2, 4^(2:6), 1000, limit = \(n) 2 * n^2)
  runs$trapped <- runif(nrow(runs)) < 0.1
  runs$success <- runs$success & !runs$trapped
  expect_identical(fit_scaling(runs)$sizes, 0L)
  fit <- fit_scaling(runs, law = ~ n^2, of = "median")
  expect_identical(as.list(fit[c("sizes", "verdict", "of")]), list(
    sizes = 5L, verdict = "consistent", of = "median"
  ))
  expect_identical(
    c(compute_coverage(fit, "exponent", 2), compute_coverage(fit, "constant", qexp(5 / 9))), c(1, 1)
  )
})

test_that("a pool counts its graphs, and not its runs", {
  set.seed(3)
  # All runs on a graph are alike.
  runs <- data.frame(n = 9, graph = rep(paste(1:8), 50), evaluations = 1:8, success = TRUE)
  expect_equal(get_statistic(runs, "median", pool = TRUE)$mean_upper, 8)
  runs$success <- runs$evaluations > 2
  shares <- get_statistic(runs, "success", pool = TRUE)
  expect_equal(c(shares$mean_lower, shares$mean_upper), c(binom.test(6, 8)$conf.int))
  one_large <- rbind(runs, runs[rep(1, 2000), ])
  expect_identical(get_statistic(one_large, "median", pool = TRUE)$mean_upper, NA_real_)
})
