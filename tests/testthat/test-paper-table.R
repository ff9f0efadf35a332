test_that("the table names the sizes that it used, and carries the fit's caveats", {
  set.seed(3)
  row <- verdict_for("graybox_ranked_path", \(n) n^2, limit = \(n) if (n > 256) 1e5 else Inf)
  expect_identical(as.list(row[c("sizes", "runs")]), list(sizes = "32 to 256", runs = 800L))
  expect_match(row$remark, "left out n = 512, where runs are censored")
  row <- verdict_for("graybox_used_path", function(n) n^2 * 1.03^n, seq(32, 320, 32))
  expect_identical(row$kind, "exponential")
  expect_match(row$growth, "^n\\^[a2] 1.03\\^n$")
})

test_that("growth between the two kinds settles no claim, and is not shown as a power", {
  set.seed(5)
  row <- verdict_for("ea_used_path", function(n) 2^(1.5 * sqrt(n)), 2^(4:9))
  expect_identical(c(row$verdict, row$growth), c("undecided", "not settled at these sizes"))
  expect_match(row$remark, "between polynomial and exponential")
})

test_that("the ratio is the mean over the formula at the largest size, unless that is fitted", {
  set.seed(1)
  create_row <- function(claim, true_mean) {
    paper_table(NULL, synthetic_estimates(true_mean, 2^(5:9), 0, claim = claim))
  }
  row <- create_row("graybox_ranked_bipartite", \(n) n * (2 * log(n) - 4))
  expect_identical(row$formula, "2 n ln n")
  expect_equal(c(row$ratio, row$ratio_upper), rep(1 - 2 / log(512), 2))
  expect_match(row$remark, "a term of lower order keeps the ratio from 1")
  fitted <- create_row("graybox_ranked_path", \(n) n^2)
  expect_identical(list(fitted$formula, fitted$ratio), list("c n^2", NA_real_))
  expect_identical(create_row("ea_path_to_three", \(n) n^2)$formula, NA_character_)
  # A censored size has no mean, so the ratio is that of the size below it.
  censored <- verdict_for("rls_star", \(n) n * log(n), limit = \(n) if (n > 256) 9 else Inf)
  expect_true(is_covered(censored, "ratio", log(256) / (log(128) - digamma(1))))
})
