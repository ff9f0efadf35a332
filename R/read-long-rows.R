# Rows of a file that have more entries than its header, or than its shortest row. They suggest a
# name or a number with the separator in it, or another format.

get_base_width <- function(table) {
  max(2, if (is.null(table$names)) min(table$widths(), Inf) else length(table$names))
}

describe_long_row <- function(table, row) {
  paste0(
    capitalized(table$where(row)), " has more entries than the ",
    if (is.null(table$names)) "shortest row." else "header."
  )
}

# For columns that were chosen by their headings.
validate_row_widths <- function(table, remedy = NULL) {
  row <- if (table$is_file && !is.null(table$names)) {
    match(TRUE, table$widths() > length(table$names))
  }
  if (is_number(row)) {
    abort_implausible(
      describe_long_row(table, row), " If a name has the separator in it, put the name in ",
      "quotation marks. Else give each column a heading", remedy, "."
    )
  }
}

# What `test` says of each cell of a column.
test_cells <- function(table, column, test) {
  cells <- index_values(table$columns(column))
  test(cells$text)[cells$index[[1]]]
}

# A comment, or attributes in braces, may follow any row.
is_long_row <- function(table) {
  usual <- get_base_width(table)
  is_long <- table$widths() > usual
  for (column in unique(c(3, usual + 1))) {
    if (any(is_long)) is_long <- is_long & !test_cells(table, column, starts_remark)
  }
  is_long
}

starts_remark <- function(text) grepl("^[#%{]", text, useBytes = TRUE)

# The readings of an edge table with such rows, or NULL.
detect_ragged_rows <- function(table, columns, ends) {
  is_long <- is_long_row(table)
  if (!any(is_long)) {
    return(NULL)
  }
  widths <- table$widths()
  is_vertex <- function(text) text %in% ends$text
  are_vertices <- test_cells(table, 3, is_vertex)[widths > 2]
  may_be_weights <- !(all(are_vertices) && table$sep == " ") &&
    (is.null(table$names) || (length(table$names) == 2 && all(widths == 3)))
  if (may_be_weights) {
    # Without a header, any edge may have a weight, and between words also a remark after that.
    has_valid_tail <- widths == 3
    if (any(widths > 3) && !any(is_numeral(table$cells[, columns]))) {
      has_valid_tail <- !test_cells(table, 4, function(x) is_numeral(x) | is_vertex(x)) &
        !test_cells(table, 5, is_numeral)
    }
    is_long <- is_long & !(has_valid_tail & test_cells(table, 3, is_numeral))
  }
  if (any(is_long)) list_ragged_readings(table, columns, ends, which(is_long), any(are_vertices))
}

list_ragged_readings <- function(table, columns, ends, rows, has_vertices) {
  size <- max(0, parse_gal_size(table$cells[1, seq_len(table$widths()[1])]), na.rm = TRUE)
  are_named <- !is.null(find_named_ends(table$names))
  weighted <- detect_weighted_lists(table$cells, "likely")
  c(
    if (identical(rows, 1L) && is.null(table$names)) {
      new_reading("the edges follow it", advise_skip(table$line, size, keep_rows(ends, -1)$text))
    },
    new_reading(
      "a name or a number has the separator in it", "put it in quotation marks",
      evidence = describe_long_row(table, rows[1])
    ),
    weighted %||% if (!are_named) new_list_readings("likely"),
    if (if (are_named) length(table$names) > max(columns) else !has_vertices) {
      new_reading("the rest are remarks", advise("columns = ", deparse_columns(columns)))
    }
  )
}

# Lines like "Bio;Chem;4;Drama;7", which no format of this package has.
detect_weighted_lists <- function(cells, ...) {
  is_filled <- cells != ""
  is_weight <- col(cells) > 1 & col(cells) %% 2 == 1
  if (ncol(cells) >= 5 && identical(is_numeral(cells[is_filled]), is_weight[is_filled])) {
    meaning <- "each line lists a vertex and its neighbors, each with a weight"
    new_reading(meaning, "write one edge in each line", ...)
  }
}

# Commas or spaces between thousands split a number like 1,250 into two entries.
check_split_weights <- function(table, column) {
  is_long <- if (table$is_file && table$sep %in% c(",", " ")) table$widths() > get_base_width(table)
  if (!any(is_long)) {
    return()
  }
  remainder <- if (table$sep == ",") "^[0-9]+(\\.[0-9]+)?$" else "^[0-9]{3}([.,][0-9]+)?$"
  is_split <- test_cells(table, column + 1, function(text) grepl(remainder, text, useBytes = TRUE))
  row <- match(TRUE, is_split & is_long)
  if (!is.na(row)) {
    abort(
      describe_long_row(table, row), " Its weight may have the separator in it. Write it as a ",
      "plain number like 1250 or 1.25, or give each column a heading.", class = "ambiguous"
    )
  }
}
