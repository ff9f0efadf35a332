hard_labels <- c(
  "a_b & 50% | <i>$x$", "\\(x\\) [a](b) @key *c* `d` ~e~ ^f^ {#g}", "\"a\" 'b' -- c... &amp;",
  "http://a_b/c d@example.org", "(\u03bc+\u03bb) EA"
)

make_labeled_means <- function() data.frame(algorithm = hard_labels, mean = seq_along(hard_labels))

test_that("labels come out as typed in HTML, Word and LaTeX", {
  skip_without_pandoc()
  skip_if_not_installed("xml2")
  table <- format_results(make_labeled_means())
  get_texts <- function(document, xpath) xml2::xml_text(xml2::xml_find_all(document, xpath))
  page <- xml2::read_html(convert_table(table, "html"), encoding = "UTF-8")
  expect_identical(get_texts(page, "//td[1]"), hard_labels)
  word <- xml2::read_xml(unz(convert_table(table, "docx"), "word/document.xml"))
  expect_identical(get_texts(word, "//w:tc[1]")[-1], hard_labels)
  expect_match(
    readLines(convert_table(table, "tex")), all = FALSE, fixed = TRUE,
    "a\\_b \\& 50\\% \\textbar{} \\textless i\\textgreater\\$x\\$"
  )
})

test_that("LaTeX's special characters are escaped once", {
  expect_identical(escape_markup(c(hard_labels[c(1, 5)], "[\\{}]--\n#", NA), "latex"), c(
    "a\\_b \\& 50\\% \\textbar{} \\textless{}i\\textgreater{}\\$x\\$",
    "(\\ensuremath{\\mu}+\\ensuremath{\\lambda}) EA", "{[}\\textbackslash{}\\{\\}{]}-{}- \\#", NA
  ))
})

test_that("in a wide table, each column has room for its longest word", {
  cells <- list(
    Fitness = "NumUsedColors", Graph = "path", Law = "$\\Omega (n^{2}\\log \\log n)$",
    Remark = strrep("a long remark ", 20)
  )
  word_widths <- c(13, 5, 12, 6)
  padded <- set_column_widths(cells, "markdown")
  expect_identical(unname(padded), unname(cells))
  expect_identical(trimws(names(padded)), names(cells))
  source_widths <- pmax(nchar(names(padded)), nchar(padded))
  expect_true(all(page_width * source_widths / sum(source_widths) >= word_widths + column_gap))

  boxed <- unlist(set_column_widths(cells, "latex"))
  fractions <- as.numeric(sub(".*dimexpr ([0-9.]+).*", "\\1", boxed))
  expect_lte(sum(fractions), 1)
  expect_true(all(page_width * fractions >= word_widths + column_gap))
  for (markup in c("markdown", "latex")) {
    expect_identical(set_column_widths(cells[1:3], markup), cells[1:3])
  }
})

test_that("a call of kable() that would print the markup is an error", {
  skip_if_not_installed("knitr")
  means <- make_labeled_means()[1, ]
  expect_error(knitr::kable(format_results(means, markup = "latex"), "latex"), "escape = FALSE")
  expect_error(knitr::kable(format_results(means), "latex", escape = FALSE), "markup = \"latex\"")
  withr::local_options(knitr.table.format = "latex")
  expect_error(knitr::kable(format_results(means)), "\"pipe\"")
  expect_s3_class(knitr::kable(format_results(means), "pipe"), "knitr_kable")
  expect_match(knitr::kable(format_results(means, markup = "latex"), escape = FALSE), "tabular")
})
