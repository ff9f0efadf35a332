# A result holds vertices and colors as text or positions. This is how it remembers the values that
# the user gave for them, for best_coloring(as_given = TRUE).

# Text that may stand for numbers, dates or times. The first element rules out most words at once.
looks_typed <- function(text) {
  has_digit_prefix <- function(text) all(grepl("^-?[0-9]", text, perl = TRUE, useBytes = TRUE))
  length(text) > 0 && has_digit_prefix(text[1]) && has_digit_prefix(text)
}

# The entry of the column `coloring`. Words need no record.
coloring_entry <- function(coloring, graph, colors = NULL) {
  if (is.null(coloring)) {
    return(NULL)
  }
  graph <- unclass(graph)
  given <- list()
  given$vertices <- graph[["given"]] %||% if (looks_typed(graph$names)) graph$names
  given$colors <- if (!is.character(colors) || looks_typed(colors)) colors
  structure(name_vertices(coloring, graph), given = if (length(given) > 0) given)
}

# The entry of the column `witness`. best_coloring() tells graphs apart by the `fingerprint`.
build_witness_entry <- function(witness, graph, goals = NULL) {
  structure(witness, goals = goals, fingerprint = compute_graph_fingerprint(graph))
}

# What only the package needs travels as attributes of the entries of list columns, where it
# survives rbind() and the choice of rows. Whoever takes an entry out gets it without them.
#' @export
`[[.packed_list` <- function(x, ...) {
  entry <- NextMethod()
  if (!is.null(entry)) for (name in c("given", "goals", "fingerprint")) attr(entry, name) <- NULL
  entry
}

get_hidden_attribute <- function(column, row, name) {
  attr(.subset2(column, row), name, exact = TRUE)
}

restore_vertices <- function(coloring, given) {
  restore_values(given$vertices, names(coloring), "vertices") %||% seq_along(coloring)
}

restore_colors <- function(coloring, given) {
  colors <- restore_values(given$colors, levels(coloring), "colors")
  if (is.null(colors)) as.vector(coloring) else colors[as.integer(coloring)]
}

restore_values <- function(values, text, what) {
  with_integer64_methods(migrate_given_values(values, text, what)) %||% text
}
