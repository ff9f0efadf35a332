test_that("a table leaves out its empty rows, and errors count them all the same", {
  x <- data.frame(from = c("a", NA, "", "b"), to = factor(c("b", NA, "", NA)))
  table <- as_cell_table(x)
  expect_identical(table$cells, rbind(c("a", "b"), c("b", "")))
  expect_identical(c(table$rows(), table$where(2)), c("2", "row 4"))
  expect_error(as_simple_graph(x), "In row 4, a vertex is missing")
})

test_that("columns are found by name or by number", {
  table <- as_cell_table(data.frame(a = 1, b = 2, c = 3))
  expect_identical(find_columns(list("c", 1), "columns", table, 2), c(3L, 1L))
  expect_error(find_columns(c("a", "a"), "columns", table, 2), "names or numbers of 2 columns")
  expect_identical(find_columns(c("B", " a"), "columns", table), 2:1)
  expect_identical(match_column_names(c("ID", "Id"), c("id", "ID")), c(2L, NA))
  expect_error(find_columns(4, "item", table), "\"c\" or a number from 1 to 3")
})

test_that("the cells that are not 0 are listed by column, from numbers and from text", {
  table <- as_cell_table(data.frame(a = c(0, 2), b = c("x", ""), c = c(TRUE, FALSE)))
  cells <- get_cells(table, 1:3)[c("row", "column", "value")]
  expect_equal(cells, list(row = c(2, 1, 1), column = 1:3, value = c(2, 1, 1)))
})
