test_that("odd graphs and a finished start work with every engine", {
  two_parts <- as_simple_graph(data.frame(from = c(1, 2, 4), to = c(2, 3, 5)), n = 6)
  for (engine in run_engines) {
    run <- function(...) run_coloring(..., algorithm = engine[1], engine = engine[2], seed = 1)
    expect_identical(run(path_graph(1))$evaluations, 0)
    expect_identical(run(path_graph(4), start = c(2, 1, 2, 1))$evaluations, 0)
    expect_identical(run(random_graph(6, 0))$colors, 1L)
    expect_proper(two_parts, best_coloring(run(two_parts)))
  }
})

test_that("a trace has each change, and stays bounded", {
  run <- run_coloring(path_graph(40), "ea", start = rep(1, 40), keep = "trace", seed = 1)
  trace <- run$trace[[1]]
  expect_equal(unlist(trace[1, ]), c(evaluations = 0, colors = 1, conflicts = 39))
  expect_equal(unlist(trace[nrow(trace), ]), unlist(run[c("evaluations", "colors", "conflicts")]))
  has_changed <- diff(trace$colors) | diff(trace$conflicts)
  expect_each(diff(trace$evaluations) > 0 & has_changed, nrow(trace) - 1)
  expect_identical(run_coloring(path_graph(40), keep = "trace")$trace[[1]]$colors, 40:2)

  long <- run_coloring(complete_bipartite_graph(2e4, 2e4), keep = "trace", seed = 1)
  trace <- long$trace[[1]]
  expect_lte(nrow(trace), 2000)
  expect_gt(nrow(trace), 500)
  expect_identical(c(trace$colors[1], tail(trace$colors, 4)), c(40000L, 5:2))
  expect_identical(max(trace$evaluations), long$evaluations)
})

test_that("bad arguments are named", {
  bad <- list(
    algorithm = list("greybox", NA, 1, c("ea", "rls"), "custom"), fitness = list("ranked", NA, 2),
    start = list(1:3, c(1, 2, 3, 5), c(1, NA, 1, 2), "a", function(graph) 1),
    target = list(0, 1.5, NA, 1e12), max_evaluations = list(-1, 0.5, NA, NULL, "9"),
    max_seconds = list(-1, NA, "9"), seed = list(-1, 0.5, 2^48, NA, "1"),
    keep = list("colouring", NA, TRUE), engine = list("fast", NA)
  )
  for (name in names(bad)) {
    for (value in bad[[name]]) {
      arguments <- c(list(path_graph(4)), stats::setNames(list(value), name))
      expect_error(do.call(run_coloring, arguments), paste0("`", name, "` must"))
    }
  }
  expect_error(run_coloring("graph.col"), "read_simple_graph")
  expect_error(run_coloring(path_graph(4), "rls", start = 1:4), "two-color RLS")
  expect_error(run_coloring(path_graph(4), engine = "skip"), "only for the \\(1\\+1\\) EA")
})

test_that("best_coloring() takes the best row and says when it cannot", {
  runs <- replicate_coloring(path_graph(30), max_evaluations = 60, keep = "coloring", seed = 1)
  expect_length(unique(best_coloring(runs)), min(runs$colors))
  expect_error(best_coloring(runs[names(runs) != "coloring"]), "keep = \"coloring\"")
  expect_error(best_coloring(rbind(runs, run_coloring(path_graph(3)))), "several graphs")
  improper <- run_coloring(path_graph(3), start = c(1, 1, 1), max_evaluations = 0)
  expect_warning(best_coloring(improper), "2 conflicts")
})

test_that("without limits, runs stop after ten seconds with one warning", {
  expect_identical(check_limits(max_seconds = NULL)$max_seconds, 10)
  local_binding("default_seconds", 0.25)
  warnings <- capture_warnings(
    runs <- replicate_coloring(cycle_graph(5), "ea", target = 2, runs = 2)
  )
  expect_length(warnings, 1)
  expect_match(warnings, "2 runs stopped at the default limit of 0.25 seconds")
  expect_each(runs$seconds >= 0.25, 2)
})

test_that("the warning at the default limit says that a user's operator may be trapped", {
  local_binding("default_seconds", 0.01)
  expect_warning(run_coloring(path_graph(5), own_operator(identity)), "may be trapped")
})

test_that("a run is the same whether it ends on R's thread or is repeated on another", {
  run <- function(n) run_coloring(path_graph(n), seed = 1, keep = c("coloring", "trace", "history"))
  expected <- lapply(c(8, 100), run)
  for (seconds in c(0, Inf)) {
    local_binding("trial_run_limits", list(seconds = seconds, graph_size = 1000))
    Map(expect_same_rows, lapply(c(8, 100), run), expected)
  }
})
