# The identity of a run in a table: its `setting_id`, `seed` and `engine`.

# NA for a row without an id, and where the user has put other values into the column.
get_setting_ids <- function(table) {
  ids <- as.character(.subset2(table, "setting_id") %||% rep(NA, nrow(table)))
  replace(ids, !ids %in% grep("^s[0-9a-f]{16}$", unique(ids), value = TRUE), NA)
}

get_graph_hashes <- function(table) substr(get_setting_ids(table), 2, 7)

# Returns the runs such that each group of `columns` has one setting, and each of its runs once.
check_run_groups <- function(runs, columns) {
  check_one_setting(runs, columns)
  drop_repeated_runs(runs, columns)
}

check_one_setting <- function(table, columns, ids = get_setting_ids(table), name = "`runs`") {
  rows <- find_differing_rows(ids, get_group_ids(table, columns))
  if (is.null(rows)) {
    return(invisible())
  }
  cause <- if (anyDuplicated(get_graph_hashes(table)[rows]) == 0) {
    "graphs that differ in their edges, weights or vertex names"
  } else {
    "algorithms, fitness functions, starts or targets that differ in their code or values"
  }
  example <- format_setting(table[rows[1], , drop = FALSE])
  abort(
    name, " mixes different settings: the group ", example, if (nzchar(example)) " ", "has ", cause,
    "; see the column `setting_id`. To keep them apart, give them different values in `graph` or ",
    "`algorithm`. To treat them as one setting, drop the columns `setting_id` and `seed`.",
    class = "mixed_settings"
  )
}

# Keeps the most informative row of each run within each group of `columns`.
drop_repeated_runs <- function(runs, columns) {
  seeds <- runs[["seed"]]
  if (!anyDuplicated(seeds, incomparables = NA)) {
    return(runs)
  }
  candidates <- get_group_ids(runs, c(columns, "seed", "engine"))
  ids <- fill_from_groups(get_setting_ids(runs), candidates)
  run_numbers <- number_combinations(list(candidates, ids, is.na(seeds) * seq_along(seeds)))
  has_trace <- lengths(runs[["trace"]] %||% seeds) > 0
  ranking <- order(run_numbers, !runs$success, !runs$trapped, -runs$evaluations, !has_trace)
  kept_rows <- ranking[!duplicated(run_numbers[ranking])]
  check_consistent_rows(runs, kept_rows[run_numbers])
  runs[kept_rows, , drop = FALSE]
}

# `kept_rows` has, for each row, the index of the row that is kept for its run.
check_consistent_rows <- function(runs, kept_rows) {
  excess <- runs$evaluations - runs$evaluations[kept_rows]
  # A CSV file keeps 15 digits.
  tolerance <- floor(1e-14 * runs$evaluations)
  is_too_long <- runs$trapped | excess - runs$.timed_out >= tolerance + (tolerance > 0)
  is_contradicted <- ifelse(runs$success, abs(excess) > tolerance, is_too_long)
  index <- match(TRUE, runs$success[kept_rows] & is_contradicted)
  if (!is.na(index)) {
    rows <- sort(runs$.row[c(index, kept_rows[index])])
    abort(
      "Rows ", rows[1], " and ", rows[2], " of `runs` have the same setting, `seed` and `engine`, ",
      "but contradict each other in `evaluations`, `success` or `trapped`. If code or the package ",
      "changed between them, remove the outdated rows. If they are different settings, give them ",
      "different values in `algorithm`, or in a column that you name in `by` or group by.",
      class = "repeated_runs"
    )
  }
}
