# A law that the user gives as a formula in n, and the columns that fit_scaling() has for it.

# The formula as a bound, or NULL. It is evaluated only at the `sizes`, and at one size at a time.
check_law <- function(law, sizes) {
  if (is.null(law)) {
    return(NULL)
  }
  if (!inherits(law, "formula") || length(law) != 2) {
    refuse(law, "law", "a formula in n with nothing before the ~, such as ~ n^2 * log(n)")
  }
  variables <- setdiff(all.vars(law), c("n", "pi"))
  if (length(variables) > 0) {
    abort_bad_argument(
      "law", "`law` may have no variable but n, and has `", variables[1], "`. Replace it by a ",
      "number. A constant factor is not needed, since it is fitted."
    )
  }
  sizes <- sort(unique(as.double(sizes)))
  values <- vapply(sizes, evaluate_law, 0, law)
  c(new_bound(deparse_formula(law), function(n) values[match(n, sizes)]), formula = list(law))
}

evaluate_law <- function(n, law) {
  location <- paste(" at n =", commas(n))
  # A warning, as of log(-1), comes with a value that is refused below.
  value <- tryCatch(
    suppressWarnings(eval(law[[2]], list(n = n), environment(law) %||% baseenv())),
    error = function(error) {
      abort_bad_argument("law", "`law` fails", location, ": ", conditionMessage(error))
    }
  )
  if (!is_number(value) || value <= 0 || value == Inf) {
    abort_bad_argument(
      "law", "`law` must be a positive, finite number at each size, but is ", describe(value),
      location, ". Change the law, or leave out the rows of that size."
    )
  }
  value
}

deparse_formula <- function(law) {
  old_options <- options(scipen = 0)
  on.exit(options(old_options))
  deparse1(law[[2]])
}

# The verdict on the law as a Theta bound: its `columns`, the `constant`, and a `note`.
judge_law <- function(law, fit) {
  judged <- judge_bounds(fit, law, law)
  trends <- judged$trends
  constant <- if (judged$verdict == "consistent") exp(compute_interval(trends["converges"]))
  note <- if (is.null(trends)) {
    sprintf("%s to judge the law", judged$remark)
  } else if (judged$verdict == "undecided") {
    paste0("the runs cannot judge the law", more_sizes)
  } else if (is_decisive(trends$increase$probability)) {
    paste("the", fit$of, "grows faster than the law, by", format_gap(trends$increase))
  } else if (is_decisive(trends$decrease$probability)) {
    paste("the", fit$of, "grows more slowly than the law, by", format_gap(trends$decrease))
  }
  columns <- list(law = law$text, verdict = judged$verdict)
  columns <- c(columns, new_interval_columns("constant", constant))
  list(columns = columns, constant = constant, note = note)
}
