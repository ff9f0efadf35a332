# The mean run time from plain runs, which are added until their interval is narrow enough.

# Rare long runs show only in a large sample. So there are always `least` runs, and up to `cheap`
# while they take less than a second or so, which is reckoned in steps so that seeds repeat.
# The `most` bounds the memory.
plain_sample <- list(least = 32, cheap = 1000, cheap_steps = 1e7, steps_of_r_call = 200, most = 4e6)

# It ends at the first run that does not finish within `limit` evaluations or the time left, and
# then `is_censored`. It `is_final` if more time would not have changed it.
estimate_by_runs <- function(setting, effort, limit = Inf) {
  setting$max_evaluations <- limit
  setting[c("keep_coloring", "keep_trace", "keep_history")] <- FALSE
  runs <- new_empty_outcomes()[c("evaluations", "stopped", "trapped", "seconds")]
  planned <- plain_sample$least
  while (all(runs$stopped == 1L) && (count <- affordable_runs(runs, planned, effort)) > 0) {
    setting$max_seconds <- effort$seconds_left() + grace_seconds(runs)
    more <- more_runs(setting, length(runs$stopped) + seq_len(count), effort)
    runs <- Map(c, runs, more[names(runs)])
    if (length(runs$stopped) < planned) next
    if (has_enough_runs(runs, setting, effort$tolerance)) {
      return(plain_estimate(runs, effort, is_final = TRUE))
    }
    planned <- min(ceiling(1.25 * planned), plain_sample$most)
  }
  plain_estimate(runs, effort, is_final = any(runs$trapped))
}

has_enough_runs <- function(runs, setting, tolerance) {
  cost <- if (has_user_functions(setting)) plain_sample$steps_of_r_call else 1
  steps <- cost * sum(runs$evaluations + setting$graph$n) / iterations_per_step(setting)
  count <- length(runs$stopped)
  is_large <- count >= plain_sample$cheap || steps >= plain_sample$cheap_steps
  all(runs$stopped == 1L) && is_large &&
    (count == plain_sample$most || is_within(estimate_complete_mean(runs$evaluations), tolerance))
}

# One run that is cut short leaves the mean without an upper limit. So no run is begun unless it has
# twice the time of the longest so far.
affordable_runs <- function(runs, planned, effort) {
  left <- effort$seconds_left()
  if (length(runs$seconds) == 0) {
    return(if (left > 0) min(planned, effort$threads) else 0)
  }
  if (left <= 2 * max(runs$seconds)) {
    return(0)
  }
  # Outside of R's thread too, a run costs some time that its own clock does not show.
  fitting <- left / 4 / (mean(runs$seconds) + 1e-5)
  min(planned - length(runs$seconds), max(effort$threads, floor(fitting)))
}

# On a busy machine, even that time may be too short for an ordinary run.
grace_seconds <- function(runs) min(1, 20 * max(0, runs$seconds))

# The runs with these numbers, in order, up to the first that does not reach the target. If that
# has run out of time, the later ones count too: one of them may be proven to be trapped.
more_runs <- function(setting, numbers, effort) {
  seed_key <- compute_seed_keys(list(setting))
  seeds <- cpp_run_seeds(effort$seed, rep(seed_key, length(numbers)), numbers)
  jobs <- list(setting = rep(1L, length(numbers)), run = numbers, seed = seeds)
  chunks <- list()
  stopped <- rep(NA_integer_, length(numbers))
  first_other <- function() match(FALSE, stopped %in% 1L, nomatch = length(stopped))
  has_ended <- FALSE
  callCC(function(end) {
    run_locally(list(setting), jobs, effort$threads, function(outcomes) {
      outcomes <- drop_interrupted(outcomes)
      chunks[[length(chunks) + 1]] <<- outcomes
      stopped[outcomes$job] <<- outcomes$stopped
      effort$show_progress()
      if (!has_ended && isTRUE(stopped[first_other()] != 1L)) end(has_ended <<- TRUE)
    })
  })
  outcomes <- bind_outcomes(chunks)
  last <- if (stop_reasons[stopped[first_other()]] == "max_seconds") Inf else first_other()
  take(outcomes, utils::head(order(outcomes$job), last))
}

plain_estimate <- function(runs, effort, is_final) {
  times <- runs$evaluations
  success <- runs$stopped == 1L
  is_censored <- !any(runs$trapped) && (!all(success) || length(times) < 2)
  result <- function(mean, lower, upper, note) {
    estimate <- runtime_estimate(mean, lower, upper, sum(times[!runs$trapped]), note)
    c(estimate, is_censored = is_censored, is_final = is_final)
  }
  if (any(runs$trapped)) {
    note <- "a run was trapped and would never finish, so the mean is infinite"
    return(result(Inf, Inf, Inf, note))
  }
  if (is_censored) {
    lower <- if (length(times) > 0) compute_student_limit(c(times, 0, 0), -1) else 0
    note <- "plain runs did not finish in time; raise `max_seconds`, or report `mean_lower`"
    return(result(NA, lower, Inf, note))
  }
  estimate <- estimate_complete_mean(times)
  if (has_heavy_tail(times)) {
    return(result(estimate$mean, estimate$mean_lower, Inf, paste(
      "heavy tail: a few long runs dominate the mean, and still rarer ones may raise it; report",
      "`mean_lower`, or the median from replicate_coloring()"
    )))
  }
  note <- if (is_within(estimate, effort$tolerance)) {
    ""
  } else if (is_final) {
    paste(commas(length(times)), "runs, the most that are made, are too few for this `tolerance`")
  } else {
    too_wide_note
  }
  result(estimate$mean, estimate$mean_lower, estimate$mean_upper, note)
}
