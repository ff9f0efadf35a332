printed <- function(x, ...) capture.output(print(x, ...))

test_that("results print within the width, with their seeds in full", {
  withr::local_options(width = 80)
  paths <- lapply(c(8, 64), path_graph)
  runs <- replicate_coloring(paths, c("graybox", "ea"), runs = 3, keep = "trace", seed = 1)
  results <- list(
    runs, runs[1, ], summarize_runs(runs), fit_scaling(runs), compare_runs(runs),
    summarize_traces(runs, 3), color_graph(cycle_graph(5)), assign_colors(cycle_graph(5), 3)
  )
  for (result in results) {
    lines <- printed(result)
    expect_lte(max(nchar(lines)), 80)
    expect_lte(length(lines), nrow(result) + 8)
    expect_no_match(lines, "c\\(|[0-9]{4}e\\+")
    for (seed in result[["seed"]]) expect_match(lines, digits(seed), all = FALSE)
  }
})

test_that("nothing is hidden in silence, and what tells rows apart is never hidden", {
  withr::local_options(width = 80)
  run <- function(...) replicate_coloring(path_graph(9), runs = 30, seed = 1, ...)
  runs <- rbind(run(), run(start = stuck_start))
  runs$mine <- "mark"
  words <- unlist(strsplit(printed(runs[c(1, 60), ]), "[ ,:]+"))
  expect_true(all(c(names(runs), "stuck_start", "mark") %in% words))
  expect_match(printed(runs), "and 50 more rows", all = FALSE)
  expect_gte(length(printed(runs, n = Inf)), 61)
  expect_match(printed(summarize_runs(runs[1, ])), "^Note: one run", all = FALSE)
  expect_match(printed(runs[0, ]), "0 rows", all = FALSE)
})

test_that("a sweep prints the parameters that vary, and intervals whole or not at all", {
  withr::local_options(width = 80)
  algorithms <- lapply(c(0.2, 0.7), function(p) graybox_rls(swap_prob = p))
  runs <- replicate_coloring(lapply(2^(3:5), path_graph), algorithms, runs = 5, seed = 1)
  expect_match(printed(runs[c(1, 30), ])[2], "graph.* swap_prob")
  expect_length(grep("first|second", printed(compare_runs(runs[runs$n == 8, ]))), 1)
  cut <- replicate_coloring(lapply(8:9, path_graph), c("ea", "rls"), max_evaluations = 3, seed = 1)
  expect_match(printed(cut, n = Inf)[3], "max_evaluations")
  for (width in c(50, 60, 70, 80)) {
    withr::local_options(width = width)
    heading <- grep("exponent |kind", printed(fit_scaling(runs)), value = TRUE)[1]
    expect_identical(grepl("exponent_lower", heading), grepl("exponent_upper", heading))
  }
})

test_that("exact results print their own figures, and no interval", {
  exact <- new_result(data.frame(
    graph = sprintf("path_graph(%d)", 7:8), n = 7:8, algorithm = "graybox", mean = 30,
    mean_lower = 30, mean_upper = 30, seed = NA, sd = 20, states = 203, p_success = 1,
    conditional_mean = 30, worst_case_mean = 40
  ))
  expect_output(print(exact), "mean .*p_success conditional_mean worst_case_mean\n")
  expect_output(print(exact), "Not shown: .*mean_lower")
})
