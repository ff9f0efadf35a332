# Writing bytes to a file, for graphs, checkpoints and exported results.

# Returns what went wrong, or NULL. R reports a full disk only by a warning, at best.
write_bytes <- function(bytes, path, mode, open = file) {
  problems <- character()
  note <- function(condition) problems <<- c(problems, conditionMessage(condition))
  withCallingHandlers(
    tryCatch(
      {
        connection <- open(path, mode)
        tryCatch(write_chunks(bytes, connection), finally = close(connection))
      },
      error = note
    ),
    warning = function(warning) {
      note(warning)
      invokeRestart("muffleWarning")
    }
  )
  if (length(problems) > 0) paste(gsub("\\s+", " ", problems), collapse = "; ")
}

# writeBin() takes less than 2^31 bytes at a time.
write_chunks <- function(bytes, connection, size = 2^30) {
  if (length(bytes) <= size) {
    return(writeBin(bytes, connection))
  }
  for (first in seq(1, length(bytes), by = size)) {
    writeBin(bytes[first:min(first + size - 1, length(bytes))], connection)
  }
}

# Compresses by the extension. An existing file is replaced atomically, and keeps its permissions.
write_file <- function(bytes, path) {
  open <- switch(tolower(tools::file_ext(path)), gz = gzfile, bz2 = bzfile, xz = xzfile, file)
  is_replacement <- isTRUE(file.size(path) > 0) && !dir.exists(path)
  output <- if (is_replacement) tempfile("draft", dirname(normalizePath(path))) else path
  is_new <- !file.exists(output)
  # The mode is set before any content is written.
  if (is_replacement && file.create(output, showWarnings = FALSE)) {
    Sys.chmod(output, file.mode(path), use_umask = FALSE)
  }
  problem <- write_bytes(bytes, output, "wb", open)
  if (is_replacement && is.null(problem) && !file.rename(output, normalizePath(path))) {
    problem <- "it is protected"
  }
  if (!is.null(problem)) {
    if (is_new) unlink(output)
    abort("Cannot write ", quoted(path), ": ", problem, ". Check the directory and its free space.")
  }
}
