# What stands above the data in the top of a file: titles, counts and a header.

# Titles and a header are looked for among this many rows.
title_rows <- 30

# Returns the top without its titles. The header is a row with the `names`, if the user gave some.
skip_titles <- function(top, header, names) {
  is_named <- function(row) {
    entries <- get_entries(top, row)
    if (length(names) > 0) {
      return(!anyNA(match_column_names(names, entries)))
    }
    !is.null(find_named_ends(entries)) ||
      all(top$sep != " ", !grepl("[0-9]", entries[1]), has_group_headings(entries))
  }
  rows <- seq_len(min(title_rows, length(top$line)))
  first <- if (isFALSE(header)) NA else Position(is_named, rows)
  has_data_above <- function() any(vapply(seq_len(first - 1), is_repeated_below, NA, top = top))
  if (is.na(first) || (length(names) == 0 && has_data_above())) {
    first <- Position(function(row) row == max(rows) || !is_title(top, row), rows)
  }
  drop_titles(top, first - 1)
}

drop_titles <- function(top, count) {
  if (count > 0) {
    lines <- paste(unique(top$line[c(1, count)]), collapse = " to ")
    inform(
      "Skipped ", if (count > 1) "lines " else "line ", lines, " as a title. To choose where the ",
      "table starts, give `skip`."
    )
  }
  drop_top_rows(top, count)
}

is_number_row <- function(top, rows) is_numeral(top$cells[rows, 1]) & is_numeral(top$cells[rows, 2])

# Whether an entry of the row occurs again further down, as vertices do and headings do not. This is
# the one guess that may look beyond the top.
is_repeated_below <- function(top, row, columns = 1:2) {
  candidates <- setdiff(top$cells[row, columns], "")
  in_top <- any(candidates %in% top$cells[-seq_len(row), columns])
  if (in_top || top$is_whole) {
    return(in_top)
  }
  rows <- read_columns(top, columns)
  is_candidate <- rows$text %in% candidates
  any(rows$line[is_candidate[rows$index[[1]]] | is_candidate[rows$index[[2]]]] > top$line[row])
}

is_title <- function(top, row) {
  entries <- get_entries(top, row)
  if (all(is_numeral(utils::head(entries, 2))) || is_joined_pair(entries[1])) {
    return(FALSE)
  }
  numbers <- is_number_row(top, -seq_len(row))
  if (any(utils::head(numbers, title_rows)) && !is.unsorted(numbers)) {
    return(!numbers[1] || !could_be_header(top, row))
  }
  length(entries) == 1 && grepl("[ :]", entries) && !is_repeated_below(top, row)
}

# Between spaces, any sentence has several entries, so only their number tells.
could_be_header <- function(top, row) {
  width <- top$width[row]
  usual <- stats::median(top$width[-seq_len(row)])
  # write.table() gives its row names no heading.
  is_short <- all(width > 1, width == usual - 1, length(top$line) > row + 2) &&
    is_row_index(top$cells[-seq_len(row), 1])
  if (is_short && top$sep == " " && is.null(get_pair_stem(top$cells[row, 1:2]))) {
    abort(
      "Line ", top$line[row], " could be a title, or a header above numbered rows. Give `skip = ",
      top$line[row], ", columns = 1:2` for a title, or the same with `columns = 2:3` for a header.",
      class = "ambiguous"
    )
  }
  width > 1 && any(top$sep != " ", width == usual, is_short)
}

# Single entries above the first edge may be counts or a title.
check_single_entries <- function(top) {
  count <- match(TRUE, top$width > 1, nomatch = 1) - 1
  entries <- top$cells[seq_len(count), 1]
  if (count == 0 || any(top$width[-seq_len(count)] == 1, is_joined_pair(entries))) {
    return()
  }
  advice <- if (all(is_integer_name(entries), count <= 3)) {
    ends <- read_columns(drop_top_rows(top, count), 1:2)
    counts_edges <- identical(entries, digits(length(ends$line)))
    n <- if (counts_edges) 0 else as.numeric(entries[1])
    paste0("counts, ", advise_skip(top$line[count], n, ends$text), ".")
  } else if (count == 1 && !is_repeated_below(top, 1)) {
    paste0("a title, give `skip = ", top$line[1], "`. For a lone vertex, give `isolated = TRUE`.")
  }
  if (!is.null(advice)) {
    abort("In line ", top$line[1], ", a vertex is missing. If the edges stand below ", advice)
  }
}

is_header <- function(top, columns) {
  entries <- get_entries(top, 1)
  if (is.character(columns) || !is.null(find_named_ends(entries))) {
    return(TRUE)
  }
  if (length(entries) < 2 || length(top$line) == 1) {
    return(has_group_headings(entries))
  }
  ends <- find_columns(columns %||% 1:2, "columns", c(top, is_file = TRUE), 2)
  below <- top$cells[-1, , drop = FALSE]
  is_edge <- function() any(entries[ends] %in% c("", NA)) || is_repeated_below(top, 1, ends)
  # pandas numbers its columns from 0.
  if (identical(entries, digits(seq_along(entries) - 1)) && !any(is_numeral(below[, ends]))) {
    if (!is_edge()) abort_ambiguous_header(entries[ends], top$line[1])
  }
  found <- detect_header(entries, below, is_edge) %||%
    is_header_pair(entries[ends], below[, ends], top$line[1])
  could_be_edge <- is.null(get_pair_stem(entries[ends])) & !all(is_numeral(below[, ends]))
  if (all(found, could_be_edge, nzchar(entries[1]), !has_group_headings(entries))) {
    inform("Read line ", top$line[1], " as a header. If it holds data, give `header = FALSE`.")
  }
  found
}

# Words above a column of numbers are a header, and numbers there are not. NULL if neither holds.
detect_header <- function(entries, below, is_edge) {
  numeric <- vapply(seq_along(entries), function(column) all(is_numeral(below[, column])), NA)
  if (entries[1] == "" && length(entries) > 2) {
    # The heading of row names is empty.
    return(numeric[1] || !is_numeral(entries[3]))
  }
  if (all(any(numeric), is_numeral(entries[numeric])) || is_edge()) {
    FALSE
  } else if (all(any(numeric), !is_numeral(entries), !is_blank(setdiff(entries[numeric], "")))) {
    TRUE
  }
}

# For two words that no later row repeats: "node1, node2" is a header unless vertices look so too.
is_header_pair <- function(pair, later, line) {
  stem <- get_pair_stem(pair)
  if (isTRUE(stem %in% c("node", "vertex", "v", "col", "column", "id", "name"))) {
    return(!any(grepl(paste0("^", stem, "[ _.-]?([0-9]+|[a-z])$"), tolower(later))))
  }
  if (has_group_headings(pair) || normalize_words(pair[1]) %in% c("student", "studentid")) {
    return(TRUE)
  }
  if (all(is_numeral(pair))) {
    return(FALSE)
  }
  abort_ambiguous_header(pair, line)
}

abort_ambiguous_header <- function(pair, line) {
  abort(
    "Line ", line, " (", quoted(pair), ") could be a header or data. Give `header = TRUE` or ",
    "`header = FALSE`, and `skip` for any title.", class = "ambiguous"
  )
}

# write.table() gives its row names no heading.
get_header_names <- function(top) {
  names <- get_entries(top, 1)
  if (length(top$line) == 1 || any(top$width[-1] != length(names) + 1)) {
    return(names)
  }
  if (identical(top$cells[-1, 1], as.character(seq_along(top$line[-1])))) {
    return(c("", names))
  }
  if (!anyDuplicated(read_columns(drop_top_rows(top, 1), 1:2)$index[[1]])) {
    abort(
      "The header has one name fewer than the rows have entries, so the first may be row names. ",
      "If so, give `skip = ", top$line[1], ", header = FALSE, columns = 2:3`. If the first two ",
      "are the ends, give the same with `columns = 1:2`. If a name has the separator in it, put ",
      "the name in quotation marks.", class = "ambiguous"
    )
  }
  names
}
