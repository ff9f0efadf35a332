#' The exact run time on a small graph
#'
#' Computes the mean run time, and the probability of success, without making any run. It lists
#' every coloring that a run can reach and the probability of each step between them, which is
#' called a Markov chain. Colorings that differ only in the names of their colors count as one
#' *state*. A *trap* is a set of states, none of which meets the target, that no step leaves.
#' Results have a relative error below 1e-8.
#'
#' @section Your own operator or fitness function:
#' An operator from [compiled_algorithm()] is called once for each combination of the outcomes of
#' its draws. So it must be a plain function that draws only with `integer()`, `pick()`,
#' `color_of_rank()` and `sample_bernoulli()`. It is refused, with the reason, if it
#'
#' * calls `uniform()`, `generator()` or `iteration()`,
#' * has a state: it is a class, or has a static variable or a random generator of its own,
#' * makes more than 500 draws for one offspring, as a loop that draws until it succeeds may, or
#' * depends on the names of the colors, or on the order of `members()`, of `conflicted()` or of
#'   the ties in `colors()`.
#'
#' To check the last point, each state is tried again with other names and orders. Likewise a
#' fitness function of your own, in R or C++, must not depend on the names of the colors, and some
#' colorings are first scored under other names. Both checks find most mistakes, but are no proof.
#'
#' @section Limits:
#' A graph may have 70 vertices, and a chain takes up to 1 GB on each thread. A chain beyond a limit
#' is refused with a message that names it. A `start` with few colors allows larger graphs.
#'
#' | setting | limit | vertices of a tree, from the default start |
#' |---|---|---|
#' | any | 1,000,000 states, 40 million transitions | 12, or 20 for two-color RLS |
#' | (1+1) EA | 25,000 states, 4,000 of equal fitness | 9 or 10 |
#' | the same, with your fitness function that is no tie-breaker | 10 vertices from any start | 9 |
#' | two-color EA | 10,000 offspring in a state | 13 |
#' | a fitness function in R | 25,000 states | 10 |
#' | your operator | a million outcomes in a state, a billion in all | |
#'
#' More than 4,000 connected states of equal fitness must be left within about 200,000 moves.
#'
#' @inheritParams estimate_runtime
#' @param graph A graph, or anything that [as_simple_graph()] takes, or a list of these.
#' @param algorithm `"graybox"`, `"ea"`, `"rls"` or `"two_color_ea"`, one of these with other
#'   parameters (see [algorithms]), a result of [compiled_algorithm()], or a list of these.
#' @param fitness `"ranked_colors"`, `"num_used_colors"`, your own (see [coloring_fitness()]), or a
#'   list of these. `NULL` is `"num_used_colors"` for the algorithms with two colors, and else
#'   `"ranked_colors"`.
#' @param start A color from 1 to n for each vertex, or a function of the graph that returns one
#'   without drawing random numbers. `NULL` is the paper's start: a different color for each vertex,
#'   or for the algorithms with two colors a random coloring with 1 and 2.
#' @param keep `"coloring"` adds the column `worst_case_coloring`.
#' @return A data frame with one row for each combination of graph, algorithm and fitness function:
#'
#' * `mean`, `sd`: the mean and standard deviation of the evaluations. `Inf` if a trap can be
#'   reached.
#' * `states`: the number of states that can be reached.
#' * `p_success`: the probability that a run ever reaches the target.
#' * `conditional_mean`: the mean of the runs that do. `NA` if `p_success` is 0.
#' * `worst_case_mean`: the largest mean from any coloring that a run can reach. `Inf` if a trap can
#'   be reached.
#' * `worst_case_coloring`: a list with such a coloring. Among traps, it is from the one in which
#'   most runs end.
#'
#' If `graph`, `algorithm` or `fitness` is a list, or has several names, the columns of
#' [estimate_runtime()] come first. `mean_lower` and `mean_upper` equal `mean`, `iterations` is 0
#' and `seed` is `NA`. Such rows serve as `estimates` in [fit_scaling()] and [plot_scaling()]. A
#' chain that is too large then gets `NA` and a `note`, and Ctrl-C returns the finished rows.
#' @seealso `vignette("traps")`, [enumerate_trees()]
#' @examples
#' exact_runtime(path_graph(6), "ea")
#' exact_runtime(path_graph(33), "ea", start = stuck_start)
#'
#' # One of the six trees on six vertices has a trap
#' trees <- exact_runtime(enumerate_trees(6), keep = "coloring")
#' trees$p_success
#' trees$worst_case_coloring[trees$mean == Inf]
#' @export
exact_runtime <- function(graph, algorithm = "graybox", fitness = NULL, start = NULL,
                          target = NULL, keep = character(), threads = NULL,
                          progress = interactive()) {
  keep <- check_choices(keep, "keep", "coloring")
  threads <- check_threads(threads)
  progress <- check_flag(progress, "progress")
  # The time limit has no effect. Without one, a target that cannot be reached would be refused.
  settings <- cross_settings(
    as_graphs(graph), as_algorithms(algorithm), as_fitnesses(fitness), start, check_target(target),
    check_limits(max_seconds = 1), keep, engine = "stepwise"
  )
  for (setting in settings) check_has_chain(setting)
  if (any(is_graph_list(graph), is_collection(algorithm), is_collection(fitness))) {
    return(solve_chains(identify_settings(settings), threads, progress))
  }
  outcome <- solve_chain(settings[[1]])
  if (outcome$status != "solved") abort(describe_chain_failure(outcome, settings[[1]]))
  list2DF(collect_exact_columns(settings, list(outcome), keep_coloring = length(keep) > 0))
}

# A plain list or several names, as opposed to one object.
is_collection <- function(x) {
  if (is.list(x)) !is.object(x) || inherits(x, "list") else length(x) > 1
}

is_graph_list <- function(x) is.list(x) && is_collection(x) && !is_adjacency_list(x)

check_has_chain <- function(setting) {
  operator <- setting$algorithm$operator
  requirement <- if (operator == "custom") {
    "an operator of your own to be in C++. Write `algorithm` for compiled_algorithm()"
  } else if (!operator %in% c("graybox", "ea", "rls", "two_color_ea", "compiled")) {
    "an `algorithm` other than iterated local search. Choose another"
  } else if (!is_own_fitness(setting$fitness) && !is_paper_fitness(setting$fitness)) {
    "one of the paper's two functions or your own as `fitness`. Choose one of these"
  } else if (!is.null(setting$draw_start)) {
    "a `start` that is not random. Give a fixed coloring"
  }
  if (!is.null(requirement)) {
    abort("exact_runtime() needs ", requirement, ", or use replicate_coloring().")
  }
  if (is_own_fitness(setting$fitness)) {
    check_ignores_names(setting, "exact_runtime() needs", "use replicate_coloring().")
  }
}

# An outcome is a list; see convert_outcome() in src/r_exact.cpp.
solve_chain <- function(setting) {
  setting <- with_libraries(setting)
  state <- find_lasting_state(get_user_functions(list(setting)))
  with_restored_state(state, cpp_exact_runtime(setting, wrap_user_functions(setting)))
}

describe_chain_failure <- function(outcome, setting) {
  label <- quoted(get_algorithm_label(setting$algorithm))
  switch(outcome$status,
    too_large = paste0(
      "The Markov chain is too large: ", outcome$message, ". Use a smaller `graph`, a `start` ",
      "with few colors, or estimate_runtime()."
    ),
    code_error = paste0("With ", label, " on ", setting$graph$label, ": ", outcome$message),
    paste0(
      "exact_runtime() needs to enumerate the offspring of ", label, ", but on ",
      setting$graph$label, " it ", outcome$message, ", or use replicate_coloring()."
    )
  )
}

solve_chains <- function(settings, threads, progress) {
  bar <- if (progress) {
    cli::cli_progress_bar("Markov chains", total = length(settings), auto_terminate = FALSE)
  }
  outcomes <- vector("list", length(settings))
  poll <- function() {
    if (progress) cli::cli_progress_update(set = sum(lengths(outcomes) > 0), id = bar)
    poll_interrupt()
  }
  store_outcome <- function(index, outcome, seconds) {
    if (outcome$status %in% c("not_enumerable", "code_error")) {
      abort(describe_chain_failure(outcome, settings[[index]]))
    }
    outcomes[[index]] <<- c(outcome, seconds = seconds)
  }
  calls_r <- vapply(settings, has_user_functions, NA)
  threaded <- which(!calls_r)
  failure <- catch_failure({
    deliver <- function(job, ...) store_outcome(threaded[job], ...)
    jobs <- lapply(settings[threaded], with_libraries)
    cpp_exact_runtimes(jobs, threads, deliver, poll, poll_seconds)
    for (index in which(calls_r)) {
      get_seconds <- stopwatch()
      outcome <- solve_chain(settings[[index]])
      store_outcome(index, outcome, get_seconds())
      poll()
    }
  })
  table <- build_exact_table(settings, outcomes)
  if (!is.null(failure)) report_unfinished_estimates(failure, table, length(settings))
  table
}

# The columns of the Markov chains, with NA for one that is too large.
collect_exact_columns <- function(settings, outcomes, keep_coloring) {
  is_solved <- vapply(outcomes, `[[`, "", "status") == "solved"
  types <- list(
    mean = 0, sd = 0, states = 0L, p_success = 0, conditional_mean = 0, worst_case_mean = 0
  )
  columns <- Map(function(name, type) {
    replace(vapply(outcomes, `[[`, type, name), !is_solved, NA)
  }, names(types), types)
  if (keep_coloring) {
    columns$worst_case_coloring <- new_list_column(Map(function(setting, outcome, is_solved) {
      if (is_solved) name_vertices(outcome$worst_case_coloring, setting$graph)
    }, settings, outcomes, is_solved))
  }
  columns
}

# The rows of the settings that have an outcome.
build_exact_table <- function(settings, outcomes) {
  finished <- which(lengths(outcomes) > 0)
  exact <- collect_exact_columns(
    settings[finished], outcomes[finished], settings[[1]]$keep_coloring
  )
  rows <- Map(function(setting, outcome, mean) {
    list(
      mean = mean, mean_lower = mean, mean_upper = mean, iterations = 0, seed = NA_real_,
      seconds = outcome$seconds, note = describe_outcome(outcome, setting)
    )
  }, settings[finished], outcomes[finished], exact$mean)
  # estimate_table() takes the rows for those of the first settings.
  table <- estimate_table(settings[union(finished, seq_along(settings))], rows)
  for (name in names(exact)) table[[name]] <- exact[[name]]
  table
}

describe_outcome <- function(outcome, setting) {
  if (outcome$status != "solved") {
    describe_chain_failure(outcome, setting)
  } else if (outcome$mean == Inf) {
    "a run can be trapped and would never finish, so the mean is infinite"
  } else {
    ""
  }
}
