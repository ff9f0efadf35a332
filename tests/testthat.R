files <- list.files("testthat", "^test-", full.names = TRUE)
topics <- gsub("^test-|[.]R$", "", basename(files))
description <- utils::packageDescription("grayboxcolor")

# The topics of the test files that name a suggested package or draw a plot. The crossing of all
# features is left out, since it takes long and asks nothing more of these packages.
list_topics_with_packages <- function() {
  suggested <- strsplit(description$Suggests, ",\\s*")[[1]]
  packages <- setdiff(c(trimws(sub("[(].*", "", suggested)), "ggplot2"), c("testthat", "withr"))
  pattern <- paste0("\\b(", paste(packages, collapse = "|"), ")(::|\")|expect_draws|local_cluster")
  has_match <- vapply(files, function(file) any(grepl(pattern, readLines(file))), NA)
  setdiff(topics[has_match], c("combinations-runs", "combinations-colors"))
}

# CRAN allows ten minutes for the whole check, which leaves out the slowest files and the
# statistical tests of the C++ core.
list_quick_topics <- function() {
  slow_topics <- strsplit(description[["Config/testthat/start-first"]], ",\\s*")[[1]]
  setdiff(topics[!grepl("^(combinations|core|estimate)-", topics)], slow_topics)
}

if (requireNamespace("testthat", quietly = TRUE)) {
  library(testthat)
  library(grayboxcolor)
  selected <- if (Sys.getenv("GRAYBOXCOLOR_TESTS") == "other-packages") {
    list_topics_with_packages()
  } else if (Sys.getenv("NOT_CRAN") == "true") {
    topics
  } else {
    list_quick_topics()
  }
  test_check("grayboxcolor", filter = paste0("^(", paste(selected, collapse = "|"), ")$"))
}
