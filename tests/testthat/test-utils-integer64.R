skip_if_not_installed("bit64")

long <- function(x) bit64::as.integer64(x)

test_that("every integer64 keeps its value, as a number or else as its digits", {
  numbers <- c(0, 1, -1, 2^31, -2^31, 2^32 - 1, -2^32, 2^48 - 1, 2^53, -2^62, NA)
  expect_identical(without_integer64(long(numbers)), numbers)
  ids <- c("9007199254740993", "-9223372036854775807", "1234567890123400001", "7", NA)
  expect_identical(without_integer64(long(ids)), as.numeric(ids))
  table <- data.frame(id = long(ids), count = long(1:5), text = "a")
  expect_identical(without_integer64(table), data.frame(id = ids, count = 1:5 + 0, text = "a"))
  expect_identical(without_integer64(list(a = long(1), b = NULL)), list(a = 1, b = NULL))
  expect_identical(without_integer64(stats::setNames(long(1), "a")), c(a = 1))
  expect_identical(without_integer64(long(integer())), numeric())
})

test_that("arguments of runs, and the results of the user's functions, may be integer64", {
  call <- function(as) {
    algorithms <- list(one_plus_one_ea(as(2)), custom_algorithm(rev, "rev", list(k = as(3))))
    replicate_coloring(path_graph(as(6)), algorithms, list(mine = function(x) as(-sum(x))),
      runs = as(2), start = as(6:1), target = as(3), max_evaluations = as(9), max_seconds = as(99),
      seed = as(2^40), threads = as(1), keep = "trace"
    )
  }
  runs <- call(identity)
  # The fitness function holds `as`.
  columns <- setdiff(names(runs), "setting_id")
  expect_same_rows(call(long)[columns], runs[columns])
  expect_identical(summarize_traces(runs, long(4), long(5)), summarize_traces(runs, 4, 5))
  drift <- function(as) measure_drift(path_graph(3), as(1:3), function(x) as(sum(x)))
  expect_identical(drift(long), drift(identity))
  expect_error(check_seed(unclass(long(2^40))), "lost its class.*library\\(bit64\\)")
})

test_that("runs and estimates survive each reader of CSV files, and a merge", {
  skip_if_not_installed("data.table")
  skip_if_not_installed("readr")
  graphs <- lapply(c(9, 13, 17), path_graph)
  runs <- replicate_coloring(graphs, list(one_plus_one_ea(1e-3), "graybox"),
    runs = 3, start = stuck_start, keep = "trace", seed = 1
  )
  estimates <- estimate_runtime(graphs, seed = 2^40)
  estimates[get_interval_names("mean")] <- round(1e9 * estimates[get_interval_names("mean")])
  mine <- data.frame(n = c(9, 13, 17), batch = long("1234567890123456789") + 0:2)
  readers <- list(read.csv, function(path) readr::read_csv(path, show_col_types = FALSE))
  for (read in c(readers, data.table::fread)) {
    back <- function(table) {
      write.csv(table, path <- tempfile(), row.names = FALSE)
      read(path)
    }
    stored <- back(runs)
    for (use in list(summarize_runs, compare_runs, fit_scaling, summarize_traces)) {
      expect_equal(expect_silent(use(stored)), use(runs))
    }
    law <- function(estimates) fit_scaling(NULL, estimates = estimates)
    expect_equal(law(back(estimates)), law(estimates))
    replay <- run_coloring(graphs[[1]], "graybox", start = stuck_start, seed = stored$seed[5])
    expect_identical(replay$evaluations, runs$evaluations[5])
    expect_identical(rbind(runs[0, ], stored[names(stored) != "trace"])$seed, runs$seed)
    merged <- summarize_runs(merge(stored, mine, by = "n"), by = "batch")
    expect_identical(unique(merged$batch), as.character(mine$batch))
    expect_equal(merged$mean, summarize_runs(runs)$mean)
  }
  expect_s3_class(stored$evaluations, "integer64")
})

test_that("bit64 is loaded where a stored table needs it", {
  skip_on_cran()
  runs <- replicate_coloring(path_graph(8), runs = 3, seed = 1)
  stored <- transform(runs, evaluations = long(evaluations), seed = long(seed))
  process <- in_background(function(runs) {
    list(summarize_runs(runs)$mean, isNamespaceLoaded("bit64"))
  }, stored)
  process$wait(120000)
  expect_identical(process$get_result(), list(mean(runs$evaluations), TRUE))
})
