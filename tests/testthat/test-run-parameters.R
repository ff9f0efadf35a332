# Takes `steps` steps of two-color RLS at once.
make_leap <- function(steps, ...) {
  custom_algorithm(name = "leap", parameters = list(steps = steps, ...), function(x, graph, state) {
    for (v in sample.int(graph$n, state$steps, TRUE)) x[v] <- 3 - x[v]
    x
  })
}

run_sweep <- function(algorithms, ...) {
  replicate_coloring(path_graph(4), algorithms, runs = 6, start = c(1, 1, 2, 1), seed = 1, ...)
}

test_that("each parameter is in the label and has a column", {
  runs <- run_sweep(list("rls", make_leap(1), make_leap(3L, rate_factor = 1e5)), keep = "history")
  labels <- c("rls", "leap(steps = 1)", "leap(steps = 3, rate_factor = 100000)")
  expect_identical(unique(runs$algorithm), labels)
  expect_identical(tail(names(runs), 4), c("history", "steps", "rate_factor", "setting_id"))
  expect_identical(runs$steps, rep(c(NA, 1, 3), each = 6))
  expect_identical(runs$rate, rep(NA_real_, 18))
  expect_identical(strip_algorithm_parameters(labels, names(runs)), c("rls", "leap", "leap"))
  expect_identical(strip_algorithm_parameters(labels, "steps"), c("rls", "leap", labels[3]))
})

test_that("analyses know a parameter, also under a name from the list and after a CSV file", {
  algorithms <- lapply(c(1, 3), make_leap)
  named <- stats::setNames(algorithms, c("short", "long"))
  for (runs in list(run_sweep(algorithms), run_sweep(named))) {
    for (table in list(runs, through_csv(runs))) {
      expect_equal(summarize_runs(table)$steps, c(1, 3))
      pair <- compare_runs(table, by = "steps")
      expect_equal(c(pair$first, pair$second), c(1, 3))
    }
  }
})

test_that("na.omit() passes over a parameter that does not apply, in every result", {
  for (label in c("", "mine")) {
    runs <- run_sweep(stats::setNames(list("rls", make_leap(1)), c("", label)), "num_used_colors")
    for (result in list(runs, summarize_runs(runs), compare_runs(runs))) {
      expect_true(anyNA(result$steps))
      expect_identical(nrow(na.omit(result)), nrow(result))
    }
  }
})

test_that("a comparison by a parameter does not mix two operators", {
  other <- custom_algorithm(make_leap(3)$mutate, "other", list(steps = 3))
  runs <- run_sweep(list(make_leap(1), other))
  expect_error(compare_runs(runs, by = "steps"), "nothing to compare")
})

test_that("a checkpoint tells the values of a parameter apart", {
  path <- tempfile()
  run_cached <- function(steps) suppressMessages(run_sweep(make_leap(steps), checkpoint = path))
  runs <- run_cached(1)
  expect_equal(run_cached(1), runs)
  expect_same_rows(run_cached(3), run_sweep(make_leap(3)))
})

test_that("no parameter may be named like a column of a result", {
  runs <- replicate_coloring(
    lapply(c(4, 6, 8), path_graph), c("graybox", "ea"),
    runs = 3, keep = c("coloring", "trace", "history"), seed = 1
  )
  results <- list(runs, summarize_runs(runs), compare_runs(runs), fit_scaling(runs))
  names <- unlist(lapply(c(results, list(summarize_traces(runs))), names))
  names <- c(
    names, names(fit_scaling(runs, law = ~n, of = "median")), names(exact_runtime(path_graph(3))),
    "fitness_power"
  )
  for (name in unique(names)) {
    expect_error(custom_algorithm(identity, "a", stats::setNames(1, name)), "clashes", info = name)
  }
})

test_that("other faults in `parameters` are named", {
  create <- function(parameters) custom_algorithm(identity, "a", parameters)
  expect_error(create(list(a = 1, 2)), "Entry 2 of `parameters` has no name")
  expect_error(create(list(a = 1, a = 2)), "Entry 2 .* repeats")
  expect_error(create(list(`a b` = 1)), "syntactic")
  expect_error(create(list(iteration = 1)), "clashes")
  expect_error(create(list(a = 1:2)), "`a` must be one number.*lapply")
  for (value in list(NA_real_, "1", TRUE, NULL, sqrt)) {
    expect_error(create(list(a = value)), "`a` must be one number")
  }
  expect_error(create("a"), class = "grayboxcolor_bad_argument")
  expect_identical(create(c(a = 1L, b = Inf))$name, "a(a = 1, b = Inf)")
  expect_identical(create(list())$name, "a")
})

test_that("names, and with them seeds, do not depend on how R prints numbers", {
  call <- function() {
    algorithms <- list(
      graybox_rls(1e-5, 0.123456789), one_plus_one_ea(function(n) 0.00001 * n + 0.5),
      two_color_ea(function(m) 0.00001 * m + 0.5)
    )
    replicate_coloring(path_graph(5), algorithms, runs = 1, max_evaluations = 1, seed = 1)
  }
  usual <- call()
  expect_identical(usual$algorithm[1], "graybox(rank_prob = 1e-05, swap_prob = 0.123456789)")
  withr::local_options(OutDec = ",", scipen = 100, digits = 3)
  expect_same_rows(call(), usual)
})
