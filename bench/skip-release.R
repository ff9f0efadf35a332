# The workloads of `bench/run skip` and `stepwise`, beside release 0.4.0 as the baseline.

# Returns the seconds and the iterations of each workload, on one thread.
time_workloads <- function(seed) {
  time_runs <- function(graph, algorithm, fitness, runs, ...) {
    rows <- replicate_coloring(
      graph, algorithm, fitness, runs = runs, threads = 1, max_seconds = Inf, seed = seed, ...
    )
    c(seconds = sum(rows$seconds), iterations = sum(rows$evaluations))
  }
  time_ranked <- function(graph, runs, ...) time_runs(graph, "ea", "ranked_colors", runs, ...)
  time_used <- function(graph, runs, ...) time_runs(graph, "ea", "num_used_colors", runs, ...)
  set.seed(1)
  vertices <- sample(256)
  cycle <- as_simple_graph(data.frame(from = vertices, to = c(vertices[-1], vertices[1])), n = 256)
  random <- random_graph(200, 0.1, seed = 1)
  rbind(
    "path of 256" = time_ranked(path_graph(256), 50),
    "path of 1024" = time_ranked(path_graph(1024), 14),
    "shuffled cycle of 256" = time_ranked(cycle, 40),
    "RankedColors, K(4096, 4096)" = time_ranked(complete_bipartite_graph(4096, 4096), 2),
    "NumUsedColors, K(20, 20)" = time_used(complete_bipartite_graph(20, 20), 1,
                                           max_evaluations = 5e7),
    "NumUsedColors, path of 20" = time_used(path_graph(20), 4, max_evaluations = 1e7),
    "RankedColors, G(200, 0.1)" = time_ranked(random, 12, max_evaluations = 3e7),
    "NumUsedColors, G(200, 0.1)" = time_used(random, 2, max_evaluations = 3e7),
    "stepwise EA, path of 100" = time_ranked(path_graph(100), 1, max_evaluations = 1e7,
                                             engine = "stepwise"),
    "gray-box, path of 1000" = time_runs(path_graph(1000), "graybox", "ranked_colors", 4),
    "gray-box, K(5e4, 5e4)" = time_runs(complete_bipartite_graph(5e4, 5e4), "graybox",
                                        "ranked_colors", 2)
  )
}

totals <- list(baseline = 0, current = 0)
for (seed in 1:4) {
  totals$baseline <- totals$baseline + call_in_baseline(time_workloads, seed)
  totals$current <- totals$current + call_in_current(time_workloads, seed)
}

# Whole runs vary much in length, so each ratio of the first three is good to about 15%.
workloads <- rownames(totals$current)
for (work in workloads[1:3]) {
  seconds <- lapply(totals, function(total) total[work, "seconds"])
  report(
    paste0("EA, RankedColors, ", work, ": times as fast"), seconds$baseline / seconds$current,
    seconds, at_least = 3
  )
}
for (work in workloads[-(1:3)]) {
  seconds <- lapply(totals, function(total) total[work, "seconds"] / total[work, "iterations"])
  report(
    paste0(work, ": time an iteration"), seconds$current / seconds$baseline, seconds,
    at_most = 1.05
  )
}
