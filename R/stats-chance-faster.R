# The chance that a run of one setting is faster than a run of another. The arguments `first` and
# `second` come from prepare_side().

# The `estimate`, and the `worst` and the `best` that the censored runs allow.
estimate_chance_faster <- function(first, second) {
  worst <- compute_worst_case_share(first, second)
  best <- 1 - compute_worst_case_share(second, first)
  # The survival curves are biased if there are timeouts.
  has_timeouts <- any(first$.timed_out, second$.timed_out)
  estimate <- if (has_timeouts) (worst + best) / 2 else estimate_winning_share(first, second)
  c(estimate = min(max(estimate, worst), best), worst = worst, best = best)
}

# Allows for sampling, with so many independent trials, whose `units` are "runs" or "graphs".
add_chance_limits <- function(chance, trial_count, units) {
  worst <- chance[["worst"]]
  best <- chance[["best"]]
  # The share of all pairs is an average over ways to form `trial_count` disjoint pairs, so it
  # varies no more than a binomial share does (Hoeffding, 1963).
  limits <- compute_binomial_interval(
    worst * trial_count, trial_count, (best - worst) * trial_count
  )
  is_uncertain <- best - worst > 1e-12
  note <- if (limits$lower > 1 / 2 || limits$upper < 1 / 2) {
    ""
  } else if (is_uncertain && worst <= 1 / 2 && best >= 1 / 2) {
    "no winner is known, since it depends on the runs that met a limit; raise the limit"
  } else {
    paste0("no winner is known; more ", units, if (is_uncertain) " or a higher limit", " may tell")
  }
  c(list(estimate = chance[["estimate"]], note = note), limits)
}

# The share of all pairs that `first` wins if its censored runs never finish, and those of `second`
# finish at once. A tie is half a win.
compute_worst_case_share <- function(first, second) {
  slowest <- replace(first$evaluations, !first$success, Inf)
  fastest <- replace(second$evaluations + !second$success, second$trapped, Inf)
  ranks <- rank(c(fastest, slowest))[seq_along(fastest)]
  (mean(ranks) - (length(fastest) + 1) / 2) / length(slowest)
}

# Nothing is known of the order of two runs that outlast the limit of either side.
estimate_winning_share <- function(first, second) {
  curves <- list(first$curve, second$curve)
  get_horizon <- function(curve) if (min(curve$share) > 0) max(curve$time) else Inf
  times <- sort(unique(c(first$evaluations[first$success], second$evaluations[second$success])))
  times <- times[times <= min(vapply(curves, get_horizon, 0))]
  # The share of unfinished runs before the first of these times, and after each.
  unfinished <- lapply(curves, function(curve) {
    c(1, c(1, curve$share)[findInterval(times, curve$time) + 1])
  })
  finishing <- lapply(unfinished, function(share) share[-length(share)] - share[-1])
  unknown <- min(unfinished[[1]]) * min(unfinished[[2]])
  sum(finishing[[1]] * (unfinished[[2]][-1] + finishing[[2]] / 2)) + unknown / 2
}
