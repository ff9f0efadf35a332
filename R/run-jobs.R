# Jobs are a list of the vectors `setting`, `run` and `seed`. Their outcomes are a list of vectors
# too, which keeps R's cost for a run far below that of the shortest run.

stop_reasons <- c("target", "max_evaluations", "max_seconds", "trapped", "interrupted")

new_empty_outcomes <- function() {
  list(
    job = integer(), evaluations = numeric(), colors = integer(), conflicts = numeric(),
    stopped = integer(), seconds = numeric(), trapped = logical(), coloring = list(),
    trace = list(), history = list()
  )
}

take <- function(columns, rows) lapply(columns, `[`, rows)

bind_outcomes <- function(chunks) {
  if (length(chunks) == 1) {
    return(chunks[[1]])
  }
  do.call(Map, c(list(c, new_empty_outcomes()), unname(chunks)))
}

drop_interrupted <- function(outcomes) {
  take(outcomes, stop_reasons[outcomes$stopped] != "interrupted")
}

# Wraps `deliver` for the jobs with these `indices`, whose outcomes are numbered from 1.
renumber_outcomes <- function(indices, deliver) {
  function(outcomes) {
    outcomes$job <- indices[outcomes$job]
    deliver(outcomes)
  }
}

# Runs the jobs in this process and returns all their outcomes.
run_jobs <- function(settings, jobs, threads) {
  chunks <- list()
  run_locally(settings, jobs, threads, function(chunk) chunks[[length(chunks) + 1]] <<- chunk)
  bind_outcomes(chunks)
}

# Starting a thread takes longer than the shortest runs. So a run of built-in parts on a small graph
# is first tried on R's thread, where it cannot be interrupted, for at most this long.
trial_run_limits <- list(seconds = 2e-4, graph_size = 1000)

# The outcome of a single job.
run_job <- function(setting, job) {
  graph <- unclass(setting$graph)
  is_built_in <- is.null(c(
    .subset2(setting$algorithm, "code"), .subset2(setting$fitness, "code"),
    get_setting_functions(setting),
    recursive = TRUE
  ))
  if (is_built_in && graph$n + length(graph$from) <= trial_run_limits$graph_size) {
    trial <- setting
    trial$max_seconds <- min(setting$max_seconds, trial_run_limits$seconds)
    outcome <- cpp_run_here(trial, job$seed, list(mutate = NULL, accept = NULL, fitness = NULL))
    if (outcome$seconds < trial$max_seconds || outcome$stopped == 1L) {
      return(outcome)
    }
  }
  run_jobs(list(setting), job, threads = 1)
}

# Passes outcomes to `deliver` as they come. If an interrupt or an error ends the call, it also gets
# those of the runs that were under way, as "interrupted".
run_locally <- function(settings, jobs, threads, deliver) {
  settings <- lapply(settings, with_libraries)
  if (length(get_user_functions(settings)) == 0) {
    return(run_on_threads(settings, jobs, threads, deliver))
  }
  state <- find_setting_state(settings)
  runs_in_r <- vapply(settings, has_user_functions, NA)[jobs$setting]
  draws_start <- !runs_in_r & !vapply(settings, function(x) is.null(x$draw_start), NA)[jobs$setting]
  native <- which(!runs_in_r & !draws_start)
  run_on_threads(settings, take(jobs, native), threads, renumber_outcomes(native, deliver))
  prepare_setting <- function(job) draw_setting_start(settings[[jobs$setting[job]]], jobs$seed[job])
  # A few random starts at a time, so that they need not all be in memory.
  for (batch in split(which(draws_start), seq_len(sum(draws_start)) %/% (32 * threads))) {
    prepared <- lapply(batch, function(job) with_restored_state(state, prepare_setting(job)))
    batch_jobs <- list(setting = seq_along(batch), run = jobs$run[batch], seed = jobs$seed[batch])
    run_on_threads(prepared, batch_jobs, threads, renumber_outcomes(batch, deliver))
  }
  previous_run <- NULL
  for (job in which(runs_in_r)) {
    previous_run <- with_restored_state(state, run_user_functions(
      prepare_setting(job), take(jobs, job), renumber_outcomes(job, deliver), previous_run
    ))
  }
}

run_on_threads <- function(settings, jobs, threads, deliver) {
  queue <- cpp_queue_start(settings, jobs$setting, jobs$seed, threads)
  on.exit(suspendInterrupts({
    remaining <- cpp_queue_close(queue)
    deliver(remaining)
  }))
  abort_job <- function(job, fault) {
    abort_run(settings[[jobs$setting[job]]], take(jobs, job), fault)
  }
  while (!cpp_queue_wait(queue, poll_seconds, abort_job)) {
    suspendInterrupts(deliver(cpp_queue_collect(queue)))
    poll_interrupt()
  }
}
