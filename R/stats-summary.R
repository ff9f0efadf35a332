#' Statistics for each setting
#'
#' A *run* is one execution of an algorithm, and its *run time* is the number of evaluations that
#' it needed to reach its target. A *setting* is one combination of graph, algorithm, fitness
#' function, target and start. This function gives the mean and the median run time of each
#' setting.
#'
#' @section Runs that did not finish:
#' A run that met a limit is *censored*: its run time is only known to be larger. The rest of it
#' could be of any length, so with even one censored run `mean_upper` is `Inf`. `mean_lower` still
#' holds, because it uses only the evaluations that were made.
#'
#' `mean` is then an extrapolation, which assumes that the censored runs would have finished at
#' the rate at which runs were finishing near the limit. It is `NA` if that rate was falling, if
#' too few runs finished there to tell, or if most runs are censored.
#'
#' A *timeout* is a run that `max_seconds` or an interrupt has stopped. Which runs time out depends
#' on what they do, so the other runs cannot stand for them. With a timeout `mean` is `NA`, and so
#' is `median`, unless it is the same however long those runs would have taken.
#'
#' A run is *trapped* if it is proven that its fitness can never improve; see [run_coloring()]. One
#' such run makes the mean infinite. `ert` then needs a time at which to restart, so it is `NA`
#' unless the runs had `max_evaluations`.
#'
#' @section Repeated runs and mixed settings:
#' These rules hold for all analyses and plots. Rows with the same `setting_id`, `seed` and `engine`
#' are one run, and count once. So you can [rbind()] calls that overlap, such as a repeat with a
#' higher limit. The successful row counts, else the trapped one, else the one with the most
#' evaluations. Rows of one run that contradict each other are an error.
#'
#' Rows are grouped by their labels, such as `graph` and `algorithm`. A group with several values of
#' `setting_id` is an error. Rows without an id are identified by their labels and seed.
#'
#' @section The interval:
#' If all runs finished, the interval is Student's on the logarithmic scale, because run times are
#' skewed. Few runs tend to miss the long ones, so one imaginary run is added for `mean_upper`. It
#' exceeds the longest run by as much as the longest exceeds the median.
#'
#' A *heavy tail* means that rare, very long runs dominate the mean. The note warns of one if the
#' standard deviation is more than twice the mean, or the mean more than four times the median. The
#' true mean may then lie far above the interval. No method can warn of long runs that are too rare
#' to have occurred at all, so use 100 runs or more on a graph that you do not know. For example,
#' the two-color EA on `grid_graph(3, 4)` has a mean of 239 and a median near 80. With 10 runs,
#' three in ten intervals miss that mean without a note.
#'
#' @section Random graphs:
#' A study of random graphs draws many graphs of each size. With `pool = TRUE`, all graphs of one
#' family and size form one setting. Its `mean` is the mean of the graphs' means. Runs on the same
#' graph resemble each other, so the interval counts the graphs and not the runs: more graphs narrow
#' it, and more runs on each may not. `median`, `ert` and `trapped` count each run alike.
#' Equal graphs count as one, which weighs in the mean as often as a generator has drawn it.
#'
#' Graphs from the package's generators carry their arguments in their names. If pooled graphs
#' differ in more than their seed, there is a warning and a `note`. For other graphs, the `note`
#' says that this could not be checked. The default `target` depends on the graph, so pooled graphs
#' may have different ones. Then `target` is `NA`, and the `note` gives them.
#'
#' @param runs A data frame of runs, as from [replicate_coloring()], also after [write.csv()] and
#'   [read.csv()].
#' @param by The names of further columns of `runs` that tell settings apart, such as one that you
#'   have added. They appear in the result. The groups of `dplyr::group_by()` count in the same way.
#' @param pool If `TRUE`, the graphs of one family and size are taken as draws from one
#'   distribution; see "Random graphs".
#' @return A data frame with one row for each setting. It has the columns of `runs` that describe
#'   the setting, and
#'
#' * `runs`, `successes`: the number of runs, and of those that reached the target.
#' * `mean`, `mean_lower`, `mean_upper`: the mean run time, with its 95% confidence interval.
#' * `median`: the time by which half of the runs finish, as a Kaplan-Meier estimate, which allows
#'   for censored runs. It is `NA` if too many runs are censored, and `Inf` if most are trapped.
#' * `ert`: the expected run time (ERT) with restarts: the evaluations of all runs, divided by the
#'   number of successful runs.
#' * `note`: why a value is missing or uncertain, and what to do about it. Else `""`.
#' * `trapped`: the share of the runs that are proven to be trapped. A censored run may be trapped
#'   without a proof, so the true share is at least this, and at most `1 - successes / runs`.
#'   It is `NA` if some runs are unfinished and no trap is proven, with an algorithm or fitness
#'   function for which traps may not be looked for.
#' * `graphs`: with `pool = TRUE`, the number of graphs. `edges` is then their mean.
#' @seealso [fit_scaling()] for growth with n, [compare_runs()] for which setting is faster.
#' @examples
#' runs <- replicate_coloring(binary_tree_graph(15), c("graybox", "ea"),
#'   max_evaluations = 1e5, seed = 1
#' )
#' summary <- summarize_runs(runs)
#' summary[c("algorithm", "successes", "trapped", "mean", "mean_lower", "median")]
#' summary$note
#'
#' draws <- lapply(1:20, function(seed) random_graph(30, 0.1, seed))
#' summarize_runs(replicate_coloring(draws, runs = 3, target = 5, seed = 1), pool = TRUE)
#' @export
summarize_runs <- function(runs, by = NULL, pool = FALSE) {
  by <- check_by(by, runs)
  summary <- summarize_settings(check_run_table(runs, by = by), by, pool)
  summary$note <- join_notes(summary$note, summary$.pooling)
  summary$trapped[summary$.traps_unknown] <- NA
  new_result(summary[!names(summary) %in% inner_columns])
}

inner_columns <- c(
  "log_variance", ".draws", ".estimated", ".pooling", ".values", ".median_lower", ".median_upper",
  ".median_variance", ".traps_unknown", ".interrupted"
)

join_notes <- function(first, second) {
  paste0(first, ifelse(nzchar(first) & nzchar(second), "; ", ""), second)
}

# The summary, with the inner columns that only fits and plots need. `.draws` counts the independent
# values behind a mean, `.values` those behind a median or share, and `.pooling` holds the caveats
# of pooling.
summarize_settings <- function(runs, by = character(), pool = FALSE) {
  runs <- drop_list_columns(runs)
  if (check_flag(pool, "pool")) {
    return(summarize_pools(runs, by))
  }
  map_settings(runs, by, function(setting) summarize_setting(setting, estimate_mean(setting)))
}

summarize_setting <- function(runs, estimate, draw_count = nrow(runs), pooling_note = "",
                              value_count = nrow(runs)) {
  median <- estimate_median(runs)
  are_traps_unknown <- any(runs$.trap_unknown) && !any(runs$trapped)
  trap_note <- "traps may not have been looked for, and no limit helps a run that is trapped"
  note <- join_notes(estimate$note, describe_missing_median(runs, median))
  c(
    list(runs = nrow(runs), successes = sum(runs$success)),
    estimate[get_interval_names("mean")],
    list(
      median = median, ert = estimate_restart_time(runs),
      note = join_notes(note, if (are_traps_unknown) trap_note else ""),
      trapped = mean(runs$trapped), log_variance = estimate$log_variance, .draws = draw_count,
      .estimated = FALSE, .pooling = pooling_note, .values = value_count,
      .traps_unknown = are_traps_unknown, .interrupted = sum(runs[["stopped"]] %in% "interrupted")
    ),
    estimate_median_interval(runs, value_count, median)
  )
}

describe_missing_median <- function(runs, median) {
  if (!is.na(median) || !any(runs$.timed_out) || !any(runs$success)) {
    return("")
  }
  "the median depends on runs that were stopped by wall time, so limit them by `max_evaluations`"
}

# Without a limit, a trapped run's evaluations only tell how long the proof took.
estimate_restart_time <- function(runs) {
  if (any(runs$success) && "trapped" %in% runs[["stopped"]][runs$trapped]) {
    return(NA_real_)
  }
  if (any(runs$success)) sum(runs$evaluations) / sum(runs$success) else Inf
}
