# The files in stored/ were written by the release that brought their format, and are never
# rewritten. A new format gets new files beside them.

stored <- function(name) test_path("stored", name)

test_that("saved graphs open and work", {
  graphs <- readRDS(stored("graphs-1.rds"))
  expect_graph(graphs$named, c("Ann", "Zo\u00eb", "lone"), "Ann-Zo\u00eb")
  expect_graph(graphs$bipartite, 1:3, c("1-3", "2-3"))
  expect_graph(graphs$grid, 1:4, c("1-2", "1-3", "2-4", "3-4"))
  for (graph in graphs) {
    expect_proper(graph, best_coloring(run_coloring(graph, "ea")))
    expect_s3_class(plot_coloring(graph, color_graph(graph)), "ggplot")
  }
})

test_that("a saved run table opens and can be analyzed", {
  runs <- read.csv(stored("runs-1.csv"))
  expect_equal(summarize_runs(runs)$mean, as.vector(tapply(runs$evaluations, runs$n, mean)))
  expect_identical(fit_scaling(runs)$sizes, 2L)
  expect_named(replicate_coloring(path_graph(3), runs = 1)[names(runs)], names(runs))
})

test_that("a checkpoint gives back all its runs, computes none anew, and can be resumed", {
  copy <- raw_file(bytes_of(stored("checkpoint-1.txt")))
  call <- function(runs) {
    replicate_coloring(lapply(c(9, 13), path_graph), "ea",
      runs = runs, start = stuck_start, keep = c("coloring", "trace"), checkpoint = copy
    )
  }
  expected <- readRDS(stored("runs-1.rds"))
  expect_equal(lapply(call(3)[names(expected)], unclass), lapply(expected, unclass))
  expect_identical(bytes_of(copy), bytes_of(stored("checkpoint-1.txt")))
  more <- call(4)
  expect_identical(nrow(more), 8L)
  expect_equal(call(4), more)
})

test_that("a checkpoint of format 2 does so too", {
  copy <- raw_file(bytes_of(stored("checkpoint-2.txt")))
  runs <- replicate_coloring(binary_tree_graph(7), "rls",
    runs = 3, max_evaluations = 4100, keep = c("coloring", "trace", "history"), checkpoint = copy
  )
  expected <- readRDS(stored("runs-2.rds"))
  # The run's conflicts are now an attribute of its history.
  expect_equal(runs[names(expected)], expected, ignore_attr = "conflicted")
  expect_identical(bytes_of(copy), bytes_of(stored("checkpoint-2.txt")))
  expect_equal(summarize_traces(read.csv(stored("runs-2.csv"))), summarize_traces(expected))
})

test_that("saved operators of each version of the header compile, and give the runs they gave", {
  skip_on_cran()
  graphs <- list(path_graph(20), complete_bipartite_graph(6, 9), grid_graph(4, 5))
  for (version in 1:3) {
    files <- stored(paste0("operator-", version, c(".rds", ".cpp")))
    saved <- readRDS(files[1])
    expect_identical(saved$algorithm$code, code_text(files[2]))
    runs <- replicate_coloring(graphs, saved$algorithm,
      runs = 3, max_evaluations = 2000, keep = c("coloring", "trace"), seed = 1
    )
    expect_same_rows(runs[names(saved$runs)], saved$runs)
  }
})

test_that("saved runs with parameters, estimates and timetables open and can be worked on", {
  saved <- readRDS(stored("results-3.rds"))
  summary <- summarize_runs(read.csv(stored("runs-3.csv")))
  expect_equal(summary$palette, 2:3)
  expect_equal(summary$mean, summarize_runs(saved$runs)$mean)
  law <- fit_scaling(NULL, estimates = read.csv(stored("estimates-1.csv")))
  expect_identical(law$sizes, 5L)
  expect_equal(law$base, fit_scaling(NULL, estimates = saved$estimates)$base)
  again <- assign_colors(saved$exams, c("Mon", "Tue", "Wed"), start = saved$timetable, capacity = 3)
  expect_identical(best_coloring(again), best_coloring(saved$timetable))
})

test_that("a checkpoint of format 3 computes no run anew, and ids are those of the stored table", {
  copy <- raw_file(bytes_of(stored("checkpoint-3.txt")))
  expect_identical(count_reused(runs <- stored_call_4(checkpoint = copy)), 4L)
  expect_identical(bytes_of(copy), bytes_of(stored("checkpoint-3.txt")))
  expected <- read.csv(stored("runs-4.csv"))
  columns <- c("setting_id", "seed", "evaluations", "seconds")
  expect_equal(as.data.frame(runs[columns]), expected[columns])
})

test_that("a saved fitness function compiles, and its runs come back from a checkpoint or a file", {
  skip_on_cran()
  saved <- readRDS(stored("fitness-3.rds"))
  expect_identical(saved$fitness$code, code_text(stored("fitness-3.cpp")))
  expect_identical(coloring_fitness(path_graph(4), c(1, 1, 2, 1), saved$fitness), c(1, 2, 3, 10))
  copy <- raw_file(bytes_of(stored("checkpoint-3-fitness.txt")))
  runs <- stored_call_5(saved$fitness, checkpoint = copy)
  expect_equal(runs[names(saved$runs)], saved$runs)
  expect_identical(bytes_of(copy), bytes_of(stored("checkpoint-3-fitness.txt")))
  expect_s3_class(attr(runs$history[[1]], "early"), "data.frame")
  expect_draws(plot_history(saved$runs[1, ]))
  expect_equal(summarize_runs(read.csv(stored("runs-5.csv")))$fitness_weight, 2)
})

test_that("a checkpoint of format 4 gives back the runs of each of its calls", {
  copy <- copy_sample("checkpoint-4.txt")
  expected <- readRDS(stored("runs-6.rds"))
  for (limit in names(expected)) {
    runs <- stored_call_6(as.numeric(limit), checkpoint = copy, seed = NULL)
    expect_equal(runs[names(expected[[limit]])], expected[[limit]])
  }
  expect_identical(bytes_of(copy), bytes_of(stored("checkpoint-4.txt")))
})
