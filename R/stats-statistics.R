# The median run time and the share of successes, which fits and plots can take in place of the
# mean. ?fit_scaling and ?plot_scaling state these rules.

# The interval between two order statistics, which holds for any distribution. For the lower limit
# a censored run finishes at once, and for the upper limit never. It takes
# a `value_count` of at least six independent values.
estimate_median_interval <- function(runs, value_count, median) {
  rank <- stats::qbinom((1 - confidence) / 2, value_count, 1 / 2)
  if (rank == 0) {
    return(list(.median_lower = NA_real_, .median_upper = NA_real_, .median_variance = NA_real_))
  }
  position <- ceiling((rank - 1) * nrow(runs) / value_count + 1 - 1e-9)
  lower <- sort(replace(runs$evaluations, runs$trapped, Inf))[position]
  upper <- sort(replace(runs$evaluations, !runs$success, Inf), decreasing = TRUE)[position]
  # A `median` that depends on timeouts counts as censored in fits and plots.
  if (is.na(median)) upper <- Inf
  # McKean and Schrader's standard error. Half an evaluation keeps it above 0 where times are tied.
  width <- log((upper + 1 / 2) / max(lower - 1 / 2, 1 / 2))
  tail <- stats::pbinom(rank - 1, value_count, 1 / 2)
  error <- width / 2 / stats::qnorm(tail, lower.tail = FALSE)
  list(
    .median_lower = lower, .median_upper = upper,
    .median_variance = if (is.finite(error)) error^2 else NA_real_
  )
}

# Fits and plots read the columns of the mean, so the statistic `of` replaces them.
select_statistic <- function(settings, of) {
  columns <- c("mean", "mean_lower", "mean_upper", "log_variance")
  if (of == "median") {
    settings[columns] <- settings[c("median", ".median_lower", ".median_upper", ".median_variance")]
    settings$.draws <- settings$.values
  } else if (of == "success") {
    share <- settings$successes / settings$runs
    # An interrupted run might still have finished within its limit.
    unknown_count <- settings$.interrupted / settings$runs * settings$.values
    interval <- compute_binomial_interval(share * settings$.values, settings$.values, unknown_count)
    settings[columns] <- c(list(share), interval, NA)
  }
  settings$.of <- of
  settings
}

check_statistic <- function(of, choices, estimates) {
  of <- check_choice(of, "of", choices)
  if (of != "mean" && !is.null(estimates)) {
    abort_bad_argument(
      "estimates", "`estimates` are means, and cannot be used with `of = \"", of, "\"`. Leave out ",
      "one of the two."
    )
  }
  of
}
