test_that("offspring follow the definitions, also of a parent that is no Grundy coloring", {
  set.seed(1)
  wheel <- as_simple_graph(cbind(c(1:5, 1:5), c(2:5, 1, rep(6, 5))), n = 7)
  cases <- list(
    list(wheel, c(1, 2, 1, 2, 3, 4, 1)), list(path_graph(7), c(1, 2, 3, 1, 2, 3, 1)),
    list(path_graph(5), c(5, 5, 3, 1, 2)), list(complete_bipartite_graph(2, 3), c(1, 2, 3, 4, 4))
  )
  for (case in cases) {
    for (algorithm in c("ils_kempe", "ils_elimination")) {
      expect_offspring(case[[1]], case[[2]], algorithm, algorithm, count = 2500)
    }
  }
  for (rate in c(1, 2.5, 5)) {
    expect_offspring(path_graph(5), c(1, 2, 2, 1, 1), two_color_ea(rate), "two_color_ea", rate)
  }
})

test_that("highest_colors is the tuple of its definition, and selects by it", {
  set.seed(2)
  for (case in 1:30) {
    graph <- any_small_graph(sample(3:9, 1))
    g <- paper_graph(graph)
    f <- function(coloring) paper_fitness$highest_colors(g, coloring)
    x <- sample(graph$n, replace = TRUE)
    expect_equal(coloring_fitness(graph, x, "highest_colors"), f(x))
    for (algorithm in list(one_plus_one_ea(3), "ils_kempe")) {
      end <- function(fitness) {
        run <- run_coloring(graph, algorithm, fitness, x, 1, max_evaluations = 100, seed = case)
        run$coloring[[1]]
      }
      expect_identical(end("highest_colors"), end(f))
    }
  }
})

test_that("run times of iterated local search are those of the word-for-word algorithm", {
  set.seed(3)
  graph <- binary_tree_graph(11)
  g <- paper_graph(graph)
  for (algorithm in c("ils_kempe", "ils_elimination")) {
    plain <- replicate(400, {
      paper_run_time(g, algorithm, "highest_colors", grundy_search(g, 1:11), 2)
    })
    runs <- replicate_coloring(graph, algorithm, runs = 5000, seed = 1)
    expect_identical(unique(runs$fitness), "highest_colors")
    expect_same_distribution(runs$evaluations, plain, algorithm)
  }
})

test_that("the two-color algorithms need their known times on a cycle of 64", {
  for (case in list(list("rls", 0.0566), list("two_color_ea", 0.136))) {
    runs <- replicate_coloring(cycle_graph(64), case[[1]], runs = 1500, seed = 1)
    times <- runs$evaluations / 64^3
    expect_mean(times, case[[2]], sd(times), case[[1]], extra_error = 0.01 * case[[2]])
  }
  exact <- exact_runtime(cycle_graph(8), two_color_ea(2))
  runs <- replicate_coloring(cycle_graph(8), two_color_ea(2), runs = 20000, seed = 1)
  expect_mean(runs$evaluations, exact$mean, exact$sd, "two_color_ea")
})

test_that("a time limit ends even the first Grundy search", {
  run <- run_coloring(complete_bipartite_graph(2e5, 2e5), "ils_kempe", max_seconds = 0.05)
  expect_identical(as.list(run[c("stopped", "evaluations")]), list(
    stopped = "max_seconds", evaluations = 0
  ))
})

test_that("what depends on the names of the colors has no chain and no skip engine", {
  expect_error(exact_runtime(path_graph(4), "ils_kempe", "ranked_colors"), "iterated local search")
  expect_error(exact_runtime(path_graph(4), "ea", "highest_colors"), "paper's two functions")
  expect_identical(run_coloring(path_graph(4), "ea", "highest_colors")$engine, "stepwise")
  expect_error(run_coloring(path_graph(4), "two_color_ea", start = 1:4), "two-color EA")
  expect_error(iterated_local_search("swap"), "`mutation` must")
})
