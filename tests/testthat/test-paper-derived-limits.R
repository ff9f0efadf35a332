create_exact_rows <- function(n, mean) data.frame(n, mean, standard_error = mean / 100)

test_that("each extrapolation finds the constant behind large terms of lower order", {
  n <- 2^(5:12)
  fits <- list(
    extrapolate_ea_constant(create_exact_rows(n, 3 * n^6 * exp(-25 / n + 40 / n^2))),
    extrapolate_path_constant(create_exact_rows(n, 3 * n^2 - 9 * n * log(n) + 20 * n)),
    extrapolate_graybox_slope(create_exact_rows(n^2, 3 * n^2 * log(n^2) - 4 * n^2 + 9 * n))
  )
  for (fit in fits) expect_equal(fit$estimate[["value"]], 3)
})

test_that("the interval is that of the sampling errors, and widens with the residuals", {
  constant <- matrix(1, 4)
  close <- estimate_first_coefficient(constant, c(5, 5, 5, 5), rep(2, 4))
  expect_equal(close, list(estimate = c(value = 5, lower = 3.04, upper = 6.96), fit_p = 1))
  values <- c(-10, 0, 10, 20)
  far <- estimate_first_coefficient(constant, values, rep(2, 4))
  expect_equal(far$estimate[["upper"]], 5 + 1.96 * sd(values) / 2)
  expect_lt(far$fit_p, 1e-10)
})

test_that("the stored measurements give the constants of the formulas", {
  means <- read_formula_measurements("means")
  expect_setequal(means$claim, setdiff(names(mean_formulas), "graybox_used_path"))
  expect_constant <- function(name, extrapolate, expected, tolerance) {
    estimate <- extrapolate(means[means$claim == name, ])$estimate[["value"]]
    expect_lt(abs(estimate / expected - 1), tolerance, label = paste("relative error of", name))
  }
  for (name in c("graybox_used_bipartite", "graybox_ranked_bipartite")) {
    slope <- evaluate_mean_formula(name, 100) / (100 * log(100))
    expect_constant(name, extrapolate_graybox_slope, slope, 0.01)
  }
  for (name in grep("^graybox.*_(star|lopsided)$", names(mean_formulas), value = TRUE)) {
    rows <- tail(means[means$claim == name, ], 2)
    ratio <- diff(rows$mean / rows$n) / diff(evaluate_mean_formula(name, rows$n) / rows$n)
    expect_lt(abs(ratio - 1), 0.045, label = paste("relative error of the slope of", name))
  }
  name <- "ea_ranked_path"
  expect_constant(name, extrapolate_ea_constant, evaluate_mean_formula(name, 1), 0.03)
  # This constant is the estimate itself, rounded.
  name <- "graybox_ranked_path"
  expect_constant(name, extrapolate_path_constant, evaluate_mean_formula(name, 1), 0.003)
})
