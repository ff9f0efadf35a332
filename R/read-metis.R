# METIS, which lists in each line the neighbors of the next vertex.

read_metis <- function(file, weights) {
  parsed <- cpp_parse_metis(file$text)
  # The last line needs no end, so an empty one leaves no trace.
  ends_line <- file$text[length(file$text)] %in% charToRaw("\r\n")
  if (parsed$missing_lines > ends_line) {
    abort(
      "It announces ", counted(parsed$n, "vertex", "vertices"), ", but the lines of the last ",
      commas(parsed$missing_lines), " are missing, so it is truncated. Get a complete copy. If ",
      "those have no neighbors, add an empty line for each."
    )
  }
  if (!is_consistent_metis(parsed)) {
    has_too_few <- length(parsed$edges$from) + parsed$loops < parsed$declared ||
      (parsed$listed < 2 * parsed$declared && (!ends_line || parsed$missing_lines > 0))
    report_count(
      file$path, has_too_few, counted(parsed$declared, "edge"),
      ", each to be listed at both ends, but has ", counted(parsed$listed, "entry", "entries"),
      " for ", counted(length(parsed$edges$from), "edge")
    )
  }
  convert_parsed(parsed, file$path, weights)
}

is_consistent_metis <- function(parsed) {
  edges <- length(parsed$edges$from)
  parsed$declared %in% (edges + c(0, parsed$loops)) &&
    (parsed$listed - 2 * edges) %in% (parsed$loops * 1:2)
}
