# Every tuned number of the model in R/stats-model.R. bench/laws.R measures their calibration.

scaling_constants <- list(
  # Terms of lower order decay like n^-decay_rate.
  decay_rate = c(1 / 2, 1, 2, 4, 8), decay_prior = c(2, 4, 2, 1, 0.5),
  # They equal the law at a crossover size. This is log10 of that size over the smallest one.
  log_crossover = seq(-2.5, 2, 0.25),
  # Its prior is Student's t on that scale. In (n + shift)^a the crossover is a * shift, so the
  # center is the shift times the slope of the means, which is clamped to this range. Beside an
  # exponential law, the center is the shift itself.
  typical_shift = 8, slope_range = c(1, 7), crossover_scale = 0.6, crossover_df = 4,
  # The prior falls off where that ratio exceeds this value at the largest size.
  dominant_amplitude = 3,
  # Beside a logarithm, terms that decay like log(n)^-slow_rate, and their size at the largest n.
  slow_rate = c(1, 1, 1, 1, 2), slow_amplitude = c(0.03, 0.1, 0.3, 0.6, 0.3),
  slow_prior = c(0.15, 0.3, 0.27, 0.13, 0.15), slow_with_scatter = 3,
  # The length scale of the Matern 3/2 correlation, in the logarithm of the decay.
  length_scale = 3,
  # The standard deviation of scatter beyond the sampling error, as from rounding or mixed graphs.
  scatter = c(0, 0.02, 0.1, 0.5), scatter_prior = c(0.85, 0.04, 0.04, 0.07),
  # Exact means get this variance, which keeps the covariance matrices well conditioned.
  min_variance = 1e-9,
  # More sizes than this are averaged in groups of neighbors.
  max_point_count = 16,
  # The scales of the normal priors of an exponent, and of the exponent by which a ratio diverges.
  exponent_scale = c(3, 6), trend_scale = c(0.4, 1.5),
  # The smallest such exponent. An exponential run time is measured only over a short range of n.
  min_trend = c(power = 0.08, log = 0.08, exponential = 1 / 3),
  # The normal prior of the exponent beside b^n.
  cofactor_scale = 2,
  # b^n grows over the sizes by at least this factor, and by scales up to this many times more.
  min_growth = 5, growth_scale = 4^(1:5),
  # The laws n^a b^(n^root), and the prior weight of each, where a law of either kind has 1.
  between_root = c(1 / 3, 1 / 2, 2 / 3), between_prior = 0.005,
  # Further powers of log n for which an exponent allows, and the prior weight of each.
  further_log_power = c(-1, 2), further_log_prior = 0.1,
  # The prior weights of the ways in which a ratio can diverge.
  trend_prior = c(power = 0.55, log = 0.35, exponential = 0.1),
  # A result is decided from this probability on, and a trend is ruled out below that one.
  decisive_probability = 0.95, negligible_probability = 0.25,
  # A law may have a logarithm if its slope on logarithmic axes changes by an amount in this range.
  # If the slope rises by more, the law is exponential.
  log_curvature = c(1e-6, 1),
  # A size that is left out contradicts a fit if its lower limit is this many times the prediction.
  censored_excess = 2,
  # The variance of few runs is shrunk toward that of the other sizes, as if by this many runs, and
  # is inflated by 1 + variance_bias / runs.
  prior_draws = 20, variance_bias = 4
)
