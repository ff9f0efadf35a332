test_that("write.csv() gives a table that read.csv() reads, whatever was kept", {
  graph <- as_simple_graph(data.frame(from = c("a, \"b\"", "c"), to = c("c", "d")))
  results <- list(
    color_graph(graph), run_coloring(path_graph(600)),
    replicate_coloring(graph, runs = 2, keep = c("coloring", "trace", "history"))
  )
  for (result in results) {
    stored <- through_csv(result)
    expect_identical(dimnames(stored), dimnames(result))
    expect_identical(stored$seed, result$seed)
    expect_equal(scan(text = stored$coloring[1], quiet = TRUE), unname(result$coloring[[1]]))
  }
})

test_that("results work with rbind(), dplyr and tidyr, also beside tables of 0.1.0", {
  skip_if_not_installed("dplyr")
  skip_if_not_installed("tidyr")
  runs <- replicate_coloring(path_graph(9), runs = 3, keep = c("coloring", "trace"), seed = 1)
  old <- readRDS(test_path("stored", "runs-1.rds"))
  joined <- list(
    rbind(runs, runs)[1:3, ], dplyr::bind_rows(runs, old)[1:3, ],
    dplyr::filter(dplyr::bind_rows(old, runs), algorithm == "graybox"),
    dplyr::mutate(dplyr::arrange(runs, run), log = log(evaluations))
  )
  for (table in joined) {
    expect_identical(best_coloring(table), best_coloring(runs))
    expect_identical(nrow(through_csv(table)), 3L)
  }
  expect_identical(nrow(tidyr::unnest(runs[c("run", "trace")], "trace")), 3L * 8L)
})

test_that("two new results with list columns bind, nest and regroup", {
  skip_if_not_installed("dplyr")
  skip_if_not_installed("tidyr")
  results <- list(
    color_graph(path_graph(4)), assign_colors(path_graph(4), c("x", "y")),
    run_coloring(path_graph(4), keep = c("coloring", "trace", "history"))
  )
  for (one in results) {
    two <- dplyr::bind_rows(one, one)
    regrouped <- dplyr::group_modify(dplyr::group_by(two, graph), function(rows, key) rows)
    for (table in list(two, regrouped, tidyr::unnest(tidyr::nest(two, rest = -graph), "rest"))) {
      expect_identical(table$coloring[[2]], one$coloring[[1]])
      expect_identical(nrow(through_csv(table)), 2L)
    }
  }
})

test_that("no field begins a spreadsheet formula, and each still tells its words", {
  entries <- list(c("=1+1", "=b"), "+a", "-a", "@a", "\t=a", c(-1, -2), "a=b", NULL)
  fields <- as.character(new_list_column(entries))
  expect_identical(fields, c("%3d1+1 =b", "%2ba", "%2da", "%40a", "%09=a", "%2d1 -2", "a=b", ""))
  stored <- through_csv(color_graph(data.frame(from = "=1+1", to = "=2"), seed = 1))
  expect_match(stored$witness, "^%3d")
  expect_setequal(strsplit(URLdecode(stored$witness), " ")[[1]], c("=1+1", "=2"))
})
