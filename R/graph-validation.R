# Plausibility checks: errors for input that was probably misread. `validate = FALSE` disables them.

# The exported converters and readers set this for the duration of their call.
validation_state <- new.env(parent = emptyenv())

is_validating <- function() !isFALSE(validation_state$is_enabled)

with_validation <- function(validate, code) {
  previous <- validation_state$is_enabled
  on.exit(validation_state$is_enabled <- previous)
  validation_state$is_enabled <- check_flag(validate, "validate")
  code
}

abort_implausible <- function(...) {
  remedy <- " If the input is right as it is, build the graph with `validate = FALSE`."
  if (is_validating()) abort(..., remedy, class = c("implausible", "ambiguous"))
}

# `indexed` holds the entries from which `numbered` was made.
validate_names <- function(numbered, indexed, where, what = "vertices") {
  validate_placeholders(indexed, where)
  validate_lookalikes(numbered$unsorted, what)
}

validate_edge_ends <- function(numbered, ends, where) {
  if (is_na_missing_end(ends)) {
    abort_implausible(
      "\"NA\" could be a vertex or a missing value. If the vertex beside it has no edge, give ",
      "`isolated = TRUE`."
    )
  }
  validate_names(numbered, ends, where)
  validate_numeric_ids(ends, where)
  validate_single_names(find_joined_names(ends$text), ends, where, "give each edge its own row")
  warn_of_unused_levels(numbered$names, "give all levels as `vertices`")
}

validate_lookalikes <- function(names, what = "vertices") {
  folded <- names
  non_ascii <- which(cpp_name_kinds(names) == 3L)
  is_valid <- validUTF8(names[non_ascii]) | Encoding(names[non_ascii]) == "latin1"
  if (any(is_valid) && !all(is_valid)) {
    abort_implausible(
      "The names mix encodings: ", quoted(names[non_ascii][!is_valid][1]), " is not UTF-8, so ",
      "one name may have become two ", what, ". Convert such names with iconv()."
    )
  }
  # In a single call, the case of accented letters would be preserved.
  normalized <- utf8::utf8_normalize(as_utf8(names[non_ascii]), map_compat = TRUE)
  folded[non_ascii] <- utf8::utf8_normalize(normalized, map_case = TRUE, remove_ignorable = TRUE)
  repeated <- if (length(non_ascii) > 0) anyDuplicated(folded) else 0
  pair <- if (repeated > 0) which(folded == folded[repeated]) else cpp_find_lookalikes(folded)
  if (length(pair) > 0) {
    abort_implausible(
      quoted(names[pair[1]]), " and ", quoted(names[pair[2]]), " differ only in case or spacing, ",
      "but would be two ", what, ". If they are one, spell them alike."
    )
  }
}

ditto_marks <- c("\"", "\"\"", "''", "-\"-", "ditto", "Ditto", "DITTO", "dito", "do.", "idem")
curly_ditto_marks <- c("\u3003", "\u201c", "\u201d", "\u201e", "\u2033", "\u00bb")

# Error values like "#REF!" and "#N/A" in any language, or "###" for a column that is too narrow.
is_spreadsheet_error <- function(text) {
  pattern <- "^(#[^a-z #]{3,}[!?]|#N/?[ABDV]|#GETTING_DATA|#{3,}|Err:5[0-9]{2})$"
  grepl(pattern, text, perl = TRUE, useBytes = TRUE)
}

# A placeholder would merge all the names that it replaces.
validate_placeholders <- function(indexed, where) {
  kinds <- if (!is.numeric(indexed$given)) cpp_name_kinds(indexed$text)
  text <- if (any(kinds > 1L)) cpp_trim_names(indexed$text) else character()
  symbols <- which(kinds == 3L)
  symbols <- symbols[nchar(text[symbols], "bytes") <= 3]
  dittos <- c(which(text %in% ditto_marks), symbols[as_utf8(text[symbols]) %in% curly_ditto_marks])
  errors <- which(startsWith(text, "#") | startsWith(text, "Err:"))
  index <- c(dittos, errors[is_spreadsheet_error(text[errors])])[1]
  if (!is.na(index)) {
    abort_implausible(
      capitalized(where(find_first_row(indexed, index))), " has ", quoted(text[index]), ", which ",
      "looks like ", if (index %in% dittos) "a ditto mark" else "an error of a spreadsheet",
      ". Replace each such cell by the name that it stands for."
    )
  }
}

# For the headings of a matrix or a sheet.
validate_headings <- function(names) {
  indexed <- list(text = as.character(names), index = list(seq_along(names)))
  validate_placeholders(indexed, function(i) paste("the heading of vertex", i))
}

# An unused level may be an exam without students, or be left over from a larger table.
warn_of_unused_levels <- function(names, remedy) {
  given <- attr(names, "given")
  unused <- if (is.factor(given)) levels(given)[tabulate(given, nlevels(given)) == 0]
  unused <- unused[!is.na(unused) & !is_blank(unused)]
  unused <- unused[is.na(match_labels(unused, names))]
  if (length(unused) > 0) {
    warn(
      "Dropped ", counted(length(unused), "level"), " of the factor that no row has: ",
      format_first_ids(unused, 3), ". To make each level a vertex, ", remedy,
      ". Else use droplevels().",
      class = "dropped"
    )
  }
}

# `names` are those of the rows or list elements that are one group each.
validate_group_names <- function(names, where, remedy) {
  names <- cpp_trim_names(as.character(names))
  second <- anyDuplicated(names, incomparables = c(NA, ""))
  if (second > 0) {
    abort_implausible(
      capitalized(where(match(names[second], names))), " and ", where(second), " both have ",
      quoted(names[second]), ", but would be two groups. If they are one, ", remedy, "."
    )
  }
}

# A word among numeric ids is usually the label of a row of totals.
validate_numeric_ids <- function(indexed, where) {
  is_word <- function(x) !grepl("^\\s*(-?[0-9][0-9.eE+]*)?\\s*$", x, perl = TRUE, useBytes = TRUE)
  sample <- utils::head(indexed$text, 10000)
  others <- if (sum(is_word(sample)) <= length(sample) / 5) which(!is_integer_name(indexed$text))
  index <- c(others[is_word(indexed$text[others])], NA)[1]
  if (!is.na(index)) {
    abort_implausible(
      capitalized(where(find_first_row(indexed, index))), " has ", quoted(indexed$text[index]),
      ", but most vertices are numbers. If it is a total or a remark, remove it."
    )
  }
}

# The names that seem to list several others, like "a, b", "['a', 'b']" or "a b".
find_joined_names <- function(names) {
  candidates <- grep("[,;|]|[^ ] +[^ ]", utils::head(names, 2000), value = TRUE, useBytes = TRUE)
  has_delimiter <- grepl("[,;|]", candidates, useBytes = TRUE)
  unquoted <- gsub("^(c?\\(|[[{])|[])}]$|['\"]", "", candidates, useBytes = TRUE)
  parts <- strsplit(unquoted, ifelse(has_delimiter, " *[,;|] *", " +"), useBytes = TRUE)
  owner <- rep(seq_along(parts), lengths(parts))
  is_known <- unlist(parts) %in% if (length(parts) > 0) names
  is_joined <- lengths(parts) > 1 & !seq_along(parts) %in% owner[!is_known]
  # "Art History" may occur beside "Art" and "History", so a space is a delimiter only if most are.
  is_space_delimiter <- sum(is_joined & !has_delimiter) > max(1, sum(!has_delimiter) / 2)
  candidates[is_joined & (has_delimiter | is_space_delimiter)]
}

validate_single_names <- function(joined, indexed, where, remedy) {
  if (length(joined) > 0) {
    abort_implausible(
      "In ", where(find_first_row(indexed, match(joined[1], indexed$text))), ", ",
      quoted(joined[1]), " would be one name. If it lists several, ", remedy, "."
    )
  }
}
