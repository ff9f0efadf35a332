# From the text of a file to its rows. A *dialect* says how a table is written, by `sep`, `quote`,
# `comment` and `skip`. It is guessed from the top of the text, and split_rows() guesses nothing.

# Guesses look at this many rows.
top_size <- 1000

check_mark <- function(x, name, pattern, allowed) {
  valid <- is.character(x) && length(x) == 1 && grepl(pattern, x)
  if (!is.null(x) && !valid) refuse(x, name, allowed)
  x
}

# Returns the entries in `columns` as indexed columns, or all entries as one such column. Each row
# has its `line`, and its `width` without the empty entries at its end.
split_rows <- function(file, dialect, columns = integer(), max_rows = .Machine$integer.max,
                       skip_rows = 0) {
  cpp_split_table(
    file$text, dialect$sep, dialect$quote, dialect$comment, dialect$skip, skip_rows, columns,
    max_rows
  )
}

# The first lines that are neither empty nor comments, named by their numbers.
read_lines <- function(file, skip = 0, comment = "", count = top_size) {
  whole_lines <- list(sep = "", quote = "", comment = comment, skip = skip)
  rows <- split_rows(file, whole_lines, max_rows = count)
  stats::setNames(rows$text[rows$index[[1]]], rows$line)
}

# What the user has left NULL is guessed. In a `ragged` table, a row may have a single entry.
guess_dialect <- function(file, sep, skip, comment, quote, ragged) {
  dialect <- list(
    sep = check_mark(sep, "sep", "^[ -~\t]?$", "one character"),
    skip = check_whole(skip %||% 0, "skip", 0, .Machine$integer.max),
    comment = check_mark(comment %||% "#%", "comment", "^[[:punct:]]*$", "punctuation or \"\""),
    quote = check_mark(quote %||% "", "quote", "^[\"'`]?$", "a quotation mark, \"()\" or \"\"")
  )
  # Excel reads and writes such a line.
  first <- read_lines(file, count = 1)
  if (identical(names(first), "1") && grepl("^sep=.?$", first)) {
    dialect$sep <- dialect$sep %||% sub("^$", "\t", substring(first, 5))
    dialect$skip <- max(dialect$skip, 1)
  }
  lines <- read_lines(file, dialect$skip, dialect$comment)
  if (length(lines) == 0) abort("It holds no edge, only empty or skipped lines and comments.")
  sep <- dialect$sep %||% guess_separator(mask_quoted(lines, dialect$quote), ragged)
  dialect$sep <- if (sep == "") " " else sep
  dialect
}

# A quoted entry may hold separators and line breaks.
mask_quoted <- function(lines, quote) {
  if (!nzchar(quote)) {
    return(lines)
  }
  text <- paste(substr(lines, 1, 10000), collapse = "\n")
  strsplit(gsub(paste0(quote, "[^", quote, "]*", quote), "q", text, perl = TRUE), "\n")[[1]]
}

guess_separator <- function(lines, ragged) {
  last <- lines[length(lines)]
  candidates <- c("\t", ";", ",", "|")
  rows_with <- vapply(candidates, function(sep) sum(grepl(sep, lines, fixed = TRUE)), 0)
  best <- candidates[rows_with == max(rows_with)]
  is_common <- max(rows_with) > (if (ragged) 0 else length(lines) / 2) ||
    (!grepl("\\s", last) && grepl(best[1], last, fixed = TRUE))
  # Two numbers, or two names before attributes in braces, have only spaces between them.
  if (!is_common || grepl("^([0-9]+ +[0-9]+( |$)|\\S+ +\\S+ +\\{)", last)) {
    return(" ")
  }
  if (best[1] == "\t" && mixes_tabs_and_spaces(lines)) {
    return(" ")
  }
  has_decimal_commas <- all(grepl("^[^ ,]+ +[^ ,]+ +-?[0-9]+,[0-9]+$", lines))
  choose_separator(c(if (has_decimal_commas) " ", best), last)
}

# Whether no entry between tabs has a space, and a line without tabs looks like the others.
mixes_tabs_and_spaces <- function(lines) {
  has_tab <- grepl("\t", lines, fixed = TRUE)
  spaced <- grep(" ", lines[!has_tab], fixed = TRUE, value = TRUE)
  if (length(spaced) == 0 || any(grepl("\\S +\\S|\t\t", lines[has_tab]))) {
    return(FALSE)
  }
  known <- unlist(strsplit(lines[has_tab], "\\s+"))
  is_like <- function(words) all(is_numeral(words[1:2])) || any(words[1:2] %in% known)
  any(vapply(strsplit(spaced, " +"), is_like, NA))
}

# A comma beside a tab or after a semicolon is within a number or a name.
choose_separator <- function(candidates, row) {
  first <- candidates[which.min(vapply(candidates, regexpr, 0L, row, fixed = TRUE))]
  if ("\t" %in% candidates && !grepl("[,;|]\t", row)) first <- "\t"
  if (length(candidates) > 1 && !first %in% c("\t", ";") && !grepl("^[0-9]+, *[0-9]+,", row)) {
    abort("Its separator is one of ", quoted(candidates), ". Give `sep`.", class = "ambiguous")
  }
  first
}

# The first rows as a matrix of `cells`, with the `width` and `line` of each. `split()` serves
# read_columns().
read_top <- function(file, ..., sep = NULL, skip = NULL, comment = NULL, quote = "\"",
                     ragged = FALSE) {
  check_no_dots(...)
  if (identical(quote, "()")) {
    text <- gsub("(\\([^()\n]*\\))", "\"\\1\"", get_text(file), perl = TRUE, useBytes = TRUE)
    file$text <- charToRaw(text)
    quote <- "\""
  }
  validate_sections(file, skip)
  dialect <- guess_dialect(file, sep, skip, comment, quote, ragged)
  rows <- split_rows(file, dialect, max_rows = top_size)
  if (length(rows$line) == 0) abort("It holds no edge, only empty entries.")
  kept <- utils::head(seq_along(rows$line), get_sample_size(max(rows$width)))
  cells <- matrix("", length(kept), max(2, rows$width[kept]))
  indices <- cbind(rep(kept, rows$width[kept]), sequence(rows$width[kept]))
  cells[indices] <- rows$text[rows$index[[1]][seq_len(nrow(indices))]]
  validate_brackets(cells)
  if (any(startsWith(cells, "{"))) check_braces(file)
  # A table need not start in a spreadsheet's first column.
  margin <- min(min(indices[cells[indices] != "", 2]) - 1, ncol(cells) - 2)
  # The latest single column is kept apart, since the names of the rows are needed twice.
  cache <- list()
  split <- function(columns, skip_rows) {
    requested <- as.integer(c(columns, skip_rows))
    slot <- if (length(columns) == 1) "single" else "several"
    if (!identical(cache[[slot]]$requested, requested)) {
      rows <- split_rows(file, dialect, columns + margin, skip_rows = skip_rows)
      if (margin > 0 && length(columns) > 0) rows$width <- rows$width - margin
      cache[[slot]] <<- list(requested = requested, rows = rows)
    }
    cache[[slot]]$rows
  }
  list(
    cells = cells[, seq(margin + 1, ncol(cells)), drop = FALSE], line = rows$line[kept],
    width = rows$width[kept] - margin, split = split, dropped = 0, sep = dialect$sep,
    marks = dialect$comment, is_whole = length(rows$line) < min(top_size, length(kept) + 1),
    guesses = list(skip = is.null(skip), comment = is.null(comment))
  )
}

# Python writes pairs like (0, 1), which a separator has split here.
validate_brackets <- function(cells) {
  is_open <- grepl("^[[(][^])]*$", cells[, 1]) | grepl("(^| )\\([^)]*,?$", cells[, 1]) |
    grepl("^\\([^)]*,$", cells[, 2])
  if (mean(is_open) > 0.5 && any(grepl("[])]", cells[, -1]))) {
    abort_implausible(
      "Its entries are in brackets, like ", quoted(cells[which.max(is_open), 1]), ". If each pair ",
      "of parentheses is one vertex, give `quote = \"()\"`. Remove the brackets if each is an ",
      "edge. If each is a neighbor with its weight, write one edge in each line."
    )
  }
}

# NetworkX writes an edge's attributes in braces, and the rest of one that has a line break in it
# would become an edge.
check_braces <- function(file) {
  text <- get_text(file)
  open <- "(?m)(?<=[ \t,;|])\\{'(?:[^{}\n]++|\\{[^{}\n]*\\})*+$"
  offset <- regexpr(open, text, perl = TRUE, useBytes = TRUE)
  if (offset > 0) {
    abort(
      "Line ", 1 + sum(charToRaw(text)[seq_len(offset)] == charToRaw("\n")), " opens a brace that ",
      "it does not close. If an attribute has a line break in it, join its lines."
    )
  }
}

# Some columns of the whole table, from the first row of its top on.
read_columns <- function(top, columns) top$split(columns, top$dropped)

get_entries <- function(top, row) top$cells[row, seq_len(top$width[row])]

drop_top_rows <- function(top, count) {
  kept <- seq_along(top$line) > count
  top$cells <- top$cells[kept, , drop = FALSE]
  top$width <- top$width[kept]
  top$line <- top$line[kept]
  top$dropped <- top$dropped + count
  top
}

# Names may start with # or %, as hashtags do. A comment is suspicious if a letter or digit follows
# its mark at once, and it has as many entries as a row, where rows have a usual `width`.
check_comments <- function(rows, sep, width, has_numeric_ids) {
  text <- trimws(rows$comments)
  suspects <- which(grepl("^.(?!from|source|src)[[:alnum:]]", tolower(text), perl = TRUE))
  # NetworkX writes the command line, and then a line like "# GMT Mon Jan 11".
  suspects <- setdiff(suspects, which(startsWith(text, "# GMT")) - 1)
  if (!is.null(width)) {
    between <- if (sep == " ") "[ \t]+" else sprintf("\\x%02x+", utf8ToInt(sep))
    suspects <- suspects[lengths(strsplit(text[suspects], between, perl = TRUE)) == width]
  }
  is_data <- !has_numeric_ids | is_spreadsheet_error(sub("[ \t,;|].*", "", text[suspects]))
  first <- c(suspects[is_data], suspects)[1]
  if (any(is_data)) {
    abort(
      "Line ", rows$comment_lines[first], " could be a comment or data. Give `comment = \"",
      substr(text[first], 1, 1), "\"` for a comment, or `comment = \"\"` for data.",
      class = "ambiguous"
    )
  }
  if (!is.na(first)) {
    inform(
      "Skipped ", counted(length(suspects), "line"), " that could hold vertices as comments, ",
      "first line ", rows$comment_lines[first], ". To read such lines, give `comment = \"\"`."
    )
  }
}
