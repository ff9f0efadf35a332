#' Graphs of the usual families
#'
#' A graph may have up to 50 million vertices and 500 million edges. The *complete bipartite graph*
#' K(m, n) joins each of m vertices to each of n others. Its edges are not stored and do not count,
#' so K(500000, 500000) is small.
#'
#' @param n The number of vertices. For `complete_bipartite_graph()` it is the size of the second
#'   side, and for `crown_graph()` that of each side. A cycle needs at least 3.
#' @param m The size of the first side, which has the vertices 1 to `m`.
#' @param rows,cols The sides of the grid. Vertices are numbered like the cells of a matrix.
#' @param p The probability of each edge.
#' @param colors `NULL`, or the number of colors of a *planted* coloring, at most `n`. The seed then
#'   deals the vertices into so many classes, whose sizes differ by at most one, and only vertices
#'   of different classes may be joined. The graph's family is `"planted_2"` for two colors, and so
#'   on. A sparse graph may do with fewer colors, and the default `target` of a run is a proven
#'   bound that may be lower. So give runs `target = colors`.
#' @param seed A whole number from 0 to 2^48 - 1, or `NULL` to draw one from R's generator, so
#'   that [set.seed()] works. A given seed leaves R's generator alone.
#' @details The crown graph joins vertex `i` to `n + j` whenever `i != j`. In the binary tree, the
#'   parent of vertex `i` is `i %/% 2`.
#' @return A `simple_graph`. It is plain R data, which [saveRDS()] and parallel workers carry.
#' @seealso [as_simple_graph()] for your own graphs, and [enumerate_trees()] for trees.
#' @examples
#' path_graph(8)
#' complete_bipartite_graph(500000, 500000)
#' random_graph(100, 0.1, seed = 1)
#' random_graph(100, 0.1, seed = 1, colors = 3)
#' @name graph_generators
NULL

generated <- function(family, arguments, n, ...) {
  label <- paste0(family, "_graph(", paste(arguments, collapse = ", "), ")")
  new_simple_graph(n, label = label, family = family, ...)
}

sorted_edges <- function(n, from, to) cpp_simplify(n, from, to)$edges

#' @rdname graph_generators
#' @export
path_graph <- function(n) {
  n <- check_vertex_count(n, "n")
  generated("path", digits(n), n, edges = list(from = seq_len(n - 1), to = seq_len(n - 1) + 1L))
}

#' @rdname graph_generators
#' @export
complete_bipartite_graph <- function(m, n) {
  parts <- c(check_vertex_count(m, "m"), check_vertex_count(n, "n"))
  check_size(sum(parts), 0, "`m` and `n`")
  generated("complete_bipartite", digits(parts), sum(parts), parts = parts)
}

#' @rdname graph_generators
#' @export
cycle_graph <- function(n) {
  n <- check_vertex_count(n, "n", min = 3)
  generated("cycle", digits(n), n, edges = sorted_edges(n, seq_len(n), c(2:n, 1)))
}

#' @rdname graph_generators
#' @export
complete_graph <- function(n) {
  n <- check_vertex_count(n, "n")
  check_size(n, choose(n, 2), "`n`")
  v <- seq_len(n)
  edges <- list(from = rep(v, n - v), to = sequence(n - v, v + 1L))
  generated("complete", digits(n), n, edges = edges)
}

#' @rdname graph_generators
#' @export
crown_graph <- function(n) {
  n <- check_vertex_count(n, "n")
  check_size(2 * n, n * (n - 1), "`n`")
  from <- rep(seq_len(n), each = n - 1)
  other <- rep(seq_len(n - 1), times = n)
  generated("crown", digits(n), 2 * n, edges = list(from = from, to = n + other + (other >= from)))
}

#' @rdname graph_generators
#' @export
grid_graph <- function(rows, cols) {
  shape <- c(check_vertex_count(rows, "rows"), check_vertex_count(cols, "cols"))
  n <- prod(shape)
  check_size(n, 2 * n - sum(shape), "`rows` and `cols`")
  upper <- which(seq_len(n) %% shape[1] != 0)
  left <- seq_len(n - shape[1])
  edges <- sorted_edges(n, c(upper, left), c(upper + 1, left + shape[1]))
  generated("grid", digits(shape), n, edges = edges, shape = shape)
}

#' @rdname graph_generators
#' @export
binary_tree_graph <- function(n) {
  n <- check_vertex_count(n, "n")
  child <- seq_len(n)[-1]
  generated("binary_tree", digits(n), n, edges = list(from = child %/% 2L, to = child))
}

#' @rdname graph_generators
#' @export
random_graph <- function(n, p, seed = NULL, colors = NULL) {
  n <- check_vertex_count(n, "n")
  p <- check_number(p, "p", 0, 1)
  if (!is.null(colors)) colors <- check_whole(colors, "colors", 1, n)
  count <- colors %||% n
  smaller <- n %/% count
  within_classes <- count * choose(smaller, 2) + n %% count * smaller
  check_size(n, p * (choose(n, 2) - within_classes), "`n` and `p`")
  seed <- check_seed(seed)
  named <- c(colors = unname(colors), seed = unname(seed))
  arguments <- c(digits(n), sprintf("%.15g", p), paste(names(named), "=", digits(named)))
  # One class leaves no pair to draw.
  edges <- cpp_random_edges(n, if (count == 1) 0 else p, seed, colors %||% 0)
  graph <- generated("random", arguments, n, edges = edges)
  if (!is.null(colors)) graph$family <- paste0("planted_", digits(colors))
  graph
}
