# What assign_colors() says when conflicts remain, or when many vertices move.

warn_of_conflicts <- function(found, problem, witness) {
  outcome <- paste0(
    " Returning a coloring with ", counted(found$conflicts, "conflict"),
    if (!is.null(problem$weights)) paste(" at a cost of", commas(found$cost)),
    if (found$proven[["cost"]]) ", which is the least possible." else ", the best that was found."
  )
  if (length(witness) == 0) {
    return(warn(
      "No coloring without conflicts was found, but one may exist.", outcome,
      " Raise `max_seconds` or `max_iterations`, or give more `colors`."
    ))
  }
  ruled <- any(found$witness %in% c(problem$allowed$vertex, problem$barred$vertex))
  remedy <- if (all(found$witness %in% problem$allowed$vertex)) {
    " Allow some of these vertices more colors."
  } else if (ruled) {
    " Loosen their rules, or give more `colors`."
  } else {
    " Give more `colors`."
  }
  reason <- paste(counted(problem$k, "color"), if (problem$k == 1) "is" else "are", "too few for")
  if (ruled) reason <- "the rules leave too few colors for"
  signal_impossible(
    warn, witness, "A coloring without conflicts is impossible, because ", reason,
    " these ", commas(length(witness)), " vertices: ", format_first_ids(witness), ".", outcome,
    remedy
  )
}

check_ignored_weights <- function(graph, reason) {
  if (isTRUE(graph$ignores_weights)) {
    abort_bad_argument(
      "graph", reason, ", so the weights of the edges matter, but `graph` was built without those ",
      "of its input. Build it with `weights = TRUE`, as in as_simple_graph(x, weights = TRUE), or ",
      "with `weights = FALSE` to count each edge as 1."
    )
  }
}

# A new coloring keeps about one vertex in k by chance, and a repair nearly all.
warn_of_many_moves <- function(found, problem) {
  must_move <- found$least[["moved"]] + sum(problem$earlier == 0, na.rm = TRUE)
  had_color <- sum(!is.na(problem$earlier))
  if (!found$optimal && found$moved - must_move > (had_color - must_move) / 2) {
    warn(
      "Returning a coloring that moves ", commas(found$moved), " of the ", commas(had_color),
      " vertices of `start`. None closer to it was found without more conflicts or overflow, but ",
      "one may exist. Raise `max_seconds` or `max_iterations`, or give more `colors` or `capacity`."
    )
  }
}
