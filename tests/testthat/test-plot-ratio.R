test_that("a law is drawn as mathematics, and any other call stays text", {
  convert <- function(law) deparse1(convert_to_plotmath(law[[2]]))
  expect_identical(convert_to_plotmath(quote(n^2 * log(n))), call("~", quote(n^2), quote(log ~ n)))
  expect_identical(convert(~ n * 2^(n / 2)), "n %.% 2^(n/2)")
  expect_identical(convert(~ log(n)^2 / exp(1)), "(log ~ n)^2/e")
  expect_identical(convert(~ frac(n) + 1), "\"frac(n)\" + 1")
})

test_that("the axis of a ratio has three to six round ticks, however wide it is", {
  set.seed(1)
  for (width in 10^c(0.01, 0.1, 0.36, 0.7, 1, 1.5, 2, 2.5, 3, 10, 40)) {
    limits <- 10^runif(1, -5, 5) * c(1, width)
    breaks <- compute_ratio_breaks(limits)
    expect_true(length(breaks) %in% 3:6, label = toString(limits))
    expect_equal(breaks, signif(breaks, 3))
  }
})

test_that("the caption gives the constant in figures", {
  expect_identical(format_constant(c(2.07, 1.66, 2.61)), "2.1 (1.6 to 2.7)")
  expect_identical(format_constant(c(0.04791, 0.04712, 0.04858)), "0.0479 (0.0471 to 0.0486)")
  set.seed(2)
  plot <- plot_scaling(NULL, synthetic_estimates(\(n) 3 * n^2, 4^(2:6), 0.01), law = ~ n^2)
  expect_match(plot$labels$caption, "^Limit: [23].\\d+ \\(2.9\\d* to 3.\\d+\\)$")
  expect_match(deparse1(plot$labels$y), "\"divided by\" ~ n^2", fixed = TRUE)
  expect_draws(plot)
})
