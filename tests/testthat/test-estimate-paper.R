test_that("the estimates carry their claim, meet the formula, and join the runs", {
  claim <- "ea_used_bipartite"
  estimates <- estimate_paper(claims = claim, tolerance = 1, seed = 1)
  formula <- evaluate_mean_formula("ea_used_bipartite", estimates$n)
  expect_lt(max(abs(log(estimates$mean / formula))), log(2))
  runs <- replicate_paper(claims = claim, runs = 20, seed = 1)
  row <- paper_table(runs, through_csv(estimates))
  expect_identical(c(row$sizes, row$verdict), c("8 to 128", "consistent"))
  expect_equal(row$base, sqrt(2), tolerance = 0.02)
  expect_equal(fit_scaling(runs, estimates = estimates)$base, row$base)
  expect_draws(plot_scaling(runs, estimates))
})

test_that("each effort covers the three exponential cells, also where the time runs out", {
  for (effort in c("quick", "full")) {
    estimates <- estimate_paper(effort, seed = 1, max_seconds = 0.01)
    table <- paper_table(NULL, estimates)
    expect_identical(table$claim, c("ea_used_bipartite", "ea_used_path", "graybox_used_path"))
    expect_identical(table$verdict[2], "undecided")
  }
  expect_draws(plot_scaling(NULL, estimates))
})

test_that("bad arguments are named", {
  expect_error(estimate_paper("fast"), "`effort` must be one of")
  expect_error(estimate_paper(claims = "rls_star"), "`claims` must be among")
  expect_error(estimate_paper(runs = 2), "`runs` is not an argument")
  expect_error(estimate_paper(tolerance = 0), "`tolerance` must be")
})
