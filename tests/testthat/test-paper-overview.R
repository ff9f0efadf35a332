test_that("the overview has the shape of Table 1 within 80 columns, and explains each doubt", {
  set.seed(6)
  table <- rbind(
    verdict_for("ea_ranked_bipartite", function(n) n^2.1),
    verdict_for("ea_ranked_path", function(n) n^8 / 5e6),
    verdict_for("graybox_used_path", function(n) n^2 * 1.03^n, 2^(4:10)),
    verdict_for("rls_star", function(n) n * log(n)),
    verdict_for("rls_lopsided", function(n) n * log(n), sizes = 64)
  )
  lines <- format_overview(table)
  expect_lte(max(nchar(lines)), 80)
  expect_match(lines, "paper: +O\\(n\\^3 log log n\\), Omega\\(n\\^2\\) +O\\(n\\^7\\)", all = FALSE)
  expect_match(lines, "verdict: +consistent +inconsistent", all = FALSE)
  expect_match(lines, "formula: +e n\\^2 \\(ln n \\+ gamma\\) +0.0479 n\\^6", all = FALSE)
  expect_match(lines, "measured: ratio [0-9. to]+, n = 512 +ratio .*\\*, n = 512", all = FALSE)
  text <- gsub(" +", " ", paste(lines, collapse = " "))
  expect_match(text, "path is inconsistent: misses the upper bound")
  expect_match(
    text, "Of the 2 claims on other graphs and starts, 1 is consistent and 1 is undecided"
  )
  expect_match(text, "is undecided: a fit needs at least two sizes")
})

test_that("the derived base stands beside the measured one, and a disagreement is said", {
  set.seed(7)
  overview <- function(law) {
    estimates <- synthetic_estimates(law, 2^(4:10), 0.05, claim = "graybox_used_path")
    paste(format_overview(paper_table(NULL, estimates)), collapse = " ")
  }
  agreeing <- overview(\(n) n^2 * 1.03128^n)
  expect_match(agreeing, "base from 1\\.0[23].* which holds the derived base 1\\.03128")
  expect_match(overview(\(n) n^2 * 1.04^n), "misses the derived base 1\\.03128")
  expect_match(overview(\(n) n^3), "is polynomial, which contradicts the derived base")
})
