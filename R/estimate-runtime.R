#' The mean run time, even where runs would take too long
#'
#' Estimates the mean number of evaluations that a run needs to reach its target, with a 95%
#' confidence interval. Where runs are short, it makes runs. With the fitness function
#' `"num_used_colors"` it also measures means such as 10^30, which no run could reach.
#'
#' @section How it works:
#' With `"num_used_colors"`, a run moves at random among the colorings with k colors until, by rare
#' luck, one color class is empty. The wait for this is one *stage* of the run. Its length is
#' measured by *splitting*: whenever a run comes closer to losing a color, it is split into copies.
#' A run starts with a *weight* of 1, which is divided among its copies. Some of these come closer
#' still, and are split again. The weight that arrives at the end is the probability of the rare
#' event. All copies are moved by the algorithm itself, and no formula for the run time is used.
#'
#' Splitting needs a measure of what is closer. It has good ones for paths, complete bipartite
#' graphs, and graphs in which a small class is easy to empty. Elsewhere it may fail, which shows
#' as independent measurements that disagree. It takes turns with plain runs, and the first of the
#' two to reach the tolerance gives the result.
#'
#' Only plain runs are made with other fitness functions, with operators written in R, with
#' operators that have a state or their own acceptance, and on graphs of more than 20,000 vertices.
#'
#' @section What the result can say:
#' * `note` is `""`: the interval is within the tolerance.
#' * There is a note, and `mean_upper` is finite: the time ran out. The interval holds, but is wider
#'   than the tolerance.
#' * `mean` is `Inf`: it is proven that a run may never finish.
#' * Else, if `mean_upper` is `Inf`: only `mean_lower` is known, and the note says why. For
#'   example, with `"ranked_colors"` a few runs on a tree take thousands of times as long as the
#'   others. They dominate the mean, and still rarer ones may raise it.
#'
#' While the (1+1) EA gets rid of one color, it may take up another, and so come to a far slower
#' stage. At a low mutation rate this is rare, and may yet dominate the mean. Splitting looks for
#' such a step. If one is possible and has not occurred, only `mean_lower` is given. No method can
#' warn of every kind of long run that is too rare to have occurred.
#'
#' @section Seeds and Ctrl-C:
#' A row that ends by its tolerance depends only on `seed` and its own setting, not on the threads
#' or on the other rows. A row that ends at `max_seconds` depends on the speed of the machine too.
#' Ctrl-C returns the finished rows, with a warning. After an error, they are in the error's element
#' `estimates`.
#'
#' @inheritParams replicate_coloring
#' @inheritParams run_coloring
#' @param tolerance A row is finished once its interval lies within a factor of `1 + tolerance` of
#'   its mean. Half the tolerance takes about four times as long.
#' @param max_seconds The most time for each row. A plain run that is under way may take one
#'   second more.
#' @return A data frame with one row for each combination of graph, algorithm and fitness function.
#'   It has the columns that describe this setting, as in [summarize_runs()], and
#'
#' * `mean`, `mean_lower`, `mean_upper`: the mean run time, with its 95% confidence interval.
#' * `iterations`: the iterations of all the runs and copies that the row rests on.
#' * `seed`: the seed of the call, which repeats the row.
#' * `seconds`: the time that the row took.
#' * `note`: why a value is missing or uncertain, and what to do about it. Else `""`.
#' * `setting_id`: the same text as in runs of this setting; see [replicate_coloring()].
#' @seealso [exact_runtime()] for small graphs, and [replicate_coloring()] for whole distributions.
#'   [fit_scaling()] and [plot_scaling()] take the result as `estimates`.
#' @examples
#' estimate_runtime(complete_bipartite_graph(30, 30), "ea", "num_used_colors", seed = 1)
#'
#' # A run on a tree can be trapped for good
#' estimate_runtime(binary_tree_graph(15), "graybox", seed = 1)$note
#' @export
estimate_runtime <- function(graphs, algorithm = "graybox", fitness = NULL, start = NULL,
                             target = NULL, tolerance = 0.25, max_seconds = 60, seed = NULL,
                             threads = NULL, progress = interactive()) {
  check_tolerance(tolerance)
  limits <- check_limits(max_seconds = check_estimate_seconds(max_seconds))
  settings <- cross_settings(
    as_graphs(graphs), as_algorithms(algorithm), as_fitnesses(fitness), start,
    check_target(target), limits, keep = character(), engine = "auto"
  )
  estimate_runtimes(settings, tolerance, max_seconds, seed, threads, progress)
}

check_tolerance <- function(x) check_number(x, "tolerance", 0, Inf, above_min = TRUE)

check_estimate_seconds <- function(x) check_number(x, "max_seconds", 0, Inf, above_min = TRUE)

# `tolerance` and `max_seconds` are one number, or one for each setting.
estimate_runtimes <- function(settings, tolerance, max_seconds, seed, threads, progress) {
  for_each_setting <- function(x, check) {
    if (length(x) == length(settings)) vapply(x, check, 0) else rep(check(x), length(settings))
  }
  tolerance <- for_each_setting(tolerance, check_tolerance)
  max_seconds <- for_each_setting(max_seconds, check_estimate_seconds)
  threads <- check_threads(threads)
  seed <- check_seed(seed)
  settings <- identify_settings(settings)
  bar <- if (check_flag(progress, "progress")) {
    cli::cli_progress_bar("Estimates", total = length(settings), auto_terminate = FALSE)
  }
  rows <- list()
  show_progress <- function() {
    if (!is.null(bar)) cli::cli_progress_update(set = length(rows), id = bar)
  }
  failure <- catch_failure(for (i in seq_along(settings)) {
    # Compiling an operator does not count toward the time.
    setting <- with_libraries(settings[[i]])
    effort <- new_effort(tolerance[i], max_seconds[i], seed, threads, show_progress)
    estimate <- estimate_one(setting, effort)
    rows[[i]] <- c(estimate, seed = seed, seconds = effort$elapsed())
  })
  finished <- estimate_table(settings, rows)
  if (!is.null(failure)) report_unfinished_estimates(failure, finished, length(settings))
  finished
}

# What one row has to reach, and what it may spend on that.
new_effort <- function(tolerance, max_seconds, seed, threads, show_progress = function() NULL) {
  elapsed <- stopwatch()
  list(
    tolerance = tolerance, seed = seed, threads = threads, show_progress = show_progress,
    elapsed = elapsed, seconds_left = function() max(0, max_seconds - elapsed())
  )
}

estimate_table <- function(settings, rows) {
  described <- c(
    list(claim = unlist(lapply(settings, `[[`, "claim"))), build_setting_table(settings)
  )
  table <- take(Filter(Negate(is.null), described), seq_along(rows))
  for (name in c("mean", "mean_lower", "mean_upper", "iterations", "seed", "seconds")) {
    table[[name]] <- vapply(rows, `[[`, 0, name)
  }
  table$note <- vapply(rows, `[[`, "", "note")
  table$setting_id <- get_setting_field(settings, "id")[seq_along(rows)]
  new_result(list2DF(table))
}

report_unfinished_estimates <- function(failure, finished, planned) {
  tally <- paste(commas(nrow(finished)), "of", counted(planned, "estimate"), "finished")
  if (inherits(failure, "interrupt")) {
    return(warn("Interrupted: ", tally, ", and are returned."))
  }
  kept <- if (nrow(finished) > 0) paste0("\n", tally, "; the error holds them as `estimates`.")
  abort(conditionMessage(failure), kept, class = "incomplete", data = list(estimates = finished))
}
