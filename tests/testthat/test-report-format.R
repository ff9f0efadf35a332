runs <- replicate_coloring(lapply(2^(2:4), path_graph), c("graybox", "ea"), runs = 10, seed = 1)
summary <- summarize_runs(runs)

read_stored_table <- function(name) read.csv(test_path("stored", "results-directory-1", name))

test_that("each kind of result gives plain text that fits a page, whatever its source", {
  results <- list(
    summary, fit_scaling(runs), fit_scaling(runs, law = ~ n^2), compare_runs(runs),
    exact_runtime(path_graph(4)), read_stored_table("estimates.csv"),
    read_stored_table("table.csv"),
    paper_table(read_stored_table("runs.csv"), read_stored_table("estimates.csv"))
  )
  for (result in results) {
    from_csv <- read.csv(text = capture.output(write.csv(result, row.names = FALSE)))
    for (markup in c("markdown", "latex")) {
      table <- format_results(result, markup = markup)
      expect_identical(class(table), "data.frame")
      expect_identical(nrow(table), nrow(result))
      expect_true(all(vapply(table, is.character, NA)) && !anyNA(table))
      expect_identical(anyDuplicated(table), 0L)
      expect_identical(format_results(from_csv, markup = markup), table)
      expect_identical(nrow(format_results(result[0, ], markup = markup)), 0L)
    }
    texts <- Map(c, names(format_results(result)), format_results(result))
    word_widths <- vapply(texts, function(x) max(estimate_text_width(split_at_line_breaks(x))), 0)
    expect_lte(sum(word_widths + column_gap), page_width)
    expect_identical(nrow(format_results(result, names(result))), nrow(result))
  }
})

test_that("`columns` chooses and orders, and an estimate brings its limits", {
  table <- format_results(summary, c("mean_upper", "mean", "algorithm"))
  expect_named(table, c("Mean (95% interval)", "Algorithm"))
  expect_identical(table$Algorithm[1:2], c("Gray-box RLS", "(1+1) EA"))
  expected <- with(summary, format_intervals(mean, mean_lower, mean_upper, "mean"))
  expect_identical(table[[1]], expected)
  expect_named(format_results(summary, "mean", "latex"), "Mean (95\\% interval)")
  expect_named(format_results(summary, "mean_lower"), "Lower limit")
})

test_that("a heavy tail stays beside its mean", {
  skewed <- data.frame(evaluations = c(rep(1:2, 10), 1e4), success = TRUE)
  expect_match(format_results(summarize_runs(skewed), "mean")[[1]], ", heavy tail$")
})

test_that("a claim is shown as its setting", {
  claims <- names(paper_claims)
  expect_identical(anyDuplicated(format_claims(claims, "claim", "markdown")), 0L)
  expect_identical(
    format_claims("ea_path_to_three", "claim", "markdown"),
    "(1+1) EA, RankedColors, path, to 3 colors"
  )
  expect_identical(
    format_claims(c("graybox_used_star", "graybox_ranked_path"), "claim", "markdown"),
    c("NumUsedColors, $K(1,n-1)$", "RankedColors, path")
  )
})

test_that("bad arguments are named", {
  expect_error(format_results(1:3), "`x` must be a data frame", class = "grayboxcolor_bad_argument")
  expect_error(format_results(runs), "summarize_runs(runs)", fixed = TRUE)
  expect_error(format_results(data.frame(a = 1)), "name its `columns`")
  expect_error(format_results(summary, "mode"), "not \"mode\"")
  expect_error(format_results(summary, 1), "`columns` must be names")
  expect_error(format_results(summary, markup = "html"), "`markup` must be one of")
})
