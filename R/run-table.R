#' The table of runs
#'
#' [run_coloring()], [replicate_coloring()] and [replicate_paper()] return a data frame with one row
#' for each run. A run that has not reached its target is *censored*: its run time is only known to
#' exceed its `evaluations`.
#'
#' @section Columns:
#' * `graph`, `family`, `n`, `edges`: the graph's label, its generator or `"custom"`, and its
#'   numbers of vertices and edges.
#' * `algorithm`, `fitness`, `target`: the setting. Parameters are part of the algorithm's name.
#' * `run`, `seed`: the number of the run, and the seed that replays it in `run_coloring()`.
#' * `evaluations`: the run time. Each offspring costs 1, even if rejected.
#' * `success`: whether the target was reached.
#' * `colors`, `conflicts`: the colors in use and the edges within one color, at the end.
#' * `stopped`: `"target"`, `"max_evaluations"`, `"max_seconds"`, `"trapped"`, or `"interrupted"`
#'   for a run that was under way when its call ended early.
#' * `engine`, `seconds`: the engine used, and its wall time.
#' * `start`: `"default"`, or a label that tells other starts apart.
#' * `coloring`: if kept, the last coloring.
#' * `trace`: if kept, a data frame of `evaluations`, `colors` and `conflicts`.
#' * `trapped`: whether it is proven that the run's fitness can never improve.
#' * `rate`, `rank_prob`, `swap_prob`: the algorithm's parameters, or `NA` where it has none.
#' * `history`: if kept, a data frame of `evaluations` and the `coloring` at that time.
#' * A column for each of the `parameters` of your own operators, or `NA` where it does not apply.
#'   Those of a [compiled_fitness()] follow, with names that begin with `fitness_`.
#' * `parameters`: the names of those columns, if you have named such a part in a list.
#' * `setting_id`: a short text that identifies the setting; see [checkpoints].
#'
#' A trace has a row for the start and for each change of the colors or the conflicts. Beyond
#' 2,000 rows, the smallest changes are left out, but never the first or the last row.
#'
#' A history has up to 500 colorings at even intervals, the start and the end included. On a graph
#' of more than 4,000 vertices it has fewer, down to 10. [plot_history()] draws it, with the help of
#' two attributes: `early`, further colorings from the first few intervals, and `conflicted`, the
#' vertices with a conflict at each time.
#'
#' Printing shows the main columns. [write.csv()] writes all, and each entry of a list column as its
#' numbers or words with spaces between them. A space within a word becomes `%20`. [saveRDS()] keeps
#' everything exactly.
#'
#' @section Trapped runs:
#' Gray-box RLS and two-color RLS make only small changes, so on many graphs they can get stuck for
#' ever. Now and then, such a run lists all colorings that it can still reach. If none of them leads
#' to a better one, the run is *trapped*, and it ends at once. If you set `max_evaluations`, it is
#' recorded as having used all of them, as it would have. Otherwise `stopped` is `"trapped"`, and
#' `evaluations` is the time at which the proof was found.
#'
#' The check never changes a run. It takes about one percent of the run's time or less, and a run
#' that meets a limit without progress gets a short last check. So `trapped = FALSE` only means that
#' there is no proof, and a large trap takes a long run to prove. Traps are also looked for with a
#' compiled operator that [exact_runtime()] takes, but not with other algorithms, and only with the
#' paper's two fitness functions.
#'
#' @section Runs that may get worse:
#' An operator of your own may keep an offspring that is worse than its parent; see
#' [compiled_algorithm()] and [custom_algorithm()]. The columns `colors`, `conflicts`, `coloring`
#' and `trace` then describe the best coloring so far: the one with the best fitness among the start
#' and the offspring that were kept. The `history` shows where the run itself was. The same holds
#' for an operator with a population, where an offspring is kept if it is saved or accepted.
#'
#' Such a run still ends at its first proper coloring with at most `target` colors, and reports that
#' one whatever its fitness. Likewise, the trace has a row whenever a proper coloring has fewer
#' colors than all before it.
#'
#' @examples
#' runs <- replicate_coloring(path_graph(12), runs = 3, keep = "trace", seed = 1)
#' runs[c("seed", "evaluations", "stopped")]
#' runs$trace[[1]]
#' @name run_table
NULL

# The rows of the jobs that have an outcome, in the order of the jobs. New columns go last.
build_run_table <- function(settings, jobs, outcomes) {
  if (is.unsorted(outcomes$job)) outcomes <- take(outcomes, order(outcomes$job))
  if (length(outcomes$job) < length(jobs$run)) jobs <- take(jobs, outcomes$job)
  index <- jobs$setting
  described <- build_setting_table(settings)
  described$engine <- get_setting_field(settings, "engine")
  described$claim <- get_setting_field(settings, "claim")
  described$setting_id <- get_setting_field(settings, "id")
  if (!identical(index, seq_along(settings))) described <- take(described, index)
  first <- settings[[1]]
  map_with_graph <- function(f, entries) {
    new_list_column(
      lapply(seq_along(index), function(i) f(entries[[i]], settings[[index[i]]]$graph))
    )
  }
  runs <- c(described[c("graph", "family", "n", "edges", "algorithm", "fitness", "target")], list(
    run = jobs$run, seed = jobs$seed, evaluations = outcomes$evaluations,
    success = outcomes$stopped == 1L, colors = outcomes$colors, conflicts = outcomes$conflicts,
    stopped = stop_reasons[outcomes$stopped], engine = described$engine,
    seconds = outcomes$seconds, start = described[["start"]]
  ))
  runs$claim <- described[["claim"]]
  if (first$keep_coloring) runs$coloring <- map_with_graph(coloring_entry, outcomes$coloring)
  if (first$keep_trace) runs$trace <- new_list_column(outcomes$trace)
  runs$trapped <- outcomes$trapped
  runs[parameter_columns] <- described[parameter_columns]
  if (first$keep_history) runs$history <- map_with_graph(build_history_table, outcomes$history)
  runs <- c(runs, described[is.na(match(names(described), names(runs)))])
  attributes(runs) <- list(
    names = names(runs), class = c("grayboxcolor_result", "data.frame"),
    row.names = .set_row_names(length(index))
  )
  runs
}

# The columns that tell what was run, with an entry for each setting.
build_setting_table <- function(settings) {
  count <- length(settings)
  graph <- family <- algorithm <- fitness <- start <- character(count)
  n <- target <- integer(count)
  edges <- numeric(count)
  for (i in seq_len(count)) {
    setting <- settings[[i]]
    fields <- unclass(setting$graph)
    graph[i] <- fields$label
    family[i] <- fields$family
    n[i] <- fields$n
    edges[i] <- if (length(fields$parts) > 0) prod(fields$parts) else length(fields$from)
    algorithm[i] <- get_algorithm_label(setting$algorithm)
    fitness[i] <- get_fitness_label(setting$fitness)
    target[i] <- setting$target
    start[i] <- setting$start_name
  }
  c(list(
    graph = graph, family = family, n = n, edges = edges, algorithm = algorithm, fitness = fitness,
    target = target, start = start
  ), build_parameter_table(settings))
}

get_setting_field <- function(settings, ...) {
  if (length(settings) == 1) {
    return(settings[[1]][[c(...)]])
  }
  unlist(lapply(settings, `[[`, c(...)), use.names = FALSE)
}

get_algorithm_label <- function(algorithm) {
  .subset2(algorithm, "label") %||% .subset2(algorithm, "name")
}

# The core gives the early colorings after the last one. They are no rows, since programs may rely
# on even intervals.
build_history_table <- function(history, graph) {
  build_table <- function(rows) {
    colorings <- new_list_column(lapply(history$coloring[rows], name_vertices, graph))
    list2DF(list(evaluations = history$evaluations[rows], coloring = colorings))
  }
  is_early <- seq_along(history$evaluations) > which.max(history$evaluations)
  conflicted <- cpp_conflicted(graph, history$coloring)
  names(conflicted) <- digits(history$evaluations)
  structure(build_table(!is_early),
    early = if (any(is_early)) build_table(is_early),
    conflicted = if (any(lengths(conflicted) > 0)) conflicted[lengths(conflicted) > 0]
  )
}
