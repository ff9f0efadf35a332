# exact_runtime() beside the previous release, on larger trees and with a user's operator, and what
# the search for traps costs the runs of a compiled operator.

gray_box_path <- system.file("operators", "gray_box.cpp", package = "grayboxcolor")

# The seconds for gray-box RLS on a tree in which vertex i + 1 has the parent `parents[i]`.
time_tree <- function(parents, algorithm = "graybox", fitness = NULL, repeats = 1) {
  graph <- as_simple_graph(data.frame(from = parents, to = seq_along(parents) + 1))
  solve_tree <- function() system.time(exact_runtime(graph, algorithm, fitness))[["elapsed"]]
  median(replicate(repeats, solve_tree()))
}

make_path <- function(n) seq_len(n - 1)
make_binary_tree <- function(n) 2:n %/% 2

# The baseline takes half a minute for it.
baseline <- call_in_baseline(time_tree, make_path(10))
current <- time_tree(make_path(10), repeats = 5)
report(
  "Path of 10: times as fast as the baseline", baseline / current,
  baseline = baseline, current = current, at_least = 30
)

gray_box <- compiled_algorithm(gray_box_path, "gray_box.cpp")
trees <- list(Path = make_path, "Binary tree" = make_binary_tree)
for (name in names(trees)) {
  small <- time_tree(trees[[name]](10), repeats = 5)
  large <- in_new_process(time_tree, trees[[name]](12))
  report(
    paste(name, "of 12: times the cost of 10"), large$value / small,
    small = small, large = large$value, at_most = 60
  )
  report(paste(name, "of 12: megabytes"), large$megabytes, at_most = 1000)
  compiled <- time_tree(trees[[name]](10), gray_box)
  report(
    paste(name, "of 10: gray_box.cpp over the built-in operator"), compiled / small,
    compiled = compiled, at_most = 10
  )
}

# Both releases run this code, and only the current one searches it for traps.
code <- sub("x.sample_bernoulli(0.5)", "x.integer(2) == 1", readLines(gray_box_path), fixed = TRUE)

time_iterations <- function(code, sizes) {
  algorithm <- compiled_algorithm(code, "gray-box")
  vapply(sizes, function(n) {
    min(vapply(1:5, function(seed) {
      runs <- replicate_coloring(path_graph(n), algorithm,
        runs = 1.5e6 %/% n^2, seed = seed, threads = 1
      )
      sum(runs$seconds) / sum(runs$evaluations)
    }, 0))
  }, 0)
}

sizes <- c(16, 128, 512)
ratios <- call_in_current(time_iterations, code, sizes) /
  call_in_baseline(time_iterations, code, sizes)
for (i in seq_along(sizes)) {
  work <- sprintf("Compiled runs, path of %d: time over the baseline", sizes[i])
  report(work, ratios[i], at_most = 1.05)
}
