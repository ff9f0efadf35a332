#' The algorithms and their parameters
#'
#' Each algorithm keeps one coloring. In every iteration it makes an *offspring* by a random change,
#' the *mutation*, and keeps that unless its fitness is worse; see [coloring_fitness()]. This is
#' Algorithm 1 of the paper. The algorithms differ in their mutation.
#'
#' A string stands for an algorithm with its default parameters: `"graybox"` for `graybox_rls()`,
#' `"ea"` for `one_plus_one_ea()`, `"rls"` for `two_color_rls()`, `"two_color_ea"` for
#' `two_color_ea()`, and `"ils_kempe"` and `"ils_elimination"` for the two forms of
#' `iterated_local_search()`. A *class* is the set of all vertices with one color, and "uniform"
#' means drawn at random with equal probabilities.
#'
#' @section The paper's algorithms:
#' * `graybox_rls()` is gray-box random local search. It ranks the classes by size, the smallest
#'   first and ties at random. It draws a rank from 1, 2, ..., and a uniform vertex of that class.
#'   Then it does one of two things. *Flip* gives the vertex a uniform color among those in use that
#'   neither it nor a neighbor has. *Swap* trades its color with that of a uniform neighbor. Where
#'   there is no such class, color or neighbor, nothing changes.
#' * `one_plus_one_ea()` is the (1+1) evolutionary algorithm (EA). Each vertex, with probability
#'   `rate / n`, takes a uniform color from 1 to n, which may be unused or the one that it has.
#' * `two_color_rls()` is random local search with the colors 1 and 2. One uniform vertex takes the
#'   other color.
#'
#' The algorithms with two colors start from a uniform coloring with these. All others start with a
#' different color for each vertex.
#'
#' @section The algorithms that the paper builds on:
#' These definitions are the package's own, after Fischer and Wegener (2005) and Sudholt and Zarges
#' (2010).
#'
#' * `two_color_ea()` uses the colors 1 and 2. Each vertex takes the other color with probability
#'   `rate / n`.
#' * `iterated_local_search()` follows the start and each mutation by *Grundy search*: while some
#'   vertex lacks the smallest color that none of its neighbors has, a uniform such vertex takes
#'   that color. The mutation and the search together count as one iteration. The default fitness is
#'   `"highest_colors"`.
#'
#' Its two mutations exchange colors along *Kempe chains*. The chain of a vertex for the colors i
#' and j is all that can be reached from that vertex through vertices with these two colors.
#'
#' * `"kempe"` draws a uniform vertex v, and a uniform color j from 1 to v's number of neighbors
#'   plus 1. It exchanges j and v's color on v's chain.
#' * `"elimination"` draws a uniform vertex v. If v's color is at least 3, it draws two different
#'   colors i and j below that. It exchanges them on the chains of v's neighbors with color i.
#'
#' @section Your own:
#' [custom_algorithm()] takes an operator in R. [compiled_algorithm()] takes one in C++, and is much
#' faster. See `vignette("own-operator")`.
#'
#' @param rank_prob The probability of choosing the rarest color. Each further color is less likely
#'   than the one before it by a factor of `1 - rank_prob`.
#' @param swap_prob The probability of trading colors with a neighbor (Swap), rather than taking
#'   another color (Flip).
#' @param rate The expected number of vertices that are mutated, above 0 and at most n. It may also
#'   be a function of n, such as `function(n) log(n)`.
#' @param mutation `"kempe"` or `"elimination"`.
#' @return An object for the `algorithm` argument of [run_coloring()] and its relatives.
#' @references Simon Fischer and Ingo Wegener (2005). The one-dimensional Ising model: Mutation
#'   versus recombination. Theoretical Computer Science.
#'
#'   Dirk Sudholt and Christine Zarges (2010). Analysis of an iterated local search algorithm for
#'   vertex coloring. ISAAC 2010.
#' @examples
#' run_coloring(path_graph(20), graybox_rls(swap_prob = 0.8), seed = 1)
#' run_coloring(binary_tree_graph(63), iterated_local_search("elimination"), seed = 1)
#' @name algorithms
NULL

# Parameters that differ from the paper's go into the name, so that analyses keep them apart. The
# name also enters the seeds, whereas a `label` from the user's list is only shown.
new_algorithm <- function(operator, parameters = list(), defaults = list(), name = operator,
                          mutate = NULL) {
  if (!identical(parameters, defaults)) name <- format_parameter_label(name, parameters)
  structure(
    list(operator = operator, name = name, parameters = parameters, mutate = mutate),
    class = "coloring_algorithm"
  )
}

#' @rdname algorithms
#' @export
graybox_rls <- function(rank_prob = 0.5, swap_prob = 0.5) {
  parameters <- list(
    rank_prob = check_number(rank_prob, "rank_prob", 0, 1, above_min = TRUE),
    swap_prob = check_number(swap_prob, "swap_prob", 0, 1)
  )
  new_algorithm("graybox", parameters, as.list(formals()))
}

#' @rdname algorithms
#' @export
one_plus_one_ea <- function(rate = 1) new_algorithm("ea", check_rate(rate), as.list(formals()))

#' @rdname algorithms
#' @export
two_color_rls <- function() new_algorithm("rls")

#' @rdname algorithms
#' @export
two_color_ea <- function(rate = 1) {
  new_algorithm("two_color_ea", check_rate(rate), as.list(formals()))
}

#' @rdname algorithms
#' @export
iterated_local_search <- function(mutation = c("kempe", "elimination")) {
  new_algorithm(paste0("ils_", check_choice(mutation, "mutation", c("kempe", "elimination"))))
}

check_rate <- function(rate) {
  if (!is.function(rate)) {
    rate <- check_number(rate, "rate", 0, cpp_graph_limits()$vertices, above_min = TRUE)
  }
  list(rate = rate)
}

check_algorithm_name <- function(name) {
  name <- check_string(name, "name")
  if (name %in% c("graybox", "ea", "rls")) {
    abort("`name` must not be ", quoted(name), ", which is taken by a built-in algorithm.")
  }
  name
}

#' @export
print.coloring_algorithm <- function(x, ...) {
  cat("<coloring_algorithm> ", x$name, "\n", sep = "")
  invisible(x)
}

as_algorithm <- function(x) {
  if (inherits(x, "coloring_algorithm")) {
    return(x)
  }
  cached(built_in_algorithm_cache, x, create_built_in_algorithm(x))
}

built_in_algorithm_cache <- new.env()

create_built_in_algorithm <- function(x) {
  check_not_joined_algorithms(x)
  if (length(x) > 1) refuse(x, "algorithm", "one algorithm (for several, use replicate_coloring())")
  built_in <- setdiff(cpp_operator_names(), c("custom", "compiled"))
  name <- check_choice(x, "algorithm", built_in, or = "an object like graybox_rls()")
  switch(name,
    graybox = graybox_rls(),
    ea = one_plus_one_ea(),
    two_color_ea = two_color_ea(),
    new_algorithm(name)
  )
}

check_not_joined_algorithms <- function(x) {
  fields <- sub(".*\\.", "", c(names(x), rownames(x)))
  if (is.list(x) && !is.object(x) && all(c("operator", "parameters") %in% fields)) {
    abort("Algorithms must be put together with list() or lapply(), not with c() or sapply().")
  }
}

# The algorithm with a number for its `rate` on this graph. `rate_of` keeps the user's function.
resolve_algorithm <- function(algorithm, graph) {
  rate <- .subset2(algorithm, "parameters")[["rate"]]
  if (is.null(rate)) {
    return(algorithm)
  }
  if (is.function(rate)) {
    algorithm$rate_of <- rate
    rate <- rate(as.double(graph$n))
    rate <- check_number(rate, paste0("rate(", graph$n, ")"), 0, graph$n, above_min = TRUE)
    algorithm$parameters$rate <- rate
  }
  if (rate > graph$n) {
    abort(
      "`rate` must be at most the number of vertices, which is ", commas(graph$n), " for ",
      graph$label, "."
    )
  }
  algorithm
}

has_two_colors <- function(algorithm) any(algorithm$operator == c("rls", "two_color_ea"))

# Whether the next coloring is known to depend on the present one alone, by Algorithm 1's rule.
is_memoryless <- function(algorithm) {
  code <- algorithm[["code"]]
  if (is.null(code)) {
    return(!isTRUE(algorithm[["takes_state"]]))
  }
  !operator_traits(algorithm)$is_class && !mentions(code, "\\biteration\\s*\\(")
}

# The highest color that a start may have.
get_palette_size <- function(algorithm, graph) {
  if (has_two_colors(algorithm)) min(2, graph$n) else graph$n
}

#' One offspring
#'
#' Applies an algorithm's mutation to a coloring once, and returns the offspring whether or not it
#' is better. This helps while you write an operator. An operator with a state is called as in the
#' first iteration of a run from this coloring, and its `accept` is not asked.
#'
#' @inheritParams coloring_fitness
#' @param algorithm The name of an algorithm, such as `"graybox"`, `"ea"` or `"rls"`, or an object
#'   from one of the functions in [algorithms], from [custom_algorithm()] or from
#'   [compiled_algorithm()].
#' @inheritParams graph_generators
#' @return The offspring, as an integer vector that is named where the vertices have names.
#' @examples
#' mutate_coloring(path_graph(5), c(1, 2, 3, 1, 2), "graybox", seed = 2)
#' @export
mutate_coloring <- function(graph, coloring, algorithm, seed = NULL) {
  graph <- as_simple_graph(graph)
  algorithm <- as_algorithm(if (!missing(algorithm)) algorithm)
  setting <- with_libraries(new_setting(graph, algorithm, target = 1))
  setting$start <- check_coloring(coloring, "`coloring`", graph, get_palette_size(algorithm, graph))
  seed <- check_seed(seed)
  functions <- wrap_user_functions(setting)
  offspring <- with_r_seed(seed, cpp_mutate(setting, seed, functions))
  name_vertices(offspring, graph)
}
