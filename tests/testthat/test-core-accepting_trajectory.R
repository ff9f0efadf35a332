# State and acceptance, through operators in R. The core is the same for those in C++.

# Recolors no, one or several vertices.
scatter <- function(coloring, graph) {
  some <- sample.int(length(coloring), sample(0:3, 1))
  replace(coloring, some, sample.int(min(5, length(coloring)), length(some), TRUE))
}

fitnesses <- list(
  "ranked_colors", "num_used_colors", "highest_colors", function(x) c(sum(x) %% 4, x[1])
)

sign_of <- function(a, b) sum(sign(head((a - b)[a != b], 1)))

wandering <- custom_algorithm(scatter, "wandering", accept = function(offspring, parent, state) {
  state$conflict_change <= 0 || runif(1) < 0.3
})

test_that("accept() is told the truth about each offspring, and is obeyed", {
  set.seed(1)
  for (fitness in rep(fitnesses, 2)) {
    graph <- any_small_graph(7)
    g <- paper_graph(graph)
    f <- function(x) coloring_fitness(graph, x, fitness)
    told <- true <- NULL
    current <- 1:7
    checking <- custom_algorithm(scatter, "checking", accept = function(y, x, state) {
      told <<- rbind(told, c(state$compare, state$conflict_change, state$color_change, x))
      conflicts <- monochromatic_edges(g, y) - monochromatic_edges(g, x)
      colors <- length(unique(y)) - length(unique(x))
      true <<- rbind(true, c(sign_of(f(y), f(x)), conflicts, colors, current))
      if (state$iteration %% 3 > 0) current <<- y
      state$iteration %% 3 > 0
    })
    run <- suppressWarnings(
      run_coloring(graph, checking, fitness, target = 1, max_evaluations = 80, seed = 1)
    )
    expect_equal(nrow(told), run$evaluations)
    expect_equal(told, true)
  }
})

test_that("the row and the trace have the best coloring so far, and the history the current", {
  set.seed(2)
  for (fitness in rep(fitnesses, 2)) {
    graph <- any_small_graph(7)
    g <- paper_graph(graph)
    f <- function(x) coloring_fitness(graph, x, fitness)
    run <- run_coloring(graph, wandering, fitness,
      max_evaluations = 150, keep = c("coloring", "trace", "history"), seed = 1
    )
    walk <- unclass(run$history[[1]]$coloring)
    bests <- Reduce(function(best, x) if (lexicographic_leq(f(x), f(best))) x else best, walk,
      accumulate = TRUE
    )
    standing <- function(x) c(length(unique(x)), monochromatic_edges(g, x))
    best <- if (run$success) walk[[length(walk)]] else bests[[length(walk)]]
    expect_identical(run$coloring[[1]], best)
    expect_equal(c(run$colors, run$conflicts), standing(best))
    expect_false(run$trapped)

    proper_colors <- vapply(walk, function(x) if (standing(x)[2] == 0) standing(x)[1] else 8, 0)
    is_record <- proper_colors < c(8, head(cummin(proper_colors), -1))
    expected <- sapply(c(head(ifelse(is_record, walk, bests), -1), list(best)), standing)
    trace <- run$trace[[1]][findInterval(seq_along(walk) - 1, run$trace[[1]]$evaluations), ]
    expect_equal(rbind(trace$colors, trace$conflicts), expected)
  }
})

test_that("the time to a target is the same in a trace as in a run with that target", {
  for (fitness in fitnesses[3:4]) {
    call <- function(...) run_coloring(path_graph(7), wandering, fitness, seed = 2, ...)
    whole <- call(target = 1, max_evaluations = 600, keep = "trace")
    for (target in 3:5) {
      expect_identical(summarize_traces(whole, target)$median, call(target = target)$evaluations)
    }
  }
})

test_that("an accept() that is Algorithm 1's changes no run", {
  as_usual <- function(offspring, parent, state) state$compare <= 0
  for (fitness in fitnesses) {
    call <- function(...) {
      replicate_coloring(cycle_graph(8), custom_algorithm(scatter, "scatter", ...), fitness,
        runs = 3, max_evaluations = 200, keep = c("coloring", "trace", "history"), seed = 1
      )
    }
    without_id <- function(runs) runs[names(runs) != "setting_id"]
    expect_same_rows(without_id(call(accept = as_usual)), without_id(call()))
  }
})

test_that("the state is new for each run, and for each sample of a drift", {
  # Its first offspring gives vertex 1 the color `lowest`, and each later one the next.
  count_up <- function(coloring, graph, state) {
    state$lowest <- state$lowest + 1
    replace(coloring, 1, state$lowest - 1)
  }
  counting <- custom_algorithm(count_up, "counting", list(lowest = 2), function(...) TRUE)
  runs <- replicate_coloring(path_graph(9), counting,
    runs = 2, max_evaluations = 3, keep = "history"
  )
  for (history in runs$history) expect_identical(vapply(history$coloring, `[`, 0L, 1), 1:4)
  expect_identical(mutate_coloring(path_graph(3), 1:3, counting), c(2L, 2L, 3L))
  expect_message(
    drift <- measure_drift(path_graph(3), 1:3, function(x) x[1], counting, samples = 20),
    "first iteration"
  )
  expect_equal(c(drift$drift, drift$up), c(-1, 1))
  stateless <- custom_algorithm(count_up, "stateless")
  expect_error(run_coloring(path_graph(3), stateless), "parameters = list()", fixed = TRUE)
  expect_false(is_memoryless(counting))
  expect_true(is_memoryless(custom_algorithm(scatter, "scatter")))
  expect_error(exact_runtime(path_graph(3), counting), "to be in C\\+\\+")
})

test_that("a faulty accept() is named, with its iteration", {
  for (answer in list(NA, 1, c(TRUE, TRUE), NULL)) {
    faulty <- custom_algorithm(scatter, "a", accept = function(offspring, parent, state) {
      if (state$iteration < 3) FALSE else answer
    })
    expect_error(run_coloring(path_graph(5), faulty), "iteration 3: `accept` must return TRUE")
  }
  expect_error(custom_algorithm(scatter, "a", accept = TRUE), "`accept` must be a function")
  expect_error(custom_algorithm(scatter, "a", accept = function(state) TRUE), "`accept` must be")
})
