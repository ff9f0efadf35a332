# What the note of a fit says about the sizes that it left out, and about those that it used.

describe_series <- function(settings, is_usable) {
  of <- settings$.of[1]
  describe_sizes <- function(rows, before, after = "") {
    if (any(rows)) paste0(before, " n = ", toString(commas(sort(unique(settings$n[rows])))), after)
  }
  describe_omitted <- function(rows, reason) {
    describe_sizes(rows & !is_usable, "left out", paste(",", reason))
  }
  trapped <- settings$mean_lower %in% Inf
  is_sampled <- !settings$.estimated & !trapped
  is_unfinished <- is_sampled & settings$mean_upper %in% Inf
  # No limit is high enough for runs that are trapped.
  ended_count <- settings$successes + round(settings$trapped * settings$runs)
  censored <- is_unfinished & ended_count < settings$runs
  is_complete <- is_sampled & !is_unfinished
  has_successes <- settings$successes > 0
  is_zero <- settings$.estimated & settings$mean %in% 0
  is_few <- is_complete & is.na(settings$mean_upper)
  c(
    describe_sizes(
      trapped, "runs are trapped at", paste0(", so the ", of, " is infinite and has no law")
    ),
    describe_omitted(censored & has_successes, "where runs are censored"),
    describe_omitted(censored & !has_successes, "where no run succeeded"),
    if (any(censored)) "raise the limit to include those sizes",
    if (any(censored & settings$.traps_unknown)) "no limit helps if those runs are trapped",
    describe_omitted(is_unfinished & !censored, "where too many runs are trapped"),
    describe_omitted(is_few & settings$.draws == settings$runs, describe_too_few("run", of)),
    describe_omitted(is_few & settings$.draws < settings$runs, describe_too_few("graph", of)),
    describe_omitted((is_complete & !is_few) | is_zero, "where there is nothing to measure"),
    describe_omitted(
      settings$.estimated & !trapped & !is_zero, "where the estimate has no interval (see its note)"
    ),
    if (of == "mean") {
      is_heavy <- startsWith(settings$note, "heavy")
      describe_sizes(is_heavy, "heavy tail at", ", so the mean may be far too low")
    },
    setdiff(settings$.pooling, "")
  )
}

describe_too_few <- function(unit, of) {
  if (of == "median") {
    paste0("where fewer than six ", unit, "s give no interval")
  } else if (unit == "run") {
    "where one run gives no interval"
  } else {
    "where one graph is too few"
  }
}
