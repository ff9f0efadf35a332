#' Checkpoints, and which runs are the same
#'
#' A *checkpoint* is a file in which [replicate_coloring()] and [replicate_paper()] store each run
#' when it finishes. A call with one returns the rows of the same call without one. It reuses each
#' stored run that fits, computes the others, and reports both counts in a message.
#'
#' @section Which runs are the same:
#' A *setting* is a graph with its weights and vertex names, an algorithm and a fitness function
#' with their code and parameters, a start and a target. The column `setting_id` is a hash of all of
#' these, and not of labels, limits or the engine. It is the same on every machine. The code of your
#' own R function includes the functions and values that it names, except for counters and logs.
#'
#' A run is a `setting_id` and a `seed`. Summaries, comparisons, fits, plots and
#' [write_iohprofiler()] count each run once, and stop if rows with the same labels have several
#' ids; see [summarize_runs()].
#'
#' @section What is reused:
#' A stored run fits if it has the same `setting_id`, seed and engine, holds all that the call is to
#' `keep`, and would have ended in the same way under the call's limits.
#'
#' | change in the call | what is computed |
#' |---|---|
#' | More runs, graphs, algorithms or fitness functions | The new runs |
#' | A higher limit | The runs that the old limit had stopped |
#' | A lower limit | The runs that the new limit stops |
#' | Changed code or parameters | The runs of those settings |
#' | Another `seed`, or more to `keep` | All runs |
#'
#' After an update of this package, a seed may give another run. So the stored runs of an earlier
#' version are reused only under the limits that they had. They have the same distribution.
#'
#' The file only grows, so the earlier call still finds its runs. With `seed = NULL`, the file's
#' first seed is used. Several processes may share a file on a local disk. A crash or a full disk
#' costs only the runs that had not been written, and an interrupted run is never stored.
#'
#' @section Changes that the hash cannot see:
#' Your R function may depend on an environment, an option, a file, or a helper that it calls by a
#' string. So a call with a checkpoint first makes a *probe* of each setting that has such a
#' function: 200 iterations with fixed seeds, on this machine. It reuses a run only if your
#' functions return the same values in the probe as they did then. A counter or a log of yours sees
#' these calls too.
#'
#' Take a new file after a change that neither can see:
#'
#' * A small or late change in such hidden state, which does not show within 200 iterations.
#' * Any change in hidden state together with an update of this package. Stored runs of another
#'   version are found by the hash alone.
#' * A change in a file that compiled code reads while it runs.
#'
#' @examples
#' file <- tempfile()
#' graph <- path_graph(16)
#' first <- replicate_coloring(graph, max_evaluations = 200, checkpoint = file)
#'
#' # Reuses the runs that have reached the target
#' more <- replicate_coloring(graph, c("graybox", "rls"), max_evaluations = 5000, checkpoint = file)
#' unlink(file)
#' @name checkpoints
NULL

# A checkpoint is a cache of runs, in a text file that only grows; see docs/formats.md. This file
# reads it and appends to it, and run-checkpoint-records.R converts between lines and runs.

checkpoint_magic <- "grayboxcolor checkpoint "
checkpoint_format <- 4L

# Returns the file's `path`, its `records` and its first `seed`, with the `seed_keys` and the
# `probes` of the settings. A file without a seed gets `first_seed`. `seed` is the call's, or NULL.
open_checkpoint <- function(path, settings, seed, first_seed) {
  if (dir.exists(path)) abort_checkpoint(path, "is a directory. Give the path of a file.")
  # A new file lacks the whole first line, and a full disk may have left a part of it.
  first_line <- charToRaw(paste0(checkpoint_magic, checkpoint_format, "\n"))
  prefix <- read_prefix(path, length(first_line))
  if (identical(prefix, first_line[seq_along(prefix)]) && length(prefix) < length(first_line)) {
    append_text(path, rawToChar(first_line[seq_along(first_line) > length(prefix)]))
  }
  checkpoint <- read_checkpoint(path, settings, seed)
  if (is.na(checkpoint$seed)) {
    # If two processes get here at once, both take the seed that is written first.
    append_lines(path, paste0("seed\t", digits(first_seed)))
    checkpoint$seed <- read_checkpoint(path)$seed
  }
  c(checkpoint, list(probes = probe_settings(settings)))
}

read_checkpoint <- function(path, settings = list(), seed = NULL) {
  if (!is_checkpoint(path)) {
    abort_checkpoint(path, "holds something other than a checkpoint. Choose another path.")
  }
  lines <- readLines(path, warn = FALSE, skipNul = TRUE)
  format <- match(lines[1], paste0(checkpoint_magic, seq_len(checkpoint_format)))
  if (is.na(format)) {
    abort_checkpoint(path, "has a newer format than this version reads. Update grayboxcolor.")
  }
  rows <- parse_lines(lines)
  checkpoint <- list(
    path = path, format = format, seed = as.numeric(transpose_rows(rows, c("tag", "seed"))$seed[1]),
    records = transpose_rows(rows, record_fields), seed_keys = compute_seed_keys(settings)
  )
  migrate_checkpoint(checkpoint, lines, settings, seed)
}

read_prefix <- function(path, size) {
  if (!isTRUE(file.size(path) > 0)) {
    return(raw())
  }
  if (file.access(path, 4) != 0) abort_checkpoint(path, "cannot be read. Check its permissions.")
  readBin(path, "raw", size)
}

is_checkpoint <- function(path) {
  !dir.exists(path) &&
    identical(read_prefix(path, nchar(checkpoint_magic)), charToRaw(checkpoint_magic))
}

# The leading newline ends whatever a torn write has left.
append_lines <- function(path, lines) {
  if (!is_checkpoint(path)) abort_unwritable(path, "it was removed or replaced during this call")
  append_text(path, paste0(c("", add_checksums(lines)), "\n", collapse = ""))
}

append_text <- function(path, text) {
  reason <- cpp_append_text(enc2native(path), text)
  if (nzchar(reason)) abort_unwritable(path, reason)
}

abort_checkpoint <- function(path, ...) {
  abort("`checkpoint` ", quoted(path), " ", ..., " It was left as it is.")
}

abort_unwritable <- function(path, reason) {
  abort(
    "`checkpoint` ", quoted(path), " cannot be written: ", reason, ". ",
    "Free some space, or choose a path in a directory that you can write to."
  )
}
