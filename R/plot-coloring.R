#' Draw a graph, a coloring or a map
#'
#' `plot_coloring()` draws each vertex in its color. A conflict, which is an edge whose two ends
#' have the same color, is drawn thick and black. `plot()` draws a graph with or without a coloring.
#'
#' Paths, grids and the other generated families have layouts of their own. In any other graph, the
#' vertices are placed so that their distances in the picture follow their distances along the
#' edges. A graph may have up to 100,000 vertices and 100,000 edges here.
#'
#' Polygons from the sf package are drawn as a map. Two neighbors of the same color get a thick
#' outline, and a line joins them. The regions must be in the order in which they were colored. If
#' the result, the vertex names or the neighbors show that they are not, that is an error. A plain
#' vector of colors cannot show it.
#'
#' Up to 32 colors are chosen so that they can be told apart. Colors with names, such as the slots
#' of a timetable, get a legend. If all the names are colors that R knows, such as `"tomato"`, those
#' are drawn. Colors that are numbers are written on the vertices if there are at most 60 vertices.
#'
#' If the ggrepel package is installed, crowded labels are moved apart. Without it they may overlap,
#' and a larger picture helps.
#'
#' @param graph,x A graph, or anything that [as_simple_graph()] takes.
#' @param coloring,y A color for each vertex, as numbers, strings or a factor, a result that
#'   [best_coloring()] takes, or the table that it returns.
#' @param layout Your own positions: a matrix or data frame with the columns x and y, and a row for
#'   each vertex in the graph's order. It may also be an sf layer of points or polygons. That draws
#'   a map with neighbors of your choice, such as those of `as_simple_graph(map, corners = FALSE)`.
#' @param labels `TRUE` writes each vertex's name beside it, or its position if it has none, and
#'   `FALSE` writes nothing. `NULL` writes the names if there are at most 150. You may also give a
#'   label for each vertex, or the name of a map's column.
#' @param ... Not used.
#' @return A ggplot object. `plot()` draws it, and returns it invisibly.
#' @examples
#' plot_coloring(cycle_graph(7), c(1, 2, 1, 2, 1, 2, 1))
#' graph <- random_graph(20, 0.2, seed = 1)
#' plot(graph)
#' plot_coloring(graph, color_graph(graph))
#'
#' exams <- data.frame(from = c("Art", "Art"), to = c("Biology", "Drama"))
#' plot_coloring(exams, c(Art = "Monday", Biology = "Tuesday", Drama = "Tuesday"))
#' @examplesIf requireNamespace("sf", quietly = TRUE)
#' counties <- sf::st_read(system.file("shape", "nc.shp", package = "sf"), quiet = TRUE)
#' plot_coloring(counties, color_graph(counties))
#' @export
plot_coloring <- function(graph, coloring, layout = NULL, labels = NULL) {
  if (missing(coloring)) {
    abort("Give a graph and its coloring: plot_coloring(graph, result). plot() needs no coloring.")
  }
  if (is.null(layout) && is_map(graph)) layout <- graph
  graph <- as_simple_graph(graph)
  check_drawable(graph)
  draw_graph(graph, get_color_classes(coloring, graph), layout, labels)
}

#' @rdname plot_coloring
#' @export
plot.simple_graph <- function(x, y = NULL, ..., layout = NULL, labels = NULL) {
  if (...length() > 0) {
    abort("plot() takes only `layout` and `labels`. To add a title, use ggplot2::labs() on it.")
  }
  check_drawable(x)
  picture <- draw_graph(x, if (!is.null(y)) get_color_classes(y, x), layout, labels)
  print(picture)
  invisible(picture)
}

check_drawable <- function(graph) {
  if (max(n_vertices(graph), n_edges(graph)) > 1e5) {
    abort(
      "The graph is too large to draw: it has ", format_graph_size(graph), ", and the limit is ",
      "100,000 of each. Draw a part of it, made from some rows of as.data.frame(graph)."
    )
  }
}

# The `color` of each vertex as a factor, the `fills` of its levels, and whether they `are_named`.
get_color_classes <- function(coloring, graph) {
  if (is.data.frame(coloring) && all(c("vertex", "color") %in% names(coloring))) {
    vertices <- find_vertices(coloring$vertex, "coloring", graph, may_be_gone = FALSE)$vertex
    coloring <- convert_table_colors(coloring$color[match(seq_len(graph$n), vertices)])
  }
  if (is.data.frame(coloring)) {
    result <- coloring
    coloring <- suppressWarnings(best_coloring(result))
    if (length(coloring) == graph$n) check_same_graph(result, coloring, graph)
  }
  are_named <- is.factor(coloring) || is.character(coloring)
  if (is.character(coloring)) coloring <- factor(coloring)
  numbers <- if (are_named) stats::setNames(as.integer(coloring), names(coloring)) else coloring
  numbers <- check_coloring(numbers, "`coloring`", graph, colors = .Machine$integer.max)
  color <- factor(numbers)
  if (are_named) color <- factor(numbers, seq_len(nlevels(coloring)), as_utf8(levels(coloring)))
  list(
    color = color, fills = class_fills(levels(color)), are_named = are_named,
    vertex_names = names(coloring)
  )
}

# A table has its colors in the user's type. Dates, times and numbers like 9.5 become a factor.
convert_table_colors <- function(colors) {
  values <- sort(unique(colors))
  is_index <- is.numeric(values) && all(is_whole_between(values, 1, .Machine$integer.max))
  if (any(is_index, is.factor(values), is.character(values), length(values) == 0)) {
    return(colors)
  }
  factor(match(colors, values), seq_along(values), named_palette(values)$names)
}

# A result tells the number of its edges and of its conflicts, and a label that the package has
# made up is a code for the edges. Without names, the colors go to the vertices in order.
check_same_graph <- function(result, coloring, graph) {
  edges <- result[["edges"]][1]
  is_by_name <- !is.null(names(coloring)) && !is.null(graph$names)
  if (isTRUE(edges != n_edges(graph))) {
    (if (is_by_name) warn else abort)(
      "`coloring` was made for a graph with ", counted(edges, "edge"), ", but this one has ",
      commas(n_edges(graph)), ". Give that graph as `graph`, and any map as `layout`. To draw it ",
      "on this graph, pass best_coloring(coloring)."
    )
  }
  if (is_by_name) {
    return()
  }
  label <- as.character(result[["graph"]][1])
  has_other_code <- isTRUE(grepl("^graph_[0-9a-f]{6}$", label) && label != generate_label(graph))
  ends <- edge_positions(graph)
  conflicts <- sum(coloring[ends$from] == coloring[ends$to])
  if (has_other_code || !conflicts %in% (result[["conflicts"]] %||% 0)) {
    abort(
      "`coloring` was made for another graph, or for this one with its vertices in another order. ",
      "Give the graph or the map as it was colored, without sorting it."
    )
  }
}

# `colored` is NULL for a graph without a coloring.
draw_graph <- function(graph, colored, layout = NULL, labels = NULL) {
  classes <- colored %||% list(color = factor("any"), fills = class_fills("any"))
  xy <- if (is.null(layout)) compute_layout(graph) else check_layout(layout, graph)
  if (!is.null(layout)) check_layout_order(layout, graph, graph$names %||% colored$vertex_names)
  vertices <- data.frame(x = xy[, 1], y = xy[, 2], color = classes$color)
  vertices$label <- get_vertex_labels(get_column_or_value(labels, layout), graph)
  ends <- edge_positions(graph)
  edges <- data.frame(
    x = xy[ends$from, 1], y = xy[ends$from, 2], xend = xy[ends$to, 1], yend = xy[ends$to, 2]
  )
  conflict <- !is.null(colored) & vertices$color[ends$from] == vertices$color[ends$to]
  numbered <- all(!is_map(layout), !isFALSE(labels), isFALSE(classes$are_named), graph$n <= 60)
  layers <- if (is_map(layout)) {
    in_conflict <- c(ends$from[conflict], ends$to[conflict])
    map_layers(layout, vertices, edges[conflict, ], in_conflict)
  } else {
    graph_layers(vertices, edges, conflict, if (numbered) classes$fills)
  }
  ggplot2::ggplot(vertices) + layers + fill_scale(classes, numbered) +
    ggplot2::labs(caption = format_caption(graph, colored, sum(conflict))) + theme_picture()
}

get_vertex_labels <- function(labels, graph) {
  if (is.null(labels)) labels <- has_own_names(graph) & graph$n <= 150
  if (isTRUE(labels) || isFALSE(labels)) {
    names <- if (is.null(graph$names)) seq_len(graph$n) else as_utf8(graph$names)
    return(if (labels) names)
  }
  if (any(!is.atomic(labels), is.logical(labels), length(labels) != graph$n)) {
    refuse(labels, "labels", paste("TRUE, FALSE, NULL or", counted(graph$n, "label")))
  }
  if (!is.null(graph$names) && setequal(names(labels), graph$names)) labels <- labels[graph$names]
  as_utf8(replace(as.character(labels), is.na(labels), ""))
}

format_caption <- function(graph, classes, conflicts) {
  if (is.null(classes)) {
    return(format_graph_size(graph))
  }
  paste0(
    counted(length(unique(classes$color)), "color"), ", ", counted(conflicts, "conflict"),
    if (conflicts > 0) " (thick)"
  )
}
