get_scan_field <- function(f, part) scan_code(f)[[part]]

test_that("a name counts as read from outside unless it is sure to be assigned first", {
  outside <- function(f) letters[letters %in% get_scan_field(f, "reads")]
  expect_identical(outside(function(x) (k <- min(k, x))), "k")
  expect_identical(outside(function(x) list(k <- 1, k + x)), character())
  expect_identical(outside(function(x) list(if (x) k <- 1, k)), "k")
  expect_identical(outside(function(x) list(if (x) k <- 1 else k <- 2, k)), character())
  expect_identical(outside(function(x = d) for (i in x) lapply(i, function(j) j + x)), "d")
  expect_identical(outside(function() list(a$b, base::t, exists("e"))), c("a", "e"))
})

test_that("calls, writes, changes and strings are told apart", {
  f <- function() list(a <<- 1, b$c <- d$e, h[["i"]] <<- j(), assign("g", "text", globalenv()))
  expect_setequal(get_scan_field(f, "reads"), c("b", "d", "h"))
  expect_identical(intersect(letters, get_scan_field(f, "calls")), "j")
  expect_setequal(get_scan_field(f, "writes"), c("a", "g", "h$i"))
  expect_identical(get_scan_field(f, "changes"), "b$c")
  expect_setequal(get_scan_field(f, "strings"), c("g", "i", "text"))
})
