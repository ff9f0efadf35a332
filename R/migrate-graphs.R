# Graphs and colorings that other releases have stored. docs/formats.md lists their fields.

check_graph_format <- function(graph) {
  if (is.list(graph) && is_number(graph$format) && graph$format > 1) {
    abort("`graph` was saved by a newer version of grayboxcolor. Update the package.")
  }
}

# Runs up to 0.4.0 and other results up to 0.3.0 lack the record `given` of the user's values.
migrate_given_values <- function(values, text, what) {
  if (!is.null(values) || !looks_typed(text)) {
    return(values)
  }
  if (what == "vertices" && identical(text, as.character(seq_along(text)))) {
    return(seq_along(text))
  }
  warn(
    "`result` does not record the type in which its ", what, " were given, so they are text. ",
    "Convert them before a merge(), as with as.numeric(), or give `as_given = FALSE`."
  )
  text
}

# A timetable up to 0.2.0 lacks the columns of later goals, and rbind() fills them with NA.
migrate_goal_columns <- function(result) {
  for (goal in goals) {
    values <- result[[goal]] %||% NA
    result[[goal]] <- replace(values, is.na(values), 0)
  }
  result
}

# A timetable up to 0.3.0 does not record which goals were requested.
migrate_requested_goals <- function(requested) requested %||% c("cost", "spread")
