test_that("run times beyond 2^53 and odd names come back exactly", {
  path <- tempfile()
  slow <- function() {
    experiment(path, path_graph(65), algorithm = one_plus_one_ea(1e-7), start = stuck_start)
  }
  first <- slow()
  expect_gt(max(first$evaluations), 2^64)
  expect_same_rows(slow(), first)
  path <- tempfile()
  odd <- custom_algorithm(function(coloring, graph) coloring, "a\tb\n=%\u00e9")
  named <- function() experiment(path, list(a = "b"), algorithm = odd)
  expect_same_rows(named(), named())
})

test_that("a torn write costs only that write", {
  path <- tempfile()
  whole <- experiment(path)
  bytes <- bytes_of(path)
  header_end <- which(bytes == charToRaw("\n"))[1]
  spread <- round(seq(header_end, length(bytes), length.out = 12))
  for (kept in c(header_end + 0:3, spread, length(bytes) - 1:3)) {
    torn <- raw_file(c(head(bytes, kept), if (kept %% 2 == 0) as.raw(c(0, 0, 0xff))))
    whole_lines <- head(readLines(path), sum(head(bytes, kept) == 10))
    expect_gte(count_records(torn), sum(grepl("^s[0-9a-f]{16}", whole_lines)))
    expect_same_rows(experiment(torn), whole)
    expect_identical(count_records(torn), 16L)
  }
  expect_same_rows(experiment(raw_file(replace(bytes, header_end + 20, charToRaw("x")))), whole)
})

test_that("files can be concatenated, and a record counts only for its own seed and limit", {
  paths <- c(tempfile(), tempfile(), tempfile())
  calls <- list(list(), list(seed = 2), list(max_evaluations = 100))
  expected <- Map(function(path, call) do.call(experiment, c(path, call)), paths, calls)
  joined <- text_file(unlist(lapply(rev(paths), readLines)))
  for (i in seq_along(calls)) {
    expect_identical(count_reused(runs <- do.call(experiment, c(joined, calls[[i]]))), 16L)
    expect_same_rows(runs, expected[[i]])
  }
})

test_that("a run is reused under exactly the time limits that would end it in the same way", {
  records <- list(
    stopped = c("target", "max_seconds", "trapped", "max_evaluations"), evaluations = "50",
    seconds = c("2", "5.1", "2", "2"), max_seconds = "5"
  )
  expect_identical(is_within_limits(records, Inf, 5), c(TRUE, TRUE, TRUE, FALSE))
  expect_identical(is_within_limits(records, Inf, 9), c(TRUE, FALSE, TRUE, FALSE))
  expect_identical(is_within_limits(records, 50, 3), c(TRUE, FALSE, FALSE, TRUE))
  expect_identical(is_within_limits(records, 50, 1), logical(4))
  expect_identical(is_within_limits(records, 49, 5), logical(4))
})

test_that("trapped runs come back as trapped", {
  path <- tempfile()
  call <- function() experiment(path, binary_tree_graph(15), 10, algorithm = "rls", keep = NULL)
  first <- call()
  expect_true(any(first$trapped))
  expect_equal(call(), first)
})

test_that("a graph with other weights gets its own runs, in another call or in the same", {
  weighted <- function(weight) {
    as_simple_graph(data.frame(from = c(1, 1, 2), to = c(2, 3, 3), weight), weights = TRUE)
  }
  cost <- function(x, graph) sum(graph$weights[x[graph$from] == x[graph$to]])
  call <- function(path, ...) {
    experiment(path, lapply(list(...), weighted), 8,
      algorithm = "ea", fitness = cost, start = c(1, 1, 1), max_evaluations = 500
    )
  }
  path <- tempfile()
  even <- call(path, a = c(1, 1, 1))
  both <- call(NULL, a = c(1, 1, 1), b = c(1, 9, 90))
  expect_false(identical(both$evaluations[9:16], even$evaluations))
  expect_same_rows(call(path, b = c(1, 9, 90)), both[9:16, ])
  expect_same_rows(call(path, a = c(1, 1, 1), b = c(1, 9, 90)), both)
  expect_identical(count_records(path), 16L)
})

test_that("a run is not reused under another limit, wherever that comes from", {
  path <- tempfile()
  box <- list2env(list(limit = 5))
  call <- function(path) experiment(path, max_evaluations = function(n) box$limit)
  call(path)
  box$limit <- 9
  expect_same_rows(call(path), call(NULL))
})
