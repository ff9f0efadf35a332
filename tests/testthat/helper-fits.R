# Made-up runs with a known law, for the tests of summaries, fits and verdicts.

timed_runs <- function(evaluations, success = TRUE, ...) {
  data.frame(n = 8, evaluations, success, ...)
}

# The fits of many samples from one law. `shape` is that of the gamma distribution of run times.
fits_for <- function(law, sizes, runs, shape = 1, samples = 20, ...) {
  draw <- function(n, runs) law(n) * rgamma(runs, shape, shape)
  fit_scaling(do.call(rbind, lapply(seq_len(samples), function(i) {
    synthetic_runs(sizes, runs, draw, ..., family = i)
  })))
}

compute_coverage <- function(fits, column, truth) mean(is_covered(fits, column, truth))

verdict_for <- function(claim, mean, sizes = 2^(5:9), runs = 200, limit = function(n) Inf) {
  runs <- synthetic_runs(sizes, runs, function(n, runs) mean(n) * rexp(runs), limit, claim = claim)
  paper_table(runs)
}

# The verdicts on a claim for made-up means, a few at each level of noise.
noisy_verdicts <- function(claim, law, sizes, errors = c(0.001, 0.001, 0.004, 0.004)) {
  vapply(errors, function(error) {
    paper_table(NULL, synthetic_estimates(law, sizes, error, claim = claim))$verdict
  }, "")
}

expect_verdicts <- function(verdict, claim, law, sizes) {
  found <- unique(noisy_verdicts(claim, law, sizes))
  expect_identical(found, verdict, label = paste(claim, "for", deparse1(body(law))))
}

# Run times that are exponential around the law.
runs_around <- function(law, sizes, runs = 200, ...) {
  synthetic_runs(sizes, runs, function(n, runs) law(n) * rexp(runs), ...)
}
