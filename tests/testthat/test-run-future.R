skip_on_cran()
skip_if_not_installed("future")

# The first three tests share these workers, and the third kills one.
local_cluster(2)

test_that("a cluster of R processes gives the rows that threads give", {
  path <- tempfile()
  expect_same_rows(expect_silent(experiment(backend = "future", checkpoint = path)), experiment())
  expect_identical(count_records(path), 16L)
  expect_same_rows(experiment(backend = "future", checkpoint = path), experiment())
  expect_same_rows(suppressMessages(experiment(backend = "future", progress = TRUE)), experiment())
  expect_equal(future::nbrOfWorkers(), 2)
})

test_that("an interrupt on a worker ends the call like one of the user's", {
  pressed <- structure(list(), class = c("interrupt", "condition"))
  interrupted <- custom_algorithm(function(coloring) signalCondition(pressed), "interrupted")
  expect_warning(
    replicate_coloring(path_graph(6), list("ea", interrupted), runs = 2, backend = "future"),
    "Interrupted: 2 of 4 runs"
  )
})

test_that("a worker that dies costs only its batch, whose runs are censored", {
  directory <- withr::local_tempdir()
  file.create(file.path(directory, "trigger"))
  # Leaves a file for each run that a worker completes. After three, one worker dies.
  crashing <- custom_algorithm(local(function(coloring, graph) {
    if (Sys.getpid() == main_process) {
      return(coloring)
    }
    if (length(dir(directory)) > 3 && suppressWarnings(file.remove(trigger))) {
      tools::pskill(Sys.getpid(), tools::SIGKILL)
    }
    file.create(tempfile("run", directory))
    coloring
  }, list2env(parent = globalenv(), list(
    directory = directory, trigger = file.path(directory, "trigger"), main_process = Sys.getpid()
  ))), "crashing")
  call <- function(checkpoint = NULL, ...) {
    experiment(checkpoint, path_graph(6), 16, algorithm = crashing, max_evaluations = 1, ...)
  }
  path <- tempfile()
  expect_error(call(backend = "future", checkpoint = path), "lost .* batch.*repeat the call")
  is_lost <- rescued_runs()$stopped == "interrupted"
  expect_identical(sum(!is_lost), length(dir(directory)))
  expect_identical(unique(rescued_runs()$evaluations[is_lost]), 0)
  expect_identical(count_records(path), length(dir(directory)))
  future::plan("sequential")
  expect_same_rows(call(backend = "future", checkpoint = path), call())
})

test_that("a worker without the package gets no second batch", {
  local_cluster(1)
  bare <- future::future(.libPaths(tempdir()), globals = FALSE)
  skip_if(any(dir.exists(file.path(future::value(bare), "grayboxcolor"))))
  launches <- 0
  local_follow_up("launch_next", function() launches <<- launches + 1)
  expect_error(experiment(backend = "future"), "no package called.*Install the package")
  expect_identical(launches, 1)
})

test_that("every worker of a large plan gets batches", {
  jobs <- list(setting = rep(1, 4000))
  expect_length(split_batches(jobs, 500), 4000)
  expect_identical(unique(lengths(split_batches(jobs, Inf, size = 8))), 8L)
})
