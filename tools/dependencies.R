# Usage: Rscript tools/dependencies.R all|list|install [Suggests] [package ...]
# Lists all R packages that do not come with R, or those that are missing or too old, or installs
# the latter from CRAN.

arguments <- commandArgs(trailingOnly = TRUE)
fields <- c("Imports", "LinkingTo", intersect(arguments, "Suggests"))
entries <- trimws(unlist(strsplit(read.dcf("DESCRIPTION", fields), ",")))
entries <- c(entries, setdiff(arguments[-1], "Suggests"))
packages <- sub("\\s*\\(.*", "", entries)
minimum <- ifelse(grepl(">=", entries), sub(".*>=\\s*([0-9.-]+).*", "\\1", entries), "0.0")

missing_packages <- function() {
  present <- mapply(function(package, version) {
    nzchar(system.file(package = package)) && utils::packageVersion(package) >= version
  }, packages, minimum)
  unique(packages[!present])
}

if (arguments[1] == "all") {
  cat(setdiff(packages, rownames(utils::installed.packages(.Library, priority = "base"))))
} else if (arguments[1] == "list") {
  cat(missing_packages())
} else if (length(missing_packages()) > 0) {
  repositories <- getOption("repos")
  if (any(repositories == "@CRAN@")) {
    mirror <- utils::getCRANmirrors(local.only = TRUE)$URL[1]
    message("No CRAN mirror is set, so packages come from the first in R's list, ", mirror, ".")
    options(repos = replace(repositories, repositories == "@CRAN@", mirror))
  }
  utils::install.packages(missing_packages(), Ncpus = 2)
  if (length(missing_packages()) > 0) {
    stop("Could not install ", toString(missing_packages()), ".", call. = FALSE)
  }
}
