test_that("a legacy file serves a call with more algorithms and less to keep", {
  path <- copy_sample("checkpoint-1.txt")
  call <- function(path, ...) {
    experiment(path, lapply(c(9, 13), path_graph), 3, start = stuck_start, keep = "trace", ...)
  }
  expect_identical(count_reused(runs <- call(path, seed = NULL)), 6L)
  expect_same_rows(runs[runs$algorithm == "graybox", ], call(NULL, algorithm = "graybox"))
  expect_identical(count_reused(call(path, seed = NULL)), 12L)
  expect_identical(count_reused(call(path, seed = 2)), 0L)
  expect_identical(count_reused(call(path, algorithm = "ea", engine = "stepwise")), 0L)
  original <- bytes_of(test_path("stored", "checkpoint-1.txt"))
  expect_identical(head(bytes_of(path), length(original)), original)
})

test_that("under another limit, no run of another version is reused, since that would select", {
  call <- function(path) {
    experiment(path, path_graph(9), 3,
      algorithm = "ea", start = stuck_start, keep = NULL, max_evaluations = 6000
    )
  }
  expect_identical(count_reused(runs <- call(copy_sample("checkpoint-1.txt"))), 0L)
  expect_same_rows(runs, call(NULL))
})

test_that("records of format 2 count only for the code that the header lists", {
  make <- function(pick) own_operator(function(coloring) replace(coloring, 1, pick(coloring[-1])))
  path <- copy_sample("checkpoint-2-operator.txt")
  expect_warning(
    expect_identical(count_reused(resumed <- few_runs(make(min), checkpoint = path)), 3L),
    "earlier version.*another path"
  )
  expect_same_rows(resumed, few_runs(make(min)))
  expect_identical(count_reused(few_runs(own_operator(rev), checkpoint = path)), 0L)
  path <- copy_sample("checkpoint-2-captured.txt")
  other <- custom_algorithm(make(max)$mutate, "other")
  expect_identical(count_reused(few_runs(list(make(min), other, "ea"), checkpoint = path)), 3L)
  expect_identical(count_reused(few_runs(make(max), checkpoint = path)), 0L)
})
