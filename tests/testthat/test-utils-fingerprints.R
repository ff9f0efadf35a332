test_that("fingerprints tell values apart by their content, names and shape", {
  values <- list(1:4, 4:1, c(1, 2, 3, 4), matrix(1:4, 2), c(a = 1), c(b = 1), "1", list(1:4), NULL)
  expect_length(unique(vapply(values, fingerprint, 0)), length(values))
  expect_identical(fingerprint("\u00e9"), fingerprint(iconv("\u00e9", "UTF-8", "latin1")))
})
