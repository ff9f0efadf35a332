# Groups of the rows of a table, by their values in some columns.

# Numbered in order of appearance. NA is a value like any other, and absent columns are ignored.
get_group_ids <- function(table, columns) {
  number_combinations(.subset(table, intersect(columns, names(table))), nrow(table))
}

number_combinations <- function(vectors, row_count = length(vectors[[1]])) {
  numbers <- rep(1L, row_count)
  for (values in vectors) {
    distinct <- unique(values)
    if (length(distinct) <= 1) next
    indices <- match(values, distinct)
    # Fractions are equal if their 15 digits in a CSV file are.
    if (is.double(values) && !is.object(values) && any(distinct != trunc(distinct), na.rm = TRUE)) {
      text <- sprintf("%.15g", distinct)
      indices <- match(text, text)[indices]
    }
    numbers <- numbers + (indices - 1) * as.double(max(numbers))
    numbers <- match(numbers, unique(numbers))
  }
  numbers
}

count_distinct <- function(x) length(unique(x))

# Whether some columns have several values within some group of the columns `given`.
varies <- function(table, column, given = character()) {
  max(get_group_ids(table, c(given, column))) > max(get_group_ids(table, given))
}

# The indices of two rows of one group whose `values` are known and differ, or NULL.
find_differing_rows <- function(values, groups) {
  rows <- which(!is.na(values))
  first_rows <- rows[match(groups[rows], groups[rows])]
  numbers <- number_combinations(list(values))
  index <- match(TRUE, numbers[rows] != numbers[first_rows])
  if (!is.na(index)) c(first_rows[index], rows[index])
}

# Those of `columns` that tell rows apart which `given` and the columns before them do not.
find_distinctive_columns <- function(table, columns, given = character()) {
  found <- character()
  for (column in columns) if (varies(table, column, c(given, found))) found <- c(found, column)
  found
}

split_by <- function(table, columns) unname(split(table, get_group_ids(table, columns)))

# Joins lists that have the same columns.
concatenate_columns <- function(tables) lapply(do.call(Map, c(c, unname(tables))), unname)

# Calls `f` on each group, and binds the lists of columns that it returns beside the group's own.
# The `extra` columns come last, and are NA for a group in which they vary. With `is_one_setting`,
# the rows are runs, and the groups go through check_run_groups().
map_groups <- function(table, columns, f, extra = character(), is_one_setting = TRUE) {
  columns <- intersect(columns, names(table))
  extra <- intersect(extra, names(table))
  if (is_one_setting) table <- check_run_groups(table, columns)
  groups <- get_group_ids(table, columns)
  results <- lapply(split(table, groups), f)
  check_free_names(columns, names(results[[1]]))
  result_groups <- rep(seq_along(results), vapply(results, function(x) length(x[[1]]), 0L))
  first_rows <- match(result_groups, groups)
  get_constant <- function(values) {
    value_counts <- tabulate(groups[!duplicated(number_combinations(list(groups, values)))])
    values[replace(first_rows, value_counts[result_groups] > 1, NA)]
  }
  result <- c(
    lapply(table[columns], `[`, first_rows), concatenate_columns(results),
    lapply(table[extra], get_constant)
  )
  copy_parameter_list(list2DF(result[!duplicated(names(result))]), table)
}

check_free_names <- function(columns, result_names) {
  taken <- intersect(columns, result_names)
  if (length(taken) > 0) {
    abort_bad_argument(
      "by", "`by` names `", taken[1], "`, or the table is grouped by it, but the result has a ",
      "column ", quoted(taken[1]), " of its own. Rename your column."
    )
  }
}

map_settings <- function(runs, by, f, ...) {
  parameters <- get_parameter_columns(runs)
  table <- map_groups(runs, c(setting_columns, by, parameters), f, ...)
  last <- setdiff(intersect(c(parameters, "parameters"), names(table)), by)
  table[c(setdiff(names(table), last), last)]
}

map_series <- function(settings, by, f) {
  parameters <- get_parameter_columns(settings)
  check_one_setting_per_size(settings, parameters, by)
  map_groups(settings, c(series_columns, by), f, extra = parameters, is_one_setting = FALSE)
}

# A curve has one value of each of `columns` at each size.
check_one_setting_per_size <- function(settings, columns, by) {
  points <- get_group_ids(settings, c(series_columns, by, "n"))
  for (column in intersect(columns, names(settings))) {
    rows <- find_differing_rows(settings[[column]], points)
    if (is.null(rows)) next
    remedy <- if (column %in% c("graph", "edges")) {
      paste(
        "If the graphs are of different kinds, give them different values in `family`, or in a",
        "column of your own that you name in `by` or group by. If they are draws of one kind, use",
        "`pool = TRUE`."
      )
    } else {
      "Give them different values in `algorithm`, name that column in `by`, or group by it."
    }
    values <- vapply(settings[[column]][rows], describe, "")
    abort(
      "One curve has several values of `", column, "` at n = ", commas(settings$n[rows[1]]),
      ", such as ", values[1], " and ", values[2], ". ", remedy,
      class = "mixed_settings"
    )
  }
}

# Replaces NA by the known value of the row's group, if the group has exactly one.
fill_from_groups <- function(values, groups) {
  rows <- which(!is.na(values) & !duplicated(number_combinations(list(groups, values))))
  rows <- rows[!groups[rows] %in% groups[rows][duplicated(groups[rows])]]
  replace(values, is.na(values), values[rows][match(groups[is.na(values)], groups[rows])])
}
