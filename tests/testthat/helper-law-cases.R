# Means with a known law, on which the priors of fit_scaling() are set. bench/laws.R shares them.

# `law` is true if there is a `constant`. The growth has either an `exponent` or a `base`.
new_law_case <- function(true_mean, sizes, law = NULL, constant = NA, exponent = NA, base = NA) {
  as.list(environment())
}

create_lookup <- function(sizes, means) function(n) means[match(n, sizes)]

# Gray-box RLS with RankedColors: means of 1,500 runs per size, and exact means from stuck_start().
balanced_means <- create_lookup(2^(4:11), c(
  50.381, 134.32, 338.46, 822.59, 1954.84, 4544.02, 10394.3, 23443.7
))
star_means <- create_lookup(4^(2:5), c(118.18, 811.54, 4605.51, 23786.0))
stuck_means <- create_lookup(seq(9, 69, 12), c(
  54.03454, 399.92258, 1049.89922, 1993.53559, 3227.80292, 4751.50536
))
# The (1+1) EA with RankedColors on paths: means of 4,000 runs per size. Their slope is near 7.
path_means <- create_lookup(c(8, 12, 16, 24, 32), c(1634, 25837, 190280, 3193100, 23729000))

tuning_cases <- list(
  "true: balanced, 4 sizes" = new_law_case(balanced_means, 2^c(5, 7, 9, 11), ~ n * log(n), 2, 1),
  "true: balanced, 7 sizes" = new_law_case(balanced_means, 2^(4:10), ~ n * log(n), 2, 1),
  "true: stars" = new_law_case(star_means, 4^(2:5), ~ n * log(n), 4, 1),
  "true: one stuck vertex" = new_law_case(stuck_means, seq(9, 69, 12), ~ n^2, 1, 2),
  "true: n^2" = new_law_case(\(n) n^2, 2^(4:9), ~ n^2, 1, 2),
  "true: n^2 + 10 n" = new_law_case(\(n) n^2 + 10 * n, 2^(4:9), ~ n^2, 1, 2),
  "true: n^2 - 2 n^1.5" = new_law_case(\(n) n^2 - 2 * n^1.5, 2^(4:9), ~ n^2, 1, 2),
  "true: n^2 (log n - 2)" = new_law_case(\(n) n^2 * (log(n) - 2), 2^(4:9), ~ n^2 * log(n), 1, 2),
  "true: n^2 (log n + 3)" = new_law_case(\(n) n^2 * (log(n) + 3), 2^(4:9), ~ n^2 * log(n), 1, 2),
  "true: n^9 / (n + 9)^3" = new_law_case(\(n) n^9 / (n + 9)^3, 2^(5:9), ~ n^6, 1, 6),
  "true: three terms" = new_law_case(\(n) n^3 - 6 * n^2 + 40 * n * log(n), 2^(3:8), ~ n^3, 1, 3),
  "true: (n - 2) 1.5^n" =
    new_law_case(\(n) (n - 2) * 1.5^n, seq(8, 40, 4), ~ n * 1.5^n, 1, base = 1.5),
  "false: log factor missing" = new_law_case(\(n) n^2 * log(n), 2^(4:9), ~ n^2, exponent = 2),
  "false: extra log factor" = new_law_case(\(n) n^2, 2^(4:9), ~ n^2 * log(n), exponent = 2),
  "false: balanced as n" = new_law_case(balanced_means, 2^(4:10), ~n, exponent = 1),
  "false: n^2.3 as n^2" = new_law_case(\(n) n^2.3, 2^(4:9), ~ n^2, exponent = 2.3),
  "polynomial: n^3" = new_law_case(\(n) n^3, 2^(3:9), exponent = 3),
  "polynomial: n^6 + 500 n^5" = new_law_case(\(n) n^6 + 500 * n^5, 2^(4:8), exponent = 6),
  "polynomial: 10 n^2 + n^6 / 1e6" = new_law_case(\(n) 10 * n^2 + n^6 / 1e6, 2^(3:8), exponent = 6),
  "polynomial: n^3 + 50 n^2 + 5000" =
    new_law_case(\(n) n^3 + 50 * n^2 + 5000, seq(4, 40, 4), exponent = 3),
  "polynomial: EA on short paths" = new_law_case(path_means, c(8, 12, 16, 24, 32), exponent = 6),
  "exponential: n 2^n" = new_law_case(\(n) n * 2^n, seq(6, 18, 2), base = 2),
  "exponential: n 1.008^n" = new_law_case(\(n) n * 1.008^n, 2^(4:10), base = 1.008)
)

# Estimates around `true_mean` whose logarithms have the standard error `error`.
synthetic_estimates <- function(true_mean, n, error = 0.1, ...) {
  mean <- true_mean(n) * exp(rnorm(length(n), sd = error))
  margin <- exp(1.96 * error)
  data.frame(n, mean, mean_lower = mean / margin, mean_upper = mean * margin, ...)
}

is_covered <- function(fits, column, truth) {
  fits[[paste0(column, "_lower")]] < truth & truth < fits[[paste0(column, "_upper")]]
}

# One row for each sample of a case, with what the fit got right.
fit_law_case <- function(relative_error, case, sample_count) {
  estimates <- do.call(rbind, lapply(seq_len(sample_count), function(index) {
    synthetic_estimates(case$true_mean, case$sizes, relative_error, family = index)
  }))
  fits <- fit_scaling(NULL, estimates = estimates, law = case$law)
  has_law <- !is.null(case$law)
  data.frame(
    relative_error, kind = fits$kind, verdict = if (has_law) fits$verdict else NA,
    is_true = if (has_law) !is.na(case$constant) else NA,
    has_wrong_kind = fits$kind == if (is.na(case$base)) "exponential" else "polynomial",
    has_constant = if (has_law) is_covered(fits, "constant", case$constant) else NA,
    width = if (has_law) fits$constant_upper / fits$constant_lower else NA,
    has_exponent = is_covered(fits, "exponent", case$exponent),
    has_base = is_covered(fits, "base", case$base)
  )
}
