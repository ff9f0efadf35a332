test_that("the chain on class sizes has the means of exact_runtime()", {
  starts <- list(
    list(c(2, 2), c(2, 2)), list(3, c(3, 3)), list(1, c(4, 2)), list(c(1, 1), rep(1, 4))
  )
  for (start in starts) {
    sizes <- unlist(start)
    graph <- complete_bipartite_graph(sum(start[[1]]), sum(start[[2]]))
    exact <- exact_runtime(graph, "ea", "num_used_colors", start = rep(seq_along(sizes), sizes))
    expect_equal(class_size_mean(start[[1]], start[[2]]), exact$mean, tolerance = 1e-9)
  }
})

test_that("the formulas for K(M, N) are within 1% of that chain", {
  expect_close <- function(mean, formula) expect_equal(mean / formula, 1, tolerance = 0.01)
  equal_sides <- evaluate_mean_formula("ea_used_bipartite", 60)
  expect_close(class_size_mean(c(15, 15), c(15, 15)), equal_sides)
  # Further colors are lost in an exponentially shorter time.
  expect_close(class_size_mean(c(4, 4), c(14, 14)) / class_size_mean(8, c(14, 14)), 1)
  for (small in c(20, 40)) {
    unequal_sides <- eval(build_unequal_sides_expression(60), list(n = small + 60))
    expect_close(class_size_mean(small, c(30, 30)), unequal_sides)
  }
})

test_that("with a small side, that chain is up to 3% below the formula", {
  ratios <- c(
    class_size_mean(1, c(31, 32)) / evaluate_mean_formula("ea_used_star", 64),
    class_size_mean(8, c(28, 28)) / evaluate_mean_formula("ea_used_lopsided", 64)
  )
  expect_true(all(ratios > 0.97 & ratios < 1))
})

test_that("each formula belongs to a claim on the mean, and its text is plain ASCII", {
  expect_true(all(names(mean_formulas) %in% mean_claims()))
  expect_true(all(table_1_claims %in% names(mean_formulas)))
  expect_match(vapply(mean_formulas, `[[`, "", "text"), "^[ -~]+$")
  expect_error(evaluate_mean_formula("ea_used_path_tail", 10))
  base <- evaluate_mean_formula("graybox_used_path", 1e4 + 0:1)
  expect_equal(base[2] / base[1] / (1 + 1e-4)^2.167, derived_base(1 / 2), tolerance = 1e-5)
})

measure_run_times <- function(name, n, runs) {
  claim <- paper_claims[[name]]
  graph <- claim_shapes[[claim$shape]]$graph(n)
  replicate_coloring(
    graph, claim$algorithm, claim$fitness, runs = runs, target = 2, seed = n
  )$evaluations
}

# If a value passes, the same value times or over 1.1, or times or over 0.9, fails.
expect_within_margin <- function(measured, derived, label) {
  expect_lt(abs(measured / derived - 1), 0.045, label = paste("relative error of", label))
}

test_that("runs have the constant of each formula whose next term is small", {
  # The standard errors are about 1% or less.
  cases <- list(
    list("ea_used_path", 12, 8000), list("ea_ranked_bipartite", 512, 300),
    list("rls_bipartite", 1024, 500), list("rls_star", 1024, 500), list("rls_lopsided", 1024, 500)
  )
  for (case in cases) {
    name <- case[[1]]
    measured <- mean(do.call(measure_run_times, case))
    expect_within_margin(measured, evaluate_mean_formula(name, case[[2]]), name)
  }
})

test_that("gray-box RLS on K(M, N) has the derived slope of T / n against ln n", {
  n <- c(4096, 65536)
  for (name in grep("^graybox.*_(bipartite|star)$", names(mean_formulas), value = TRUE)) {
    measured <- c(mean(measure_run_times(name, n[1], 20)), mean(measure_run_times(name, n[2], 2)))
    expect_within_margin(diff(measured / n), diff(evaluate_mean_formula(name, n) / n), name)
  }
})

# These constants take minutes of runs. test-paper-derived-limits.R holds them against the stored
# means, and this holds the stored means against the engines.
test_that("runs have the stored means where the terms of lower order fade slowly", {
  means <- read_formula_measurements("means")
  cases <- list(
    list("ea_ranked_path", 32, 8000), list("graybox_ranked_path", 32, 4000),
    list("graybox_used_lopsided", 1024, 30), list("graybox_ranked_lopsided", 1024, 30)
  )
  for (case in cases) {
    stored <- means[means$claim == case[[1]] & means$n == case[[2]], ]
    expect_within_margin(mean(do.call(measure_run_times, case)), stored$mean, case[[1]])
  }
})
