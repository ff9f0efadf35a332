#' One run of an algorithm
#'
#' A *run* starts from some coloring and improves it step by step with one of the [algorithms]. It
#' ends when it has a *proper* coloring, one in which no two neighbors have the same color, with at
#' most `target` colors. In each step, called an *iteration*, it evaluates one randomly changed
#' coloring, called an *offspring*. Its *run time* is the number of these evaluations, and so also
#' of its iterations. A run also ends when it meets a limit, or when it is *trapped*, that is,
#' proven never to improve again.
#'
#' @section Graphs that change:
#' `start` may be an earlier result: runs with their `coloring`, or a result of [color_graph()] or
#' [assign_colors()]. Its [best_coloring()] is matched by vertex name, or by position where
#' vertices have no names. A message tells of vertices that are gone or new. Each new one takes an
#' unused color, or for the algorithms with two colors a random one of these, anew in each run. If
#' the earlier colors are too high for the graph or the algorithm, they are renumbered in order.
#'
#' @inheritParams mutate_coloring
#' @param fitness The name of a fitness function, or your own; see [coloring_fitness()]. `NULL` is
#'   `"num_used_colors"` for the algorithms with two colors, `"highest_colors"` for iterated local
#'   search, and else `"ranked_colors"`.
#' @param start A color from 1 to n for each vertex, proper or not, or an earlier result, or a
#'   function of the graph that returns either. A function that draws random numbers gives each run
#'   its own start. `NULL` is the paper's start: `1:n`, or for the algorithms with two colors a
#'   uniform coloring with 1 and 2.
#' @param target The number of colors to reach. With `NULL`, it is a number of colors that the graph
#'   is proven to need. That many are enough for cycles, complete graphs and all graphs that two
#'   colors can color. For others it may be out of reach, and [color_graph()] tells what is within
#'   reach.
#' @param max_evaluations,max_seconds Limits for each run. With neither, a run stops after 10
#'   seconds, with a warning. `max_seconds = Inf` lifts that. `max_evaluations` may also be a
#'   function of the number of vertices, such as `function(n) 10 * n^2`. Its value is rounded down.
#' @param seed A whole number from 0 to 2^48 - 1, or `NULL` to draw one from R's generator, so
#'   that [set.seed()] works. A given seed leaves R's generator alone. A seed repeats within one
#'   version of the package.
#' @param keep Which list columns to add: any of `"coloring"`, `"trace"` and `"history"`.
#' @param engine `"stepwise"` visits every iteration. `"skip"`, for the (1+1) EA with one of the
#'   paper's fitness functions or a tie-breaker from [compiled_fitness()], jumps over those that
#'   change nothing, and draws run times from exactly the same distribution. It may number the
#'   colors differently. `"auto"` takes `"skip"` where it exists. The two engines give different
#'   runs for the same seed.
#' @return A data frame with one row. Its main columns are `evaluations`, the run time, `success`,
#'   whether the target was reached, and `seed`, which repeats the run. [run_table] describes them
#'   all.
#' @seealso [replicate_coloring()] for many runs, [best_coloring()] for the coloring.
#' @examples
#' run <- run_coloring(path_graph(20), "graybox", seed = 1)
#' run$evaluations
#' best_coloring(run)
#'
#' # Trillions of iterations, in a fraction of a second
#' run_coloring(path_graph(256), "ea", seed = 1)$evaluations
#' @export
run_coloring <- function(graph, algorithm = "graybox", fitness = NULL, start = NULL, target = NULL,
                         max_evaluations = Inf, max_seconds = NULL, seed = NULL,
                         keep = "coloring", engine = c("auto", "stepwise", "skip")) {
  limits <- check_limits(max_evaluations, max_seconds)
  settings <- identify_settings(cross_settings(
    list(as_simple_graph(graph)), list(as_algorithm(algorithm)),
    list(if (!is.null(fitness)) as_fitness(fitness)),
    start, check_target(target), limits, check_keep(keep), check_engine(engine)
  ))
  jobs <- list(setting = 1L, run = 1L, seed = check_seed(seed))
  outcome <- run_job(settings[[1]], jobs)
  warn_of_default_limit(build_run_table(settings, jobs, outcome), limits, settings)
}

warn_of_default_limit <- function(runs, limits, settings) {
  is_timed_out <- .subset2(runs, "stopped") == "max_seconds"
  if (limits$by_default && any(is_timed_out)) {
    first <- runs[which.max(is_timed_out), ]
    is_user_operator <- function(setting) {
      get_algorithm_label(setting$algorithm) == first$algorithm &&
        setting$algorithm$operator %in% c("custom", "compiled")
    }
    warn(
      counted(sum(is_timed_out), "run"), " stopped at the default limit of ", default_seconds,
      " seconds, first for ", format_setting(first), ". Set `max_seconds` or ",
      "`max_evaluations`, or a `target` that is easier to reach.",
      if (!first$fitness %in% paper_fitnesses) {
        " With this fitness function no trap is looked for, so a run may never finish."
      } else if (any(vapply(settings, is_user_operator, NA))) {
        " With your own operator, a run may be trapped without a proof, and then never finishes."
      }
    )
  }
  runs
}
