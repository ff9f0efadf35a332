# The argument `start` of assign_colors(), as numbers.

# The earlier color of each vertex: NA if it had none, and 0 if that color is gone.
check_earlier <- function(start, graph, palette) {
  if (is.null(start)) {
    return(NULL)
  }
  given <- get_start_entries(start, graph)
  labels <- as_labels(given$entries, palette$zone)
  colors <- find_colors(given$entries, palette, "start")
  colors[is.na(colors) & !is.na(labels) & labels != ""] <- 0L
  is_kept <- !is.na(given$vertex) & !is.na(colors)
  earlier <- replace(rep(NA_integer_, graph$n), given$vertex[is_kept], colors[is_kept])
  repeated <- given$vertex[is_kept & earlier[given$vertex] != colors]
  if (length(repeated) > 0) {
    abort_bad_argument(
      "start", "`start` gives the vertex ", vertex_label(repeated[1], graph),
      " two colors. Keep one."
    )
  }
  removed <- unique(labels[is_kept & colors == 0])
  if (length(given$unknown) > 0 && all(is.na(given$vertex))) {
    abort_unknown_start("vertices", given$unknown, if (has_own_names(graph)) graph$names, graph$n)
  } else if (length(removed) > 0 && !any(earlier > 0, na.rm = TRUE)) {
    abort_unknown_start("colors", removed, palette$names, palette$k)
  } else {
    report_removed_ids(unique(given$unknown), "vertex of `start` is", "vertices of `start` are")
    report_removed_ids(
      removed, "color of `start` is", "colors of `start` are",
      " A vertex that had such a color counts as moved."
    )
  }
  earlier
}

abort_unknown_start <- function(what, unknown, names, count) {
  abort_bad_argument(
    "start", "`start` cannot be used, because none of its ", what, " is known. It has ",
    format_first_ids(unique(unknown), 3), ", but the ", what, " are ",
    ids_on_offer(names, count, 3),
    ". Write them alike. In a table, put the vertex first and the color second, or name the ",
    "columns \"vertex\" and \"color\"."
  )
}

report_removed_ids <- function(ids, singular, plural, ...) {
  if (length(ids) > 0) {
    inform(counted(length(ids), singular, plural), " gone: ", format_first_ids(ids, 5), ".", ...)
  }
}

get_start_entries <- function(start, graph) {
  if (is.data.frame(start) && "coloring" %in% names(start)) start <- get_start_coloring(start)
  # Positions are the names of a graph that has no others.
  if (is_values(start) && is.null(dim(start)) && !has_own_names(graph)) {
    names(start) <- names(start) %||% seq_along(start)
  }
  given <- by_vertex(start, "start", "color", graph, may_be_gone = TRUE)
  if (!is_values(given$entries)) {
    if (any(lengths(given$entries) != 1)) refuse(start, "start", "one color for each vertex")
    given$entries <- do.call(c, unname(given$entries))
  }
  given
}

# The names of times lack their zone, which may have changed since.
get_start_coloring <- function(result) {
  coloring <- earlier_best(result)
  table <- suppressMessages(suppressWarnings(best_coloring(result, table = TRUE, as_given = TRUE)))
  if (any(vapply(table, inherits, NA, "POSIXct"))) table else coloring
}
