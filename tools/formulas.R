# Usage: Rscript tools/formulas.R output_directory [claim...]
# Measures the mean run time of each claim that has a formula, and the percentiles of the claims
# whose distribution has one. No formula enters a measurement. The run counts are fixed in advance
# from the variance, so the tables do not depend on the machine.

library(grayboxcolor)

# `runs` is one count, or one for each size. `estimated_sizes` are out of the reach of plain runs.
create_plan <- function(sizes, runs, estimated_sizes = numeric(), has_percentiles = FALSE) {
  runs <- rep_len(runs, length(sizes))
  as.list(environment())
}

graybox_plan <- create_plan(4^(3:9), c(2000, 2000, 1000, 300, 80, 20, 8))
graybox_equal_plan <- create_plan(4^(3:9), c(2000, 2000, 2000, 800, 240, 80, 40))
rls_plan <- create_plan(4^(3:8), c(4000, 4000, 4000, 2000, 500, 200))
ea_ranked_plan <- create_plan(4^(3:5), c(4000, 2000, 1000), has_percentiles = TRUE)
plans <- list(
  ea_used_bipartite = create_plan(c(8, 12, 16, 24), c(4000, 4000, 4000, 2000), c(40, 64)),
  ea_used_path = create_plan(c(6, 8, 12, 16), c(4000, 4000, 4000, 1500), c(24, 32)),
  ea_used_star = create_plan(c(6, 10, 14), c(4000, 4000, 2000), 36),
  ea_used_lopsided = create_plan(c(9, 16, 25), c(4000, 2000, 200)),
  ea_ranked_bipartite = create_plan(4^(3:6), c(4000, 4000, 2000, 1500), has_percentiles = TRUE),
  ea_ranked_star = ea_ranked_plan,
  ea_ranked_lopsided = ea_ranked_plan,
  ea_ranked_path = create_plan(2^(5:10), c(60000, 40000, 20000, 12000, 4000, 1500)),
  graybox_used_bipartite = graybox_equal_plan,
  graybox_used_star = graybox_plan,
  graybox_used_lopsided = graybox_plan,
  graybox_ranked_bipartite = graybox_equal_plan,
  graybox_ranked_star = graybox_plan,
  graybox_ranked_lopsided = graybox_plan,
  graybox_ranked_path = create_plan(2^(5:10), c(40000, 30000, 15000, 8000, 3000, 1200)),
  rls_bipartite = rls_plan,
  rls_star = rls_plan,
  rls_lopsided = rls_plan
)

# Returns the rows of both tables for one claim.
measure_claim <- function(name) {
  plan <- plans[[name]]
  claim <- grayboxcolor:::paper_claims[[name]]
  create_graph <- grayboxcolor:::claim_shapes[[claim$shape]]$graph
  # Each claim and size has its own seed, so that all rows are independent.
  get_seed <- function(n) 1e6 * match(name, names(plans)) + n
  samples <- Map(function(n, runs) {
    rows <- replicate_coloring(
      create_graph(n), claim$algorithm, claim$fitness,
      runs = runs, target = 2, max_seconds = Inf, seed = get_seed(n), progress = FALSE
    )
    stopifnot(all(rows$success))
    rows$evaluations
  }, plan$sizes, plan$runs)
  means <- data.frame(
    claim = name, n = plan$sizes, runs = plan$runs, mean = vapply(samples, mean, 0),
    standard_error = vapply(samples, sd, 0) / sqrt(plan$runs)
  )
  estimates <- lapply(plan$estimated_sizes, function(n) {
    row <- estimate_runtime(
      create_graph(n), claim$algorithm, claim$fitness,
      tolerance = 0.1, max_seconds = 3600, seed = get_seed(n), progress = FALSE
    )
    relative_error <- log(row$mean_upper / row$mean_lower) / (2 * qnorm(0.975))
    data.frame(
      claim = name, n, runs = NA, mean = row$mean, standard_error = relative_error * row$mean
    )
  })
  percentiles <- if (plan$has_percentiles) {
    data.frame(
      claim = name, n = rep(plan$sizes, each = 99), percent = 1:99,
      evaluations = unlist(lapply(samples, quantile, 1:99 / 100, names = FALSE, type = 8))
    )
  }
  list(means = do.call(rbind, c(list(means), estimates)), percentiles = percentiles)
}

# Replaces the claim's rows in the file, and keeps those of the other claims.
replace_rows <- function(path, rows) {
  stored <- if (file.exists(path)) read.csv(path)
  rows <- rbind(stored[stored$claim != rows$claim[1], ], rows)
  figures <- intersect(c("mean", "standard_error", "evaluations"), names(rows))
  rows[figures] <- signif(rows[figures], 6)
  write.csv(rows[order(match(rows$claim, names(plans))), ], path, row.names = FALSE, quote = FALSE)
}

arguments <- commandArgs(trailingOnly = TRUE)
claims <- if (length(arguments) > 1) arguments[-1] else names(plans)
if (!all(claims %in% names(plans))) {
  stop("Each claim must be one of ", toString(names(plans)), ".", call. = FALSE)
}
for (name in claims) {
  seconds <- system.time(tables <- Filter(Negate(is.null), measure_claim(name)))[["elapsed"]]
  for (kind in names(tables)) {
    replace_rows(file.path(arguments[1], paste0("formulas-", kind, ".csv")), tables[[kind]])
  }
  message(sprintf("%s: %.0f s", name, seconds))
}
