# Graphs from adjacency lists.

# An adjacency list may have vertices named "start" and "end", but then they are neighbors too.
is_list_of_columns <- function(x) {
  ends <- find_named_ends(names(x))
  if (is.null(ends) || any(names(x) %in% unlist(lapply(x, as.character)))) {
    return(FALSE)
  }
  if (length(unique(lengths(x))) > 1) {
    abort("An edge table's columns must be equally long. For an adjacency list, give `entries`.")
  }
  TRUE
}

# As opposed to a list of graphs.
is_adjacency_list <- function(x) {
  is_vector <- function(item) is.null(item) || (is.atomic(item) && is.null(dim(item)))
  length(x) > 0 && all(vapply(x, is_vector, NA))
}

# JSON has lists where R has vectors.
unnest_vectors <- function(x) {
  lapply(unclass(x), function(item) if (is.list(item) && !is.object(item)) unlist(item) else item)
}

convert_list <- function(x, entries) {
  x <- unnest_vectors(x)
  if (!is_adjacency_list(x)) {
    abort(
      "An adjacency list must hold a vector of neighbors for each of one or more vertices. For a ",
      "list of graphs, use replicate_coloring()."
    )
  }
  if (all(vapply(x, inherits, NA, "igraph.vs"))) entries <- "positions"
  check_size(length(x), sum(as.double(lengths(x))), "The list")
  owner <- rep(seq_along(x), lengths(x))
  where <- function(i) paste("element", owner[i], "of the list")
  neighbors <- flatten_vectors(x)
  if (is.object(neighbors)) neighbors <- format_objects(neighbors)
  if (entries == "auto") check_list_of_pairs(x, owner, neighbors)
  if (entries == "auto") validate_list_orientation(x, neighbors)
  if (entries == "auto") entries <- guess_entries(names(x), neighbors, length(x))
  if (entries == "positions") {
    to <- check_positions(neighbors, length(x), where, "For names, give `entries = \"names\"`.")
    return(build_graph(length(x), owner, to, check_vertex_names(names(x))))
  }
  convert_named_list(x, neighbors, owner, where)
}

convert_named_list <- function(x, neighbors, owner, where) {
  if (is.null(names(x))) abort("A list of neighbors' names needs the vertex names as its names.")
  indexed <- index_values(list(check_vertex_names(names(x)), neighbors), where)
  listed <- check_complete(list(text = indexed$text, index = indexed$index[2]), where)
  validate_headings(names(x))
  numbered <- number_names(indexed)
  validate_names(numbered, keep_rows(listed, TRUE), where)
  # The list keeps its order, and the vertices that are only neighbors follow.
  owners <- indexed$index[[1]]
  order <- unique(c(numbered$position[owners], seq_along(numbered$names)))
  position <- match(numbered$position, order)
  names <- numbered$names[order]
  graph <- build_graph(length(order), owners[owner], indexed$index[[2]], names, position)
  set_spellings(graph, numbered)
}

# In an adjacency list with two neighbors for each vertex, these list it in turn.
check_list_of_pairs <- function(x, owner, neighbors) {
  is_pairs <- is.null(names(x)) && all(lengths(x) == 2)
  if (is_pairs && !setequal(paste(owner, neighbors), paste(neighbors, owner))) {
    abort(
      "This list could hold edges or each vertex's neighbors. For edges, pass do.call(rbind, x). ",
      "For neighbors, give `entries = \"positions\"`.", class = "ambiguous"
    )
  }
}

# Like the two ends of edges, the first two vectors have values in common, but not side by side.
validate_list_orientation <- function(x, neighbors) {
  is_table <- all(length(x) %in% 2:3, !is.null(names(x)), lengths(x) == length(x[[1]]))
  if (!is_table || length(x[[1]]) < 3 || any(names(x) %in% neighbors)) {
    return()
  }
  ends <- lapply(x[1:2], as.character)
  if (any(ends[[1]] %in% ends[[2]]) && !any(ends[[1]] == ends[[2]], na.rm = TRUE)) {
    abort_implausible(
      quoted(names(x)), " could be vertices or the columns of an edge table. For columns, use ",
      "as_simple_graph(as.data.frame(x)). For vertices, give `entries = \"names\"`."
    )
  }
}

flatten_vectors <- function(x) {
  x <- x[lengths(x) > 0]
  is_object <- vapply(x, is.object, NA)
  combined <- if (any(is_object)) combine_factors(x) %||% combine_objects(lapply(x, plain_column))
  if (!is.null(combined)) {
    return(combined)
  }
  x[is_object] <- lapply(x[is_object], function(item) {
    if (inherits(item, "igraph.vs")) as.vector(item) else as.character(plain_column(item))
  })
  unlist(x, use.names = FALSE) %||% integer()
}

guess_entries <- function(names, neighbors, n) {
  has_numeric_names <- is.numeric(neighbors) && !is.null(names) && all(is_numeral(names))
  could_be_positions <- has_numeric_names && length(neighbors) > 0 && all(neighbors %in% seq_len(n))
  if (could_be_positions && !identical(names, as.character(seq_len(n)))) {
    abort(
      "The list is named by numbers, so its entries are ambiguous. Give as_simple_graph() ",
      "`entries = \"positions\"` or `entries = \"names\"`.", class = "ambiguous"
    )
  }
  if (is.numeric(neighbors) && (could_be_positions || !has_numeric_names)) "positions" else "names"
}
