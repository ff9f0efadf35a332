#' Plot how the run time grows
#'
#' Shows each mean run time with its 95% interval, and the law that [fit_scaling()] finds. Both
#' axes are logarithmic, on which a power of n is straight. Exponential growth gets a linear axis
#' for n, on which it is straight too. Where the setting is one of the paper's, with its usual
#' name and parameters, gray dashed lines from the first point have the slopes of the paper's
#' bounds. For the cells of Table 1 from [replicate_paper()], a dotted line shows the formula of
#' `vignette("formulas")`.
#'
#' A triangle marks a size with *censored* runs, which met a limit. It stands at the extrapolated
#' mean, or at the mean's lower limit if there is none, and its interval has no upper end. A cross
#' at the top marks a size with *trapped* runs, whose mean is infinite. An open diamond marks an
#' estimate, and a 0 at the bottom edge a run time of zero, which a logarithmic axis cannot show.
#' Each series has its own shape and line type besides its color, so the plot can be
#' printed in grayscale. It is legible at the 8.5 cm of a paper's column.
#'
#' With a `law`, the plot shows the run time divided by that law, which levels off if the law is
#' right. Lines then join the points. Where [fit_scaling()] calls the law consistent, a gray line
#' and band show the limit of the ratio with its interval, which the caption gives in figures.
#'
#' With `of = "median"`, triangles and crosses mark only the sizes where too many runs are censored
#' or trapped for the median. Where no law can be fitted, lines join the medians.
#'
#' `of = "success"` shows the share of runs that reach the target within their limit, with its
#' binomial (Clopper-Pearson) interval. In a pool, that interval counts the graphs and not the runs.
#'
#' With `x_column`, a parameter replaces n on the x axis, and each size gets a series. An algorithm
#' that lacks the parameter is drawn as a horizontal line, with its interval as a band. If all runs
#' of a family have the same n, the default is the parameter with the most values, if any varies.
#'
#' Each family of graphs gets a panel. Runs from [replicate_paper()] are arranged like the paper's
#' Table 1, with the further claims below. Its *tail bounds* say that few runs finish by some time,
#' and have no mean. If `runs` holds only those, the plot shows the share that finish by that time.
#'
#' @param runs A data frame of runs, as from [replicate_coloring()]. Each group of
#'   `dplyr::group_by()` gets a line of its own. It may be `NULL` if there are `estimates`.
#' @param law A formula in `n` by which to divide the run time, such as `~ n^2 * log(n)`, or `NULL`.
#' @param of The statistic to show. Only `"mean"` takes `estimates`, and `"success"` takes no `law`.
#' @param x_column The name of the column for the x axis: a parameter such as `"rate"`, a numeric
#'   column that you have added, `"target"` or `"n"`.
#' @inheritParams fit_scaling
#' @return A ggplot object.
#' @examples
#' runs <- replicate_coloring(lapply(2^(4:7), path_graph), c("graybox", "ea"), seed = 1)
#' plot_scaling(runs)
#' plot_scaling(runs[runs$algorithm == "graybox", ], law = ~ n^2, of = "median")
#'
#' sweep <- lapply(1:5 / 6, function(p) graybox_rls(swap_prob = p))
#' runs <- replicate_coloring(lapply(c(16, 32), path_graph), sweep, seed = 1)
#' plot_scaling(runs, x_column = "swap_prob")
#' @export
plot_scaling <- function(runs, estimates = NULL, pool = FALSE, law = NULL,
                         of = c("mean", "median", "success"), x_column = NULL) {
  if (missing(runs)) runs <- NULL
  of <- check_statistic(of, c("mean", "median", "success"), estimates)
  check_no_law_for_shares(of, law)
  by <- union(check_by(NULL, runs), check_by(NULL, estimates))
  by <- union(by, check_x_column(x_column, list(runs, estimates)))
  runs <- check_optional_runs(runs, estimates, "n", by)
  if (is_of_paper(runs)) {
    has_mean <- runs$claim %in% mean_claims()
    if (!any(has_mean) && is.null(estimates)) {
      check_tails_as_shares(of, law, x_column)
      return(plot_tails(runs))
    }
    runs <- if (any(has_mean)) runs[has_mean, ]
  }
  settings <- build_scaling_settings(runs, estimates, by, pool, of)
  law <- check_law(law, settings$n)
  x_column <- x_column %||% choose_x_column(settings)
  if (x_column == "n") {
    return(plot_sizes(settings, by, of, law))
  }
  plot_sweep(settings, x_column, by, of, law)
}

check_no_law_for_shares <- function(of, law) {
  if (of == "success" && !is.null(law)) {
    abort_bad_argument(
      "law", "`of = \"success\"` plots a share, and takes no `law`. Leave that out."
    )
  }
}

check_tails_as_shares <- function(of, law, x_column) {
  if (of == "median" || !is.null(law) || !all(x_column == "n")) {
    abort(
      "`runs` holds only the runs of tail bounds, which stop early and are plotted as shares. ",
      "Leave out `law` and `of`, and any `x_column`."
    )
  }
}

is_of_paper <- function(table) {
  !is.null(table[["claim"]]) && all(table$claim %in% names(paper_claims))
}

plot_sizes <- function(settings, by, of, law) {
  by <- union(by, hidden_parameters(settings))
  of_paper <- is_of_paper(settings)
  if (of_paper) settings <- settings[order(match(settings$claim, names(paper_claims))), ]
  names <- if (of_paper) name_claims(settings$claim) else name_series(settings, "family", by)
  settings$series <- names$series
  settings$line <- get_group_ids(settings, c(series_columns, by))
  settings$panel <- names$panel %||% plain_words_for(settings[["family"]] %||% "", "family")
  layers <- bind_layers(lapply(split_by(settings, "line"), compute_series_layers, of_paper, law))
  breaks <- function(limits) compute_size_breaks(limits, layers$means$x)
  marks <- layers$means
  joined <- select_joined_marks(marks[marks$is_joined & marks$mark != "censored runs", ])
  lines <- rbind(layers$fit, joined[c("panel", "series", "x", "y", "line")])
  plot_means(marks, lines, names, of, law) +
    list(
      if (!is.null(layers$constant)) {
        build_constant_layers(layers$constant, length(unique(names$series)) > 1)
      },
      if (!is.null(layers$bounds)) build_bound_layers(layers$bounds),
      ggplot2::scale_x_continuous(breaks = breaks, labels = format_size_labels),
      ggplot2::labs(x = "Vertices, n")
    )
}

bind_layers <- function(series) {
  panels <- unique(vapply(series, function(layers) layers$means$panel[1], ""))
  lapply(c(means = "means", fit = "fit", bounds = "bounds", constant = "constant"), function(name) {
    parts <- Filter(Negate(is.null), lapply(series, `[[`, name))
    # Series that share a panel and its bounds need them only once.
    if (name == "bounds") parts <- parts[!duplicated(lapply(parts, `[`, c("panel", "label")))]
    data <- do.call(rbind, parts)
    if (!is.null(data)) data$panel <- factor(data$panel, panels)
    data
  })
}

curve_steps <- 41

compute_series_layers <- function(settings, of_paper, law) {
  of <- settings$.of[1]
  fit <- if (of != "success") fit_series(settings)
  claim <- if (of_paper) paper_claims[[settings$claim[1]]] else find_matching_claim(settings)
  is_joined <- should_join_points(of, law, fit)
  is_linear <- !is_joined && (isTRUE(claim$exponential) || fit$kind == "exponential")
  panel <- paste0(settings$panel[1], if (is_linear && !of_paper) ", linear n")
  make_rows <- function(n, y, line = "") {
    data.frame(
      panel = panel, series = settings$series[1], x = get_size_position(n, is_linear), y = y,
      line = paste(settings$line[1], line)
    )
  }
  marks <- compute_marks(settings, law)
  layers <- list(means = cbind(make_rows(settings$n, marks$y), marks[-1], is_joined))
  constant <- if (!is.null(law)) judge_law(law, fit)$constant
  if (!is.null(constant)) {
    layers$constant <- cbind(make_rows(settings$n[1], constant[[1]]), t(constant))
  }
  # The paper's bounds are on the mean.
  has_curve <- !is_joined && !is.na(fit$model)
  c(layers, if (has_curve) compute_law_curves(fit, if (of == "mean") claim, of_paper, make_rows))
}

# Where no law is drawn, lines tell the series apart. Means that have none stay unjoined.
should_join_points <- function(of, law, fit) {
  of == "success" || !is.null(law) || (of == "median" && is.na(fit$model))
}

# The fitted law, and the curves of the `claim`. `make_rows` makes the rows of a curve.
compute_law_curves <- function(fit, claim, of_paper, make_rows) {
  n <- exp(seq(log(min(fit$sizes)), log(max(fit$sizes)), length.out = curve_steps))
  list(
    fit = make_rows(n, predict_mean(fit$best, fit$points, n)),
    bounds = build_claim_curves(claim, of_paper, fit$points, n, make_rows)
  )
}

# ggplot2 has one kind of scale for all panels. So positions are computed here: log10(n), or n
# plus an offset by which the breaks and the labels know a linear panel.
linear_offset <- 1e9

get_size_position <- function(n, is_linear) if (is_linear) n + linear_offset else log10(n)

compute_size_breaks <- function(limits, positions) {
  shown <- unique(positions[positions >= limits[1] & positions <= limits[2]])
  if (length(shown) == 1) {
    return(shown)
  }
  if (limits[1] > linear_offset / 2) {
    return(pretty(limits - linear_offset, n = 3) + linear_offset)
  }
  log10(log_breaks(10^limits))
}

format_size_labels <- function(breaks) {
  if (any(breaks > linear_offset / 2, na.rm = TRUE)) {
    return(breaks - linear_offset)
  }
  sizes <- signif(10^breaks, 6)
  if (all(sizes < 1e4, na.rm = TRUE)) sizes else power_labels(sizes)
}
