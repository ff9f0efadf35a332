# The laws of growth that compete for one series, and the kind and the model that they decide.

law_kinds <- c(
  "n^a" = "polynomial", "n^a log n" = "polynomial", "b^n" = "exponential", "n^a b^n" = "exponential"
)

# A base that does not show over the sizes `n` would make the law overlap with the polynomial ones.
new_exponential_law <- function(n, terms = c("a", "log_b"), root = 1, ...) {
  minimum <- log(scaling_constants$min_growth) / diff(range(n^root))
  scales <- minimum * scaling_constants$growth_scale
  new_law("exponential", terms, root = root, minimum = minimum, scales = scales, ...)
}

# n^a (log n)^log_power.
new_log_law <- function(log_power) {
  offset <- function(n) log_power * log(log(n))
  new_law("log", "a", offset, scales = scaling_constants$exponent_scale)
}

# The laws of `law_kinds`, and then laws such as 2^sqrt(n), which lie between the two kinds.
build_growth_laws <- function(n) {
  laws <- list(
    new_law("power", "a", scales = scaling_constants$exponent_scale), new_log_law(1),
    new_exponential_law(n, "log_b"), new_exponential_law(n)
  )
  between <- Map(new_exponential_law, list(n), root = scaling_constants$between_root)
  c(stats::setNames(laws, names(law_kinds)), between)
}

more_sizes <- " without larger sizes"

add_note <- function(fit, ...) {
  fit$notes <- c(fit$notes, paste0(...))
  fit
}

is_decisive <- function(probability) probability >= scaling_constants$decisive_probability

# Adds the `kind`, the `model`, the intervals of their coefficients, and the fit of the `best` law.
# `excluded` are the settings that gave no point.
select_law <- function(fit, excluded) {
  fits <- lapply(build_growth_laws(fit$points$n), fit_law, fit$points)
  prior <- ifelse(names(fits) %in% names(law_kinds), 1, scaling_constants$between_prior)
  probabilities <- compute_probabilities(fits, prior)
  fit$best <- fits[[which.max(probabilities)]]
  fit$exponent <- estimate_exponent(fits[which(law_kinds == "polynomial")], fit$points)
  fit$model <- "undecided"
  if (length(fit$points$center) < 3) {
    return(add_note(fit, "two sizes fit any law"))
  }
  censored <- excluded[which(excluded$n > 1 & excluded$mean_upper == Inf), ]
  limits <- scaling_constants$censored_excess * predict_mean(fit$best, fit$points, censored$n)
  if (any(censored$mean_lower > limits, na.rm = TRUE)) {
    source <- if (all(censored$.estimated)) "estimates that were left out" else "censored runs"
    return(add_note(fit, "the ", source, " are too long for the law of the other sizes"))
  }
  if (is_decisive(sum(fit$best$weight[fit$best$has_scatter]))) {
    fit <- add_note(fit, "the points scatter more than their errors explain")
  }
  decide_kind(fit, fits, probabilities)
}

# The interval averages over the polynomial `fits` and further powers of log n. Their joint median
# would fit none of them, so the estimate is that of n^a unless the data rule that law out.
estimate_exponent <- function(fits, points) {
  further <- lapply(lapply(scaling_constants$further_log_power, new_log_law), fit_law, points)
  prior <- c(1, 1, rep(scaling_constants$further_log_prior, length(further)))
  fits <- c(fits, further)
  interval <- compute_interval(fits, prior)
  has_log <- is_decisive(1 - compute_probabilities(fits, prior)[["n^a"]])
  if (has_log) interval else replace(interval, 1, compute_interval(fits["n^a"])[1])
}

decide_kind <- function(fit, fits, probabilities) {
  kinds <- c(law_kinds, rep("between", length(fits) - length(law_kinds)))
  by_kind <- sort(tapply(probabilities, kinds, sum), decreasing = TRUE)
  kind <- names(by_kind)[1]
  if (kind == "between" || !is_decisive(by_kind[1])) {
    reason <- if ("between" %in% names(by_kind)[1:2] && kind != "polynomial") {
      "cannot rule out growth between polynomial and exponential, such as 2^sqrt(n),"
    } else {
      "cannot tell polynomial from exponential growth"
    }
    return(add_note(fit, "the runs ", reason, more_sizes))
  }
  fit$kind <- kind
  # Even where b^n wins, a small power of n may stand beside it.
  if (kind == "exponential") fit$base <- pmax(exp(compute_interval(fits["n^a b^n"])), 1)
  candidates <- proportions(probabilities[kinds == kind])
  if (!is_decisive(max(candidates))) {
    laws <- paste(names(candidates), collapse = " from ")
    return(add_note(fit, "the runs cannot tell ", laws, more_sizes))
  }
  fit$model <- names(which.max(candidates))
  with_leading_exponent <- new_law("exponential", c("log_b", "a"))
  fit$parameter <- switch(fit$model,
    "b^n" = fit$base,
    "n^a b^n" = compute_interval(list(fit_law(with_leading_exponent, fit$points))),
    compute_interval(fits[fit$model])
  )
  fit
}
