# Splitting finds the stages of a run, and adds trials of them round by round where that helps most.

# With fewer degrees of freedom, a narrow interval is too often luck.
least_degrees_of_freedom <- 14

# In one round. A trial of the start is a single segment, and so takes far less memory.
most_trials_at_once <- function(names) ifelse(names == "start", 4096, 64)

most_trials_for_rare_exits <- 256

# Each thread holds the copies of one trial, so this bounds the memory.
most_trial_threads <- 16

# Its `status` is "open", "precise" or "failed". `chain` is the result so far, if there is one.
new_splitting <- function() {
  list(
    stages = list(start = replace(new_stage(), "copies", 1)), status = "open", chain = NULL,
    failure = NULL, trials = 0, iterations = 0, most_steps = 0
  )
}

# Continues until it is precise, has failed, is out of time, or `should_pause()`.
extend_splitting <- function(splitting, setting, effort, should_pause = function(splitting) FALSE) {
  while (splitting$status == "open" && effort$seconds_left() > 0 && !should_pause(splitting)) {
    counts <- wanted_trials(splitting, effort$tolerance)
    trials <- do.call(c, unname(Map(plan_trials, splitting$stages, names(counts), counts)))
    results <- take_trials(trials, splitting$trials + seq_along(trials), setting, effort)
    splitting <- add_results(splitting, trials, results, setting$target)
    splitting <- review_splitting(splitting, setting, effort$tolerance)
  }
  splitting
}

# First, every stage has to converge. Then those that add most to the variance get more trials.
wanted_trials <- function(splitting, tolerance) {
  stages <- splitting$stages
  if (!has_found_stage(splitting)) {
    count <- max(stage_rules$least_trials, splitting$trials)
    return(c(start = min(count, most_trials_at_once("start"))))
  }
  owed <- vapply(stages, trials_owed, 0)
  if (is.null(splitting$chain)) {
    is_wanted <- !vapply(stages, has_converged, NA)
    # Without an unconverged stage, what is missing is a way to the target.
    if (!any(is_wanted)) is_wanted[-1] <- TRUE
    return(pmax(owed, is_wanted * vapply(stages, trials_to_judge, 0)))
  }
  chain <- splitting$chain
  so_far <- ceiling(vapply(stages, function(stage) sum(stage$trials$copies) / stage$copies, 0))
  if (is_precise(chain, tolerance)) {
    # Twice as many trials may yet show a rare exit.
    is_searched <- !is.null(splitting$rare_exit) && splitting$trials < most_trials_for_rare_exits
    return(pmax(owed, is_searched * pmin(so_far, most_trials_at_once(names(stages)))))
  }
  # The variance has to shrink by this factor. That is a guess, so a round goes half the way.
  excess <- (log(chain$mean_upper / chain$mean) / log1p(tolerance))^2
  more <- ceiling(pmin(so_far * min((excess - 1) / 2, 1), most_trials_at_once(names(stages))))
  pmax(owed, (chain$variances >= max(chain$variances) / 3) * pmax(more, 4))
}

is_precise <- function(chain, tolerance) {
  is_within(chain, tolerance) && chain$degrees_of_freedom >= least_degrees_of_freedom
}

take_trials <- function(trials, numbers, setting, effort) {
  # Another stream than that of the plain runs.
  key <- fingerprint(list("trials", digits(compute_seed_keys(list(setting)))))
  seeds <- cpp_run_seeds(effort$seed, rep(key, length(trials)), numbers)
  state <- find_setting_state(list(setting))
  draw_start <- function(seed) with_restored_state(state, draw_setting_start(setting, seed))
  trials <- Map(function(trial, seed) {
    is_drawn <- trial$stage == "start" && !is.null(setting$draw_start)
    c(trial, seed = seed, if (is_drawn) draw_start(seed)["start"])
  }, trials, seeds)
  poll <- function() {
    effort$show_progress()
    poll_interrupt()
  }
  threads <- min(effort$threads, most_trial_threads)
  withCallingHandlers(
    cpp_take_trials(setting, trials, effort$seconds_left(), threads, poll, poll_seconds),
    error = function(error) {
      # An iteration's number means nothing for a copy.
      fault <- sub("^iteration [0-9]+: ", "", conditionMessage(error))
      name <- quoted(get_algorithm_label(setting$algorithm))
      abort("In a copy of a run of ", name, " on ", setting$graph$label, ": ", fault)
    }
  )
}

stuck_note <- "some copies of the run got stuck, so there is no good measure of progress here"

# Short trials are the first to finish, so all after the first unfinished one are left out.
add_results <- function(splitting, trials, results, target) {
  field <- function(name) unlist(lapply(results, `[[`, name))
  is_kept <- cumsum(!field("is_complete")) == 0
  splitting$trials <- splitting$trials + length(trials)
  splitting$iterations <- splitting$iterations + sum(field("simulated_iterations"))
  splitting$most_steps <- max(splitting$most_steps, field("steps")[field("is_complete")])
  # Trials grow by a factor of 8 at most, so one that is far longer was going nowhere.
  has_hung <- splitting$most_steps > 0 && max(field("steps")) > 100 * splitting$most_steps
  if (has_hung || any(field("has_stuck_copy"))) {
    splitting$failure <- stuck_note
  }
  stage_of <- vapply(trials, `[[`, "", "stage")
  splitting$changed <- unique(stage_of[is_kept])
  for (name in splitting$changed) {
    own <- is_kept & stage_of == name
    splitting$stages[[name]] <- with_results(splitting$stages[[name]], trials[own], results[own])
  }
  for (state in do.call(c, lapply(results[is_kept], `[[`, "states"))) {
    name <- stage_name(state)
    if (name == "target") next
    stage <- splitting$stages[[name]] %||% new_stage(is_brief(state, target))
    splitting$stages[[name]] <- with_state(stage, state)
  }
  splitting
}

review_splitting <- function(splitting, setting, tolerance) {
  stages <- splitting$stages
  changed <- setdiff(splitting$changed, "start")
  stages[changed] <- lapply(stages[changed], review_stage, tolerance, setting$graph$n)
  # The start has no rate to measure.
  stages$start$is_consistent <- length(stages$start$trials$weight) >= stage_rules$least_trials
  has_failed <- !is.null(splitting$failure) || any(vapply(stages, `[[`, NA, "cannot_converge"))
  can_solve <- !has_failed && has_found_stage(splitting) && all(vapply(stages, has_converged, NA))
  chain <- if (can_solve) solve_stages(lapply(stages, without_erratic_trials))
  splitting[c("stages", "chain", "rare_exit")] <- list(
    stages, chain, if (!is.null(chain)) rare_exit_note(setting, chain$mean, stages)
  )
  if (has_failed) {
    splitting$status <- "failed"
  } else if (has_estimate(splitting) && sum(wanted_trials(splitting, tolerance)) == 0) {
    splitting$status <- "precise"
  }
  splitting
}

# Until then the segments are just plain runs, and it takes many of those to rule out a rare stage.
has_found_stage <- function(splitting) length(splitting$stages) > 1

has_estimate <- function(splitting) !is.null(splitting$chain)

splitting_estimate <- function(splitting, effort) {
  chain <- splitting$chain
  note <- if (is_within(chain, effort$tolerance)) "" else too_wide_note
  with_rare_exit_note(
    runtime_estimate(chain$mean, chain$mean_lower, chain$mean_upper, splitting$iterations, note),
    splitting$rare_exit
  )
}

# Why splitting has no estimate.
failure_reason <- function(splitting) {
  stages <- splitting$stages[-1]
  unconverged <- stages[!vapply(stages, has_converged, NA)]
  if (!is.null(splitting$failure) || length(unconverged) == 0) {
    way <- if (has_found_stage(splitting)) "a way to the target" else "a stage to measure"
    return(splitting$failure %||% paste("splitting had not found", way))
  }
  uneven <- Filter(function(stage) stage$is_uneven, unconverged)
  colors <- c(uneven, unconverged)[[1]]$states[[1]]$stage[1]
  paste(
    "in splitting, the rate at which a run gets from", colors, "colors to fewer",
    if (length(uneven) > 0) "depends on the coloring that it has come to" else "did not converge"
  )
}
