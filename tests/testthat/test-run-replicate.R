paths <- lapply(c(8, 12), path_graph)

test_that("graphs, algorithms and fitness functions are crossed", {
  runs <- replicate_coloring(paths, list("graybox", one_plus_one_ea(2)), both_fitnesses, runs = 3)
  expect_true(all(table(runs$graph, runs$algorithm, runs$fitness, runs$run) == 1))
  expect_identical(nrow(runs), 24L)
  expect_identical(anyDuplicated(runs$seed), 0L)
  named <- replicate_coloring(list(short = paths[[1]], list(a = "b")), runs = 1)
  expect_identical(named$graph[1], "short")
  expect_identical(replicate_coloring(list(a = "b", c = "b"), runs = 1)$n, 3L)
  expect_identical(replicate_coloring(data.frame(from = 1:3, to = 2:4), runs = 1)$n, 4L)
})

test_that("threads, order, and further graphs or runs never change a row", {
  all <- replicate_coloring(paths, c("graybox", "ea"), runs = 20, seed = 7, threads = 2)
  alone <- replicate_coloring(paths, c("graybox", "ea"), runs = 20, seed = 7, threads = 1)
  expect_same_rows(all, alone)
  some <- replicate_coloring(list(cycle_graph(5), paths[[2]]), "ea", runs = 5, seed = 7)
  expect_same_rows(some[6:10, ], all[all$n == 12 & all$algorithm == "ea" & all$run <= 5, ])
  expect_false(any(replicate_coloring(paths, runs = 20, seed = 8)$seed %in% all$seed))
})

test_that("a row survives a CSV file and replays from there", {
  runs <- replicate_coloring(paths[[2]], c("graybox", "ea", "rls"), runs = 3, seed = 1)
  stored <- through_csv(runs)
  expect_equal(stored, as.data.frame(runs))
  for (i in seq_len(nrow(stored))) {
    replay <- run_coloring(
      paths[[2]], stored$algorithm[i], stored$fitness[i], seed = stored$seed[i]
    )
    expect_identical(replay$evaluations, runs$evaluations[i])
  }
})

test_that("a random start is drawn for each run, and replays", {
  start <- function(graph) sample(n_vertices(graph), replace = TRUE)
  runs <- replicate_coloring(paths[[2]],
    start = start, runs = 80, max_evaluations = 0, keep = "coloring", seed = 1
  )
  expect_length(unique(runs$coloring), 80)
  replay <- run_coloring(paths[[2]], start = start, max_evaluations = 0, seed = runs$seed[77])
  expect_identical(replay$coloring[[1]], runs$coloring[[77]])
})

test_that("different starts get different labels", {
  label <- function(start) replicate_coloring(paths[[2]], start = start, runs = 1)$start
  closures <- lapply(1:2, function(stuck) function(graph) stuck_start(graph, stuck))
  expect_length(unique(lapply(c(list(NULL, 12:1, 1:12), closures), label)), 5)
  expect_identical(label(stuck_start), "stuck_start")
  options <- list(stuck = 1)
  helper <- function(graph) stuck_start(graph, options$stuck)
  start <- function(graph) helper(graph)
  first <- label(start)
  options$stuck <- 2
  expect_false(label(start) == first)
  expect_false(name_start(c(a = 1, b = 2)) == name_start(c(b = 1, a = 2)))
})

test_that("a function keeps its identity through tallies, recursion and print options", {
  calls <- 0
  f <- function(graph, depth = 1e5) {
    calls <<- calls + 1
    if (depth > 0) f(graph, 0) else seq_len(n_vertices(graph))[]
  }
  before <- fingerprint(f)
  f(paths[[1]])
  withr::local_options(scipen = 999)
  expect_identical(fingerprint(f), before)
})

test_that("the progress bar does not change the rows", {
  shown <- suppressMessages(replicate_coloring(paths, seed = 1, progress = TRUE))
  expect_same_rows(shown, replicate_coloring(paths, seed = 1))
})

test_that("bad arguments are named", {
  expect_error(replicate_coloring(paths, runs = 0), "`runs` must")
  expect_error(replicate_coloring(paths, runs = 1e8), "`runs` gives")
  expect_error(replicate_coloring(paths, threads = 1.5), "`threads` must")
  expect_error(replicate_coloring(paths, backend = "mpi"), "`backend` must")
  expect_error(replicate_coloring(paths, progress = NA), "`progress` must")
  expect_error(replicate_coloring(paths, checkpoint = 1), "`checkpoint` must")
  expect_error(replicate_coloring(sapply(4:5, path_graph)), "lapply")
  expect_error(replicate_coloring(list()), "`graphs` must not be empty")
  expect_error(replicate_coloring(paths[c(1, 1)]), "`graphs` holds \"path_graph\\(8\\)\" twice")
  expect_error(replicate_coloring(paths, c("ea", "ea")), "`algorithm` holds")
})
