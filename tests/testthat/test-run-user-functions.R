in_r <- function(operator) {
  custom_algorithm(
    function(coloring, graph) paper_mutate[[operator]](g, coloring), paste("my", operator)
  )
}
graph <- path_graph(5)
g <- paper_graph(graph)
ranked_in_r <- function(coloring, graph) paper_fitness$ranked_colors(g, coloring)

test_that("the paper's operator, written in R, has the built-in one's run time", {
  exact <- exact_runtime(graph, "graybox")
  for (fitness in list("ranked_colors", ranked_in_r)) {
    runs <- replicate_coloring(graph, in_r("graybox"), fitness, runs = 500, seed = 1)
    expect_mean(runs$evaluations, exact$mean, exact$sd, runs$fitness[1])
  }
})

test_that("the paper's fitness, written in R, gives the very same runs", {
  for (algorithm in c("graybox", "ea")) {
    run <- function(fitness) {
      run_coloring(
        graph, algorithm, fitness, seed = 3, engine = "stepwise", keep = c("coloring", "trace")
      )
    }
    columns <- c("evaluations", "coloring", "trace")
    expect_identical(run(ranked_in_r)[columns], run("ranked_colors")[columns])
  }
  expect_identical(run_coloring(graph, "ea", ranked_in_r)$engine, "stepwise")
  expect_error(run_coloring(graph, "ea", ranked_in_r, engine = "skip"), "built-in fitness")
  expect_identical(coloring_fitness(graph, 5:1, function(coloring) sum(coloring)), 15)
})

test_that("own parts mix with the others, and obey seeds and budgets", {
  call <- function(threads) {
    replicate_coloring(graph, list("ea", in_r("ea")), list("ranked_colors", mine = ranked_in_r),
      runs = 3, max_evaluations = 25, seed = 1, threads = threads
    )
  }
  set.seed(1)
  before <- .Random.seed
  runs <- call(2)
  expect_identical(.Random.seed, before)
  expect_same_rows(call(1), runs)
  expect_identical(summarize_runs(runs)$fitness, rep(c("ranked_colors", "mine"), 2))
  expect_each(runs$evaluations == 25 | runs$success, 12)
  replay <- run_coloring(graph, in_r("ea"), ranked_in_r, max_evaluations = 25, seed = runs$seed[12])
  expect_identical(
    replay[c("evaluations", "colors")], `rownames<-`(runs[12, c("evaluations", "colors")], NULL)
  )
  idle <- custom_algorithm(function(coloring, graph) coloring, "idle")
  expect_identical(run_coloring(graph, idle, max_seconds = 0.05)$stopped, "max_seconds")
  expect_identical(mutate_coloring(graph, 5:1, idle), 5:1)
})

test_that("a fault in an own function is reported with its run and iteration", {
  # A counter that the function acts on would be restored after each run, unlike an option.
  withr::local_options(call_count = 0)
  failing <- function(after, good, bad) {
    options(call_count = 0)
    function(coloring, graph) {
      options(call_count = getOption("call_count") + 1)
      if (getOption("call_count") > after) bad() else good(coloring)
    }
  }
  call <- function(...) replicate_coloring(path_graph(30), ..., runs = 3, max_evaluations = 10)
  results <- list(1:2, NULL, "a", rep(31, 30), rep(NA_real_, 30), rep(1.5, 30))
  for (result in results) {
    algorithm <- custom_algorithm(failing(13, identity, function() result), "bad")
    expect_error(call(algorithm), "run 2 .*iteration 4: The result of `mutate` must")
  }
  for (result in list(NA_real_, "a", numeric(), 1:2)) {
    expect_error(
      call(fitness = failing(13, sum, function() result)), "run 2 .*iteration 2: `fitness` must"
    )
  }
  error <- expect_error(
    call(fitness = failing(22, sum, function() stop("boom"))), "run 3 .*iteration 0: boom"
  )
  expect_identical(error$runs$run, 1:2)
  expect_identical(rescued_runs(), error$runs)
})

recolor_randomly <- function(coloring) replace(coloring, sample(6, 1), sample(6, 1))

test_that("set.seed() in a fitness or a start does not disturb the operator", {
  operator <- own_operator(recolor_randomly)
  get_histories <- function(...) few_runs(operator, keep = "history", ...)$history
  weights <- withr::with_seed(42, runif(6))
  reseeding <- function(coloring) sum(c(set.seed(42), runif(6)) * coloring)
  expected <- get_histories(fitness = list(own = function(coloring) sum(weights * coloring)))
  expect_identical(get_histories(fitness = list(own = reseeding)), expected)
  expect_length(unique(get_histories(start = function(graph) c(set.seed(42), sample(6)))), 3)
})

test_that("an operator that makes all runs equal with set.seed() is an error", {
  operators <- list(
    own_operator(function(coloring) recolor_randomly(c(base::set.seed(42), coloring))),
    custom_algorithm(recolor_randomly, "mine", accept = function(...) is.null(set.seed(1))),
    custom_algorithm(name = "mine", parameters = list(), function(coloring, graph, state) {
      if (state$iteration == 1) set.seed(42)
      recolor_randomly(coloring)
    })
  )
  for (operator in operators) {
    expect_error(run_coloring(path_graph(6), operator), "\"mine\" calls set.seed")
    expect_error(estimate_runtime(path_graph(6), operator), class = "grayboxcolor_error")
  }
  hidden <- own_operator(function(x) recolor_randomly(c(do.call("set.seed", list(1)), x)))
  expect_error(few_runs(hidden), "calls set.seed.*Remove that call")
  deriving <- own_operator(function(x) recolor_randomly(c(set.seed(sample(1e9, 1)), x)))
  expect_length(unique(few_runs(deriving, keep = "history")$history), 3)
})
