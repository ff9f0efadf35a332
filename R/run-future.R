#' Runs on several machines, and on Slurm
#'
#' With `backend = "future"`, [replicate_coloring()] and [replicate_paper()] send *batches* of runs
#' to the workers of your [future::plan()], and return the rows that threads would give. Each worker
#' needs this package. Progress and the checkpoint advance as batches come back, and a worker that
#' dies costs only its batch. After an error, no further batch is started.
#'
#' If a call ends early, each run of a batch that has not come back gets a row with
#' `stopped = "interrupted"` and 0 `evaluations`, since nothing is known of it.
#'
#' @section Your own functions:
#' Workers get your functions together with the variables, helpers and S3 methods that these use,
#' and with your options. If you look a helper up by a string, as in `do.call("helper")`, add its
#' bare name as a line of your function. A helper from `Rcpp::cppFunction()` cannot be sent, so put
#' it into a package, or use [compiled_algorithm()].
#'
#' @section Submitting to Slurm:
#' On a cluster, each batch is one job, and its *wall time*, the time that it may take, must cover
#' all its runs. Here a batch has 4 runs of at most one hour, so a job asks for 5 hours. The nodes
#' must see the working directory, and find `Rscript` and this package.
#'
#' ```r
#' future::plan(future.batchtools::batchtools_slurm,
#'   workers = 50, resources = list(time = "5:00:00")
#' )
#' runs <- replicate_coloring(lapply(c(64, 128), path_graph), "ea",
#'   runs = 8, max_seconds = 3600, backend = "future", batch_size = 4, checkpoint = "ea.checkpoint"
#' )
#' ```
#'
#' This uses the job script of future.batchtools, which passes each of the `resources` to `sbatch`,
#' as in `--time=5:00:00`. Add others that your cluster needs, such as `partition` or `mem`. For a
#' script of your own, give the plan a `template`, or put a file `batchtools.slurm.tmpl` into the
#' working directory. Jobs are submitted with `LANGUAGE=en`, so that their logs can be read. A
#' script that does not pass on the environment should set that itself.
#'
#' @section When a job fails:
#' A job's result or error is read from its files, so Slurm needs no accounting. The scheduler is
#' asked only in order to notice jobs that have died: each minute, it is asked for the state of one
#' job. If its commands fail, they are tried again for 15 minutes, or for as many seconds as the
#' option `grayboxcolor.scheduler_patience` gives. Jobs that are given up, or left over after
#' Ctrl-C, are canceled.
#'
#' If a job leaves the queue without a result, its files may only be late. They are awaited for the
#' plan's `fs.latency`, by default 65 seconds. A job that was canceled or met its wall time then
#' costs only its batch. If the job's script has failed, or the job could not write its result, as
#' with a full quota, no further job is submitted. future.batchtools 0.12 warns that `fs.latency` is
#' an unknown argument, but uses it.
#'
#' @seealso [checkpoints], with which the same call computes only the batches that were lost.
#' @name slurm
NULL

# The back end that sends batches of jobs to the user's future::plan().

# By default about eight batches for each worker: few enough for a scheduler, and little lost with
# one. A plan without a limit on its workers gets as many batches as one with a hundred.
split_batches <- function(jobs, workers, size = NULL) {
  size <- size %||% ceiling(length(jobs$setting) / (8 * if (workers < Inf) workers else 100))
  batches <- lapply(split(seq_along(jobs$setting), jobs$setting), function(same_setting) {
    split(same_setting, (seq_along(same_setting) - 1) %/% size)
  })
  unlist(batches, recursive = FALSE, use.names = FALSE)
}

# An interrupt, or an error of the user's function, comes back beside the runs before it.
run_batch <- function(setting, jobs, threads, context) {
  chunks <- list()
  jobs$setting[] <- 1L
  keep <- function(chunk) chunks[[length(chunks) + 1]] <<- chunk
  run <- function() run_locally(list(setting), jobs, threads, keep)
  failure <- catch_failure(with_worker_context(context, run()))
  list(outcomes = bind_outcomes(chunks), failure = failure)
}

launch_batch <- function(setting, jobs, threads, context) {
  # The limit on the size of globals guards against accidents, and a large graph is none.
  previous_options <- options(future.globals.maxSize = Inf)
  # A scheduler's job inherits this, and diagnose_job() reads its log in English.
  previous_language <- Sys.getenv("LANGUAGE", unset = NA, names = TRUE)
  on.exit({
    options(previous_options)
    set_variables(previous_language)
  })
  if (inherits(future::plan(), "batchtools")) Sys.setenv(LANGUAGE = "en")
  setting$given_start <- NULL
  future::future(
    quote(do.call(.run_batch, .arguments)),
    substitute = FALSE, envir = baseenv(), seed = NULL,
    globals = list(.run_batch = run_batch, .arguments = list(setting, jobs, threads, context)),
    packages = c("grayboxcolor", context$packages)
  )
}

run_on_futures <- function(settings, jobs, threads, deliver, batch_size = NULL) {
  contexts <- lapply(settings, function(setting) collect_worker_context(list(setting)))
  launch <- function(batch) {
    setting <- jobs$setting[batch[1]]
    launch_batch(settings[[setting]], take(jobs, batch), threads, contexts[[setting]])
  }
  workers <- future::nbrOfWorkers()
  pool <- list2env(list(
    waiting = split_batches(jobs, workers, batch_size), running = list(), workers = workers,
    polling = new_polling()
  ))
  on.exit({
    cancel_batches(pool$running)
    unreturned <- c(pool$lost_jobs, unlist(lapply(pool$running, `[[`, "batch")))
    deliver_censored(settings, take(jobs, unreturned), renumber_outcomes(unreturned, deliver))
  })
  if (pool$polling$is_scheduled) {
    user <- set_user_variable()
    on.exit(set_variables(user), add = TRUE)
  }
  while (length(pool$running) > 0 || can_launch(pool)) {
    if (can_launch(pool) && !is_backing_off(pool$polling)) {
      launch_next(pool, launch)
    } else {
      Sys.sleep(get_poll_interval(pool$polling))
    }
    collect_batches(pool, deliver)
  }
  report_unfinished(pool)
}

# Nothing is known of the runs in a batch that has not come back, and they tend to be the long ones.
# So each gets the outcome of its start, censored at 0 evaluations.
deliver_censored <- function(settings, jobs, deliver) {
  if (length(jobs$setting) == 0) {
    return()
  }
  settings <- lapply(settings, replace, "max_evaluations", 0)
  try(silent = TRUE, run_locally(settings, jobs, threads = 1, function(outcomes) {
    is_censored <- stop_reasons[outcomes$stopped] != "target"
    outcomes$stopped[is_censored] <- match("interrupted", stop_reasons)
    deliver(outcomes)
  }))
}

report_unfinished <- function(pool) {
  if (inherits(pool$failure, "interrupt")) stop(pool$failure)
  if (!is.null(pool$failure)) abort(explain_worker_error(conditionMessage(pool$failure)))
  batches <- function(items) counted(length(items), "batch", "batches")
  failures <- c(
    if (length(pool$lost) > 0) paste("lost", batches(pool$lost)),
    if (length(pool$waiting) > 0) paste("could not start", batches(pool$waiting))
  )
  if (length(failures) > 0) {
    abort(
      "The workers ", paste(failures, collapse = " and "), " of runs. Set the future::plan() ",
      "anew and repeat the call. The first failure was: ",
      explain_worker_error(c(pool$lost, pool$refusal)[1])
    )
  }
}

can_launch <- function(pool) {
  length(pool$waiting) > 0 && length(pool$running) < pool$workers &&
    is.null(pool$failure) && is.null(pool$refusal)
}

# Older versions of future keep choosing a dead worker. Then only the running batches can finish.
launch_next <- function(pool, launch) {
  launched <- tryCatch(launch(pool$waiting[[1]]), error = identity)
  if (!inherits(launched, "error")) {
    entry <- list(batch = pool$waiting[[1]], future = launched, checked_at = now())
    pool$running <- c(pool$running, list2env(entry))
    pool$waiting <- pool$waiting[-1]
    record_response(pool$polling)
    pool$polling$last_event <- now()
  } else if (!will_retry(pool$polling, launched)) {
    pool$refusal <- conditionMessage(launched)
  }
}

collect_batches <- function(pool, deliver) {
  for (entry in list_due_batches(pool$running, pool$polling)) {
    answer <- tryCatch(is_finished(entry, pool$polling), error = identity)
    is_open <- isFALSE(answer) || (inherits(answer, "error") && will_retry(pool$polling, answer))
    if (!is_open) close_batch(pool, entry, answer, deliver)
  }
  # Keeps the progress bar moving.
  deliver(new_empty_outcomes())
}

# Fails if the worker cannot be asked or is gone. A finished batch may have ended in an error.
is_finished <- function(entry, polling) {
  if (polling$is_scheduled) {
    return(is_job_finished(entry, polling))
  }
  # Unlike future::value(), this does not pass on the errors of a worker that is still there.
  future::resolved(entry$future) && !is.null(future::result(entry$future))
}

# A worker that dies costs its batch. An error would come again, so it stops all further batches.
close_batch <- function(pool, entry, answer, deliver) {
  pool$running <- Filter(function(other) !identical(other, entry), pool$running)
  pool$polling$last_event <- now()
  # future reports this like the death of a worker.
  if (!isTRUE(answer) && lacks_package(conditionMessage(answer))) {
    entry$failed <- list(failure = answer)
  } else if (!isTRUE(answer)) {
    pool$lost <- c(pool$lost, conditionMessage(answer))
    pool$lost_jobs <- c(pool$lost_jobs, entry$batch)
    return(cancel_scheduled(entry$future))
  }
  result <- entry$failed %||%
    tryCatch(future::value(entry$future), error = function(error) list(failure = error))
  if (!is.null(result$outcomes)) {
    suspendInterrupts(renumber_outcomes(entry$batch, deliver)(result$outcomes))
  }
  is_first_error <- is.null(pool$failure) && inherits(result$failure, "error")
  if (is_first_error && pool$polling$is_scheduled && length(pool$running) > 0) {
    inform(
      "A job has failed, so no more are submitted. Waiting for ",
      counted(length(pool$running), "other job"), ". The error was: ",
      conditionMessage(result$failure)
    )
  }
  pool$failure <- pool$failure %||% result$failure
}

cancel_batches <- function(running) {
  cancel <- get0("cancel", asNamespace("future"), inherits = FALSE)
  others <- Filter(Negate(cancel_scheduled), lapply(running, `[[`, "future"))
  if (!is.null(cancel)) {
    for (future in others) try(cancel(future), silent = TRUE)
  } else if (length(others) > 0) {
    inform("Workers may still be busy. Set the future::plan() anew to end them.")
  }
}
