test_that("a result without a record of the types gives text with a warning, or positions", {
  remove_types <- function(result) replace(result, "coloring", list(list(result$coloring[[1]])))
  result <- remove_types(color_graph(data.frame(from = 1e5, to = 2e5)))
  expect_warning(table <- best_coloring(result, table = TRUE), "does not record the type")
  expect_identical(table$vertex, c("100000", "200000"))
  expect_identical(expect_silent(best_coloring(result, table = TRUE, as_given = FALSE)), table)
  result <- remove_types(color_graph(data.frame(from = 1, to = 2)))
  expect_identical(expect_silent(best_coloring(result, table = TRUE))$vertex, 1:2)
})

test_that("a goal that a stored row lacks is 0", {
  migrated <- migrate_goal_columns(data.frame(cost = 1:2, spread = 3, moved = c(NA, 4)))
  expect_equal(unname(as.matrix(migrated[goals])), cbind(1:2, 0, c(0, 4), 0, 3))
})

test_that("a stored result keeps the fingerprint and the spellings of its graph", {
  stored <- readRDS(test_path("stored", "coloring-fingerprint-1.rds"))
  expect_identical(best_coloring(stored, table = TRUE)$vertex, c(" a", "b", "c"))
  other <- replace(as_simple_graph(table_of("a", c("b", "c"))), "label", stored$graph)
  expect_error(best_coloring(rbind(stored, color_graph(other))), "several graphs")
})
