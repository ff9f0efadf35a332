test_that("a number has the digits that its interval supports", {
  text <- function(..., neutral = NA) format_supported(c(...), 3, neutral)
  expect_identical(text(2.0312, 2.025, 2.039), "2.03")
  expect_identical(text(2.0312, 2.025, 2.045), "2.0")
  expect_identical(text(1.66, 1.1, 2.3), "2")
  expect_identical(text(2.47, 2.31, 2.68), "(2.3 to 2.7)")
  expect_identical(text(1.75, 0.6, 2.2), NA_character_)
  expect_identical(text(2, 2, 2), "2.000")
  expect_identical(text(-0.01, -0.05, 0.03), "0.0")
  expect_identical(text(1.033, 1.015, 1.049, neutral = 1), "(1.01 to 1.05)")
  expect_identical(format_supported_interval(c(1.0324, 1.0292, 1.0341)), "1.03 (1.029 to 1.035)")
  expect_identical(format_supported_interval(c(2.47, 2.31, 2.68)), "2.3 to 2.7")
})

test_that("a law has more digits where the means are more precise, and they are right", {
  set.seed(1)
  growth <- function(law, sizes, error, claim) {
    paper_table(NULL, synthetic_estimates(law, sizes, error, claim = claim))$growth
  }
  power <- function(error) growth(\(n) n^2.2, 4^(2:8), error, "graybox_ranked_path")
  expect_identical(c(power(0.02), power(0.001)), c("n^2.2", "n^2.20"))
  star <- function(sizes, error) growth(\(n) n * 2^n, sizes, error, "ea_used_star")
  expect_identical(star(seq(5, 15, 2), 0.03), "n^a 2^n")
  expect_match(star(2^(3:8), 0.01), "^n\\^1(\\.0)? 2\\.000?\\^n$")
})

test_that("the cells of a printed fit have supported digits, and their limits one more", {
  table <- data.frame(
    exponent = c(2.0312, 7.4), exponent_lower = c(1.987, 5.2), exponent_upper = c(2.071, 9.1),
    base = c(NA, 1.03244), base_lower = c(NA, 1.03171), base_upper = c(NA, 1.03312)
  )
  cells <- apply_supported_digits(format_cells(table), table)
  expect_identical(unname(as.matrix(cells)), rbind(
    c("2.0", "1.98", "2.08", "NA", "NA", "NA"), c("?", "5", "10", "1.032", "1.0317", "1.0332")
  ))
})
