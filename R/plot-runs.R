#' Plot the runs themselves
#'
#' `plot_ecdf()` shows the share of the runs that have reached the target by each time, which is
#' called the empirical cumulative distribution function (ECDF). A run that met a limit counts as
#' unfinished for as long as it ran, and a trapped run for good, so a curve may end below 1. A run
#' that `max_seconds` or an interrupt has stopped also counts as unfinished for good, so from its
#' time on the curve is a lower limit.
#'
#' `plot_trace()` shows the colors in use over time, with one line for each run. If there are
#' *conflicts*, edges whose ends have the same color, it shows those too.
#'
#' Each graph has its own panel. The time axis is logarithmic, so curves begin at time 1 or later.
#' Each series has its own line type and shape besides its color. In `plot_trace()`, the shape marks
#' a run's end, at the left edge if the run made no evaluation.
#'
#' @param runs A data frame of runs, as from [replicate_coloring()]. `plot_trace()` needs runs made
#'   with `keep = "trace"`. Each group of `dplyr::group_by()` gets a color of its own.
#' @return A ggplot object.
#' @examples
#' runs <- replicate_coloring(path_graph(32), c("graybox", "ea"), keep = "trace", seed = 1)
#' plot_ecdf(runs)
#' plot_trace(runs)
#' @export
plot_ecdf <- function(runs) {
  by <- check_by(NULL, runs)
  runs <- check_run_table(runs, "graph")
  names <- name_series(runs, "graph", by)
  runs$series <- names$series
  curves <- map_groups(runs, c(setting_columns, "series"), function(setting) {
    curve <- estimate_survival_curve(impute_timeouts(setting, is_finished = FALSE))
    times <- pmin(curve$time, max(runs$evaluations[runs$graph == setting$graph[1]]))
    times <- c(times[1], times)
    # Runs that finish at time 0 make no step at time 1: the curve begins with their share.
    rows <- times > 0 | !duplicated(times, fromLast = TRUE)
    list(evaluations = pmax(times[rows], 1), value = c(0, 1 - curve$share)[rows])
  })
  curves$line <- get_group_ids(curves, c(setting_columns, "series"))
  plot_steps(curves, names, alpha = 1, is_marked = select_marked_rows(curves)) +
    graph_panels(runs$graph, "free_x") +
    ggplot2::scale_y_continuous(limits = c(0, 1)) +
    ggplot2::labs(y = "Share of runs finished")
}

#' @rdname plot_ecdf
#' @export
plot_trace <- function(runs) {
  by <- check_by(NULL, runs)
  runs <- check_trace_column(check_run_table(runs, "graph"))
  check_one_setting(runs, c(setting_columns, by, get_parameter_columns(runs)))
  names <- name_series(runs, "graph", by)
  traces <- Map(extend_trace, runs$trace, runs$evaluations)
  line <- rep(seq_along(traces), vapply(traces, nrow, 0L))
  get_column <- function(name) unlist(lapply(traces, `[[`, name))
  measures <- c(Colors = "colors", Conflicts = "conflicts")
  if (!any(get_column("conflicts") > 0)) measures <- measures[1]
  points <- data.frame(
    line = line, graph = runs$graph[line], series = names$series[line],
    evaluations = get_column("evaluations")
  )
  points <- do.call(rbind, lapply(names(measures), function(measure) {
    cbind(points, measure = measure, value = get_column(measures[[measure]]))
  }))
  is_end <- !duplicated(points[c("line", "measure")], fromLast = TRUE)
  plot_steps(points, names, alpha = max(0.4, 2 / sqrt(nrow(runs) + 3)), is_marked = is_end) +
    if (length(measures) == 1) {
      list(
        graph_panels(runs$graph, "free"), ggplot2::scale_y_log10(),
        ggplot2::labs(y = "Colors in use")
      )
    } else {
      titles <- ggplot2::labeller(graph = narrow_titles(length(unique(runs$graph))))
      list(
        ggplot2::facet_grid(measure ~ graph, scales = "free", labeller = titles),
        ggplot2::labs(y = NULL), ggplot2::scale_y_continuous(breaks = whole_breaks)
      )
    }
}

# Up to four rows of each curve, evenly spread over its height.
select_marked_rows <- function(curves) {
  rows <- lapply(split(seq_len(nrow(curves)), curves$line), function(indices) {
    value <- curves$value[indices]
    indices[findInterval(c(0.2, 0.45, 0.7, 0.95) * max(value), value, left.open = TRUE) + 1]
  })
  seq_len(nrow(curves)) %in% unlist(rows)
}

# The rows with `is_marked` show the shape of their series.
plot_steps <- function(points, names, alpha, is_marked) {
  aes <- ggplot2::aes
  points$graph <- in_order(points$graph)
  is_zero <- points$evaluations == 0
  # The value of time 0 holds until time 1.
  points$evaluations[is_zero] <- 1
  marks <- points[is_marked & !is_zero, ]
  zero_marks <- points[is_marked & is_zero, ]
  # A line of one point would draw nothing but a message.
  points <- rbind(points, points[!duplicated(points$line, fromLast = TRUE), ])
  mapping <- aes(.data$evaluations, .data$value, color = .data$series, group = .data$line)
  build_marks <- function(rows, ...) {
    if (nrow(rows) > 0) {
      ggplot2::geom_point(aes(shape = .data$series), rows, size = 1.3, stroke = 0.4, ...)
    }
  }
  ggplot2::ggplot(points, mapping) +
    ggplot2::geom_step(aes(linetype = .data$series), linewidth = 0.4, alpha = alpha) +
    list(build_marks(marks), build_marks(zero_marks, x = -Inf)) +
    log_axis(ggplot2::scale_x_log10, expand = ggplot2::expansion(0.09)) +
    series_scales(names) +
    ggplot2::labs(x = "Evaluations") +
    theme_column()
}
