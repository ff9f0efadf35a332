#' How the mean run time grows
#'
#' Finds the law by which the mean run time grows with the number of vertices, n, or tests a `law`
#' of your own. Four laws compete, each with a free constant factor. The *polynomial* ones are n^a
#' and n^a log n, and the *exponential* ones b^n and n^a b^n.
#'
#' Real means also have *terms of lower order*, like the 10 n in n^2 + 10 n. The fit treats them as
#' an unknown function that decays as n grows, and each interval includes that uncertainty. So more
#' runs narrow an interval only down to what the sizes can tell, and beyond that only larger sizes
#' help. `docs/scaling.md` in the package's sources gives the model and its calibration.
#'
#' @section Reading the result:
#' Read `kind` first. The runs often tell polynomial from exponential growth where they cannot tell
#' the two laws of one kind apart. A `kind` or a `model` is decided at a probability of 95%, which
#' takes three sizes or more. Otherwise it is `"undecided"`, and the `note` says why.
#'
#' With `law`, the run time divided by that law converges, increases or decreases. The `verdict` is
#' `"consistent"` if increasing and decreasing each have a probability below 25%, `"inconsistent"`
#' if one of them has 95%, and else `"undecided"`. Only the law's values matter, and not its text.
#'
#' A size with a censored run has no upper limit for its mean. It is left out and named in the
#' `note`, and no `law` is then judged. If its lower limit is over twice what the fit predicts,
#' nothing is decided. With a trapped run the mean is infinite, which contradicts every law.
#' [summarize_runs()] explains these terms. A median is left out only if its interval has no upper
#' end, which takes 10 unfinished runs of 30, or 40 of 100, or fewer than six runs.
#'
#' Each of the `estimates` is one more point of the series with the same family, algorithm, fitness
#' function, target and start. Exact means, whose intervals have no width, are such points too.
#' Several graphs of one size in a series are an error: use `by` or `pool`.
#'
#' @section What no data can tell:
#' A result is evidence from the sizes measured, and no proof.
#'
#' * A term of lower order that still outweighs the law at the largest size passes for the law. So
#'   (n + 20)^6 up to n = 40 gets too low an exponent, and may be called inconsistent with n^6.
#' * Close laws look alike. Below n = 512, nothing tells n^2.1 from n^2 log n. A factor such as
#'   log log n is not seen at all, and beside an exponential law neither is log n.
#' * `exponent` allows for powers of log n from -1 to 2. Any other power shifts it.
#' * Growth counts as exponential only if b^n grows at least fivefold over the sizes. Growth such as
#'   2^sqrt(n) is `"undecided"` if the sizes are wide enough to show it, but 2^(n^0.9) never is.
#'
#' @param runs A data frame of runs, as from [replicate_coloring()], also after [write.csv()] and
#'   [read.csv()]. It may be `NULL` if there are `estimates`.
#' @param estimates A data frame of estimated means, as from [estimate_runtime()] or
#'   [estimate_paper()], or `NULL`.
#' @param pool If `TRUE`, the graphs of one family and size are draws from one distribution, and
#'   give one point; see [summarize_runs()].
#' @param law A formula in `n` to test, such as `~ n^2 * log(n)`, or `NULL`. It needs no constant
#'   factor, and must be positive at each size.
#' @param of The statistic of the run times that is fitted. `"median"` takes no `estimates`.
#' @inheritParams summarize_runs
#' @return A data frame with one row for each combination of `claim`, `family`, `algorithm`,
#'   `fitness`, `target`, `start` and the columns in `by`. Each interval is a 95% interval.
#'
#' * `sizes`: the number of sizes in the fit.
#' * `exponent`, `exponent_lower`, `exponent_upper`: a in n^a, with or without a logarithm beside
#'   it. That is the limit of the slope on logarithmic axes, and not the slope at these sizes. It is
#'   given for any `kind`, but has no meaning for exponential growth.
#' * `model`: `"n^a"`, `"n^a log n"`, `"b^n"`, `"n^a b^n"` or `"undecided"`. It is `NA` if there is
#'   no fit, because a run is trapped or fewer than two sizes have a mean.
#' * `parameter`: a in the law that won, or b if that is b^n. `NA` if none won.
#' * `note`: why a value is missing or undecided, and what else a reader should know.
#' * `kind`: `"polynomial"`, `"exponential"` or `"undecided"`.
#' * `parameter_lower`, `parameter_upper`: the interval of `parameter`.
#' * `base`, `base_lower`, `base_upper`: b in n^a b^n, if the growth is exponential.
#' * `law`, `verdict`: only with `law`, its text and the verdict on it.
#' * `constant`, `constant_lower`, `constant_upper`: only with `law`, the value at which the run
#'   time divided by the law levels off. `NA` unless the verdict is `"consistent"`.
#' * `of`: only with `of = "median"`.
#' @seealso [plot_scaling()] shows the points and the law.
#' @examples
#' runs <- replicate_coloring(lapply(2^(3:8), path_graph), "graybox", runs = 100, seed = 1)
#' fit_scaling(runs)
#'
#' # Test a conjecture, and find its constant factor
#' runs <- replicate_coloring(lapply(4^(2:5), complete_bipartite_graph, 1), runs = 100, seed = 1)
#' fit_scaling(runs, law = ~ n * log(n))
#' @export
fit_scaling <- function(runs, by = NULL, estimates = NULL, pool = FALSE, law = NULL,
                        of = c("mean", "median")) {
  if (missing(runs)) runs <- NULL
  of <- check_statistic(of, c("mean", "median"), estimates)
  by <- union(check_by(by, runs), check_by(by, estimates, "estimates"))
  runs <- check_optional_runs(runs, estimates, "n", by)
  settings <- build_scaling_settings(runs, estimates, by, pool, of)
  law <- check_law(law, settings$n)
  last <- if (!is.null(law)) c("law", "verdict", get_interval_names("constant"))
  last <- c(last, if (of != "mean") "of")
  fits <- map_series(settings, by, function(series) {
    fit <- fit_series(series)
    judged <- if (!is.null(law)) judge_law(law, fit)
    fit$notes <- c(judged$note, fit$notes)
    c(get_fit_columns(fit), judged$columns, if (of != "mean") list(of = of))
  })
  new_result(fits[c(setdiff(names(fits), last), last)])
}

new_interval_columns <- function(name, interval) {
  stats::setNames(as.list(interval %||% rep(NA_real_, 3)), get_interval_names(name))
}

get_fit_columns <- function(fit) {
  parameter <- new_interval_columns("parameter", fit$parameter)
  c(
    list(sizes = length(unique(fit$sizes))), new_interval_columns("exponent", fit$exponent),
    list(model = fit$model), parameter[1],
    list(note = paste(fit$notes, collapse = "; "), kind = fit$kind), parameter[-1],
    new_interval_columns("base", fit$base)
  )
}

# Fits the laws to the settings of one series. `model` is NA if there is no fit.
fit_series <- function(settings) {
  is_usable <- !is.na(settings$log_variance) & settings$mean > 0 & settings$n > 1
  is_infinite <- any(settings$mean_lower %in% Inf)
  used <- settings[is_usable & !is_infinite, ]
  fit <- list(
    sizes = as.double(used$n), is_estimated = used$.estimated, is_infinite = is_infinite,
    complete = all(is_usable | settings$.estimated), of = settings$.of[1], kind = "undecided",
    model = NA_character_, notes = describe_series(settings, is_usable)
  )
  if (length(unique(used$n)) < 2) {
    if (!is_infinite) fit <- add_note(fit, "a fit needs at least two sizes with a ", fit$of)
    return(fit)
  }
  fit$points <- new_points(fit$sizes, log(used$mean), moderate_variances(used))
  select_law(fit, settings[!is_usable, ])
}

# Few skewed runs that happen to have a low mean have a low variance too. Shrinking toward the other
# sizes keeps such a point from taking over. Such samples also understate their variance on average.
moderate_variances <- function(settings) {
  variance <- settings$log_variance
  is_sampled <- !settings$.estimated
  draws <- settings$.draws[is_sampled]
  per_draw <- log(pmax(variance[is_sampled] * draws, scaling_constants$min_variance))
  own_weight <- (draws - 1) / (draws - 1 + scaling_constants$prior_draws)
  moderated <- exp(own_weight * per_draw + (1 - own_weight) * mean(per_draw)) / draws
  replace(variance, is_sampled, moderated * (1 + scaling_constants$variance_bias / draws))
}
