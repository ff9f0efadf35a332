# The stepwise engine against baseline.cpp, on large graphs, and on two threads.

Rcpp::sourceCpp(bench_file("baseline.cpp"))

baseline_speed <- function(n, gray_box, most, seed) {
  seconds <- seconds_for(iterations <- baseline_run(n, gray_box, most, seed))
  iterations / seconds
}

# A baseline that ran another algorithm would make the ratios meaningless.
for (algorithm in c("ea", "graybox")) {
  exact <- exact_runtime(path_graph(7), algorithm)
  times <- vapply(1:4000, function(seed) baseline_run(7, algorithm == "graybox", 1e8, seed), 0)
  stopifnot(abs(mean(times) - exact$mean) < 4.5 * exact$sd / sqrt(4000))
}

ea <- side_by_side(
  ours = function(seed) {
    speed(path_graph(100), "ea", runs = 4, max_evaluations = 1e7, engine = "stepwise", seed = seed)
  },
  baseline = function(seed) baseline_speed(100, FALSE, 5e5, seed)
)
report("EA, path of 100: times the baseline", ea$ours / ea$baseline, at_least = 100, ea)

gray <- side_by_side(
  ours = function(seed) speed(path_graph(1000), runs = 15, seed = seed),
  baseline = function(seed) baseline_speed(1000, TRUE, 2e5, seed)
)
report(
  "Gray-box, path of 1000: times the baseline", gray$ours / gray$baseline, at_least = 500, gray
)

sizes <- side_by_side(
  small = function(seed) speed(complete_bipartite_graph(5e4, 5e4), runs = 5, seed = seed),
  large = function(seed) speed(complete_bipartite_graph(5e5, 5e5), runs = 1, seed = seed),
  rounds = 5
)
report(
  "Gray-box, K(5e5, 5e5): iteration time over K(5e4, 5e4)", sizes$small / sizes$large, at_most = 3,
  sizes
)
large <- in_new_process(
  function() run_coloring(complete_bipartite_graph(5e5, 5e5), max_seconds = Inf)$seconds
)
report(
  "Gray-box, K(5e5, 5e5): MB of the whole R process", large$megabytes, at_most = 200,
  seconds = large$value
)

overhead <- side_by_side(share = function(seed) {
  seconds <- seconds_for(
    runs <- replicate_coloring(path_graph(8), runs = 1e5, threads = 1, seed = seed)
  )
  seconds / sum(runs$seconds) - 1
})
report("100,000 runs on a path of 8: all else over the runs' time", overhead$share, at_most = 1)

on_threads <- function(threads) {
  function(seed) {
    seconds_for(replicate_coloring(path_graph(300), runs = 400, threads = threads, seed = seed))
  }
}
threads <- side_by_side(one = on_threads(1), two = on_threads(2))
report("Two threads: times one thread", threads$one / threads$two, at_least = 1.8, threads)
