# Usage: Rscript tools/traps.R file
# Solves the Markov chains of gray-box RLS and of kempe_recoloring.cpp, with RankedColors, on all
# trees of 9 and 10 vertices.

library(grayboxcolor)

path <- system.file("operators", "kempe_recoloring.cpp", package = "grayboxcolor")
algorithms <- list("graybox", compiled_algorithm(path, "recoloring"))
rows <- as.data.frame(exact_runtime(c(enumerate_trees(9), enumerate_trees(10)), algorithms))
figures <- c("p_success", "worst_case_mean")
rows[figures] <- signif(rows[figures], 7)
write.csv(
  rows[c("graph", "n", "algorithm", "states", figures)], commandArgs(trailingOnly = TRUE),
  row.names = FALSE
)
