test_that("vertices and colors come back in their types, and join with the user's tables", {
  skip_if_not_installed("bit64")
  kinds <- list(
    c(100000, 100001, 200000), 1e5L * 1:3, c("100000", "100001", "7e5"), c("a", "b", "c"),
    factor(c("a", "b", "c"), c("c", "b", "a")), as.Date("2027-01-11") + 0:2,
    berlin_times(0:2), bit64::as.integer64("9007199254740992") + 0:2, c(1, 2, 3)
  )
  for (values in kinds) {
    expected <- data.frame(vertex = values, color = values[3:1])
    plan <- expect_silent(assign_colors(triangle_of(values), values, expected))
    table <- expect_silent(best_coloring(plan, table = TRUE))
    expect_identical(table, expected)
    expect_identical(nrow(merge(expected, table)), 3L)
    expect_identical(unname(best_coloring(plan, as_given = TRUE)), values[3:1])
    fewest <- best_coloring(color_graph(triangle_of(values)), table = TRUE, as_given = TRUE)
    expect_identical(fewest, data.frame(vertex = values, color = 1:3))
  }
  plain <- assign_colors(path_graph(2), 2, 2:1)
  expect_identical(best_coloring(plain, TRUE, TRUE), data.frame(vertex = 1:2, color = 2:1))
  expect_error(best_coloring(plain, as_given = NA), "`as_given` must")
})

test_that("each row keeps its own types, and its entries show nothing of them", {
  edge <- data.frame(from = 1e5, to = 2e5)
  days <- as.Date("2027-01-11") + 0:1
  rows <- rbind(assign_colors(edge, c(5, 6, 7), 5:6), assign_colors(edge, days, days))
  colors_of <- function(rows) unname(best_coloring(rows, as_given = TRUE))
  expect_identical(colors_of(unserialize(serialize(rows, NULL))), days)
  expect_identical(colors_of(merge(data.frame(colors = 3), rows)), c(5, 6))
  expect_identical(rows$coloring[[2]], factor(c(`100000` = "2027-01-11", `200000` = "2027-01-12")))
  expect_identical(rows$witness[[2]], character())
})

test_that("the table of a run has the types of the vertices too", {
  edges <- data.frame(from = c(1e5, 3), to = c(3, 2e5))
  runs <- replicate_coloring(edges, runs = 2, keep = "coloring", seed = 1)
  expect_identical(expect_silent(best_coloring(runs, table = TRUE))$vertex, c(3, 1e5, 2e5))
})

test_that("each form of a name gets its row as a factor too", {
  edges <- data.frame(from = factor(c("Caf\u00e9", "Cafe\u0301")), to = factor(c("b", "c")))
  expect_message(table <- best_coloring(color_graph(edges), TRUE, TRUE), "several spellings")
  expect_s3_class(table$vertex, "factor")
  expect_identical(merge(edges, table, by = 1)$color, c(1L, 1L))
})
