run_traced <- function(graph, ..., runs = 4, seed = 1, limit = 1e4) {
  replicate_coloring(graph, ..., runs = runs, max_evaluations = limit, keep = "trace", seed = seed)
}

# Runs on two graphs with the same label and size.
run_same_label <- function(...) {
  do.call(rbind, lapply(list(path_graph(6), complete_bipartite_graph(1, 5)), function(graph) {
    run_traced(list(g = as_simple_graph(as.data.frame(graph))), ...)
  }))
}

# Runs with two fitness functions under the same label.
run_two_codes <- function(graph, ...) {
  ranked <- function(coloring, graph) coloring_fitness(graph, coloring, "ranked_colors")
  used <- function(coloring, graph) coloring_fitness(graph, coloring, "num_used_colors")
  rbind(
    run_traced(graph, ..., fitness = c(mine = ranked)),
    run_traced(graph, ..., fitness = c(mine = used), seed = 2)
  )
}

analyses <- list(
  summarize_runs, compare_runs, fit_scaling, summarize_traces,
  function(runs) summarize_runs(runs, pool = TRUE),
  function(runs) plot_scaling(runs)$data, function(runs) plot_ecdf(runs)$data,
  function(runs) plot_trace(runs)$data,
  function(runs) lapply(write_iohprofiler(runs, tempfile()), readLines)
)

test_that("every analysis stops at a group with several settings, and both remedies work", {
  both <- c("graybox", "ea")
  mixed <- list(graphs = run_same_label(both), algorithms = run_two_codes(path_graph(4), both))
  for (cause in names(mixed)) {
    runs <- mixed[[cause]]
    for (analyze in analyses[if (cause == "graphs") -5 else TRUE]) {
      expect_error(analyze(runs), paste("has", cause), class = "grayboxcolor_mixed_settings")
    }
    expect_error(summarize_runs(through_csv(runs)), class = "grayboxcolor_mixed_settings")
    pooled <- summarize_runs(runs[!names(runs) %in% c("setting_id", "seed")])
    expect_identical(pooled$runs, c(8L, 8L))
    runs$graph <- rep(c("a", "b"), each = 8)
    expect_identical(summarize_runs(runs)$runs, rep(4L, 4))
  }
})

test_that("every analysis counts a run once, and stops at rows that contradict each other", {
  algorithms <- list("graybox", one_plus_one_ea(4 / 3))
  runs <- run_traced(two_paths(), algorithms, limit = 1e6)
  censored <- run_traced(two_paths(), algorithms, limit = 30)
  expect_gt(sum(!censored$success), 0)
  repeated <- rbind(censored, through_csv(runs), runs[1:3, ], censored[names(runs) != "setting_id"])
  contradictory <- rbind(runs, replace(runs[2, ], "evaluations", runs$evaluations[2] + 1))
  for (analyze in analyses) {
    expect_equal(expect_silent(analyze(repeated)), analyze(runs), ignore_attr = "row.names")
    expect_error(analyze(contradictory), "Rows 2 and 17", class = "grayboxcolor_repeated_runs")
  }
})

test_that("the paper's table counts a run once", {
  runs <- replicate_coloring(lapply(c(8, 12, 16), path_graph), runs = 5, seed = 1)
  runs$claim <- "graybox_ranked_path"
  expect_identical(paper_table(rbind(runs, runs, runs)), paper_table(runs))
})

test_that("of the rows of one run, the successful, trapped or longest one is kept", {
  keep_row <- function(evaluations, success, trapped = FALSE, ...) {
    check_run_table(data.frame(seed = 1, evaluations, success, trapped, ...))$.row
  }
  expect_identical(keep_row(c(5, 9, 8), c(FALSE, TRUE, FALSE)), 2L)
  expect_identical(keep_row(c(9, 5), FALSE, c(FALSE, TRUE)), 2L)
  expect_identical(keep_row(c(5, 9, 8), FALSE), 2L)
  expect_identical(keep_row(c(5, 9), TRUE, engine = c("skip", "stepwise")), 1:2)
  expect_identical(keep_row(c(2^70, signif(2^70, 15)), TRUE), 1L)
  expect_error(keep_row(c(5, 5), c(TRUE, FALSE)), "contradict")
  expect_error(keep_row(c(5, 2), c(TRUE, FALSE), c(FALSE, TRUE)), "contradict")
  expect_identical(nrow(check_run_table(timed_runs(c(5, 5), seed = NA))), 2L)
})

test_that("a label that hides a parameter is an error, and the export keeps its values apart", {
  make_operator <- function(k) custom_algorithm(function(x) sample(x), "own", list(k = k))
  runs <- transform(few_runs(lapply(1:2, make_operator)), algorithm = "mine")
  expect_error(summarize_runs(runs), "mine with ranked_colors on path_graph\\(6\\)")
  expect_identical(summarize_runs(runs, by = "k")$k, c(1, 2))
  run_rate <- function(rate) run_traced(two_paths(), list(ea = one_plus_one_ea(rate)))
  get_exported_names <- function(runs) {
    paths <- suppressWarnings(write_iohprofiler(runs, tempfile()))
    vapply(paths, function(path) jsonlite::read_json(path)$algorithm$name, "", USE.NAMES = FALSE)
  }
  expected <- paste("ea, ranked_colors, rate", 1:2)
  expect_identical(get_exported_names(rbind(run_rate(1), run_rate(2))), expected)
  expect_identical(get_exported_names(run_rate(function(n) n / 8)), "ea, ranked_colors")
})

test_that("two algorithms are not compared on different graphs", {
  runs <- run_same_label(c("graybox", "ea"))[c(1:4, 13:16), ]
  expect_silent(summarize_runs(runs))
  expect_error(compare_runs(runs), "graphs that differ")
  expect_error(write_iohprofiler(runs, tempfile()), "graphs that differ")
  runs <- transform(run_same_label(), shape = rep(c("path", "star"), each = 4))
  expect_silent(compare_runs(runs, "shape"))
  expect_silent(compare_runs(runs, "setting_id"))
})

test_that("one run under two labels counts once where these are joined", {
  twice <- run_traced(list(a = path_graph(6), b = path_graph(6)))
  expect_identical(summarize_runs(twice)$runs, c(4L, 4L))
  pooled <- summarize_runs(twice, pool = TRUE)
  expect_identical(c(pooled$runs, pooled$graphs), c(4L, 1L))
  runs <- rbind(run_traced(path_graph(6), "ea"), run_traced(path_graph(6), one_plus_one_ea(2)))
  relabeled <- transform(runs[1:4, ], algorithm = "ea(rate = 1)")
  expect_identical(compare_runs(rbind(runs, relabeled), "rate"), compare_runs(runs, "rate"))
})

test_that("a pool explains different graphs under one label", {
  runs <- run_same_label()
  pooled <- summarize_runs(runs, pool = TRUE)
  runs$graph <- rep(c("a", "b"), each = 4)
  expect_identical(pooled[-1], summarize_runs(runs, pool = TRUE)[-1])
  expect_identical(pooled$graphs, 2L)
})

test_that("rows without an id are identified by their labels", {
  runs <- run_traced(path_graph(6), runs = 8)
  joined <- rbind(runs[1:6, names(runs) != "setting_id"], runs[5:8, ])
  expect_identical(joined$setting_id, rep(c(NA, runs$setting_id[1]), c(6, 4)))
  expect_identical(nrow(na.omit(joined)), 10L)
  for (table in list(joined, transform(runs, setting_id = 1:8), replace(runs, "setting_id", "a"))) {
    for (pool in c(FALSE, TRUE)) {
      expect_identical(summarize_runs(table, pool = pool), summarize_runs(runs, pool = pool))
    }
  }
})
