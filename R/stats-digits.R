# A law is printed with only the digits that its interval supports.

# `interval` is an estimate with its limits. The result is the most decimals at which both limits
# are within one unit of the last place, or -1 if not even the whole number is that certain.
count_supported_decimals <- function(interval, max_decimals) {
  error <- max(abs(interval[2:3] - interval[1]))
  if (is.na(error)) -1 else max(-1, min(max_decimals, floor(-log10(error))))
}

# Such as "2.1", or NA if the interval supports no digit. Where rounding would mislead, the interval
# stands instead, as in "(2.3 to 2.7)". It would at a whole number that the interval excludes, and
# at the `neutral` value, such as the base 1.
format_supported <- function(interval, max_decimals, neutral = NA) {
  decimals <- count_supported_decimals(interval, max_decimals)
  if (decimals < 0) {
    return(NA_character_)
  }
  rounded <- round(interval[[1]], decimals) + 0
  is_excluded <- decimals == 0 && (rounded < interval[[2]] || rounded > interval[[3]])
  if (is_excluded || rounded %in% neutral) {
    return(paste0("(", format_outer_limits(interval, decimals + 1), ")"))
  }
  sprintf("%.*f", decimals, rounded)
}

# The limits, rounded outward.
format_outer_limits <- function(interval, decimals = count_supported_decimals(interval, 4) + 1) {
  limits <- c(floor(interval[[2]] * 10^decimals), ceiling(interval[[3]] * 10^decimals))
  paste(sprintf("%.*f", decimals, limits / 10^decimals + 0), collapse = " to ")
}

# Such as "2.1 (2.04 to 2.17)", or only the limits where they support no rounded value.
format_supported_interval <- function(interval, neutral = NA) {
  value <- format_supported(interval, 4, neutral)
  limits <- format_outer_limits(interval)
  if (grepl("^-?[0-9]", value)) paste0(value, " (", limits, ")") else limits
}

# The law of a fit, such as "n^2.1" or "n^a 1.41^n". A letter stands for a number that is not known.
format_law <- function(fit) {
  format_power <- function(interval, max_decimals = 2, neutral = NA) {
    text <- if (is.null(interval)) NA else format_supported(interval, max_decimals, neutral)
    paste0("n^", if (is.na(text)) "a" else text)
  }
  if (fit$kind == "exponential") {
    base <- format_supported(fit$base, 4, neutral = 1)
    power <- if (fit$model != "b^n") format_power(fit$parameter)
    return(paste(c(power, paste0(if (is.na(base)) "b" else base, "^n")), collapse = " "))
  }
  # Beside log n, terms of lower order decay so slowly that they shift the second decimal.
  switch(fit$model,
    "n^a log n" = paste(format_power(fit$parameter, 1), "log n"),
    "n^a" = format_power(fit$parameter),
    # A whole exponent would seem to rule out a logarithm beside it, so its interval stands instead.
    format_power(fit$exponent, neutral = round(fit$exponent[[1]]))
  )
}

# The printed `cells` of a `table` of fits. An estimate keeps its supported digits, and its limits
# have one more.
apply_supported_digits <- function(cells, table) {
  for (name in c("exponent", "parameter", "base")) {
    columns <- get_interval_names(name)
    if (!all(columns %in% names(table)) || !all(vapply(table[columns], is.numeric, NA))) next
    for (row in which(is.finite(rowSums(table[columns])))) {
      interval <- unlist(table[row, columns])
      value <- format_supported(interval, 4, neutral = if (name == "base") 1 else NA)
      limits <- strsplit(format_outer_limits(interval), " to ", fixed = TRUE)[[1]]
      texts <- c(if (is.na(value)) "?" else value, limits)
      cells[row, columns] <- as.list(gsub(".", getOption("OutDec"), texts, fixed = TRUE))
    }
  }
  cells
}
