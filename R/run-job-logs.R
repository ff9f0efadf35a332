# Why a scheduler's job has ended without a result, as far as its log tells.

# Returns the `cause`, a name of `job_failure_messages`, and the `lines` of the log that show it.
# `log` is NULL if there is no such file. `has_result_file` tells of one that cannot be read.
diagnose_job <- function(log, has_result_file = FALSE) {
  has_log <- !is.null(log)
  log <- as_utf8(as.character(log))
  # batchtools marks its own lines. What a script has printed before them has not stopped it.
  start_index <- match(TRUE, startsWith(log, "### [bt]"), nomatch = 0)
  error_indices <- grep(log_error_pattern, log)
  error_indices <- error_indices[error_indices > start_index]
  contains <- function(text) any(grepl(text, log, fixed = TRUE))
  # The scheduler's signal may cause further errors, so its own line decides. batchtools logs its
  # success before it writes the result, and "Calculation finished" after that.
  causes <- c(
    wall_time = contains("DUE TO TIME LIMIT"), canceled = contains(" CANCELLED AT "),
    late_files = contains("Calculation finished") && !has_result_file,
    unwritten = contains("Job terminated successfully"), error = length(error_indices) > 0,
    script = has_log && start_index == 0, unknown = TRUE
  )
  cause <- names(which.max(causes))
  lines <- if (cause == "error") utils::head(log[error_indices[1]:length(log)], 5)
  list(cause = cause, lines = lines %||% utils::tail(log, 5))
}

log_error_pattern <- paste(
  "^(Error|ERROR|Fatal error)", "not found$", "No such file", "caught segfault", "oom.kill",
  sep = "|"
)

job_failure_messages <- list(
  wall_time = "A job met its wall time. Raise that, or lower `batch_size`.",
  canceled = "A job was canceled, by a user or by the scheduler.",
  late_files = paste(
    "A job finished, but its result did not appear. If the file system is slow, raise",
    "`fs.latency` in the future::plan()."
  ),
  unwritten = paste(
    "It finished its runs, but could not write their result. Check the quota, the free space and",
    "the permissions of its directory."
  ),
  error = NULL,
  script = paste(
    "Its script ended before R had started, or it could not write its log. Check the template of",
    "the future::plan(), and the quota."
  ),
  unknown = paste(
    "A job left the queue without a result, and no log tells why. It may have been canceled or",
    "have met a limit of the scheduler, or its node may not see this working directory."
  )
)
