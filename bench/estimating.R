# How precise estimate_runtime() gets in a given time on two threads. Give "coverage" for how often
# its intervals cover the truth, or "long" for gray-box RLS on long paths, which takes 20 minutes.

core <- asNamespace("grayboxcolor")

estimate <- function(graph, algorithm, ...) {
  estimate_runtime(graph, algorithm, "num_used_colors", ..., threads = 2)
}

time_to_precision <- function(work, graph, algorithm, factor, seconds, limit = NULL) {
  timed <- in_new_process(
    estimate, graph, algorithm, tolerance = factor - 1, max_seconds = seconds, seed = 1
  )
  row <- timed$value
  reached <- if (is.finite(row$mean_upper)) row$mean_upper / row$mean else Inf
  report(
    paste0(work, ": factor within ", seconds, " s"), reached,
    row[c("seconds", "mean", "mean_lower", "mean_upper")], limit = limit, at_most = factor
  )
  report("  megabytes", timed$megabytes, at_most = 1024)
}

# estimate_runtime() would make plain runs wherever the truth is known, so this calls for splitting.
coverage <- function(work, graph, algorithm, truth, start = NULL, tolerance = 0.25, seeds = 100) {
  setting <- core$with_start(core$new_setting(
    graph, core$as_algorithm(algorithm), core$as_fitness("num_used_colors"), target = 2
  ), start)
  limits <- vapply(seq_len(seeds), function(seed) {
    effort <- core$new_effort(tolerance, Inf, seed, threads = 2)
    chain <- core$extend_splitting(core$new_splitting(), setting, effort)$chain
    c(chain$mean_lower, chain$mean, chain$mean_upper) / truth
  }, numeric(3))
  report(
    paste0(work, ": share that covers"), mean(limits[1, ] <= 1 & limits[3, ] >= 1),
    mean_over_truth = mean(limits[2, ]), at_least = 0.9
  )
}

coverage_of_exact <- function(work, graph, start) {
  coverage(work, graph, "ea", exact_runtime(graph, "ea", "num_used_colors", start)$mean, start)
}

coverage_of_runs <- function(work, graph, algorithm, runs, ...) {
  plain <- replicate_coloring(graph, algorithm, "num_used_colors", runs, seed = 1)
  coverage(work, graph, algorithm, mean(plain$evaluations), ...)
}

# No truth is known here, so the seeds are held against their pooled rate of exits.
agreement_of_seeds <- function(n, seeds, seconds) {
  rows <- do.call(rbind, lapply(seeds, function(seed) {
    row <- estimate(path_graph(n), "graybox", tolerance = 1, max_seconds = seconds, seed = seed)
    report(paste("  seed", seed), row$mean, row[c("mean_lower", "mean_upper", "seconds")])
    row
  }))
  pooled <- 1 / stats::weighted.mean(1 / rows$mean, rows$iterations)
  report(
    sprintf("Gray-box, path of %d: seeds that cover the pooled mean", n),
    sum(rows$mean_lower <= pooled & pooled <= rows$mean_upper),
    pooled = pooled, most_seconds = max(rows$seconds), at_least = 0.8 * length(seeds)
  )
  report("  median factor", stats::median(rows$mean_upper / rows$mean), at_most = 2)
}

limit <- list(
  path = function(n) core$evaluate_mean_formula("ea_used_path", n),
  equal_sides = function(n) core$evaluate_mean_formula("ea_used_bipartite", n)
)
if (identical(arguments[2], "coverage")) {
  coverage_of_exact("EA, path of 13", path_graph(13), rep_len(1:3, 13))
  coverage_of_exact("EA, K(1, 12)", complete_bipartite_graph(1, 12), c(3, rep(1:2, 6)))
  coverage_of_runs("EA, K(12, 12)", complete_bipartite_graph(12, 12), "ea", 5000)
  coverage("EA, path of 26", path_graph(26), "ea", limit$path(26), tolerance = 1)
  coverage_of_runs("Gray-box, path of 112", path_graph(112), "graybox", 600, tolerance = 1)
} else if (identical(arguments[2], "long")) {
  agreement_of_seeds(768, 1:10, 120)
  time_to_precision("Gray-box, path of 1024", path_graph(1024), "graybox", 1.25, 600)
  time_to_precision("Gray-box, path of 2048", path_graph(2048), "graybox", 2, 600)
} else {
  time_to_precision(
    "EA, K(100, 100)", complete_bipartite_graph(100, 100), "ea", 1.25, 60, limit$equal_sides(200)
  )
  time_to_precision("EA, path of 64", path_graph(64), "ea", 1.5, 60, limit$path(64))
  time_to_precision("EA, path of 80", path_graph(80), "ea", 2, 600, limit$path(80))
  time_to_precision("Gray-box, path of 512", path_graph(512), "graybox", 1.25, 60)
}
