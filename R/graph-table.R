# A table of cells, from a data frame, a matrix or a file. All later steps see only this list:
#
# * `names`: the headings, or NULL.
# * `cells`: the first rows as a matrix of text, in which an empty cell is "". Guesses use these.
# * `rows()`: the number of all rows.
# * `columns(numbers)`: these columns in full, for index_values() or get_cells().
# * `where(row)`: the location of a row, such as "line 7", for errors.
# * `is_file` and `is_matrix`: where it came from. A table from R may have `row_names`, and a
#   matrix of numbers is kept as `numbers`. parse_table() lists what else a file has.

get_sample_size <- function(width) max(30, min(1000, 2e5 %/% width))

as_cell_table <- function(x, where = function(row) paste("row", row)) {
  check_size(0, nrow(x), "The table")
  x <- with_integer64_methods(x)
  empty <- if (is.data.frame(x)) find_empty_rows(x)
  kept <- if (length(empty) > 0) seq_len(nrow(x))[-empty] else seq_len(nrow(x))
  top <- utils::head(kept, get_sample_size(ncol(x)))
  column <- function(j) {
    if (is.matrix(x)) x[, j] else if (length(empty) > 0) x[[j]][kept] else x[[j]]
  }
  as_text <- function(values) as.character(if (is.null(dim(values))) values[top] else top * NA)
  cells <- if (is.matrix(x)) x[top, ] else lapply(x, as_text)
  cells <- cpp_trim_names(as_utf8(as.character(unlist(cells, use.names = FALSE))))
  dim(cells) <- c(length(top), ncol(x))
  list(
    names = colnames(x), cells = replace(cells, is.na(cells), ""), rows = function() length(kept),
    columns = function(numbers) lapply(numbers, column), where = function(row) where(kept[row]),
    is_file = FALSE, is_matrix = is.matrix(x), numbers = if (is.matrix(x) && !is.character(x)) x,
    row_names = if (is.matrix(x) || .row_names_info(x) > 0) rownames(x)[kept]
  )
}

# Spreadsheets leave such rows between and below the data.
find_empty_rows <- function(x) {
  rows <- seq_len(nrow(x))
  for (values in x) {
    if (length(rows) == 0 || !is.null(dim(values))) {
      return(NULL)
    }
    if (length(rows) < nrow(x)) values <- values[rows]
    if (is.factor(values)) values <- as.character(values)
    is_filled <- if (is.character(values)) nzchar(values, keepNA = TRUE) else !is.na(values)
    rows <- if (isTRUE(all(is_filled))) NULL else rows[!is_filled %in% TRUE]
  }
  rows
}

# The numbers of the columns that an argument names or numbers. There must be `count` of them.
find_columns <- function(choice, argument, table, count = NULL) {
  numbers <- unlist(lapply(choice, find_column, argument, table), use.names = FALSE)
  if (!is.null(choice) && any(c(length(numbers), length(unique(numbers))) != count)) {
    refuse(choice, argument, paste("the names or numbers of", counted(count, "column")))
  }
  numbers
}

# An exact match, or else the only heading that differs in letter case.
match_column_names <- function(names, headings) {
  keys <- tolower(normalize_names(as.character(headings)))
  keys[keys %in% keys[duplicated(keys)]] <- NA
  exact <- match_labels(names, headings)
  ifelse(is.na(exact), match(tolower(normalize_names(names)), keys), exact)
}

find_column <- function(choice, argument, table) {
  width <- ncol(table$cells)
  number <- if (is_string(choice)) match_column_names(choice, table$names) else choice
  if (!is_number(number) || !is_whole_between(number, 1, width)) {
    among <- if (length(table$names) > 0) paste("one of", format_first_ids(table$names), "or ")
    is_misplaced <- is_string(choice) && !isTRUE(table$is_file) &&
      any(grepl(choice, c(table$cells, table$names), fixed = TRUE, useBytes = TRUE))
    hint <- " If the table was read with a title or the wrong separator, pass the path of its file."
    refuse(choice, argument, paste0(among, "a number from 1 to ", width), hint[is_misplaced])
  }
  as.integer(number)
}

# read.csv() makes one column of a file with semicolons or tabs.
check_separator <- function(table) {
  is_joined <- function(sep) mean(grepl(sep, table$cells[, 1], fixed = TRUE)) > 0.5
  sep <- if (ncol(table$cells) == 1) Find(function(sep) isTRUE(is_joined(sep)), c(";", "\t", "|"))
  if (!is.null(sep)) {
    abort(
      "The table has one column, whose cells hold the separator ", quoted(sep), ". Read its file ",
      "with read.csv(path, sep = ", quoted(sep), ")."
    )
  }
}

# The cells of some columns that are not 0, each with its `row`, `column` and `value`. `parse` turns
# text into numbers, or into NA. `shown(i)` is the content of cell i, for errors. The diagonal of a
# square may hold anything in place of a 0.
get_cells <- function(table, columns, parse = parse_marks, is_square = FALSE) {
  data <- table$columns(columns)
  is_text <- table$is_file | !vapply(data, function(x) is.logical(x) || is_plain_number(x), NA)
  indexed <- index_values(if (all(is_text)) data else data[is_text], table$where)
  data[is_text] <- indexed$index
  parsed <- parse(c("NA", indexed$text))
  found <- lapply(seq_along(data), function(j) {
    x <- data[[j]]
    values <- if (is_text[j]) parsed[x + 1L] else replace(as.double(x), is.na(x), parsed[1])
    if (is_square && is.na(values[j])) values[j] <- 0
    rows <- which(values != 0 | is.na(values))
    list(rows, values[rows])
  })
  rows <- lapply(found, `[[`, 1)
  row <- unlist(rows)
  column <- rep(seq_along(rows), lengths(rows))
  list(
    row = row, column = column, value = unlist(lapply(found, `[[`, 2)),
    where = function(i) table$where(row[i]),
    shown = function(i) {
      content <- data[[column[i]]][[row[i]]]
      describe(if (is_text[column[i]]) indexed$text[content] else content)
    }
  )
}

validate_totals <- function(cells, last) {
  is_last <- cells$row == last
  if (any(cells$value[is_last] > 1, na.rm = TRUE) && last > 2) {
    sums <- c(rowsum(cells$value[!is_last], cells$column[!is_last]))
    if (length(sums) > 1 && isTRUE(all.equal(cells$value[is_last], sums))) {
      location <- capitalized(cells$where(which.max(is_last)))
      abort_implausible(location, " holds totals. Remove all totals.")
    }
  }
  cells
}

is_plain_number <- function(x) is.numeric(x) && is.null(dim(x)) && !inherits(x, "integer64")

is_row_index <- function(text) {
  rows <- seq_along(text)
  length(text) > 1 && (identical(text, digits(rows)) || identical(text, digits(rows - 1)))
}

share_values <- function(a, b) any(a != "" & a %in% b)
