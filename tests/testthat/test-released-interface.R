# A program written against the last release keeps working. stored/interface-*.R lists what that
# release offered, and the present version may only add to the end of each list.

release <- dget(list.files(test_path("stored"), "^interface-", full.names = TRUE))

expect_extends <- function(now, released, what) {
  expect_identical(head(now, length(released)), released, label = what)
}

test_that("the released functions keep their arguments, in order and with their defaults", {
  expect_identical(setdiff(release$exports, getNamespaceExports("grayboxcolor")), character())
  for (name in names(release$arguments)) {
    defaults <- vapply(formals(get(name, asNamespace("grayboxcolor"))), deparse1, "")
    expect_extends(defaults, release$arguments[[name]], paste("the arguments of", name))
  }
})

test_that("the released results keep their columns, in order and with their types", {
  for (call in names(release$columns)) {
    types <- vapply(eval(str2lang(call)), typeof, "")
    expect_extends(types, release$columns[[call]], paste("the columns of", call))
  }
  expect_extends(names(paper_claims), release$claims, "the claims")
})

test_that("no export masks one of R's or of its usual companions", {
  others <- c("base", "stats", "utils", "graphics", "methods", "ggplot2", "igraph")
  others <- Filter(function(package) requireNamespace(package, quietly = TRUE), others)
  taken <- unlist(lapply(others, getNamespaceExports))
  expect_identical(intersect(getNamespaceExports("grayboxcolor"), taken), character())
})
