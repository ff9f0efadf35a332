test_that("an upper bound is judged rightly from both sides", {
  set.seed(1)
  judged <- function(verdict, law) expect_verdicts(verdict, "graybox_ranked_path", law, 2^(5:11))
  judged("consistent", \(n) n^4)
  judged("consistent", \(n) n^4 - 20 * n^3)
  judged("consistent", \(n) n^3.7)
  judged("inconsistent", \(n) n^4.3)
  # This stays below n^4 at all sizes measured.
  judged("inconsistent", \(n) n^2 * 1.005^n)
})

test_that("a lower bound is judged rightly from both sides", {
  set.seed(2)
  judged <- function(verdict, law) expect_verdicts(verdict, "ea_ranked_path", law, 2^(4:11))
  judged("consistent", \(n) n^6 + 3e4 * n^4)
  judged("consistent", \(n) n^6.3)
  judged("inconsistent", \(n) n^5.7)
})

test_that("a Theta bound is judged rightly from both sides, down to a factor of log n", {
  set.seed(3)
  judged <- function(verdict, law) expect_verdicts(verdict, "graybox_used_star", law, 4^(2:9))
  judged("consistent", \(n) n * log(n))
  judged("consistent", \(n) n * log(n) + 3 * n)
  judged("inconsistent", \(n) n)
  judged("inconsistent", \(n) n^1.3)
})

test_that("noise makes a verdict undecided, and not wrong", {
  set.seed(4)
  verdicts <- function(law) noisy_verdicts("graybox_used_star", law, 2^(5:9), 2^(-4:1))
  expect_setequal(verdicts(\(n) n * log(n)), c("consistent", "undecided"))
  expect_setequal(verdicts(\(n) n^1.7), c("inconsistent", "undecided"))
})

test_that("sizes too close to show a power leave each kind of bound undecided", {
  set.seed(7)
  for (claim in c("rls_star", "ea_path_two_stuck")) {
    law <- c(paper_claims[[claim]]$upper, paper_claims[[claim]]$lower)$at
    expect_identical(unique(noisy_verdicts(claim, law, c(100, 105, 110), rep(0.3, 5))), "undecided")
  }
})

test_that("a sum of powers that bends upward breaks no bound above it", {
  set.seed(5)
  law <- function(n) n^3 + 50 * n^2 + 5000
  verdicts <- noisy_verdicts("graybox_ranked_path", law, seq(4, 40, 4), c(0.003, 0.01, 0.03))
  expect_identical(setdiff(verdicts, c("consistent", "undecided")), character())
})

test_that("the remark says by how much a bound is missed or loose", {
  set.seed(6)
  remark <- function(law) {
    paper_table(NULL, synthetic_estimates(law, 4^(2:7), 0.01, claim = "rls_star"))$remark
  }
  expect_match(remark(\(n) n^3 * log(n)), "misses the upper bound by about n^2.0", fixed = TRUE)
  expect_match(remark(\(n) n), "upper bound loose by about log n")
  expect_match(remark(\(n) n * 1.001^n), "misses the upper bound by an exponential factor")
})

test_that("a remark never names a gap of the wrong sign", {
  set.seed(8)
  remarks <- vapply(seq(0.75, 1.3, 0.025), function(exponent) {
    estimates <- synthetic_estimates(\(n) n^exponent * log(n), 4^(2:6), 0.002, claim = "rls_star")
    paper_table(NULL, estimates)$remark
  }, "")
  expect_no_match(remarks, "n\\^\\(?-|n\\^0(\\.0)?($|;)")
  expect_match(remarks[1], "loose by")
  expect_match(remarks[length(remarks)], "misses the upper bound by")
})
