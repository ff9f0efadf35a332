#' An operator of your own, in R
#'
#' Puts your *mutation operator*, a function that makes an offspring from a coloring, into the
#' paper's Algorithm 1; see [algorithms]. It is called once in each iteration, on R's own thread and
#' with R's random numbers seeded for the run. [compiled_algorithm()] takes C++ and is much faster.
#'
#' @section State and acceptance:
#' With `parameters` or `accept`, the calls are `mutate(coloring, graph, state)` and
#' `accept(offspring, parent, state)`. A `mutate` that needs no state may leave that argument out.
#' `state` is an environment that is new for each run, and starts with the parameters. Your
#' functions may keep in it whatever they need to remember. For a state without parameters, give
#' `parameters = list()`.
#'
#' The package sets `state$iteration` before each call of `mutate`, and the other three before each
#' call of `accept`:
#'
#' | entry | value |
#' |---|---|
#' | `iteration` | The number of this iteration, from 1. |
#' | `compare` | Below 0 if the offspring's fitness is better, 0 if equal, above 0 if worse. |
#' | `conflict_change` | Its edges whose ends have the same color, minus the parent's. |
#' | `color_change` | Its colors in use minus the parent's. |
#'
#' With its own `accept`, a run may get worse; [run_table] tells what it then reports.
#'
#' @section Variables outside the function:
#' A run must depend on its seed alone. So if an operator, a fitness function or a start assigns an
#' outer variable, with `<<-` or as in `env$count <- 1`, and its result may depend on that variable,
#' the variable is restored after each run, with a warning. A counter or a log on which no result
#' depends is left alone. This is read from the code. State that is changed in another way, as
#' through an option, a file, a reference class or a second name for an environment, is yours to
#' reset.
#'
#' A fitness function and a start have random numbers of their own, so they may call [set.seed()].
#' In an operator that would make all runs equal, and is an error.
#'
#' @param mutate A function of `(coloring, graph)` that returns the offspring: a color from 1 to n
#'   for each vertex. `coloring` is an integer vector in the graph's vertex order.
#' @inheritParams compiled_algorithm
#' @param accept A function of `(offspring, parent, state)` that returns `TRUE` if the offspring is
#'   to become the next parent, and else `FALSE`. It is asked in every iteration. `NULL` keeps every
#'   offspring whose fitness is not worse.
#' @return An object for the `algorithm` argument of [run_coloring()] and its relatives.
#' @seealso `vignette("own-operator")`
#' @examples
#' copy_a_color <- function(coloring, graph) {
#'   pair <- sample(length(coloring), 2)
#'   replace(coloring, pair[1], coloring[pair[2]])
#' }
#' run_coloring(complete_bipartite_graph(5, 5), custom_algorithm(copy_a_color, "copy"), seed = 1)
#'
#' # Now and then, keep an offspring that is worse
#' lenient <- custom_algorithm(copy_a_color, "lenient",
#'   parameters = list(chance = 0.01),
#'   accept = function(offspring, parent, state) state$compare <= 0 || runif(1) < state$chance
#' )
#' run_coloring(complete_bipartite_graph(5, 5), lenient, max_evaluations = 1000, seed = 1)
#' @export
custom_algorithm <- function(mutate, name, parameters = NULL, accept = NULL) {
  check_user_function(mutate, "mutate")
  name <- check_algorithm_name(if (!missing(name)) name)
  if (!is.null(accept) && !(is.function(accept) && takes_three_arguments(accept))) {
    abort_bad_argument(
      "accept", "`accept` must be a function of (offspring, parent, state), or NULL."
    )
  }
  algorithm <- new_algorithm("custom", check_parameters(parameters), name = name, mutate = mutate)
  algorithm$accept <- accept
  if (!is.null(parameters) || !is.null(accept)) algorithm$takes_state <- TRUE
  algorithm
}
