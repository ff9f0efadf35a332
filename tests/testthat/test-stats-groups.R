test_that("rows are grouped in order of appearance, and NA is a value", {
  table <- data.frame(a = c("y", "x", "y", NA, NA), b = c(1, 1, 2, 2, 2))
  expect_equal(get_group_ids(table, c("a", "b", "absent")), c(1, 2, 3, 4, 4))
  expect_true(varies(table, "b", "a"))
  expect_false(varies(table[-1, ], "b", "a"))
  expect_identical(find_distinctive_columns(table[-1, ], c("a", "b")), "a")
  sums <- map_groups(table, "a", function(group) list(sum = sum(group$b)), "b")
  expect_identical(sums, data.frame(a = c("y", "x", NA), sum = c(3, 1, 4), b = c(NA, 1, 2)))
})

test_that("fractions are equal if their text in a CSV file is", {
  table <- data.frame(rate = c(1 / 3, 0.333333333333333, 0.33333333333333, NA))
  expect_identical(get_group_ids(table, "rate"), c(1L, 1L, 2L, 3L))
})

test_that("NA is filled only from a group with one known value", {
  filled <- fill_from_groups(c(NA, 5, 5, NA, 1, 2, NA), c(1, 1, 1, 2, 2, 2, 3))
  expect_identical(filled, c(5, 5, 5, NA, 1, 2, NA))
})

test_that("a curve with two parameter values or two graphs at one size is an error", {
  run_rate <- function(rate) {
    replicate_coloring(two_paths(), list(ea = one_plus_one_ea(rate)), runs = 5, seed = 1)
  }
  runs <- rbind(run_rate(1), run_rate(3))
  mixed <- "grayboxcolor_mixed_settings"
  expect_error(fit_scaling(runs), "`rate` at n = 8.*`by`", class = mixed)
  expect_equal(fit_scaling(runs, by = "rate")$rate, c(1, 3))
  expect_error(paper_table(cbind(runs, claim = "ea_ranked_path")), "`rate`", class = mixed)
  expect_identical(nrow(fit_scaling(run_rate(function(n) n / 8))), 1L)
  runs <- replicate_coloring(Map(complete_bipartite_graph, 1:2, 5:4), runs = 5, seed = 1)
  expect_error(fit_scaling(runs), "`graph` at n = 6.*`family`", class = mixed)
  expect_error(plot_scaling(runs), "`graph` at n = 6", class = mixed)
  expect_identical(nrow(fit_scaling(transform(runs, family = graph))), 2L)
})
