# The expected values come from elimination alone, which has no stopping rule.

test_that("iteration has the precision of elimination", {
  expect_moments <- function(algorithm, fitness, expected) {
    exact <- exact_runtime(path_graph(9), algorithm, fitness)
    expect_equal(c(exact$mean, exact$sd) / expected, c(1, 1), tolerance = 1e-10)
  }
  expect_moments(
    "graybox", "ranked_colors", c(55.1455390107944, 40.2206598244768)
  )
  expect_moments(
    "graybox", "num_used_colors", c(66.0094430900865, 50.0793296013563)
  )
  expect_moments(
    graybox_rls(swap_prob = 0.9999), "num_used_colors", c(224086.080575243, 133169.041130834)
  )
  expect_moments(
    graybox_rls(swap_prob = 1 - 1e-9), "num_used_colors", c(22405153924.0369, 13313842681.5058)
  )
})

test_that("a large component that neither method can solve is refused", {
  rarely_flipping <- graybox_rls(swap_prob = 1 - 1e-9)
  expect_error(
    exact_runtime(path_graph(15), rarely_flipping, "num_used_colors", rep(1:3, 5)),
    "4,000 connected states"
  )
})
