test_that("a trapped run makes the mean infinite, and outlasts all others in the median", {
  summary <- summarize_runs(timed_runs(c(1, 5, 6, 7), c(0, 1, 1, 1), trapped = c(1, 0, 0, 0)))
  expect_equal(unlist(summary[c("mean", "mean_lower", "median", "trapped")]), c(
    mean = Inf, mean_lower = Inf, median = 6.5, trapped = 0.25
  ))
  expect_match(summary$note, "1 of 4 runs is trapped")
})

test_that("the curve and the median are those of the survival package", {
  set.seed(1)
  for (count in c(7, 40, 41)) {
    runs <- timed_runs(rpois(count, 20), runif(count) < 0.8, trapped = FALSE)
    known <- survival::survfit(survival::Surv(evaluations, success) ~ 1, runs)
    curve <- estimate_survival_curve(runs)
    expect_equal(curve$share[!duplicated(curve$time, fromLast = TRUE)], known$surv)
    expect_equal(estimate_median(runs), unname(quantile(known, 0.5)$quantile))
  }
})

test_that("beside censored runs, a trapped run says nothing about the time beyond their limit", {
  runs <- timed_runs(c(1, 2, 9, 9, 3), 1:5 <= 2, trapped = 1:5 == 5)
  expected <- list(time = c(1, 2, 9, 9, 9), share = c(4, 3, 3, 3, 3) / 5)
  expect_equal(estimate_survival_curve(runs), expected)
})

test_that("no figure depends on how runs that were stopped by wall time would have ended", {
  for (reason in c("max_seconds", "interrupted")) {
    make_runs <- function(cut_rows) {
      is_cut <- 1:101 %in% cut_rows
      stopped <- ifelse(is_cut, reason, "target")
      timed_runs(100 * 1:101 - 50 * is_cut, !is_cut, stopped = stopped, graph = "g")
    }
    early <- make_runs(21:25)
    summary <- summarize_runs(early)
    expect_identical(c(summary$median, summary$mean), c(NA_real_, NA_real_))
    expect_match(summary$note, "median depends on runs that were stopped by wall time")
    expect_identical(grepl("repeat the call", summary$note), reason == "interrupted")
    expect_identical(summarize_runs(make_runs(52:101))$median, 5100)
    expect_equal(max(plot_ecdf(early)$data$value), 96 / 101)
    settings <- build_scaling_settings(check_run_table(early), NULL, of = "median")
    expect_identical(c(settings$mean_upper, settings$log_variance), c(Inf, NA))
    share <- build_scaling_settings(check_run_table(early), NULL, of = "success")
    expect_identical(share$mean_upper == 1, reason == "interrupted")
  }
})
