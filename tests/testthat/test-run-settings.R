test_that("the default target is a proven lower bound", {
  target <- function(graph) run_coloring(graph, max_evaluations = 0)$target
  set.seed(1)
  graphs <- list(
    random_graph(5, 0), grid_graph(4, 5), shuffled(cycle_graph(8)), cycle_graph(9),
    complete_graph(1), complete_graph(1500), crown_graph(5)
  )
  expect_identical(vapply(graphs, target, 0L), c(1L, 2L, 2L, 3L, 1L, 1500L, 2L))
})

test_that("a budget is met exactly, and a longer one extends the same run", {
  for (engine in run_engines) {
    run <- function(budget) {
      run_coloring(path_graph(30), engine[1],
        engine = engine[2], seed = 4, max_evaluations = budget, keep = "trace"
      )
    }
    whole <- run(1e9)
    expect_true(whole$success)
    expect_same_rows(run(whole$evaluations), whole)
    for (budget in c(0, 17, whole$evaluations - 1)) {
      cut <- run(budget)
      expect_identical(cut$evaluations, budget)
      expect_identical(cut$stopped, "max_evaluations")
      expect_false(cut$success)
      trace <- whole$trace[[1]]
      expect_identical(as.list(cut$trace[[1]]), as.list(trace[trace$evaluations <= budget, ]))
    }
  }
})

test_that("a time limit ends a run that cannot succeed", {
  for (engine in run_engines) {
    # Too many colorings are within reach here for a proof that the run is trapped.
    run <- run_coloring(
      cycle_graph(20001), engine[1], engine = engine[2], target = 2, max_seconds = 0.05
    )
    expect_identical(run$stopped, "max_seconds")
    expect_gte(run$seconds, 0.05)
  }
  expect_error(run_coloring(cycle_graph(9), target = 2, max_seconds = Inf), "never end")
  expect_error(run_coloring(cycle_graph(9), "rls", max_seconds = Inf), "never end")
})

test_that("`max_evaluations` may be a function of n, whose value is rounded down", {
  call <- function(graphs, limit, ...) {
    replicate_coloring(graphs, "ea", runs = 2, target = 1, max_evaluations = limit, seed = 1, ...)
  }
  runs <- call(two_paths(), function(n) n^2 / 5)
  expect_identical(runs$evaluations, c(12, 12, 28, 28))
  expect_same_rows(runs, rbind(call(path_graph(8), 12), call(path_graph(12), 28)))
  expect_identical(run_coloring(path_graph(99), max_evaluations = sqrt)$evaluations, 9)
  expect_identical(
    resolve_limits(check_limits(\(n) n * n), list(n = 50000L))$max_evaluations, 2.5e9
  )
  local_binding("default_seconds", 0.01)
  unlimited_from_9 <- function(n) if (n < 9) 5 else Inf
  expect_warning(call(two_paths(), unlimited_from_9), "2 runs stopped at the default.*12")
  expect_silent(call(two_paths(), unlimited_from_9, max_seconds = 0.01))
  expect_error(call(two_paths(), unlimited_from_9, max_seconds = Inf), "12.* never end")
})

test_that("a fault of that function is named with its size", {
  run <- function(limit) run_coloring(path_graph(8), max_evaluations = limit)
  for (value in list(-0.5, NA, NaN, 1:2, "9", NULL)) {
    expect_error(run(function(n) value), "`max_evaluations\\(8\\)` must be one number")
  }
  error <- expect_error(run(function(n, k) n^k), "`max_evaluations\\(8\\)` failed.*of n alone")
  expect_identical(error$argument, "max_evaluations")
  expect_error(run(~ n^2), "or a function of n")
})
