# Usage: bench/run laws [tuning|validation|speed] [sample_count]
# The calibration of fit_scaling() on means with a known law. The priors of its model are set on the
# tuning cases. The validation cases are only for reporting, so never adjust a prior to them.
# A cell counts the samples that were consistent / undecided / inconsistent, or polynomial /
# undecided / exponential. For a true law it adds the number of consistent samples whose interval
# contains the constant, and the median of upper / lower.

source(bench_file("../tests/testthat/helper-law-cases.R"))

relative_errors <- c(0.1, 0.02, 0.004, 0.0005)

format_cell <- function(fits) {
  has_law <- !is.na(fits$is_true[1])
  levels <- if (has_law) c("consistent", "inconsistent") else c("polynomial", "exponential")
  counts <- table(factor(if (has_law) fits$verdict else fits$kind, append(levels, "undecided", 1)))
  coverage <- if (isTRUE(fits$is_true[1])) {
    sprintf("%2d x%.2f", sum(fits$has_constant, na.rm = TRUE), median(fits$width, na.rm = TRUE))
  }
  sprintf("| %s %-8s", paste(sprintf("%2d", counts), collapse = "/"), paste0("", coverage))
}

report_calibration <- function(fits, sample_count) {
  reduce_cells <- function(values, f) tapply(values, fits[c("case", "relative_error")], f)
  count_worst_cell <- function(flags) max(reduce_cells(flags %in% TRUE, sum)) * 20 / sample_count
  coverages <- reduce_cells(fits$has_constant, function(flags) {
    if (mean(!is.na(flags)) >= 1 / 2) mean(flags, na.rm = TRUE) else NA
  })
  precise <- fits[fits$is_true %in% TRUE & fits$relative_error <= 0.004, ]
  false <- fits[fits$is_true %in% FALSE & fits$relative_error <= 0.02, ]
  report(
    "true law inconsistent, or wrong kind: worst cell, of 20",
    count_worst_cell(fits$is_true & fits$verdict == "inconsistent" | fits$has_wrong_kind),
    at_most = 1
  )
  report("constant covered: all cells", mean(fits$has_constant, na.rm = TRUE), at_least = 0.9)
  report("constant covered: worst cell", min(coverages, na.rm = TRUE), at_least = 0.7)
  report(
    "true laws consistent at errors up to 0.004", mean(precise$verdict == "consistent"),
    at_least = 0.85
  )
  report("their median upper / lower", median(precise$width, na.rm = TRUE), at_most = 1.5)
  report(
    "false laws inconsistent at errors up to 0.02", mean(false$verdict == "inconsistent"),
    at_least = 0.85
  )
  report(
    "false law consistent: worst cell, of 20",
    count_worst_cell(!fits$is_true & fits$verdict == "consistent"),
    at_most = 2
  )
  report("exponent covered: all polynomial cases", mean(fits$has_exponent, na.rm = TRUE))
  report("base covered: all decided exponential cases", mean(fits$has_base, na.rm = TRUE))
}

run_calibration <- function(cases, sample_count) {
  set.seed(1)
  cat(sprintf("%-34s", "relative standard error"), sprintf("| %-17s", relative_errors), "\n")
  fits <- lapply(names(cases), function(name) {
    cells <- lapply(relative_errors, fit_law_case, case = cases[[name]], sample_count)
    cat(sprintf("%-34s", name), vapply(cells, format_cell, ""), "\n")
    cbind(case = name, do.call(rbind, cells))
  })
  report_calibration(do.call(rbind, fits), sample_count)
}

measure_fit_seconds <- function(n, law) {
  mean <- n^2 * log(n) * exp(sin(n) / 50)
  estimates <- data.frame(n, mean, mean_lower = mean / 1.04, mean_upper = mean * 1.04)
  median(replicate(7, system.time(fit_scaling(NULL, estimates = estimates, law = law))[[3]]))
}

run_speed <- function() {
  for (size_count in c(4, 7, 16, 200)) {
    for (law in list(NULL, ~ n^2 * log(n))) {
      n <- round(seq(4, 64, length.out = size_count)^2)
      seconds <- c(
        current = call_in_current(measure_fit_seconds, n, law),
        baseline = call_in_baseline(measure_fit_seconds, n, law)
      )
      label <- paste0("one fit of ", size_count, " sizes", if (!is.null(law)) " with a law")
      report(paste0(label, ", over the baseline"), seconds[1] / seconds[2], seconds, at_most = 1)
    }
  }
}

mode <- match.arg(c(arguments[-1], "validation")[1], c("tuning", "validation", "speed"))
if (mode == "speed") {
  run_speed()
} else {
  if (mode == "validation") source(bench_file("laws/validation.R"))
  cases <- if (mode == "validation") validation_cases else tuning_cases
  run_calibration(cases, as.numeric(c(arguments[-(1:2)], 20)[1]))
}
