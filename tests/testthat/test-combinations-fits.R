# Crosses `law` and `of` with all else that fit_scaling() and plot_scaling() take. The run times
# are made up, so that each result is known: their mean and their median are 3 n^2.

sizes <- 4^(2:6)

made_up_runs <- function(algorithm, graphs) {
  count <- if (graphs == 1) 100 else 10
  runs <- expand.grid(run = seq_len(count), draw = seq_len(graphs), n = sizes)
  spread <- 1 + 0.1 * qnorm(ppoints(count * graphs))
  data.frame(
    graph = sprintf("random_graph(%d, 0.1, seed = %d)", runs$n, runs$draw), family = "random",
    n = runs$n, algorithm, run = runs$run, seed = runs$run, success = TRUE, trapped = FALSE,
    evaluations = 3 * runs$n^2 * c(replicate(length(sizes), sample(spread)))
  )
}

# The longest run of the largest size does not finish.
unfinished <- function(trapped) {
  function(runs) {
    last <- runs$evaluations == max(runs$evaluations)
    runs$success[last] <- FALSE
    runs$trapped[last] <- trapped
    runs
  }
}

factors <- list(
  of = list(mean = "mean", median = "median", success = "success"),
  law = list(none = NULL, right = ~ n^2, wrong = ~ n * log(n)),
  graphs = list(one = 1, pool = 30),
  estimates = list(none = FALSE, beside = TRUE),
  curves = list(one = "a", algorithms = c("a", "b"), by = c("a", "b"), grouped = c("a", "b")),
  ending = list(finished = identity, censored = unfinished(FALSE), trapped = unfinished(TRUE)),
  rows = list(once = identity, twice = function(table) rbind(table, table)),
  table = round_trips[c("none", "rds", "csv", "dplyr")],
  session = sessions
)

refusals <- c(
  "of=median estimates=beside" = "`estimates` are means",
  "of=success estimates=beside" = "`estimates` are means",
  "of=success law=right" = "takes no `law`", "of=success law=wrong" = "takes no `law`"
)

arguments_of <- function(case) {
  features <- features_of(case, factors)
  runs <- lapply(features$curves, made_up_runs, features$graphs)
  runs <- do.call(rbind, lapply(runs, features$ending))
  estimates <- data.frame(
    family = "random", n = 4^7, algorithm = features$curves,
    mean = 3 * 4^14, mean_lower = 2.9 * 4^14, mean_upper = 3.1 * 4^14
  )
  tables <- list(runs = runs, estimates = if (features$estimates) estimates)
  tables <- lapply(tables, features$rows)
  tables$runs <- features$table(tables$runs)
  if (case["curves"] %in% c("by", "grouped")) {
    tables <- lapply(Filter(length, tables), function(table) {
      dplyr::group_by(dplyr::rename(table, site = "algorithm"), site)
    })
  }
  c(tables, list(pool = features$graphs > 1, law = features$law, of = features$of))
}

expect_right_fit <- function(fit, case, curves) {
  ending <- if (case[["of"]] == "median") "finished" else case[["ending"]]
  fitted <- c(finished = 5, censored = 4, trapped = 0)[[ending]]
  fitted <- fitted + (fitted > 0 && case[["estimates"]] == "beside")
  expect_equal(fit$sizes, rep(fitted, curves))
  expect_equal(fit$exponent, rep(if (fitted > 0) 2 else NA_real_, curves), tolerance = 0.01)
  expect_identical(fit[["of"]], if (case[["of"]] == "median") rep("median", curves))
  verdict <- switch(ending,
    finished = if (case[["law"]] == "right") "consistent" else "inconsistent",
    censored = "undecided",
    trapped = "inconsistent"
  )
  expect_identical(fit[["verdict"]], if (case[["law"]] != "none") rep(verdict, curves))
  if (case[["law"]] != "none") {
    expect_identical(unique(fit$law), c(right = "n^2", wrong = "n * log(n)")[[case[["law"]]]])
    constant <- if (verdict == "consistent") 3 else NA_real_
    expect_equal(fit$constant, rep(constant, curves), tolerance = 0.02)
  }
}

test_that("each pair of features gives the known fit and plot", {
  skip_if_not_installed("dplyr")
  set.seed(1)
  for (case in covering_cases(factors, names(refusals))) {
    features <- features_of(case, factors)
    arguments <- arguments_of(case)
    plot <- features$session(told(do.call(plot_scaling, arguments)))
    heights <- features$session(told(ggplot2::layer_data(plot, 1)$y))
    expect_length(heights, length(features$curves) * (5 + features$estimates))
    if (case[["of"]] == "success") {
      short <- rep(1 - 1 / max(100, 10 * features$graphs), length(features$curves))
      expect_equal(heights[heights < 1], short[case[["ending"]] != "finished"])
      next
    }
    unit <- c(none = 1, right = 16^2, wrong = 16 * log(16))[[case[["law"]]]]
    expect_equal(10^min(heights), 3 * 16^2 / unit)
    if (case[["curves"]] == "by") {
      is_table <- vapply(arguments, is.data.frame, NA)
      arguments[is_table] <- lapply(arguments[is_table], as.data.frame)
      arguments$by <- "site"
    }
    fit <- features$session(told(do.call(fit_scaling, arguments)))
    expect_right_fit(fit, case, length(features$curves))
    formatted <- features$session(format_results(fit))
    expect_identical(nrow(unique(formatted)), length(features$curves))
    expect_identical(formatted[[match("Verdict", trimws(names(formatted)))]], fit[["verdict"]])
    plain <- fit[setdiff(names(fit), c("law", "verdict", get_interval_names("constant"), "of"))]
    expect_identical(nrow(na.omit(rbind(fit, plain))), 2L * nrow(na.omit(plain)))
    expect_output(features$session(print(fit)), if (case[["law"]] == "none") "." else "verdict")
  }
})

test_that("features that cannot work together say so", {
  for (pair in names(refusals)) {
    arguments <- arguments_of(as_case(pair))
    expect_error(do.call(plot_scaling, arguments), refusals[[pair]], label = pair)
    reason <- if (arguments$of == "success") "`of` must be one of" else refusals[[pair]]
    expect_error(do.call(fit_scaling, arguments), reason, label = pair)
  }
})

test_that("each statistic and a law also work with a parameter on the axis", {
  sweep <- c(lapply(1:3 / 4, function(p) graybox_rls(swap_prob = p)), list(one_plus_one_ea()))
  runs <- replicate_coloring(two_paths(), sweep, runs = 20, max_evaluations = 1e3, seed = 1)
  summary <- summarize_runs(runs)[c(1:3, 5:7), ]
  get_heights <- function(...) {
    plot <- plot_scaling(rbind(runs, runs), x_column = "swap_prob", ...)
    expect_draws(plot)
    ggplot2::layer_data(plot, 1)$y
  }
  expect_equal(get_heights(of = "success", pool = TRUE), summary$successes / 20)
  expect_equal(10^get_heights(of = "median", law = ~ n^2), summary$median / summary$n^2)
})
