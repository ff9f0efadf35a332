# The ways to read a table, and the choice among them.

# A reading is a `meaning` of the table, such as "each row is an edge", with its `evidence` and the
# `remedy` that selects it. It has a `kind` if it can be selected without a further argument, and
# then the dots have the data for that. Its `fit` has three levels:
#
# * "likely": it is selected if it is the only such reading. Otherwise that is an error.
# * "possible": it is an error, unless `validate` is FALSE.
# * "unlikely": it is only listed in an error.
new_reading <- function(meaning, remedy, fit = "likely", evidence = NULL, kind = NA, ...) {
  list(list(meaning = meaning, remedy = remedy, fit = fit, evidence = evidence, kind = kind, ...))
}

# Returns the only likely reading, whose kind must be among `kinds`.
select_reading <- function(readings, kinds) {
  get_field <- function(name) unlist(lapply(readings, `[[`, name))
  fits <- get_field("fit")
  likely <- readings[fits == "likely"]
  is_contested <- length(likely) != 1 || (is_validating() && "possible" %in% fits)
  if (is_contested || !likely[[1]]$kind %in% kinds) {
    ranks <- order(match(fits, c("possible", "likely", "unlikely")))
    remedies <- get_field("remedy")[ranks]
    choices <- paste0("If ", get_field("meaning")[ranks], ", ", remedies, ".")
    text <- paste(c(get_field("evidence"), choices), collapse = " ")
    abort(text, class = "ambiguous", data = list(remedies = remedies))
  }
  likely[[1]]
}

advise <- function(...) paste0("give `", paste0(...), "`")

advise_format <- function(format) paste0("use read_simple_graph() with `format = \"", format, "\"`")

advise_type <- function(type) paste0("use as_simple_graph(x, type = \"", type, "\")")

advise_conflicts <- function(table, ...) {
  header <- if (table$is_file) paste(", header =", !is.null(table$names))
  paste0("use conflict_graph(", if (table$is_file) "path" else "x", ", ", ..., header, ")")
}

deparse_columns <- function(columns) deparse1(as.integer(columns), control = NULL)

# For as_simple_graph() and the readers. The dots are for convert_ends(). `announce` is called
# with the kind of the selected reading.
convert_cell_table <- function(table, type, columns, weights, ..., kinds = c("edges", "adjacency"),
                             announce = identity) {
  readings <- switch(type, auto = list_grid_readings(table), adjacency = new_matrix_reading(table))
  if (!any(vapply(readings, function(reading) reading$fit == "likely", NA))) {
    readings <- c(list_edge_readings(table, columns, weights, list(...)), readings)
  }
  selected <- select_reading(readings, kinds)
  if (selected$kind == "edges") {
    if (list(...)$isolated && !table$is_file) validate_missing_ends(table$columns(selected$columns))
    weights <- get_column_weights(table, selected$columns, weights)
    graph <- convert_ends(selected$ends, table$where, weights, ...)
  } else {
    graph <- convert_adjacency(get_adjacency_cells(table, weights), weights)
    if (all(isTRUE(graph$ignores_weights), type == "auto", is.null(weights), !table$is_matrix)) {
      warn(
        "Dropped the numbers in the cells, so all edges count alike. If they are counts of ",
        "clashes, give `weights = TRUE`, and else `weights = FALSE`.", class = "dropped"
      )
    }
  }
  announce(selected$kind)
  graph
}

new_matrix_reading <- function(table, ...) {
  remedy <- if (table$is_file) advise_format("adjacency_matrix") else advise_type("adjacency")
  new_reading("it is an adjacency matrix", remedy, kind = "adjacency", ...)
}

# The readings for which the table is a grid of numbers or marks, rather than a list of edges.
list_grid_readings <- function(table) {
  width <- ncol(table$cells)
  as_edges <- function(fit) {
    remedy <- if (table$is_file) advise("columns = 1:2") else advise_type("edges")
    new_reading("each row is an edge", remedy, fit)
  }
  if (is_adjacency(table)) {
    # A data frame is more often square by chance, with `from`, `to` and a weight, or with ids.
    is_bare <- table$rows() == width & width > 3
    is_named <- is_labeled(table) || repeats_headings(table)
    is_ambiguous <- !any(table$is_file, table$is_matrix, is_named, is_bare)
    evidence <- "The table is a square of numbers or marks."
    fit <- if (is_ambiguous) "likely" else "unlikely"
    c(as_edges(fit), new_matrix_reading(table, "likely", evidence))
  } else if (is_marks_sheet(table)) {
    has_ids <- find_mark_columns(table)[1] > 1 && all(is_numeral(table$cells[, 1]))
    c(if (!has_ids) as_edges("unlikely"), new_reading(
      "each column is an item, to be joined to those that share a row with it",
      advise_conflicts(table, "type = \"marks\""), if (has_ids) "possible" else "likely",
      "The cells hold marks, such as 0 and 1, but the table is not square like an adjacency matrix."
    ))
  } else if (is.null(find_named_ends(table$names))) {
    others <- c(detect_square(table), detect_transposed(table))
    c(if (table$is_matrix && !is.null(others)) as_edges("likely"), others)
  }
}

detect_square <- function(table) {
  size <- dim(table$cells)
  is_square <- all(size[2] >= c(1, size[1])) && size[2] == table$rows() &&
    !anyNA(parse_marks(table$cells))
  if (is_square && (table$is_matrix || (size[2] > 3 && !are_named_ends(table$names[1:2])))) {
    evidence <- paste0("The table has ", size[2], " x ", size[2], " numbers.")
    c(
      new_matrix_reading(table, if (table$is_matrix) "likely" else "possible", evidence),
      if (is.numeric(table$numbers) && any(diag(table$numbers) != 0, na.rm = TRUE)) {
        new_reading(jacobian_meaning, "use conflict_graph(x != 0)")
      }
    )
  }
}

detect_transposed <- function(table) {
  is_long <- ncol(table$cells) > 4 && is.null(table$names) && !any(startsWith(table$cells, "{"))
  meaning <- "each column is an edge"
  evidence <- "The table has two long rows."
  if (nrow(table$cells) != 2) {
    NULL
  } else if (table$is_matrix && ncol(table$cells) > 2) {
    new_reading(meaning, "pass t(x)", evidence = evidence)
  } else if (table$is_file && is_long) {
    sep <- if (table$sep != " ") paste(", sep =", quoted(table$sep))
    remedy <- paste0("use as_simple_graph(t(read.table(path", sep, ")))")
    c(new_reading(meaning, remedy, "possible", evidence), new_list_readings("unlikely"))
  }
}

new_list_readings <- function(fit, evidence = NULL) {
  group <- "each line is a group whose members are all neighbors, such as one student's exams"
  neighbors <- "each line lists a vertex and its neighbors"
  c(
    new_reading(neighbors, advise_format("adjacency_list"), fit, evidence),
    new_reading(group, advise_format("groups"), fit)
  )
}

# The reading as edges, and the others that fit. Few do if the user has chosen the `columns`.
list_edge_readings <- function(table, columns, weights, options) {
  check_separator(table)
  if (ncol(table$cells) < 2) abort("An edge table needs two columns, one for each end of an edge.")
  weighted <- if (!is.logical(weights)) find_columns(weights, "weights", table, 1)
  chosen <- find_columns(columns, "columns", table, 2) %||% guess_ends(table, except = weighted)
  if (is.null(chosen)) {
    return(list_end_readings(table))
  }
  ends <- index_values(table$columns(chosen), table$where, options[["n"]])
  counts <- if (table$is_file || is.null(columns)) detect_count_row(table, chosen, ends)
  # In a long row, an entry may not stand below its heading, but column numbers are unambiguous.
  remedy <- advise("columns = ", deparse_columns(chosen))
  if (is.character(columns)) validate_row_widths(table, paste0(", or ", remedy))
  may_be_ragged <- all(table$is_file, is.null(columns), is_validating())
  ragged <- if (may_be_ragged) detect_ragged_rows(table, chosen, ends)
  header <- if (all(table$is_file, !is.null(counts))) "header = FALSE, "
  has_vertex_set <- !is.null(options[["n"]] %||% options[["vertices"]])
  ragged %||% c(
    counts,
    if (is.null(columns)) {
      find_other_readings(table, chosen, ends, uses_weights(weights), has_vertex_set)
    },
    new_reading(
      paste("each row is an edge between the columns", chosen[1], "and", chosen[2]),
      advise(header, "columns = ", deparse_columns(chosen)), kind = "edges", columns = chosen,
      ends = ends
    )
  )
}
