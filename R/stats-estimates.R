# Estimated and exact means as points of a scaling curve, beside those from runs.

# With estimates, there need be no runs.
check_optional_runs <- function(runs, estimates, needed, by = check_by(NULL, runs)) {
  if (!is.null(runs) || is.null(estimates)) check_run_table(runs, needed, by)
}

# The settings of checked `runs`, followed by those of the `estimates`. Either may be NULL.
build_scaling_settings <- function(runs, estimates, by = character(), pool = FALSE, of = "mean") {
  check_flag(pool, "pool")
  settings <- if (!is.null(runs)) select_statistic(summarize_settings(runs, by, pool), of)
  if (!is.null(estimates)) {
    estimates <- check_estimates(estimates, by)
    estimated <- convert_estimates(estimates, by, pool)
    if (!pool) check_estimated_settings(runs, estimates, by)
    settings <- if (is.null(runs)) estimated else join_settings(settings, estimated, by)
    if (any(get_setting_ids(estimates) %in% stats::na.omit(runs[["setting_id"]]))) {
      settings <- discount_shared_runs(settings, by)
    }
  }
  # A plot keeps the values of a parameter apart, except within one of the paper's claims.
  parameters <- get_parameter_columns(settings)
  if (is_of_paper(settings)) check_one_setting_per_size(settings, parameters, by)
  if (!pool) check_one_setting_per_size(settings, c("graph", "edges"), c(by, parameters))
  settings
}

check_estimates <- function(estimates, needed = character()) {
  if (!is.data.frame(estimates) || nrow(estimates) == 0) {
    refuse(estimates, "estimates", "a data frame with at least one row, as from estimate_runtime()")
  }
  estimates <- normalize_table(drop_list_columns(as.data.frame(estimates)))
  numbers <- c("n", get_interval_names("mean"))
  missing <- setdiff(c(numbers, needed), names(estimates))
  if (length(missing) > 0) {
    source <- if ("claim" %in% missing) "estimate_paper()" else "estimate_runtime()"
    abort(
      "`estimates` lacks ", quoted(missing), ". Keep all columns that ", source, " returns.",
      if (all(c("sd", "p_success") %in% names(estimates))) {
        " exact_runtime() returns them if `graph` is a list."
      }
    )
  }
  if (all(c("view", "colors", "budget") %in% names(estimates))) {
    estimates <- convert_trace_summary(estimates)
  }
  for (column in numbers) {
    values <- estimates[[column]]
    valid <- if (is.numeric(values)) values >= 0 else FALSE
    valid <- if (column == "n") valid & is.finite(values) else valid | is.na(values)
    check_run_column(column, valid, "a number of at least 0", "estimates")
  }
  is_outside <- estimates$mean < estimates$mean_lower | estimates$mean > estimates$mean_upper
  check_run_column("mean", !is_outside %in% TRUE, "within its interval", "estimates")
  estimates[numbers[-1]] <- lapply(estimates[numbers[-1]], as.double)
  drop_repeated_estimates(estimates, c(setting_columns, needed, get_parameter_columns(estimates)))
}

# In a result of summarize_traces(), the mean is the time to `colors`, and not to the runs' target.
convert_trace_summary <- function(summary) {
  if (!all(summary$view %in% "target")) {
    abort(
      "`estimates` has rows for a fixed budget, whose mean is a number of colors and no run time. ",
      "Keep only the rows whose `view` is \"target\"."
    )
  }
  summary$target <- summary$colors
  summary
}

# Estimates with the same setting and seed share their runs, so only the most precise one is kept.
# Rows with neither an id nor a seed are the same only if they have the same mean.
drop_repeated_estimates <- function(estimates, columns) {
  ids <- get_setting_ids(estimates)
  is_anonymous <- is.na(ids) & is.na(estimates[["seed"]] %||% NA)
  groups <- get_group_ids(estimates, c(columns, "seed"))
  numbers <- number_combinations(
    list(groups, fill_from_groups(ids, groups), replace(estimates$mean, !is_anonymous, NA))
  )
  width <- ifelse(estimates$mean_lower %in% Inf, 0, estimates$mean_upper / estimates$mean_lower)
  ranking <- order(numbers, width, -estimates$mean_lower)
  kept_rows <- ranking[!duplicated(numbers[ranking])]
  is_exact <- estimates$mean_lower == estimates$mean_upper
  ratio <- estimates$mean / estimates$mean[kept_rows[numbers]]
  index <- match(TRUE, is_exact & is_exact[kept_rows[numbers]] & abs(log(ratio)) > 1e-6)
  if (!is.na(index)) {
    abort(
      "Rows ", paste(sort(c(index, kept_rows[numbers[index]])), collapse = " and "), " of ",
      "`estimates` have the same setting, but different exact means. Remove the outdated row.",
      class = "repeated_runs"
    )
  }
  estimates[kept_rows, , drop = FALSE]
}

# Each estimate must have the id of the other estimates and of the runs with its labels.
check_estimated_settings <- function(runs, estimates, by) {
  columns <- intersect(c(setting_columns, by, get_parameter_columns(estimates)), names(estimates))
  check_one_setting(estimates, columns, name = "`estimates`")
  if (!is.null(runs)) {
    columns <- intersect(columns, names(runs))
    runs$setting_id <- get_setting_ids(runs)
    estimates$setting_id <- get_setting_ids(estimates)
    runs <- runs[!is.na(runs$setting_id), c(columns, "setting_id")]
    both <- rbind(runs[!duplicated(get_group_ids(runs, columns)), ], estimates[names(runs)])
    check_one_setting(both, columns, name = "`runs` with `estimates`")
  }
}

# An interval already allows for the error of its own width, so it counts like that of many runs.
estimate_draws <- 30

convert_estimates <- function(estimates, by, pool) {
  estimates$.pooling <- ""
  if (pool && !is.null(estimates[["graph"]])) estimates <- pool_estimates(estimates, by)
  described <- c(setting_columns, by, get_parameter_columns(estimates), "parameters")
  width <- log(estimates$mean_upper / estimates$mean_lower)
  error <- width / 2 / stats::qnorm((1 + confidence) / 2)
  cbind(
    estimates[c(intersect(described, names(estimates)), get_interval_names("mean"))],
    runs = 0L, successes = 0L, note = "", trapped = 0, .traps_unknown = FALSE,
    log_variance = ifelse(is.finite(error) & is.finite(estimates$mean), error^2, NA),
    .draws = estimate_draws, .estimated = TRUE, .pooling = estimates$.pooling, .of = "mean"
  )
}

# The scatter of the graphs' means includes the errors of their estimates.
pool_estimates <- function(estimates, by) {
  estimates <- assign_pools(
    estimates, c(series_columns, by, get_parameter_columns(estimates), "n"), by
  )
  check_one_setting(estimates, c(".pool", ".draw"), name = "`estimates`")
  estimates <- drop_repeated_estimates(estimates, c(".pool", ".draw"))
  map_settings(estimates, by, is_one_setting = FALSE, function(pool) {
    if (is_fixed_graph(pool)) {
      return(as.list(pool[c(get_interval_names("mean"), ".pooling")]))
    }
    is_censored <- !all(is.finite(pool$mean) & !pool$mean_upper %in% Inf)
    values <- if (is_censored) replace(pool$mean_lower, is.na(pool$mean_lower), 0) else pool$mean
    estimate <- if (any(values == Inf)) {
      new_mean_estimate(Inf, Inf, Inf)
    } else {
      means <- vapply(split(values, pool$.draw), mean, 0)
      estimate_pooled_mean(means, get_graph_weights(pool), is_censored)
    }
    c(estimate[get_interval_names("mean")], .pooling = describe_pool(pool))
  })
}

# An estimate may contain the very runs that `runs` has of its setting. So the points of one setting
# together get only the weight of the most precise of them.
discount_shared_runs <- function(settings, by) {
  points <- get_group_ids(settings, c(series_columns, by, get_parameter_columns(settings), "n"))
  is_sampled <- is.finite(settings$log_variance) & settings$log_variance > 0
  for (rows in split(which(is_sampled), points[is_sampled])) {
    if (all(settings$.estimated[rows])) next
    weights <- 1 / settings$log_variance[rows]
    settings$log_variance[rows] <- sum(weights) / max(weights) / weights
  }
  settings
}

join_settings <- function(measured, estimated, by) {
  shared <- intersect(intersect(c(series_columns, by), names(measured)), names(estimated))
  filled <- fill_columns(estimated, measured, shared, "estimates")
  rbind(fill_columns(measured, estimated, shared, "runs"), filled)
}

# Gives `table` the columns that only the `other` has, such as `claim`. A row takes the value that
# all the rows of its curve have there.
fill_columns <- function(table, other, shared, name) {
  both <- list2DF(Map(c, table[shared], other[shared]), nrow(table) + nrow(other))
  curves <- get_group_ids(both, shared)
  rows <- seq_len(nrow(table))
  for (column in setdiff(names(other), names(table))) {
    values <- lapply(curves[rows], function(curve) unique(other[[column]][curves[-rows] == curve]))
    if (column %in% series_columns && any(lengths(values) > 1)) {
      abort(
        "`", name, "` has no column ", quoted(column), ", so its rows could belong to several ",
        "curves. Add that column."
      )
    }
    first_rows <- match(curves[rows], curves[-rows])
    table[[column]] <- other[[column]][replace(first_rows, lengths(values) != 1, NA)]
  }
  table
}
