# The weights of edges. The argument `weights` is NULL where the user has not given it.
#
# build_graph() takes them as a list: the `values` of the arcs, and whether an edge
# `is_mirrored` by an arc in each direction. If they are not asked for, `ignored` tells that the
# input seems to have some.

uses_weights <- function(weights) {
  is_off <- is.null(weights) || isFALSE(weights)
  if (!any(is_off, isTRUE(weights), is_string(weights), is_number(weights))) {
    refuse(weights, "weights", "TRUE, FALSE, or the name of a column or attribute")
  }
  !is_off
}

check_no_weights <- function(weights, what) {
  if (uses_weights(weights)) abort_bad_argument("weights", what, " has no weights. Leave them out.")
}

are_varied <- function(values) any(values != values[!is.na(values)][1], na.rm = TRUE)

# For a matrix and the formats like it, which have one number for each arc and no name for it.
get_arc_weights <- function(values, where, weights, shown = NULL) {
  if (!uses_weights(weights)) {
    return(list(ignored = if (are_varied(values)) TRUE))
  }
  check_flag(weights, "weights")
  list(values = check_weights(as.double(values), where, shown), is_mirrored = TRUE)
}

# For a table whose columns `ends` hold the edges. The values are not yet checked.
get_column_weights <- function(table, ends, weights) {
  others <- setdiff(seq_len(ncol(table$cells)), ends)
  is_id <- function(j) {
    any(is_id_heading(table$names[j]), j < min(ends) & is_row_index(table$cells[, j]))
  }
  others <- Filter(Negate(is_id), others)
  are_numbers <- function(column) any(is_numeral(table$cells[, column]))
  found <- others[has_noun(table$names[others], "weight")]
  if (length(found) == 0) found <- Filter(are_numbers, others)
  if (!uses_weights(weights)) {
    is_varied <- vapply(found, function(column) are_varied(table$cells[, column]), NA)
    # NetworkX writes attributes like {'weight': 4}.
    in_braces <- grepl("'weight':", table$cells[, others], fixed = TRUE, useBytes = TRUE)
    return(list(ignored = if (any(is_varied, in_braces)) TRUE))
  }
  if (length(found) == 0) found <- others
  if (!isTRUE(weights)) found <- find_columns(weights, "weights", table)
  if (length(found) != 1 || found %in% ends) {
    abort_bad_argument(
      "weights", "It is unclear which column or attribute holds the weights. Give its name or ",
      "number as `weights`."
    )
  }
  check_split_weights(table, found)
  cells <- get_cells(table, found, function(text) parse_weights(text, table$sep))
  list(
    values = replace(numeric(table$rows()), cells$row, cells$value), is_mirrored = FALSE,
    shown = function(row) cells$shown(match(row, cells$row))
  )
}

# For graphs whose `edges` are a data frame: the positions of the two ends, and then attributes.
convert_edge_frame <- function(n, edges, names, weights, where = function(i) paste("edge", i)) {
  if (is_number(weights)) refuse(weights, "weights", "TRUE, FALSE, or the name of an attribute")
  if (ncol(edges) == 2 && nrow(edges) > 0) check_no_weights(weights, "The graph")
  found <- if (ncol(edges) > 2) get_column_weights(as_cell_table(edges, where), 1:2, weights)
  if (!is.null(found$values)) check_weights(found$values, where, found$shown)
  build_graph(n, edges[[1]], edges[[2]], names, weights = found)
}

# NA for a number like 1,250 or 1.250, if the other numbers leave open whether its mark stands
# between thousands or before decimals. `sep` is the separator of a file.
parse_weights <- function(text, sep = NULL) {
  text <- cpp_trim_names(as_utf8(text))
  is_spaced <- grepl("^[1-9]\\d{0,2}(\\h\\d{3})+([.,]\\d+)?$", text, perl = TRUE)
  text[is_spaced] <- gsub("\\h", "", text[is_spaced], perl = TRUE)
  has <- function(pattern) grepl(pattern, text, perl = TRUE, useBytes = TRUE)
  # A number like 1,200.5 or 1,200,000 shows which mark separates the thousands in all of `text`.
  for (marks in list(c(",", "."), c(".", ","))) {
    has_groups <- has(sprintf("^[1-9]\\d{0,2}([%s]\\d{3})+([%s]\\d+)?$", marks[1], marks[2]))
    if (any(has_groups & !has(grouped_number))) {
      text[has_groups] <- gsub(marks[1], "", text[has_groups], fixed = TRUE)
    }
  }
  is_grouped <- has(grouped_number)
  has_comma <- has("^[0-9]+,[0-9]+$")
  is_unclear <- if (any(has_comma)) {
    !has_comma | all(is_grouped[has_comma])
  } else if (any(is_grouped) && !any(has("^[0-9]*\\.[0-9]|^[0-9]{4}") & !is_grouped)) {
    # Semicolons come with a decimal comma. And who writes decimals as 1.250 writes 980.000 too.
    identical(sep, ";") || (any(has("^[1-9][0-9]*$")) && any(is_grouped & endsWith(text, "0")))
  }
  replace(parse_marks(text), is_blank(text) | (is_grouped & is_unclear %||% FALSE), NA)
}

grouped_number <- "^[1-9][0-9]{0,2}[,.][0-9]{3}$"

check_weights <- function(values, where, shown = NULL) {
  row <- match(FALSE, is.finite(values) & values >= 0)
  if (is.na(row)) {
    return(values)
  }
  content <- if (is.null(shown) || !is.na(values[row])) describe(values[row]) else shown(row)
  number <- gsub("\"", "", content, fixed = TRUE)
  if (grepl(grouped_number, number) && is.na(values[row])) {
    abort(
      "In ", where(row), ", the weight is ", content, ", which is ", sub("[,.]", "", number),
      " in some countries and ", as.double(sub(",", ".", number)), " in others. Write the weights ",
      "without marks between thousands. If these are decimals, write one with a fourth digit, as ",
      "in ", number, "0.", class = "ambiguous"
    )
  }
  if (number %in% c("NA", "NaN", "")) content <- "missing"
  abort(
    "In ", where(row), ", the weight is ", content, ". Give each edge a weight of at least 0, as ",
    "a plain number like 1250 or 1.25."
  )
}

# The weight of each edge, in the order of the sorted edges. Repeated arcs add up.
add_weights <- function(from, to, values, is_mirrored) {
  low <- pmin(from, to)
  high <- pmax(from, to)
  order <- order(low, high)
  order <- order[low[order] != high[order]]
  edge <- cumsum(diff(c(0, low[order])) != 0 | diff(c(0, high[order])) != 0)
  is_up <- (from < to)[order]
  sums <- unname(rowsum(values[order] * cbind(is_up, !is_up), edge, reorder = FALSE))
  are_equal <- abs(sums[, 1] - sums[, 2]) <= 1e-9 * sums[, 1]
  if (!is_mirrored) {
    if (length(edge) > 0 && all(are_equal)) {
      inform("Each edge is listed in both directions, so its weight counts twice.")
    }
    return(rowSums(sums))
  }
  arc <- order[match(match(TRUE, !are_equal & sums[, 1] > 0 & sums[, 2] > 0), edge)]
  if (!is.na(arc)) {
    abort_implausible(
      "The edge between the vertices ", low[arc], " and ", high[arc], " has another weight in ",
      "each direction, and would get the larger. To add the two in a matrix, pass x + t(x)."
    )
  }
  pmax(sums[, 1], sums[, 2])
}
