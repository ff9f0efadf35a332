test_that("each setting has a row, which joins with the summary of its runs", {
  graphs <- list(short = path_graph(6), complete_bipartite_graph(3, 4))
  algorithms <- list("ea", graybox_rls(swap_prob = 0.25))
  estimates <- estimate_runtime(graphs, algorithms, seed = 1)
  runs <- replicate_coloring(graphs, algorithms, runs = 2, seed = 1)
  summary <- summarize_runs(runs)
  expect_identical(estimates$setting_id, unique(runs$setting_id))
  own <- c(
    "mean", "mean_lower", "mean_upper", "iterations", "seed", "seconds", "note", "setting_id"
  )
  expect_identical(utils::tail(names(estimates), 8), own)
  expect_identical(nrow(merge(estimates, summary, by = setdiff(names(estimates), own))), 4L)
  expect_identical(estimates$note, rep("", 4))
  expect_identical(nrow(na.omit(estimates)), 4L)
})

test_that("a row repeats from its seed, whatever the threads and the other rows", {
  graphs <- list(path_graph(8), complete_bipartite_graph(22, 22))
  both <- estimate_used(graphs, tolerance = 0.5, threads = 1, seed = NULL)
  expect_lt(both$iterations[2], both$mean[2])
  again <- estimate_used(rev(graphs), tolerance = 0.5, threads = 2, seed = both$seed[1])
  expect_same_rows(again[2:1, ], both)
  expect_false(estimate_used(graphs[[1]], seed = both$seed[1] + 1)$mean == both$mean[1])
})

test_that("functions in R get plain runs, and an error keeps the finished rows", {
  by_hand <- function(coloring, graph) coloring_fitness(graph, coloring, "num_used_colors")
  estimate <- estimate_runtime(path_graph(4), "graybox", by_hand, tolerance = 0.2, seed = 1)
  exact <- exact_runtime(path_graph(4), "graybox", "num_used_colors")$mean
  expect_lt(abs(log(estimate$mean / exact)), 0.2)
  fussy <- custom_algorithm(function(coloring) stop("Not today"), "fussy")
  error <- expect_error(
    estimate_runtime(path_graph(4), list("ea", fussy)), "Not today.*1 of 2 estimates",
    class = "grayboxcolor_incomplete"
  )
  expect_identical(error$estimates$algorithm, "ea")
})

test_that("bad arguments are refused by name", {
  for (bad in list(
    list(tolerance = 0), list(tolerance = c(0.1, 0.2)), list(max_seconds = NULL),
    list(max_seconds = -1), list(threads = 0), list(seed = -1), list(progress = NA),
    list(target = 0)
  )) {
    expect_error(do.call(estimate_runtime, c(list(path_graph(4)), bad)), names(bad))
  }
})
