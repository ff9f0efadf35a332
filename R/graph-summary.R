#' A graph at a glance
#'
#' Shows the size of a graph, its degrees, its components, and whether it is bipartite. The *degree*
#' of a vertex is the number of its neighbors. A *component* is a largest set of vertices that are
#' joined by paths. A graph is *bipartite* if two colors are enough for it.
#'
#' @param object A `simple_graph`.
#' @param ... Ignored.
#' @return A list that prints as a few lines. It has the graph's `label`, the numbers of its
#'   `vertices` and `edges`, the `min`, `median`, `mean` and `max` of the `degrees`, the sizes of
#'   the `components` from the largest down, and the flag `bipartite`. For a graph with weights,
#'   `weights` has the same four numbers as `degrees`.
#' @examples
#' summary(grid_graph(3, 4))
#' summary(random_graph(100, 0.02, seed = 1))$components
#' @export
summary.simple_graph <- function(object, ...) {
  graph <- as_simple_graph(object)
  if (length(graph$parts) > 0) {
    degrees <- rep(rev(graph$parts), graph$parts)
    shape <- list(components = graph$n, bipartite = TRUE)
  } else {
    degrees <- tabulate(graph$from, graph$n) + tabulate(graph$to, graph$n)
    shape <- cpp_graph_shape(graph)
  }
  found <- list(
    label = graph$label, vertices = graph$n, edges = n_edges(graph), degrees = get_spread(degrees),
    components = sort(shape$components, decreasing = TRUE), bipartite = shape$bipartite
  )
  if (length(graph[["weights"]]) > 0) found$weights <- get_spread(graph$weights)
  structure(found, class = "summary.simple_graph")
}

get_spread <- function(x) c(min = min(x), median = stats::median(x), mean = mean(x), max = max(x))

#' @export
print.summary.simple_graph <- function(x, ...) {
  in_words <- function(spread) {
    shown <- vapply(round(spread, pmax(2, 2 - floor(log10(spread)))), commas, "")
    paste0(shown[1], " to ", shown[4], ", median ", shown[2], ", mean ", shown[3])
  }
  isolated <- sum(x$components == 1)
  lines <- c(
    Size = paste0(counted(x$vertices, "vertex", "vertices"), ", ", counted(x$edges, "edge")),
    Degrees = in_words(x$degrees),
    Weights = if (!is.null(x$weights)) in_words(x$weights),
    Components = paste0(
      commas(length(x$components)),
      if (x$components[1] < x$vertices) {
        paste(", the largest with", counted(x$components[1], "vertex", "vertices"))
      },
      if (isolated > 0) paste0("; ", counted(isolated, "vertex has", "vertices have"), " no edge")
    ),
    Bipartite = if (x$bipartite) "yes" else "no"
  )
  writeLines(c(paste("<simple_graph>", x$label), paste(format(paste0(names(lines), ":")), lines)))
  invisible(x)
}
