recolor_with <- function(coloring, count) replace(coloring, sample(6, 1), 1 + count %% 3)

test_that("state starts anew in each run, so that a row repeats from its seed", {
  count <- 0
  box <- list2env(list(count = 0, calls = 0))
  nested <- list(box = list2env(list(count = 0)))
  next_count <- local({
    value <- 0
    function() value <<- value + 1
  })
  operators <- list(
    function(x) recolor_with(x, count <<- count + 1),
    function(x) recolor_with(x, next_count()),
    function(x) recolor_with(x, nested$box$count <- nested$box$count + 1),
    function(x) recolor_with(x, length(box[[paste(length(box))]] <- 1) + length(box)),
    function(x) recolor_with(x, new_global <<- get0("new_global", ifnotfound = 0) + 1),
    function(x) {
      box$calls <- box$calls + 1
      recolor_with(x, box[["count"]] <- box$count + 1)
    }
  )
  for (operator in lapply(operators, own_operator)) {
    expect_warning(runs <- few_runs(operator, keep = "history"), "restored after every run")
    calls <- box$calls
    replay <- suppressWarnings(run_coloring(
      path_graph(6), operator, max_evaluations = 20, seed = runs$seed[3], keep = "history"
    ))
    expect_same_rows(replay[names(runs) != "run"], runs[3, names(runs) != "run"])
  }
  expect_identical(calls, sum(runs$evaluations))
  expect_identical(c(count, box$count, nested$box$count, length(box)), c(0, 0, 0, 2))
  expect_false(exists("new_global"))
})

test_that("so does state in a fitness or a start, and after an error", {
  count <- 0
  fitness <- function(x) max(x) + (count <<- count + 1) %% 7
  start <- function(graph) pmin(sample(6), count <<- count + 1)
  for (arguments in list(list(fitness = fitness), list(start = start))) {
    call <- function(algorithm) {
      suppressWarnings(do.call(experiment, c(arguments, list(
        graphs = path_graph(6), algorithm = algorithm, max_evaluations = 9
      ))))
    }
    expect_same_rows(call(c("graybox", "ea"))[5:8, ], call("ea"))
  }
  failing <- own_operator(function(x) if ((count <<- count + 1) > 2) stop("boom") else x)
  expect_error(suppressWarnings(few_runs(failing)), "iteration 3: boom")
  expect_identical(count, 0)
})

test_that("a counter and a log see every run", {
  count <- 0
  log <- list()
  logging <- own_operator(function(x) {
    count <<- count + 1
    index <- length(log) + 1
    log[[index]] <<- c(count, x)
    x
  })
  expect_silent(few_runs(logging))
  expect_identical(c(count, length(log)), c(60, 60))
})
