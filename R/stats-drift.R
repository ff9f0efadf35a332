#' The drift of a potential
#'
#' Most run-time proofs rest on drift. A *potential* is a number that tells how far a coloring is
#' from the goal, such as the size of the rarest color class. Its *drift* is the expected amount by
#' which it falls in one iteration: one mutation, followed by selection. If the drift is always at
#' least d, then the potential needs at most (its first value) / d iterations on average to reach
#' 0. This function measures the drift, so that you can test such a lemma before you prove it.
#'
#' The result is exact where all offspring of one mutation can be listed, that is, where there are
#' at most a million. That holds for two-color RLS and gray-box RLS on all but large graphs, for the
#' two-color EA up to 19 vertices, and for the (1+1) EA up to 7. It also holds for a compiled
#' operator that [exact_runtime()] takes, if its draws have at most a million outcomes. Elsewhere,
#' iterations are sampled.
#'
#' An operator of your own may have a state, or its own rule for keeping an offspring. That rule is
#' then the selection, and each sample is the first iteration of a new run. A message points this
#' out, since later iterations have another drift if the state changes. An operator that keeps a
#' population is refused, since its next state is not one coloring.
#'
#' @inheritParams run_coloring
#' @param colorings A coloring, a list of colorings, or a matrix with one in each row. A coloring
#'   has a color from 1 to n for each vertex.
#' @param potential A function of `(coloring, graph)`, or of `(coloring)` alone, that returns one
#'   finite number.
#' @param samples The number of iterations to sample from each coloring. `NULL` is exact where it
#'   can be, and else takes 10,000.
#' @return A data frame with one row for each coloring:
#'
#' * `potential`: the potential of the coloring.
#' * `drift`: the expected fall of the potential in one iteration. It is negative for a rise.
#' * `down`, `up`: the probabilities that the potential falls, and that it rises.
#' * `se`: the standard error of `drift`, which is 0 where that is exact.
#'
#' If no sample changes the potential, `se` is `NA` and there is a warning, since a change that is
#' rarer than one in `samples` may still decide the drift.
#' @seealso `vignette("checking")` tests the paper's lemmas with this function.
#' @examples
#' # The size of the rarest of three classes on a path
#' rarest <- function(coloring) min(tabulate(coloring, 3))
#' free <- c(1, 2, 1, 3, 1, 2, 1)
#' stuck <- c(1, 2, 1, 3, 2, 1, 2)
#' measure_drift(path_graph(7), list(free = free, stuck = stuck), rarest)
#' @export
measure_drift <- function(graph, colorings, potential, algorithm = "graybox", fitness = NULL,
                          samples = NULL, seed = NULL) {
  graph <- as_simple_graph(graph)
  if (!is.null(fitness)) fitness <- as_fitness(fitness)
  setting <- with_libraries(new_setting(graph, as_algorithm(algorithm), fitness, target = 1))
  colorings <- as_colorings(colorings)
  potential <- wrap_potential(potential, graph)
  if (!is.null(samples)) samples <- check_whole(samples, "samples", 2, 1e12)
  seeds <- cpp_run_seeds(check_seed(seed), numeric(length(colorings)), seq_along(colorings))
  state <- find_lasting_state(get_user_functions(list(setting)))
  rows <- Map(function(coloring, i) {
    start <- check_start(coloring, paste("Coloring", i, "of `colorings`"), setting)
    with_r_seed(seeds[i], compute_drift_row(setting, start, potential, samples, seeds[i], state))
  }, colorings, seq_along(colorings))
  drifts <- do.call(rbind, unname(rows))
  if (!is_memoryless(setting$algorithm)) {
    inform(
      "This is the drift in the first iteration of a run of ", quoted(setting$algorithm$name),
      ". If its state changes, later iterations may have another."
    )
  }
  if (anyNA(drifts$se)) {
    warn(
      "No sampled iteration changed the potential of ", counted(sum(is.na(drifts$se)), "coloring"),
      ", so the drift there is only known to be small. Raise `samples`."
    )
  }
  labels <- names(colorings)
  if (all(nzchar(labels), !is.na(labels)) && !anyDuplicated(labels)) rownames(drifts) <- labels
  drifts
}

as_colorings <- function(colorings) {
  colorings <- without_integer64(colorings)
  if (is.data.frame(colorings)) check_not_csv_column(colorings, "coloring")
  if (is.data.frame(colorings) && is.list(colorings[["coloring"]])) colorings <- colorings$coloring
  if (is.data.frame(colorings)) colorings <- as.matrix(colorings)
  if (is.matrix(colorings)) colorings <- lapply(asplit(colorings, 1), c)
  if (length(colorings) == 0) abort("`colorings` must hold at least one coloring.")
  if (is.list(colorings)) unclass(colorings) else list(colorings)
}

wrap_potential <- function(potential, graph) {
  potential <- bind_graph(check_user_function(potential, "potential"), graph)
  function(coloring) {
    value <- without_integer64(potential(coloring))
    if (!(is.numeric(value) || is.logical(value)) || length(value) != 1 || !is.finite(value)) {
      abort("`potential` must return one finite number, not ", describe(value), ".")
    }
    as.double(value)
  }
}

compute_drift_row <- function(setting, start, potential, samples, seed, state) {
  setting$start <- start
  functions <- wrap_user_functions(setting)
  mutate <- functions$mutate
  if (length(state) > 0 && !is.null(mutate)) {
    # Each sample is the first iteration of a run, also for what the operator assigns with <<-.
    functions$mutate <- function(...) {
      with_restored_state(state, NULL)
      mutate(...)
    }
  }
  successors <- with_restored_state(
    state, cpp_find_successors(setting, samples %||% 0, seed, potential, functions)
  )
  sample_count <- successors$sample_count
  decrease <- potential(start) - successors$potential
  probability <- successors$probability
  drift <- sum(probability * decrease)
  se <- if (sample_count == 0) {
    0
  } else if (any(decrease != 0)) {
    sqrt(max(0, sum(probability * decrease^2) - drift^2) / (sample_count - 1))
  }
  data.frame(
    potential = potential(start), drift = drift, down = sum(probability[decrease > 0]),
    up = sum(probability[decrease < 0]), se = se %||% NA_real_
  )
}
