# The readings of a table other than "each row is an edge". Each function returns its reading if it
# fits, and else NULL. `columns` are the two with the ends, and `ends` is their content, indexed.

find_other_readings <- function(table, columns, ends, has_weights, has_vertex_set) {
  has_more <- ncol(table$cells) > 2
  found <- if (has_more) c(detect_times(table, columns), detect_row_numbers(table, columns))
  if (has_more && !are_named_ends(table$names[columns])) {
    found <- c(found, detect_neighbor_columns(table, ends))
  }
  if (has_more && !has_weights) {
    found <- c(found, detect_zero_counts(table, columns, ends), detect_groups(table, columns, ends))
  }
  found %||% if (!has_vertex_set) detect_memberships(table, columns, ends)
}

# Headings like start and end, or from and to, also stand above the times of an event.
detect_times <- function(table, columns) {
  names <- table$names[columns]
  time <- "^[0-9]{1,2}:[0-9]{2}|^[0-9]{1,4}([-/.])[0-9]{1,2}\\1[0-9]{1,4}( |T|$)|^(19|20)[0-9]{2}$"
  values <- setdiff(table$cells[, columns], "")
  follow_others <- min(columns) > 1 && !is_row_index(table$cells[, 1])
  are_times <- (length(values) > 0 && all(grepl(time, values))) ||
    (follow_others && identical(normalize_words(names), c("start", "end")))
  if (are_times && !is.null(find_named_ends(names))) {
    evidence <- paste("The columns", quoted(names), "may hold times.")
    new_reading("two other columns hold the ends", "give these as `columns`", "possible", evidence)
  }
}

# Two columns of ends take about the same numbers, but never in one row.
detect_row_numbers <- function(table, columns) {
  cells <- table$cells
  is_plain <- all(columns == 1:2, nrow(cells) >= 10, is_integer_name(cells[, 2:3]))
  if (!is_plain || are_named_ends(table$names[columns]) || !is_row_index(cells[, 1])) {
    return(NULL)
  }
  measures <- apply(cells[, 2:3], 2, function(x) c(max(as.numeric(x)), length(unique(x))))
  are_alike <- all(measures <= 2 * measures[, 2:1])
  if (are_alike && anyDuplicated(cells[, 2]) > 0 && mean(cells[, 2] == cells[, 3]) < 0.01) {
    new_reading("the first column only numbers the rows", advise("columns = 2:3"), "possible")
  }
}

# A table() or an adjacency matrix that was made long has rows for the pairs without an edge.
detect_zero_counts <- function(table, columns, ends) {
  n <- as.double(length(ends$text))
  has_all_pairs <- n > 3 && length(ends$index[[1]]) %in% c(n^2, n * (n - 1), choose(n, 2))
  column <- setdiff(c(which(is_count_heading(table$names)), max(columns) + 1), columns)[1]
  is_count <- has_all_pairs || isTRUE(is_count_heading(table$names)[column])
  if (column <= ncol(table$cells) && is_count && has_zeros(table, column)) {
    name <- table$names[column] %||% paste("column", column)
    evidence <- paste0(if (has_all_pairs) "It lists every pair. ", "Rows have a `", name, "` of 0.")
    new_reading("those rows are no edges", advise("weights = ", column), "possible", evidence)
  }
}

has_zeros <- function(table, column) {
  if (identical(table$names[column], "Freq")) {
    return(length(get_cells(table, column)$row) < table$rows())
  }
  values <- parse_marks(table$cells[, column])
  any(values %in% 0 & (setequal(values, 0:1) | !is_blank(table$cells[, column])))
}

detect_neighbor_columns <- function(table, ends) {
  if (ncol(table$cells) >= 5 && isTRUE(mean(setdiff(table$cells[, 4], "") %in% ends$text) >= 0.5)) {
    detect_weighted_lists(table$cells, "possible", "More than two columns seem to hold vertices.")
  }
}

detect_groups <- function(table, columns, ends) {
  if (max(columns) == ncol(table$cells) || !has_further_vertices(table, columns, ends)) {
    return(NULL)
  }
  evidence <- "More than two columns seem to hold vertices."
  if (table$is_file && is.null(table$names)) {
    return(new_list_readings("possible", evidence))
  }
  is_series <- function(last) !is.null(get_series_stem(table$names[min(columns):last]))
  last <- Find(is_series, seq(ncol(table$cells), max(columns))) %||% ncol(table$cells)
  remedy <- advise_conflicts(table, "item = ", min(columns), ":", last, ", type = \"items\"")
  new_reading("each row is a group whose members are all neighbors", remedy, "possible", evidence)
}

has_further_vertices <- function(table, columns, ends) {
  further <- table$cells[, max(columns) + 1]
  values <- setdiff(further, "")
  in_series <- !are_default_names(table$names) &&
    !is.null(get_series_stem(table$names[c(columns, max(columns) + 1)]))
  if (!in_series && (are_named_ends(table$names[columns]) || length(values) < 2)) {
    return(FALSE)
  }
  share <- sum(ends$text %in% values) / max(1, length(values))
  if (!all(is_numeral(values) & !grepl("^0[0-9]", values))) {
    return(in_series || share >= 0.5)
  }
  # Weights are often among the vertices too. But they take few values, and no row lacks one.
  is_varied <- length(values) >= max(20, min(length(further), length(ends$text)) / 2) &&
    max(parse_marks(values)) > 0.9 * length(ends$text)
  !any(further == table$cells[, columns]) &&
    any(in_series & share > 0, is_varied & share > 0.9, share == 1 & "" %in% further)
}

detect_memberships <- function(table, columns, ends) {
  names <- table$names[columns]
  if (are_named_ends(names)) {
    return(NULL)
  }
  uses <- lapply(ends$index, function(index) tabulate(index, length(ends$text)) * nzchar(ends$text))
  is_disjoint <- !any(uses[[1]] > 0 & uses[[2]] > 0) && sum(uses[[2]]) > 1 &&
    do.call(Negate(share_values), lapply(uses, function(x) unify_spellings(ends$text)[x > 0]))
  if (is_disjoint || has_group_headings(names)) {
    if (has_group_headings(names) && !is_person_heading(names[1])) columns <- rev(columns)
    new_reading(
      "the table lists memberships, such as students and their exams",
      advise_conflicts(table, "group = ", columns[1], ", item = ", columns[2]), "possible",
      if (is_disjoint) "No vertex is in both columns." else paste0("It has ", quoted(names), ".")
    )
  }
}

# Many files start with the numbers of vertices and edges. Edges may be listed in both directions or
# counted twice, and a file may be truncated. A first row with a weight is more likely an edge.
detect_count_row <- function(table, columns, ends) {
  rows <- length(ends$index[[1]]) - 1
  first <- utils::head(table$cells, 1)[, columns]
  may_count <- table$may_count %||% !are_named_ends(table$names[columns])
  if (!all(may_count, rows >= 2, grepl("^[1-9][0-9]{0,8}$", first))) {
    return(NULL)
  }
  counts <- as.numeric(first)
  is_exact <- counts[2] == rows & rows >= 3
  if (counts[1] == rows && !is_exact) counts <- rev(counts)
  are_within <- function(text) all(is_integer_name(text)) && all(as.numeric(text) <= counts[1])
  # The first rows rule out most tables at once.
  if (!are_within(table$cells[-1, columns]) || !are_within(vertices <- keep_rows(ends, -1)$text)) {
    return(NULL)
  }
  is_near <- counts[2] %in% (rows * c(0.5, 2)) | counts[2] > counts[1] + 1
  is_rough <- all(
    counts[2] == rows | (rows > 3 & is_near), counts[1] - max(as.numeric(vertices)) <= 1,
    "" %in% cbind(table$cells, "")[1:2, 3]
  )
  if (any(is_exact, is_rough)) new_count_reading(table, counts[1], vertices)
}

new_count_reading <- function(table, n, vertices) {
  call <- paste0("as_simple_graph(", toString(c("x[-1, ]", advise_vertices(n, vertices))), ")")
  remedy <- if (table$is_file) advise_skip(table$line, n, vertices) else paste("use", call)
  new_reading(paste(table$where(1), "counts the vertices and the edges"), remedy, "possible")
}

advise_skip <- function(line, n, vertices) {
  advise(toString(c(paste("skip =", line), advise_vertices(n, vertices))))
}

# The argument that keeps the isolated vertices among `n`, if there are any.
advise_vertices <- function(n, vertices) {
  vertices <- suppressWarnings(as.numeric(vertices))
  if (length(vertices) < n && all(is_whole_between(vertices, 0, n))) {
    if (0 %in% vertices) paste0("vertices = 0:", digits(n - 1)) else paste("n =", digits(n))
  }
}
