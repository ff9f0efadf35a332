exams <- three_exams()
days <- c("Wed", "Mon", "Tue")

test_that("best_coloring() gives a table, and picks the row of the lowest cost", {
  result <- assign_colors(exams, days, c("Tue", "Mon", "Wed"))
  expect_identical(
    best_coloring(result, table = TRUE, as_given = FALSE),
    data.frame(vertex = c("Art", "Bio", "Chem"), color = factor(c("Tue", "Mon", "Wed"), days))
  )
  expect_identical(
    best_coloring(color_graph(path_graph(3)), table = TRUE),
    data.frame(vertex = 1:3, color = c(1L, 2L, 1L))
  )
  expect_error(best_coloring(result, table = "yes"), "`table` must")
  heavy <- path_graph(4)
  heavy$weights <- c(5, 1, 1)
  rows <- suppressWarnings(
    rbind(assign_colors(heavy, 2, c(1, 1, 2, 1)), assign_colors(heavy, 2, c(1, 2, 2, 2)))
  )
  expect_warning(expect_identical(best_coloring(rows), c(1L, 2L, 2L, 2L)), "2 conflicts")
})

test_that("best_coloring() ranks by the goals in their order, also beside rows that lack some", {
  rows <- do.call(rbind, lapply(1:3, function(color) assign_colors(path_graph(1), 3, color)))
  rows[c("overflow", "moved", "closeness", "spread")] <- list(c(1, 0, 0), c(0, 2, 1), 0:2, 0:2)
  expect_identical(best_coloring(rows), 3L)
  old <- rows[1, setdiff(names(rows), c("overflow", "moved", "closeness"))]
  expect_identical(best_coloring(na.omit(rbind(rows, old))), 1L)
})

test_that("best_coloring() passes over rows without a coloring", {
  runs <- data.frame(graph = "a", colors = c(2, 2, 3), conflicts = 0)
  runs$coloring <- list(NULL, c(1L, 2L, 1L), 1:3)
  expect_identical(expect_silent(best_coloring(runs)), c(1L, 2L, 1L))
  expect_warning(expect_identical(best_coloring(runs[-2, ]), 1:3), "Row 1 is better")
  expect_error(best_coloring(runs[1, ]), "`keep = \"coloring\"`")
})

test_that("two graphs with one label and one size are told apart", {
  path <- withr::local_tempfile(fileext = ".csv")
  graphs <- lapply(list(c("a,b", "b,c"), c("a,b", "a,c"), c("a,b", "b,d")), function(rows) {
    writeLines(c("from,to", rows), path)
    read_edge_list(path)
  })
  for (solve in list(color_graph, function(graph) assign_colors(graph, 2), run_coloring)) {
    results <- lapply(graphs, solve)
    expect_length(best_coloring(rbind(results[[1]], solve(graphs[[1]]))), 3)
    for (other in results[-1]) expect_error(best_coloring(rbind(results[[1]], other)), "several")
  }
})
