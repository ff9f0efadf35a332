# Arguments that have an entry for some or all vertices, as a list, a vector or a table.

# The `vertex` of each id, and the ids that are `unknown`, which only `may_be_gone` allows.
find_vertices <- function(ids, argument, graph, may_be_gone) {
  ids <- plain_column(ids)
  if (is.numeric(ids) && is.null(graph$names) && all(is_whole_between(ids, 1, graph$n))) {
    return(list(vertex = as.integer(ids)))
  }
  labels <- as_labels(ids)
  blank <- is.na(labels) | labels == ""
  if (any(blank)) {
    abort("Entry ", which.max(blank), " of `", argument, "` names no vertex. Name it or remove it.")
  }
  known <- graph$names %||% as_labels(seq_len(graph$n))
  found <- match_values(if (is.numeric(ids)) labels else ids, known, graph[["given"]], argument)
  unknown <- labels[is.na(found)]
  if (length(unknown) > 0 && !may_be_gone) refuse_vertex(unknown[1], argument, graph)
  list(vertex = found, unknown = unknown)
}

refuse_vertex <- function(label, argument, graph) {
  names <- if (has_own_names(graph)) graph$names
  stem <- sub("1$", "", as_utf8(label))
  abort(
    "`", argument, "` names the vertex ", quoted(label), ", which is not in the graph. Its ",
    "vertices are ", ids_on_offer(names, graph$n, 5), ".",
    # c() numbers the names of a vector within it.
    if (stem %in% names) paste0(" For several colors, write list(", quoted(stem), " = c(...))."),
    if (is.null(names) && !is_numeral(label)) " To name them, see `vertices` in ?as_simple_graph."
  )
}

# The positions of the vertices that `x` speaks of, and its entry for each.
by_vertex <- function(x, argument, column, graph, may_be_gone = FALSE) {
  x <- plain_entries(x)
  if (is.data.frame(x)) {
    x <- vertex_columns(x, argument, column)
    return(c(find_vertices(x[[1]], argument, graph, may_be_gone), list(entries = x[[2]])))
  }
  if (length(dim(x)) > 1 || !(is.list(x) || is_values(x))) {
    refuse(x, argument, paste("a list, a vector, or a table of vertex and", column))
  }
  if (!is.null(names(x))) {
    return(c(find_vertices(names(x), argument, graph, may_be_gone), list(entries = x)))
  }
  if (length(x) != graph$n) {
    abort(
      "`", argument, "` has no names, so it needs one entry for each of the ", commas(graph$n),
      " vertices, but it has ", commas(length(x)), ". Name its entries after their vertices."
    )
  }
  list(vertex = seq_len(graph$n), entries = x)
}

# Without integer64, and with a matrix as a table or a vector.
plain_entries <- function(x) {
  # A call for each of a million entries would take a second.
  x <- if (is.list(x) && !is.object(x)) {
    rapply(x, without_integer64, "integer64", how = "replace", exact = TRUE)
  } else {
    without_integer64(x, exact = TRUE)
  }
  if (is_two_columns(x)) x <- as.data.frame(x)
  if (is.matrix(x) && ncol(x) == 1) x[, 1] else x
}

is_two_columns <- function(x) is.matrix(x) && ncol(x) == 2 && !is.logical(x)

vertex_columns <- function(x, argument, column) {
  named <- match(c("vertex", column), sub("colour", "color", tolower(names(x))))
  if (!anyNA(named)) x <- as.list(x)[named]
  if (length(x) != 2 || !is_values(x[[1]])) {
    abort(
      "As a table, `", argument, "` needs two columns, the vertex and then the ", column,
      ", or columns named \"vertex\" and \"", column, "\"."
    )
  }
  x
}

vertex_label <- function(position, graph) format_first_ids(vertex_ids(position, graph))
