# Converts a stored table of any release to the current columns. docs/formats.md states the rules.

# Names that a parameter could have up to release 0.4.0, and that result columns have now.
formerly_free_names <- c(
  "conditional_mean", "constant", "constant_lower", "constant_upper", "formula", "law", "of",
  "p_success", "ratio_lower", "ratio_upper", "sd", "setting_id", "states", "verdict",
  "worst_case_coloring", "worst_case_mean"
)

is_formerly_free <- function(names) names %in% formerly_free_names | startsWith(names, "fitness_")

# The column for each parameter of a saved operator. `taken` has further column names to avoid.
migrate_parameter_names <- function(names, taken = character()) {
  for (index in which(is_formerly_free(names))) {
    while (names[index] %in% c(names[-index], taken) || is_formerly_free(names[index])) {
      names[index] <- paste0("my_", names[index])
    }
  }
  names
}

# The names under which these columns may appear in a label.
get_original_parameter_names <- function(columns) {
  originals <- sub("^(my_)+", "", columns)
  union(columns, originals[is_formerly_free(originals)])
}

migrate_table <- function(table) rename_shadowed_parameters(migrate_column_names(table))

# Up to 0.4.0, a parameter kept a result column's name, and the result column got a leading dot.
migrate_column_names <- function(table) {
  columns <- names(table)
  is_dotted <- startsWith(columns, ".") & is_formerly_free(substring(columns, 2))
  undotted <- substring(columns[is_dotted], 2)
  listed <- get_listed_parameters(table)
  # In the column `parameters`, the prefix `fitness_` may also mean a parameter of the fitness.
  parameters <- c(get_label_parameters(table, "algorithm"), intersect(listed, formerly_free_names))
  parameters <- filter_numeric_columns(parameters, table)
  unmigrated <- parameters[is_formerly_free(parameters) & !paste0("my_", parameters) %in% columns]
  old <- union(intersect(undotted, columns), unmigrated)
  new <- migrate_parameter_names(old, columns)
  names(table)[match(old, columns)] <- new
  names(table)[is_dotted] <- undotted
  if (length(old) > 0 || any(is_dotted)) {
    is_parameter <- old %in% c(parameters, listed)
    listed <- c(setdiff(listed, c(old, columns[is_dotted])), new[is_parameter])
    listed <- c(listed, grep("^fitness_", undotted, value = TRUE))
    if (length(listed) > 0) table[["parameters"]] <- rep(paste(listed, collapse = " "), nrow(table))
  }
  table
}

# Runs of 0.1.0 have no parameter columns. A column such as `rate` is then the user's, and is a
# measurement if it differs between most runs of a setting.
rename_shadowed_parameters <- function(table) {
  if (all(parameter_columns %in% names(table)) || !all(c("run", "seed") %in% names(table))) {
    return(table)
  }
  for (column in intersect(parameter_columns, names(table))) {
    value_count <- max(get_group_ids(table, c(setting_columns, column)))
    if (varies(table, column, setting_columns) && value_count > nrow(table) / 2) {
      names(table)[names(table) == column] <- paste0("my_", column)
    }
  }
  table
}
