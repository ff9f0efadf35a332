# Kaplan and Meier's estimate: the share of runs that are unfinished at each time, where a censored
# run counts for as long as it ran. It assumes that censoring is not informative.

# The columns that statistics read, as a plain list, which is quicker to index than a data frame.
get_outcomes <- function(runs) .subset(runs, c("evaluations", "success", "trapped", ".timed_out"))

# Timeouts are informative censoring. This gives them one of their two extreme outcomes: they finish
# at the next evaluation, or never.
impute_timeouts <- function(runs, is_finished) {
  runs <- get_outcomes(runs)
  rows <- runs$.timed_out
  runs$evaluations[rows] <- runs$evaluations[rows] + is_finished
  runs$success[rows] <- is_finished
  runs$trapped[rows] <- !is_finished
  runs$.timed_out[rows] <- FALSE
  runs
}

# A trapped run is known to go on for ever, however early it was stopped. But beside censored runs
# it counts only as far as these were observed. Beyond that, it would stand for them too.
get_survival_times <- function(runs) {
  is_censored <- !runs$success & !runs$trapped
  horizon <- if (any(is_censored)) max(runs$evaluations[!runs$trapped]) else Inf
  replace(runs$evaluations, runs$trapped, horizon)
}

estimate_survival_curve <- function(runs) {
  times <- get_survival_times(runs)
  order <- order(times, !runs$success)
  at_risk <- rev(seq_along(times))
  list(time = times[order], share = cumprod(1 - runs$success[order] / at_risk))
}

# NA if too many runs are censored, or if the median depends on how the timeouts would have ended.
estimate_median <- function(runs) {
  if (any(runs$.timed_out)) {
    lower <- estimate_median(impute_timeouts(runs, is_finished = TRUE))
    upper <- estimate_median(impute_timeouts(runs, is_finished = FALSE))
    return(if (identical(lower, upper)) lower else NA_real_)
  }
  if (mean(runs$trapped) > 1 / 2) {
    return(Inf)
  }
  curve <- estimate_survival_curve(runs)
  rounding <- 0.1 / length(curve$time)^2
  find_time_below <- function(share) curve$time[which(curve$share < share)[1]]
  (find_time_below(0.5 + rounding) + find_time_below(0.5 - rounding)) / 2
}
