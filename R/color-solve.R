# Hands a problem of assign_colors() to the compiled search, and judges what comes back.

# `problem` has `k`, `allowed` and `barred`, and may have `weights`, `sizes`, `seats` with
# `capacity`, `earlier` and `apart`. For each goal, the result has its value, the `least` that is
# proven to be needed, and whether the value is `proven` to be the least.
solve_assignment <- function(graph, problem, options, elapsed) {
  edges <- edge_positions(graph)
  if (!all(is.finite(problem$weights) & problem$weights > 0)) {
    abort("The weights in `graph` must be positive numbers. Build it again from its source.")
  }
  searched <- drop_constant_goals(problem)
  whole <- count_problem(searched, length(edges$from))
  task <- cpp_assigner_start(graph, c(whole$counts, list(
    k = problem$k, allowed = problem$allowed, barred = problem$barred,
    earlier = replace(as.integer(searched$earlier), is.na(searched$earlier), 0L),
    apart_by_pair = is.matrix(searched$apart)
  )), options)
  is_asked <- goals %in% get_requested_goals(problem)
  seconds_left <- function() options$max_seconds - elapsed()
  found <- await_search(task, seconds_left, options$progress, function(best) {
    shown <- paste(goals, readable(best * whole$unit, 6))
    if (best[1] >= 0) paste(toString(shown[is_asked]), "so far")
  })
  check_assignment(found, edges, problem)
  values <- measure_assignment(found$coloring, edges, problem)
  # These two are differences, in which the user's own numbers would lose digits.
  is_counted <- goals %in% c("overflow", "spread") & is_asked & whole$error == 0
  values[is_counted] <- (found$score * whole$unit)[is_counted]
  # Rounding cannot matter below the twelfth digit, and never turns a weight into 0.
  is_exact <- 2 * whole$error <= 1e-12 * values | (values == 0 & goals %in% c("cost", "closeness"))
  found$least <- stats::setNames(found$least * whole$unit * (whole$error == 0), goals)
  found$proven <- stats::setNames(found$proven & is_exact, goals)
  found$optimal <- all(found$proven)
  found$conflicts <- as.double(sum(found$coloring[edges$from] == found$coloring[edges$to]))
  c(found, as.list(values))
}

check_assignment <- function(found, edges, problem) {
  coloring <- found$coloring
  obeyed <- function(rules) rules$vertex[coloring[rules$vertex] == rules$color]
  stopifnot(
    "The coloring failed its final check. Please report this bug." = all(
      any(coloring[edges$from] == coloring[edges$to]) == (found$score[1] > 0),
      tabulate(c(obeyed(problem$allowed), 0), length(coloring))[problem$allowed$vertex] > 0,
      length(obeyed(problem$barred)) == 0
    )
  )
}

# From the coloring and the user's own numbers, apart from the search.
measure_assignment <- function(coloring, edges, problem) {
  ends <- cbind(coloring[edges$from], coloring[edges$to])
  weighted_sum <- function(each) sum((problem$weights %||% 1) * each)
  loads <- function(sizes) sum_by_color(sizes, coloring, problem$k)
  penalties <- if (is.matrix(problem$apart)) {
    problem$apart[ends]
  } else if (!is.null(problem$apart)) {
    c(0, problem$apart, numeric(problem$k))[abs(ends[, 1] - ends[, 2]) + 1]
  }
  c(
    cost = weighted_sum(ends[, 1] == ends[, 2]),
    overflow = sum(pmax(if (!is.null(problem$seats)) loads(problem$seats) - problem$capacity, 0)),
    moved = sum(coloring != problem$earlier, na.rm = TRUE), closeness = weighted_sum(penalties),
    spread = diff(range(loads(problem$sizes %||% rep(1, length(coloring)))))
  )
}
