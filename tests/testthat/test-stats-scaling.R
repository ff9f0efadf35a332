test_that("means are fitted, not means of logarithms", {
  set.seed(2)
  # Half of the runs take n^2 and half n^6, so the logarithms would give 4.
  fit <- fit_scaling(synthetic_runs(2^(3:9), 400, function(n, runs) n^sample(c(2, 6), runs, TRUE)))
  expect_equal(fit$exponent, 6, tolerance = 0.02)
  expect_gt(fit$exponent_lower, 5)
})

test_that("a trapped run leaves no law, and a heavy tail is passed on", {
  trees <- lapply(c(5, 7, 15), binary_tree_graph)
  fits <- fit_scaling(replicate_coloring(trees, c("graybox", "ea"), runs = 40, seed = 1))
  expect_identical(fits$exponent[1], NA_real_)
  expect_match(fits$note[1], "trapped at n = .*15, so the mean is infinite")
  expect_match(fits$note[2], "heavy tail at n = .*15")
})

test_that("too little data gives NA with a reason, and exact data an exact fit", {
  square <- function(n, runs) rep(n^2, runs)
  cases <- list(
    "two sizes" = synthetic_runs(8, 5, square), "one run" = synthetic_runs(c(8, 16), 1, square),
    "no run succeeded" = synthetic_runs(c(8, 16), 5, square, function(n) 1)
  )
  for (reason in names(cases)) {
    fit <- fit_scaling(cases[[reason]])
    expect_identical(fit$exponent, NA_real_)
    expect_match(fit$note, reason)
  }
  fit <- fit_scaling(synthetic_runs(c(8, 16, 32), 3, square))
  expect_equal(fit$exponent, 2, tolerance = 1e-5)
})

test_that("settings are never pooled in silence", {
  paths <- lapply(c(9, 17, 33), path_graph)
  runs <- rbind(replicate_coloring(paths, seed = 1), replicate_coloring(paths, start = stuck_start))
  expect_identical(nrow(fit_scaling(runs)), 2L)
  shapes <- Map(complete_bipartite_graph, c(1, 5, 10), c(9, 5, 10))
  expect_error(fit_scaling(replicate_coloring(shapes, seed = 1)), "`graph` at n = 10")
})

test_that("the interval of a base allows for a power of n, and for small sizes that differ", {
  set.seed(8)
  fits_of <- function(law, sizes, error) {
    samples <- lapply(1:10, function(i) synthetic_estimates(law, sizes, error, family = i))
    fit_scaling(NULL, estimates = do.call(rbind, samples))
  }
  # Such a power is too small to make n^a b^n the model.
  expect_gte(compute_coverage(fits_of(\(n) n^0.1 * 1.5^n, seq(8, 40, 4), 0.01), "base", 1.5), 0.9)
  # No single term of lower order has this shape.
  law <- function(n) n^2.5 * 1.03^n * (1 + 3 / (1 + (n / 60)^3))
  sizes <- c(seq(16, 128, 16), 192, 256, 384, 512, 1024)
  fits <- fits_of(law, sizes, ifelse(sizes <= 128, 0.03, 0.12))
  expect_gte(compute_coverage(fits, "base", 1.03), 0.9)
  expect_lt(median(fits$base_upper - fits$base_lower), 0.01)
})
