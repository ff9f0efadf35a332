# The CPU time of summarize_traces() and compare_runs() beside the baseline release, on the same
# tables. It also checks that both releases give the same figures.

traced_runs <- replicate_coloring(path_graph(256), runs = 100, keep = "trace", seed = 1)
budgets <- round(seq(0, max(traced_runs$evaluations), length.out = 1000))
algorithms <- lapply(1:30 / 31, function(p) graybox_rls(swap_prob = p))
sweep_runs <- replicate_coloring(lapply(c(8, 16, 32, 64), path_graph), algorithms,
  runs = 19, seed = 1
)

# The first call of each function loads its code, and is not timed.
time_analyses <- function(traced_runs, budgets, sweep_runs) {
  summarize_traces(traced_runs, budgets = 1)
  compare_runs(sweep_runs[1:38, ])
  time_call <- function(code) list(seconds = system.time(code)[["user.self"]], result = code)
  list(
    time_call(summarize_traces(traced_runs, budgets = budgets)), time_call(compare_runs(sweep_runs))
  )
}

baseline <- call_in_baseline(time_analyses, traced_runs, budgets, sweep_runs)
current <- call_in_current(time_analyses, traced_runs, budgets, sweep_runs)
workloads <- c(
  "summarize_traces(), 100 runs at 1,000 budgets",
  "compare_runs(), 30 algorithms on 4 graphs with 19 runs"
)
get_figures <- function(timed) Filter(is.numeric, as.list(timed$result))
for (index in seq_along(workloads)) {
  stopifnot(all.equal(get_figures(current[[index]]), get_figures(baseline[[index]])))
  seconds <- c(baseline = baseline[[index]]$seconds, current = current[[index]]$seconds)
  report(workloads[index], seconds[[1]] / seconds[[2]], seconds, at_least = c(20, 10)[index])
}
