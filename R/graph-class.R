# The class. Edges are sorted, with from < to. A complete bipartite graph stores only `parts`, and
# a grid its `shape` for plots. The dots are fields that only some graphs have: `weights`, `sizes`,
# `spellings` and `ignores_weights`. The field `given` comes as an attribute of the names; see
# graph-value-types.R. docs/formats.md describes what saved graphs may rely on.
new_simple_graph <- function(n, edges = list(from = integer(), to = integer()), label = NULL,
                             family = "custom", names = NULL, parts = integer(),
                             shape = integer(), ...) {
  graph <- list(
    format = 1L, n = as.integer(n), from = as.integer(edges$from), to = as.integer(edges$to),
    parts = as.integer(parts), names = as.vector(names), family = family, shape = as.integer(shape)
  )
  graph$label <- label %||% generate_label(graph)
  optional <- list(..., given = attr(names, "given"))
  structure(c(graph, Filter(Negate(is.null), optional)), class = "simple_graph")
}

generate_label <- function(graph) {
  paste0("graph_", format_short_hash(compute_graph_fingerprint(graph)))
}

# The edges themselves are checked where C++ reads them.
is_intact <- function(graph) {
  graph <- unclass(graph)
  n <- graph[["n"]]
  parts <- graph$parts
  weights <- graph[["weights"]]
  is_number(n) && isTRUE(all(
    is_string(graph$label), is_string(graph$family), length(parts) %in% c(0, 2), parts >= 1,
    c(lengths(graph[c("names", "sizes", "given")]), sum(parts)) %in% c(0, n),
    is.null(weights) || (is.numeric(weights) && length(weights) == length(graph$from))
  ))
}

check_size <- function(vertices, edges, subject) {
  limits <- cpp_graph_limits()
  is_over <- c(vertices > limits$vertices, edges > limits$edges)
  if (any(is_over)) {
    sizes <- paste(c(commas(vertices), commas(round(edges))), c("vertices", "stored edges"))
    abort(
      subject, " would give ", paste(sizes[is_over], collapse = " and "), ", but the limit is ",
      commas(limits$vertices), " vertices and ", commas(limits$edges), " edges. Use a smaller ",
      "graph."
    )
  }
}

check_vertex_count <- function(n, name, min = 1) {
  remedy <- if (length(n) > 1) " For several graphs, use lapply()."
  check_whole(n, name, min, cpp_graph_limits()$vertices, remedy)
}

# From arcs between the positions 1..n, in any direction and with any repeats. With `position`,
# the ends are indices in that vector. graph-weights.R describes `weights`.
# `on_loops` is added to the warning about loops.
build_graph <- function(n, from, to, names = NULL, position = NULL, weights = NULL,
                            on_loops = NULL) {
  if (n == 0) abort("The graph has no vertex. Give at least one edge, or `n` or `vertices`.")
  check_size(n, length(from), "The input")
  sums <- NULL
  if (!is.null(weights$values)) {
    indices <- position %||% seq_len(n)
    from <- indices[from[weights$values > 0]]
    to <- indices[to[weights$values > 0]]
    position <- NULL
    sums <- add_weights(from, to, weights$values[weights$values > 0], weights$is_mirrored)
  }
  simple <- cpp_simplify(n, from, to, position)
  if (simple$loops > 0) warn_dropped(counted(simple$loops, "loop"), on_loops)
  ignored <- weights$ignored
  new_simple_graph(n, simple$edges, names = names, weights = sums, ignores_weights = ignored)
}

set_spellings <- function(graph, numbered) {
  graph$spellings <- numbered$spellings
  graph
}

warn_dropped <- function(what, advice = NULL) {
  what <- paste(what, collapse = " and ")
  warn("Dropped ", what, ", which a simple graph cannot hold.", advice, class = "dropped")
}

edge_positions <- function(graph) {
  if (length(graph$parts) == 0) {
    return(graph[c("from", "to")])
  }
  check_size(graph$n, n_edges(graph), "Listing the edges of `graph`")
  list(
    from = rep(seq_len(graph$parts[1]), each = graph$parts[2]),
    to = rep(graph$parts[1] + seq_len(graph$parts[2]), times = graph$parts[1])
  )
}

# best_coloring() needs the `spellings` for a table that joins with the user's.
name_vertices <- function(values, graph) {
  structure(values, names = graph$names, spellings = graph$spellings)
}

#' The size and the edges of a graph
#'
#' @param graph A graph, or anything that [as_simple_graph()] takes.
#' @param x A `simple_graph`.
#' @param row.names,optional,... Ignored.
#' @param positions If `TRUE`, the ends of the edges are positions from 1 to n, even where the
#'   vertices have names.
#' @return `n_vertices()` gives an integer and `n_edges()` a double.
#'
#'   `as.data.frame()` has one row for each edge, with the columns `from`, `to` and, if the graph
#'   has weights, `weight`. The ends are names where the vertices have names other than 1 to n, and
#'   else positions. Either kind indexes a coloring. The table lacks isolated vertices and the sizes
#'   of the items of a [conflict_graph()], so pass the graph itself to [assign_colors()].
#'
#'   `neighbor_list()` has one integer vector for each vertex, with the sorted positions (1 to n) of
#'   its neighbors. The list is named where the vertices have names. The latest result is cached, so
#'   an operator of your own may call it in every iteration.
#' @examples
#' graph <- grid_graph(2, 3)
#' n_vertices(graph)
#' n_edges(graph)
#' as.data.frame(graph)
#' neighbor_list(graph)
#' @export
n_vertices <- function(graph) as_simple_graph(graph)$n

#' @rdname n_vertices
#' @export
n_edges <- function(graph) {
  graph <- as_simple_graph(graph)
  if (length(graph$parts) > 0) prod(graph$parts) else as.double(length(graph$from))
}

#' @rdname n_vertices
#' @export
as.data.frame.simple_graph <- function(x, row.names = NULL, # nolint: object_name_linter.
                                       optional = FALSE, ..., positions = FALSE) {
  ends <- edge_positions(as_simple_graph(x))
  if (!check_flag(positions, "positions") && has_own_names(x)) {
    ends <- lapply(ends, function(end) x$names[end])
  }
  ends$weight <- x[["weights"]]
  list2DF(ends)
}

#' @rdname n_vertices
#' @export
neighbor_list <- function(graph) {
  if (!inherits(graph, "simple_graph")) graph <- as_simple_graph(graph)
  latest <- neighbor_cache$latest
  # identical() answers at once when it is given the same object twice.
  if (!identical(graph, latest$graph)) {
    check_size(n_vertices(graph), n_edges(graph), "Listing the edges of `graph`")
    latest$neighbors <- stats::setNames(cpp_neighbor_list(graph), graph$names)
  }
  latest$graph <- graph
  neighbor_cache$latest <- latest
  latest$neighbors
}

neighbor_cache <- new.env(parent = emptyenv())

has_own_names <- function(graph) {
  !is.null(graph$names) && !identical(graph$names, as.character(seq_len(graph$n)))
}

format_graph_size <- function(graph) {
  paste0(counted(graph$n, "vertex", "vertices"), ", ", counted(n_edges(graph), "edge"))
}

#' @export
print.simple_graph <- function(x, ...) {
  cat("<simple_graph> ", x$label, ": ", format_graph_size(x), "\n", sep = "")
  if (!is.null(x$names)) {
    cat("Names: ", quoted(utils::head(x$names, 6)), if (x$n > 6) ", ...", "\n", sep = "")
  }
  invisible(x)
}
