#' Many runs
#'
#' Runs every combination of graph, algorithm and fitness function `runs` times. One such
#' combination is called a *setting*. [run_coloring()] explains what a run is.
#'
#' Each row has a seed of its own, which is computed from `seed`, the setting and the number of the
#' run. So a row stays the same whatever the threads, the back end, the order, or the other graphs
#' and runs in the call. Two graphs with the same edges get the same seeds, and the names in your
#' lists of graphs and algorithms do not matter.
#'
#' @section Long experiments:
#' Ctrl-C returns the runs so far, with a warning. Those that were under way come back as rows with
#' `stopped = "interrupted"`. Keep these in analyses, since the finished runs alone are biased
#' toward low `evaluations`. After an error, [rescued_runs()] has the same rows.
#'
#' With `checkpoint`, each run is written to that file when it finishes. A later call returns the
#' rows that it would return without the file, and computes only those that the file lacks. So you
#' can resume after a crash, and add runs, graphs or algorithms, or raise a limit. See
#' [checkpoints].
#'
#' With `backend = "future"`, the runs are made on other processes or machines. See [slurm].
#'
#' @param graphs A graph, anything that [as_simple_graph()] takes, or a list of those. Names in the
#'   list become the `graph` column.
#' @param algorithm One or more names of [algorithms], such as `"graybox"` and `"ea"`, or a list
#'   that may also hold algorithms with parameters and your own. Names in the list become the
#'   `algorithm` column.
#' @param fitness One or more names of fitness functions, or a list that may also hold your own,
#'   whose names become the `fitness` column; see [coloring_fitness()]. `NULL` gives each algorithm
#'   its default, as in [run_coloring()].
#' @param runs The number of runs for each combination. A call makes at most 10 million in all.
#' @param threads The number of threads. `NULL` is `getOption("grayboxcolor.threads")`, by default
#'   2, but 1 in each worker of the future back end. Your own R functions always run on R's thread.
#' @param backend The *back end*, that is, where the runs are made: `"threads"` in this R process,
#'   or `"future"` on the workers of the future package; see [slurm].
#' @param checkpoint The path of a file that stores the runs as they finish, or `NULL`.
#' @param progress Whether to show a progress bar.
#' @param batch_size With `backend = "future"`, the most runs in one batch. `NULL` makes about
#'   eight batches for each worker.
#' @inheritParams run_coloring
#' @return A data frame with one row for each run; see [run_table].
#' @seealso [summarize_runs()], [fit_scaling()] and [plot_scaling()] for the result.
#' @examples
#' paths <- lapply(c(8, 16, 32), path_graph)
#' runs <- replicate_coloring(paths, c("graybox", "ea"), runs = 10, seed = 1)
#' head(runs)
#'
#' # The second call computes only the runs 6 to 10
#' file <- tempfile()
#' first <- replicate_coloring(paths, runs = 5, checkpoint = file)
#' more <- replicate_coloring(paths, runs = 10, checkpoint = file)
#' unlink(file)
#' @export
replicate_coloring <- function(graphs, algorithm = "graybox", fitness = NULL, runs = 30,
                               start = NULL, target = NULL, max_evaluations = Inf,
                               max_seconds = NULL, seed = NULL, keep = character(),
                               engine = c("auto", "stepwise", "skip"), threads = NULL,
                               backend = c("threads", "future"), checkpoint = NULL,
                               progress = interactive(), batch_size = NULL) {
  execution <- check_execution(threads, backend, checkpoint, progress, batch_size)
  algorithms <- as_algorithms(algorithm)
  fitnesses <- as_fitnesses(fitness)
  runs <- check_runs_count(runs)
  target <- check_target(target)
  limits <- check_limits(max_evaluations, max_seconds)
  keep <- check_keep(keep)
  engine <- check_engine(engine)
  settings <- cross_settings(
    as_graphs(graphs), algorithms, fitnesses, start, target, limits, keep, engine
  )
  warn_of_default_limit(run_experiment(settings, runs, seed, execution), limits, settings)
}

check_runs_count <- function(runs) check_whole(runs, "runs", 1, max_runs)

cross_settings <- function(graphs, algorithms, fitnesses, start, target, limits, keep, engine) {
  start_name <- name_start(start)
  state <- find_start_state(start)
  settings <- vector("list", length(graphs) * length(algorithms) * length(fitnesses))
  index <- 0
  for (graph in graphs) {
    delayedAssign("lower_bound", cpp_lower_bound(graph))
    first_index <- index + 1
    for (algorithm in algorithms) {
      for (fitness in fitnesses) {
        setting <- new_setting(
          graph, algorithm, fitness, target %||% lower_bound, limits, keep, engine
        )
        check_can_end(setting, lower_bound)
        index <- index + 1
        settings[[index]] <- with_start(setting, start, start_name, index > first_index, state)
      }
    }
  }
  settings
}

check_distinct <- function(items, field, name, remedy) {
  if (length(items) == 0) abort("`", name, "` must not be empty.")
  labels <- vapply(items, .subset2, "", field)
  if (anyDuplicated(labels)) {
    abort("`", name, "` holds ", quoted(labels[anyDuplicated(labels)]), " twice. ", remedy)
  }
  items
}

as_graphs <- function(graphs) {
  fields <- names(path_graph(1))
  if (!is.object(graphs) && all(fields %in% c(names(graphs), rownames(graphs)))) {
    abort("`graphs` must be put together with list() or lapply(), not with c() or sapply().")
  }
  is_one <- !is.list(graphs) || (is.object(graphs) && !inherits(graphs, "list")) ||
    is_adjacency_list(graphs)
  if (is_one) graphs <- list(graphs)
  labeled <- lapply(graphs, as_simple_graph)
  labels <- enc2utf8(as.character(names(graphs)))
  for (i in which(!is.na(labels) & nzchar(labels))) labeled[[i]]$label <- labels[i]
  check_distinct(labeled, "label", "graphs", "Remove one, or name the list's elements.")
}

as_algorithms <- function(algorithm) {
  if (is.object(algorithm) || is.function(algorithm)) algorithm <- list(algorithm)
  check_not_joined_algorithms(algorithm)
  labeled <- Map(function(algorithm, label) {
    algorithm <- as_algorithm(algorithm)
    algorithm$label <- if (is_string(label)) enc2utf8(label) else algorithm$name
    algorithm
  }, algorithm, names(algorithm) %||% character(length(algorithm)))
  remedy <- "Remove one. Different algorithms of your own need different values of `name`."
  check_distinct(labeled, "name", "algorithm", remedy)
  check_distinct(labeled, "label", "algorithm", "Give the list's elements different names.")
}

as_fitnesses <- function(fitness) {
  if (is.null(fitness)) {
    return(list(NULL))
  }
  if (is.function(fitness) || inherits(fitness, "coloring_fitness")) fitness <- list(fitness)
  check_not_joined_fitnesses(fitness)
  fitnesses <- Map(as_fitness, fitness, names(fitness) %||% character(length(fitness)))
  remedy <- "Remove one, or name the list's elements. Compiled ones each need their own `name`."
  check_distinct(fitnesses, "name", "fitness", remedy)
  labels <- lapply(fitnesses, function(fitness) list(label = get_fitness_label(fitness)))
  check_distinct(labels, "label", "fitness", remedy)
  fitnesses
}
