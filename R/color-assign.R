#' Give each vertex one of a fixed set of colors
#'
#' For timetables, maps and other problems in which the colors are given, with rules for single
#' vertices and a capacity for each color. If not all can be had, it returns the best coloring that
#' it finds, and a warning says whether that is unavoidable. `vignette("timetable")` has an example,
#' and explains these warnings, late changes and time zones.
#'
#' # Goals
#'
#' `allowed` and `barred` are never broken. Within them, each goal comes before all that follow.
#'
#' 1. The lowest *cost*: the sum of the weights of the *conflicts*, which are edges whose ends have
#'    the same color. In a graph without weights, each counts 1.
#' 2. With `capacity`, the lowest *overflow*: the total size that exceeds the colors' capacities.
#' 3. With `start`, the fewest vertices *moved* to another color.
#' 4. With `apart`, the lowest *closeness*: the sum of each edge's weight times its penalty.
#' 5. With `balance`, the lowest *spread*: the largest total size of a color minus the smallest.
#'
#' The search ends at a proof of optimality, at a limit, or at Ctrl-C. With `apart` there is seldom
#' a proof. To repeat a result, see [color_graph()].
#'
#' If the input has weights that `graph` was built without, conflicts and `apart` are an error.
#' Build it with `weights = TRUE` or `weights = FALSE`; see [as_simple_graph()].
#'
#' # Rules
#'
#' `allowed` and `barred` each take one of three forms.
#'
#' * A named list or vector, such as `list(Algebra = "Mon", Drama = c("Mon", "Tue"))`.
#' * An unnamed list or vector with one entry for each vertex, in the graph's order.
#' * A data frame of vertex and color, in this order or with these names. A vertex may have several
#'   rows.
#'
#' Give vertices and colors by name. Positions work for vertices without names, and for colors whose
#' names are not numbers. `NULL`, `NA` or `""` means no rule.
#'
#' @inheritParams color_graph
#' @param colors The number of colors, or their names, such as `c("Mon 9:00", "Mon 14:00")`.
#'   Numbers, dates and date-times can be names too.
#' @param allowed For some vertices, the only colors that they may have. One color fixes a vertex.
#' @param barred For some vertices, colors that they must not have.
#' @param balance `TRUE` evens out the number of vertices of each color. To even out something else,
#'   such as the students in each slot, give the size of each vertex: as numbers in the graph's
#'   order, as a named vector or [table()], or as a data frame of vertex and size.
#' @param start An earlier result, coloring or table of vertex and color, to stay close to. Vertices
#'   and colors are matched by name. If no vertex or no color matches, that is an error.
#' @param size How much of a capacity each vertex takes, in the forms that `balance` takes. The
#'   default is the number of an item's groups in a [conflict_graph()], and 1 for input without
#'   weights. Any other graph needs it. `TRUE` gives each vertex the size 1.
#' @param capacity How much each color can hold: one number for all, or one for each color, in their
#'   order or by name. `Inf` is no limit.
#' @param apart The penalties for neighbors whose colors are 1, 2, ... places apart in `colors`,
#'   such as `c(16, 8, 4, 2, 1)`. Or a symmetric matrix of colors by colors, in their order or by
#'   name, whose diagonal applies to conflicts.
#' @return A data frame with one row:
#'
#'   * `graph`, `n`, `edges`, and `colors`, the number of colors on offer.
#'   * `conflicts`, and the goals `cost`, `overflow`, `moved`, `closeness` and `spread`. The middle
#'     three are 0 unless requested. Without `balance`, `spread` counts vertices.
#'   * `optimal`: whether it is proven that no coloring is better in the requested goals.
#'   * `iterations`, `seed` and `seconds` of the search.
#'   * `coloring`, a list column that [best_coloring()] extracts.
#'   * `witness`, a list column. If conflicts are proven unavoidable, it holds a few vertices that
#'     alone cannot be colored without one.
#' @seealso `vignette("timetable")`, [plot_coloring()].
#' @examples
#' clashes <- data.frame(
#'   from = c("Algebra", "Algebra", "Biology", "Chemistry", "Drama"),
#'   to = c("Biology", "Chemistry", "Chemistry", "Drama", "French")
#' )
#' days <- c("Mon", "Tue", "Wed")
#' result <- assign_colors(
#'   clashes, days,
#'   allowed = list(Drama = "Mon"), barred = list(Algebra = c("Mon", "Tue")), balance = TRUE
#' )
#' best_coloring(result, table = TRUE)
#'
#' # A late clash moves as few exams as it can, and no day may have more than two.
#' later <- rbind(clashes, data.frame(from = "Drama", to = "Biology"))
#' assign_colors(later, c(days, "Thu"), start = result, capacity = 2)$moved
#'
#' # Two days are too few, and the witness shows why.
#' result <- suppressWarnings(assign_colors(clashes, days[1:2]))
#' result$cost
#' result$witness[[1]]
#' @export
assign_colors <- function(graph, colors, allowed = NULL, barred = NULL, balance = FALSE,
                          max_seconds = 10, max_iterations = Inf, seed = NULL, threads = NULL,
                          progress = interactive(), start = NULL, size = NULL, capacity = NULL,
                          apart = NULL) {
  elapsed <- stopwatch()
  input <- graph
  graph <- as_simple_graph(graph)
  if (missing(colors)) {
    abort("Give `colors`: a number, or names. To find the fewest colors, use color_graph().")
  }
  palette <- check_colors(colors)
  problem <- c(
    check_rules(allowed, barred, graph, palette),
    check_seats(size, capacity, graph, palette, input),
    list(
      k = palette$k, sizes = check_balance(balance, graph), weights = graph[["weights"]],
      apart = check_apart(apart, palette), earlier = check_earlier(start, graph, palette)
    )
  )
  options <- search_options(max_seconds, max_iterations, seed, threads, progress)

  if (!is.null(problem$apart)) check_ignored_weights(graph, "`apart` is given")
  told <- warn_of_too_few_seats(problem, graph)
  found <- solve_assignment(graph, problem, options, elapsed)
  witness <- vertex_ids(found$witness, graph)
  if (found$conflicts > 0) {
    check_ignored_weights(graph, "Conflicts remain")
    warn_of_conflicts(found, problem, witness)
  }
  if (found$overflow > 0) warn_of_overflow(found, problem, graph, palette, told)
  warn_of_many_moves(found, problem)
  coloring <- found$coloring
  if (!is.null(palette$names)) coloring <- factor(palette$names, palette$names)[coloring]
  new_result(list2DF(list(
    graph = graph$label, n = graph$n, edges = n_edges(graph), colors = palette$k,
    conflicts = found$conflicts, cost = found$cost, spread = found$spread, optimal = found$optimal,
    iterations = found$iterations, seed = options$seed, seconds = elapsed(),
    coloring = new_list_column(list(coloring_entry(coloring, graph, palette$given))),
    witness = new_list_column(
      list(build_witness_entry(witness, graph, get_requested_goals(problem)))
    ),
    overflow = found$overflow, moved = found$moved, closeness = found$closeness
  )))
}
