# Mean run times, or another statistic of the runs, with their intervals, against n or a parameter.

# The shape 48 is the digit 0.
mark_shapes <- c(
  runs = 16, estimates = 5, "censored runs" = 2, "trapped runs" = 4, "zero evaluations" = 48
)

# The height, the interval and the kind of mark for each setting, in units of the `law` if any.
compute_marks <- function(settings, law = NULL) {
  y <- ifelse(is.na(settings$mean), settings$mean_lower, settings$mean)
  mark <- ifelse(settings$mean_upper %in% Inf | is.na(y), "censored runs", "runs")
  mark[settings$.estimated] <- "estimates"
  mark[y %in% Inf | settings$mean_lower %in% Inf] <- "trapped runs"
  # A logarithmic axis has no position for 0, so build_zero_layers() draws it at the bottom edge.
  is_log <- settings$.of != "success"
  is_zero <- is_log & y %in% 0
  mark[is_zero & mark != "censored runs"] <- "zero evaluations"
  heights <- cbind(y = replace(y, is_zero, NA), settings[c("mean_lower", "mean_upper")])
  has_limits <- is.finite(settings$mean_lower) & !is.na(settings$mean_upper)
  starts_at_zero <- is_log & has_limits & settings$mean_lower == 0
  cbind(
    heights / if (is.null(law)) 1 else law$at(settings$n), mark, is_zero,
    has_interval = has_limits & !starts_at_zero,
    has_interval_from_zero = starts_at_zero & settings$mean_upper > 0
  )
}

# A position outside aes() is not transformed, and -Inf is the edge of the panel.
build_zero_layers <- function(means) {
  aes <- ggplot2::aes
  list(
    if (any(means$is_zero)) {
      ggplot2::geom_point(
        aes(shape = .data$shape), means[means$is_zero, ],
        y = -Inf, size = 3, show.legend = FALSE
      )
    },
    if (any(means$has_interval_from_zero)) {
      ggplot2::geom_linerange(
        aes(ymax = .data$mean_upper), means[means$has_interval_from_zero, ],
        ymin = -Inf, linewidth = 0.4, show.legend = FALSE
      )
    }
  )
}

build_statistic_axis <- function(of, law) {
  if (of == "success") {
    return(list(
      ggplot2::scale_y_continuous(limits = c(0, 1)), ggplot2::labs(y = "Share of runs finished")
    ))
  }
  title <- paste(capitalized(of), "evaluations")
  if (!is.null(law)) {
    return(build_ratio_axis(title, law))
  }
  list(
    log_axis(ggplot2::scale_y_log10, expand = ggplot2::expansion(c(0.05, 0.16))),
    ggplot2::labs(y = title)
  )
}

# `means` has the columns of compute_marks(), and x, series and panel. `lines` also has `line`.
plot_means <- function(means, lines, names, of, law, has_lines = !is.null(lines)) {
  aes <- ggplot2::aes
  marks <- setdiff(means$mark, if (!"estimates" %in% means$mark) "runs")
  # An ordinary point has the shape of its series, and any other that of its mark.
  point_shapes <- series_looks(names)$shape
  shape_keys <- paste("series", seq_along(point_shapes))
  shapes <- c(mark_shapes, stats::setNames(point_shapes, shape_keys))
  means$series_shape <- shape_keys[match(means$series, names(point_shapes))]
  means$shape <- ifelse(means$mark == "runs", means$series_shape, means$mark)
  means$size <- ifelse(means$mark != "runs" & length(point_shapes) > 1, 2.6, 1.3)
  framed <- means[means$size > 2 & means$mark != "trapped runs", ]
  ggplot2::ggplot(means, aes(.data$x, .data$y, color = .data$series)) +
    list(
      ggplot2::geom_point(aes(shape = .data$shape, size = .data$size), stroke = 0.4, na.rm = TRUE),
      ggplot2::geom_linerange(
        aes(ymin = .data$mean_lower, ymax = .data$mean_upper),
        data = means[means$has_interval, ], linewidth = 0.4, show.legend = FALSE
      ),
      if (!is.null(lines)) {
        ggplot2::geom_line(aes(group = .data$line, linetype = .data$series), lines, linewidth = 0.4)
      },
      if (nrow(framed) > 0) {
        ggplot2::geom_point(
          aes(shape = .data$series_shape), framed,
          size = 0.7, stroke = 0.3, na.rm = TRUE, show.legend = FALSE
        )
      },
      build_zero_layers(means),
      ggplot2::facet_wrap("panel", scales = "free", ncol = min(2, nlevels(means$panel))),
      build_statistic_axis(of, law),
      ggplot2::scale_shape_manual(
        values = shapes, limits = names(shapes), breaks = intersect(names(mark_shapes), marks),
        name = NULL, guide = if (length(marks) > 0) narrow_legend(marks, order = 3) else "none"
      ),
      ggplot2::scale_size_identity(),
      series_scales(names, has_lines, shapes = FALSE),
      if (of != "success") build_fallback_layer(means),
      ggplot2::coord_cartesian(clip = "off"),
      theme_column()
    )
}

# The marks that a line can join: those with a finite height, where their `line` has two or more.
select_joined_marks <- function(means) {
  means <- means[is.finite(means$y), ]
  if (anyDuplicated(means$line) > 0) means[means$line %in% means$line[duplicated(means$line)], ]
}

# The axis of each panel needs a finite value, even if no mean there has one.
build_fallback_layer <- function(means) {
  rows <- means[!means$panel %in% means$panel[is.finite(means$y)], ]
  if (nrow(rows) > 0) {
    rows <- rbind(replace(rows, "y", 1), replace(rows, "y", 10))
    ggplot2::geom_blank(data = rows)
  }
}
