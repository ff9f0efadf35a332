# Usage: Rscript tools/paper.R results_directory effort seed

library(grayboxcolor)
script <- new.env()
sys.source(system.file("report", "results-directory.R", package = "grayboxcolor"), script)

arguments <- commandArgs(trailingOnly = TRUE)
directory <- arguments[1]
message("Measuring what ", directory, " does not hold yet")
results <- script$get_paper_results(
  directory, arguments[2], arguments[3],
  progress = isatty(stderr())
)
table <- paper_table(results$runs, results$estimates)

save_plot <- function(name, claims, width = 3.3, height = 2.5) {
  tables <- lapply(results[c("runs", "estimates")], script$select_claims, claims)
  plot <- plot_scaling(tables$runs, tables$estimates)
  grDevices::png(file.path(directory, paste0(name, ".png")), width, height, "in", res = 200)
  on.exit(grDevices::dev.off())
  grid::grid.draw(ggplot2::ggplotGrob(plot))
}

save_plots <- function() {
  # This first plot also loads the packages and fonts that the worker processes then inherit.
  save_plot("table-1", grayboxcolor:::table_1_claims, width = 4.6, height = 6.4)
  # Windows cannot fork, and the graphics of macOS do not survive it.
  worker_count <- if (Sys.info()[["sysname"]] == "Linux") 2 else 1
  outcomes <- parallel::mclapply(table$claim, mc.cores = worker_count, function(claim) {
    save_plot(claim, claim)
    TRUE
  })
  for (outcome in Filter(Negate(isTRUE), outcomes)) {
    stop("Cannot draw the plots in ", directory, ". ", outcome, call. = FALSE)
  }
}

if (is.null(results$effort)) {
  closing_text <- paste(
    "These results were loaded from", directory, "as version 0.4.0 or earlier wrote it, without a",
    "record of their effort and seed. Nothing was written. To measure anew, name another directory."
  )
} else {
  script$write_rows(table, file.path(directory, "table.csv"))
  message("Drawing the plots")
  save_plots()
  closing_text <- paste(
    "Open", file.path(directory, "table-1.png"), "to see the table as plots. Beside it, table.csv",
    "has all claims with their intervals, and each claim has a plot of its own."
  )
}
writeLines(c("", grayboxcolor:::format_overview(table), "", strwrap(closing_text, 80)))
