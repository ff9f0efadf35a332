#' Which is faster, by how much, and how surely
#'
#' Compares the run times of algorithms in pairs, separately for each graph, target and start.
#'
#' A *censored* run met a limit, and counts as unfinished for as long as it ran. A *trapped* run is
#' proven never to finish. It counts as slower than every run that finished, unless other runs of
#' its setting are censored. Then it counts as censored at the time of the setting's longest run
#' that is not trapped. Where neither of two runs is known to be the faster, each counts as half a
#' win.
#'
#' That half is a guess, and with many unfinished runs it can point to the wrong winner. So read the
#' limits of the chance. The lower limit takes each censored run of `first` to go on for ever, and
#' each of `second` to finish at once. The upper limit does the opposite. Both also allow for
#' sampling, as a 95% binomial interval with as many trials as the smaller side has runs. That holds
#' for any distribution of run times, and is more cautious than the test. Where the limits include
#' 1/2, the `note` says that no winner is known, however small the p-value is.
#'
#' The test is Peto and Peto's version of the Wilcoxon rank test for censored data, from the
#' survival package. That is an approximation, so where a side has fewer than 20 runs, the exact
#' Wilcoxon test takes its place. There, runs that take longer than the shortest unfinished run
#' count as equal. With over 100 runs in all, ranks may be rounded, which can shift the p-value by a
#' few percent of its value. Runs that `max_seconds` or an interrupt has stopped enter either test
#' with the run times that speak least for a difference.
#'
#' Like the ratio of medians, the tests compare typical runs. A setting with rare, very long runs
#' can win here and still have the larger mean, so look at [summarize_runs()] too.
#'
#' @section Many graphs:
#' In a study on random graphs, the question is which algorithm is faster on a graph of that kind.
#' With `pool = TRUE`, the graphs of one family and size are the sample. The two sides are compared
#' on each graph, as above. `p_first_faster` is then the mean of the graphs' chances, and `ratio`
#' the median of their ratios. `p_value` comes from the *sign test*, which counts the graphs on
#' which each side has a chance above 1/2. The limits count each graph as one trial, however many
#' runs it has, and equal graphs as one. A graph that only one side has is left out, with a warning.
#'
#' @inheritParams summarize_runs
#' @param pool Whether to give one row for each family, size and pair; see "Many graphs".
#' @param by The column, or the columns, whose values are compared, such as `"fitness"`, `"rate"` or
#'   one that you have added. All other columns that describe a setting are kept apart, as are the
#'   groups of `dplyr::group_by()`. Algorithms that each ran with only one fitness function are
#'   compared even if those functions differ.
#' @param reference A value of `by`, such as `"graybox"`. Only the pairs with it are compared, and
#'   it is their `first`. If `by` has several columns, give a value for each. `NULL` means all.
#' @return A data frame with one row for each setting and pair. It has the columns of the setting,
#'   and
#'
#' * `first`, `second`: the two values of `by`.
#' * `p_first_faster`: the chance that a run of `first` beats one of `second`.
#' * `ratio`: the median run time of `first` over that of `second`.
#' * `p_value`: the probability of a difference this large if both had the same distribution of run
#'   times.
#' * `p_adjusted`: `p_value`, corrected by Holm's method for the number of rows. Report this one.
#' * `p_first_faster_lower`, `p_first_faster_upper`: limits for `p_first_faster` that hold whatever
#'   the censored runs would have done.
#' * `note`: if no winner is known, why and what to do about it. Else `""`.
#' * `graphs`: with `pool = TRUE`, the number of graphs that both sides have.
#'
#' So `first` is the faster if `p_first_faster_lower` is above 1/2.
#' `ratio` is `NA` if so many runs are censored that a median is unknown; a higher limit mends that.
#' @examples
#' runs <- replicate_coloring(
#'   binary_tree_graph(15), c("graybox", "ea", "ils_kempe"),
#'   max_evaluations = 1e5, seed = 1
#' )
#' compare_runs(runs)
#' compare_runs(runs, reference = "ea")
#'
#' planted <- lapply(1:12, function(seed) random_graph(20, 0.5, seed, colors = 2))
#' runs <- replicate_coloring(planted, c("graybox", "ea"), max_evaluations = 1e5, seed = 1)
#' compare_runs(runs, pool = TRUE)
#' @export
compare_runs <- function(runs, by = "algorithm", pool = FALSE, reference = NULL) {
  if (length(by) == 0) refuse(by, "by", "the names of one or more columns")
  if (check_flag(pool, "pool")) check_by_for_pool(by)
  groups <- setdiff(check_by(by, runs), by)
  runs <- drop_list_columns(check_run_table(runs, by = c(by, groups)))
  # Labels name their parameters, which are now told apart by their own columns.
  parameters <- get_parameter_columns(runs)
  labels <- runs[intersect(c("algorithm", "fitness"), names(runs))]
  if (any(by %in% parameters)) runs <- strip_label_parameters(runs, parameters)
  dependent <- find_dependent_columns(by, runs, parameters, labels)
  keys <- c(setdiff(c(setting_columns, parameters), c(by, dependent)), groups)
  check_has_pair(runs, keys, by)
  runs$.is_reference <- match_reference(reference, runs, by)
  if (pool) runs <- assign_pools(runs, setdiff(keys, c("graph", "edges", "target")), groups, by)
  runs <- check_sides(runs, c(keys, ".draw"), by)
  if (pool) check_pooled_pairs(runs, by)
  warn_unpaired_settings(runs, keys, by)
  compare <- function(setting) {
    if (pool) {
      compare_pairs(setting, by, prepare_pooled_side, compare_pooled_sides)
    } else {
      compare_pairs(setting, by, prepare_side, compare_sides)
    }
  }
  pairs <- map_groups(runs, keys, compare, extra = dependent, is_one_setting = FALSE)
  pairs$p_adjusted <- stats::p.adjust(pairs$p_value, "holm")
  if (pool) pairs$graphs <- pairs$.graphs
  last <- c("p_first_faster_lower", "p_first_faster_upper", "note", if (pool) "graphs")
  new_result(pairs[c(setdiff(names(pairs), c(last, ".graphs")), last)])
}

# `keys` are the columns in which the two sides of a pair agree.
check_has_pair <- function(runs, keys, by) {
  if (varies(runs, by, keys)) {
    return()
  }
  shared <- character()
  for (column in keys) if (varies(runs, by, c(shared, column))) shared <- c(shared, column)
  # The other columns of a graph differ only because the graph does.
  differing <- setdiff(keys, c(shared, if (!"graph" %in% shared) c("family", "n", "edges")))
  abort(
    "There is nothing to compare: no setting has runs with two values of ", quoted(by), ". ",
    if (varies(runs, by)) {
      paste0(
        "Such runs also differ in ", toString(paste0("`", differing, "`")), ". Make them alike in ",
        "that, or compare all the same with `by = ", deparse1(c(by, differing)), "`."
      )
    } else {
      "Give `by` the columns in which the runs differ."
    }
  )
}

# The columns that cannot be keys, because their values are determined by those of `by`.
find_dependent_columns <- function(by, runs, parameters, labels) {
  if (any(by %in% parameters) && all(by %in% c(parameters, "fitness"))) {
    roles <- unique(get_parameter_role(intersect(by, parameters)))
    is_alias <- function(role) are_labels_aliases(runs, role, by, parameters, labels[[role]])
    return(setdiff(c("claim", Filter(is_alias, roles)), by))
  }
  graph_columns <- c("graph", "family", "n", "edges", "target")
  candidates <- if (any(by %in% graph_columns[1:4])) {
    graph_columns
  } else if (!any(by %in% c("fitness", "target", "start"))) {
    c("algorithm", "fitness")
  }
  dependent <- Filter(function(column) !varies(runs, column, by), candidates)
  if (!any(by %in% parameters)) {
    is_dependent <- function(column) !varies(runs, column, c(by, "algorithm", "n"))
    dependent <- c(dependent, Filter(is_dependent, parameters))
  }
  setdiff(c(dependent, "claim"), by)
}

# Whether labels only stand for parameter values, as in
# list(slow = one_plus_one_ea(1), quick = one_plus_one_ea(2)).
are_labels_aliases <- function(runs, role, by, parameters, labels) {
  names <- runs[[role]]
  known <- unique(names[names != labels | names %in% c(cpp_operator_names(), built_in_fitnesses)])
  others <- c(parameters, setdiff(c("algorithm", "fitness"), role), "n")
  length(known) <= 1 && !anyNA(runs[by]) && !varies(runs, role, others)
}

# The value of `first` or `second` for each row of `values`, a list with the columns of `by`.
get_side_labels <- function(values) {
  if (length(values) == 1) values[[1]] else do.call(paste, c(unname(values), sep = ", "))
}

# Whether each run is on the reference side. NULL without a `reference`.
match_reference <- function(reference, runs, by) {
  if (is.null(reference)) {
    return(NULL)
  }
  # As text, numbers agree if their first 15 digits do.
  format_labels <- function(values) {
    paste(get_side_labels(lapply(values, function(x) if (is.numeric(x)) as.double(x) else x)))
  }
  labels <- format_labels(runs[by])
  values <- if (is.atomic(reference) || identical(class(reference), "list")) as.list(reference)
  if (length(by) > 1 && setequal(names(values), by)) values <- values[by]
  is_valid <- length(values) %in% c(1, length(by)) && all(lengths(values) == 1) &&
    all(vapply(values, is.atomic, NA))
  is_reference <- if (is_valid) labels == format_labels(values)
  if (!any(is_reference)) {
    choices <- format_first_ids(unique(labels))
    refuse(reference, "reference", paste0("one value of ", quoted(by), " (", choices, ")"))
  }
  is_reference
}

# Each side must be one setting. Sides that differ in their algorithm must have the same graph.
check_sides <- function(runs, keys, by) {
  runs <- check_run_groups(runs, c(keys, by))
  parameters <- get_parameter_columns(runs)
  if (all(by %in% c("algorithm", "fitness", "engine", "start", "target", parameters))) {
    check_one_setting(runs, keys, get_graph_hashes(runs))
  }
  runs
}

warn_unpaired_settings <- function(runs, keys, by) {
  settings <- get_group_ids(runs, keys)
  is_paired <- tabulate(settings[!duplicated(get_group_ids(runs, c(keys, by)))]) > 1
  is_reference <- runs[[".is_reference"]]
  if (!is.null(is_reference)) {
    is_paired <- is_paired & seq_along(is_paired) %in% settings[is_reference]
  }
  if (!any(is_paired)) {
    abort_bad_argument(
      "reference", "No setting has runs with both `reference` and another value of ", quoted(by),
      ". Choose another `reference`, or add the column in which they differ to `by`."
    )
  }
  if (!all(is_paired)) {
    warn(
      counted(sum(!is_paired), "setting"), " had nothing to be compared with, such as ",
      format_setting(runs[match(which.min(is_paired), settings), ]),
      ". To compare across a further ",
      "column, add it to `by`, as in `by = c(\"algorithm\", \"fitness\")`."
    )
  }
}

# The indices of the two sides of each pair, as the rows of a matrix.
list_pairs <- function(side_count, is_reference) {
  if (is.null(is_reference)) {
    return(if (side_count > 1) utils::combn(side_count, 2) else matrix(0L, 2, 0))
  }
  others <- if (any(is_reference)) which(!is_reference) else integer()
  rbind(rep(which(is_reference), length(others)), others)
}

# `prepare` takes the runs of one side. `compare` takes two of its results, and returns a row like
# compare_sides(), or NULL.
compare_pairs <- function(setting, by, prepare, compare) {
  sides <- lapply(split_by(setting, by), prepare)
  first_rows <- setting[!duplicated(get_group_ids(setting, by)), , drop = FALSE]
  labels <- get_side_labels(first_rows[by])
  pairs <- list_pairs(length(sides), first_rows[[".is_reference"]])
  rows <- Map(compare, sides[pairs[1, ]], sides[pairs[2, ]])
  pairs <- pairs[, lengths(rows) > 0, drop = FALSE]
  get_column <- function(name, type = 0) vapply(rows[lengths(rows) > 0], `[[`, type, name)
  list(
    first = labels[pairs[1, ]], second = labels[pairs[2, ]],
    p_first_faster = get_column("estimate"), ratio = get_column("ratio"),
    p_value = get_column("p_value"), p_adjusted = rep(NA_real_, ncol(pairs)),
    p_first_faster_lower = get_column("lower"), p_first_faster_upper = get_column("upper"),
    note = get_column("note", ""), .graphs = get_column("graphs", 0L)
  )
}

# The outcomes of one side's runs, with the statistics that all its pairs share.
prepare_side <- function(runs) {
  side <- get_outcomes(runs)
  c(side, list(curve = estimate_survival_curve(side), median = estimate_median(side)))
}

compare_sides <- function(first, second) {
  trial_count <- min(length(first$success), length(second$success))
  c(
    add_chance_limits(estimate_chance_faster(first, second), trial_count, "runs"),
    ratio = divide_medians(first, second), p_value = test_ranks(first, second), graphs = 1L
  )
}

divide_medians <- function(first, second) {
  ratio <- if (isTRUE(first$median == 0 && second$median == 0)) 1 else first$median / second$median
  if (is.nan(ratio)) NA_real_ else ratio
}
