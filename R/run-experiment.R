# Runs an experiment: reuses the runs of a checkpoint, shows progress, and keeps the runs so far
# after an error or an interrupt.

check_execution <- function(threads, backend, checkpoint, progress, batch_size) {
  backend <- check_choice(backend, "backend", c("threads", "future"))
  if (backend == "future") check_installed("future", "`backend = \"future\"`")
  if (!is.null(batch_size)) batch_size <- check_whole(batch_size, "batch_size", 1, max_runs)
  list(
    threads = check_threads(threads %||% if (backend == "future") 1),
    run = if (backend == "future") function(...) run_on_futures(..., batch_size) else run_locally,
    checkpoint = if (!is.null(checkpoint)) path.expand(check_string(checkpoint, "checkpoint")),
    progress = check_flag(progress, "progress")
  )
}

# `runs` is one count, or one for each setting.
run_experiment <- function(settings, runs, seed, execution) {
  runs <- rep_len(runs, length(settings))
  check_table_size(settings, runs, has_checkpoint = !is.null(execution$checkpoint))
  call_seed <- check_seed(seed)
  settings <- identify_settings(settings)
  path <- execution$checkpoint
  checkpoint <- if (!is.null(path)) {
    open_checkpoint(path, settings, if (!is.null(seed)) call_seed, call_seed)
  }
  if (is.null(seed)) call_seed <- checkpoint$seed %||% call_seed
  jobs <- list(setting = rep(seq_along(settings), runs), run = sequence(runs))
  seed_keys <- checkpoint$seed_keys %||% compute_seed_keys(settings)
  jobs$seed <- cpp_run_seeds(call_seed, seed_keys[jobs$setting], jobs$run)

  chunks <- list(new_empty_outcomes())
  if (!is.null(path)) {
    job_descriptions <- describe_jobs(checkpoint, settings, jobs)
    chunks[[1]] <- reuse_outcomes(checkpoint, job_descriptions, list_kept_parts(settings[[1]]))
  }
  pending <- which(replace(rep(TRUE, sum(runs)), chunks[[1]]$job, FALSE))
  bar <- if (execution$progress) {
    cli::cli_progress_bar("Runs", total = length(pending), auto_terminate = FALSE)
  }
  is_writable <- !is.null(path)
  deliver <- function(outcomes) {
    if (length(outcomes$job) > 0) chunks[[length(chunks) + 1]] <<- outcomes
    if (is_writable && length(outcomes$job) > 0) {
      # A write that has failed is not tried again while the error unwinds.
      is_writable <<- FALSE
      append_outcomes(path, job_descriptions, outcomes)
      is_writable <<- TRUE
    }
    if (!is.null(bar)) cli::cli_progress_update(inc = length(outcomes$job), id = bar)
  }
  failure <- if (length(pending) > 0) {
    catch_failure(execution$run(
      settings, take(jobs, pending), execution$threads, renumber_outcomes(pending, deliver)
    ))
  }
  table <- withCallingHandlers(
    build_run_table(settings, jobs, bind_outcomes(chunks)),
    error = signal_native_error
  )
  if (!is.null(failure)) report_failure(failure, table, sum(runs), is_saved = is_writable)
  table
}

max_runs <- 1e7

# The measured peak memory of a call: for each row, for each record of a checkpoint, and for each
# number in a kept coloring.
peak_bytes <- c(row = 400, record = 1000, color = 8)

check_table_size <- function(settings, runs, has_checkpoint) {
  if (sum(runs) > max_runs) {
    abort_bad_argument(
      "runs", "`runs` gives ", commas(sum(runs)), " rows, but the limit is ", commas(max_runs),
      ". Lower `runs`, or split the call."
    )
  }
  color_count <- if (settings[[1]]$keep_coloring) get_setting_field(settings, "graph", "n") else 0
  row_bytes <- peak_bytes[["row"]] + has_checkpoint * peak_bytes[["record"]]
  bytes <- sum(runs * (row_bytes + peak_bytes[["color"]] * color_count))
  if (!cpp_can_allocate(bytes)) {
    abort(
      "`runs` gives ", commas(sum(runs)), " rows, which need about ", commas(ceiling(bytes / 1e6)),
      " MB, more than the system grants. Lower `runs`, or `keep` less.",
      class = "out_of_memory"
    )
  }
}

# The stored outcomes of the jobs. Reports how many there are.
reuse_outcomes <- function(checkpoint, job_descriptions, keep) {
  outcomes <- find_stored_outcomes(checkpoint$records, job_descriptions, keep)
  reused <- length(outcomes$job)
  computed <- length(job_descriptions$seed) - reused
  # A file that cannot be written is an error before any run.
  if (computed > 0) append_lines(checkpoint$path, character())
  inform(
    "Checkpoint: reusing ", counted(reused, "run"), ", computing ", commas(computed), ".",
    class = "checkpoint", data = list(reused = reused, computed = computed)
  )
  outcomes
}

# The interrupt or the error that ends `code`, or NULL.
catch_failure <- function(code) {
  tryCatch(
    {
      code
      NULL
    },
    interrupt = identity,
    error = identity
  )
}

last_failed_call <- new.env()

report_failure <- function(failure, runs, planned_count, is_saved) {
  last_failed_call$runs <- runs
  interrupted_count <- sum(runs$stopped == "interrupted")
  counts <- paste(commas(nrow(runs) - interrupted_count), "of", counted(planned_count, "run"))
  details <- paste0(
    if (interrupted_count > 0) {
      paste0(
        "The result also has ", counted(interrupted_count, "censored row"), " for the runs that ",
        "were under way, with `stopped = \"interrupted\"`. "
      )
    },
    if (is_saved) {
      "The finished runs are in the checkpoint, and the same call resumes from there."
    } else {
      "With a `checkpoint` that can be written, the same call would resume from there."
    }
  )
  if (inherits(failure, "interrupt")) {
    return(warn("Interrupted: ", counts, " finished, and are returned. ", details))
  }
  abort(
    conditionMessage(failure),
    if (nrow(runs) > 0) paste0("\n", counts, " finished; rescued_runs() returns them. ", details),
    class = "incomplete", data = list(runs = runs)
  )
}

#' The runs of a call that failed
#'
#' A call of [replicate_coloring()] or [replicate_paper()] can end early, for example because a disk
#' is full, a worker has died or your own function has an error. This function returns the runs of
#' the last such call. Its error holds them too, as the element `runs`.
#'
#' @return The runs as a data frame, or `NULL` if no call has ended early. Besides the finished
#'   runs, it has a row with `stopped = "interrupted"` for each run that was under way or lost with
#'   its worker. Keep these rows in analyses: without them, the runs are biased toward low
#'   `evaluations`.
#' @examples
#' failing <- custom_algorithm(function(coloring, graph) stop("Not today"), "failing")
#' try(replicate_coloring(path_graph(8), list("graybox", failing), runs = 2))
#' rescued_runs()
#' @export
rescued_runs <- function() last_failed_call$runs
