# Graphs from adjacency matrices. A matrix from R or from a table first becomes its *cells* that are
# not 0, as get_cells() gives them, with its `dim` and `dimnames`.

# Matrix's classes are S4, and their package may not be loaded yet.
is_matrix_class <- function(x) {
  found <- isS4(x) && identical(attr(class(x), "package"), "Matrix")
  if (found) check_installed("Matrix", "A graph from a sparse matrix")
  found
}

# `zeros` tells whether a zero that a sparse matrix stores is an entry. NULL means not given.
get_matrix_cells <- function(x, zeros = FALSE) {
  if (!any(isS4(x), is.numeric(x), is.logical(x))) {
    abort("The matrix must hold numbers, but it is of type ", typeof(x), ".")
  }
  if (isS4(x)) check_matrix_size(dim(x), length(attr(x, "i") %||% attr(x, "j")))
  stored <- if (inherits(x, "sparseMatrix")) which(attr(x, "x") == 0)
  if (length(stored) > 0 && is.null(zeros)) {
    abort_implausible(
      "The sparse matrix stores ", counted(length(stored), "zero"), ". In a Jacobian, such a zero ",
      "marks an entry. Give `zeros = TRUE` to keep them, and else `zeros = FALSE`."
    )
  }
  pattern <- x
  if (length(stored) > 0 && isTRUE(zeros)) attr(pattern, "x")[stored] <- TRUE
  which <- if (isS4(x)) Matrix::which else base::which
  cell <- which(pattern != 0, arr.ind = TRUE, useNames = FALSE)
  if (anyNA(x)) cell <- rbind(which(is.na(x), arr.ind = TRUE, useNames = FALSE), cell)
  list(
    row = cell[, 1], column = cell[, 2], value = if (nrow(cell) > 0) as.double(x[cell]),
    dim = dim(x), dimnames = dimnames(x), where = function(i) paste("row", cell[i, 1]),
    shown = function(i) "NA"
  )
}

# A sparse matrix can declare any size, and working on it takes memory for each row and column.
check_matrix_size <- function(size, entries) {
  limit <- cpp_graph_limits()$vertices
  if (size[2] > limit || size[1] > max(limit, entries)) {
    abort(
      "The matrix has ", counted(size[1], "row"), " and ", counted(size[2], "column"), ", but the ",
      "limit is ", commas(limit), " of each. Leave out those that are empty."
    )
  }
}

check_cells <- function(cells) {
  invalid <- which(is.na(cells$value))
  if (length(invalid) > 0) {
    i <- invalid[which.min(cells$row[invalid])]
    abort(
      capitalized(cells$where(i)), " has ", cells$shown(i), " where the matrix has a number. ",
      "Put 0 in its place if the cell is empty, and else 1."
    )
  }
  cells
}

jacobian_meaning <- "the matrix is a Jacobian, whose columns are neighbors if they share a row"

convert_adjacency <- function(cells, weights = FALSE) {
  if (cells$dim[1] != cells$dim[2]) abort_non_square(cells$dim)
  weights <- get_arc_weights(cells$value, cells$where, weights, cells$shown)
  check_cells(cells)
  rows <- cells$dimnames[[1]]
  columns <- cells$dimnames[[2]]
  # Named columns may be in another order than the rows.
  indices <- seq_len(cells$dim[1])
  if (!is.null(rows) && !is.null(columns)) indices <- match_headings(columns, rows)
  if (anyNA(indices) || anyDuplicated(indices)) {
    abort(
      "The rows and the columns of the adjacency matrix have different names, first in column ",
      which.max(is.na(indices) | duplicated(indices)), ". Give both the vertex names, or use ",
      "unname() to match by position. If the rows are groups of items, use conflict_graph()."
    )
  }
  names <- check_vertex_names(rows %||% columns)
  validate_headings(names)
  build_graph(
    cells$dim[1], cells$row, indices[cells$column], names, weights = weights,
    on_loops = paste0(" If ", jacobian_meaning, ", use conflict_graph().")
  )
}

abort_non_square <- function(size) {
  abort(
    "An adjacency matrix must be square, but this one has ", counted(size[1], "row"), " and ",
    counted(size[2], "column"), ". Remove any totals or remarks. To join the columns that share a ",
    "row, as for a Jacobian or a table of memberships, use conflict_graph()."
  )
}

# read.csv() puts headings through make.names().
match_headings <- function(headings, labels) {
  found <- if (identical(headings, labels)) seq_along(labels) else match_labels(headings, labels)
  if (anyNA(found)) match(headings, make.names(as_utf8(labels))) else found
}

# The columns that make a square, perhaps after one with the names of the rows. Else NULL.
find_square_columns <- function(table) {
  width <- ncol(table$cells)
  if (width >= nrow(table$cells) && (width - table$rows()) %in% 0:1 && table$rows() > 0) {
    if (width > table$rows()) {
      if (!anyDuplicated(table$cells[, 1])) 2:width
    } else if (!repeats_headings(table)) {
      seq_len(width)
    }
  }
}

# Whether the table is square, and its rows are named like its columns.
is_labeled <- function(table) {
  columns <- find_square_columns(table)
  labels <- if (isTRUE(columns[1] > 1)) table$cells[, 1] else table$row_names
  length(columns) > 1 && !is.null(labels) &&
    sum(!is.na(match_headings(table$names[columns], labels))) == length(labels)
}

# Whether most headings also name a row of numbers, as in a matrix with totals or remarks.
repeats_headings <- function(table) {
  labels <- utils::head(c(table$cells), nrow(table$cells))
  repeated <- sum(table$names[-1] %in% labels & !is_numeral(table$names[-1]))
  repeated > max(2, length(table$names) / 2) && mean(is.na(parse_marks(table$cells[, -1]))) < 0.3
}

# A few faulty cells are left to an error that names them.
is_adjacency <- function(table) {
  columns <- find_square_columns(table)
  # No edge table is logical, or has one cell.
  is_certain <- identical(columns[1], 1L) & (is.logical(table$numbers) | length(table$numbers) == 1)
  if (is_certain || length(columns) < 2) {
    return(is_certain || repeats_headings(table))
  }
  values <- parse_marks(table$cells[, columns])
  diag(values)[is.na(diag(values))] <- 0
  corner <- values[, seq_len(nrow(values))]
  # Rows of different lengths are more likely lists.
  is_full <- !table$is_file | all(table$cells[-1, max(columns)] != "")
  is_balanced <- all(diag(corner) == 0) | all(corner == t(corner), na.rm = TRUE)
  is_plain <- all(
    all(values %in% c(0, 1, NA)) | (is_full & is_balanced), length(columns) > 2,
    is.null(find_named_ends(table$names))
  )
  mean(is.na(values)) <= 0.1 && (is_plain || is_labeled(table))
}

get_adjacency_cells <- function(table, weights) {
  if (!is.null(table$numbers)) {
    return(get_matrix_cells(table$numbers))
  }
  columns <- find_square_columns(table) %||%
    abort_non_square(c(table$rows(), ncol(table$cells) - (find_mark_columns(table)[1] %in% 2)))
  labels <- table$row_names
  if (columns[1] > 1) {
    first <- index_values(table$columns(1), table$where)
    labels <- first$text[first$index[[1]]]
  }
  headings <- table$names[columns]
  # Row numbers are no names beside real headings, and above them the headings may be made up.
  if (is_row_index(labels) && !is_labeled(table)) {
    if (is.null(headings) || are_default_names(headings)) headings <- NULL else labels <- NULL
  }
  parse <- function(text) {
    values <- if (uses_weights(weights)) parse_weights(text, table$sep) else parse_marks(text)
    replace(replace(values, is_blank(text), 0), text == "NA", NA)
  }
  cells <- validate_totals(get_cells(table, columns, parse, is_square = TRUE), length(columns))
  c(cells, list(dim = rep(length(columns), 2), dimnames = list(labels, headings)))
}
