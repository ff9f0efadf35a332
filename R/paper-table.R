# One row for each claim: what the paper says, what was measured, and the verdict.

#' @rdname replicate_paper
#' @export
paper_table <- function(runs, estimates = NULL) {
  if (missing(runs)) runs <- NULL
  runs <- check_optional_runs(runs, estimates, c("claim", "n"))
  if (!is.null(runs)) check_claims(runs, "runs", names(paper_claims), "replicate_paper()")
  if (!is.null(estimates)) {
    estimates <- check_estimates(estimates, "claim")
    check_claims(estimates, "estimates", mean_claims(), "estimate_paper()")
  }
  rows <- lapply(intersect(names(paper_claims), c(runs$claim, estimates$claim)), function(name) {
    own <- function(table) if (name %in% table$claim) table[table$claim == name, ]
    list2DF(c(claim = name, build_claim_row(name, own(runs), own(estimates))))
  })
  new_result(do.call(rbind, rows))
}

check_claims <- function(table, name, allowed, source) {
  check_run_column("claim", table$claim %in% allowed, paste("a claim of", source), name)
  valid <- logical(nrow(table))
  for (claim in unique(table$claim)) {
    valid <- valid | (table$claim == claim & has_setting_of(table, paper_claims[[claim]]))
  }
  fitting <- "the claim for the row's algorithm, fitness, graph and start"
  check_run_column("claim", valid, fitting, name)
}

build_claim_row <- function(name, runs, estimates) {
  claim <- paper_claims[[name]]
  measured <- if (is.null(claim$tail)) {
    measure_mean(claim, runs, estimates)
  } else {
    measure_tail(claim, runs)
  }
  fit <- get_fit_columns(measured$fit)
  ratio <- compute_formula_ratio(name, measured$largest)
  if (!is.null(ratio) && mean_formulas[[name]]$has_large_lower_order) {
    measured$caveats <- c(measured$caveats, "a term of lower order keeps the ratio from 1")
  }
  sizes <- if (length(measured$sizes) > 0) unique(commas(range(measured$sizes))) else "none"
  c(
    claim[c("algorithm", "fitness")],
    list(family = claim_family(claim), bound = bound_text(claim), growth = measured$growth),
    fit[c("exponent", "exponent_lower", "exponent_upper", "model")],
    list(
      sizes = paste(sizes, collapse = " to "), runs = sum(runs$n %in% measured$run_sizes),
      verdict = measured$verdict,
      remark = paste(c(claim$remark, measured$remark, measured$caveats), collapse = "; "),
      theorem = claim$source, graph = claim_shapes[[claim$shape]]$title
    ),
    fit[c("kind", "base", "base_lower", "base_upper")],
    new_interval_columns("probability", measured$probability),
    list(formula = mean_formulas[[name]]$text %||% NA_character_),
    new_interval_columns("ratio", ratio)
  )
}

# The mean of the `setting` over the claim's formula, with its interval, or NULL.
compute_formula_ratio <- function(name, setting) {
  if (isFALSE(mean_formulas[[name]]$is_fitted) && NROW(setting) == 1) {
    unlist(setting[get_interval_names("mean")]) / evaluate_mean_formula(name, setting$n)
  }
}

measure_mean <- function(claim, runs, estimates) {
  settings <- build_scaling_settings(runs, estimates)
  fit <- fit_series(settings)
  sizes <- fit$sizes
  fitted <- settings[settings$n %in% sizes & !is.na(settings$log_variance), ]
  estimated <- sort(unique(sizes[fit$is_estimated]))
  source <- if (length(estimated) > 0) paste("estimated at n =", toString(commas(estimated)))
  c(judge_mean(claim, fit), list(
    fit = fit, sizes = sizes, run_sizes = sizes[!fit$is_estimated],
    growth = format_growth(claim, fit), caveats = c(source, fit$notes),
    largest = utils::head(fitted[order(-fitted$n, fitted$log_variance), ], 1)
  ))
}

measure_tail <- function(claim, runs) {
  shares <- compute_tail_shares(runs)
  known <- shares[!is.na(shares$share), ]
  ends <- known[unique(c(1, nrow(known))), ]
  course <- paste(sprintf("%.2g", ends$share), "at n =", commas(ends$n), collapse = ", ")
  c(judge_tail(claim, shares), list(
    fit = list(kind = NA_character_, model = NA_character_), sizes = known$n,
    run_sizes = known$n,
    growth = if (nrow(known) > 0) course else NA_character_,
    probability = if (nrow(known) > 0) unlist(known[nrow(known), c("share", "lower", "upper")])
  ))
}

format_growth <- function(claim, fit) {
  if (is.na(fit$model)) {
    return(if (fit$is_infinite) "infinite" else NA_character_)
  }
  # A power would read as an answer to the very question that is open.
  if (fit$kind == "undecided" && (claim$exponential || is_open(claim))) {
    return("not settled at these sizes")
  }
  paste(c(format_law(fit), if (fit$kind == "undecided") "at these sizes"), collapse = " ")
}
