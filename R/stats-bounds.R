# Whether a run time grows as a bound says. The run time divided by the bound converges, increases
# or decreases. Each of these trends is a set of laws of the model in R/stats-model.R.

new_judgment <- function(verdict, remark = NULL) list(verdict = verdict, remark = remark)

# The verdict on an `upper` bound, a `lower` one, or both. `trends` are those of the upper bound.
judge_bounds <- function(fit, upper = NULL, lower = NULL) {
  if (fit$is_infinite) {
    return(new_judgment(if (is.null(upper)) "undecided" else "inconsistent"))
  }
  if (!can_be_judged(fit)) {
    return(judge_too_few_sizes(fit))
  }
  above <- if (!is.null(upper)) fit_trends(upper, fit$points)
  below <- if (identical(upper, lower)) above
  if (is.null(below) && !is.null(lower)) below <- fit_trends(lower, fit$points)
  parts <- list(
    if (!is.null(above)) judge_side(above, "upper"), if (!is.null(below)) judge_side(below, "lower")
  )
  verdicts <- unlist(lapply(parts, `[[`, "verdict"))
  worst <- intersect(c("inconsistent", "undecided", "consistent"), verdicts)[1]
  c(new_judgment(worst, unlist(lapply(parts, `[[`, "remark"))), list(trends = above))
}

can_be_judged <- function(fit) fit$complete && length(unique(fit$sizes)) >= 3

# Without a fit, its own note says as much.
judge_too_few_sizes <- function(fit) {
  new_judgment("undecided", if (!is.na(fit$model)) paste("too few sizes have a", fit$of))
}

judge_side <- function(trends, side) {
  violating <- if (side == "upper") trends$increase else trends$decrease
  opposite <- if (side == "upper") trends$decrease else trends$increase
  if (is_decisive(violating$probability)) {
    new_judgment("inconsistent", paste("misses the", side, "bound by", format_gap(violating)))
  } else if (is_decisive(opposite$probability)) {
    new_judgment("consistent", paste(side, "bound loose by", format_gap(opposite)))
  } else if (violating$probability < scaling_constants$negligible_probability) {
    new_judgment("consistent")
  } else {
    new_judgment("undecided", paste0("the runs cannot judge the ", side, " bound", more_sizes))
  }
}

# The family of a bound follows from its values, and so does not depend on how it is written. On
# logarithmic axes a power is straight, a logarithm bends it, and an exponential bends it strongly.
classify_bound <- function(bound, n) {
  n <- sort(unique(n))
  slopes <- diff(log(bound$at(n))) / diff(log(n))
  curvature <- slopes[length(slopes)] - slopes[1]
  limits <- scaling_constants$log_curvature
  if (curvature > limits[2]) "exponential" else if (abs(curvature) > limits[1]) "log" else "power"
}

# The fit of a ratio that `converges`, and for each other trend its `probability`, the name of its
# `best` law, and its fit as a `power`.
fit_trends <- function(bound, points) {
  constants <- scaling_constants
  family <- classify_bound(bound, points$n)
  offset <- function(n) log(bound$at(n))
  fit_divergence <- function(sign) {
    # Dividing by log n takes the logarithm out of a bound that has one.
    log_family <- if (family == "log" && sign < 0) "power" else "log"
    laws <- list(
      power = new_law(
        family, "a", offset,
        sign = sign, minimum = constants$min_trend[[family]], scales = constants$trend_scale
      ),
      # As among the laws of growth, only a power has a logarithm beside it.
      log = if (family != "exponential") {
        new_law(log_family, offset = function(n) offset(n) + sign * log(log(n)))
      },
      exponential = new_exponential_law(points$n, offset = offset, sign = sign)
    )
    lapply(Filter(length, laws), fit_law, points)
  }
  converges <- fit_law(new_law(family, offset = offset), points)
  fits <- lapply(c(increase = 1, decrease = -1), fit_divergence)
  prior <- proportions(constants$trend_prior[names(fits$increase)])
  all_fits <- c(list(converges), fits$increase, fits$decrease)
  probabilities <- matrix(compute_probabilities(all_fits, c(1, prior, prior))[-1], ncol = 2)
  trends <- Map(function(fits, index) {
    best <- names(fits)[which.max(probabilities[, index])]
    list(power = fits$power, best = best, probability = sum(probabilities[, index]))
  }, fits, 1:2)
  c(list(converges = converges), trends)
}

# The factor between the run time and the bound under one `trend`, such as "about n^2".
format_gap <- function(trend) {
  if (trend$best != "power") {
    return(c(log = "about log n", exponential = "an exponential factor")[[trend$best]])
  }
  interval <- sort(trend$power$law$sign * compute_interval(trend["power"]))[c(2, 1, 3)]
  power <- if (interval[2] > 0) format_supported(interval, 1, neutral = 0) else NA
  if (is.na(power)) "a factor that grows with n" else paste0("about n^", power)
}
