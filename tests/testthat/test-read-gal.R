test_that("GAL keeps its ids and its islands", {
  expect_graph(read_simple_graph(input("towns.gal")), 11:14, paste0(
    c(11, 11, 11, 12, 13), "-", c(12, 13, 14, 13, 14)
  ))
  lines <- c("5", "1 2", "2 3", "2\t2", "1 3", "3 3", "1 2 4", "4 1", "3", "5 0")
  expect_kite(read_quietly(text_file(lines)))
  island_first <- text_file(c("3", "c 0", "", "b 1", "a", "a 1", "b"))
  expect_graph(read_quietly(island_first), c("c", "b", "a"), "b-a")
  expect_error(read_simple_graph(named_file(head(lines, -3), "gal")), "truncated")
})
