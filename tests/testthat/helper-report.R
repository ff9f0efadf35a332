# The functions of inst/report/results-directory.R, which can see nothing of the package's own.
source_directory_script <- function() {
  script <- new.env(parent = baseenv())
  sys.source(system.file("report", "results-directory.R", package = "grayboxcolor"), script)
  script
}

# A temporary directory whose subdirectory "results" is a copy of the stored sample of a format.
local_results_copy <- function(format, envir = parent.frame()) {
  directory <- withr::local_tempdir(.local_envir = envir)
  dir.create(file.path(directory, "results"))
  sample <- testthat::test_path("stored", paste0("results-directory-", format))
  file.copy(list.files(sample, full.names = TRUE), file.path(directory, "results"))
  directory
}

hash_files <- function(directory) tools::md5sum(list.files(directory, full.names = TRUE))

skip_without_pandoc <- function() {
  testthat::skip_if_not_installed("rmarkdown")
  testthat::skip_if_not(rmarkdown::pandoc_available("2.11"))
}

# Converts a table with the Markdown dialect of R Markdown, and returns the path of the output.
convert_table <- function(table, extension, envir = parent.frame()) {
  input <- withr::local_tempfile(fileext = ".md")
  output <- withr::local_tempfile(fileext = paste0(".", extension), .local_envir = envir)
  writeLines(enc2utf8(knitr::kable(table, "pipe")), input, useBytes = TRUE)
  rmarkdown::pandoc_convert(
    input, from = rmarkdown::from_rmarkdown(), output = output, options = "--wrap=none"
  )
  output
}
