score_of <- function(graph, coloring, k, sizes) {
  weights <- graph[["weights"]] %||% rep(1, length(graph$from))
  loads <- vapply(seq_len(k), function(color) sum(sizes[coloring == color]), 0)
  c(cost = sum(weights[coloring[graph$from] == coloring[graph$to]]), spread = diff(range(loads)))
}

test_that("small problems with lists, weights and balance agree with brute force", {
  set.seed(1)
  draw <- function(count) {
    switch(sample(4, 1), NULL, sample(9, count, TRUE), sample(6, count, TRUE) / 10, runif(count))
  }
  for (case in 1:600) {
    k <- sample(4, 1, prob = c(1, 5, 8, 5))
    graph <- random_graph(sample(c(9, 11, 8, 7)[k], 1), runif(1))
    graph <- with_edge_weights(graph, draw(length(graph$from)))
    lists <- random_lists(graph$n, k, sample(c(0.3, 0.7, 1), 1))
    balance <- if (case %% 3 == 0) FALSE else draw(graph$n) %||% TRUE
    sizes <- if (is.logical(balance)) rep(1, graph$n) else balance
    result <- assign_quietly(graph, k, as_allowed(lists), balance = balance, threads = 1)
    coloring <- result$coloring[[1]]
    score <- score_of(graph, coloring, k, sizes)
    judged <- c(TRUE, !isFALSE(balance))
    expect_true(all(
      result$optimal, obeys(coloring, lists), abs(c(result$cost, result$spread) - score) < 1e-8,
      abs(score - best_score(graph, lists, sizes))[judged] < 1e-8,
      result$conflicts == sum(coloring[graph$from] == coloring[graph$to]),
      (length(result$witness[[1]]) > 0) == (result$cost > 0)
    ), label = paste("case", case))
  }
  expect_named(result, c(
    "graph", "n", "edges", "colors", "conflicts", "cost", "spread", "optimal", "iterations", "seed",
    "seconds", "coloring", "witness", "overflow", "moved", "closeness"
  ))
})

test_that("a search that is truncated claims no more than is true", {
  set.seed(3)
  proven <- vapply(1:200, FUN.VALUE = NA, function(case) {
    graph <- random_graph(8, 0.6)
    graph <- with_edge_weights(graph, sample(9, length(graph$from), TRUE))
    lists <- random_lists(8, 3, 0.7)
    sizes <- sample(20, 8)
    limit <- round(10^runif(1, 0, 4))
    result <- assign_quietly(graph, 3, as_allowed(lists), balance = sizes, max_iterations = limit)
    best <- best_score(graph, lists, sizes)
    expect_true(all(
      result$iterations <= limit, obeys(result$coloring[[1]], lists),
      !result$optimal || all(c(result$cost, result$spread) == best),
      length(result$witness[[1]]) == 0 || best[["cost"]] > 0
    ), label = paste("case", case))
    result$optimal
  })
  expect_setequal(proven, c(TRUE, FALSE))
})

test_that("small problems with every mix of goals agree with brute force, and are proven", {
  set.seed(1)
  for (asked in rep(goal_mixes, 15)) {
    k <- sample(4, 1, prob = c(1, 5, 8, 5))
    problem <- random_problem(sample(c(8, 9, 7, 6)[k], 1), k, asked)
    result <- solve_problem(problem, threads = 1)
    expect_equal(c(reported_score(result, problem), result$optimal), c(best_score_of(problem), 1),
      ignore_attr = TRUE
    )
  }
})

test_that("a search that is truncated claims no more than is true, whatever the goals", {
  set.seed(2)
  proven <- vapply(rep(goal_mixes, 6), FUN.VALUE = NA, function(asked) {
    problem <- random_problem(7, 3, asked)
    result <- solve_problem(problem, max_iterations = round(10^runif(1, 0, 4)))
    score <- reported_score(result, problem)
    if (result$optimal) expect_equal(score, best_score_of(problem), ignore_attr = TRUE)
    result$optimal
  })
  expect_true(mean(proven) > 0.1 && mean(proven) < 0.9)
})
