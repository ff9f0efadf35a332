get_headings <- function(x, ...) {
  sub(" (95% interval)", "", trimws(names(format_results(x, ...))), fixed = TRUE)
}

paths <- lapply(c(4, 8), path_graph)

test_that("a summary shows what tells its rows apart", {
  runs <- replicate_coloring(paths, c("graybox", "ea"), runs = 5, seed = 1)
  results <- c("Runs", "Mean", "Median")
  expect_identical(get_headings(summarize_runs(runs)), c("Vertices", "Algorithm", results))
  expect_identical(get_headings(summarize_runs(runs)[1, ]), results)
  runs$site_name <- runs$run %% 2
  expect_identical(get_headings(summarize_runs(runs, "site_name"))[3], "Site\\_name")

  graphs <- list(Path = path_graph(4), Tree = binary_tree_graph(7))
  sweep <- replicate_coloring(graphs, lapply(1:2, one_plus_one_ea), runs = 5, seed = 1)
  expect_identical(get_headings(summarize_runs(sweep)), c("Graph", "Mutation rate", results))
  expect_identical(get_headings(compare_runs(sweep, "rate")), c(
    "Graph", "First", "Second", "Chance that the first is faster", "Ratio of medians",
    "Adjusted p-value"
  ))
})

test_that("unfinished runs are counted, and the views of traces are told apart", {
  runs <- replicate_coloring(paths[2], "ea",
    runs = 5, max_evaluations = 9, keep = "trace", seed = 1
  )
  expect_identical(format_results(summarize_runs(runs))$Finished, "0 of 5")
  traces <- format_results(summarize_traces(runs, targets = 8, budgets = 2))
  expect_identical(unname(as.list(traces[1:2])), list(c("8", "--"), c("--", "2")))
})

test_that("a fit shows the numbers of the law that has won", {
  fits <- data.frame(
    algorithm = c("a", "b", "c"), exponent = c(1.15, 9, 2), parameter = c(1, 2, NA), note = "",
    model = c("n^a log n", "b^n", "undecided"), kind = c("polynomial", "exponential", "polynomial"),
    base = c(NA, 2, NA)
  )
  expect_identical(get_headings(fits[1, ]), c("Law", "Parameter of the law"))
  expect_identical(get_headings(fits[2, ]), c("Law", "Base"))
  expect_identical(get_headings(fits[3, ]), c("Growth", "Law", "Exponent of a pure power"))
})

test_that("exact results show the chance of success where it is not 1", {
  exact <- data.frame(
    mean = c(29.42929, Inf), sd = c(20, Inf), states = c(203L, 52L), p_success = c(1, 0.6315431),
    conditional_mean = c(29.42929, 16.568037), worst_case_mean = c(40, Inf)
  )
  expect_identical(get_headings(exact[1, ]), c("Mean", "Standard deviation", "Worst-case mean"))
  expect_identical(
    unname(unlist(format_results(exact[2, ]))),
    c("infinite", "infinite", "0.632", "16.568", "infinite")
  )
})

test_that("a user's column with the name of a result is a label", {
  fits <- data.frame(
    verdict = c("a", "b"), exponent = 2, note = "", .verdict = "consistent", law = "n^2"
  )
  expect_identical(format_results(fits)[[1]], c("a", "b"))
  summary <- data.frame(growth = c("n^2", "x"), sd = 1, mean = 1:2, median = 1)
  expect_identical(format_results(summary)$Growth, c("n\\^2", "x"))
})
