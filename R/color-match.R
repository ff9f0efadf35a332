# Finds vertices and colors by the values that a user gives for them. Times need care: a CSV file
# does not keep their time zone, and each reader gives them another type.

# The place of each value among `labels`, or NA. `given` has the values that the labels stand for.
match_values <- function(values, labels, given, argument) {
  found <- rep(NA_integer_, length(values))
  if (!inherits(values, "POSIXct")) found <- match_labels(as_labels(values), labels)
  unmatched <- which(is.na(found) & !is.na(values))
  if (length(unmatched) > 0 && !is.numeric(values)) {
    table <- if (inherits(given, "POSIXct")) given else labels
    distinct <- values[unmatched][!duplicated(values[unmatched])]
    indices <- match_times(distinct, table, argument)
    found[unmatched] <- indices[match(unclass(values[unmatched]), unclass(distinct))]
  }
  found
}

match_times <- function(values, table, argument) {
  query <- read_times(values)
  if (all(is.na(query$clock))) {
    return(rep(NA_integer_, length(values)))
  }
  reference <- read_times(table)
  by_clock <- match_seconds(query$clock, reference$clock)
  has_zones <- !is.na(query$moment) & !all(is.na(reference$moment))
  by_moment <- ifelse(has_zones, match_seconds(query$moment, reference$moment), by_clock)
  # Readers give these zones to a time that was written without one.
  may_be_mislabeled <- any(c(time_zone(values), time_zone(table)) %in% c("", "UTC", "GMT"))
  if (inherits(values, "POSIXct") && may_be_mislabeled) {
    choose_time_matches(by_moment, by_clock, time_zone(table), argument)
  } else {
    by_moment
  }
}

# In seconds: what the `clock` shows, and the `moment` if the time zone is known. Both are NA for
# text that is no date or time.
read_times <- function(x) {
  if (inherits(x, "POSIXct")) {
    moment <- as.double(x)
    clock <- as.double(as.POSIXct(format(x, "%F %T"), "UTC", "%F %T")) + moment %% 1
    return(list(clock = clock, moment = moment))
  }
  pattern <- paste0(
    "^(?=.)(\\d{4}[-/]\\d\\d?[-/]\\d\\d?)?",
    "(?:(?:^|[ T])(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?",
    " ?(Z|UTC|([-+])(\\d\\d):?(\\d\\d)?)?)?$"
  )
  text <- as.character(x)
  text[!grepl(pattern, text, perl = TRUE, useBytes = TRUE)] <- NA
  part <- function(i) sub(pattern, sprintf("\\%d", i), text, perl = TRUE)
  number <- function(i) ifelse(part(i) == "", 0, as.double(part(i)))
  day <- ifelse(part(1) == "", 0, as.double(as.Date(chartr("/", "-", part(1)), "%F")))
  clock <- 86400 * day + 3600 * number(2) + 60 * number(3) + number(4)
  offset <- ifelse(part(6) == "-", -1, 1) * (3600 * number(7) + 60 * number(8))
  list(clock = clock, moment = ifelse(part(5) == "", NA, clock - offset))
}

# A file may drop the fractions of seconds, and the name of a color the seconds. A time that `table`
# has twice, as in the hour when the clocks go back, matches neither.
match_seconds <- function(x, table) {
  found <- rep(NA_integer_, length(x))
  for (times in list(table, floor(table), 60 * floor(table / 60))) {
    once <- replace(times, times %in% times[duplicated(times)], NA)
    found[is.na(found)] <- match(x[is.na(found)], once, incomparables = NA)
  }
  found
}

# 09:30 UTC may be that moment, or 09:30 in the zone of the other times.
choose_time_matches <- function(by_moment, by_clock, zone, argument) {
  is_clock <- sum(is.na(by_clock)) < sum(is.na(by_moment))
  chosen <- if (is_clock) by_clock else by_moment
  other <- if (is_clock) by_moment else by_clock
  if (identical(chosen[!is.na(other)], other[!is.na(other)])) {
    return(chosen)
  }
  cause <- paste0(
    "The times in `", argument, "` have another time zone than those that they should match, as ",
    "after read_csv() or fread(). "
  )
  remedy <- paste0(
    " To match by the clock, pass format(times, \"%F %T\"). To match as moments, pass ",
    "format(times, \"%F %T\", tz = ", quoted(zone), ")."
  )
  if (anyNA(chosen) || !anyNA(other)) {
    abort(cause, "They match differently by the clock and as moments.", remedy, class = "ambiguous")
  }
  method <- if (is_clock) "by what the clock shows." else "as moments."
  inform(cause, "All of them match only ", method, remedy, class = "ambiguous")
  chosen
}
