# The columns that hold the parameters of algorithms and fitness functions. A parameter may be a
# function of n, so these tell settings apart but not scaling curves.

parameter_columns <- c("rate", "rank_prob", "swap_prob")

outcome_columns <- c("run", "runs", "seed", "evaluations", "colors", "conflicts", "seconds")

parameter_in_label <- "(?<=\\(|, )[^ (),]+ = "

# The built-in parameters of a table, and those of the user's code. Only text survives a CSV file,
# so the latter are named in the column `parameters` and in the labels.
get_parameter_columns <- function(table) {
  labeled <- c(
    get_label_parameters(table, "algorithm"),
    sprintf("fitness_%s", get_label_parameters(table, "fitness"))
  )
  found <- union(get_listed_parameters(table), filter_numeric_columns(labeled, table))
  # A label of the user's may look like such a name, as "ea (seed = 1)" does.
  taken <- c(setting_columns, outcome_columns)
  union(intersect(parameter_columns, names(table)), setdiff(found, taken))
}

# In a comparison, the labels may be in the columns `first` and `second`.
get_label_parameters <- function(table, column) {
  labels <- unlist(lapply(c(column, "first", "second"), get_distinct_strings, table))
  sub(" = $", "", unlist(regmatches(labels, gregexpr(parameter_in_label, labels, perl = TRUE))))
}

get_listed_parameters <- function(table) {
  listed <- strsplit(get_distinct_strings("parameters", table), " ", fixed = TRUE)
  filter_numeric_columns(as.character(unlist(listed)), table)
}

get_distinct_strings <- function(column, table) {
  values <- .subset2(table, column)
  if (is.list(values)) character() else as.character(unique(values))
}

filter_numeric_columns <- function(columns, table) {
  Filter(function(column) is.numeric(table[[column]]), unique(columns))
}

# A result needs the column `parameters` for the same reason as the table that it comes from.
copy_parameter_list <- function(result, table) {
  listed <- intersect(get_listed_parameters(table), names(result))
  if (length(listed) > 0 && is.null(result[["parameters"]])) {
    result[["parameters"]] <- rep(paste(listed, collapse = " "), nrow(result))
  }
  result
}

# A setting has one value of a parameter. Rows that lack it, as after an rbind() with a table that
# has no such column, take it from the rows with their id, or else with their labels.
check_parameter_column <- function(runs, column) {
  values <- runs[[column]]
  if (count_distinct(values) == 1) {
    return(runs)
  }
  ids <- get_setting_ids(runs)
  id_groups <- match(ids, ids)
  rows <- find_differing_rows(replace(values, is.na(ids), NA), id_groups)
  if (!is.null(rows)) {
    abort(
      "`", column, "` is the column of a parameter, but differs between rows ", rows[1], " and ",
      rows[2], " of `runs`, which have the same `setting_id`. If it is your own column, rename it.",
      class = "mixed_settings"
    )
  }
  values_by_labels <- fill_from_groups(values, get_group_ids(runs, setting_columns))
  runs[[column]] <- fill_from_groups(values, id_groups)
  runs[[column]][is.na(ids)] <- values_by_labels[is.na(ids)]
  runs
}

# The table with labels that no longer name the parameters which have these columns.
strip_label_parameters <- function(table, parameters) {
  if (!is.null(table[["algorithm"]])) {
    table$algorithm <- strip_algorithm_parameters(table$algorithm, parameters)
  }
  if (!is.null(table[["fitness"]])) {
    table$fitness <- strip_fitness_parameters(table$fitness, parameters)
  }
  table
}
