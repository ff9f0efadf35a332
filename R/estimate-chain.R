# The mean run time from the trials of all stages, as a Markov chain from stage to stage.

# NULL if some stage has no known way to the target, or the mean is too large for a double.
solve_stages <- function(stages) {
  ends <- c(names(stages), "target")
  weights <- vapply(stages, function(stage) sum(stage$segments$weight), 0)
  # Rates are averaged, never their inverses: a rate that is too low by luck would dominate the
  # mean.
  stay <- vapply(stages, function(stage) {
    sum(stage$trials$iterations, stage$segments$weight * stage$segments$iterations)
  }, 0) / weights
  moves <- t(vapply(stages, function(stage) {
    as.vector(tapply(stage$segments$weight, factor(stage$segments$to, ends), sum, default = 0))
  }, numeric(length(ends)))) / weights
  passing <- diag(length(stages)) - moves[, -length(ends), drop = FALSE]
  if (rcond(passing) < 1e-12) {
    return(NULL)
  }
  visits <- solve(passing)
  remaining <- stats::setNames(c(visits %*% stay, 0), ends)
  mean <- remaining[["start"]]
  if (!is.finite(mean)) {
    return(NULL)
  }
  scales <- visits[1, ] / max(mean, 1)
  errors <- Map(trial_errors, stages, names(stages), list(remaining), scales)
  bias <- sum(scales * vapply(stages, relaxation_time, 0))
  unseen <- scales * (max(remaining) - remaining[names(stages)]) * vapply(stages, segment_share, 0)
  worth <- vapply(stages, worth_in_trials, 0)
  c(list(mean = mean), chain_interval(mean, errors, unseen, worth, bias))
}

# A segment may make an exit on its way, and so come to the slowest stage, although none has yet.
# The upper limit allows for one more segment that does. This is its share of the stage's weight.
segment_share <- function(stage) {
  weights <- stage$segments$weight / sum(stage$segments$weight)
  has_moved <- stage$segments$iterations > 0
  if (any(has_moved)) mean(weights[has_moved]) else 0
}

# A wait is measured from the median distance, not from the steady state itself. The two differ by
# about the run's relaxation time. The segment to the steady state took at least 16 times as long.
relaxation_time <- function(stage) {
  segments <- stage$segments
  sum((segments$weight / sum(segments$weight) * segments$iterations)[segments$to != "target"]) / 16
}

# By how much each trial of a stage moves the mean, to first order. The errors add up to 0.
trial_errors <- function(stage, name, remaining, scale) {
  segments <- stage$segments
  total <- sum(segments$weight)
  lengthening <- segments$iterations + remaining[segments$to] - remaining[[name]]
  gains <- segments$weight / total * lengthening
  by_trial <- tapply(
    gains, factor(segments$trial, seq_along(stage$trials$weight)), sum, default = 0
  )
  scale * (stage$trials$iterations / total + as.vector(by_trial))
}

# To how many trials of equal size those of a stage amount.
worth_in_trials <- function(stage) sum(stage$trials$copies)^2 / sum(stage$trials$copies^2)

# The trials end when the interval is narrow, which it sometimes is by luck. Without this factor on
# its width, it covered the truth in about 91% of all cases.
stopping_allowance <- 1.12

# Student's interval on the logarithmic scale, with Satterthwaite's degrees of freedom.
chain_interval <- function(mean, errors, unseen, worth, bias) {
  variances <- vapply(errors, function(error) sum(error^2), 0) * worth / (worth - 1)
  total <- sum(variances)
  each <- pmin(worth - 1, vapply(errors, freedom_by_kurtosis, 0), na.rm = TRUE)
  freedom <- if (total > 0) 1 / sum((variances / total)^2 / each) else Inf
  factor <- function(variance) {
    exp(stopping_allowance * get_t_quantile(freedom) * sqrt(variance) + bias)
  }
  list(
    mean_lower = mean / factor(total), mean_upper = mean * factor(total + sum(unseen^2)),
    degrees_of_freedom = freedom, variances = variances + unseen^2
  )
}

# A variance that a few trials dominate is as uncertain as one from a few trials.
freedom_by_kurtosis <- function(errors) {
  shares <- errors^2 / sum(errors^2)
  2 / sum((shares - 1 / length(shares))^2)
}
