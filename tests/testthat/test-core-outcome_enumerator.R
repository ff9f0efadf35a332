skip_on_cran()

gray_box <- compile_shipped_operator("gray_box")

# A uniform vertex takes a uniform color in use, unless `mode` says otherwise. One library serves
# all modes, since compiling takes a second.
modes <- c(
  "plain", "uniform", "generator", "iteration", "global", "outcomes", "rejection", "geometric",
  "names", "unused_name", "members", "ties", "conflicted", "bernoulli", "any_color", "score",
  "throws", "idle_until_late", "idle_but_rarely"
)
compile_mode <- function(mode, p = 0) {
  parameters <- list(mode = match(mode, modes), p = p)
  compiled_algorithm(name = mode, parameters = parameters, paste0("
    enum Mode { none_, ", paste0(modes, "_", collapse = ", "), " };
    int call_count = 0;
    void recolor_vertex(grayboxcolor::Mutator& x, int mode) noexcept {
      int v = x.integer(x.n());
      int color = x.pick(x.colors());
      if (mode == uniform_ && x.uniform() < 0.5) return;
      if (mode == generator_ && x.generator()() % 2 == 0) return;
      if (mode == iteration_ && x.iteration() % 2 == 0) return;
      if (mode == global_ && ++call_count % 7 == 0) return;
      if (mode == outcomes_ && x.integer(1000000) % 2 == 0) return;
      while (mode == rejection_ && color == x.color(v)) color = x.pick(x.colors());
      while (mode == geometric_ && x.sample_bernoulli(0.5)) v = v % x.n() + 1;
      if (mode == names_ && color < x.color(v)) return;
      if (mode == unused_name_ && color == x.n()) return;
      if (mode == members_) v = x.members(x.color(v))[0];
      if (mode == ties_) v = x.pick(x.members(x.colors()[0]));
      if (mode == conflicted_ && x.conflicts() > 0) v = x.conflicted()[0];
      if (mode == any_color_) color = x.integer(x.n());
      if (mode == score_ && !x.sample_bernoulli(1 / x.get_score()[1])) return;
      if (mode == idle_until_late_ && x.iteration() < 100000) return;
      if (mode == idle_but_rarely_ && x.uniform() > 1e-5) return;
      x.recolor(v, color);
    }
    void mutate(grayboxcolor::Mutator& x) {
      const int mode = x.parameter(\"mode\");
      if (mode == throws_ && x.sample_bernoulli(1e-15)) throw std::runtime_error(\"Rare.\");
      if (mode == bernoulli_ && !x.sample_bernoulli(x.parameter(\"p\"))) return;
      recolor_vertex(x, mode);
    }
  "))
}

count_colors <- function(coloring) length(unique(coloring))

test_that("the shipped gray-box operator has the built-in one's exact results", {
  graphs <- list(
    path_graph(7), make_double_star(), complete_bipartite_graph(3, 3), random_graph(6, 0.3, 2)
  )
  fitnesses <- list("ranked_colors", "num_used_colors", squares = squares_in_r, power_sum())
  columns <- c("mean", "sd", "states", "p_success", "conditional_mean", "worst_case_mean")
  for (start in list(NULL, function(graph) rep_len(c(5, 5, 2, 3), n_vertices(graph)))) {
    expect_equal(
      exact_runtime(graphs, gray_box, fitnesses, start)[columns],
      exact_runtime(graphs, "graybox", fitnesses, start)[columns],
      tolerance = 1e-10
    )
  }
})

test_that("its drift is exact too, also where it tries colors at random", {
  potential <- function(coloring) sum(coloring * seq_along(coloring))
  for (graph in list(path_graph(20), complete_bipartite_graph(9, 11))) {
    colorings <- list(1:20, rep(c(3, 9, 9, 14), 5))
    expect_equal(
      measure_drift(graph, colorings, potential, gray_box),
      measure_drift(graph, colorings, potential)
    )
  }
})

test_that("exact means of other operators agree with their runs", {
  for (mode in c("plain", "any_color", "score", "bernoulli")) {
    algorithm <- compile_mode(mode, p = 0.3)
    exact <- exact_runtime(path_graph(5), algorithm, "num_used_colors")
    runs <- replicate_coloring(path_graph(5), algorithm, "num_used_colors", runs = 10000, seed = 1)
    expect_mean(runs$evaluations, exact$mean, exact$sd, mode)
  }
})

test_that("Kempe recoloring has no trap on the trees where gray-box RLS has some", {
  algorithms <- list("graybox", compile_shipped_operator("kempe_recoloring"))
  rows <- exact_runtime(c(enumerate_trees(6), enumerate_trees(7), enumerate_trees(8)), algorithms)
  trap_counts <- tapply(rows$mean == Inf, rows[c("n", "algorithm")], sum)
  expect_equal(unname(trap_counts[, "graybox"]), c(1, 1, 5))
  expect_equal(unname(trap_counts[, "compiled kempe_recoloring"]), c(0, 0, 0))
})

test_that("sample_bernoulli() keeps a tiny probability, and checks its argument", {
  solve_with <- function(p) exact_runtime(path_graph(4), compile_mode("bernoulli", p))
  expect_equal(solve_with(1e-15)$mean, 1e15 * solve_with(1)$mean, tolerance = 1e-10)
  expect_identical(solve_with(0)$states, 1L)
  for (p in c(-0.1, 1.1)) expect_error(solve_with(p), "`p` from 0 to 1")
})

test_that("an operator that cannot be enumerated is refused, and else is sampled", {
  reasons <- c(
    uniform = "calls uniform", generator = "generator", iteration = "calls iteration",
    global = "has a state", outcomes = "1,000,000 outcomes", rejection = "unbounded loop",
    geometric = "unbounded loop", names = "names of the colors", members = "order of a list",
    ties = "order of a list", conflicted = "order of a list"
  )
  graph <- path_graph(6)
  start <- c(1, 1, 2, 3, 3, 4)
  for (mode in names(reasons)) {
    algorithm <- compile_mode(mode)
    pattern <- paste0(reasons[[mode]], ".*replicate_coloring")
    expect_error(exact_runtime(graph, algorithm, start = start), pattern)
    expect_gt(suppressMessages(measure_drift(graph, start, sum, algorithm, seed = 1))$se, 0)
  }
  expect_error(exact_runtime(graph, compile_mode("unused_name"), start = start), "names of the")
  expect_error(exact_runtime(graph, population(2, 2)), "is a class")
  expect_error(exact_runtime(list(graph), compile_mode("uniform")), "calls uniform")
  expect_match(exact_runtime(list(graph), compile_mode("outcomes"))$note, "1,000,000 outcomes")
  expect_error(exact_runtime(graph, compile_mode("throws")), "Rare.", class = "grayboxcolor_error")
})

test_that("a chain that is too large is refused after sampling, long before it is built", {
  expect_error(exact_runtime(path_graph(16), gray_box), "1,000,000 states")
})

test_that("runs of a compiled operator are proven to be trapped as often as the chain says", {
  graph <- make_double_star()
  p_trapped <- 1 - exact_runtime(graph)$p_success
  for (limit in c(Inf, 5000)) {
    runs <- replicate_coloring(graph, gray_box, runs = 500, max_evaluations = limit, seed = 1)
    expect_identical(runs$trapped, !runs$success)
    expect_mean(runs$trapped, p_trapped, sqrt(p_trapped * (1 - p_trapped)), "trapped")
  }
})

test_that("the search for traps changes no run, and proves nothing that is false", {
  run <- function(mode, ...) {
    replicate_coloring(
      path_graph(4), compile_mode(mode, 1e-5), ...,
      runs = 5, max_evaluations = 1e8, seed = 1
    )
  }
  for (mode in c("idle_until_late", "idle_but_rarely", "bernoulli")) {
    runs <- run(mode, "num_used_colors")
    expect_true(all(runs$success))
    expect_gt(max(runs$evaluations), 1e5)
  }
  # With a fitness function of the user's there is no search. This one has the same order.
  unsearched <- run("bernoulli", shipped_fitness("num_used_colors"))
  replay <- function(seed) {
    run_coloring(path_graph(4), compile_mode("bernoulli", 1e-5), "num_used_colors", seed = seed)
  }
  expect_identical(replay(unsearched$seed[1])$evaluations, unsearched$evaluations[1])

  run_in_trap <- function(mode) {
    run_coloring(make_double_star(), compile_mode(mode),
      start = c(1, 2, 2, 3, 1, 3), target = 1, max_evaluations = 3e5, seed = 1
    )$trapped
  }
  expect_true(run_in_trap("plain"))
  for (mode in c("members", "uniform", "rejection", "throws")) expect_false(run_in_trap(mode))
})
