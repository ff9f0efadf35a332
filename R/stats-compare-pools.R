# compare_runs() with the graphs as the sample. Its help page states these rules.

check_by_for_pool <- function(by) {
  graph_columns <- intersect(by, c("graph", "family", "n", "edges"))
  if (length(graph_columns) > 0) {
    abort_bad_argument(
      "by", "`pool = TRUE` compares the sides on the same graphs, so `by` cannot have ",
      quoted(graph_columns[1]), ". Leave out one of the two."
    )
  }
}

# `runs` come from assign_pools().
check_pooled_pairs <- function(runs, by) {
  if (!varies(runs, by, c(".pool", ".draw"))) {
    abort("There is nothing to compare: no graph has runs with two values of ", quoted(by), ".")
  }
  count_sides <- function(groups) stats::ave(get_group_ids(runs, by), groups, FUN = count_distinct)
  is_partial <- count_sides(get_group_ids(runs, c(".pool", ".draw"))) < count_sides(runs$.pool)
  if (any(is_partial)) {
    warn(
      counted(count_distinct(runs$.draw[is_partial]), "graph"), ", such as ",
      runs$.graph[is_partial][1], ", had no runs for some value of ", quoted(by), ". Such a graph ",
      "is left out of the pairs with that value. To include it, make the missing runs."
    )
  }
}

# A side for each graph, named by the graph's number.
prepare_pooled_side <- function(runs) {
  outcomes <- get_outcomes(runs)
  lapply(split(seq_len(nrow(runs)), runs$.draw), function(rows) {
    c(prepare_side(lapply(outcomes, `[`, rows)), weight = runs$.weight[rows[1]])
  })
}

compare_pooled_sides <- function(first, second) {
  shared <- intersect(names(first), names(second))
  if (length(shared) == 0) {
    return(NULL)
  }
  weights <- vapply(first[shared], `[[`, 0, "weight")
  chances <- mapply(estimate_chance_faster, first[shared], second[shared])
  ratios <- mapply(divide_medians, first[shared], second[shared])
  mean_chance <- apply(chances, 1, stats::weighted.mean, weights)
  # A chance of exactly one half may be off by rounding.
  signs <- sign(round(chances["estimate", ] - 1 / 2, 12))
  win_counts <- c(sum(signs > 0), sum(signs < 0))
  c(
    add_chance_limits(mean_chance, compute_effective_size(weights), "graphs"),
    ratio = compute_median_ratio(rep(ratios, weights)),
    p_value = min(1, 2 * stats::pbinom(min(win_counts), sum(win_counts), 1 / 2)),
    graphs = length(shared)
  )
}

# NA only if the median depends on the ratios that are NA.
compute_median_ratio <- function(ratios) {
  impute_median <- function(value) stats::median(replace(ratios, is.na(ratios), value))
  if (impute_median(0) == impute_median(Inf)) impute_median(0) else NA_real_
}
