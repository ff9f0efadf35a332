# Crosses the features of runs; helper-combinations.R explains how.

skip_on_cran()
skip_if_not_installed("dplyr")
skip_if_not_installed("future")

# Own functions are made as in a script, so that workers are not sent this file's environment.
local_globals({
  shift <- 1
  recoloring <- function(shift) {
    function(coloring) replace(coloring, sample(length(coloring), 1), sample(1 + shift, 1))
  }
  cycling <- function(coloring, graph, state) {
    state$vertex <- sum(state$vertex, sample(state$stride, 1)) %% length(coloring)
    replace(coloring, 1 + state$vertex, sample(3, 1))
  }
  lenient <- function(offspring, parent, state) state$compare <= 0 || runif(1) < 0.2
  conflicts_first <- function(coloring, graph) {
    c(sum(coloring[graph$from] == coloring[graph$to]), max(coloring))
  }
  step_count <- 0
  stepping <- function(coloring) {
    step_count <<- step_count + 1
    replace(coloring, 1 + step_count %% length(coloring), sample(3, 1))
  }
  reseeding <- function(coloring, graph) c(set.seed(1), conflicts_first(coloring, graph))
  random_start <- function(graph) sample(1 + shift, n_vertices(graph), replace = TRUE)
})
own <- globalenv()
operator_file <- function(name) system.file("operators", name, package = "grayboxcolor")

earlier_run <- run_coloring(path_graph(5), start = c(2, 2, 4, 2, 4), max_evaluations = 0)

# R code is slow, and gets a lower limit.
in_r <- function(...) list(..., max_evaluations = 200)

# Checks that are too slow for every case. Each gets the arguments of a call, and its runs.
expect_pooling_works <- function(arguments, runs) {
  columns <- c("runs", "successes", "ert")
  expect_equal(summarize_runs(runs, pool = TRUE)[columns], summarize_runs(runs)[columns])
  expect_identical(nrow(fit_scaling(runs, pool = TRUE)), 2L)
  columns <- c("first", "second", "p_first_faster", "ratio")
  expect_equal(compare_runs(runs, pool = TRUE)[columns], compare_runs(runs)[columns])
  expect_gt(length(ggplot2::ggplot_build(plot_scaling(runs, pool = TRUE))$data), 0)
}

expect_one_step_works <- function(arguments, runs) {
  graph <- as_graphs(arguments$graphs)[[1]]
  algorithm <- arguments$algorithm[[1]]
  coloring <- rep_len(c(1, 1, 2), graph$n)
  expect_length(mutate_coloring(graph, coloring, algorithm, seed = 1), graph$n)
  measure <- function() {
    measure_drift(graph, coloring, max, algorithm, arguments$fitness, samples = 20, seed = 1)
  }
  if (startsWith(as_algorithm(algorithm)$name, "population")) {
    return(expect_error(measure(), "keeps a population"))
  }
  drift <- measure()
  expect_equal(drift$potential, 2)
  expect_lte(drift$down + drift$up, 1 + 1e-9)
}

# The chain exists, or the user is told what it needs. Where it does, no run can be trapped unless
# the mean is infinite.
expect_exact_works <- function(arguments, runs) {
  call <- c(list(as_graphs(arguments$graphs)[[1]], arguments$algorithm[[1]]), arguments[intersect(
    names(arguments), c("fitness", "start", "target")
  )])
  exact <- tryCatch(do.call("exact_runtime", call), grayboxcolor_error = conditionMessage)
  if (is.character(exact)) {
    expect_match(exact, "exact_runtime\\(\\) needs.*replicate_coloring")
  } else {
    expect_true(exact$mean == Inf || !any(runs$trapped[1:4]))
    expect_identical(exact$mean == 0, all(runs$success[1:4] & runs$evaluations[1:4] == 0))
    row <- do.call("exact_runtime", c(list(call[1]), call[-1], keep = "coloring"))
    expect_equal(as.list(row)[names(exact)], as.list(exact))
    expect_true(exact$p_success > 0 || !any(runs$success[1:4]))
    expect_gte(exact$worst_case_mean, exact$mean * (1 - 1e-9))
    expect_length(row$worst_case_coloring[[1]], row$n)
  }
}

expect_estimate_works <- function(arguments, runs) {
  arguments <- arguments[intersect(names(arguments), names(formals(estimate_runtime)))]
  arguments[c("tolerance", "max_seconds")] <- list(1, 0.05)
  estimates <- do.call("estimate_runtime", arguments)
  described <- intersect(c(setting_columns, get_parameter_columns(runs)), names(runs))
  expect_identical(setdiff(described, names(estimates)), character())
  expect_setequal(estimates$algorithm, runs$algorithm)
  expect_each(is.finite(estimates$mean_upper) | nzchar(estimates$note), nrow(runs) / 4)
  expect_identical(nrow(fit_scaling(runs, estimates = estimates)), 2L)
}

# Most features are arguments of replicate_coloring().
factors <- list(
  graphs = list(
    path = list(graphs = path_graph(7)),
    family = list(graphs = lapply(4:6, path_graph)),
    odd_cycle = list(graphs = cycle_graph(7)),
    tree = list(graphs = enumerate_trees(7)[[5]]),
    random_tree = list(graphs = random_tree_graph(7, seed = 1)),
    implicit = list(graphs = complete_bipartite_graph(3, 4)),
    planted = list(graphs = random_graph(7, 0.8, seed = 1, colors = 2)),
    solved = list(graphs = complete_graph(7)),
    groups = list(graphs = conflict_graph(list(c("Zo\u00eb", "a \"b\"", "007"), letters[1:4], "a")))
  ),
  algorithm = list(
    ea = list(algorithm = list(slow = one_plus_one_ea(function(n) 4 / n))),
    graybox = list(algorithm = list(graybox_rls(swap_prob = 0.25))),
    rls = list(algorithm = list("rls")),
    ils = list(algorithm = list("ils_kempe")),
    in_r = in_r(algorithm = list(custom_algorithm(own$recoloring(2), "in R"))),
    lasting_state = in_r(algorithm = list(custom_algorithm(own$stepping, "stepping"))),
    compiled = list(algorithm = list(compiled_algorithm(operator_file("gray_box.cpp"), "in C++"))),
    stateful_r = in_r(
      algorithm = list(mine = custom_algorithm(own$cycling, "cycle", list(stride = 2), own$lenient))
    ),
    stateful_cpp = list(algorithm = list(compiled_algorithm(
      operator_file("annealing.cpp"), "annealing", list(temperature = 0.5, cooling = 0.999)
    ))),
    population = list(algorithm = list(population(3, 4, 0.5)))
  ),
  fitness = list(
    default = list(), used = list(fitness = "num_used_colors"),
    highest = list(fitness = "highest_colors"), own = in_r(fitness = own$reseeding),
    compiled = list(fitness = shipped_fitness("penalty")),
    tie_breaker = list(fitness = power_sum(3, tie_breaker = TRUE))
  ),
  start = list(
    default = list(), fixed = list(start = c(1, 2, 2, 1, 1, 1, 2)),
    random = list(start = own$random_start),
    earlier = list(start = earlier_run)
  ),
  engine = list(auto = list(), stepwise = list(engine = "stepwise"), skip = list(engine = "skip")),
  ending = list(
    far = list(), early = list(max_evaluations = 12), time = list(max_seconds = 0),
    target = list(target = 4), unlimited = list(max_evaluations = Inf),
    by_size = list(max_evaluations = function(n) 2.5 * n)
  ),
  keep = list(
    none = list(keep = character()), coloring = list(keep = "coloring"),
    trace = list(keep = "trace"), all = list(keep = c("coloring", "trace", "history"))
  ),
  backend = list(
    one = list(threads = 1), two = list(threads = 2),
    workers = list(backend = "future", batch_size = 4)
  ),
  resuming = list(
    never = function(call) call(),
    fewer_runs = function(call, path = tempfile()) {
      call(checkpoint = path, runs = 2)
      call(checkpoint = path)
    },
    other_call = function(call, path = tempfile()) {
      call(checkpoint = path, algorithm = "ea", max_evaluations = 30, keep = "trace")
      call(checkpoint = path, max_evaluations = 9)
      call(checkpoint = path)
    },
    torn = function(call, path = tempfile()) {
      call(checkpoint = path)
      call(checkpoint = raw_file(head(bytes_of(path), -9)))
    }
  ),
  trip = round_trips,
  session = sessions,
  also = list(
    pool = expect_pooling_works, drift = expect_one_step_works, estimate = expect_estimate_works,
    exact = expect_exact_works
  )
)

# The pairs that cannot work together, and what the user is told.
refusals <- c(
  stats::setNames(
    rep("skip.*exists only for", length(factors$algorithm) + 2),
    paste(c(
      paste0("algorithm=", names(factors$algorithm)[-1]),
      paste0("fitness=", c("highest", "own", "compiled"))
    ), "engine=skip")
  ),
  "graphs=family start=fixed" = "`start` must",
  "graphs=groups start=earlier" = "`start` has none of the vertices"
)

# What a table of runs can be sent through. Some `need` a kept column, and say so if it is missing.
uses <- list(
  list(use = summarize_runs), list(use = fit_scaling), list(use = compare_runs),
  list(use = function(runs) summarize_traces(runs, 3, c(1, 300)), need = "trace"),
  list(use = function(runs) best_coloring(runs[runs$graph == runs$graph[1], ]), need = "coloring"),
  list(use = function(runs) readLines(write_iohprofiler(runs, tempfile())[1]), need = "trace"),
  list(use = function(runs) compare_runs(rbind(runs, runs), reference = runs$algorithm[1])),
  list(use = function(runs) nrow(unique(format_results(summarize_runs(runs))))),
  list(use = plot_scaling), list(use = plot_ecdf), list(use = plot_trace, need = "trace"),
  list(use = function(runs) plot_history(runs[1, ]), need = "history")
)

arguments_of <- function(features, names) {
  arguments <- list(runs = 4, seed = 1, max_evaluations = 5000)
  for (feature in features[names]) arguments[names(feature)] <- feature
  # A second algorithm to compare with, which has every engine.
  arguments$algorithm <- c(arguments$algorithm, "ea")
  arguments
}

replicate_with <- function(arguments, ...) {
  do.call("replicate_coloring", replace(arguments, ...names(), list(...)))
}

expect_row_repeats <- function(runs, arguments) {
  if (!inherits(arguments$graphs, "simple_graph")) arguments$graphs <- arguments$graphs[[1]]
  arguments[c("algorithm", "seed")] <- list(arguments$algorithm[[1]], runs$seed[2])
  arguments$runs <- NULL
  names(arguments)[names(arguments) == "graphs"] <- "graph"
  outcome <- c("evaluations", "stopped", "colors", "conflicts", "trapped", "setting_id")
  outcome <- c(outcome, arguments$keep)
  expect_same_rows(do.call("run_coloring", arguments)[outcome], runs[2, outcome])
}

# `longer` are the same runs with a limit that they meet later, or not at all.
expect_no_contradiction <- function(runs, longer) {
  expect_identical(longer$setting_id, runs$setting_id)
  expect_identical(longer$evaluations[runs$success], runs$evaluations[runs$success])
  expect_each(longer$evaluations >= runs$evaluations | longer$trapped, nrow(runs))
  expect_each(!(longer$success & runs$trapped), nrow(runs))
  settings <- nrow(runs) / 4
  short <- summarize_runs(runs)
  long <- summarize_runs(longer)
  expect_each(short$mean_lower <= long$mean_upper, settings)
  is_open <- is.na(short$median) & short$successes <= 2
  # Runs that a clock has cut at different times give only an estimate of the median.
  if (!"max_seconds" %in% runs$stopped) expect_each(is_open | short$median == long$median, settings)
  short <- compare_runs(runs)
  long <- compare_runs(longer)
  expect_each(short$p_first_faster_lower <= long$p_first_faster_lower + 1e-9, settings / 2)
  expect_each(short$p_first_faster_upper >= long$p_first_faster_upper - 1e-9, settings / 2)
  budgets <- c(5, 300)
  short <- summarize_traces(runs, budgets = budgets)
  long <- summarize_traces(longer, budgets = budgets)
  # For each setting, the time up to which the colors of all its runs are known.
  known <- apply(matrix(ifelse(runs$success | runs$trapped, Inf, runs$evaluations), 4), 2, min)
  is_open <- c(outer(budgets, known, ">"))
  expect_identical(is.na(short$mean), is_open)
  expect_each(is_open | short$mean == long$mean | grepl("`target`", short$note), 2 * settings)
}

expect_uses_agree <- function(stored, runs, session) {
  for (each in uses) {
    is_text <- is.character(stored[[each$need %||% "run"]]) && each$need != "trace"
    if (!all(each$need %in% names(stored)) || is_text) {
      expect_error(session(each$use(stored)), "keep|saveRDS", class = "grayboxcolor_error")
      next
    }
    answer <- session(each$use(stored))
    if (inherits(answer, "ggplot")) {
      expect_gt(sum(vapply(session(ggplot2::ggplot_build(answer))$data, nrow, 0L)), 0)
    } else {
      expect_equal(answer, each$use(runs), ignore_attr = TRUE)
      expect_gt(length(session(capture.output(answer))), 0)
    }
  }
}

# Returns how the runs ended.
check_case <- function(features) {
  shaping <- c("graphs", "algorithm", "fitness", "start", "engine", "ending")
  plain <- c(arguments_of(features, shaping), factors$keep$all)
  far_limit <- arguments_of(features, c("algorithm", "fitness"))$max_evaluations
  longer <- replicate_with(plain, max_evaluations = 2 * far_limit, max_seconds = Inf)
  # Only runs that end by themselves can go without a limit.
  if (identical(plain$max_evaluations, Inf) && !all(longer$success | longer$trapped)) {
    return(check_case(replace(features, "ending", list(list()))))
  }
  reference <- replicate_with(plain, threads = 1)
  expect_row_repeats(reference, plain)
  expect_no_contradiction(reference, longer)
  arguments <- arguments_of(features, c(shaping, "keep", "backend"))
  runs <- features$session(features$resuming(function(...) replicate_with(arguments, ...)))
  expect_same_rows(runs, reference[names(runs)])
  expect_gt(length(features$session(capture.output(runs))), nrow(runs))
  expect_uses_agree(features$trip(runs), reference, features$session)
  features$session(features$also(plain, features$trip(reference)))
  reference$stopped
}

local_cluster(1)
cases <- covering_cases(factors, names(refusals))
# A trap takes three features, which a pair need not bring together. It meets all that follow.
for (i in 1:6) {
  trap <- c(graphs = "odd_cycle", algorithm = "rls", ending = c("far", "unlimited")[1 + i %% 2])
  later <- factors[c("keep", "backend", "resuming", "trip", "session")]
  case <- c(trap, vapply(later, function(factor) rev(rep_len(names(factor), 6))[i], ""))
  cases[[paste(case, collapse = ", ")]] <- case
}
endings <- character()
for (name in names(cases)) {
  test_that(paste("runs are right with:", name), {
    endings <<- union(endings, told(check_case(features_of(cases[[name]], factors))))
  })
}

test_that("the cases hold every pair of features, and runs that end in every way", {
  expect_setequal(c(unlist(lapply(cases, pairs_of)), names(refusals)), all_pairs(factors))
  expect_setequal(endings, setdiff(stop_reasons, "interrupted"))
})

test_that("the user is told of features that cannot work together", {
  for (pair in names(refusals)) {
    features <- features_of(as_case(pair), factors)
    arguments <- arguments_of(features, names(Filter(is.list, features)))
    expect_error(replicate_with(arguments), refusals[[pair]], class = "grayboxcolor_error")
  }
})
