# A quick part of `bench/run laws tuning`.
test_that("the priors are calibrated on the tuning cases", {
  set.seed(1)
  cases <- Filter(function(case) !is.null(case$law), tuning_cases)
  fits <- do.call(rbind, lapply(cases, function(case) {
    do.call(rbind, lapply(c(0.1, 0.02, 0.004, 0.0005), fit_law_case, case, sample_count = 2))
  }))
  true <- fits[fits$is_true, ]
  false <- fits[!fits$is_true, ]
  precise <- true[true$relative_error <= 0.004, ]
  expect_lte(sum(true$verdict == "inconsistent", fits$has_wrong_kind), 1)
  expect_gte(mean(true$has_constant, na.rm = TRUE), 0.9)
  expect_gte(mean(fits$has_exponent, na.rm = TRUE), 0.9)
  expect_gte(mean(precise$verdict == "consistent"), 0.85)
  expect_lte(median(precise$width, na.rm = TRUE), 1.5)
  expect_gte(mean(false$verdict[false$relative_error <= 0.02] == "inconsistent"), 0.85)
  expect_lte(sum(false$verdict == "consistent"), 2)
})
