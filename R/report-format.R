#' Results as a table for a report
#'
#' Turns a result into text for [knitr::kable()], in HTML, Word or PDF. The default columns fit a
#' portrait page.
#'
#' * An estimate shares one cell with its 95% interval, as in "1,230 (1,140 to 1,320)". It has only
#'   the digits that the interval supports, and the limits are rounded outward. Where an exponent or
#'   a base has no such digit, its interval stands alone.
#' * A mean without an upper limit, as after runs that met a limit, reads "at least 1,140". A mean
#'   whose `note` warns of a heavy tail says so. A dash stands for `NA`.
#' * Laws are mathematics, and headings are words. Built-in algorithms, fitness functions and graphs
#'   have the names that they have in plots.
#' * Your own labels are escaped, so that they come out as typed.
#'
#' What all rows have in common is left out, so state it in the caption. The columns `note` and
#' `remark` are left out too. Read them first, or name them in `columns`.
#'
#' @section Markup:
#' In R Markdown, `knitr::kable(format_results(x), "pipe")` serves all three output formats. Name
#' the format `"pipe"`, since bookdown makes `"latex"` the default for PDF. For a LaTeX file, use
#' `knitr::kable(format_results(x, markup = "latex"), "latex", escape = FALSE)`, and add
#' `longtable = TRUE` if the rows fill more than a page.
#'
#' A table that is wider than the page gets column widths at which its cells wrap. In Markdown,
#' these are trailing spaces in the headings, and in LaTeX each cell is a `\parbox`.
#'
#' @param x A result of [summarize_runs()], [summarize_traces()], [estimate_runtime()],
#'   [fit_scaling()], [compare_runs()], [exact_runtime()] or [paper_table()], or some of its rows
#'   and columns.
#' @param columns The names of the columns of `x` to show, in order. An estimate such as `"mean"`
#'   brings its limits along. `NULL` takes the columns that tell the rows apart, and the main
#'   results.
#' @param markup The language of the text.
#' @return A plain data frame of text, with one row for each row of `x`. Its names are the headings.
#' @examples
#' runs <- replicate_coloring(lapply(2^(4:6), path_graph), c("graybox", "ea"), seed = 1)
#' format_results(summarize_runs(runs))
#' format_results(compare_runs(runs), c("n", "ratio", "p_adjusted"))
#' format_results(fit_scaling(runs), markup = "latex")
#' @export
format_results <- function(x, columns = NULL, markup = c("markdown", "latex")) {
  if (!is.data.frame(x)) refuse(x, "x", "a data frame of results, as from summarize_runs()")
  markup <- check_choice(markup, "markup", c("markdown", "latex"))
  check_kable_call(markup)
  results <- without_integer64(drop_list_columns(migrate_table(as.data.frame(x))), exact = FALSE)
  results[] <- lapply(results, function(values) if (is.factor(values)) paste(values) else values)
  roles <- get_column_roles(results)
  if (is.null(columns)) {
    results <- move_parameters_to_columns(results)
    columns <- c(select_label_columns(results, roles), select_result_columns(results, roles))
  } else {
    columns <- check_result_columns(columns, results)
  }
  formatted <- lapply(columns, format_column, results, roles, columns, markup)
  cells <- lapply(formatted, function(column) replace(column$cells, is.na(column$cells), "--"))
  names(cells) <- vapply(formatted, `[[`, "", "heading")
  list2DF(set_column_widths(cells, markup))
}

# A limit is dropped if its estimate is among the `columns`, since that cell already holds it.
check_result_columns <- function(columns, results) {
  if (!is.character(columns) || length(columns) == 0) {
    refuse(columns, "columns", "names of columns of `x`, or NULL")
  }
  unknown <- setdiff(columns, names(results))
  if (length(unknown) > 0) {
    abort_bad_argument(
      "columns", "`columns` must name columns of `x` that hold plain values, not ", quoted(unknown),
      ". These are ", quoted(names(results)), "."
    )
  }
  estimates <- Filter(function(column) has_interval_columns(results, column), columns)
  setdiff(columns, outer(estimates, c("_lower", "_upper"), paste0))
}

has_interval_columns <- function(results, column) {
  columns <- get_interval_names(column)
  all(columns %in% names(results)) && !any(vapply(results[columns], is.character, NA))
}

# The `heading` and the `cells` of one column. `columns` are all that the table shows.
format_column <- function(column, results, roles, columns, markup) {
  role <- roles[[column]]
  values <- results[[column]]
  if (column == "claim" && all(values %in% names(paper_claims))) {
    list(heading = "Setting", cells = format_claims(values, columns, markup))
  } else if (is.na(role)) {
    cells <- format_labels(values, column, markup)
    list(heading = format_label_heading(column, markup), cells = cells)
  } else if (has_interval_columns(results, column)) {
    format_estimate_column(results, column, role, markup)
  } else {
    cells <- format_values(values, role, markup)
    if (role == "successes" && "runs" %in% setdiff(roles, columns)) {
      cells <- paste(cells, "of", format_numbers(results$runs, "runs"), recycle0 = TRUE)
    }
    list(heading = result_headings[[role]], cells = cells)
  }
}

format_estimate_column <- function(results, column, role, markup) {
  intervals <- lapply(results[get_interval_names(column)], as.double)
  cells <- format_intervals(intervals[[1]], intervals[[2]], intervals[[3]], role)
  has_heavy_tail <- role == "mean" & grepl("heavy tail", results[["note"]], fixed = TRUE)
  cells[has_heavy_tail] <- paste0(cells[has_heavy_tail], ", heavy tail")
  is_exact <- all(intervals[[2]] == intervals[[3]], na.rm = TRUE)
  suffix <- if (!is_exact) escape_markup(" (95% interval)", markup)
  list(heading = paste0(result_headings[[role]], suffix), cells = cells)
}

format_values <- function(values, role, markup) {
  if (is.numeric(values)) {
    format_numbers(values, role)
  } else if (role %in% law_roles) {
    format_laws(as.character(values), markup)
  } else if (role == "remark") {
    format_laws_in_prose(as.character(values), markup)
  } else {
    escape_markup(as.character(values), markup)
  }
}

format_label_heading <- function(column, markup) {
  if (column %in% names(label_headings)) {
    return(label_headings[[column]])
  }
  escape_markup(capitalized(column_words(column)), markup)
}

format_labels <- function(values, column, markup) {
  if (is.numeric(values)) {
    return(format_parameter_values(values))
  }
  labels <- as.character(values)
  is_known <- !is.na(labels)
  # A side of a comparison may be an algorithm, a fitness function or a graph.
  kinds <- if (column %in% c("first", "second")) c("algorithm", "fitness", "graph") else column
  for (kind in intersect(kinds, c("algorithm", "fitness", "graph", "family", "start"))) {
    labels[is_known] <- plain_words_for(labels[is_known], kind)
  }
  escape_markup(labels, markup)
}

# A claim as its setting, without the parts that other `columns` show or that all rows share.
format_claims <- function(claim_names, columns, markup) {
  claims <- paper_claims[claim_names]
  get_field <- function(field) vapply(claims, `[[`, "", field, USE.NAMES = FALSE)
  is_needed <- function(field) {
    !field %in% columns && (length(claims) == 1 || length(unique(get_field(field))) > 1)
  }
  is_tail <- !claim_names %in% mean_claims()
  needs_tail_suffix <- !all(is_tail) && !"bound" %in% columns
  parts <- list(
    if (is_needed("algorithm")) algorithm_titles[get_field("algorithm")],
    if (is_needed("fitness")) fitness_titles[get_field("fitness")],
    vapply(claims, function(claim) {
      claim_details(claim, format_laws(claim_shapes[[claim$shape]]$title, markup))
    }, "")
  )
  settings <- do.call(paste, c(Filter(length, parts), sep = ", "))
  paste0(settings, ifelse(is_tail & needs_tail_suffix, ", tail bound", ""))
}
