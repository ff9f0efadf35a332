# When to ask whether a batch has finished. With a scheduler such as Slurm, each question runs
# commands that burden the whole cluster. So results are read from the jobs' files. The scheduler
# is only asked about one job at a time, ever more seldom, to notice those that died.

# In seconds: the first and the longest pause between two checks, and for how long a scheduler may
# fail before its jobs are given up.
get_scheduler_times <- function() {
  timeout <- getOption("grayboxcolor.scheduler_patience", 900)
  timeout <- check_number(timeout, "options(grayboxcolor.scheduler_patience)", 0, Inf)
  c(first = first_check_seconds, longest = 60, timeout = timeout)
}

first_check_seconds <- 5

new_polling <- function() {
  pause <- get_scheduler_times()[["first"]]
  list2env(list(
    is_scheduled = inherits(future::plan(), "batchtools"), last_event = now(), retry_at = 0,
    has_responded = FALSE, check_interval = pause, next_check = now() + pause, failing_since = NULL
  ))
}

# A tenth of the time since anything happened, so that waiting adds little to any batch.
get_poll_interval <- function(polling) min(max((now() - polling$last_event) / 10, 0.01), 1)

is_backing_off <- function(polling) now() < polling$retry_at

schedule_check <- function(polling) polling$next_check <- now()

record_response <- function(polling) {
  polling$failing_since <- NULL
  polling$has_responded <- TRUE
}

# A scheduler that is busy or restarting fails for a while, and its jobs go on all the same. One
# that has never answered is more likely set up wrongly, and gets less time.
will_retry <- function(polling, error) {
  if (!polling$is_scheduled || inherits(error, "grayboxcolor_lost_batch")) {
    return(FALSE)
  }
  times <- get_scheduler_times()
  timeout <- min(times[["timeout"]], if (!polling$has_responded) 20)
  if (is.null(polling$failing_since)) {
    polling$failing_since <- now()
    inform(
      "The scheduler fails, and is tried again for up to ", timeout, " seconds: ",
      conditionMessage(error)
    )
  }
  failing <- now() - polling$failing_since
  if (failing < timeout) polling$retry_at <- now() + min(max(failing, 1), times[["longest"]])
  schedule_check(polling)
  failing < timeout
}

list_due_batches <- function(running, polling) {
  if (!polling$is_scheduled || length(running) == 0) {
    return(running)
  }
  is_due <- vapply(running, needs_check, NA)
  if (now() >= polling$next_check && !is_backing_off(polling)) {
    polling$check_interval <- min(2 * polling$check_interval, get_scheduler_times()[["longest"]])
    polling$next_check <- now() + polling$check_interval
    is_due[which.min(vapply(running, `[[`, 0, "checked_at"))] <- TRUE
  }
  running[is_due]
}

needs_check <- function(entry) {
  length(list_job_files(entry, c("results", "updates"))) > 0 || is_overdue(entry)
}

# Whether a job has been out of the queue for longer than its files may take to appear.
is_overdue <- function(entry) isTRUE(now() - entry$missing_since >= get_file_latency(entry))

# What is on disk counts, whatever the scheduler says.
is_job_finished <- function(entry, polling) {
  if (collect_job(entry)) {
    return(TRUE)
  }
  if (is_backing_off(polling) || is_being_written(entry)) {
    return(FALSE)
  }
  entry$checked_at <- now()
  if (!is.null(entry$missing_since) && !is_overdue(entry)) {
    return(FALSE)
  }
  is_queued <- is_in_queue(entry$future)
  record_response(polling)
  if (is_queued) entry$missing_since <- NULL
  !is_queued && (collect_job(entry) || confirm_loss(entry, polling))
}

# For a job that has left the queue without a result. Unless its log has an error, its files may
# only be late, so it is given up when they are overdue.
confirm_loss <- function(entry, polling) {
  log <- unlist(lapply(list_job_files(entry, "logs"), readLines, warn = FALSE))
  diagnosis <- diagnose_job(log, has_result_file = length(list_job_files(entry, "results")) > 0)
  if (is.null(entry$missing_since)) {
    entry$missing_since <- now()
    # Jobs often end together, as when they all meet their wall time.
    schedule_check(polling)
  }
  if (diagnosis$cause != "error" && !is_overdue(entry)) {
    return(FALSE)
  }
  text <- c(job_failure_messages[[diagnosis$cause]], diagnosis$lines)
  # These would happen to every further job.
  if (diagnosis$cause %in% c("error", "script", "unwritten")) {
    return(fail_job(entry, text))
  }
  abort(paste(text, collapse = "\n"), class = "lost_batch")
}
