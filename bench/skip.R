# The skip engine against the stepwise one, in iterations simulated per second.

compare <- function(work, graph, fitness, runs, at_least = -Inf, budget = Inf) {
  with_engine <- function(engine, runs, budget) {
    function(seed) {
      speed(graph, "ea", fitness, runs, max_evaluations = budget, engine = engine, seed = seed)
    }
  }
  speeds <- side_by_side(
    stepwise = with_engine("stepwise", 1, 1e7), skip = with_engine("skip", runs, budget),
    auto = with_engine("auto", runs, budget), rounds = 21
  )
  report(
    paste0(work, ": skip over stepwise"), speeds$skip / speeds$stepwise, speeds, at_least = at_least
  )
  report(
    "  auto over the better engine", speeds$auto / max(speeds$skip, speeds$stepwise), at_least = 0.8
  )
}

compare("RankedColors, path of 256", path_graph(256), "ranked_colors", 30, at_least = 1e6)
compare("RankedColors, path of 1024", path_graph(1024), "ranked_colors", 3)
compare(
  "RankedColors, K(4096, 4096)", complete_bipartite_graph(4096, 4096), "ranked_colors", 4,
  at_least = 200
)
compare(
  "NumUsedColors, K(20, 20)", complete_bipartite_graph(20, 20), "num_used_colors", 3, at_least = 3
)
compare("NumUsedColors, path of 20", path_graph(20), "num_used_colors", 10, at_least = 3)
for (fitness in c("ranked_colors", "num_used_colors")) {
  compare(
    paste0(fitness, ", G(200, 0.1)"), random_graph(200, 0.1, seed = 1), fitness, 3, budget = 3e7
  )
}

run_seconds <- function(n, runs) {
  function(seed) {
    mean(replicate_coloring(path_graph(n), "ea", runs = runs, threads = 1, seed = seed)$seconds)
  }
}
seconds <- side_by_side(n256 = run_seconds(256, 60), n1024 = run_seconds(1024, 15))
report(
  "RankedColors: seconds a run, path of 1024 over 256", seconds$n1024 / seconds$n256, seconds,
  at_most = 30
)
