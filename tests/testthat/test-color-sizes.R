exams <- four_exams()

test_that("sizes are the groups of a conflict graph, 1 without weights, and else asked for", {
  expect_identical(assign_quietly(exams, 1, capacity = 5)$overflow, 3)
  expect_identical(assign_quietly(path_graph(7), 2, capacity = 3)$overflow, 1)
  stored <- readRDS(test_path("stored", "graph-weights-1.rds"))
  expect_error(assign_colors(stored, 9, capacity = 5), "`capacity` needs `size`")
  expect_identical(assign_colors(stored, 9, capacity = 5, size = TRUE)$overflow, 0)
  expect_warning(assign_colors(exams, 3, size = 1:4), "not used without `capacity`")
})

test_that("sizes that a table of edges has lost are missed", {
  for (graph in list(exams, conflict_graph(list(1:2, 2:3, 1)))) {
    table <- as.data.frame(graph)
    expect_error(assign_colors(table, 3, capacity = 60), "`capacity` needs `size`")
    expect_silent(assign_colors(table, 3, capacity = 60, size = TRUE))
    expect_silent(assign_colors(table, 3, capacity = Inf))
    expect_silent(assign_colors(table[1:2], 3, capacity = 60))
  }
})

test_that("every number may be an integer64", {
  skip_if_not_installed("bit64")
  solve <- function(as) {
    ids <- as(3e9 + 1:3)
    sizes <- data.frame(ids, as(1e10 * 3:1))
    result <- assign_colors(triangle_of(3e9 + 1:3), as(4), list(as(2:4), as(1:4), NULL),
      barred = data.frame(ids[3], as(1)), balance = as(1e10 * 1:3), size = sizes,
      capacity = as(1e10 * c(0, 1, 2, 3)), apart = as(c(5e9, 1)), start = as(c(4, 1, 1)),
      max_iterations = as(1e10), seed = as(1e12), threads = as(1), max_seconds = as(10)
    )
    c(unlist(result[goals]), unname(best_coloring(result)))
  }
  expected <- c(cost = 0, overflow = 0, moved = 2, closeness = 1e10 + 1, spread = 3e10, 4, 3, 2)
  expect_identical(solve(identity), expected)
  expect_identical(solve(bit64::as.integer64), expected)
  path <- function(as) color_graph(path_graph(3), target = as(2), balance = as(3:1), seed = 1)
  expect_same_rows(path(bit64::as.integer64), path(identity))
})
