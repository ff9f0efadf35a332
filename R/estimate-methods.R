# The choice between plain runs and splitting, for one setting. docs/estimating.md has the reasons.

# It bounds the memory of the copies.
most_vertices_to_split <- 20000

# In steps. Runs that are this short are done within a few seconds.
first_plain_limit <- 1e6

estimate_one <- function(setting, effort) {
  needed <- cpp_lower_bound(setting$graph)
  if (min(setting$target, get_palette_size(setting$algorithm, setting$graph)) < needed) {
    return(runtime_estimate(Inf, Inf, Inf, 0, paste(
      "the graph needs at least", needed, "colors, so no run can finish; change `target` or",
      "`algorithm`"
    )))
  }
  obstacle <- obstacle_to_splitting(setting)
  if (!is.null(obstacle)) {
    return(with_reason(estimate_by_runs(setting, effort), obstacle))
  }
  take_turns(setting, effort)
}

runtime_estimate <- function(mean, lower, upper, iterations, note = "") {
  list(
    mean = as.double(mean), mean_lower = lower, mean_upper = upper, iterations = iterations,
    note = note
  )
}

is_within <- function(estimate, tolerance) {
  factor <- 1 + tolerance
  isTRUE(
    estimate$mean_upper <= estimate$mean * factor && estimate$mean <= estimate$mean_lower * factor
  )
}

too_wide_note <- "the time ran out before the interval was within `tolerance`; raise `max_seconds`"

obstacle_to_splitting <- function(setting) {
  if (setting$fitness$name != "num_used_colors" || !is_paper_fitness(setting$fitness)) {
    "there is a measure of progress only for `fitness = \"num_used_colors\"`"
  } else if (!is_memoryless(setting$algorithm)) {
    "a run cannot be split if its operator has a state or its own acceptance"
  } else if (has_user_functions(setting)) {
    "an operator in R is too slow for splitting, unlike one from compiled_algorithm()"
  } else if (has_two_colors(setting$algorithm)) {
    "there is no measure of progress for an algorithm that has to remove conflicts"
  } else if (setting$graph$n > most_vertices_to_split) {
    paste("runs are split only on graphs of up to", commas(most_vertices_to_split), "vertices")
  }
}

# Where plain runs were too long, the note also says why splitting did not help.
with_reason <- function(estimate, reason) {
  if (estimate$is_censored) estimate$note <- paste0(reason, ", and ", estimate$note)
  estimate
}

# The turns go by work and never by time, so that seeds repeat. Each try at plain runs has the same
# seeds, so a limit that none of them meets has no effect on the result.
take_turns <- function(setting, effort) {
  splitting <- new_splitting()
  limit <- first_plain_limit * iterations_per_step(setting)
  tries <- list()
  while (splitting$status == "open" && effort$seconds_left() > 0) {
    plain <- estimate_by_runs(setting, effort, limit)
    if (plain$is_final) {
      return(with_rare_exit_note(plain, rare_exit_note(setting, plain$mean)))
    }
    tries <- c(tries, list(plain))
    splitting <- extend_splitting(splitting, setting, effort, function(splitting) {
      splitting$iterations >= splitting_lead(splitting, limit) * limit
    })
    limit <- 4 * limit
  }
  if (has_estimate(splitting)) {
    return(splitting_estimate(splitting, effort))
  }
  plain <- best_try(c(tries, list(estimate_by_runs(setting, effort))))
  plain$iterations <- plain$iterations + splitting$iterations
  plain <- with_rare_exit_note(plain, rare_exit_note(setting, plain$mean))
  with_reason(plain, failure_reason(splitting))
}

# Splitting does this many times the work of the longest plain run before runs are tried again. They
# are only a check once a stage is known to take longer than they may.
splitting_lead <- function(splitting, limit) {
  waits <- vapply(Filter(has_converged, splitting$stages), mean_wait, 0)
  if (any(waits > limit)) 500 else if (has_found_stage(splitting)) 20 else 1
}

# A try in which all runs finished, or else the one with the highest lower limit.
best_try <- function(tries) {
  is_censored <- vapply(tries, `[[`, NA, "is_censored")
  tries[[order(is_censored, -vapply(tries, `[[`, 0, "mean_lower"))[1]]]
}

# About how many iterations the engine gets through in the time of an ordinary one.
iterations_per_step <- function(setting) {
  if (setting$engine == "skip") ceiling(setting$graph$n / 8) else 1
}
