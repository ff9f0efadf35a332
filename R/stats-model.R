# The one model behind all fits and verdicts; docs/scaling.md explains it:
#
#   log mean(n) = offset(n) + constant + a log(n) + n^root log(b) + g(n) + sampling error.
#
# g holds all terms of lower order. Its prior is a mixture of Gaussian processes, and each component
# of that mixture is one generalized least-squares fit. All components are fitted at once: a matrix
# here has a row for each component and a column for each point.

# `terms` are the free terms besides the constant, and the last one leads. The leading coefficient
# times `sign` has normal priors of the `scales`, truncated below `minimum`. `family` selects the
# prior of g: "power", "log" or "exponential".
new_law <- function(family, terms = character(), offset = function(n) 0, root = 1, sign = 1,
                    minimum = -Inf, scales = NULL) {
  as.list(environment())
}

# The input of fit_law(). `averaging` maps the sizes `n` to the points of the fit, which lie at
# `center`: equal sizes share a point, as do neighbors if there are many.
new_points <- function(n, log_mean, variance) {
  variance <- variance + scaling_constants$min_variance
  rank <- match(n, sort(unique(n)))
  group <- ceiling(rank * min(max(rank), scaling_constants$max_point_count) / max(rank))
  precision <- outer(sort(unique(group)), group, "==") * rep(1 / variance, each = max(group))
  averaging <- proportions(precision, 1)
  points <- list(
    n = n, log_mean = log_mean, averaging = averaging, center = exp(drop(averaging %*% log(n))),
    variance = 1 / rowSums(precision)
  )
  families <- c(power = "power", log = "log", exponential = "exponential")
  c(points, list(covariances = lapply(families, factorize_covariances, points)))
}

# The components of the prior of g.
build_components <- function(n, log_mean, family) {
  constants <- scaling_constants
  has_log <- family == "log"
  slope <- if (family == "exponential") 1 else stats::cov(log(n), log_mean) / stats::var(log(n))
  slope <- stats::median(c(slope, constants$slope_range))
  grid <- expand.grid(
    rate = seq_along(constants$decay_rate), log_crossover = constants$log_crossover,
    slow = if (has_log) seq_along(constants$slow_amplitude) else 1,
    scatter = seq_along(constants$scatter)
  )
  slow_prior <- ifelse(grid$scatter == 1, constants$slow_prior[grid$slow], 1)
  # Scatter hides the differences between the slow terms, so one of them stands for all.
  is_kept <- !has_log | grid$scatter == 1 | grid$slow == constants$slow_with_scatter
  grid <- grid[is_kept, ]
  rate <- constants$decay_rate[grid$rate]
  crossover <- min(n) * 10^grid$log_crossover
  amplitude <- (crossover / max(n))^rate
  deviation <- log10(crossover / constants$typical_shift / slope) / constants$crossover_scale
  prior <- constants$decay_prior[grid$rate] * stats::dt(deviation, constants$crossover_df) *
    slow_prior[is_kept]^has_log * constants$scatter_prior[grid$scatter] /
    (1 + (amplitude / constants$dominant_amplitude)^2)
  list(
    rate = rate, amplitude = amplitude, scatter = constants$scatter[grid$scatter],
    slow_rate = constants$slow_rate[grid$slow],
    slow_amplitude = has_log * constants$slow_amplitude[grid$slow], prior = proportions(prior)
  )
}

# A function that gives the covariance of g between `n[index]` and all `n`.
build_kernel <- function(components, n, max_n) {
  build_part <- function(amplitude, rate, log_decay) {
    sd <- log1p(amplitude * exp(outer(rate, log_decay)))
    rates <- unique(rate)
    function(index) {
      distance <- outer(rates, abs(log_decay - log_decay[index])) / scaling_constants$length_scale
      sd * sd[, index] * ((1 + distance) * exp(-distance))[match(rate, rates), , drop = FALSE]
    }
  }
  power_part <- build_part(components$amplitude, components$rate, log(max_n / n))
  slow_part <- build_part(components$slow_amplitude, components$slow_rate, log(log(max_n) / log(n)))
  function(index) power_part(index) + slow_part(index)
}

# The components, and the columns of the Cholesky factor of each one's covariance at the `points`.
factorize_covariances <- function(family, points) {
  components <- build_components(points$n, points$log_mean, family)
  kernel <- build_kernel(components, points$center, max(points$n))
  columns <- list()
  for (index in seq_along(points$center)) {
    column <- kernel(index)
    column[, index] <- column[, index] + points$variance[index] + components$scatter^2
    for (previous in columns) column <- column - previous * previous[, index]
    columns[[index]] <- column / sqrt(column[, index])
  }
  list(components = components, columns = columns)
}

# Solves each component's Cholesky factor for the vector `values`.
whiten_values <- function(values, columns) {
  remainder <- whitened <- matrix(values, nrow(columns[[1]]), length(values), byrow = TRUE)
  for (index in seq_along(columns)) {
    whitened[, index] <- remainder[, index] / columns[[index]][, index]
    remainder <- remainder - columns[[index]] * whitened[, index]
  }
  whitened
}

build_design <- function(law, n) {
  cbind(constant = n^0, a = log(n), log_b = n^law$root)[, c("constant", law$terms), drop = FALSE]
}

# Returns the `log_evidence` of the law, and the posterior of its leading coefficient, or else of
# its constant, as a normal mixture of `weight`, `estimate` and `std_error`.
fit_law <- function(law, points) {
  covariances <- points$covariances[[law$family]]
  variables <- points$averaging %*%
    cbind(build_design(law, points$n), response = points$log_mean - law$offset(points$n))
  leading <- ncol(variables) - 1
  # The normal prior of an exponent beside b^n is one more observation, of that exponent as 0.
  prior_row <- (colnames(variables) == "a" & seq_len(leading + 1) < leading) /
    scaling_constants$cofactor_scale
  whitened <- lapply(seq_len(leading + 1), function(index) {
    cbind(whiten_values(variables[, index], covariances$columns), prior_row[index])
  })
  log_weight <- log(covariances$components$prior * prod(prior_row[prior_row > 0] / sqrt(2 * pi)))
  for (index in seq_along(covariances$columns)) {
    log_weight <- log_weight - log(covariances$columns[[index]][, index])
  }
  # Gram-Schmidt integrates out one coefficient after the other.
  for (index in seq_len(leading)) {
    precision <- rowSums(whitened[[index]]^2)
    log_weight <- log_weight + log(2 * pi / precision) / 2
    for (later in seq(index + 1, leading + 1)) {
      estimate <- rowSums(whitened[[index]] * whitened[[later]]) / precision
      whitened[[later]] <- whitened[[later]] - estimate * whitened[[index]]
    }
  }
  fit <- list(law = law, estimate = estimate, std_error = 1 / sqrt(precision))
  log_weight <- log_weight - rowSums(whitened[[leading + 1]]^2) / 2 + compute_log_prior(fit)
  weight <- normalize_log_weights(log_weight)
  c(fit, list(
    weight = weight, log_evidence = max(log_weight) - log(max(weight)),
    has_scatter = covariances$components$scatter > 0
  ))
}

# The prior density of the leading coefficient, averaged over its likelihood.
compute_log_prior <- function(fit) {
  law <- fit$law
  if (is.null(law$scales)) {
    return(0)
  }
  estimate <- law$sign * fit$estimate
  densities <- lapply(law$scales, function(scale) {
    variance <- scale^2 + fit$std_error^2
    shrinkage <- scale^2 / variance
    stats::dnorm(estimate, 0, sqrt(variance)) / stats::pnorm(-law$minimum / scale) *
      stats::pnorm(shrinkage * estimate, law$minimum, sqrt(shrinkage) * fit$std_error)
  })
  log(Reduce(`+`, densities) / length(densities) + .Machine$double.xmin)
}

normalize_log_weights <- function(log_weights) proportions(exp(log_weights - max(log_weights)))

# The posterior probability of each of the `fits`.
compute_probabilities <- function(fits, prior = 1) {
  normalize_log_weights(vapply(fits, `[[`, 0, "log_evidence") + log(prior))
}

# The median and the interval of the coefficient that the `fits` share, averaged over them.
compute_interval <- function(fits, prior = 1) {
  collect <- function(name) unlist(lapply(fits, `[[`, name), use.names = FALSE)
  weight <- collect("weight") *
    rep(compute_probabilities(fits, prior), vapply(fits, function(fit) length(fit$weight), 0))
  is_relevant <- weight > 1e-8
  weight <- proportions(weight[is_relevant])
  estimate <- collect("estimate")[is_relevant]
  std_error <- collect("std_error")[is_relevant]
  levels <- c(estimate = 1, lower = 1 - confidence, upper = 1 + confidence) / 2
  vapply(levels, function(level) {
    excess <- function(x) sum(weight * stats::pnorm(x, estimate, std_error)) - level
    bracket <- range(estimate - 3 * std_error, estimate + 3 * std_error)
    stats::uniroot(excess, bracket, tol = min(std_error) / 1e4)$root
  }, 0)
}

# The mean at the sizes `n`, terms of lower order included, by the fit's most probable component.
predict_mean <- function(fit, points, n) {
  law <- fit$law
  component <- lapply(points$covariances[[law$family]]$components, `[`, which.max(fit$weight))
  known <- seq_along(points$center)
  covariance <- sapply(known, build_kernel(component, c(points$center, n), max(points$n)))
  cholesky <- chol(covariance[known, ] + diag(points$variance + component$scatter^2))
  whiten <- function(x) backsolve(cholesky, points$averaging %*% x, transpose = TRUE)
  regression <- stats::lm.fit(
    whiten(build_design(law, points$n)), whiten(points$log_mean - law$offset(points$n)),
    tol = 0
  )
  lower_order <- covariance[-known, , drop = FALSE] %*% backsolve(cholesky, regression$residuals)
  exp(drop(law$offset(n) + build_design(law, n) %*% regression$coefficients + lower_order))
}
