# The mean run time of one setting, with an interval that claims no more than the runs show.
# ?summarize_runs states these rules.

confidence <- 0.95

get_t_quantile <- function(df) stats::qt((1 + confidence) / 2, df)

# `log_variance` is the variance of the mean's logarithm. Only a mean that has one enters a fit.
new_mean_estimate <- function(mean, lower, upper, note = "", log_variance = NA) {
  list(
    mean = as.double(mean), mean_lower = as.double(lower), mean_upper = as.double(upper),
    note = note, log_variance = as.double(log_variance)
  )
}

estimate_mean <- function(runs) {
  times <- runs$evaluations
  if (any(runs$trapped)) {
    new_mean_estimate(Inf, Inf, Inf, describe_trapped_runs(runs$success, runs$trapped))
  } else if (!all(runs$success)) {
    estimate_censored_mean(runs)
  } else if (length(times) == 1) {
    new_mean_estimate(times, NA, NA, "one run gives no interval; raise `runs`")
  } else {
    estimate_complete_mean(times)
  }
}

describe_trapped_runs <- function(success, trapped) {
  count <- format_run_count(sum(trapped), length(trapped))
  infinite <- paste(count, "trapped and would never finish, so the mean is infinite")
  if (all(success | trapped)) {
    return(paste0(infinite, "; report the share of trapped runs, and the median if it is finite"))
  }
  # Rounded outward, so that both limits hold.
  limits <- c(1, -1) * floor(c(100, -100) * c(sum(trapped), sum(!success)) / length(success))
  paste0(
    "at least ", infinite, "; a censored run may be trapped too, so the share of trapped runs is ",
    "at least ", digits(limits[1]), "% and at most ", digits(limits[2]), "%; raise the limit to ",
    "narrow that"
  )
}

# Such as "2 of 5 runs are", for each of `counts`.
format_run_count <- function(counts, total) {
  paste(commas(counts), "of", counted(total, "run"), ifelse(counts == 1, "is", "are"))
}

# Here and below, `sample_size` is less than the number of `times` if these are not independent.
compute_relative_variance <- function(times, sample_size = length(times)) {
  if (all(times == 0)) 0 else stats::var(times / mean(times)) / sample_size
}

# Student's lower (-1) or upper (1) limit, on the logarithmic scale since run times are skewed.
compute_student_limit <- function(times, side, sample_size = length(times)) {
  error <- sqrt(compute_relative_variance(times, sample_size))
  mean(times) * exp(side * get_t_quantile(sample_size - 1) * error)
}

estimate_complete_mean <- function(times, remedy = "raise `runs`", sample_size = length(times)) {
  # A small sample of skewed times mostly lacks its share of long runs, so one is added.
  longer_run <- 2 * max(times) - stats::median(times)
  note <- "heavy tail: a few long runs dominate the mean, which may lie far above its interval"
  new_mean_estimate(
    mean(times), compute_student_limit(times, -1, sample_size),
    compute_student_limit(c(times, longer_run), 1, sample_size + 1),
    if (has_heavy_tail(times)) paste0(note, "; ", remedy, ", or report the median") else "",
    compute_relative_variance(times, sample_size)
  )
}

# An exponential distribution has 1 and 1.44 where these limits have 2 and 4.
has_heavy_tail <- function(times) {
  compute_relative_variance(times) * length(times) > 2^2 || mean(times) > 4 * (
    stats::median(times) + 1
  )
}

# No run is shorter than what was seen of it, so a lower limit for the times seen holds for the
# true ones. Two added runs of time 0 keep it valid where nearly all stopped at the same time.
estimate_censored_lower_limit <- function(times, sample_size = length(times)) {
  compute_student_limit(c(times, 0, 0), -1, sample_size + 2)
}

# Censoring by a timeout is informative, so it allows no extrapolation.
estimate_censored_mean <- function(runs) {
  times <- runs$evaluations
  success <- runs$success
  has_timeouts <- any(runs$.timed_out)
  censored <- paste(format_run_count(sum(!success), length(success)), "censored,")
  rate <- if (mean(success) >= 1 / 2 && !has_timeouts) estimate_steady_rate(times, success) else NA
  reason <- if (!any(success)) {
    "no run succeeded"
  } else if (mean(success) < 1 / 2) {
    paste(censored, "too many for a mean")
  } else if (has_timeouts) {
    paste(censored, "and a stop by wall time allows no extrapolation")
  } else if (is.na(rate)) {
    paste(censored, "and runs were not finishing steadily near the limit")
  } else {
    paste(censored, "so the mean is extrapolated")
  }
  is_interrupted <- "interrupted" %in% runs[["stopped"]][!success]
  remedy <- if (is_interrupted) "repeat the call" else "raise the limit"
  new_mean_estimate(
    mean(times) + mean(!success) / rate, estimate_censored_lower_limit(times), Inf,
    paste0(reason, "; ", remedy, " until all runs finish, or report `mean_lower`")
  )
}

# The successes per evaluation in the later part of the runs, or NA if that rate is not steady. A
# rate that falls slowly may show only over the whole of the runs, so that is looked at too.
estimate_steady_rate <- function(times, success) {
  late <- locate_successes_after(stats::median(times[success]), times, success)
  is_steady <- function(at) {
    has_slowed <- stats::pnorm(mean(at), 1 / 2, sqrt(1 / 12 / length(at))) < 0.025
    has_ceased <- max(at)^length(at) < 0.025
    !has_slowed && !has_ceased
  }
  if (sum(late$at > 1 / 2) < 3 || !is_steady(late$at)) {
    return(NA)
  }
  if (is_steady(locate_successes_after(0, times, success)$at)) length(late$at) / late$spent else NA
}

# The evaluations that all runs have `spent` after a time, and the share of these `at` which each
# success came. At a steady rate, these shares are uniform.
locate_successes_after <- function(from, times, success) {
  late <- order(times)[sort(times) > from]
  excess <- times[late] - from
  spent <- cumsum(excess) + excess * (length(late) - seq_along(late))
  list(spent = sum(excess), at = spent[success[late]] / sum(excess))
}

# Clopper and Pearson's interval for a probability. The `unknown` trials may have gone either way.
compute_binomial_interval <- function(successes, trials, unknown = 0) {
  tail <- (1 - confidence) / 2
  most <- pmin(successes + unknown, trials)
  list(
    lower = stats::qbeta(tail, successes, trials - successes + 1),
    upper = stats::qbeta(1 - tail, most + 1, trials - most)
  )
}
