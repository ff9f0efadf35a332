# What assign_colors() says when overflow remains, and how it finds the rules that cause it.

# What is plain before any search is said at once. If there was anything, it returns the
# vertices that it has named, and else NULL.
warn_of_too_few_seats <- function(problem, graph) {
  if (is.null(problem$capacity)) {
    return(NULL)
  }
  too_large <- which(large_enough_colors(problem) == 0)
  seats <- c(needed = sum(problem$seats), offered = sum(problem$capacity))
  reasons <- c(
    if (length(too_large) > 0) {
      paste0(
        " No color that they may have is large enough for these vertices: ",
        format_first_ids(vertex_ids(too_large, graph)), ". The largest has size ",
        commas(max(problem$seats[too_large])), "."
      )
    },
    if (seats[["needed"]] > seats[["offered"]] * (1 + 1e-12)) {
      paste0(
        " The sizes add up to ", commas(seats[["needed"]]), ", but all colors together hold only ",
        commas(seats[["offered"]]), "."
      )
    }
  )
  if (length(reasons) > 0) {
    # R would else hold the warning back until the search has ended.
    before <- options(warn = if (getOption("warn") == 0) 1 else getOption("warn"))
    on.exit(options(before))
    is_ruled <- any(problem$seats[too_large] <= max(problem$capacity))
    warn(
      "Overflow is unavoidable.", paste(reasons, collapse = ""), " Raise `capacity`",
      if (is_ruled) ", or loosen their rules in `allowed` and `barred`", ".", class = "overflow"
    )
  }
  if (length(reasons) > 0) too_large
}

# For each vertex, how many of the colors that it may have could hold it alone.
large_enough_colors <- function(problem) {
  n <- length(problem$seats)
  count_large <- function(rules) {
    tabulate(rules$vertex[problem$capacity[rules$color] >= problem$seats[rules$vertex]], n)
  }
  smaller <- findInterval(problem$seats, sort(problem$capacity), left.open = TRUE)
  allowed <- unbarred(problem$allowed, problem$barred)
  is_listed <- tabulate(allowed$vertex, n) > 0
  ifelse(is_listed, count_large(allowed), problem$k - smaller - count_large(problem$barred))
}

warn_of_overflow <- function(found, problem, graph, palette, told) {
  least <- found$least[["overflow"]]
  is_proven <- found$proven[["overflow"]]
  ruled <- sort(unique(c(problem$allowed$vertex, problem$barred$vertex)))
  confined <- if (length(ruled) > 0) confined_vertices(problem, found$coloring)
  if (all(confined$vertices %in% told)) confined <- NULL
  if (!is.null(told) && is_proven && is.null(confined)) {
    return()
  }
  outcome <- if (!is.null(confined)) {
    paste0(
      if (is_proven) "which" else "of which some or all", " is unavoidable.",
      why_confined(confined, problem, graph, palette)
    )
  } else if (is_proven) {
    paste0(
      "which is unavoidable unless the cost rises. Raise `capacity`, or give more `colors`.",
      if (length(ruled) > 0) {
        ids <- format_first_ids(vertex_ids(ruled, graph))
        paste0(" Looser rules for these vertices may also help: ", ids, ".")
      }
    )
  } else if (least > 0) {
    paste0(
      "of which at least ", commas(least), " is unavoidable. The rest is only not yet removed. ",
      "Raise `capacity`, or `max_seconds`."
    )
  } else {
    paste(
      "which is only not yet removed: a coloring without it may exist. Raise `max_seconds`,",
      "`max_iterations` or `capacity`."
    )
  }
  warn(
    "Returning a coloring with an overflow of ", commas(found$overflow), ", ", outcome,
    class = "overflow"
  )
}

# A set of `colors` that cannot hold the `vertices` which the rules confine to it, or NULL. It grows
# from a color that overflows, each time by the shortest list of a vertex in it that could leave.
confined_vertices <- function(problem, coloring) {
  allowed <- unbarred(problem$allowed, problem$barred)
  is_listed <- tabulate(allowed$vertex, length(coloring)) > 0
  barred <- take(problem$barred, !is_listed[problem$barred$vertex])
  count <- function(rules, colors) tabulate(rules$vertex[colors[rules$color]], length(coloring))
  options_in <- function(colors) {
    ifelse(is_listed, count(allowed, colors), sum(colors) - count(barred, colors))
  }
  options <- options_in(rep(TRUE, problem$k))
  excess <- sum_by_color(problem$seats, coloring, problem$k) - problem$capacity
  untried <- order(-excess)[seq_len(sum(excess > 0))]
  colors <- seq_len(problem$k) %in% untried[1]
  # Each step reads all rules, so large problems get fewer.
  for (step in seq_len(5 + 1e7 %/% (1e3 + length(c(options, allowed$color, barred$color))))) {
    is_confined <- options_in(colors) == options
    needed <- sum(problem$seats[is_confined])
    if (!all(colors) && needed > sum(problem$capacity[colors]) * (1 + 1e-12)) {
      return(list(colors = which(colors), vertices = which(is_confined & problem$seats > 0)))
    }
    could_leave <- which(colors[coloring] & !is_confined & options < problem$k)
    if (length(could_leave) > 0) {
      v <- could_leave[which.min(options[could_leave])]
      own <- function(rules) seq_len(problem$k) %in% rules$color[rules$vertex == v]
      colors <- colors | (if (is_listed[v]) own(allowed) else !own(barred))
    } else if (length(untried <- untried[-1]) > 0) {
      colors <- seq_len(problem$k) == untried[1]
    } else {
      break
    }
  }
}

why_confined <- function(confined, problem, graph, palette) {
  arguments <- Filter(
    function(argument) any(confined$vertices %in% problem[[argument]]$vertex),
    c("allowed", "barred")
  )
  paste0(
    " The rules in ", paste0("`", arguments, "`", collapse = " and "), " leave the vertices ",
    format_first_ids(vertex_ids(confined$vertices, graph)), " only the ",
    if (length(confined$colors) == 1) "color " else "colors ",
    format_first_ids((palette$names %||% seq_len(palette$k))[confined$colors]),
    ". Their sizes add up to ",
    commas(sum(problem$seats[confined$vertices])), ", where there is room for ",
    commas(sum(problem$capacity[confined$colors])), ". Loosen these rules, or raise `capacity`."
  )
}
