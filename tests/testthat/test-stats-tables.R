test_that("a table of runs is checked, and the row at fault is named", {
  runs <- data.frame(evaluations = 1:3, success = c("True", "False", "True"))
  expect_identical(check_run_table(runs)$success, c(TRUE, FALSE, TRUE))
  expect_error(check_run_table(transform(runs, evaluations = 1:-1)), "`evaluations` in row 3")
  expect_error(check_run_table(transform(runs, success = c(1, NA, 0))), "`success` in row 2")
  expect_error(check_run_table(runs, "graph"), "lacks the column \"graph\"")
  expect_error(check_run_table(runs[0, ]), "at least one run")
})
