# The constants of the formulas, extrapolated from the measurements that tools/formulas stores.
# Each function takes one claim's rows, with the columns `n`, `mean` and `standard_error`, and uses
# the formula's order of growth but never its constant.

# `kind` is "means" or "percentiles".
read_formula_measurements <- function(kind) {
  name <- paste0("formulas-", kind, ".csv")
  utils::read.csv(system.file("extdata", name, package = "grayboxcolor", mustWork = TRUE))
}

# The weighted least-squares coefficient of the first column of `design`, with its 95% interval.
# `fit_p` is the p-value of the residuals. Residuals above the sampling errors widen the interval.
estimate_first_coefficient <- function(design, values, standard_errors) {
  fit <- stats::lm.fit(design / standard_errors, values / standard_errors)
  chi_square <- sum(fit$residuals^2)
  variance <- chol2inv(qr.R(fit$qr))[1, 1] * max(1, chi_square / fit$df.residual)
  list(
    estimate = fit$coefficients[[1]] + c(value = 0, lower = -1.96, upper = 1.96) * sqrt(variance),
    fit_p = stats::pchisq(chi_square, fit$df.residual, lower.tail = FALSE)
  )
}

# The limit of mean / n^6 for the (1+1) EA with RankedColors on paths.
extrapolate_ea_constant <- function(rows) {
  fit <- estimate_first_coefficient(
    cbind(1, 1 / rows$n, 1 / rows$n^2), log(rows$mean / rows$n^6), rows$standard_error / rows$mean
  )
  fit$estimate <- exp(fit$estimate)
  fit
}

# The limit of mean / n^2 for gray-box RLS with RankedColors on paths.
extrapolate_path_constant <- function(rows, min_size = 64) {
  rows <- rows[rows$n >= min_size, ]
  n <- rows$n
  estimate_first_coefficient(
    cbind(1, log(n) / n, 1 / n), rows$mean / n^2, rows$standard_error / n^2
  )
}

# The limit of the slope of mean / n against ln n, for gray-box RLS on K(n/2, n/2).
extrapolate_graybox_slope <- function(rows, min_size = 1024) {
  rows <- rows[rows$n >= min_size, ]
  n <- rows$n
  estimate_first_coefficient(cbind(log(n), 1, 1 / sqrt(n)), rows$mean / n, rows$standard_error / n)
}
