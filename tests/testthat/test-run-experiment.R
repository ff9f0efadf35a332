test_that("when writing fails, the finished runs remain within reach", {
  expect_error(experiment(file.path(tempfile(), "runs")), "cannot be written")
  path <- tempfile()
  spoiler <- custom_algorithm(function(coloring, graph) {
    if (count_records(path) == 2) file.remove(path) && dir.create(path)
    coloring
  }, "spoiler")
  expect_error(
    experiment(path, algorithm = spoiler, max_evaluations = 1), "cannot be written.*rescued_runs"
  )
  expect_identical(rescued_runs()$run, 1:3)
  skip_if_not(file.exists("/dev/full"))
  expect_error(experiment("/dev/full"), "cannot be written")
})

test_that("the progress bar does not change the rows", {
  shown <- suppressMessages(replicate_coloring(two_paths(), seed = 1, progress = TRUE))
  expect_same_rows(shown, replicate_coloring(two_paths(), seed = 1))
})

test_that("a call that fails keeps its finished runs, in its error and in rescued_runs()", {
  broken <- own_operator(function(coloring) stop("boom"))
  error <- expect_error(few_runs(list("ea", broken)), "boom.*3 of 6 runs finished")
  expect_s3_class(error, "grayboxcolor_incomplete")
  expect_same_rows(error$runs, few_runs("ea"))
  expect_identical(rescued_runs(), error$runs)
})

test_that("a table that cannot fit is refused before any run", {
  expect_error(experiment(runs = 1e8), "`runs` must be .* to 10,000,000")
  expect_error(experiment(runs = 5e6), "20,000,000 rows, but the limit is 10,000,000")
  local_binding("peak_bytes", replace(peak_bytes, "row", 1e15))
  expect_error(experiment(), "16 rows, which need about", class = "grayboxcolor_out_of_memory")
})
