# What plot_scaling() adds for a `law`: the axis of the ratio, and the limit of that ratio.

build_ratio_axis <- function(title, law) {
  divisor <- convert_to_plotmath(law$formula[[2]])
  list(
    ggplot2::scale_y_log10(breaks = compute_ratio_breaks, labels = power_labels),
    ggplot2::labs(y = bquote(atop(.(title), "divided by" ~ .(divisor))))
  )
}

# The coarsest round numbers of which at least three lie within the `limits`.
compute_ratio_breaks <- function(limits) {
  decades <- 10^seq(floor(log10(limits[1])), log10(limits[2]))
  candidates <- list(
    log_breaks(limits), decades, outer(c(1, 3), decades), outer(c(1, 2, 5), decades),
    pretty(limits, 4), pretty(limits, 8)
  )
  visible <- lapply(candidates, function(breaks) breaks[breaks >= limits[1] & breaks <= limits[2]])
  Find(function(breaks) length(breaks) >= 3, visible)
}

# An R expression such as n^2 * log(n) in the notation of mathematics, for ?plotmath.
convert_to_plotmath <- function(expression) {
  if (!is.call(expression)) {
    return(expression)
  }
  name <- deparse1(expression[[1]])
  arguments <- lapply(as.list(expression)[-1], convert_to_plotmath)
  if (name %in% c("+", "-", "/", "(", "sqrt")) {
    return(as.call(c(expression[[1]], arguments)))
  }
  text <- deparse1(expression)
  switch(name,
    "*" = build_product(arguments[[1]], arguments[[2]]),
    "^" = build_power(arguments[[1]], arguments[[2]]),
    exp = if (text == "exp(1)") quote(e) else build_power(quote(e), arguments[[1]]),
    log = if (text == "log(n)") quote(log ~ n) else as.call(c(quote(log), arguments)),
    # plotmath gives names such as `frac` a meaning of its own, so any other call stays text.
    text
  )
}

build_product <- function(left, right) {
  call(if (grepl("^[0-9]", deparse1(right))) "%.%" else "~", left, right)
}

build_power <- function(base, exponent) {
  # Without parentheses, the power of log n would read as the logarithm of a power.
  if (identical(base, quote(log ~ n))) base <- call("(", base)
  call("^", base, if (inherits(exponent, "(")) exponent[[2]] else exponent)
}

# Each of the `constants` as a line, with its interval as a band and in figures.
build_constant_layers <- function(constants, has_several_series) {
  aes <- ggplot2::aes
  values <- apply(constants[c("estimate", "lower", "upper")], 1, format_constant)
  owners <- paste0(
    if (has_several_series) paste(",", constants$series),
    if (nlevels(constants$panel) > 1) paste(",", gsub("\n", ", ", constants$panel)), ": "
  )
  list(
    ggplot2::geom_rect(
      aes(xmin = -Inf, xmax = Inf, ymin = .data$lower, ymax = .data$upper), constants,
      fill = "grey50", alpha = 0.15, inherit.aes = FALSE
    ),
    ggplot2::geom_hline(aes(yintercept = .data$y), constants, color = "grey45", linewidth = 0.3),
    # An axis that spans only a few percent would make sampling error look like a trend.
    ggplot2::geom_blank(aes(y = .data$y / 1.5), constants),
    ggplot2::geom_blank(aes(y = .data$y * 1.5), constants),
    ggplot2::labs(caption = paste(wrapped(paste0("Limit", owners, values), 60), collapse = "\n"))
  )
}

# Such as "2.1 (1.6 to 2.7)", with the limits rounded outward.
format_constant <- function(interval) {
  width <- max(interval[[3]] - interval[[2]], interval[[1]] / 100)
  unit <- 10^floor(log10(min(width, interval[[2]]) / 3))
  steps <- unname(interval) / unit
  text <- format(unit * c(round(steps[1]), floor(steps[2]), ceiling(steps[3])), trim = TRUE)
  sprintf("%s (%s to %s)", text[1], text[2], text[3])
}
