skip_if_not_installed("knitr")

report_path <- system.file("report", "paper.Rmd", package = "grayboxcolor")

make_chunk <- function(code = NULL, options = NULL) {
  c(paste0("```{", paste(c("r", options), collapse = ", "), "}"), code, "```", "")
}

child_chunk <- make_chunk(options = paste("child =", deparse1(report_path)))

saved_parameters <- list(seed = 123456789, results_directory = "results")

# Knits `lines` as a document in `directory`, from another working directory, and returns its lines.
knit_parent <- function(lines, directory, params, envir = new.env(parent = globalenv())) {
  input <- file.path(directory, "parent.Rmd")
  writeLines(lines, input)
  envir$params <- params
  dir.create(file.path(directory, "output"), showWarnings = FALSE)
  withr::local_dir(file.path(directory, "output"))
  readLines(knitr::knit(input, quiet = TRUE, envir = envir), encoding = "UTF-8")
}

expect_line <- function(lines, pattern) expect_match(lines, pattern, all = FALSE)

test_that("the report uses no internal function, and has one figure for each claim", {
  script_path <- system.file("report", "results-directory.R", package = "grayboxcolor")
  lines <- c(readLines(report_path), readLines(script_path))
  expect_false(any(grepl(":::|[nN]amespace", lines)))
  chunk_starts <- grep("^```\\{asis", lines)
  figure_chunks <- chunk_starts[findInterval(grep("`r show_(means|figure)", lines), chunk_starts)]
  globs <- unlist(strsplit(sub(".*\"(.*)\".*", "\\1", lines[figure_chunks]), " "))
  matched <- lapply(glob2rx(globs), grep, names(paper_claims), value = TRUE)
  expect_identical(sort(unlist(matched)), sort(names(paper_claims)))
})

test_that("a parent keeps its state, and gets one claim from saved results under its heading", {
  directory <- local_results_copy(2)
  hashes <- hash_files(file.path(directory, "results"))
  withr::local_preserve_seed()
  withr::local_options(OutDec = ",", knitr.table.format = "html")
  envir <- new.env(parent = globalenv())
  lines <- knit_parent(c(
    "---", "# a comment", "title: Thesis", "---", "", "# Experiments", "", "## Replication", "",
    make_chunk(c(
      "# not a heading", "runs <- seed <- claims <- results <- 'own'",
      "paste0 <- paper_table <- function(...) stop('masked')", "set.seed(1)",
      "get_state <- function() list(mget(setdiff(ls(params$envir, all.names = TRUE), 'before'),",
      "  params$envir), .Random.seed, options()[params$options], search(), getwd(),",
      "  knitr::opts_chunk$get(), length(knitr::opts_hooks$get()))", "before <- get_state()"
    )),
    child_chunk, "`r all.equal(get_state(), before)` state", "", "## Next"
  ), directory, envir = envir, c(saved_parameters, list(
    claims = "graybox_used_path", envir = envir, options = names(options())
  )))
  expect_line(lines, "^TRUE state$")
  expect_identical(grep("^##+ ", lines, value = TRUE), c(
    "## Replication", "### Terms and method", "### The paper's main table",
    "### Formulas for the mean", "### Gray-box RLS on paths", "### Caveats", "## Next"
  ))
  expect_line(lines, "The 24 runs .* \"quick\" and the seed 123456789[.]")
  expect_line(lines, sprintf("gives the base %.5f", derived_base(1 / 2)))
  expect_false(any(grepl("tail bound|Error|Warning", lines)))
  expect_identical(hash_files(file.path(directory, "results")), hashes)
})

test_that("a parent's cache does not hide a new seed, and only the claim is measured", {
  directory <- withr::local_tempdir()
  parent <- c(make_chunk("knitr::opts_chunk$set(cache = TRUE)"), child_chunk)
  for (seed in 1:2) {
    lines <- knit_parent(parent, directory, list(seed = seed, claims = "ea_ranked_tree_tail"))
    expect_line(lines, paste0("The 1,200 runs .* the seed ", seed, "[.]"))
  }
  expect_line(lines, "^# The tail bounds$")
})

test_that("a relative results_directory starts at the parent, and bad parameters are errors", {
  directory <- local_results_copy(2)
  knit_with <- function(params) suppressMessages(knit_parent(child_chunk, directory, params))
  expect_error(knit_with(list(results_directory = "results")), "seed 123456789, not .* seed 1[.]")
  expect_error(knit_with(list(results_directory = 1)), "`results_directory` must be one path")
  expect_error(knit_with(list(claims = "path")), "`claims` must be")
})

test_that("bookdown can refer to each table and figure, here of a directory of format 1", {
  skip_without_pandoc()
  skip_if_not_installed("bookdown")
  skip_if_not_installed("xml2")
  input <- file.path(local_results_copy(1), "parent.Rmd")
  writeLines(c(
    "---", "title: Thesis", "params:", "  results_directory: results",
    "  claims: [graybox_used_path]", "---", "", "Chapter", "=======", "",
    "See \\@ref(tab:paper-graybox-paths) and \\@ref(fig:paper-graybox-paths).", "", child_chunk
  ), input)
  format <- bookdown::html_document2(theme = NULL, self_contained = FALSE, math_method = "mathml")
  page <- xml2::read_html(rmarkdown::render(input, format, quiet = TRUE, envir = new.env()))
  count_nodes <- function(xpath) length(xml2::xml_find_all(page, xpath))
  expect_match(xml2::xml_text(page), "See\\s1[.][2-9]\\sand\\s1[.]1[.]")
  expect_match(xml2::xml_text(page), "records\\sneither\\stheir\\seffort\\snor\\stheir\\sseed")
  expect_identical(count_nodes("//caption/span[@id]"), count_nodes("//table"))
  expect_identical(count_nodes("//div[@class = 'figure']//span[@id]"), count_nodes("//img"))
  expect_identical(count_nodes("//h2"), 5L)
})
