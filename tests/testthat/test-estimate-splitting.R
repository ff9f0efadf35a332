# The share of the mean that is owed to weights, and not to plain segments.
share_of_splitting <- function(splitting) {
  max(vapply(splitting$stages, mean_wait, 0)) / splitting$chain$mean
}

# Twice the interval's width is four standard errors. `error` is the relative one of `mean`.
expect_agrees <- function(splitting, mean, error = 0) {
  expect_identical(splitting$status, "precise")
  own_error <- log(splitting$chain$mean_upper / splitting$chain$mean) / 2
  expect_lt(abs(log(splitting$chain$mean / mean)), 4 * sqrt(own_error^2 + error^2))
  expect_gt(share_of_splitting(splitting), 0.1)
}

test_that("splitting gives the exact mean, and its intervals cover it", {
  graph <- path_graph(12)
  start <- rep_len(1:3, 12)
  exact <- exact_runtime(graph, "ea", "num_used_colors", start)$mean
  splittings <- lapply(
    1:40, by_splitting, graph = graph, algorithm = "ea", tolerance = 0.4, start = start
  )
  limit <- function(name) vapply(splittings, function(splitting) splitting$chain[[name]], 0)
  expect_gt(mean(vapply(splittings, share_of_splitting, 0)), 0.1)
  expect_mean(limit("mean"), exact, sd(limit("mean")), "the estimates")
  # With a coverage of 95%, more misses than these have a probability of 0.3%.
  expect_lte(sum(limit("mean_lower") > exact | limit("mean_upper") < exact), 6)
})

test_that("splitting agrees with the plain runs of another program", {
  cases <- expected_runtimes("large-runtimes.csv")
  is_long <- function(case) case$fitness == "num_used_colors" && case$mean > 1e5
  for (case in Filter(is_long, cases)) {
    graph <- withr::with_seed(1, shuffled(case$graph))
    splitting <- by_splitting(graph, case$algorithm, if (case$algorithm == "ea") 0.1 else 0.5)
    expect_agrees(splitting, case$mean, case$standard_error / case$mean)
  }
})

test_that("splitting agrees with plain runs on other graphs, targets and starts", {
  two_paths <- as_simple_graph(data.frame(from = c(1:6, 8:13), to = c(2:7, 9:14)))
  fan <- as_simple_graph(data.frame(from = c(1:11, 1:12), to = c(2:12, rep(13, 12))))
  for (case in list(
    list(graph = two_paths, target = 2),
    list(graph = fan, target = 3),
    list(graph = cycle_graph(21), target = 3),
    list(graph = complete_bipartite_graph(8, 11), target = 2, start = rep(1, 19)),
    list(graph = path_graph(13), target = 2, start = function(graph) sample(3, 13, TRUE))
  )) {
    runs <- do.call(replicate_coloring, c(
      list(case$graph, "ea", "num_used_colors", runs = 200, seed = 1), case[-1]
    ))
    splitting <- do.call(by_splitting, c(case, algorithm = "ea", tolerance = 0.2))
    expect_agrees(
      splitting, mean(runs$evaluations), sqrt(compute_relative_variance(runs$evaluations))
    )
  }
})

test_that("means far beyond any run agree with the limits for large graphs", {
  # Each limit is within about 5% at these sizes.
  expected <- evaluate_mean_formula("ea_used_path", 30)
  expect_agrees(by_splitting(path_graph(30), "ea", 0.4), expected, 0.03)
  expect_agrees(
    by_splitting(complete_bipartite_graph(30, 30), "ea", 0.25),
    evaluate_mean_formula("ea_used_bipartite", 60), 0.03
  )
  star <- withr::with_seed(1, shuffled(complete_bipartite_graph(1, 40)))
  expect_agrees(by_splitting(star, "ea", 0.3), evaluate_mean_formula("ea_used_star", 41), 0.03)
})

test_that("a class that only takes a new name makes no exit", {
  # Two joined stars. Every tree has as many colorings as a path, and so about the same mean.
  stars <- as_simple_graph(data.frame(from = c(1, rep(1:2, each = 13)), to = 2:28))
  expected <- evaluate_mean_formula("ea_used_path", 28)
  expect_agrees(by_splitting(stars, "ea", 0.4, most_iterations = 1e9), expected, 0.05)
})

test_that("a rare steady state is not overlooked because the first segments are short", {
  # Most runs remove the one vertex of the third color at once. A few take some 10^13 iterations.
  start <- replace(rep_len(1:2, 600), 300, 3)
  splitting <- by_splitting(path_graph(600), "graybox", 1, start = start, most_iterations = 1e5)
  expect_true(has_found_stage(splitting))
  expect_gt(mean(splitting$stages$start$segments$to == "target"), 0.9)
})

test_that("the distance on paths and cycles gives the mean of plain runs, for any rank_prob", {
  cases <- list(list(path_graph(72), 0.5), list(cycle_graph(48), 0.4), list(path_graph(41), 0.3))
  for (case in cases) {
    graph <- withr::with_seed(1, shuffled(case[[1]]))
    algorithm <- graybox_rls(case[[2]])
    times <- replicate_coloring(graph, algorithm, "num_used_colors", 300, seed = 1)$evaluations
    expect_agrees(
      by_splitting(graph, algorithm, 0.1), mean(times), sqrt(compute_relative_variance(times))
    )
  }
})

test_that("over many levels, the weights of the copies add up to the exact rate", {
  skip_on_cran()
  # Only here do enough copies fall back for a wrong weight of the survivors to show.
  start <- c(3, rep(1:2, 30))
  chain <- by_splitting(complete_bipartite_graph(1, 60), "ea", 0.08, start = start)$chain
  expect_lt(abs(log(chain$mean / class_size_mean(1, c(30, 30)))), 1.5 * log(1.08))
})
