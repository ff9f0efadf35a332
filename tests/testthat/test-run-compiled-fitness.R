skip_on_cran()

test_that("the shipped functions give the lists of their definitions", {
  set.seed(1)
  own <- sapply(c(paper_fitnesses, "sum_of_squares", "penalty"), shipped_fitness, simplify = FALSE)
  for (i in 1:25) {
    graph <- any_small_graph(8)
    edges <- paper_graph(graph)
    x <- sample(sample(8, 1), 8, replace = TRUE)
    score <- function(name) coloring_fitness(graph, x, own[[name]])
    expect_equal(score("num_used_colors"), paper_fitness$num_used_colors(edges, x))
    expect_equal(score("ranked_colors")[-(1:2)], sort(as.vector(table(x))))
    expect_equal(score("sum_of_squares"), squares_in_r(x, edges))
    expect_equal(score("penalty"), penalty_in_r(x, edges))
    for (v in conflicted_in(edges, x)) {
      expect_lt(penalty_in_r(replace(x, v, setdiff(1:8, x)[1]), edges), score("penalty"))
    }
  }
})

test_that("parameters join the label and become columns, which analyses keep apart", {
  runs <- replicate_coloring(path_graph(8), "ea", lapply(2:3, power_sum), runs = 5, seed = 1)
  expect_identical(runs$fitness[1], "power(power = 2, fault = 0, after = 0)")
  expect_identical(runs$fitness_power, rep(c(2, 3), each = 5))
  named <- list(square = power_sum(2), cube = power_sum(3))
  relabeled <- replicate_coloring(path_graph(8), "ea", named, runs = 5, seed = 1)
  expect_identical(unique(relabeled$fitness), names(named))
  expect_same_rows(relabeled[c("evaluations", "setting_id")], runs[c("evaluations", "setting_id")])
  for (table in list(runs, through_csv(runs), through_csv(relabeled))) {
    expect_equal(summarize_runs(table)$fitness_power, 2:3)
    expect_equal(
      unlist(compare_runs(table, "fitness_power")[c("first", "second")]), 2:3, ignore_attr = TRUE
    )
    expect_identical(nrow(compare_runs(table, "fitness")), 1L)
    expect_identical(plot_scaling(table)$labels$x, "power of the fitness")
  }
  mixed <- rbind(runs, replicate_coloring(path_graph(8), "ea", runs = 5, seed = 1))
  expect_identical(nrow(na.omit(mixed)), 15L)
})

test_that("it obeys seeds, threads and checkpoints, which tell a tie-breaker from its code", {
  call <- function(fitness = power_sum(), ...) {
    replicate_coloring(path_graph(20), c("graybox", "ea"), fitness, runs = 4, seed = 1, ...)
  }
  path <- tempfile()
  runs <- call(threads = 2, checkpoint = path)
  expect_same_rows(call(unserialize(serialize(power_sum(), NULL)), threads = 1), runs)
  expect_equal(call(checkpoint = path), runs)
  tie_breaker <- power_sum(tie_breaker = TRUE)
  expect_same_rows(call(tie_breaker, checkpoint = path), call(tie_breaker))
  expect_length(intersect(call(tie_breaker)$setting_id, runs$setting_id), 0)
})

test_that("a fault is an R error that names the run and the iteration, and no run is lost", {
  faults <- c(
    "added NaN", "My own words", "A vertex must be from 1 to 8",
    "fitness function asks for the parameter \"missing\"", "1,000,000 numbers at most"
  )
  trace <- run_coloring(path_graph(8), fitness = power_sum(), keep = "trace", seed = 1)$trace[[1]]
  for (fault in seq_along(faults)) {
    run <- function(after, ...) {
      run_coloring(path_graph(8), fitness = power_sum(2, fault, after), ...)
    }
    expect_error(run(8), paste0("with \"power.*iteration 0: .*", faults[fault]))
    expect_error(
      run(7, seed = 1), paste0("iteration ", trace$evaluations[2], ": .*", faults[fault])
    )
    expect_error(
      coloring_fitness(path_graph(8), 1:8, power_sum(2, fault, 8)), faults[fault],
      class = "grayboxcolor_error"
    )
  }
  both <- list("ranked_colors", power_sum(2, 1, 3, tie_breaker = TRUE))
  expect_error(replicate_coloring(path_graph(8), "ea", both, threads = 1), "NaN.*rescued_runs")
  expect_identical(unique(rescued_runs()$fitness), "ranked_colors")
})

test_that("an endless loop meets the time limit", {
  run <- run_coloring(path_graph(8), fitness = power_sum(2, 6, 3), max_seconds = 0.05, seed = 1)
  expect_identical(list(run$stopped, run$colors), list("max_seconds", 4L))
  expect_proper(path_graph(8), best_coloring(run))
})

test_that("where no trap is looked for and no run is split, the user is told", {
  stuck <- function(...) replicate_coloring(cycle_graph(7), "rls", power_sum(), runs = 2, ...)
  runs <- stuck(max_evaluations = 1e5)
  expect_false(any(runs$trapped))
  expect_match(summarize_runs(runs)$note, "traps may not have been looked for")
  local_binding("default_seconds", 0.01)
  expect_warning(stuck(), "no trap is looked for")
  estimate <- estimate_runtime(
    path_graph(3000), "ea", power_sum(tie_breaker = TRUE), max_seconds = 0.1
  )
  expect_only_lower_limit(estimate, "only for `fitness = \"num_used_colors\"`")
})

test_that("bad arguments are named", {
  for (name in built_in_fitnesses) expect_error(power_sum(name = name), "`name` must not be")
  expect_error(few_runs(fitness = list(ranked_colors = power_sum())), "must not be named")
  expect_error(few_runs(fitness = c(power_sum(2), power_sum(3))), "with list\\(\\)")
  expect_error(few_runs(fitness = list(power_sum(), power_sum())), "twice")
  expect_error(power_sum(tie_breaker = NA), "`tie_breaker` must")
  expect_error(power_sum(1:2), "`power` must be one number")
  expect_error(compiled_fitness("void mutate() {}", "a"), "must define void fitness")
  expect_error(few_runs(fitness = power_sum(), engine = "skip"), "or a tie-breaker")
  expect_error(few_runs(power_sum()), "`algorithm` must")
  expect_output(print(power_sum(tie_breaker = TRUE)), "power = 2.*a tie-breaker")
})
