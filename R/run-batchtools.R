# The jobs of future.batchtools, which keeps each in a directory of its own. Its functions would ask
# the scheduler before they hand out a result, and newer versions need Slurm's accounting for that.

get_registry <- function(future) if (inherits(future, "BatchtoolsFuture")) future$config$reg

# In seconds: how late a network file system may show a file, as the plan says.
get_file_latency <- function(entry) {
  max(0, get_registry(entry$future)$cluster.functions$fs.latency, na.rm = TRUE)
}

# batchtools lists the queue for $USER, which is unset in many containers, and stale after `su`.
# Returns the variable as it was.
set_user_variable <- function() {
  before <- Sys.getenv("USER", unset = NA, names = TRUE)
  user <- Sys.info()[["effective_user"]]
  if (user != "unknown") Sys.setenv(USER = user)
  before
}

# Listing a directory also refreshes what a network file system has cached about it.
list_job_files <- function(entry, directories) {
  list.files(file.path(get_registry(entry$future)$file.dir, directories), full.names = TRUE)
}

# NULL for a file that is still being written.
read_job_files <- function(entry, directory) {
  read <- function(path) tryCatch(readRDS(path), error = \(e) NULL, warning = \(w) NULL)
  lapply(list_job_files(entry, directory), read)
}

# A job writes its result and then an update on how it ended, which batchtools may have taken over.
read_job_updates <- function(entry) {
  c(list(get_registry(entry$future)$status), read_job_files(entry, "updates"))
}

# A job gets a few seconds from its first file to its last.
is_being_written <- function(entry) {
  if (length(list_job_files(entry, c("results", "updates"))) == 0) {
    return(FALSE)
  }
  entry$written_since <- entry$written_since %||% now()
  now() - entry$written_since < 5
}

# Takes the job's result or its error from its files, and tells whether there was one.
collect_job <- function(entry) {
  field <- function(name) stats::na.omit(unlist(lapply(read_job_updates(entry), `[[`, name)))
  if (length(field("error")) > 0) {
    return(fail_job(entry, field("error")[1]))
  }
  if (length(field("done")) == 0 && is_being_written(entry)) {
    return(FALSE)
  }
  result <- entry$future$result %||% Find(Negate(is.null), read_job_files(entry, "results"))
  if (!inherits(result, "FutureResult")) {
    return(FALSE)
  }
  is_kept <- identical(entry$future$delete, "never") || isFALSE(getOption("future.delete"))
  if (!is_kept) unlink(get_registry(entry$future)$file.dir, recursive = TRUE)
  release_future(entry$future, result)
  TRUE
}

fail_job <- function(entry, lines) {
  directory <- get_registry(entry$future)$file.dir
  text <- c("A job failed:", lines, paste("Its files are in", directory))
  entry$failed <- list(failure = simpleError(paste(text, collapse = "\n")))
  release_future(entry$future)
  TRUE
}

is_in_queue <- function(future) {
  registry <- get_registry(future)
  listings <- unlist(registry$cluster.functions[c("listJobsQueued", "listJobsRunning")])
  any(registry$status$batch.id %in% unlist(lapply(listings, function(list) list(registry))))
}

# Cancels the future's job, and tells whether it is one of a scheduler. batchtools::killJobs() would
# first list the queue, which may be the very thing that fails.
cancel_scheduled <- function(future) {
  registry <- get_registry(future)
  kill <- registry$cluster.functions$killJob
  for (id in if (!is.null(kill)) stats::na.omit(registry$status$batch.id)) {
    if (is.null(tryCatch(kill(registry, id), error = function(error) NULL))) {
      inform("Job ", id, " could not be canceled. If it is still queued, cancel it yourself.")
    }
  }
  if (!is.null(registry)) release_future(future)
  !is.null(kill)
}

# A future without a result would hold on to its worker, and block the next launch. One with a
# registry would ask the scheduler when it is garbage-collected.
release_future <- function(future, result = future::FutureResult()) {
  future$result <- result
  future$state <- "finished"
  unregister <- get0("unregisterFuture", asNamespace("future.batchtools"), inherits = FALSE)
  # Its methods are not registered, and are found only from its own namespace.
  if (!is.null(unregister)) do.call(unregister, list(future), envir = environment(unregister))
  future$config$reg <- NULL
}
