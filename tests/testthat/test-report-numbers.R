format_interval <- function(estimate, lower, upper, role = "mean") {
  format_intervals(estimate, lower, upper, role)
}

test_that("an interval decides the digits", {
  expect_identical(format_interval(1234.5, 1149, 1311), "1,230 (1,140 to 1,320)")
  expect_identical(format_interval(1234.5, 1230.2, 1238.1), "1,234 (1,230 to 1,239)")
  expect_identical(format_interval(5, 0.04, 60), "5.00 (0.04 to 60.00)")
  expect_identical(format_interval(2.219800, 2.15, 2.29, "exponent"), "2.2 (2.15 to 2.29)")
  expect_identical(format_interval(0.62, 0.201, 0.95, "p_first_faster"), "0.62 (0.20 to 0.95)")
  expect_identical(format_interval(0, 0, 0.0122, "probability"), "0.000 (0.000 to 0.013)")
  expect_identical(
    format_interval(3.41e13, 2.46e13, 4.61e13), "3.4 (2.4 to 4.7)${}\\times 10^{13}$"
  )
  expect_identical(format_interval(29.42929092, 29.42929092, 29.42929092), "29.429")
})

test_that("the printed interval holds the true one and the estimate, and is not much wider", {
  withr::local_seed(1)
  estimate <- 10^runif(300, -6, 30)
  lower <- estimate / (1 + 10^runif(300, -3, 1))
  upper <- estimate * (1 + 10^runif(300, -3, 1))
  cells <- gsub(",", "", format_interval(estimate, lower, upper))
  numbers <- regmatches(cells, gregexpr("-?[0-9.]+", cells))
  printed <- sapply(lapply(numbers, as.numeric), function(x) x[1:3] * 10^c(x, 0, 0)[5])
  expect_true(all(printed[2, ] <= lower & printed[2, ] > 0 & printed[3, ] >= upper))
  expect_true(all(printed[2, ] <= printed[1, ] & printed[1, ] <= printed[3, ]))
  expect_lt(max((printed[3, ] - printed[2, ]) / (upper - lower)), 4 / 3)
})

test_that("an open or unknown interval says what is known", {
  expect_identical(
    format_interval(c(NA, 8551, Inf, NA, 7), c(55799, 2649, Inf, NA, NA), c(Inf, Inf, Inf, NA, NA)),
    c("at least 55,700", "8,550 (at least 2,640)", "infinite", NA, "7")
  )
})

test_that("no probability is rounded to 0 or 1, and counts and seeds are exact", {
  expect_identical(format_numbers(c(1e-30, 0.0234, NA), "p_value"), c("below 0.001", "0.023", NA))
  expect_identical(
    format_numbers(c(0.6315430832, 0.9999962, 1, 2e-9), "p_success"),
    c("0.632", "0.9999962", "1", "2.00${}\\times 10^{-9}$")
  )
  expect_identical(format_numbers(1234567L, "runs"), "1,234,567")
  expect_identical(format_numbers(123456789012345, "seed"), "123456789012345")
  expect_identical(format_parameter_values(c(1e5, 1 / 3, NA)), c("100,000", "0.333", NA))
})

test_that("a comma is never both the decimal mark and the thousands separator", {
  withr::local_options(OutDec = ",")
  expect_identical(format_interval(1234.56, 1234.1, 1235.1), "1234,6 (1234,1 to 1235,1)")
  expect_identical(format_interval(2.2198, 2.15, 2.29, "exponent"), "2,2 (2,15 to 2,29)")
})
