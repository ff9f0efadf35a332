test_that("equal settings are called different in 5% of cases, and unequal ones nearly always", {
  set.seed(2)
  compare <- function(runs, limits, factor = 1, stuck = 0) {
    draw <- function() ifelse(runif(runs) < stuck, Inf, ceiling(rexp(runs, 0.01)))
    samples <- do.call(rbind, lapply(1:300, \(i) sides(draw(), factor * draw(), limits, n = i)))
    samples$trapped <- samples$evaluations == Inf
    samples$evaluations[samples$trapped] <- 50
    compare_runs(samples)
  }
  equal <- list(compare(10, c(Inf, Inf)), compare(30, c(60, 300)), compare(30, c(Inf, Inf), 1, 0.3))
  for (pairs in equal) {
    expect_gt(binom.test(sum(pairs$p_value < 0.05), 300, 0.05)$p.value, 0.001)
    expect_equal(mean(pairs$p_first_faster), 0.5, tolerance = 0.05)
    expect_identical(pairs$p_adjusted, p.adjust(pairs$p_value, "holm"))
  }
  unequal <- compare(30, c(400, 400), factor = 4)
  expect_gt(mean(unequal$p_value < 0.05), 0.95)
  expect_equal(median(unequal$ratio, na.rm = TRUE), 1 / 4, tolerance = 0.15)
})

test_that("few runs get the exact test, also with ties and unequal limits", {
  get_p_value <- function(first, second, limit = Inf) {
    runs <- sides(first, second, c(limit, Inf), trapped = FALSE)
    do.call(test_ranks, unname(split(runs, runs$algorithm)))
  }
  set.seed(1)
  for (sizes in list(c(3, 3), c(1, 30), c(12, 19))) {
    times <- split(sample(1000, sum(sizes)), rep(1:2, sizes))
    expected <- wilcox.test(times[[1]], times[[2]])$p.value
    expect_equal(get_p_value(times[[1]], times[[2]]), expected)
  }
  expect_equal(compare_runs(sides(1, rep(2, 30)))$p_value, 2 / 31)
  expect_equal(get_p_value(1:3, 4:1003) * choose(1003, 3), 2)
  expect_equal(get_p_value(1:995, 996:1000) * choose(1000, 5), 2)
  equal <- replicate(400, get_p_value(rgeom(4, 0.02), rgeom(60, 0.02), limit = 40))
  expect_lte(mean(equal < 0.05), 0.06)
})

test_that("the exact test agrees with all permutations, and within 3% where it rounds", {
  set.seed(3)
  scores <- 2 * rank(rpois(12, 3))
  sums <- colSums(matrix(scores[utils::combn(12, 5)], 5))
  expect_equal(compute_lower_tail(scores, 1:12 <= 5), mean(sums <= sum(scores[1:5])))
  for (largest_rank in c(100, 300, 600)) {
    ranks <- sample(largest_rank, 12)
    expected <- pwilcox(sum(ranks) - 78, 12, 588)
    expect_equal(compute_lower_tail(2 * 1:600, 1:600 %in% ranks) / expected, 1, tolerance = 0.03)
  }
})

test_that("censoring by wall time does not pass for a difference, or hide a clear one", {
  # Both sides have the same run times, but the short runs of "a" time out.
  runs <- sides(100 * 1:60, 100 * 1:60, stopped = "target")
  runs[1:30, c("evaluations", "success", "stopped")] <- list(50, FALSE, "max_seconds")
  pair <- compare_runs(runs)
  expect_identical(c(pair$p_value, pair$ratio), c(1, NA))
  runs <- sides(1:60, 100 * 1:60, stopped = "target")
  runs[61, c("evaluations", "success", "stopped")] <- list(0, FALSE, "interrupted")
  expect_lt(compare_runs(runs)$p_value, 1e-10)
  expect_equal(compare_runs(runs[120:1, ])$p_value, compare_runs(runs)$p_value)
})
