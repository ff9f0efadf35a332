# Positions for the vertices of a graph, as a matrix of x and y.

compute_layout <- function(graph) {
  n <- graph$n
  switch(get_generator_name(graph),
    path = compute_snake_layout(n),
    cycle = if (n <= 100) compute_circle_layout(n) else compute_snake_layout(n),
    complete = compute_circle_layout(n),
    complete_bipartite = compute_two_row_layout(graph$parts),
    crown = compute_two_row_layout(c(n, n) / 2),
    grid = cbind((seq_len(n) - 1) %/% graph$shape[1], -((seq_len(n) - 1) %% graph$shape[1])),
    binary_tree = if (n < 128) compute_tree_layout(n) else cpp_stress_layout(graph),
    cpp_stress_layout(graph)
  )
}

# `family` alone does not identify the generator, since as_simple_graph() can set it to any string.
get_generator_name <- function(graph) {
  if (length(graph$parts) > 0) {
    "complete_bipartite"
  } else if (startsWith(graph$label, paste0(graph$family, "_graph("))) {
    graph$family
  } else {
    "custom"
  }
}

compute_snake_layout <- function(n) {
  width <- max(10, ceiling(sqrt(n)))
  row <- (seq_len(n) - 1) %/% width
  column <- (seq_len(n) - 1) %% width
  cbind(ifelse(row %% 2 == 0, column, width - 1 - column), -row)
}

compute_circle_layout <- function(n) {
  angles <- 2 * (seq_len(n) - 1) / n
  cbind(sinpi(angles), cospi(angles))
}

compute_two_row_layout <- function(parts) {
  cbind((sequence(parts) - 0.5) / rep(parts, parts), rep(c(0.4, 0), parts))
}

compute_tree_layout <- function(n) {
  depth <- floor(log2(seq_len(n)))
  cbind((seq_len(n) + 0.5) / 2^depth, -0.6 * depth / max(depth, 1))
}

check_layout <- function(layout, graph) {
  if (inherits(layout, c("sf", "sfc"))) {
    return(compute_feature_layout(layout, graph))
  }
  if (all(c("x", "y") %in% colnames(layout))) layout <- layout[, c("x", "y"), drop = FALSE]
  xy <- if (is.data.frame(layout)) as.matrix(layout) else layout
  if (!is.numeric(xy) || !identical(dim(xy), c(graph$n, 2L)) || !all(is.finite(xy))) {
    refuse(layout, "layout", paste("numbers in", counted(graph$n, "row"), "and 2 columns"))
  }
  if (!is.null(graph$names) && setequal(rownames(xy), graph$names)) {
    xy <- xy[graph$names, , drop = FALSE]
  }
  unname(xy)
}

# A point within each feature of an sf layer.
compute_feature_layout <- function(layer, graph) {
  check_installed("sf", "A map")
  features <- get_planar_regions(layer)
  if (length(features) != graph$n) {
    abort("`layout` must have a feature for each of the ", commas(graph$n), " vertices, in order.")
  }
  unname(sf::st_coordinates(sf::st_point_on_surface(features))[, 1:2, drop = FALSE])
}

# The rows of a layout go to the vertices in order, so a sorted map would get the wrong colors.
check_layout_order <- function(layout, graph, names) {
  is_by_row_names <- !is.null(graph$names) && setequal(rownames(layout), graph$names) &&
    !inherits(layout, "sf")
  column <- if (is.data.frame(layout) && !is_by_row_names) find_reordered_column(layout, names)
  if (!is.null(column) || (is_map(layout) && is_reordered_map(layout, graph))) {
    abort(
      "The map or layout has its rows in another order than the vertices",
      if (!is.null(column)) paste(", as its", column, "shows"), ". Give it in the order in which ",
      "the graph was made, without sorting it."
    )
  }
}

# Which column has the vertex names in another order, if none has them in theirs. Else NULL.
find_reordered_column <- function(table, names) {
  if (!has_own_names(list(names = names, n = length(names)))) {
    return(NULL)
  }
  columns <- Filter(function(x) is.atomic(x) && is.null(dim(x)), as.list(table))
  names(columns) <- sprintf("column `%s`", names(columns))
  columns[["list of row names"]] <- rownames(table)
  indices <- lapply(columns, function(values) match_labels(format_objects(values), names))
  indices <- Filter(function(indices) !anyNA(indices) && !anyDuplicated(indices), indices)
  if (length(indices) > 0 && all(vapply(indices, is.unsorted, NA))) names(indices)[1]
}

# Whether the graph joins distant regions, and yet has the degrees of the map's own graph.
is_reordered_map <- function(map, graph) {
  boxes <- t(vapply(get_planar_regions(map), function(region) c(sf::st_bbox(region)), numeric(4)))
  ends <- edge_positions(graph)
  low <- pmax(boxes[ends$from, 1:2], boxes[ends$to, 1:2])
  high <- pmin(boxes[ends$from, 3:4], boxes[ends$to, 3:4])
  tolerance <- stats::median(boxes[, 3] - boxes[, 1], na.rm = TRUE) / 10
  degrees <- function(ends) sort(tabulate(c(ends$from, ends$to), graph$n))
  has_same_degrees <- function(corners) {
    identical(degrees(as_simple_graph(map, corners = corners, validate = FALSE)), degrees(ends))
  }
  any(low - high > tolerance, na.rm = TRUE) && (has_same_degrees(TRUE) || has_same_degrees(FALSE))
}
