# Numbers and intervals as the cells of format_results(). The text is valid in Markdown and LaTeX.

# From this magnitude on, a number is written with a power of ten.
scientific_threshold <- 1e6

exact_digits <- 5

smallest_p_value <- 0.001

probability_roles <- c("p_first_faster", "probability")

format_intervals <- function(estimate, lower, upper, role) {
  vapply(seq_along(estimate), FUN.VALUE = "", function(row) {
    interval <- c(estimate[row], lower[row], upper[row])
    if (!all(is.finite(interval))) {
      format_open_interval(interval)
    } else if (lower[row] == upper[row]) {
      format_significant(estimate[row], exact_digits)
    } else if (role %in% c("exponent", "parameter", "base")) {
      # These digits are those of the law that paper_table() prints.
      set_decimal_mark(format_supported_interval(interval, neutral = if (role == "base") 1 else NA))
    } else {
      format_finite_interval(interval, if (role %in% probability_roles) 2 else -Inf)
    }
  })
}

format_open_interval <- function(interval) {
  estimate <- format_significant(interval[1], 3)
  if (interval[1] %in% Inf || !isTRUE(is.finite(interval[2]) && interval[3] == Inf)) {
    return(if (interval[2] %in% Inf) "infinite" else estimate)
  }
  unit <- if (interval[2] > 0) 10^(floor(log10(interval[2])) - 2) else 1
  limit <- paste("at least", format_significant(round_outward(interval[2], unit, floor), 3))
  if (is.na(estimate)) limit else paste0(estimate, " (", limit, ")")
}

# The last digit is worth at most a third of the distance to the nearer limit, so that rounding
# outward widens that distance by a third at most. A positive lower limit stays positive.
format_finite_interval <- function(interval, min_decimals) {
  distances <- c(abs(interval[2:3] - interval[1]) / 3, interval[2])
  magnitude <- max(abs(interval))
  resolution <- max(min(distances[distances > 0]), magnitude * 10^-exact_digits)
  last_digit <- min(floor(log10(resolution)), -min_decimals)
  unit <- 10^last_digit
  rounded <- c(
    round(interval[1] / unit) * unit, round_outward(interval[2], unit, floor),
    round_outward(interval[3], unit, ceiling)
  )
  power <- get_power_of_ten(if (interval[1] == 0) magnitude else interval[1])
  texts <- format_decimals(rounded / 10^power, power - last_digit)
  append_power_of_ten(sprintf("%s (%s to %s)", texts[1], texts[2], texts[3]), power)
}

# The inner rounding keeps 0.3 / 0.1 from becoming 2.
round_outward <- function(limit, unit, direction) direction(round(limit / unit, 8)) * unit

format_numbers <- function(values, role) {
  cells <- switch(role,
    p_value = ,
    p_adjusted = ifelse(
      values < smallest_p_value, paste("below", format_decimals(smallest_p_value, 3)),
      format_decimals(values, 3)
    ),
    p_success = ,
    trapped = vapply(values, format_probability, ""),
    seed = sprintf("%.0f", values),
    runs = ,
    successes = ,
    graphs = ,
    states = ,
    sizes = format_decimals(values, 0),
    mean = ,
    sd = ,
    conditional_mean = ,
    worst_case_mean = vapply(values, format_significant, "", exact_digits),
    vapply(values, format_significant, "", 3)
  )
  replace(as.character(cells), is.na(values), NA)
}

# A probability below 1 never reads as 1.
format_probability <- function(value) {
  is_near_one <- isTRUE(value > 0.99 && value < 1)
  format_significant(value, if (is_near_one) min(15, 1 - floor(log10(1 - value))) else 3)
}

# A whole number loses no trailing zero, and gains no decimal.
format_significant <- function(value, digit_count) {
  if (!is.finite(value)) {
    return(if (is.na(value)) NA_character_ else if (value > 0) "infinite" else "$-\\infty$")
  }
  rounded <- signif(value, digit_count)
  power <- get_power_of_ten(rounded)
  is_whole <- power == 0 && value == round(value)
  decimals <- if (is_whole) 0 else digit_count - 1 - floor(log10(abs(rounded))) + power
  append_power_of_ten(format_decimals(rounded / 10^power, decimals), power)
}

# Whole numbers are exact, and others have as few digits as keep them apart.
format_parameter_values <- function(values) {
  is_whole <- is.finite(values) & values == round(values) & abs(values) < 1e15
  cells <- set_decimal_mark(short_labels(values))
  cells[is_whole] <- format_decimals(values[is_whole], 0)
  replace(cells, is.na(values), NA)
}

get_power_of_ten <- function(value) {
  is_plain <- value == 0 || (abs(value) < scientific_threshold && abs(value) >= 1e-4)
  if (is_plain) 0 else floor(log10(abs(value)))
}

append_power_of_ten <- function(text, power) {
  if (power == 0) text else sprintf("%s${}\\times 10^{%d}$", text, as.integer(power))
}

format_decimals <- function(values, decimals) {
  decimals <- max(0, decimals)
  formatC(as.double(values) + 0, format = "f", digits = decimals, big.mark = thousands_mark())
}

set_decimal_mark <- function(text) gsub(".", getOption("OutDec"), text, fixed = TRUE)
