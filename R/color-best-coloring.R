#' The coloring in a result
#'
#' Takes the coloring out of a result, as a vector or as a table.
#'
#' @param result Rows from [color_graph()] or [assign_colors()], or from [run_coloring()] or
#'   [replicate_coloring()] with `keep = "coloring"`, all on one graph. A *conflict* is an edge
#'   whose ends have the same color. The best row is the one with the fewest conflicts, and then the
#'   fewest colors. Rows from [assign_colors()] are ranked by `cost`, `colors`, `overflow`, `moved`,
#'   `closeness` and `spread`. If even the best row has conflicts, there is a warning.
#' @param table If `TRUE`, the coloring comes as a data frame, to join to other data or to export.
#' @param as_given If `TRUE`, vertices and colors have the types in which you gave them, such as
#'   numbers, factors or date-times, so that [merge()] finds them in your own tables. Names from a
#'   file are text. If a stored result does not record the types, its names stay text, with a
#'   warning if they look like numbers or times.
#' @return An integer vector in the graph's vertex order, named where the vertices have names. It is
#'   a factor if [assign_colors()] was given names for the colors. The colors of a run are any of 1
#'   to n; those from [color_graph()] have no gaps.
#'
#'   With `table = TRUE`, a data frame with a row for each vertex and the columns `vertex` and
#'   `color`. With `as_given = FALSE`, `vertex` holds names, as text, where the vertices have names
#'   other than 1 to n, and else positions. If your table has one name in several spellings, such as
#'   with and without a trailing space, each gets a row, with a message.
#' @examples
#' result <- color_graph(data.frame(from = c("a", "b"), to = c("b", "c")))
#' best_coloring(result)
#' best_coloring(result, table = TRUE)
#'
#' slots <- data.frame(color = as.Date("2027-01-11") + 0:1, room = c("Hall", "Gym"))
#' plan <- assign_colors(data.frame(from = 100000, to = 100001), slots$color)
#' merge(best_coloring(plan, table = TRUE), slots)
#' @export
best_coloring <- function(result, table = FALSE, as_given = table) {
  if (!is.data.frame(result) || nrow(result) == 0) {
    refuse(result, "result", "a result of color_graph() or assign_colors(), or a table of runs")
  }
  table <- check_flag(table, "table")
  as_given <- check_flag(as_given, "as_given")
  best <- find_best_row(without_integer64(result))
  coloring <- result$coloring[[best]]
  attr(coloring, "given") <- NULL
  given <- get_hidden_attribute(result$coloring, best, "given")
  colors <- if (as_given) restore_colors(coloring, given) else `attr<-`(coloring, "spellings", NULL)
  if (!table) {
    return(stats::setNames(colors, names(coloring)))
  }
  ids <- if (as_given) {
    restore_vertices(coloring, given)
  } else {
    vertex_ids(seq_along(coloring), list(n = length(coloring), names = names(coloring)))
  }
  build_coloring_table(ids, unname(colors), attr(coloring, "spellings"))
}

find_best_row <- function(result) {
  check_not_csv_column(result, "coloring")
  is_kept <- lengths(result[["coloring"]]) > 0
  if (!is.list(result[["coloring"]]) || !any(is_kept)) {
    abort("`result` holds no coloring. Run again with `keep = \"coloring\"`.")
  }
  if (has_several_graphs(result)) {
    abort("`result` has runs on several graphs. Pass the rows of one of them.")
  }
  conflicts <- result[["conflicts"]] %||% numeric(nrow(result))
  # A table of runs may have gained a column `cost` or `spread` with another meaning.
  assigned <- all(c("cost", "spread", "optimal") %in% names(result))
  ranks <- list(conflicts, result$colors)
  if (assigned) ranks <- unname(as.list(migrate_goal_columns(result))[append(goals, "colors", 1)])
  ranked <- do.call(order, c(ranks, list(!is_kept)))
  best <- ranked[is_kept[ranked]][1]
  if (best != ranked[1]) {
    warn(
      "Row ", ranked[1], " is better, but holds no coloring. Run it again with ",
      "`keep = \"coloring\"`."
    )
  }
  if (conflicts[best] > 0) {
    warn("The best coloring is not proper: it has ", counted(conflicts[best], "conflict"), ".")
  }
  best
}

# Two graphs can have the same label, as when a file is edited and read again.
has_several_graphs <- function(result) {
  ids <- as.character(result[[".setting_id"]] %||% result[["setting_id"]])
  properties <- c(as.list(result)[intersect(c("graph", "n", "edges"), names(result))], list(
    substr(grep("^s[0-9a-f]{16}$", ids, value = TRUE), 2, 7),
    unlist(lapply(unclass(result[["witness"]]), attr, "fingerprint")),
    Filter(length, lapply(unclass(result$coloring), names))
  ))
  any(vapply(properties, function(values) length(unique(values[!is.na(values)])) > 1, NA))
}

build_coloring_table <- function(vertices, colors, spellings) {
  if (!is.null(spellings)) {
    inform(
      "The data have ", quoted(spellings[1]), " in several spellings, which differ in spaces, ",
      "encoding or Unicode form. Each gets a row, so that all join."
    )
    colors <- colors[c(seq_along(colors), match_labels(spellings, as.character(vertices)))]
    if (is.factor(vertices)) spellings <- factor(spellings)
    vertices <- c(vertices, spellings)
  }
  list2DF(list(vertex = vertices, color = colors))
}
