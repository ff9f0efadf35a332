test_that("n 2^n on the EA's paths has the constant e/4", {
  paths <- lapply(6:15, path_graph)
  runs <- replicate_coloring(paths, "ea", "num_used_colors", runs = 300, seed = 1)
  fit <- fit_scaling(runs, law = ~ n * 2^n)
  expect_identical(c(fit$law, fit$verdict), c("n * 2^n", "consistent"))
  expect_lt(fit$constant_lower, exp(1) / 4)
  expect_gt(fit$constant_upper, exp(1) / 4)
  expect_lt(fit$constant_upper / fit$constant_lower, 3)
  expect_identical(fit_scaling(runs, law = ~ n^3)$verdict, "inconsistent")
  expect_identical(fit_scaling(runs, law = ~ 3^n)$verdict, "inconsistent")
})

test_that("the interval covers the constant, also beside a term of lower order", {
  set.seed(1)
  samples <- lapply(1:20, function(i) {
    synthetic_estimates(\(n) 3 * n^2 + i %% 2 * 100 * n, 2^(4:9), 0.004, family = i)
  })
  fits <- fit_scaling(NULL, estimates = do.call(rbind, samples), law = ~ n^2)
  expect_gte(mean(fits$verdict == "consistent"), 0.9)
  fits <- fits[fits$verdict == "consistent", ]
  expect_gte(compute_coverage(fits, "constant", 3), 0.9)
  expect_lt(median(fits$constant_upper / fits$constant_lower), 1.3)
})

test_that("a law gets the verdict of the paper's Theta bound, and a note says why", {
  set.seed(2)
  laws <- list(\(n) n * log(n), \(n) n^2 * log(n), sqrt)
  notes <- c("^$|cannot tell", "grows faster than the law, by about n\\^1", "grows more slowly")
  for (i in seq_along(laws)) {
    runs <- runs_around(laws[[i]], 4^(2:7), 400, claim = "graybox_used_star")
    fit <- fit_scaling(runs, law = ~ n * log(n))
    expect_identical(fit$verdict, if (i == 1) "consistent" else "inconsistent")
    expect_identical(fit$verdict, paper_table(runs)$verdict)
    expect_identical(is.na(fit$constant), i > 1)
    expect_match(fit$note, notes[i])
  }
  expect_match(fit_scaling(runs[runs$n < 99, ], law = ~n)$note, "too few sizes .* to judge the law")
})

test_that("the further columns come last, and `by` may not take their names", {
  runs <- runs_around(\(n) n, 2^(3:6), 9)
  further <- c("law", "verdict", "constant", "constant_lower", "constant_upper", "of")
  expect_named(fit_scaling(runs, law = ~n, of = "median"), c(names(fit_scaling(runs)), further))
  runs$law <- "mine"
  expect_identical(fit_scaling(runs, "law")$law, "mine")
  expect_error(fit_scaling(runs, "law", law = ~n), "`by` names `law`")
})

test_that("a verdict depends on the values of a law, and not on its text", {
  set.seed(3)
  multiply_by_digits <- function(n) n * log2(n)
  square <- function(n) exp(2 * log(n))
  estimates <- synthetic_estimates(balanced_means, 2^(4:10), 0.004)
  judge <- function(law) fit_scaling(NULL, estimates = estimates, law = law)
  fits <- rbind(judge(~ n * log(n)), judge(~ multiply_by_digits(n) * log(2)))
  expect_identical(fits$verdict, rep("consistent", 2))
  expect_equal(fits$constant_lower[1], fits$constant_lower[2])
  expect_identical(classify_bound(check_law(~ square(n), 2^(4:10)), 2^(4:10)), "power")
})

test_that("real runs do not contradict the paper's n log n, and cover its constant", {
  graphs <- lapply(4^(2:5) / 2, function(m) complete_bipartite_graph(m, m))
  fits <- do.call(rbind, lapply(1:5, function(seed) {
    fit_scaling(replicate_coloring(graphs, runs = 100, seed = seed), law = ~ n * log(n))
  }))
  expect_gte(mean(fits$verdict == "consistent"), 0.8)
  expect_false(any(fits$verdict == "inconsistent"))
  expect_true(all(is_covered(fits, "constant", 2), na.rm = TRUE))
})

test_that("a formula may call the user's functions, which need not take vectors", {
  harmonic <- function(n) sum(1 / seq_len(n))
  law <- check_law(~ pi * harmonic(n), c(2L, 1L, 2L))
  expect_equal(law$at(c(1, 2, 2)), pi * c(1, 1.5, 1.5))
  expect_identical(check_law(~ n * n, 50000L)$at(50000), 2.5e9)
})

test_that("a formula that is no positive law in n is refused", {
  runs <- runs_around(\(n) n, c(1, 8, 2000), 3)
  k <- 2
  for (use in list(fit_scaling, plot_scaling)) {
    refused <- function(law, text) {
      expect_error(use(runs, law = law), text, class = "grayboxcolor_bad_argument")
    }
    refused(~ n^k, "no variable but n, and has `k`")
    refused(~ n * log(n), "must be a positive.* is 0 at n = 1\\.")
    refused(~ log(log(n) - 1), "is NaN at n = 1\\.")
    refused(~ 2^n, "is Inf at n = 2,000")
    refused(~ c(n, n), "is 2 values")
    refused(~ lg(n), "`law` fails at n = 1")
    refused(evaluations ~ n, "nothing before the ~")
    refused("n^2", "must be a formula")
  }
})
