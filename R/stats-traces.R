#' Progress over time: fixed targets and fixed budgets
#'
#' A run's *trace* records its colors and conflicts over time. Traces answer two questions that the
#' run time alone does not.
#'
#' * The *fixed-target* view asks how long it takes to reach a proper coloring with at most k
#'   colors. Each k is treated as if it had been the run's target, with the statistics of
#'   [summarize_runs()]. A run that ended before it got there is censored.
#' * The *fixed-budget* view asks how many colors are in use after t evaluations. A run that reached
#'   its target or was trapped before then keeps its last coloring. With a lower target it might
#'   have gone on to fewer colors, and the note says so. If a limit stopped any run before then,
#'   the answer is unknown and `NA`.
#'
#' A trace with more than 2,000 changes leaves out the smallest of them. So on such large graphs,
#' the results can be off by about a percent.
#'
#' @param runs A data frame of runs that were made with `keep = "trace"`. The groups of
#'   `dplyr::group_by()` are kept apart.
#' @param targets Numbers of colors, for the fixed-target view. If neither this nor `budgets` is
#'   given, up to 20 are chosen for each setting, from the fewest colors reached to the most.
#' @param budgets Numbers of evaluations, for the fixed-budget view.
#' @return A data frame with one row for each setting and each target or budget. It has the columns
#'   of the setting, and
#'
#' | column | fixed target | fixed budget |
#' |---|---|---|
#' | `view` | `"target"` | `"budget"` |
#' | `colors` | The number of colors to reach. | `NA` |
#' | `budget` | `NA` | The number of evaluations. |
#' | `runs`, `successes` | All runs, and those that got there. | All runs, and the proper ones. |
#' | `mean`, `median` | Of the evaluations needed. | Of the colors in use. |
#' | `mean_lower`, `mean_upper` | The 95% interval of `mean`. | The same. |
#' | `ert` | As in [summarize_runs()]. | `NA` |
#' | `conflicts` | `NA` | The mean number of conflicts. |
#' | `note` | Why a value is missing or uncertain. | The same. |
#' @examples
#' runs <- replicate_coloring(path_graph(64), c("graybox", "ea"), keep = "trace", seed = 1)
#' summarize_traces(runs, targets = c(8, 3, 2))
#' summarize_traces(runs, budgets = c(100, 1000))
#' @export
summarize_traces <- function(runs, targets = NULL, budgets = NULL) {
  by <- check_by(NULL, runs)
  runs <- check_trace_column(check_run_table(runs))
  targets <- check_counts(targets, "targets", 1)
  budgets <- check_counts(budgets, "budgets", 0)
  new_result(map_settings(runs, by, function(setting) {
    if (is.null(targets) && is.null(budgets)) targets <- choose_targets(setting$trace)
    concatenate_columns(c(
      if (!is.null(targets)) summarize_targets(setting, targets),
      if (!is.null(budgets)) list(summarize_budgets(setting, budgets))
    ))
  }))
}

check_counts <- function(x, name, min) {
  x <- without_integer64(x)
  if (!is.null(x) && (!is.numeric(x) || length(x) == 0 || !all(is_whole_between(x, min, 1e300)))) {
    refuse(x, name, paste("whole numbers of at least", min))
  }
  if (!is.null(x)) unique(as.double(x))
}

get_color_range <- function(traces) range(unlist(lapply(traces, .subset2, "colors")))

choose_targets <- function(traces) {
  ends <- get_color_range(traces)
  if (diff(ends) < 20) {
    return(as.double(ends[2]:ends[1]))
  }
  unique(round(exp(seq(log(ends[2]), log(ends[1]), length.out = 20))))
}

# The result's columns, with an entry for each of `success_count`.
build_trace_rows <- function(view, run_count, success_count, estimate, median, colors = NA_real_,
                             budget = NA_real_, ert = NA_real_, conflicts = NA_real_) {
  columns <- c(
    list(view = view, colors = colors, budget = budget),
    list(runs = run_count, successes = success_count), estimate[get_interval_names("mean")],
    list(median = median, ert = ert, conflicts = conflicts, note = estimate$note)
  )
  lapply(columns, rep_len, length(success_count))
}

# A matrix with a column for each run, of the `value_count` numbers that `f` gets from its trace.
map_traces <- function(runs, value_count, f) {
  matrix(vapply(runs$trace, f, numeric(value_count), USE.NAMES = FALSE), value_count)
}

summarize_targets <- function(runs, targets) {
  hitting_times <- map_traces(runs, length(targets), function(trace) {
    best_colors <- cummin(replace(trace$colors, trace$conflicts > 0, Inf))
    as.double(trace$evaluations[findInterval(-targets, -best_colors, left.open = TRUE) + 1])
  })
  outcomes <- c(get_outcomes(runs), list(stopped = runs[["stopped"]]))
  lapply(seq_along(targets), function(index) {
    summarize_target(outcomes, targets[index], hitting_times[index, ])
  })
}

# `hitting_times` is NA for a run that never had so few `colors`.
summarize_target <- function(runs, colors, hitting_times) {
  is_hit <- !is.na(hitting_times)
  ended_at_own_target <- runs$success & !is_hit
  runs$success <- is_hit
  runs$evaluations[is_hit] <- hitting_times[is_hit]
  runs$trapped <- runs$trapped & !is_hit
  # Ending at the run's own target is informative censoring, like a timeout.
  runs$.timed_out <- (runs$.timed_out & !is_hit) | ended_at_own_target
  estimate <- estimate_mean(runs)
  median <- estimate_median(runs)
  estimate$note <- if (any(ended_at_own_target)) {
    "runs ended at their own `target` first; lower that"
  } else {
    join_notes(estimate$note, describe_missing_median(runs, median))
  }
  build_trace_rows(
    "target", length(is_hit), sum(is_hit), estimate, median,
    colors = colors, ert = estimate_restart_time(runs)
  )
}

# The matrices here have a row for each budget and a column for each run.
summarize_budgets <- function(runs, budgets) {
  has_ended <- outer(budgets, runs$evaluations, ">")
  is_unknown <- has_ended & rep(!runs$success & !runs$trapped, each = length(budgets))
  get_values <- function(column) {
    values <- map_traces(runs, length(budgets), function(trace) {
      as.double(trace[[column]][findInterval(budgets, trace$evaluations)])
    })
    replace(values, is_unknown, NA)
  }
  colors <- get_values("colors")
  conflicts <- get_values("conflicts")
  could_improve <- has_ended & rep(runs$success, each = length(budgets)) &
    colors > bound_chromatic_number(runs[1, ])
  notes <- describe_budgets(is_unknown, could_improve, conflicts > 0)
  sorted_colors <- matrix(colors[order(row(colors), colors)], length(budgets), byrow = TRUE)
  sorted_colors[rowSums(is_unknown) > 0, ] <- NA
  limits <- estimate_color_limits(sorted_colors, runs)
  middle <- (nrow(runs) + 1) / 2
  build_trace_rows(
    "budget", nrow(runs), as.integer(rowSums(conflicts == 0)),
    new_mean_estimate(rowMeans(colors), limits$lower, limits$upper, notes),
    median = (sorted_colors[, floor(middle)] + sorted_colors[, ceiling(middle)]) / 2,
    budget = budgets, conflicts = rowMeans(conflicts)
  )
}

describe_budgets <- function(is_unknown, could_improve, is_improper) {
  describe_runs <- function(flags, text) {
    counts <- rowSums(flags, na.rm = TRUE)
    ifelse(counts > 0, paste(format_run_count(counts, ncol(flags)), text), "")
  }
  unknown <- describe_runs(is_unknown, "stopped by a limit before this budget; raise the limit")
  improper <- describe_runs(is_improper, "not proper yet, so fewer colors need not be better")
  early <- paste(
    "runs ended at their own `target` first;", "lower that if the graph can do with fewer colors"
  )
  early <- ifelse(rowSums(could_improve) > 0, early, "")
  ifelse(nzchar(unknown), unknown, join_notes(early, improper))
}

# A lower bound on the colors of a run's graph, as far as its row tells. More edges than
# (1 - 1/k) n^2 / 2 do not fit between k classes.
bound_chromatic_number <- function(run) {
  if (is.null(run[["n"]]) || is.null(run[["edges"]])) {
    return(1)
  }
  is_odd_cycle <- identical(run[["family"]], "cycle") && run$n %% 2 == 1
  max(ceiling(run$n^2 / (run$n^2 - 2 * run$edges)), if (is_odd_cycle) 3)
}

# Runs often agree on the colors, and few runs miss the rare ones that differ. So each of Student's
# limits counts one more run, with one color beyond all others, as far as the runs allow.
estimate_color_limits <- function(sorted_colors, runs) {
  run_count <- nrow(runs)
  observed <- get_color_range(runs$trace)
  lowest <- if (all(runs$success)) observed[1] else max(1, observed[1] - 1)
  clamp <- function(colors) pmin(pmax(colors, lowest), observed[2])
  get_limit <- function(side, extreme_index) {
    values <- cbind(sorted_colors, clamp(sorted_colors[, extreme_index] + side))
    means <- rowMeans(values)
    errors <- sqrt(rowSums((values - means)^2) / run_count / (run_count + 1))
    if (run_count > 1) clamp(means + side * get_t_quantile(run_count) * errors) else NA
  }
  list(lower = get_limit(-1, 1), upper = get_limit(1, run_count))
}

check_trace_column <- function(runs) {
  if (is_from_csv(runs[["trace"]])) runs$trace <- lapply(paste(runs$trace), parse_trace)
  if (!is.list(runs[["trace"]])) abort("`runs` has no traces. Run again with `keep = \"trace\"`.")
  check_run_column(
    "trace", vapply(runs$trace, is.data.frame, NA),
    "a trace. Use only the rows that were made with `keep = \"trace\"`",
    row_indices = runs$.row
  )
  runs
}

# Reads a trace as write.csv() has written it. NULL for any other text.
parse_trace <- function(text) {
  numbers <- parse_whole_numbers(text)
  if (length(numbers) > 0 && length(numbers) %% 3 == 0) {
    cells <- matrix(numbers, 3)
    list2DF(list(evaluations = cells[1, ], colors = as.integer(cells[2, ]), conflicts = cells[3, ]))
  }
}

parse_whole_numbers <- function(text) {
  words <- strsplit(text, " ", fixed = TRUE)[[1]]
  if (all(grepl("^[0-9]+$", words))) as.numeric(words)
}

# A trace with a last row at the run's final evaluation.
extend_trace <- function(trace, evaluations) {
  last <- trace[nrow(trace), ]
  if (last$evaluations >= evaluations) {
    return(trace)
  }
  last$evaluations <- evaluations
  rbind(trace, last)
}
