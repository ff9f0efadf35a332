# The columns of each kind of result, their headings, and which of them format_results() shows.
# A column either holds a result and has a role, or is a label that says what the row is about.

result_headings <- c(
  runs = "Runs", successes = "Finished", trapped = "Share trapped", graphs = "Graphs",
  mean = "Mean", median = "Median", ert = "Mean with restarts", conflicts = "Conflicts",
  iterations = "Iterations", seed = "Seed", seconds = "Seconds", sd = "Standard deviation",
  states = "States", p_success = "Chance of success", conditional_mean = "Mean if successful",
  worst_case_mean = "Worst-case mean", p_first_faster = "Chance that the first is faster",
  ratio = "Ratio of medians", p_value = "p-value", p_adjusted = "Adjusted p-value",
  sizes = "Sizes", kind = "Growth", model = "Law", parameter = "Parameter of the law",
  exponent = "Exponent of a pure power", base = "Base", law = "Tested law", verdict = "Verdict",
  constant = "Constant", of = "Statistic", bound = "Bound in the paper", growth = "Measured",
  theorem = "Source in the paper", remark = "Remark", probability = "Share finished in time",
  formula = "Formula", paper_ratio = "Mean over formula", paper_graph = "Graph",
  note = "Note", paper_sizes = "Vertices", lower = "Lower limit", upper = "Upper limit"
)

label_headings <- c(
  n = "Vertices", target = "Target colors", first = "First", second = "Second",
  setting_id = "Setting id"
)

law_roles <- c("model", "law", "bound", "growth", "formula", "paper_graph")

# The first kind that has one of its `keys` among the columns applies. `main` is shown by default.
result_kinds <- list(
  comparison = list(
    keys = c("p_first_faster", "p_value", "p_adjusted"),
    main = c("graphs", "p_first_faster", "ratio", "p_adjusted"), other = c("p_value", "note")
  ),
  summary = list(
    keys = c("successes", "median", "iterations"),
    main = c("graphs", "runs", "successes", "mean", "median"),
    other = c("trapped", "ert", "conflicts", "iterations", "seed", "seconds", "note")
  ),
  mean = list(
    keys = c("mean", "states", "p_success"),
    main = c("mean", "sd", "p_success", "conditional_mean", "worst_case_mean"),
    other = c("states", "runs", "trapped", "iterations", "seed", "seconds", "note")
  ),
  paper = list(
    keys = c("growth", "bound", "remark", "theorem"), main = c("bound", "growth", "verdict"),
    other = c(
      "exponent", "model", "sizes", "runs", "remark", "theorem", "graph", "kind", "base",
      "probability", "formula", "ratio"
    )
  ),
  fit = list(
    keys = c("exponent", "model", "kind", "base", "parameter", "constant", "verdict"),
    main = c("kind", "model", "parameter", "exponent", "base", "law", "verdict", "constant"),
    other = c("sizes", "of", "note")
  )
)

get_result_kind <- function(results) {
  columns <- setdiff(names(results), get_parameter_columns(results))
  # These combinations are specific, whereas a single key may be the name of a user's column.
  if (all(c("states", "sd") %in% columns) && !"median" %in% columns) {
    return("mean")
  }
  if (all(c("exponent", "note") %in% columns)) {
    return("fit")
  }
  Find(function(kind) any(result_kinds[[kind]]$keys %in% columns), names(result_kinds))
}

# For each column, its name in `result_headings`, or NA for a label.
get_column_roles <- function(results) {
  kind <- get_result_kind(results) %||% "none"
  columns <- names(results)
  known <- unlist(result_kinds[[kind]][c("main", "other")])
  roles <- replace(columns, !columns %in% known, NA)
  is_limit <- columns %in% outer(known, c("_lower", "_upper"), paste0)
  roles[is_limit] <- sub(".*_", "", columns[is_limit])
  has_paper_role <- kind == "paper" & roles %in% c("ratio", "graph", "sizes")
  roles[has_paper_role] <- paste0("paper_", roles[has_paper_role])
  stats::setNames(roles, columns)
}

# In a sweep, each parameter shows in its column and no longer in the algorithm's label.
move_parameters_to_columns <- function(results) {
  labels <- Filter(function(column) is.character(results[[column]]), c("algorithm", "fitness"))
  if (nrow(results) > 0) results[labels] <- with_labels_or_parameters(results)[labels]
  results
}

# The labels that tell the rows apart.
select_label_columns <- function(results, roles) {
  labels <- setdiff(names(roles)[is.na(roles)], c("setting_id", "parameters"))
  sides <- intersect(c("first", "second"), labels)
  if (nrow(results) == 0) {
    return(c(intersect(c("graph", "algorithm"), labels), sides))
  }
  if ("claim" %in% labels && identical(get_result_kind(results), "paper")) {
    return("claim")
  }
  select <- function(columns, given = character()) {
    find_distinctive_columns(results, intersect(columns, labels), given)
  }
  # A claim states its whole setting except for the size.
  claim <- select("claim")
  prefers_size <- length(claim) > 0 || differs_only_in_size(results)
  selected <- c(
    claim, select(c(if (prefers_size) "n", "graph", "family", "n", "edges"), claim),
    select(c("algorithm", "fitness", get_parameter_columns(results)), c(claim, sides))
  )
  # In a summary of traces, the filled one of these two columns tells the view.
  view_columns <- if ("view" %in% labels && length(select(c("view", "colors", "budget"))) > 0) {
    Filter(function(column) !all(is.na(results[[column]])), c("colors", "budget"))
  }
  selected <- c(selected, view_columns)
  c(selected, select(setdiff(labels, c(selected, sides)), c(selected, sides)), sides)
}

# As the graphs "path_graph(8)" and "path_graph(16)" do.
differs_only_in_size <- function(results) {
  is.character(results[["graph"]]) && is.numeric(results[["n"]]) && !anyNA(results$n) &&
    length(unique(mapply(sub, sprintf("%.0f", results$n), "", results$graph))) == 1
}

# The main results, without those that add nothing in these rows.
select_result_columns <- function(results, roles) {
  kind <- get_result_kind(results)
  if (is.null(kind) || "evaluations" %in% names(results) || "optimal" %in% names(results)) {
    abort_bad_argument(
      "x", "`x` must be a summary, estimates, fits, comparisons, exact results or a paper_table().",
      " For runs, pass summarize_runs(runs). For any other table, name its `columns`."
    )
  }
  main <- intersect(result_kinds[[kind]]$main, roles)
  values <- stats::setNames(results[match(main, roles)], main)
  # A mean or a verdict is shown even if it is unknown in all rows.
  is_empty <- vapply(values, function(column) all(is.na(column)), NA)
  shown <- main[!is_empty | main %in% c("mean", "verdict") | all(is_empty)]
  redundant <- if (kind == "fit") find_redundant_fit_roles(values) else find_redundant_roles(values)
  names(roles)[match(setdiff(shown, redundant), roles)]
}

# `values` has a column for each role.
find_redundant_roles <- function(values) {
  has_counts <- all(c("runs", "successes") %in% names(values))
  always_succeeds <- "p_success" %in% names(values) && all(values$p_success %in% c(1, NA))
  c(
    if (has_counts) if (isTRUE(all(values$successes == values$runs))) "successes" else "runs",
    if (always_succeeds) c("p_success", "conditional_mean")
  )
}

find_redundant_fit_roles <- function(values) {
  if ("law" %in% names(values)) {
    return(c("kind", "model", "parameter", "base"))
  }
  if (!all(c("kind", "model", "parameter") %in% names(values))) {
    return(character())
  }
  c(
    if (!"undecided" %in% values$model) "kind",
    if (!any(grepl("n^a", values$model, fixed = TRUE))) "parameter",
    # Beside a law that has won, the exponent of a pure power would be taken for that law's.
    if (all(!is.na(values$parameter) | values$kind %in% "exponential")) "exponent"
  )
}
