# What the benchmarks share. Runs the one that the first argument names.

library(grayboxcolor)

arguments <- commandArgs(trailingOnly = TRUE)
bench_file <- function(name) file.path(Sys.getenv("BENCH_DIR"), name)

seconds_for <- function(code) {
  gc()
  start <- Sys.time()
  force(code)
  as.numeric(difftime(Sys.time(), start, units = "secs"))
}

# Calls the functions in turn, round after round, so that a slow spell of the machine hits them
# all. Returns the median of each.
side_by_side <- function(..., rounds = 7) {
  measures <- list(...)
  values <- sapply(seq_len(rounds), function(round) vapply(measures, function(f) f(round), 0))
  as.list(
    apply(
      matrix(values, length(measures), dimnames = list(names(measures))), 1, median, na.rm = TRUE
    )
  )
}

# Iterations per second on one thread.
speed <- function(...) {
  runs <- replicate_coloring(..., threads = 1, max_seconds = Inf)
  sum(runs$evaluations) / sum(runs$seconds)
}

report <- function(work, value, ..., at_least = -Inf, at_most = Inf) {
  target <- c(if (at_least > -Inf) paste(">=", at_least), if (at_most < Inf) paste("<=", at_most))
  status <- if (value >= at_least && value <= at_most) "met" else "MISSED"
  details <- unlist(list(...))
  cat(sprintf(
    "%-58s %9.3g  %-16s %s\n", work, value,
    paste(c(target, if (length(target) > 0) status), collapse = " "),
    paste(names(details), signif(as.numeric(details), 3), sep = " ", collapse = ", ")
  ))
}

# Calls `f` in a new R process, and returns its value and that process's peak memory. Linux only.
in_new_process <- function(f, ...) {
  callr::r(function(f, ...) {
    library(grayboxcolor)
    value <- f(...)
    peak <- grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)
    list(value = value, megabytes = as.numeric(gsub("[^0-9]", "", peak)) / 1024)
  }, list(f, ...))
}

# Calls `f` in a new R process that has attached the package from `libraries`.
call_with_libraries <- function(libraries, f, ...) {
  callr::r(function(f, ...) {
    library(grayboxcolor)
    f(...)
  }, list(f, ...), libpath = libraries)
}

call_in_current <- function(f, ...) call_with_libraries(.libPaths(), f, ...)

# The baseline is an earlier release, installed in the library BENCH_BASELINE_LIBRARY.
call_in_baseline <- function(f, ...) {
  baseline_library <- Sys.getenv("BENCH_BASELINE_LIBRARY")
  if (!dir.exists(file.path(baseline_library, "grayboxcolor"))) {
    stop("Set BENCH_BASELINE_LIBRARY to a library that holds an earlier release.", call. = FALSE)
  }
  call_with_libraries(c(baseline_library, .libPaths()), f, ...)
}

benchmarks <- setdiff(sub("[.]R$", "", list.files(bench_file(""), "[.]R$")), "common")
if (!isTRUE(arguments[1] %in% benchmarks)) {
  stop("Name a benchmark: ", toString(benchmarks), ".", call. = FALSE)
}
source(bench_file(paste0(arguments[1], ".R")))
