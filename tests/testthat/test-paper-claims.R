test_that("one stuck vertex takes n^5, and two take n^6", {
  runs <- replicate_paper(
    claims = c("ea_path_one_stuck", "ea_path_two_stuck"), runs = 100, seed = 1
  )
  table <- paper_table(runs)
  expect_equal(round(table$exponent), c(5, 6))
  # The theorem asks only for some start, so the quicker one says nothing against it.
  expect_identical(table$verdict, c("undecided", "consistent"))
  expect_match(table$remark[1], "a step of a proof, whose bound is measured with two")
  expect_no_match(format_overview(table), "inconsistent|undecided|misses")
  bounds <- ggplot2::layer_data(plot_scaling(runs), 4)
  expect_identical(unique(as.integer(bounds$PANEL)), 2L)
})
