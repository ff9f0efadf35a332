# plot_scaling() with a parameter on the x axis.

# Returns `x_column` if it is a column of the user's, by which the rows must be grouped.
check_x_column <- function(x_column, tables) {
  if (is.null(x_column)) {
    return(character())
  }
  check_string(x_column, "x_column")
  tables <- lapply(Filter(is.data.frame, tables), normalize_table)
  has_numbers <- function(column) {
    values <- lapply(tables, `[[`, column)
    all(lengths(values) > 0) && any(vapply(values, \(x) is.numeric(x) && any(is.finite(x)), NA))
  }
  parameters <- unlist(lapply(tables, get_parameter_columns))
  user_columns <- setdiff(unlist(lapply(tables, names)), reserved_names)
  choices <- Filter(has_numbers, unique(c("n", parameters, "target", user_columns)))
  if (length(choices) > 0) check_choice(x_column, "x_column", choices)
  setdiff(x_column, c(parameters, setting_columns))
}

# The parameter with the most values in a family, if each family has one n. Else "n".
choose_x_column <- function(settings) {
  parameters <- filter_numeric_columns(get_parameter_columns(settings), settings)
  count_values <- function(x) {
    by_family <- split(x, get_group_ids(settings, "family"))
    max(vapply(by_family, function(values) sum(is.finite(unique(values))), 0))
  }
  counts <- vapply(settings[parameters], count_values, 0)
  if (!varies(settings, "n", "family") && any(counts > 1)) names(which.max(counts)) else "n"
}

plot_sweep <- function(settings, x_column, by, of, law) {
  has_sizes <- varies(settings, "n", "family")
  if (has_sizes) settings <- settings[order(settings$n), ]
  values <- settings[[x_column]]
  settings <- label_sweep(settings, x_column)
  names <- name_series(settings, "family", c(if (has_sizes) "n", setdiff(by, x_column)))
  # Values such as 0.01, 0.1, 1 would crowd at the left of a linear axis.
  known <- sort(unique(values[is.finite(values)]))
  is_log <- known[1] > 0 && stats::median(known) < mean(range(known)) / 2
  means <- cbind(compute_marks(settings, law),
    x = if (is_log) log10(values) else values, series = names$series,
    panel = in_order(name_sweep_panels(settings, has_sizes))
  )
  means$line <- get_group_ids(means, c("panel", "series"))
  is_on_axis <- is.finite(values)
  joined <- select_joined_marks(means[is_on_axis, ])
  has_lines <- !is.null(joined) || any((!is.na(means$y) | means$is_zero)[!is_on_axis])
  plot_means(means[is_on_axis, ], joined, names, of, law, has_lines) +
    list(
      if (!all(is_on_axis)) build_baseline_layers(means[!is_on_axis, ]),
      build_sweep_axis(is_log), ggplot2::labs(x = column_words(x_column))
    )
}

# Names each algorithm and fitness function by those of its other parameters that vary, and drops
# the columns of the parameters.
label_sweep <- function(settings, x_column) {
  parameters <- get_parameter_columns(settings)
  labeled <- strip_label_parameters(settings, parameters)
  for (role in intersect(c("algorithm", "fitness"), names(settings))) {
    role_parameters <- parameters[get_parameter_role(parameters) == role]
    if (x_column %in% role_parameters) {
      labeled[[role]] <- merge_aliases(labeled, role, x_column, settings[[role]], parameters)
    }
    others <- find_distinctive_columns(labeled, setdiff(role_parameters, x_column), c(role, "n"))
    words <- if (length(others) > 0) plain_words_for(labeled[[role]], role) else labeled[[role]]
    labeled[[role]] <- vapply(seq_len(nrow(labeled)), function(row) {
      values <- Filter(Negate(is.na), as.list(labeled[row, others, drop = FALSE]))
      toString(c(words[row], sprintf("%s = %.3g", column_words(names(values)), unlist(values))))
    }, "")
  }
  labeled[setdiff(names(labeled), c(parameters, x_column))]
}

# The labels of `role`, with a common one for those that each stand for one value of `x_column`.
merge_aliases <- function(settings, role, x_column, original_labels, parameters) {
  rows <- which(is.finite(settings[[x_column]]))
  swept <- settings[rows, ]
  are_aliases <- varies(swept, role) && !varies(swept, x_column, c(role, "n")) &&
    are_labels_aliases(swept, role, x_column, parameters, original_labels[rows])
  labels <- settings[[role]]
  if (are_aliases) replace(labels, rows, paste(labels[rows[1]], "and others")) else labels
}

name_sweep_panels <- function(settings, has_sizes) {
  family <- if (!is.null(settings[["family"]])) plain_words_for(settings$family, "family")
  if (has_sizes) family %||% "" else paste0(sprintf("%s, ", family), "n = ", digits(settings$n))
}

build_sweep_axis <- function(is_log) {
  if (!is_log) {
    return(ggplot2::scale_x_continuous(breaks = function(limits) pretty(limits, 4)))
  }
  ggplot2::scale_x_continuous(
    breaks = function(limits) log10(log_breaks(10^limits)),
    labels = function(breaks) readable(10^breaks)
  )
}

# Algorithms that lack the parameter have the same mean along the whole axis.
build_baseline_layers <- function(means) {
  aes <- ggplot2::aes
  list(
    if (any(means$is_zero)) {
      ggplot2::geom_segment(
        aes(linetype = .data$series), means[means$is_zero, ],
        x = -Inf, xend = Inf, y = -Inf, yend = -Inf, linewidth = 0.8
      )
    },
    ggplot2::geom_rect(
      aes(xmin = -Inf, xmax = Inf, ymin = .data$mean_lower, ymax = .data$mean_upper),
      means[means$has_interval, ],
      fill = "grey50", alpha = 0.15, inherit.aes = FALSE
    ),
    ggplot2::geom_hline(
      aes(yintercept = .data$y, color = .data$series, linetype = .data$series),
      means[!is.na(means$y), ],
      linewidth = 0.4
    )
  )
}
