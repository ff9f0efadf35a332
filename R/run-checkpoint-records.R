# The lines of a checkpoint. A record is one run, and ends in a checksum.

record_fields <- c(
  "id", "seed", "engine", "version", "probe", "max_evaluations", "max_seconds", "evaluations",
  "colors", "conflicts", "stopped", "seconds", "trapped", "coloring", "trace", "history"
)

# Hexadecimal from 2^53 on, where R does not read every decimal number back to the same double.
format_exact <- function(x) replace(digits(x), x >= 2^53, sprintf("%a", x[x >= 2^53]))

add_checksums <- function(lines, prefix = "") {
  paste0(lines, "\t", digits(cpp_checksums(paste0(prefix, lines))), recycle0 = TRUE)
}

# The fields of each line whose checksum matches.
parse_lines <- function(lines, prefix = "") {
  content <- sub("\t[0-9]+$", "", lines, useBytes = TRUE, perl = TRUE)
  content <- content[add_checksums(content, prefix) == lines]
  strsplit(paste0(content, "\t", recycle0 = TRUE), "\t", fixed = TRUE, useBytes = TRUE)
}

# A vector for each of the `fields`, from the rows that have that many.
transpose_rows <- function(rows, fields) {
  cells <- matrix(as.character(unlist(rows[lengths(rows) == length(fields)])), length(fields))
  stats::setNames(lapply(seq_along(fields), function(i) cells[i, ]), fields)
}

get_package_version <- function() unname(getNamespaceVersion("grayboxcolor"))

# The first fields of each job's record.
describe_jobs <- function(checkpoint, settings, jobs) {
  c(jobs["seed"], take(rows = jobs$setting, c(format_limits(settings), list(
    id = get_setting_field(settings, "id"), engine = get_setting_field(settings, "engine"),
    probe = checkpoint$probes
  ))))
}

format_limits <- function(settings) {
  list(
    max_evaluations = format_exact(get_setting_field(settings, "max_evaluations")),
    max_seconds = sprintf("%.15g", get_setting_field(settings, "max_seconds"))
  )
}

# `jobs` are from describe_jobs(). An interrupted run is not stored.
append_outcomes <- function(path, jobs, outcomes) {
  outcomes <- drop_interrupted(outcomes)
  jobs <- take(jobs, outcomes$job)
  join <- function(entries, format) {
    vapply(entries, function(x) if (is.null(x)) "" else paste(format(x), collapse = " "), "")
  }
  format_table <- function(table) format_exact(as.double(unlist(table, use.names = FALSE)))
  append_lines(path, paste(
    jobs$id, digits(jobs$seed), jobs$engine, get_package_version(), jobs$probe,
    jobs$max_evaluations, jobs$max_seconds, format_exact(outcomes$evaluations), outcomes$colors,
    digits(outcomes$conflicts), stop_reasons[outcomes$stopped], sprintf("%.9f", outcomes$seconds),
    as.integer(outcomes$trapped), join(outcomes$coloring, identity),
    join(outcomes$trace, format_table),
    join(outcomes$history, function(x) c(length(x$evaluations), format_table(x))),
    sep = "\t", recycle0 = TRUE
  ))
}

# The outcomes of those `jobs` whose run a record holds, with the parts to `keep`.
find_stored_outcomes <- function(records, jobs, keep) {
  if (length(records$id) == 0) {
    return(new_empty_outcomes())
  }
  job_keys <- paste(jobs$id, digits(jobs$seed), jobs$engine, jobs$probe)
  record_keys <- paste(records$id, records$seed, records$engine, adopt_probes(records, jobs))
  limits <- take(jobs[c("max_evaluations", "max_seconds")], match(record_keys, job_keys))
  # In another version a seed may give another run. To keep its short runs and compute the others
  # anew would then bias the run times, so its records count only under their own limits.
  is_usable <- (records$max_evaluations == limits[[1]] & records$max_seconds == limits[[2]]) |
    (records$version == get_package_version() &
      is_within_limits(records, as.numeric(limits[[1]]), as.numeric(limits[[2]])))
  for (part in keep) is_usable <- is_usable & nzchar(records[[part]])
  index <- match(job_keys, replace(record_keys, !is_usable %in% TRUE, NA))
  records <- take(records, index[!is.na(index)])
  parse <- function(part, convert) {
    if (!part %in% keep) {
      return(vector("list", length(records$id)))
    }
    lapply(strsplit(records[[part]], " ", fixed = TRUE), function(x) convert(as.numeric(x)))
  }
  list(
    job = which(!is.na(index)), evaluations = as.numeric(records$evaluations),
    colors = as.integer(records$colors), conflicts = as.numeric(records$conflicts),
    stopped = match(records$stopped, stop_reasons), seconds = as.numeric(records$seconds),
    trapped = as.logical(as.integer(records$trapped)), coloring = parse("coloring", as.integer),
    trace = parse("trace", trace_from_numbers), history = parse("history", history_from_numbers)
  )
}

# Whether a run with these limits would end as the record did.
is_within_limits <- function(records, max_evaluations, max_seconds) {
  evaluations <- as.numeric(records$evaluations)
  stopped <- records$stopped
  stored_limit <- as.numeric(records$max_seconds)
  has_time <- pmin(as.numeric(records$seconds), stored_limit) <= max_seconds
  (stopped == "target" & has_time & evaluations <= max_evaluations) |
    (stopped == "max_evaluations" & has_time & evaluations == max_evaluations) |
    (stopped == "trapped" & has_time & max_evaluations == Inf) |
    (stopped == "max_seconds" & stored_limit == max_seconds & evaluations < max_evaluations)
}

trace_from_numbers <- function(numbers, by_row = FALSE) {
  if (length(numbers) == 0) {
    return(NULL)
  }
  points <- matrix(numbers, ncol = 3, byrow = by_row)
  list2DF(list(
    evaluations = points[, 1], colors = as.integer(points[, 2]), conflicts = points[, 3]
  ))
}

history_from_numbers <- function(numbers) {
  times <- 1 + seq_len(numbers[1])
  colors <- matrix(as.integer(numbers[-c(1, times)]), ncol = numbers[1])
  list(evaluations = numbers[times], coloring = lapply(asplit(colors, 2), as.vector))
}
