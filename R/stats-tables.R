# What all analyses do with a table of runs: check it, and split it into settings.

setting_columns <- c(
  "claim", "graph", "family", "n", "edges", "algorithm", "fitness", "target", "start"
)

# The columns that stay the same along a scaling curve.
series_columns <- setdiff(setting_columns, c("graph", "n", "edges"))

# The user's own columns that keep settings apart: `by`, and the groups of dplyr.
check_by <- function(by, runs, name = "runs") {
  if (!is.null(by) && !is.character(by)) refuse(by, "by", "names of columns")
  groups <- if (inherits(runs, "grouped_df")) setdiff(names(attr(runs, "groups")), ".rows")
  by <- as.character(union(groups, by))
  if (length(by) == 0 || !is.data.frame(runs)) {
    return(by)
  }
  columns <- names(migrate_table(drop_list_columns(as.data.frame(runs))))
  unknown <- setdiff(by, columns)
  if (length(unknown) > 0) {
    renamed <- setdiff(columns, names(runs))
    abort(
      "`by` must name columns of `", name, "` that hold plain values, not ", quoted(unknown), ".",
      if (length(renamed) > 0) paste0(" Columns with reserved names are now ", quoted(renamed), ".")
    )
  }
  by
}

drop_list_columns <- function(table) table[!vapply(table, is.list, NA)]

# Returns each run once, with the further columns `.row`, its index in the user's table,
# `.timed_out`, whether it was censored by wall time, and `.trap_unknown`, whether it is unfinished
# and may not have been searched for a trap.
check_run_table <- function(runs, needed = character(), by = check_by(NULL, runs)) {
  force(by)
  if (!is.data.frame(runs) || nrow(runs) == 0) {
    refuse(runs, "runs", "a data frame with at least one run, as from replicate_coloring()")
  }
  missing <- setdiff(c("evaluations", "success", needed), names(runs))
  if (length(missing) > 0) abort_missing_columns(missing, names(runs))
  runs <- normalize_table(runs)
  for (column in intersect(c("evaluations", "n"), names(runs))) {
    values <- runs[[column]]
    check_run_column(column, if (is.numeric(values)) values >= 0 & values < Inf else NA, "a count")
  }
  runs$evaluations <- as.double(runs$evaluations)
  runs$success <- parse_flags(runs$success)
  check_run_column("success", !is.na(runs$success), "TRUE or FALSE")
  trapped <- parse_flags(runs[["trapped"]] %||% NA)
  runs$trapped <- trapped %in% TRUE & !runs$success
  runs$.trap_unknown <- !runs$success & (is.na(trapped) | !has_trap_search(runs))
  runs$.timed_out <- (runs[["stopped"]] %||% "") %in% c("max_seconds", "interrupted") &
    !runs$success & !runs$trapped
  runs$.row <- seq_len(nrow(runs))
  runs <- Reduce(check_parameter_column, setdiff(get_parameter_columns(runs), by), runs)
  drop_repeated_runs(runs, c(setting_columns, by, get_parameter_columns(runs)))
}

# Whether each run is sure to have been searched for a trap, or is of an EA, which has none.
has_trap_search <- function(runs) {
  if (!all(c("algorithm", "fitness") %in% names(runs))) {
    return(TRUE)
  }
  has_builtin_parameter <- rowSums(!is.na(runs[intersect(parameter_columns, names(runs))])) > 0
  has_builtin_name <- grepl("^(graybox|rls|ea|two_color_ea)($|\\()", runs$algorithm)
  runs$fitness %in% paper_fitnesses & (has_builtin_parameter | has_builtin_name)
}

# A table of runs or estimates with the columns and types that analyses expect, whichever release
# has written it and whatever has read it.
normalize_table <- function(table) {
  table <- as.data.frame(table)
  counts <- intersect(c("evaluations", "iterations", get_interval_names("mean")), names(table))
  table[counts] <- without_integer64(table[counts], exact = FALSE)
  table <- migrate_table(without_integer64(table))
  # A column of NA comes back from a file as logical.
  empty <- Filter(function(column) is.logical(table[[column]]), parameter_columns)
  table[empty] <- lapply(table[empty], as.double)
  text <- intersect(setdiff(setting_columns, c("n", "edges", "target")), names(table))
  table[text] <- lapply(table[text], as.character)
  table
}

abort_missing_columns <- function(missing, present) {
  source <- if ("claim" %in% missing) "replicate_paper()" else "replicate_coloring()"
  is_estimates <- "mean_lower" %in% present && any(c("iterations", "p_success") %in% present)
  if ("evaluations" %in% missing && is_estimates) {
    abort(
      "`runs` holds estimates. fit_scaling(), plot_scaling() and paper_table() take them as ",
      "`estimates`, and `runs` may then be NULL."
    )
  }
  if ("evaluations" %in% missing && any(c("mean_lower", "exponent") %in% present)) {
    abort("`runs` is a summary. Pass the runs themselves, as ", source, " returns them.")
  }
  abort(
    "`runs` lacks the column", if (length(missing) > 1) "s", " ", quoted(missing),
    ". Keep all columns that ", source, " returns."
  )
}

# Such as "graybox with ranked_colors on path_graph(8)", as far as the table tells.
format_setting <- function(row) {
  fitness <- sprintf("with %s", row[["fitness"]])
  paste(c(row[["algorithm"]], fitness, sprintf("on %s", row[["graph"]])), collapse = " ")
}

# Other tools write 1 and 0, or True and False.
parse_flags <- function(x) as.logical(if (is.numeric(x) || is.logical(x)) x else paste(x))

check_run_column <- function(column, valid, allowed, table = "runs",
                             row_indices = seq_along(valid)) {
  valid <- valid %in% TRUE
  if (!all(valid)) {
    row_index <- row_indices[which.min(valid)]
    abort("`", column, "` in row ", row_index, " of `", table, "` must be ", allowed, ".")
  }
}
