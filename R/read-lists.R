# Formats in which each line lists any number of vertices: groups, adjacency lists and SIF.

read_groups <- function(file, ..., header = NA, labeled = NA, vertices = NULL, zeros = NULL) {
  check_guessable(labeled, "labeled")
  check_guessable(header, "header")
  if (identical(detect_marked_format(file), "matrix_market")) {
    return(convert_incidence(read_market_matrix(file, ...), NULL, NULL, zeros))
  }
  top <- read_top(file, ..., ragged = TRUE)
  sheet <- if (is.null(vertices)) parse_grid(top, header)
  if (!is.null(sheet) && has_clear_marks(sheet, find_mark_columns(sheet))) {
    return(convert_group_table(sheet, find_mark_columns(sheet), if (isTRUE(labeled)) 1, "auto"))
  }
  entries <- list_entries(top, header)
  is_first <- entries$column == 1
  if (is.na(labeled)) validate_unlabeled_groups(split(entries$index[[1]], is_first))
  if (isTRUE(labeled)) {
    labels <- keep_entries(entries, find_row_starts(entries))
    entries$row <- number_groups(labels, new_locator(labels))
    entries <- keep_entries(entries, !is_first)
  }
  if (is.null(vertices)) entries <- keep_entries(entries, are_items(entries, new_locator(entries)))
  validate_distinct_items(entries)
  join_items(entries, entries$row, new_locator(entries), check_vertex_names(vertices))
}

validate_distinct_items <- function(entries) {
  lines <- utils::head(entries$line, 10000)
  is_repeat <- duplicated(paste(lines, entries$index[[1]][seq_along(lines)]))
  if (length(unique(lines[is_repeat])) > max(1, sum(tabulate(lines) > 1) / 2)) {
    abort_implausible(
      "Most lines have an item twice. If the entries are marks, with a column for each item, use ",
      "conflict_graph(path, header = TRUE, type = \"marks\")."
    )
  }
}

validate_unlabeled_groups <- function(by_place) {
  firsts <- by_place[["TRUE"]]
  others <- by_place[["FALSE"]]
  if (length(firsts) > 2 && anyDuplicated(others) && !any(firsts %in% others)) {
    abort_implausible(
      "The first entries of the lines never occur elsewhere. If they name the groups, give ",
      "`labeled = TRUE`. If they are items, give `labeled = FALSE`."
    )
  }
}

read_adjacency_list <- function(file, ..., header = NA, sep = NULL) {
  lines <- read_lines(file, comment = "#%")
  if (has_colons(lines)) {
    # Lines like "a: b, c" and "a: [b, c]" become lines like "a,b, c".
    sep <- sep %||% if (any(grepl(",|^[^:]*[^: ] +[^: ]", lines))) "," else " "
    text <- gsub("[][]", "", get_text(file), perl = TRUE, useBytes = TRUE)
    text <- gsub("(?m)^([^:\n]*):", paste0("\\1", sep), text, perl = TRUE, useBytes = TRUE)
    file$text <- charToRaw(text)
  }
  top <- read_top(file, ..., sep = sep, ragged = TRUE)
  check_neighbor_weights(top, header)
  entries <- list_entries(top, header)
  if (is.null(sep)) check_colons(entries)
  second <- entries$text[entries$index[[1]][entries$column == 2]]
  widths <- tabulate(entries$row)
  if (length(unique(widths)) > 1 && identical(second, as.character(widths - 2L))) {
    inform("Read the second entry of each line as the number of neighbors, which it equals.")
    entries <- keep_entries(entries, entries$column != 2)
  }
  convert_entries(keep_entries(entries, entries$column != 2 | !is_arrow(second)))
}

check_neighbor_weights <- function(top, header) {
  if (isTRUE(header)) top <- drop_top_rows(top, 1)
  if (!is.null(detect_weighted_lists(top$cells))) {
    abort(
      "A number follows each neighbor, and would become a vertex. If these are weights, write one ",
      "edge in each line. If they are vertices, pass the lines to as_simple_graph() as a list.",
      class = "ambiguous"
    )
  }
}

# Where only first entries have colons, these are no part of a name.
check_colons <- function(entries) {
  has_colon <- grepl(":", entries$text, fixed = TRUE)[entries$index[[1]]]
  listing <- unique(entries$row[entries$column > 1])
  is_usual <- sum(has_colon) > length(listing) / 2 && all(entries$column[has_colon] == 1)
  if (is_usual) {
    abort(
      "Line ", entries$line[which.max(has_colon)], " has a colon, which could be part of a name. ",
      "If colons separate all vertices, give `sep = \":\"`. If one follows the first vertex of a ",
      "line, write it in every line, with a space after it. If it is in a name, give the `sep`.",
      class = "ambiguous"
    )
  }
}

has_colons <- function(lines) {
  # A colon within braces belongs to an attribute of an edge.
  length(lines) > 0 && all(grepl("^[^:,;\t{]+:(\\s[^:]*)?$|^[0-9]+:[0-9, ]*$", lines, perl = TRUE))
}

# Cytoscape's format has a vertex, a kind of edge, and neighbors. Its names may hold spaces only if
# it uses tabs.
read_sif <- function(file, ..., sep = NULL, header = FALSE, quote = "") {
  sep <- sep %||% if (length(grepRaw("\t", file$text, fixed = TRUE)) > 0) "\t" else " "
  entries <- list_entries(read_top(file, ..., sep = sep, quote = quote, ragged = TRUE), header)
  short <- match(2, tabulate(entries$row))
  if (!is.na(short)) {
    abort(
      "Line ", entries$line[match(short, entries$row)], " has two entries, but SIF has a kind of ",
      "edge between the two ends. If no line has one, give `format = \"edges\"`."
    )
  }
  convert_entries(keep_entries(entries, entries$column != 2))
}

convert_entries <- function(entries) {
  numbered <- number_names(entries)
  validate_names(numbered, entries, new_locator(entries))
  position <- numbered$position[entries$index[[1]]]
  is_neighbor <- entries$column > 1
  from <- position[find_row_starts(entries)[is_neighbor]]
  graph <- build_graph(length(numbered$names), from, position[is_neighbor], numbered$names)
  set_spellings(graph, numbered)
}

# For each entry, the index of the one that starts its row.
find_row_starts <- function(entries) {
  starts <- diff(c(0, entries$row)) > 0
  gap <- match(TRUE, starts & entries$column > 1)
  if (!is.na(gap)) abort("In line ", entries$line[gap], ", the first entry is missing. Add it.")
  which(starts)[cumsum(starts)]
}

# All entries that are not empty, as one indexed column, each with its `row`, `column` and `line`.
list_entries <- function(top, header) {
  check_guessable(header, "header")
  rows <- read_columns(top, integer())
  has_numeric_ids <- is_numeral(top$cells[length(top$line), 1])
  if (top$guesses$comment) check_comments(rows, top$sep, NULL, has_numeric_ids)
  row <- rep(seq_along(rows$width), rows$width)
  entries <- list(
    text = rows$text, index = rows$index, row = row, column = sequence(rows$width),
    line = rows$line[row]
  )
  index <- rows$index[[1]]
  # A comment mark that stands alone starts a remark.
  is_mark <- (rows$text %in% strsplit(top$marks, "")[[1]])[index]
  kept <- nzchar(rows$text)[index] & cummax(row * is_mark) < row & !is_padding(entries, rows$width)
  entries <- keep_entries(entries, kept & !(isTRUE(header) & row == 1))
  check_no_attributes(entries)
  if (is.na(header) && top$guesses$skip) check_first_line(entries)
  entries$column <- entries$column - min(entries$column, Inf) + 1
  entries
}

# R fills up short rows with NA. But that is also the code of Namibia, so it must not start a row.
is_padding <- function(entries, widths) {
  is_na <- (entries$text == "NA")[entries$index[[1]]]
  ends_row <- entries$column == widths[entries$row] | c(is_na[-1], FALSE)
  is_padded <- any(is_na) && is_validating() &&
    all(ends_row[is_na], entries$column[is_na] > 1, widths == widths[1])
  if (is_padded) inform("Read NA as an empty cell, since it only pads lines to the same length.")
  is_na & is_padded
}

check_no_attributes <- function(entries) {
  first <- find_first_row(entries, grepl("^\\{('|\\}$)", entries$text, useBytes = TRUE))
  if (!is.na(first)) {
    abort(
      "Line ", entries$line[first], " has attributes in braces, which would become vertices. If ",
      "each line is one edge, give `format = \"edges\"`. Else export the graph as an edge list."
    )
  }
}

keep_entries <- function(entries, kept) {
  for (field in c("row", "column", "line")) entries[[field]] <- entries[[field]][kept]
  keep_rows(entries, kept)
}

new_locator <- function(entries) function(i) paste("line", entries$line[i])

# The first line may be a title, a header or counts.
check_first_line <- function(entries) {
  is_first <- entries$row == 1
  first <- entries$text[entries$index[[1]][is_first]]
  others <- keep_rows(entries[c("text", "index")], !is_first)$text
  below <- max(1, entries$row) - 1
  is_heading <- length(others) > 0 && !any(first %in% others) && are_headings(first, others)
  is_count <- below > 2 && length(first) <= 2 && first[1] == digits(below)
  if (is_heading || is_count) {
    abort(
      "Line ", entries$line[1], " (", quoted(utils::head(first, 3)), ") could be a title, a ",
      "header or counts. If it is, give `skip = ", entries$line[1], "`. If it lists vertices, ",
      "give `header = FALSE`.", class = "ambiguous"
    )
  }
}

are_headings <- function(first, others) {
  stem <- get_series_stem(utils::tail(first, 2))
  any(
    all(is_integer_name(others)) & !all(is_integer_name(first)), has_group_headings(first),
    is_section(first[1]),
    grepl("^(vertex|node|id|name|group|student|from|source)s?$", tolower(first[1])),
    !is.null(stem) && !any(startsWith(tolower(others), stem))
  )
}
