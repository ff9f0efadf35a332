# Edge tables: which two columns hold the ends, and the graph of these `ends` once they are indexed.

# The two columns with the ends, or NULL where the table is ambiguous.
guess_ends <- function(table, except = NULL) {
  among <- setdiff(seq_len(ncol(table$cells)), if (ncol(table$cells) > 2) except)
  cells <- table$cells[, among, drop = FALSE]
  names <- if (!are_default_names(table$names)) table$names[among[among <= length(table$names)]]
  named <- find_named_ends(names)
  starts_with_pair <- !is.null(get_pair_stem(names[1:2]))
  ends <- if (length(among) == 2) {
    named %||% 1:2
  } else if (!is.null(named)) {
    if (!starts_with_pair) named
  } else if (is_arrow(cells[, 2])) {
    c(1, 3)
  } else if (starts_with_pair) {
    1:2
  } else if (any(is_row_name_heading(names[1]), !is.null(get_pair_stem(names[2:3])))) {
    2:3
  } else if (!is_third_column_end(cells, names)) {
    1:2
  }
  if (!is.null(ends)) among[ends]
}

is_arrow <- function(text) length(text) > 0 && all(grepl("^(-+|<?[-=]+>|<[-=]+)$", text))

# The two ends of edges tend to have vertices in common, and row numbers and kinds of edges do not.
is_third_column_end <- function(cells, names) {
  share <- function(a, b) share_values(cells[, a], cells[, b])
  is_index <- is_row_index(cells[, 1])
  is_id <- any(grepl("^(edge|object|f|o)?id$|^(index|no|row|edge)$", normalize_words(names[1])))
  are_numbers <- all(is_numeral(cells[, 1:3]))
  is_shared <- if (are_numbers) is_index && share(2, 3) else share(1, 3) || share(2, 3)
  (is_index && is_id) || (!share(1, 2) && is_shared)
}

# The first two columns, and the two that have the most values in common.
list_end_readings <- function(table) {
  values <- lapply(seq_len(min(12, ncol(table$cells))), function(j) setdiff(table$cells[, j], ""))
  pairs <- utils::combn(length(values), 2, simplify = FALSE)
  shared <- vapply(pairs, function(pair) sum(values[[pair[1]]] %in% values[[pair[2]]]), 0)
  pairs <- c(rev(pairs)[which.max(rev(shared))], list(find_named_ends(table$names) %||% 1:2))
  readings <- lapply(unique(pairs), function(pair) {
    meaning <- paste("they are in the columns", pair[1], "and", pair[2])
    new_reading(meaning, advise("columns = ", deparse_columns(pair)))[[1]]
  })
  readings[[1]]$evidence <- "It is unclear which two `columns` hold the ends of the edges."
  readings
}

convert_ends <- function(ends, where, weights = NULL, n = NULL, vertices = NULL,
                            isolated = FALSE, fill = FALSE) {
  if (!is.null(n) && !is.null(vertices)) {
    abort("Give `n` for positions or `vertices` for names, not both.")
  }
  ends <- complete_ends(ends, where, isolated, fill)
  if (is.null(n)) {
    numbered <- number_names(ends, check_vertex_names(vertices, "`vertices`"), where)
    if (is.null(vertices)) validate_edge_ends(numbered, ends, where)
  } else {
    where_text <- function(indices) where(find_first_row(ends, indices))
    numbered <- list(position = as_positions(ends$text, n, where_text))
  }
  of_edges <- function(x) if (length(ends$isolated_rows) > 0) x[-ends$isolated_rows] else x
  if (!is.null(weights$values)) {
    weights$values[ends$isolated_rows] <- 0
    weights$values <- of_edges(check_weights(weights$values, where, weights$shown))
  }
  index <- lapply(ends$index, of_edges)
  size <- n %||% length(numbered$names)
  graph <- build_graph(size, index[[1]], index[[2]], numbered$names, numbered$position, weights)
  set_spellings(graph, numbered)
}

# Fills every missing end. The rows with one vertex become loops, and are listed as `isolated_rows`.
complete_ends <- function(ends, where, isolated, fill) {
  is_missing <- !nzchar(ends$text)
  if (isolated && is_validating() && is_na_missing_end(ends)) {
    if (any(is_missing) && !fill) validate_missing_ends(list(NA, ""))
    is_missing[ends$text == "NA"] <- TRUE
  }
  if (!any(is_missing)) {
    return(ends)
  }
  from <- ends$index[[1]]
  to <- ends$index[[2]]
  if (fill) from <- from[pmax(1, cummax(seq_along(from) * !is_missing[from]))]
  isolated_rows <- is_missing[from] | is_missing[to]
  row <- match(TRUE, if (isolated) is_missing[from] & is_missing[to] else isolated_rows)
  if (!is.na(row)) abort_missing_end(where(row), ends$text[c(from[row], to[row])], row > 1)
  ends$index <- list(ifelse(is_missing[from], to, from), ifelse(is_missing[to], from, to))
  c(keep_rows(ends, TRUE), list(isolated_rows = which(isolated_rows)))
}

# read.csv() turns "NA", which is also the code of Namibia, into a missing value.
validate_missing_ends <- function(columns) {
  if (any(vapply(columns, anyNA, NA)) && any(vapply(columns, function(x) "" %in% x, NA))) {
    abort_implausible(
      "The ends hold both NA and empty cells, so NA may be a name. If it is, read the table with ",
      "`na.strings = \"\"`. If not, write all missing ends alike."
    )
  }
}

abort_missing_end <- function(location, pair, can_fill) {
  remedy <- if (is_joined_pair(pair[1])) {
    "It has another separator than the other rows. Use one separator throughout."
  } else if (nzchar(pair[1])) {
    paste0("If ", quoted(pair[1]), " is a vertex without an edge, give `isolated = TRUE`.")
  } else if (nzchar(pair[2]) && can_fill) {
    "If an empty first end repeats the one above it, give `fill = TRUE`."
  }
  abort("In ", location, ", a vertex is missing. ", remedy %||% "Complete or remove it.")
}

is_joined_pair <- function(text) grepl("^[0-9]+[ \t,;|]+[0-9]+$", text)

# R writes a missing neighbor as NA, but that is also the code of Namibia.
is_na_missing_end <- function(ends) {
  na_index <- match("NA", ends$text)
  if (is.na(na_index)) {
    return(FALSE)
  }
  uses <- tabulate(unlist(ends$index), length(ends$text))
  partners <- ends$index[[1]][ends$index[[2]] == na_index]
  length(partners) == uses[na_index] && all(uses[partners] == 1)
}

are_for_edges <- function(n, vertices, columns, isolated, fill) {
  is_given <- !vapply(list(n, vertices, columns), is.null, NA)
  any(is_given, check_flag(isolated, "isolated"), check_flag(fill, "fill"))
}
