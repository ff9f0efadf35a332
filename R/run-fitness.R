#' The fitness of a coloring
#'
#' A *fitness function* tells an algorithm which of two colorings is better. It gives each a list
#' of numbers. The first number in which the two lists differ decides, and smaller is better.
#'
#' A *conflict* is an edge whose ends have the same color, and a *class* is the set of all vertices
#' with one color. Each built-in function counts the conflicts first, and then goes on as follows.
#'
#' * `"num_used_colors"` is the paper's NumUsedColors. It counts the colors in use.
#' * `"ranked_colors"` is the paper's RankedColors. It lists the sizes of all n classes from the
#'   smallest up, the empty ones included. So shrinking a rare class already counts as progress.
#' * `"highest_colors"` belongs to [iterated_local_search()]. It lists the sizes of the classes of
#'   color n, n - 1, and so on down to 1.
#'
#' Your own fitness is a function of `(coloring, graph)`, or of `(coloring)` alone. It returns a
#' numeric vector without `NA`, of the same length every time. [compiled_fitness()] takes one in
#' C++, which is much faster.
#'
#' @param graph A graph, or anything that [as_simple_graph()] takes.
#' @param coloring A color from 1 to n for each vertex, in the graph's vertex order or named by
#'   vertex.
#' @param fitness `"ranked_colors"`, `"num_used_colors"`, `"highest_colors"`, a function, or the
#'   result of [compiled_fitness()].
#' @return The list of numbers, as a numeric vector.
#' @examples
#' coloring_fitness(path_graph(3), c(2, 1, 2), "ranked_colors")
#' coloring_fitness(path_graph(3), c(1, 1, 2), "num_used_colors")
#' @export
coloring_fitness <- function(graph, coloring, fitness) {
  graph <- as_simple_graph(graph)
  coloring <- check_coloring(coloring, "`coloring`", graph)
  fitness <- as_fitness(if (!missing(fitness)) fitness)
  setting <- new_setting(graph, graybox_rls(), target = 1)
  scores(replace(setting, "fitness", list(fitness)), list(coloring))[[1]]
}

scores <- function(setting, colorings, seconds = Inf) {
  setting <- with_libraries(setting)
  cpp_scores(setting, colorings, seconds, wrap_user_functions(setting))
}

paper_fitnesses <- c("ranked_colors", "num_used_colors")

built_in_fitnesses <- c(paper_fitnesses, "highest_colors")

is_own_fitness <- function(fitness) !is.null(fitness[["evaluate"]] %||% fitness[["code"]])

is_paper_fitness <- function(fitness) !is_own_fitness(fitness) && fitness$name %in% paper_fitnesses

is_tie_breaker <- function(fitness) identical(.subset2(fitness, "tie_breaker"), TRUE)

get_fitness_label <- function(fitness) fitness[["label"]] %||% fitness$name

# `name` is that in the user's list.
as_fitness <- function(x, name = NULL) {
  if (inherits(x, "coloring_fitness")) {
    if (is_string(name)) x$label <- enc2utf8(name)
    if (get_fitness_label(x) %in% built_in_fitnesses) abort_reserved_fitness_name(name)
    return(x)
  }
  if (!is.function(x)) {
    check_not_joined_fitnesses(x)
    if (length(x) > 1) refuse(x, "fitness", "one fitness function or its name")
    or <- "a function, or the result of compiled_fitness()"
    return(list(name = check_choice(x, "fitness", built_in_fitnesses, or = or)))
  }
  check_user_function(x, "fitness")
  if (!is_string(name)) name <- label_function(x, "custom_")
  if (name %in% paper_fitnesses) abort_reserved_fitness_name(name)
  list(name = enc2utf8(name), evaluate = x)
}

abort_reserved_fitness_name <- function(name) {
  abort("A function in `fitness` must not be named ", quoted(name), ", as a built-in one is.")
}

check_not_joined_fitnesses <- function(x) {
  fields <- sub(".*\\.", "", c(names(x), rownames(x)))
  if (is.list(x) && !is.object(x) && all(c("tie_breaker", "code") %in% fields)) {
    abort("Fitness functions must be put together with list() or lapply(), not c() or sapply().")
  }
}

get_default_fitness <- function(algorithm) {
  if (startsWith(algorithm$operator, "ils_")) {
    return(list(name = "highest_colors"))
  }
  list(name = if (has_two_colors(algorithm)) "num_used_colors" else "ranked_colors")
}
