#' Measure the paper's claims
#'
#' `replicate_paper()` measures each theorem of the paper, and `paper_table()` compares the runs
#' with what the theorem states. [estimate_paper()] extends the exponential cases to larger graphs.
#' `vignette("paper")` shows the result as a report.
#'
#' A *claim* is one theorem on one kind of graph. Its name gives the algorithm (`ea`, `graybox` or
#' `rls`), the fitness function (`used` for NumUsedColors, `ranked` for RankedColors) and the graph.
#' K(M, N) is the complete bipartite graph whose sides have M and N vertices.
#'
#' * **Table 1**, row by row, is `ea_used_bipartite`, `ea_used_path`, `ea_ranked_bipartite`,
#'   `ea_ranked_path`, `graybox_used_bipartite`, `graybox_used_path` (which the paper leaves open),
#'   `graybox_ranked_bipartite` and `graybox_ranked_path`. Here `bipartite` is K(n/2, n/2).
#' * **The two phases on paths**, with RankedColors. `ea_path_to_three` and `graybox_path_to_three`
#'   go from n colors to three. `ea_path_three_to_two` and `graybox_path_three_to_two` go from three
#'   to two. The last two start from the colors 1, 2, 3, 1, 2, 3, ..., as do
#'   `ea_used_path_three_classes` and `ea_used_path_tail`.
#' * **The lower bound on paths** is `ea_path_two_stuck`; see [stuck_start()]. Beside it,
#'   `ea_path_one_stuck` measures a step of its proof, on which the theorem does not depend.
#' * **Two-color RLS** is `rls_bipartite`.
#' * **Unequal sides.** Each of the names above that ends in `bipartite` also comes with `star`, for
#'   K(1, n - 1), and with `lopsided`, for K(sqrt(n), n - sqrt(n)).
#' * **Tail bounds** say that a run is exponentially unlikely to finish by some time t. Their runs
#'   stop at t. They are `ea_used_*_tail` with `bipartite`, `star`, `lopsided` or `path`, and
#'   `ea_ranked_*_tail` with `bipartite`, `star`, `path`, `tree` or `grid`. For RankedColors the
#'   paper gives t = n^2. For NumUsedColors it promises only some t = 2^(c n), and the package takes
#'   t = 100 n 2^(n/4).
#'
#' @section Verdicts:
#' Finite sizes cannot prove or refute an asymptotic bound, so a verdict is evidence.
#'
#' * A bound is judged as [fit_scaling()] judges a `law`: the mean, divided by the bound, converges,
#'   increases or decreases. An increase breaks an upper bound, and a decrease a lower one. A bound
#'   is called loose if the opposite trend is sure. With two bounds, the worse verdict counts.
#' * Exponential growth is `"consistent"` if the `kind` of [fit_scaling()] is exponential, and
#'   `"inconsistent"` if that is polynomial.
#' * A tail bound is `"consistent"` if the share of runs that finish by t is surely below 5% at the
#'   largest size, or surely below a quarter of the share at a smaller size. The bound with t = n^2
#'   is `"inconsistent"` if the share stays above 5% and does not fall.
#' * A verdict is `"undecided"` if there are fewer than three sizes, or if a limit that you set has
#'   stopped a run. The *open cell*, which is the case that Table 1 leaves open, has no bound, so
#'   its verdict is `"undecided"`, and its answer is in `kind` and `growth`. That answer takes the
#'   `estimates`, since the runs of the quick effort are too small.
#' * The lower bound on paths says only that *some* start takes so long. A start that is quicker
#'   says nothing against it, and is `"undecided"`. That is the case for `ea_path_one_stuck`.
#'
#' @param effort On two cores, `"quick"` takes under a minute and `"full"` about ten.
#' @param ... Any of `threads`, `backend`, `batch_size`, `checkpoint`, `progress`, `keep`, `engine`,
#'   `max_evaluations` and `max_seconds`, as in [replicate_coloring()]. By default only the runs of
#'   the tail bounds have a limit.
#' @param claims The names of the claims to measure, or `NULL` for all.
#' @param runs For `replicate_paper()`, the number of runs at each size, or `NULL` for the effort's
#'   own. For `paper_table()`, the result of `replicate_paper()`, or `NULL` if there are
#'   `estimates`.
#' @param estimates The result of [estimate_paper()], or `NULL`.
#' @inheritParams graph_generators
#' @return `replicate_paper()` returns runs like [replicate_coloring()], with a `claim` column.
#'
#' `paper_table()` has one row for each claim among the runs and estimates:
#'
#' * `claim`, `algorithm`, `fitness`, `family`, `graph`: what was run.
#' * `bound`, `theorem`: what the paper states, and where.
#' * `growth`: the measured law as text. Each number has only the digits that its 95% interval
#'   supports, so that the last may be off by one. Where rounding would mislead, the interval stands
#'   in its place, and where no digit is known, the letter a or b. For a tail bound, `growth` is the
#'   share of runs that finish in time, at the smallest and the largest size.
#' * `kind`, `model`, `exponent`, `base`: as in [fit_scaling()], with the intervals.
#' * `probability`: for a tail bound, the share at the largest size, with its binomial interval.
#' * `sizes`, `runs`: the range of n and the number of runs that the result rests on. The `remark`
#'   names the sizes that are estimated.
#' * `verdict`, `remark`: the verdict, and all caveats, those of the fit included.
#' * `formula`: the mean that `vignette("formulas")` derives for large n, or `NA`.
#' * `ratio`: the measured mean over that formula at the largest size, with its interval. It is `NA`
#'   where the formula has a fitted part. The `remark` says where a term of lower order keeps it
#'   from 1.
#' @examples
#' runs <- replicate_paper(claims = c("ea_ranked_path", "graybox_ranked_path"), runs = 10, seed = 1)
#' paper_table(runs)[c("claim", "bound", "growth", "verdict")]
#' @export
replicate_paper <- function(effort = c("quick", "full"), seed = NULL, ..., claims = NULL,
                            runs = NULL) {
  effort <- check_choice(effort, "effort", c("quick", "full"))
  claims <- check_choices(claims %||% names(paper_claims), "claims", names(paper_claims))
  if (length(claims) == 0) abort("`claims` must not be empty.")
  if (!is.null(runs)) runs <- check_runs_count(runs)
  options <- paper_options(...)
  plans <- lapply(paper_claims[claims], `[[`, effort)
  settings <- Map(function(name, plan) {
    lapply(plan$sizes, claim_setting, name = name, options = options)
  }, claims, plans)
  runs <- runs %||% unlist(lapply(plans, `[[`, "runs"), use.names = FALSE)
  settings <- unname(unlist(settings, recursive = FALSE))
  run_experiment(settings, runs, seed, options$execution)
}

paper_options <- function(..., threads = NULL, backend = "threads", checkpoint = NULL,
                          progress = interactive(), keep = character(), engine = "auto",
                          max_evaluations = Inf, max_seconds = NULL, batch_size = NULL) {
  check_no_dots(...)
  list(
    execution = check_execution(threads, backend, checkpoint, progress, batch_size),
    keep = check_keep(keep), engine = check_engine(engine),
    limits = check_limits(max_evaluations, max_seconds %||% Inf)
  )
}
