# The cost of a call apart from its runs, beside the previous release: one tiny run, and many tiny
# graphs with a checkpoint.

# Seconds for each workload.
measure_overhead <- function(round) {
  time <- function(code) system.time(code)[["elapsed"]]
  graph <- path_graph(8)
  run_coloring(graph, seed = 1)
  graphs <- lapply(1:5000, function(i) random_graph(8, 0.4, seed = 5000 * round + i))
  names(graphs) <- seq_along(graphs)
  path <- tempfile()
  run_study <- function() {
    suppressMessages(
      replicate_coloring(graphs, runs = 1, max_evaluations = 100, seed = 1, checkpoint = path)
    )
  }
  c(
    tiny_run = time(for (seed in 1:1000) run_coloring(graph, seed = seed)) / 1000,
    first_call = time(run_study()), resumed_call = time(run_study())
  )
}

rounds <- lapply(1:3, function(round) {
  cbind(
    baseline = call_in_baseline(measure_overhead, round),
    current = call_in_current(measure_overhead, round)
  )
})
seconds <- apply(simplify2array(rounds), 1:2, median)
report_speedup <- function(work, name, at_least) {
  speedup <- seconds[name, "baseline"] / seconds[name, "current"]
  report(work, speedup, seconds = seconds[name, ], at_least = at_least)
}
report_speedup("speedup of one tiny run_coloring()", "tiny_run", 4)
report_speedup("speedup of 5,000 tiny graphs with a checkpoint", "first_call", 3)
report_speedup("speedup of resuming them", "resumed_call", 3)
