# Settings whose graphs are draws from one distribution. ?summarize_runs states these rules.

summarize_pools <- function(runs, by) {
  runs <- assign_pools(runs, c(series_columns, by, get_parameter_columns(runs), "n"), by)
  # A pool explains different graphs, but not two settings on one graph.
  runs <- check_run_groups(runs, c(".pool", ".draw"))
  settings <- map_settings(runs, by, summarize_pool, is_one_setting = FALSE)
  settings[c(setdiff(names(settings), "graphs"), "graphs")]
}

# A pool is the rows that agree in `columns` and in their target. They get one value of `graph` and
# of `edges`. `.pool` and `.draw` number the pools and the distinct graphs, and `.weight` tells how
# often a generator has drawn the graph. `by` has the user's own columns. The values of `compared`
# share their pools.
assign_pools <- function(table, columns, by, compared = character()) {
  missing <- setdiff(c("graph", "n"), names(table))
  if (length(missing) > 0) abort_missing_columns(missing, names(table))
  table$.graph <- table$graph
  table$.target <- table[["target"]]
  table[["target"]] <- merge_default_targets(table, by, compared)
  table$.pool <- get_group_ids(table, setdiff(c(columns, "target"), compared))
  table$.draw <- number_distinct_graphs(table)
  pooled_graphs <- get_group_ids(table, c(".pool", ".draw"))
  is_new_draw <- is_seeded(table$graph) &
    !duplicated(number_combinations(list(pooled_graphs, table$graph)))
  table$.weight <- pmax(1, tabulate(pooled_graphs[is_new_draw], max(pooled_graphs)))[pooled_graphs]
  table$graph <- stats::ave(table$graph, table$.pool, FUN = name_pool)
  if (is.numeric(table[["edges"]])) {
    weights <- table$.weight * !duplicated(pooled_graphs)
    means <- rowsum(weights * table$edges, table$.pool) / rowsum(weights, table$.pool)
    table$edges <- means[table$.pool]
  }
  warn_unlike_graphs(split(table$.graph, table$.pool))
  table
}

# Graphs with one label are told apart by their hashes, unless some row lacks one. Graphs with two
# labels are equal if they share a whole id: the hash of the graph alone is too short to show that.
number_distinct_graphs <- function(table) {
  hashes <- get_graph_hashes(table)
  hashes[table$graph %in% table$graph[is.na(hashes)]] <- NA
  numbers <- number_combinations(list(table$graph, hashes))
  ids <- get_setting_ids(table)
  id_groups <- number_combinations(list(ids, numbers * is.na(ids)))
  repeat {
    merged <- get_group_minimum(get_group_minimum(numbers, id_groups), numbers)
    if (all(merged == numbers)) {
      return(numbers)
    }
    numbers <- merged
  }
}

get_group_minimum <- function(values, groups) {
  order <- order(values)
  values[order][match(groups, groups[order])]
}

# Kish's effective sample size of a weighted mean, rounded down.
compute_effective_size <- function(weights) floor(1e-9 + sum(weights)^2 / sum(weights^2))

# The default target is a property of the graph, and must not split a pool or its curve. It is
# recognized by there being one for each graph, and becomes NA.
merge_default_targets <- function(table, by, compared) {
  targets <- table[["target"]]
  curves <- get_group_ids(table, c(setdiff(series_columns, c("target", compared)), by))
  for (rows in split(seq_len(nrow(table)), curves)) {
    curve <- table[rows, ]
    depends_on_graph <- varies(curve, "target") && !varies(curve, "target", "graph")
    if (depends_on_graph && varies(curve, "graph", "n")) targets[rows] <- NA
  }
  targets
}

strip_seed <- function(labels) sub(", seed = [0-9]+\\)$", ")", labels)

is_seeded <- function(labels) grepl(", seed = [0-9]+\\)$", labels)

is_generated <- function(labels) grepl("^[a-z_]+_graph\\(.*\\)$", labels)

# A generator without a seed always gives the same graph.
is_fixed_graph <- function(pool) {
  labels <- unique(pool$.graph)
  count_distinct(pool$.draw) == 1 && any(is_generated(labels) & !is_seeded(labels))
}

name_pool <- function(labels) {
  labels <- unique(labels)
  kinds <- unique(strip_seed(labels))
  if (length(kinds) > 1) {
    paste(labels[1], "and others")
  } else if (length(labels) > 1) {
    kinds
  } else {
    labels
  }
}

describe_unlike_graphs <- function(labels) {
  kinds <- unique(strip_seed(unique(labels)))
  kinds <- kinds[is_generated(kinds)]
  if (length(kinds) > 1) {
    paste("pools graphs that differ in more than their seed, such as", kinds[1], "and", kinds[2])
  }
}

warn_unlike_graphs <- function(pools) {
  unlike <- unlist(lapply(pools, describe_unlike_graphs))
  if (length(unlike) > 0) {
    warn(
      "`pool = TRUE` ", unlike[1], ". To keep them apart, give them different values in `family`, ",
      "or in a column of your own that you name in `by` or group by."
    )
  }
}

describe_pool <- function(pool) {
  labels <- unique(pool$.graph)
  weights <- get_graph_weights(pool)
  paste(collapse = "; ", c(
    describe_unlike_graphs(labels),
    if (length(weights) > 1 && !all(is_generated(labels))) {
      "the names of the pooled graphs do not show whether they differ in more than their seed"
    },
    if (any(weights > 1)) {
      paste(counted(sum(weights), "draw"), "gave", counted(length(weights), "distinct graph"))
    },
    if (anyNA(pool[["target"]]) && !anyNA(pool$.target)) {
      paste("each graph has its own target, here", toString(sort(unique(pool$.target))))
    }
  ))
}

# In the order of `.draw`, as split() has it.
get_graph_weights <- function(pool) pool$.weight[match(sort(unique(pool$.draw)), pool$.draw)]

summarize_pool <- function(runs) {
  estimate <- estimate_mean(runs)
  weights <- get_graph_weights(runs)
  draw_count <- value_count <- nrow(runs)
  if (!is_fixed_graph(runs)) {
    # Runs on one graph are not independent, so each graph counts as at most one value.
    draw_count <- compute_effective_size(weights)
    value_count <- compute_effective_size(table(runs$.draw))
  }
  if (draw_count < nrow(runs) && !any(runs$trapped)) {
    times <- split(runs$evaluations, runs$.draw)
    run_estimate <- estimate
    estimate <- estimate_pooled_mean(vapply(times, mean, 0), weights, !all(runs$success))
    if (!all(runs$success)) {
      # The extrapolation counts each run alike, so the graphs' runs must be as their weights.
      if (count_distinct(lengths(times) / weights) == 1) estimate$mean <- run_estimate$mean
      estimate$note <- join_notes(run_estimate$note, estimate$note)
    }
  }
  statistics <- summarize_setting(runs, estimate, draw_count, describe_pool(runs), value_count)
  c(statistics, graphs = length(weights))
}

# With `is_censored`, the graphs' `means` are lower limits.
estimate_pooled_mean <- function(means, weights, is_censored) {
  means <- rep(unname(means), weights)
  sample_size <- compute_effective_size(weights)
  if (sample_size == 1) {
    note <- "one graph gives no interval for a pool; draw more graphs, or leave out `pool`"
    new_mean_estimate(if (is_censored) NA else mean(means), NA, if (is_censored) Inf else NA, note)
  } else if (is_censored) {
    new_mean_estimate(NA, estimate_censored_lower_limit(means, sample_size), Inf)
  } else {
    estimate_complete_mean(means, remedy = "draw more graphs", sample_size)
  }
}
