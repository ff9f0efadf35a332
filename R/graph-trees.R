#' All small trees, and random trees
#'
#' A *tree* is a connected graph without a cycle. `enumerate_trees()` lists all trees of one size up
#' to *isomorphism*, that is, up to the numbering of their vertices. `random_tree_graph()` draws one
#' of the n^(n - 2) trees on the vertices 1 to n, each with the same probability.
#'
#' For other classes of small graphs, let the program `geng` of nauty write them to a file in graph6
#' format, and read each with [read_simple_graph()] and its `index`. The argument `family` of
#' [as_simple_graph()] then names the class in results.
#'
#' @inheritParams graph_generators
#' @param n The number of vertices. For `enumerate_trees()` it is at most 16, which gives 19,320
#'   trees.
#' @return `enumerate_trees()` gives a list of graphs of the family `"tree"`, always in the same
#'   order. `random_tree_graph()` gives one graph, of the family `"random_tree"`.
#' @seealso [graph_generators] for other families, and `vignette("traps")` for a study of trees.
#' @examples
#' lengths(lapply(1:10, enumerate_trees))
#' exact_runtime(enumerate_trees(6))
#' random_tree_graph(100, seed = 1)
#' @export
enumerate_trees <- function(n) {
  n <- check_whole(n, "n", 1, 16, if (length(n) > 1) " For several sizes, use lapply().")
  trees <- enumerate_free_trees(n)
  labels <- sprintf("enumerate_trees(%d)[[%d]]", n, seq_along(trees))
  Map(function(offsets, label) {
    children <- seq_len(n)[-1]
    parents <- children - offsets
    sorted <- order(parents, method = "radix")
    edges <- list(from = parents[sorted], to = children[sorted])
    new_simple_graph(n, edges, label = label, family = "tree")
  }, trees, labels)
}

# A rooted tree is written in preorder, as the offset of each vertex but the root from its parent.

# A tree has either one centroid, a vertex whose branches all have less than half of the vertices,
# or an edge that splits it into halves.
enumerate_free_trees <- function(n) {
  branches <- list()
  for (size in seq_len(ceiling(n / 2 - 1))) branches <- c(branches, join_branches(size, branches))
  trees <- join_branches(n, branches)
  if (n %% 2 == 1) {
    return(trees)
  }
  halves <- join_branches(n / 2, branches)
  pairs <- which(upper.tri(diag(length(halves)), diag = TRUE), arr.ind = TRUE)
  c(trees, Map(function(a, b) c(a, n / 2, b), halves[pairs[, 1]], halves[pairs[, 2]]))
}

# All rooted trees of `size` vertices in which the root's subtrees are among `branches`.
join_branches <- function(size, branches) {
  # Element k holds the trees of k vertices from the branches so far. Each multiset arises once.
  by_size <- c(list(list(integer())), rep(list(list()), size - 1))
  for (branch in branches) {
    branch_size <- length(branch) + 1
    for (base_size in seq_len(size - branch_size)) {
      extended <- lapply(by_size[[base_size]], c, base_size, branch)
      by_size[[base_size + branch_size]] <- c(by_size[[base_size + branch_size]], extended)
    }
  }
  by_size[[size]]
}

#' @rdname enumerate_trees
#' @export
random_tree_graph <- function(n, seed = NULL) {
  n <- check_vertex_count(n, "n")
  seed <- check_seed(seed)
  arguments <- c(digits(n), paste("seed =", digits(seed)))
  generated("random_tree", arguments, n, edges = cpp_random_tree_edges(n, seed))
}
