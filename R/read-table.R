# From the top of a file to a table of cells; see graph-table.R. Such a table also has its `sep`,
# the `line` of its first row, the `widths()` of all rows, and tells if that row `may_count`.

# `columns` are those that the user has chosen, by name or as the two ends of the edges. With
# `is_grid`, the table is known to be a matrix. With `isolated`, a row may have one entry.
parse_table <- function(top, header, columns = NULL, is_grid = FALSE, isolated = FALSE) {
  check_guessable(header, "header")
  grid <- if (is.null(columns)) parse_grid(top, header, is_grid)
  if (!is.null(grid)) {
    return(grid)
  }
  if (all(top$width < 2) && !isolated) {
    abort("In line ", top$line[1], " and all others, a vertex is missing. Check `sep`.")
  }
  if (top$guesses$skip) {
    top <- skip_titles(top, header, if (is.character(columns)) columns)
    if (!isolated) check_single_entries(top)
  }
  has_header <- if (is.na(header)) is_header(top, columns) else header
  table <- new_file_table(top, if (has_header) get_header_names(top))
  c(table, may_count = is.na(header) && top$guesses$skip && !has_header)
}

check_guessable <- function(x, name) {
  if (!is.logical(x) || length(x) != 1) refuse(x, name, "TRUE, FALSE or NA")
}

# The table if it is a matrix or a sheet of marks, and else NULL. It starts in the first row that
# has the full width, or else in the very first.
parse_grid <- function(top, header, is_grid = FALSE) {
  titles <- seq_len(which.max(top$width) - 1)
  may_skip <- all(top$guesses$skip, titles < title_rows, !is_numeral(top$cells[titles, 1]))
  for (count in unique(c(length(titles)[may_skip], 0))) {
    below <- drop_top_rows(top, count)
    table <- new_file_table(below, get_grid_headings(below, header))
    is_below_title <- !is.null(table$names) || all(top$width[seq_len(count)] == 1)
    if (is_below_title && is_grid_table(table)) {
      drop_titles(top, count)
      return(c(table, may_count = FALSE))
    }
  }
  if (is_grid) new_file_table(top, get_grid_headings(top, header))
}

is_grid_table <- function(table) {
  if (is_adjacency(table) || is_marks_sheet(table)) {
    return(TRUE)
  }
  # Under words, marks may also start after several columns of names.
  columns <- if (isTRUE(nzchar(table$names[1]))) find_mark_columns(table)
  sum(colSums(parse_marks(table$cells[, columns, drop = FALSE]) > 0, na.rm = TRUE) > 0) > 1 &&
    all(is.na(parse_marks(table$names[columns], is_whole = FALSE))) &&
    has_clear_marks(table, columns)
}

# The first row if it heads a grid, and else NULL.
get_grid_headings <- function(top, header) {
  first <- get_entries(top, 1)
  side <- top$cells[-1, 1]
  body <- unique(c(top$cells[-1, -1]))
  is_word <- is.na(parse_marks(first, is_whole = FALSE)) | first %in% setdiff(letters, body)
  # write.table() puts no heading above the row names.
  is_short <- all(
    first[1] != "", length(first) == ncol(top$cells) - 1, all(is_word) | identical(first, side)
  )
  is_header <- any(
    is_short, is_word[-1], first[1] == "" & is_row_index(side),
    length(side) == length(first) & is_row_index(first),
    all(!is_numeral(first[1]), !anyDuplicated(side), length(side) > 1, setequal(first[-1], side)),
    all(is_word[1], length(first) > 2, !anyDuplicated(c(first, "0")), parse_marks(body) %in% 0:1)
  )
  if (if (is.na(header)) is_header else header) c(if (is_short) "", first)
}

# With `names`, the first row of the top is the header.
new_file_table <- function(top, names) {
  if (!is.null(names)) top <- drop_top_rows(top, 1)
  width <- max(2, top$width, length(names))
  cells <- cbind(top$cells, matrix("", length(top$line), 1))[, seq_len(width), drop = FALSE]
  # Files that were joined repeat their header.
  may_repeat <- length(names) > 1 && !all(is_numeral(names[-1]))
  is_repeat <- may_repeat & colSums(t(cells) != c(names, character(width))[seq_len(width)]) == 0
  body <- NULL
  columns <- function(numbers) {
    if (is.null(body)) {
      reported <- if (length(numbers) > 1) numbers else 1:2
      body <<- get_body_rows(top, read_columns(top, reported), if (may_repeat) names[reported])
    }
    rows <- read_columns(top, numbers)
    if (length(body$repeats) > 0) rows <- keep_rows(rows, -body$repeats)
    structure(rows$index, text = rows$text)
  }
  list(
    names = names, cells = cells[!is_repeat, , drop = FALSE], columns = columns,
    rows = function() {
      if (top$is_whole) sum(!is_repeat) else length(body$line %||% read_columns(top, 1)$line)
    },
    where = function(row) paste("line", (body %||% top)$line[row]), is_file = TRUE,
    is_matrix = FALSE, sep = top$sep, line = top$line[1], widths = function() body$width
  )
}

# The `line` and `width` of the rows with data, and which `rows` are `repeats` of the header.
get_body_rows <- function(top, rows, names) {
  last <- length(top$line)
  if (top$guesses$comment && last > 0) {
    check_comments(rows, top$sep, top$width[last], is_number_row(top, last))
  }
  headings <- match(names, rows$text)
  repeats <- if (length(headings) > 0 && !anyNA(headings)) which(rows$index[[1]] == headings[1])
  for (j in seq_along(headings)[-1]) repeats <- repeats[rows$index[[j]][repeats] == headings[j]]
  if (length(repeats) == 0) {
    return(rows[c("line", "width")])
  }
  inform(
    "Skipped the header where it is repeated: ", counted(length(repeats), "time"),
    ", first in line ", rows$line[repeats[1]], "."
  )
  list(line = rows$line[-repeats], width = rows$width[-repeats], repeats = repeats)
}
