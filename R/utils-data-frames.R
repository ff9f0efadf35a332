# What lets a result pass for a plain data frame, although some of its cells do not apply and older
# results lack some of its columns.

.onLoad <- function(libname, pkgname) {
  # S4 takes a result for a data frame only when it is told.
  methods::setOldClass(c("grayboxcolor_result", "data.frame"), where = asNamespace(pkgname))
  register_list_columns()
}

get_interval_names <- function(name) paste0(name, c("", "_lower", "_upper"))

# The columns that only some rows of a kind of result have: those that came with a later release,
# or with an argument. A kind is known by a column that all its results have.
optional_by_kind <- list(
  evaluations = c("claim", "coloring", "trace", "history", "trapped"),
  successes = c("claim", "trapped", "graphs"),
  exponent = c(
    "claim", "kind", "parameter_lower", "parameter_upper", get_interval_names("base"), "theorem",
    "graph", get_interval_names("probability"), "law", "verdict", get_interval_names("constant"),
    "of",
    "formula", get_interval_names("ratio")
  ),
  p_first_faster = c(
    setting_columns, "p_first_faster_lower", "p_first_faster_upper", "note", "graphs"
  ),
  p_success = c("seed", "conditional_mean", "worst_case_coloring"),
  optimal = c("coloring", "witness", "overflow", "moved", "closeness")
)

get_optional_columns <- function(table) {
  kinds <- intersect(names(optional_by_kind), names(table))
  # The last three are the row names of write.csv(), as read.csv(), fread() and readr name them.
  common <- c(get_parameter_columns(table), "parameters", "setting_id", "X", "V1", "...1")
  intersect(names(table), c(common, unlist(optional_by_kind[kinds])))
}

# For each column that has no meaning in some rows, whether it is so in each row.
find_unused_cells <- function(table) {
  mark_cells <- function(rows, columns) sapply(columns, function(column) rows, simplify = FALSE)
  c(
    mark_cells(table[["view"]] %in% "target", c("budget", "conflicts")),
    mark_cells(table[["view"]] %in% "budget", c("colors", "ert")),
    mark_cells(!is.na(table[["probability"]]), c(get_interval_names("exponent"), "model"))
  )
}

# The table with a value in each empty cell that does not apply, so that only unknown values are NA.
mask_unused_cells <- function(table) {
  table <- migrate_column_names(as.data.frame(table))
  unused <- Filter(any, find_unused_cells(table))
  for (column in intersect(names(unused), names(table))) {
    table[[column]] <- ifelse(is.na(table[[column]]) & !unused[[column]], NA, TRUE)
  }
  table[setdiff(names(table), get_optional_columns(table))]
}

drop_incomplete_rows <- function(table, na_action) {
  omitted <- attr(na_action(mask_unused_cells(table)), "na.action")
  structure(table[!seq_len(nrow(table)) %in% omitted, , drop = FALSE], na.action = omitted)
}

#' @importFrom stats na.omit
#' @export
na.omit.grayboxcolor_result <- function(object, ...) drop_incomplete_rows(object, stats::na.omit)

#' @importFrom stats na.exclude
#' @export
na.exclude.grayboxcolor_result <- function(object, ...) {
  drop_incomplete_rows(object, stats::na.exclude)
}

#' @importFrom stats na.fail
#' @export
na.fail.grayboxcolor_result <- function(object, ...) {
  stats::na.fail(mask_unused_cells(object))
  object
}

# nolint start: object_name_linter. The generics fix these names.

#' @exportS3Method tidyr::drop_na
drop_na.grayboxcolor_result <- function(data, ...) {
  if (...length() > 0) {
    return(NextMethod())
  }
  numbered <- cbind(mask_unused_cells(data), .row = seq_len(nrow(data)))
  new_result(data[tidyr::drop_na(numbered)$.row, , drop = FALSE])
}

#' @export
rbind.grayboxcolor_result <- function(..., deparse.level = 1) {
  parts <- list(...)
  is_table <- vapply(parts, function(part) is.data.frame(part) && ncol(part) > 0, NA)
  parts[is_table] <- align_columns(parts[is_table])
  joined <- do.call(rbind.data.frame, c(parts, deparse.level = deparse.level))
  # rbind.data.frame() takes the class of the first table that has rows.
  if (identical(class(joined), "data.frame")) class(joined) <- class(new_result(joined))
  joined
}

# nolint end

# Gives each table the optional columns of the others, with types that rbind() can join.
align_columns <- function(tables) {
  tables <- lapply(tables, function(table) migrate_column_names(without_integer64(table)))
  columns <- do.call(c, lapply(unname(tables), as.list))
  list_names <- names(Filter(function(column) inherits(column, "packed_list"), columns))
  tables <- lapply(tables, parse_list_columns, list_names)
  # A column of NA comes back from a file as logical, and no label names it as a parameter.
  is_empty <- vapply(columns, function(column) is.logical(column) && all(is.na(column)), NA)
  optional <- c(
    unlist(lapply(tables, get_optional_columns)),
    setdiff(names(columns)[is_empty], names(columns)[!is_empty])
  )
  lapply(tables, function(table) {
    for (name in setdiff(optional, names(table))) {
      table[[name]] <- if (name %in% list_names || is.list(columns[[name]])) {
        new_list_column(vector("list", nrow(table)))
      } else {
        columns[[name]][rep(NA_integer_, nrow(table))]
      }
    }
    table
  })
}

# Converts those of `names` that read.csv() has returned as plain vectors back to list columns.
parse_list_columns <- function(table, names) {
  for (name in intersect(names, names(table))) {
    if (is.list(table[[name]])) next
    entries <- lapply(as.character(table[[name]]), function(text) {
      if (is.na(text) || !nzchar(text)) {
        NULL
      } else if (name == "trace") {
        parse_trace(text)
      } else {
        parse_whole_numbers(text) %||% utils::URLdecode(strsplit(text, " ", fixed = TRUE)[[1]])
      }
    })
    table[[name]] <- new_list_column(entries)
  }
  table
}
