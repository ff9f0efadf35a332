test_that("the chains match those computed apart from the package", {
  for (case in expected_runtimes("exact-runtimes.csv")) {
    exact <- exact_runtime(case$graph, case$algorithm, case$fitness, case[["start"]], case$target)
    expect_equal(exact$mean, case$mean, tolerance = 1e-8, label = case$label)
    expect_equal(exact$sd, case$sd, tolerance = 1e-8, label = case$label)
  }
})

test_that("a geometric run time comes out in closed form", {
  # Two vertices without an edge need one color: either takes the other's, and the other stays.
  success <- 2 * (1 / 4) * (3 / 4)
  expect_equal(exact_runtime(random_graph(2, 0), "ea"), data.frame(
    mean = 1 / success, sd = sqrt(1 - success) / success, states = 2L, p_success = 1,
    conditional_mean = 1 / success, worst_case_mean = 1 / success
  ))
  expect_equal(exact_runtime(path_graph(1), "rls"), data.frame(
    mean = 0, sd = 0, states = 1L, p_success = 1, conditional_mean = 0, worst_case_mean = 0
  ))
  expect_equal(exact_runtime(path_graph(40), "ea", target = 40)$mean, 0)
})

test_that("other parameters and starts agree with the simulation", {
  set.seed(1)
  algorithms <- list(graybox_rls(0.3, 0.8), one_plus_one_ea(2.5), one_plus_one_ea(0.2), "rls")
  for (algorithm in algorithms) {
    start <- if (identical(algorithm, "rls")) c(2, 2, 1, 1, 2, 2) else c(1, 1, 4, 5, 6, 6)
    exact <- exact_runtime(path_graph(6), algorithm, start = start)
    runs <- replicate_coloring(path_graph(6), algorithm, runs = 20000, start = start)
    expect_mean(runs$evaluations, exact$mean, exact$sd, runs$algorithm[1])
  }
})

test_that("a target that may never be reached gives Inf", {
  expect_identical(exact_runtime(cycle_graph(5), "ea", target = 2)$mean, Inf)
  expect_identical(exact_runtime(path_graph(4), start = rep(1, 4))$mean, Inf)
  # Some starts succeed here, and others end in a local optimum.
  expect_identical(exact_runtime(binary_tree_graph(11), "rls")$mean, Inf)
  expect_identical(exact_runtime(path_graph(6), "rls", "ranked_colors")$mean, Inf)
})

test_that("a variance beyond the range of doubles still gives its sd", {
  # For a tiny rate, the run time is in inverse proportion to it.
  scale_moments <- function(rate) {
    rate * unlist(exact_runtime(path_graph(4), one_plus_one_ea(rate))[c("mean", "sd")])
  }
  expect_equal(scale_moments(1e-160), scale_moments(1e-20), tolerance = 1e-10)
  expect_error(scale_moments(1e-300), "beyond the limit")
})

test_that("the probability of success and the conditional mean are those computed independently", {
  expect_equal(
    exact_runtime(path_graph(7))[c("states", "p_success", "conditional_mean")],
    data.frame(states = 203L, p_success = 1, conditional_mean = 29.42929092),
    tolerance = 1e-9
  )
  expect_equal(exact_runtime(make_double_star()), tolerance = 1e-9, data.frame(
    mean = Inf, sd = Inf, states = 52L, p_success = 0.6315430832,
    conditional_mean = 16.5680370575, worst_case_mean = Inf
  ))
  hopeless <- exact_runtime(cycle_graph(5), "ea", target = 2)
  expect_identical(c(hopeless$p_success, hopeless$conditional_mean), c(0, NA))
})

test_that("the worst case is the largest mean among all starts that can be reached", {
  graph <- path_graph(5)
  colorings <- asplit(as.matrix(expand.grid(lapply(1:5, seq_len))), 1)
  partitions <- unique(lapply(colorings, function(x) match(x, unique(x))))
  proper <- Filter(function(x) all(diff(x) != 0), partitions)
  for (algorithm in c("graybox", "ea")) {
    get_mean <- function(start) exact_runtime(graph, algorithm, start = start)$mean
    exact <- exact_runtime(graph, algorithm, keep = "coloring")
    expect_equal(exact$worst_case_mean, max(vapply(proper, get_mean, 0)))
    expect_equal(exact$worst_case_mean, get_mean(exact$worst_case_coloring[[1]]))
  }
})

test_that("the worst coloring is from the trap in which most runs end", {
  graph <- enumerate_trees(9)[[14]]
  find_trap <- function(start = NULL) {
    exact <- exact_runtime(graph, start = start, keep = "coloring")
    if (!is.null(start)) expect_identical(exact$p_success, 0)
    paste(exact$worst_case_coloring[[1]], collapse = " ")
  }
  runs <- replicate_coloring(graph, runs = 600, keep = "coloring", seed = 1)
  ends <- lapply(runs$coloring[runs$trapped], function(x) match(x, unique(x)))
  traps <- vapply(unique(ends), find_trap, "")[match(ends, unique(ends))]
  expect_gt(length(unique(traps)), 1)
  expect_identical(find_trap(), names(which.max(table(traps))))
  p_success <- exact_runtime(graph)$p_success
  expect_mean(runs$success, p_success, sqrt(p_success * (1 - p_success)), "p_success")
})

test_that("lists give the rows of single calls, on any number of threads, as estimates", {
  graphs <- list(path_graph(5), make_double_star(), path_graph(71))
  fitnesses <- list("ranked_colors", squares = squares_in_r)
  solve_all <- function(threads) {
    exact_runtime(graphs, c("graybox", "rls"), fitnesses, keep = "coloring", threads = threads)
  }
  rows <- solve_all(2)
  expect_same_rows(rows, solve_all(1))
  single <- exact_runtime(graphs[[2]], "rls", squares_in_r, keep = "coloring")
  expect_equal(as.list(rows[8, ])[names(single)], as.list(single))
  expect_identical(is.na(rows$mean), rows$n == 71)
  expect_match(rows$note[rows$n == 71], "more than 70 vertices")
  expect_identical(rows$mean_lower, rows$mean)
  expect_identical(rows$mean_upper, rows$mean)

  estimate <- estimate_runtime(graphs[[1]], seed = 1)
  expect_identical(names(rows)[seq_along(estimate)], names(estimate))
  expect_identical(rows$setting_id[1], estimate$setting_id)
  paths <- exact_runtime(lapply(4:8, path_graph))
  expect_identical(fit_scaling(NULL, estimates = paths)$sizes, 5L)
  expect_draws(plot_scaling(NULL, estimates = paths))
})

test_that("an error in one setting keeps the finished rows", {
  fitness <- function(x) if (length(x) == 5) stop("Five vertices") else length(unique(x))
  graphs <- lapply(4:5, path_graph)
  error <- expect_error(exact_runtime(graphs, fitness = list(fitness, "ranked_colors")), "Five")
  expect_identical(error$estimates$n, c(4L, 4L, 5L))
  expect_equal(error$estimates$mean[3], exact_runtime(path_graph(5))$mean)
})

test_that("a chain that is too large is refused with the limit that applies", {
  expect_error(exact_runtime(path_graph(21), "rls"), "1,000,000 states")
  expect_error(exact_runtime(path_graph(24)), "1,000,000 states")
  expect_error(exact_runtime(path_graph(20), "ea"), "25,000 states, the limit for the .1.1. EA")
  expect_error(exact_runtime(path_graph(10), "ea", "num_used_colors"), "4,000 states of equal")
  expect_error(exact_runtime(path_graph(11), "ea", function(x) 0), "more than 10 vertices")
  expect_error(exact_runtime(path_graph(16), "rls", function(x) 0), "25,000 states.*`fitness` in R")
  expect_error(exact_runtime(path_graph(14), "two_color_ea"), "10,000 offspring")
  expect_error(exact_runtime(complete_bipartite_graph(5e5, 5e5)), "70 vertices")
})

test_that("what has no chain is refused, and bad arguments are named", {
  graph <- path_graph(4)
  expect_error(exact_runtime(graph, fitness = "highest_colors"), "two functions or your own")
  expect_error(exact_runtime(graph, start = function(graph) sample(4)), "not random")
  expect_error(exact_runtime(graph, keep = "trace"), "`keep`")
  expect_error(exact_runtime(graph, threads = 0), "`threads`")
  expect_error(exact_runtime(list()), "must not be empty")
})
