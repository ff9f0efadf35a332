recolor_some <- function(coloring, count) replace(coloring, sample(6, count), sample(6, count))

test_that("a checkpoint notices a change in an environment, an option, a file or a named helper", {
  config <- new.env()
  file <- tempfile()
  withr::defer(rm("probed_helper", envir = globalenv()))
  withr::local_options(probed_count = NULL)
  set_count <- function(count) {
    config$count <- count
    options(probed_count = count)
    writeLines(format(count), file)
    assign("probed_helper", function(x) recolor_some(x, count), globalenv())
  }
  calls <- list(
    list(algorithm = own_operator(function(x) recolor_some(x, config$count))),
    list(algorithm = own_operator(function(x) recolor_some(x, getOption("probed_count")))),
    list(algorithm = own_operator(function(x) recolor_some(x, as.numeric(readLines(file))))),
    list(algorithm = own_operator(function(x) do.call("probed_helper", list(x)))),
    list(algorithm = custom_algorithm(rev, "mine", accept = function(...) config$count == 1)),
    list(fitness = function(x) max(x) + config$count * min(x) / 10),
    list(start = function(graph) sample(1 + config$count, 6, replace = TRUE))
  )
  for (arguments in calls) {
    path <- tempfile()
    call <- function(...) do.call(few_runs, c(arguments, keep = "coloring", list(...)))
    set_count(1)
    first <- call(checkpoint = path)
    set_count(3)
    expect_identical(count_reused(second <- call(checkpoint = path)), 0L)
    expect_same_rows(second, call())
    set_count(1)
    expect_identical(count_reused(third <- call(checkpoint = path)), 3L)
    expect_same_rows(third, first)
  }
})

test_that("the probe runs only with a checkpoint, and leaves errors and R's generator alone", {
  call_count <- 0
  counting <- own_operator(function(x) {
    call_count <<- call_count + 1
    x
  })
  few_runs(counting)
  expect_identical(call_count, 60)
  withr::local_seed(1)
  random_state <- get_random_state()
  few_runs(counting, checkpoint = tempfile())
  expect_identical(call_count, 60 + 200 + 60)
  expect_identical(get_random_state(), random_state)
  failing_late <- custom_algorithm(name = "mine", parameters = list(), function(x, graph, state) {
    if (state$iteration > 20) stop("boom") else x
  })
  expect_same_rows(few_runs(failing_late, checkpoint = tempfile()), few_runs(failing_late))
})

test_that("records of another version count by their id, but only those of one probe", {
  config <- new.env()
  operator <- own_operator(function(x) recolor_some(x, config$count))
  path <- tempfile()
  call <- function(count) {
    config$count <- count
    few_runs(operator, checkpoint = path)
  }
  earlier <- local({
    local_binding("get_package_version", function() "0.0.1")
    lapply(1:2, call)
  })
  expect_equal(call(1), earlier[[1]])
  expect_equal(call(3), earlier[[2]])
})
