# From the values that people use for vertices to names and positions.
#
# Columns of values are first *indexed*: `text` holds the distinct values of all columns, and
# `index` has for each column the index of each entry in `text`. The parser of tables gives the same
# form. Where the values are no strings, `given` has the value for each text. `where(i)` says where
# entry i came from, such as "row 3", for errors.

is_numeral <- function(text) {
  grepl("^[-+]?[0-9]+([.,][0-9]*)?([eE][-+]?[0-9]+)?$", text, perl = TRUE, useBytes = TRUE)
}

# cpp_name_kinds() gives 1 for an integer, 2 for other ASCII text, and 3 for the rest.
is_integer_name <- function(names) cpp_name_kinds(names) == 1L

# Names keep the bytes of the user's table, so that they join with it. This is their text for
# comparing and printing, in which a byte that is invalid in UTF-8 is escaped, as in "<e7>".
as_utf8 <- function(text) {
  non_ascii <- which(cpp_name_kinds(text) == 3L)
  unmarked <- non_ascii[Encoding(text[non_ascii]) != "latin1"]
  text[unmarked] <- iconv(text[unmarked], "UTF-8", "UTF-8", sub = "byte")
  enc2utf8(text)
}

# Unicode can write an accented letter as one character or as two.
normalize_names <- function(names) cpp_trim_names(utf8::utf8_normalize(as_utf8(names)))

# match() that ignores encoding, Unicode form and padding. R writes the name 100000 as "1e+05".
match_labels <- function(labels, table) {
  found <- match(labels, table)
  retry <- which(is.na(found) & !is.na(labels))
  if (length(retry) > 0) {
    keys <- normalize_names(labels[retry])
    is_rounded <- grepl("^[0-9.]+e\\+[0-9]+$", keys)
    keys[is_rounded] <- digits(suppressWarnings(as.numeric(keys[is_rounded])))
    found[retry] <- match(keys, normalize_names(as.character(table)))
  }
  found
}

# A missing value gets the empty text. `n` is given where the values are positions. The columns of
# a file come indexed already.
index_values <- function(columns, where = NULL, n = NULL) {
  if (!is.null(attr(columns, "text"))) {
    return(list(text = clear_blank_names(attr(columns, "text")), index = c(columns)))
  }
  given <- lapply(columns, plain_column)
  objects <- combine_objects(given)
  if (!is.null(objects)) {
    return(index_objects(objects, lengths(given)))
  }
  columns <- lapply(given, as_numbers_or_text)
  indexed <- cpp_index_values(columns)
  if (!all(nzchar(indexed$text))) lapply(Filter(is.double, columns), check_exact, where, n)
  if (!all(vapply(columns, is.numeric, NA))) indexed$text <- clear_blank_names(indexed$text)
  if (is.null(n)) indexed$given <- get_given_values(indexed, given)
  indexed
}

clear_blank_names <- function(text) {
  trimmed <- if (is_validating()) cpp_trim_names(text) else text
  if (identical(trimmed, text)) text else replace(text, !nzchar(trimmed), "")
}

as_numbers_or_text <- function(values) {
  if (is.logical(values) && is.null(dim(values))) values <- as.character(values)
  if (is.object(values) && !is.list(values)) values <- as.character(values)
  if (!mode(values) %in% c("numeric", "character") || !is.null(dim(values))) {
    abort("Vertices must be numbers, strings, factors or dates, not ", describe(values), ".")
  }
  values
}

check_exact <- function(numbers, where, n) {
  if (!is.null(n)) as_positions(replace(numbers, is.na(numbers), 1), n, where)
  fail <- function(bad, ...) if (any(bad, na.rm = TRUE)) abort("In ", where(which.max(bad)), ...)
  fail(
    abs(numbers) >= 2^53,
    ", a number is too large to be exact, so vertices may have merged. Read the ids as text."
  )
  fail(
    numbers != trunc(numbers),
    ", a vertex is not a whole number. Choose other `columns`. If these are codes, read them as ",
    "text, since 1.1 and 1.10 are one number: use read.csv(path, colClasses = \"character\")."
  )
}

# The first row in which one of the columns has one of the texts at these indices, or NA.
find_first_row <- function(indexed, indices) {
  requested <- replace(logical(length(indexed$text)), indices, TRUE)
  if (!any(requested)) {
    return(NA)
  }
  match(TRUE, Reduce(`|`, lapply(indexed$index, function(index) requested[index])))
}

check_complete <- function(indexed, where, what = "a vertex", advice = NULL) {
  row <- find_first_row(indexed, !nzchar(indexed$text))
  if (!is.na(row)) {
    abort("In ", where(row), ", ", what, " is missing. Complete or remove it.", advice)
  }
  indexed
}

# Some rows of indexed columns, without the texts that no longer occur.
keep_rows <- function(indexed, rows) {
  index <- lapply(indexed$index, `[`, rows)
  occurs <- Reduce(`+`, lapply(index, tabulate, length(indexed$text))) > 0
  indices <- cumsum(occurs)
  indexed$text <- indexed$text[occurs]
  indexed$given <- indexed$given[occurs]
  indexed$index <- if (all(occurs)) index else lapply(index, function(old) indices[old])
  indexed
}

# Gives all spellings of one name the text of the first.
unify_spellings <- function(text, trim = TRUE) {
  if (trim && is_validating()) text <- cpp_trim_names(text)
  kinds <- cpp_name_kinds(text)
  if (is_validating()) text <- unify_numerals(text, which(kinds > 1L))
  accented <- which(kinds == 3L)
  keys <- utf8::utf8_normalize(as_utf8(text[accented]))
  if (anyDuplicated(keys)) text[accented] <- text[accented][match(keys, keys)]
  text
}

# R writes 100000 as 1e+05, and other tools write 1 as 1.0. Where all names are whole numbers,
# those spellings mean the same vertex. Leading zeros always make another name. `other` are the
# indices of the names that are not plain integers.
unify_numerals <- function(text, other) {
  others <- text[other]
  scientific <- others[grepl("E+", others, fixed = TRUE, useBytes = TRUE)]
  rounded <- grep("^[0-9][.,][0-9]{1,5}E\\+[1-9][0-9]$", scientific, value = TRUE)
  if (length(rounded) > 0) {
    abort_implausible(
      "The vertex ", quoted(rounded[1]), " looks like an id that a spreadsheet has rounded, so ",
      "vertices may have merged. Export the ids as text."
    )
  }
  whole <- "^-?(0|[1-9][0-9]*)(\\.0+|(\\.[0-9]+)?[eE]\\+[0-9]{2})$"
  are_whole <- function(text) all(grepl(whole, text, useBytes = TRUE))
  if (length(other) == 0 || !are_whole(others[1]) || !are_whole(others)) {
    return(text)
  }
  value <- as.numeric(others)
  if (any(value != trunc(value) | abs(value) >= 2^53)) text else replace(text, other, digits(value))
}

# Returns the vertex `names`, and for each indexed text its `position` among them. The names
# are `vertices` if those are given, and else sorted, whatever the order of the rows. `unsorted` has
# them as they lie in memory, which is much quicker to walk through. `spellings` are the other
# encodings, Unicode forms and paddings of the names, if any. As in check_vertex_names(), the names
# carry any values that they stand for as the attribute `given`.
number_names <- function(indexed, vertices = NULL, where = NULL) {
  spelled <- if (is.null(vertices)) indexed$text else c(vertices, align_times(indexed, vertices))
  text <- unify_spellings(spelled, trim = !anyDuplicated(cpp_trim_names(as.character(vertices))))
  is_unchanged <- identical(text, spelled)
  is_padded <- if (!is_unchanged) spelled != cpp_trim_names(spelled)
  if (is.null(vertices)) {
    # In some other locales, R takes different bytes for the same text.
    unsorted <- if (is_unchanged && l10n_info()[["UTF-8"]]) text else unique(text)
    order <- cpp_order_names(unsorted)
    names <- unsorted[order]
    position <- replace(order, order, seq_along(order))
    if (length(unsorted) < length(text)) {
      position <- position[match(text, unsorted)]
      # Of several spellings, the one that equals the name is preferred.
      order <- (match(names, c(spelled, text)) - 1) %% length(text) + 1
    }
    attr(names, "given") <- (indexed$given %||% if (any(is_padded)) spelled)[order]
  } else {
    names <- unsorted <- unique(text[seq_along(vertices)])
    position <- match(text[length(vertices) + seq_along(indexed$text)], names)
    attr(names, "given") <- attr(vertices, "given")[match(names, text)]
  }
  if (anyNA(position)) {
    unknown <- which.max(is.na(position))
    abort(
      "In ", where(find_first_row(indexed, unknown)), ", ", quoted(indexed$text[unknown]),
      " is not among `vertices`. Add it there."
    )
  }
  listed <- if (any(is_padded) && is.null(vertices)) spelled[order] else names
  spellings <- if (!is_unchanged) find_other_spellings(spelled, is_padded, listed)
  list(names = names, unsorted = unsorted, position = position, spellings = spellings)
}

find_other_spellings <- function(spelled, is_padded, listed) {
  spellings <- setdiff(spelled[cpp_name_kinds(spelled) == 3L | is_padded], listed)
  if (length(spellings) > 0) spellings
}

# The text of a date-time depends on its time zone, and on the other times beside it.
align_times <- function(indexed, vertices) {
  times <- attr(vertices, "given")
  if (!inherits(times, "POSIXct") || !inherits(indexed$given, "POSIXct")) {
    return(indexed$text)
  }
  found <- match(as.double(indexed$given), as.double(times))
  ifelse(is.na(found), format(indexed$given, "%F %T %Z"), vertices[found])
}

check_vertex_names <- function(names, what = "The vertex names") {
  if (is.null(names)) {
    return(NULL)
  }
  if (is.data.frame(names)) names <- names[[1]]
  check_size(length(names), 0, what)
  where <- function(i) paste("entry", i, "of", tolower(what))
  indexed <- check_complete(index_values(list(names), where), where)
  names <- indexed$text[indexed$index[[1]]]
  if (length(indexed$text) < length(names)) {
    abort(what, " must differ, but ", quoted(names[anyDuplicated(names)]), " occurs twice.")
  }
  structure(names, given = indexed$given[indexed$index[[1]]])
}

as_positions <- function(values, n, where) {
  check_positions(values, check_vertex_count(n, "n"), where, "Correct it or `n`, or leave out `n`.")
}

check_positions <- function(values, n, where, remedy) {
  if (is.object(values)) values <- as.character(values)
  positions <- if (is.character(values)) suppressWarnings(as.numeric(values)) else values
  valid <- is.numeric(positions) & is_whole_between(positions, 1, n)
  if (!all(valid)) {
    row <- which.min(valid)
    if (values[[row]] %in% c(NA, "")) check_complete(index_values(list(values), where), where)
    value <- if (is.na(positions[[row]])) values[[row]] else positions[[row]]
    abort(
      "In ", where(row), ", ", describe(value), " is not a position from 1 to ", commas(n), ". ",
      remedy
    )
  }
  as.integer(positions)
}
