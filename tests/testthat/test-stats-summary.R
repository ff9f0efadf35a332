test_that("without censoring, the statistics are the usual ones", {
  summary <- summarize_runs(timed_runs(c(4, 1, 10, 7)))
  expect_equal(unlist(summary[c("runs", "successes", "mean", "median", "ert", "trapped")]), c(
    runs = 4, successes = 4, mean = 5.5, median = 5.5, ert = 5.5, trapped = 0
  ))
  expect_equal(summary$mean_lower, 5.5 * exp(-qt(0.975, 3) * sd(c(4, 1, 10, 7)) / 2 / 5.5))
  expect_equal(summarize_runs(timed_runs(c(4, 1, 10)))$median, 4)
  expect_equal(summarize_runs(timed_runs(c(0, 0)))$mean_upper, 0)
})

test_that("a censored run is neither dropped nor counted as finished", {
  summary <- summarize_runs(timed_runs(c(2, 4, 6, 10, 10), c(TRUE, TRUE, TRUE, FALSE, FALSE)))
  expect_equal(unlist(summary[c("runs", "successes", "median", "ert", "mean_upper")]), c(
    runs = 5, successes = 3, median = 6, ert = 32 / 3, mean_upper = Inf
  ))
  expect_match(summary$note, "2 of 5 runs are censored.*raise the limit")
  # The run that was cut early may have been a long one.
  expect_equal(summarize_runs(timed_runs(c(1, 5, 6, 7), c(FALSE, TRUE, TRUE, TRUE)))$median, 6)
})

test_that("too little data gives NA with a reason", {
  none <- summarize_runs(timed_runs(c(9, 9), FALSE))
  expect_identical(as.list(none[c("mean", "mean_upper", "median", "ert")]), list(
    mean = NA_real_, mean_upper = Inf, median = NA_real_, ert = Inf
  ))
  expect_match(none$note, "no run succeeded")
  one <- summarize_runs(timed_runs(3))
  expect_identical(c(one$mean, one$mean_lower), c(3, NA))
  expect_match(one$note, "one run")
  expect_match(summarize_runs(timed_runs(c(1, 9, 9), c(TRUE, FALSE, FALSE)))$note, "too many")
})

test_that("settings stay apart, also after a CSV file", {
  run <- function(...) replicate_coloring(path_graph(9), runs = 5, seed = 1, ...)
  runs <- rbind(run(), run(target = 3), run(start = stuck_start), run(graybox_rls(0.4)))
  expect_equal(summarize_runs(runs)$runs, rep(5, 4))
  expect_equal(summarize_runs(runs)$rank_prob, c(0.5, 0.5, 0.5, 0.4))
  expect_equal(summarize_runs(through_csv(runs)), summarize_runs(runs))
  expect_identical(summarize_runs(rbind(run(), run())), summarize_runs(run()))
})

test_that("`by` and dplyr's groups keep the user's settings apart", {
  runs <- synthetic_runs(c(8, 16, 32), 4, function(n, runs) n^c(1, 1, 2, 2), site = c(1, 1, 2, 2))
  expect_equal(summarize_runs(runs, by = "site")$mean, c(8, 64, 16, 256, 32, 1024))
  expect_equal(as.list(fit_scaling(runs, "site")[c("site", "exponent")]), list(
    site = 1:2, exponent = 1:2
  ), tolerance = 1e-4)
  expect_error(summarize_runs(runs, by = "place"), "`by` must name columns.*\"place\"")
  skip_if_not_installed("dplyr")
  expect_identical(summarize_runs(dplyr::group_by(runs, site)), summarize_runs(runs, "site"))
  expect_identical(fit_scaling(dplyr::group_by(runs, site)), fit_scaling(runs, "site"))
})

test_that("a user's column may not replace that of a parameter or a result", {
  runs <- replicate_coloring(path_graph(9), "ea", seed = 1)
  expect_error(summarize_runs(transform(runs, rate = evaluations)), "your own column, rename it")
  expect_identical(summarize_runs(transform(runs, rate = ifelse(run < 9, NA, rate)))$rate, 1)
  label <- function(rate) replicate_coloring(path_graph(9), list(EA = one_plus_one_ea(rate)))
  expect_equal(summarize_runs(rbind(label(1), label(2)))$rate, 1:2)
  expect_error(fit_scaling(cbind(runs, kind = 1), by = "kind"), "\"kind\" of its own.*Rename")
})

test_that("the time that a proof of a trap took is no time to restart at", {
  ert <- function(...) summarize_runs(replicate_coloring(binary_tree_graph(15), ..., seed = 1))$ert
  expect_identical(ert(), NA_real_)
  expect_gt(ert(max_evaluations = 1e4), 100)
})

test_that("a table that is no table of runs is refused", {
  expect_error(summarize_runs(1:3), "`runs` must be a data frame")
  expect_error(summarize_runs(data.frame(evaluations = 1)), "lacks the column \"success\"")
  expect_error(summarize_runs(timed_runs(c(1, NA))), "`evaluations` in row 2")
  expect_error(summarize_runs(timed_runs(1, "yes")), "`success` in row 1")
})

test_that("a summary claims the absence of traps only where they are looked for", {
  summarize <- function(...) summarize_runs(few_runs(..., target = 1))
  for (algorithm in list("ea", list(named = graybox_rls()))) {
    expect_identical(summarize(algorithm)$trapped, 0)
  }
  unsearched <- list(
    summarize(own_operator(rev)), summarize("graybox", function(coloring) max(coloring)),
    summarize_runs(timed_runs(1:2, c(TRUE, FALSE)))
  )
  for (summary in unsearched) {
    expect_identical(summary$trapped, NA_real_)
    expect_match(summary$note, "traps may not have been looked for")
  }
  expect_identical(summarize_runs(timed_runs(1:2))$trapped, 0)
})
