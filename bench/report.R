# The time to knit the whole report from saved results, over the time that the baseline takes to
# knit it. The baseline must be release 0.4.0, which measures everything on each knit. That takes
# over a minute, and supplies the saved results.

knit_report <- function(directory, params) {
  file.copy(system.file("report", "paper.Rmd", package = "grayboxcolor"), directory, TRUE)
  variables <- new.env()
  times <- system.time(rmarkdown::render(
    file.path(directory, "paper.Rmd"), "html_document",
    params = params, envir = variables, quiet = TRUE
  ))
  # The report of 0.4.0 leaves its results among the variables.
  for (name in intersect(c("runs", "estimates"), names(variables))) {
    write.csv(variables[[name]], file.path(directory, paste0(name, ".csv")), row.names = FALSE)
  }
  c(elapsed = times[["elapsed"]], cpu = sum(times[-3]))
}

directory <- tempfile()
dir.create(directory)
baseline <- call_in_baseline(knit_report, directory, list())
current <- call_in_current(knit_report, directory, list(results_directory = "."))
for (clock in names(current)) {
  report(
    paste("knitting from saved results, over the baseline:", clock),
    current[[clock]] / baseline[[clock]],
    current = current[[clock]], baseline = baseline[[clock]], at_most = 0.15
  )
}
