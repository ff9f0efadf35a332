#' Color a graph with as few colors as possible
#'
#' Gives each vertex a color so that no two neighbors have the same one, uses as few colors as it
#' can find, and tries to prove that fewer cannot do. If you have a fixed number of colors, or rules
#' for single vertices, use [assign_colors()].
#'
#' # Methods
#'
#' Every method starts with the coloring of `"dsatur"`. The others then look for a coloring with one
#' color fewer, again and again. The search ends as soon as the number of colors meets `target` or
#' the *lower bound*, which is a number of colors that the graph is proven to need. Ctrl-C returns
#' the best coloring so far.
#'
#' * `"dsatur"` is Brélaz's greedy method. It colors one vertex after another, always one whose
#'   neighbors already have the most colors. It uses no random numbers, and is fast enough for
#'   millions of edges.
#' * `"tabu"` is tabu search (TabuCol). It allows *conflicts*, which are edges whose ends have the
#'   same color, and recolors one vertex at a time until none is left. Two such searches run side by
#'   side.
#' * `"memetic"` is Moalic and Gondran's HEAD. It combines the *color classes* (the sets of vertices
#'   with one color) of two colorings into two new ones, and improves these by tabu search.
#' * `"auto"` shares the time between several searches. `"memetic"` is strong on random graphs. A
#'   second search leaves vertices uncolored and learns which are hard to color, which is strong on
#'   graphs with structure. Iterated greedy gives the vertices their first free colors anew, class
#'   by class. Other searches look for proofs.
#'
#' # Proofs
#'
#' A *clique* is a set of vertices that are all neighbors of each other, so each needs its own
#' color. Every method takes its lower bound from a clique, or from a cycle of odd length, which
#' needs three colors. `"auto"` goes on to raise the bound, one color at a time, by counting and by
#' a complete search. That search handles graphs with up to a million pairs of a vertex and a color.
#'
#' The *witness* is the reason for the bound: a set of vertices that needs `lower_bound` colors even
#' if all other vertices are removed. It is a clique if one of that size was found.
#'
#' @section Repeating a result:
#' How far a search gets within `max_seconds` depends on the computer, so its seed alone does not
#' repeat it. Make the same call with `seed = result$seed`, `max_iterations = result$iterations` and
#' `max_seconds = Inf`. That gives the same result on any computer and with any `threads`, within
#' one version of the package. It also repeats a search that Ctrl-C has ended.
#'
#' The exception is a result with 0 iterations on a graph of about half a million edges or more. The
#' time may then have cut its first coloring short, which the new call completes.
#'
#' @inheritParams run_coloring
#' @param method One of the methods described below.
#' @param target Stop at this many colors. If it is not reached, you get the best coloring and a
#'   warning. If it is seen to be impossible before the search begins, that is an error. Where the
#'   target is proven impossible, both the error and the warning have the class
#'   `grayboxcolor_impossible`. Their element `witness` holds the reason; see "Proofs".
#' @param max_seconds The time limit. A first coloring is always completed, greedily if need be.
#' @param max_iterations A limit on the steps of all searches together. Unlike the time limit, it
#'   always ends a search at the same point; see "Repeating a result".
#' @param threads The number of threads, of which at most two are used. `NULL` is
#'   `getOption("grayboxcolor.threads")`, by default 2.
#' @param progress Whether to show the best result so far.
#' @param balance `TRUE` makes the color classes as equal in size as it can, without using more
#'   colors. It also takes a size for each vertex, as in [assign_colors()]. While the search for
#'   fewer colors goes on, this gets at least a fifth of the work. It then goes on until the classes
#'   are proven to be as even as possible or a limit is reached.
#' @return A data frame with one row: `graph`, `n`, `edges`, `method`, `colors`, a proven
#'   `lower_bound`, `optimal` (`TRUE` if the two are equal), `iterations`, `seed`, `seconds`, and
#'   the list columns `coloring` and `witness`. The coloring has no conflict and uses the colors 1
#'   to `colors`; [best_coloring()] extracts it. The witness holds names if the vertices have names,
#'   and else positions.
#' @seealso `vignette("timetable")`, [plot_coloring()].
#' @examples
#' clashes <- data.frame(
#'   from = c("Algebra", "Algebra", "Biology", "Chemistry"),
#'   to = c("Biology", "Chemistry", "Chemistry", "Drama")
#' )
#' result <- color_graph(clashes)
#' best_coloring(result)
#'
#' # These exams all clash with each other, so two colors cannot do.
#' result$witness[[1]]
#'
#' even <- color_graph(random_graph(50, 0.3, seed = 1), max_seconds = 1, balance = TRUE)
#' table(best_coloring(even))
#' @export
color_graph <- function(graph, method = c("auto", "dsatur", "tabu", "memetic"), target = NULL,
                        max_seconds = 10, max_iterations = Inf, seed = NULL, threads = NULL,
                        progress = interactive(), balance = FALSE) {
  elapsed <- stopwatch()
  graph <- as_simple_graph(graph)
  if (is.numeric(method) || (length(method) > 1 && !"dsatur" %in% method)) {
    abort("`method` must be the name of one method. To use given colors, call assign_colors().")
  }
  method <- check_choice(method, "method", c("auto", "dsatur", "tabu", "memetic"))
  target <- check_target(target)
  sizes <- check_balance(balance, graph)
  options <- search_options(max_seconds, max_iterations, seed, threads, progress)

  goals <- list(method = method, target = target %||% 0L, sizes = in_whole_units(sizes)$counts)
  seconds_left <- function() options$max_seconds - elapsed()
  solution <- solve_graph(graph, c(options, goals), seconds_left, options$progress)
  witness <- vertex_ids(solution$witness, graph)
  if (!is.null(target) && target < solution$first_bound) {
    reason <- explain_lower_bound(target, solution$lower_bound, witness)
    signal_impossible(abort, witness, reason, " Raise `target`, or leave it out.")
  }
  if (!is.null(target) && target < solution$colors) warn_of_target(target, solution, witness)
  new_result(list2DF(list(
    graph = graph$label, n = graph$n, edges = n_edges(graph), method = method,
    colors = solution$colors, lower_bound = solution$lower_bound,
    optimal = solution$colors == solution$lower_bound, iterations = solution$iterations,
    seed = options$seed, seconds = elapsed(),
    coloring = new_list_column(list(coloring_entry(solution$coloring, graph))),
    witness = new_list_column(list(build_witness_entry(witness, graph)))
  )))
}

# A complete bipartite graph has only one coloring with two colors, so there is nothing to balance.
solve_graph <- function(graph, options, seconds_left, progress) {
  if (length(graph$parts) > 0) {
    return(list(
      coloring = rep(1:2, graph$parts), colors = 2L, lower_bound = 2L, first_bound = 2L,
      witness = c(1L, graph$n), iterations = 0, interrupted = FALSE
    ))
  }
  await_search(cpp_solver_start(graph, options), seconds_left, progress, function(best) {
    if (best[1] > 0) paste(best[1], "colors so far, at least", best[2], "needed")
  })
}

explain_lower_bound <- function(target, bound, witness) {
  paste0(
    "`target` is ", target, ", below the lower bound: the graph needs at least ", bound,
    " colors, because these ", commas(length(witness)), " vertices ",
    if (length(witness) == bound) "are all neighbors of each other" else "alone need that many",
    ": ", format_first_ids(witness), "."
  )
}

warn_of_target <- function(target, solution, witness) {
  outcome <- paste0(" Returning the best coloring found, with ", solution$colors, " colors.")
  if (target >= solution$lower_bound) {
    return(warn("`target` ", target, " was not reached.", outcome))
  }
  reason <- explain_lower_bound(target, solution$lower_bound, witness)
  signal_impossible(warn, witness, reason, outcome)
}

# `signal` is abort() or warn().
signal_impossible <- function(signal, witness, ...) {
  signal(..., class = "impossible", data = list(witness = witness))
}
