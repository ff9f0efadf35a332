test_that("a function keeps its legacy fingerprint through counters, recursion and print options", {
  calls <- 0
  f <- function(graph, depth = 1e5) {
    calls <<- calls + 1
    if (depth > 0) f(graph, 0) else seq_len(n_vertices(graph))[]
  }
  before <- fingerprint_legacy(f)
  f(path_graph(8))
  withr::local_options(scipen = 999)
  expect_identical(fingerprint_legacy(f), before)
})

test_that("runs with generated labels come back from format 3 with their seeds, and can grow", {
  path <- copy_sample("checkpoint-3-labels.txt")
  expected <- read.csv(test_path("stored", "runs-labels-3.csv"))
  call <- function(...) suppressWarnings(stored_call_labels(checkpoint = path, ...))
  expect_identical(count_reused(runs <- call()), 4L)
  columns <- c("seed", "evaluations", "colors", "seconds")
  expect_equal(as.data.frame(runs[columns]), expected[columns])
  # Only the operator with lasting state has another id, which now holds that state's initial value.
  expect_identical(runs$setting_id == expected$setting_id, c(TRUE, TRUE, FALSE, FALSE))
  more <- call(runs = 3)
  expect_same_rows(more[more$run <= 2, ], runs)
  expect_identical(count_reused(call(runs = 3)), 6L)
})
