#' Draw how a coloring changes over a run
#'
#' Each row of the picture is one vertex, and time runs from left to right. The colors that the run
#' ends with are pale, and those that it got rid of are black. So the black marks show where the
#' work was left to do. A vertex with a *conflict*, a neighbor of its own color, is red, which
#' prints as a middle gray.
#'
#' Many runs make most of their progress in a tiny part of their time, and then wait long for the
#' rest. A first panel then shows that beginning on a logarithmic time axis.
#'
#' On a path, look for black lines that move up and down. Each is a *stuck* vertex, whose
#' neighbors have both other colors. It can only lose its color by meeting another one or by
#' reaching an end of the path, just as the paper's proofs describe.
#'
#' If the run did not reach its target, a caption says why it ended. The history of a trapped run
#' ends when the trap was proven, even if the run counts as having used all its `max_evaluations`.
#'
#' @param run One row of runs that were made with `keep = "history"`.
#' @return A ggplot object.
#' @examples
#' graph <- path_graph(60)
#' run <- run_coloring(graph, start = stuck_start(graph, 4), keep = "history", seed = 1)
#' plot_history(run)
#' plot_history(run_coloring(path_graph(32), "ea", keep = "history", seed = 1))
#' @export
plot_history <- function(run) {
  history <- check_history(run)
  final <- sort(unique(history$coloring[[nrow(history)]]))
  cells_of <- function(rows, x, panel) {
    marks <- unlist(Map(vertex_marks, rows$coloring, conflicted_at(history, rows), list(final)))
    n <- length(rows$coloring[[1]])
    data.frame(time = rep(x, each = n), vertex = seq_len(n), color = marks, panel)
  }
  panels <- in_order(c("The beginning, log scale", "The whole run"))
  # The last coloring gets a column as wide as the others, wherever the run ended.
  step <- if (nrow(history) > 1) history$evaluations[2] else 1
  cells <- cells_of(history, (seq_len(nrow(history)) - 1) * step, panels[2])
  early <- attr(history, "early")
  descent <- if (hides_descent(history, early)) {
    x <- seq(0, log10(max(early$evaluations)), length.out = 200)
    rows <- take(early, findInterval(x + 1e-9, log10(early$evaluations)))
    list(
      ggplot2::geom_raster(data = cells_of(rows, x + descent_offset, panels[1])),
      ggplot2::facet_grid(~panel, scales = "free_x")
    )
  }
  fills <- c("black", "#E4572E", pale(category_colors(length(final))))
  ggplot2::ggplot(cells, ggplot2::aes(.data$time, .data$vertex, fill = factor(.data$color))) +
    ggplot2::geom_raster() +
    descent +
    ggplot2::scale_fill_manual(
      values = stats::setNames(fills, c(0, -1, seq_along(final))), breaks = c("0", "-1"),
      labels = c("0" = "a color that the run gets rid of", "-1" = "a conflict"), name = NULL
    ) +
    ggplot2::scale_x_continuous(expand = c(0, 0), breaks = time_breaks, labels = time_labels) +
    ggplot2::scale_y_continuous(expand = c(0, 0), breaks = whole_breaks) +
    ggplot2::labs(x = "Evaluations", y = "Vertex", subtitle = common_text(run[run_names(run)])) +
    ggplot2::labs(caption = ending_text(run, max(history$evaluations))) +
    theme_column()
}

# -1 for a conflict, 0 for a color that is to go, and else the color's place among the `final` ones.
vertex_marks <- function(coloring, conflicted, final) {
  replace(match(coloring, final, nomatch = 0), conflicted, -1)
}

conflicted_at <- function(history, rows) {
  unname(as.list(attr(history, "conflicted"))[digits(rows$evaluations)])
}

# Whether half of all progress, in colors or in conflicts, falls into the time of the early rows.
hides_descent <- function(history, early) {
  if (NROW(early) < 2) {
    return(FALSE)
  }
  rows <- Map(c, take(history, c(1, nrow(history))), take(early, nrow(early)))
  is_early <- function(counts) counts[1] - counts[3] >= max(3, (counts[1] - counts[2]) / 2)
  is_early(vapply(rows$coloring, count_distinct, 0L)) ||
    is_early(lengths(conflicted_at(history, rows)))
}

# ggplot2 has one kind of scale for all panels. So the logarithms of the early times are moved far
# below 0, where the breaks and the labels know them.
descent_offset <- -1000

time_breaks <- function(limits) {
  if (limits[2] > 0) {
    return(inner_breaks(limits))
  }
  top <- 0.92 * (limits[2] - descent_offset)
  seq(0, top, by = max(1, ceiling(top / 4))) + descent_offset
}

time_labels <- function(breaks) {
  is_early <- all(breaks < 0, na.rm = TRUE)
  if (is_early) power_labels(10^(breaks - descent_offset)) else short_counts(breaks)
}

# As powers of ten where they would be too long for a narrow panel.
short_counts <- function(breaks) {
  if (all(breaks < 1e5, na.rm = TRUE)) {
    return(count_labels(breaks))
  }
  power <- floor(log10(max(breaks, na.rm = TRUE)))
  parse(text = ifelse(breaks %in% 0, "0", sprintf("%.3g %%*%% 10^%d", breaks / 10^power, power)))
}

# A label at the right edge would be cut off.
inner_breaks <- function(limits) {
  breaks <- whole_breaks(limits)
  breaks <- breaks[breaks >= 0 & breaks <= limits[2] - 0.08 * diff(limits)]
  if (length(breaks) > 3) breaks[c(TRUE, FALSE)] else breaks
}

ending_text <- function(run, end) {
  if (isTRUE(run[["trapped"]])) {
    paste0(
      "Trapped: the run can never improve.\nIt was ended after ", counted(end, "evaluation"), "."
    )
  } else if (identical(run[["stopped"]], "interrupted")) {
    "The run was interrupted before it reached its target."
  } else if (isFALSE(run[["success"]])) {
    "The run met its limit before it reached its target."
  }
}

run_names <- function(run) intersect(c("algorithm", "fitness"), names(run))

check_history <- function(run) {
  if (!is.data.frame(run)) refuse(run, "run", "one row of runs, as from run_coloring()")
  if (nrow(run) != 1) {
    abort("`run` must be one run, but has ", counted(nrow(run), "row"), ". Choose one: runs[1, ].")
  }
  check_not_csv_column(run, "history")
  if (!is.list(run[["history"]]) || !is.data.frame(run$history[[1]])) {
    abort("`run` has no history. Run again with `keep = \"history\"` and the row's `seed`.")
  }
  run$history[[1]]
}

pale <- function(colors) {
  grDevices::rgb(t(255 - 0.3 * (255 - grDevices::col2rgb(colors))), maxColorValue = 255)
}
