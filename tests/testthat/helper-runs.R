# Calls and inputs that several test files of the runs use.

# An algorithm and an engine, for each loop of the core.
run_engines <- list(c("graybox", "auto"), c("rls", "auto"), c("ea", "stepwise"), c("ea", "skip"))

two_paths <- function() lapply(c(8, 12), path_graph)

experiment <- function(checkpoint = NULL, graphs = two_paths(), runs = 4, seed = 1,
                       algorithm = c("graybox", "ea"), keep = c("coloring", "trace", "history"),
                       ...) {
  muffle_checkpoint_message(replicate_coloring(
    graphs, algorithm, runs = runs, seed = seed, keep = keep, checkpoint = checkpoint, ...
  ))
}

reported_counts <- new.env()

muffle_checkpoint_message <- function(code) {
  withCallingHandlers(code, grayboxcolor_checkpoint = function(message) {
    reported_counts$reused <- message$reused
    invokeRestart("muffleMessage")
  })
}

# The number of stored runs that the last call in `code` reports to have reused.
count_reused <- function(code) {
  reported_counts$reused <- NULL
  muffle_checkpoint_message(code)
  reported_counts$reused
}

count_records <- function(path) {
  if (is_checkpoint(path)) length(read_checkpoint(path)$records$id) else 0L
}

own_operator <- function(f) custom_algorithm(f, "mine")

few_runs <- function(algorithm = "ea", ...) {
  muffle_checkpoint_message(
    replicate_coloring(path_graph(6), algorithm, runs = 3, max_evaluations = 20, seed = 1, ...)
  )
}

# Gives one of the package's constants or functions another value.
local_binding <- function(name, value, envir = parent.frame()) {
  before <- get(name, asNamespace("grayboxcolor"))
  set <- function(value) {
    namespace <- asNamespace("grayboxcolor")
    unlockBinding(name, namespace)
    assign(name, value, namespace)
    lockBinding(name, namespace)
  }
  set(value)
  withr::defer(set(before), envir = envir)
}

# Unlike expect_true(all(x)), this fails for NA and for too few values.
expect_each <- function(holds, count) {
  failure <- paste(deparse1(substitute(holds)), "is not", count, "times TRUE, but", toString(holds))
  expect(identical(as.vector(holds), rep(TRUE, count)), failure)
}

# Runs of two algorithms with these run times, censored at these limits.
sides <- function(first, second, limits = c(Inf, Inf), ...) {
  times <- c(first, second)
  side <- rep(1:2, c(length(first), length(second)))
  data.frame(
    algorithm = c("a", "b")[side], evaluations = pmin(times, limits[side]),
    success = times <= limits[side] & times < Inf, ...
  )
}
