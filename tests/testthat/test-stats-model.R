fit_means <- function(n, mean, error, ...) {
  margin <- exp(1.96 * error)
  estimates <- data.frame(n, mean, mean_lower = mean / margin, mean_upper = mean * margin)
  fit_scaling(NULL, estimates = estimates, ...)
}

test_that("each component is the generalized least-squares fit of dense linear algebra", {
  n <- c(8, 12, 20, 50, 90)
  points <- new_points(n, 2 * log(n) + n / 30 + sin(n) / 9, rep(0.01, 5))
  law <- new_law("log", c("a", "log_b"), function(n) log(log(n)))
  fit <- fit_law(law, points)
  components <- points$covariances$log$components
  indices <- c(1, 200, 700)
  dense <- vapply(indices, function(index) {
    component <- lapply(components, `[`, index)
    covariance <- sapply(1:5, build_kernel(component, n, 90)) +
      diag(points$variance + component$scatter^2) +
      tcrossprod(log(n) * scaling_constants$cofactor_scale)
    design <- cbind(1, n)
    response <- points$log_mean - log(log(n))
    precision <- crossprod(design, solve(covariance, design))
    estimate <- solve(precision, crossprod(design, solve(covariance, response)))
    residual <- response - design %*% estimate
    evidence <- exp(-sum(residual * solve(covariance, residual)) / 2) * 2 * pi /
      sqrt(det(covariance) * det(precision))
    c(estimate[2], sqrt(solve(precision)[2, 2]), component$prior * evidence)
  }, numeric(3))
  expect_equal(fit$estimate[indices], dense[1, ])
  expect_equal(fit$std_error[indices], dense[2, ])
  expect_equal(log(fit$weight[indices]) + fit$log_evidence, log(dense[3, ]))
})

test_that("the interval covers the exponent, also beside terms of lower order", {
  set.seed(1)
  fits <- rbind(
    fits_for(\(n) n^3, 2^(3:7), 30), fits_for(\(n) n^3, 2^(3:7), 8),
    fits_for(\(n) n^3 + 30 * n^2, 2^(3:8), 200), fits_for(\(n) (n - 2)^3, 2^(2:7), 500),
    fits_for(\(n) (n + 5)^3, 2^(2:7), 200, 20)
  )
  expect_gte(compute_coverage(fits, "exponent", 3), 0.9)
})

test_that("the interval of the exponent is for the limit, and not for the local slope", {
  paths <- lapply(c(8, 12, 16, 24, 32), path_graph)
  expect_true(is_covered(
    fit_scaling(replicate_coloring(paths, "ea", runs = 200, seed = 1)), "exponent", 6
  ))
  noisy <- fit_means(c(16, 24, 36), c(491, 2819, 3416), 0.3)
  expect_equal(noisy$exponent, 2.4, tolerance = 0.05)
  expect_true(is_covered(noisy, "exponent", 2.4))
})

test_that("the interval of the exponent allows for other powers of log n", {
  n <- 2^(5:12)
  for (log_power in -1:2) {
    expect_true(is_covered(fit_means(n, n^2 * log(n)^log_power, 0.002), "exponent", 2))
  }
})

test_that("exact means are ordinary input, however many sizes they have", {
  for (n in list(2^(4:9), 5:400)) {
    fit <- fit_means(n, 3 * n^2 + 10 * n - sqrt(n), 0, law = ~ n^2)
    expect_identical(c(fit$kind, fit$verdict), c("polynomial", "consistent"))
    expect_true(is_covered(fit, "exponent", 2) && is_covered(fit, "constant", 3))
    expect_lt(fit$constant_upper / fit$constant_lower, 1.05)
  }
  n <- seq(100, 1000, 100)
  expect_equal(fit_means(n, 2^n, 0)$base, 2, tolerance = 1e-4)
  expect_equal(fit_means(n, 7 + 0 * n, 0)$exponent, 0, tolerance = 1e-4)
})

test_that("intervals widen where the points scatter more than their errors explain", {
  n <- 2^(3:12)
  mean <- n^2 * exp(0.2 * (-1)^seq_along(n))
  fits <- rbind(fit_means(n, mean, 0.002), fit_means(n, mean, 0.2))
  widths <- fits$exponent_upper - fits$exponent_lower
  expect_gt(widths[1], widths[2] / 2)
  expect_identical(grepl("scatter more", fits$note), c(TRUE, FALSE))
})

test_that("the prediction follows the means between the sizes", {
  true_mean <- function(n) n^2 * (log(n) - 2)
  n <- 2^(4:10)
  points <- new_points(n, log(true_mean(n)), rep(1e-6, 7))
  fit <- fit_law(build_growth_laws(n)[["n^a log n"]], points)
  between <- c(50, 700)
  expect_equal(predict_mean(fit, points, between) / true_mean(between), c(1, 1), tolerance = 0.01)
})
