test_that("clear cases are decided, with intervals that cover their parameters", {
  set.seed(3)
  cases <- list(
    "n^a" = list(fits_for(\(n) n^2, 4^(2:7), 100, 400), parameter = 2),
    "n^a log n" = list(fits_for(\(n) n * log(n), 4^(2:7), 100, 400), parameter = 1),
    "b^n" = list(fits_for(\(n) 1.5^n, 2^(2:8), 100, 100), parameter = 1.5, base = 1.5),
    "n^a b^n" = list(fits_for(\(n) n^2 * 1.1^n, 2^(2:8), 100, 100), parameter = 2, base = 1.1)
  )
  for (model in names(cases)) {
    fits <- cases[[model]][[1]]
    expect_identical(unique(fits$kind), law_kinds[[model]])
    expect_gte(mean(fits$model == model), 0.8, label = paste("decisions for", model))
    for (column in names(cases[[model]])[-1]) {
      decided <- fits[fits$model == model, ]
      expect_gte(compute_coverage(decided, column, cases[[model]][[column]]), 0.9)
    }
  }
})

test_that("few runs decide the kind", {
  set.seed(4)
  exponential <- fits_for(\(n) n * 2^(n / 2), seq(8, 40, 4), 30)
  expect_identical(unique(exponential$kind), "exponential")
  expect_gte(compute_coverage(exponential, "base", sqrt(2)), 0.9)
  polynomial <- fits_for(\(n) n^3, 2^(3:9), 100)
  expect_gte(mean(polynomial$kind == "polynomial"), 0.85)
})

test_that("growth between the two kinds is taken for neither", {
  set.seed(8)
  laws <- list(\(n) 2^(1.5 * sqrt(n)), \(n) 2^(n^(2 / 3)), \(n) n^log(n), \(n) n^2 * 2^sqrt(n))
  fits <- do.call(rbind, lapply(laws, fits_for, sizes = 2^(4:9), runs = 100, samples = 5))
  expect_gte(mean(fits$kind == "undecided"), 0.9)
  expect_match(fits$note[1], "between polynomial and exponential")
  wide <- fits_for(\(n) n^2 * 1.03^n, 2^(4:10), 100, samples = 5)
  expect_identical(unique(wide$kind), "exponential")
  expect_no_match(wide$note, "between")
})

test_that("a decided answer is wrong in at most 5% of cases that are made to mislead", {
  set.seed(5)
  cases <- list(
    "n^a" = fits_for(\(n) 1.6 * n^2 - 7 * n, 2^(3:8), 500, 2),
    "n^a" = fits_for(\(n) n^2 + 500, seq(8, 64, 8), 200),
    "n^a" = fits_for(\(n) n^4 + 1000 * n^2, 2^(3:7), 200),
    "n^a" = fits_for(\(n) n^2, c(100, 110, 120), 5),
    "n^a" = fits_for(\(n) 10 * n^2 + n^6 / 1e6, 2^(3:8), 100),
    "n^a" = fits_for(\(n) 100 * n + n^5 / 1e5, 2^(3:8), 100),
    "n^a log n" = fits_for(\(n) n * log(n) + 5 * n, 4^(2:7), 100, 50),
    "b^n" = fits_for(\(n) 2^n + 1000, seq(6, 24, 2), 200),
    "n^a b^n" = fits_for(\(n) n * 2^(n / 2), seq(4, 12, 2), 200),
    "n^a b^n" = fits_for(\(n) sqrt(n) * 2^n, seq(6, 24, 2), 200),
    "n^a b^n" = fits_for(\(n) n^2 * 1.03^n, 2^(3:6), 50)
  )
  wrong <- unlist(Map(function(fits, model) {
    kind <- law_kinds[[model]]
    !fits$model %in% c(model, "undecided") | !fits$kind %in% c(kind, "undecided")
  }, cases, names(cases)))
  expect_lte(mean(wrong), 0.05)
  # A fit that never decides would never be wrong.
  expect_gt(mean(unlist(lapply(cases, `[[`, "kind")) != "undecided"), 0.3)
})

test_that("real runs at small sizes are not taken for another law", {
  paths <- fit_scaling(replicate_coloring(lapply(2^(3:8), path_graph), runs = 500, seed = 1))
  expect_identical(paths$kind, "polynomial")
  expect_false(paths$model == "n^a log n")
  halves <- Map(complete_bipartite_graph, 2:6, 2:6)
  runs <- replicate_coloring(halves, "ea", "num_used_colors", runs = 500, seed = 1)
  expect_false(fit_scaling(runs)$kind == "polynomial")
})

test_that("censored sizes are left out, and still speak against a law that they contradict", {
  set.seed(6)
  cut <- function(law) fits_for(law, 2^(3:10), 200, 20, 1, limit = \(n) if (n > 512) 9e5 else Inf)
  fit <- cut(\(n) n^2)
  expect_identical(as.list(fit[c("sizes", "kind")]), list(sizes = 7L, kind = "polynomial"))
  expect_match(fit$note, "left out n = 1,024, where runs are censored")
  fit <- cut(\(n) if (n > 512) 1e9 else n)
  expect_identical(fit$kind, "undecided")
  expect_match(fit$note, "censored runs are too long")
})
