run_traced <- function(...) replicate_coloring(path_graph(30), ..., keep = "trace", seed = 1)

# The same runs, to another target or limit.
replay_runs <- function(runs, ...) {
  do.call(rbind, lapply(runs$seed, function(seed) run_coloring(path_graph(30), ..., seed = seed)))
}

test_that("a fixed target is summarized as if it had been the target", {
  for (limit in c(Inf, 150)) {
    runs <- run_traced(max_evaluations = limit)
    expected <- summarize_runs(replay_runs(runs, target = 3, max_evaluations = limit))
    columns <- c("successes", "mean", "mean_lower", "mean_upper", "median", "ert", "note")
    expect_identical(summarize_traces(runs, targets = 3)[columns], expected[columns])
  }
  expect_identical(range(summarize_traces(runs)$colors), c(min(runs$colors), 30))
  expect_match(summarize_traces(run_traced(target = 5), 4)$note, "their own `target`")
})

test_that("a fixed budget gives the colors of runs that stop there", {
  runs <- run_traced()
  summary <- summarize_traces(runs, budgets = c(0, 40, 1e9))
  expect_equal(summary$mean, c(30, mean(replay_runs(runs, max_evaluations = 40)$colors), 2))
  expect_identical(summary$budget, c(0, 40, 1e9))
  unknown <- summarize_traces(run_traced(max_evaluations = 50), budgets = 50:51)
  expect_identical(is.na(unknown$mean), c(FALSE, TRUE))
  expect_match(unknown$note[2], "raise the limit")
})

test_that("a coloring with conflicts has reached no target", {
  runs <- run_traced("rls")
  summary <- summarize_traces(runs, targets = 2, budgets = 0)
  expect_identical(summary$view, c("target", "budget"))
  expect_equal(summary$mean[1], mean(runs$evaluations))
  expect_match(summary$note[2], "not proper yet")
})

test_that("traces survive a CSV file, and bad arguments are named", {
  runs <- run_traced(c("graybox", "ea"), runs = 3)
  expect_equal(summarize_traces(through_csv(runs)), summarize_traces(runs))
  expect_error(summarize_traces(runs, targets = 0), "`targets` must")
  expect_error(summarize_traces(runs, budgets = "9"), "`budgets` must")
  expect_error(summarize_traces(runs[names(runs) != "trace"]), "keep = \"trace\"")
})

test_that("the colors at a budget have an honest interval where nearly all runs agree", {
  runs <- replicate_coloring(path_graph(32), runs = 1000, keep = "trace", seed = 1)
  truth <- summarize_traces(runs, budgets = 3000)$mean
  samples <- lapply(split(runs, runs$run %% 50), summarize_traces, budgets = 3000)
  samples <- do.call(rbind, samples)
  expect_gte(mean(samples$mean_lower <= truth & truth <= samples$mean_upper), 0.95)
  expect_gte(min(samples$mean_lower), 2)
})

test_that("a budget beyond the runs' own target gets a note, unless no fewer colors can do", {
  note <- function(graph, budget = 1e5, ...) {
    runs <- replicate_coloring(graph, "ea", runs = 5, keep = "trace", seed = 1, ...)
    summarize_traces(runs, budgets = budget)$note
  }
  expect_match(note(path_graph(20), target = 5), "their own `target`")
  expect_identical(note(path_graph(20), budget = 1, target = 5), "")
  for (graph in list(path_graph(6), cycle_graph(5), complete_graph(4))) {
    expect_identical(note(graph), "")
  }
})
