# Marks: cells that say yes or no, such as 1 and 0, or an x and nothing.

crosses <- c("\u00d7", "\u2717", "\u2718", "\u2715", "\u2716", "\u274c")
ticks <- c("\u2713", "\u2714", "\u2714\ufe0f", "\u2611", "\u2612", "\u2705", "\u221a")
yes_words <- c("x", "y", "t", "yes", "true", "ja", "wahr", "oui", "vrai", "*", "\u2022")
no_words <- c("n", "f", "no", "false", "nein", "falsch", "non", "faux", "\u2610")

# What people type into a cell that has no value.
is_filler <- function(text) {
  pattern <- "(?i)^ *(-+|\u2013|\u2014|\\.|#?n/a|n\\.a\\.?|none|null) *$"
  grepl(pattern, text, perl = TRUE, useBytes = TRUE)
}

is_blank <- function(text) text %in% c("", "NA") | is_filler(text)

# Numbers are themselves, a yes is 1, a no or a blank is 0, and other text is NA. With `is_whole`,
# the text is all that a sheet holds. A lone letter beside another yes is then no mark: it may be a
# name, and an x may mean no.
parse_marks <- function(text, is_whole = TRUE) {
  distinct <- unique(c(text))
  words <- tolower(trimws(as_utf8(distinct)))
  values <- suppressWarnings(as.numeric(sub("^(-?[0-9]+),", "\\1.", words)))
  values[words %in% c(yes_words, ticks, crosses)] <- 1
  values[words %in% c("", no_words, if (any(words %in% ticks)) crosses) | is_blank(distinct)] <- 0
  initials <- unique(substr(words[which(values != 0)], 1, 1))
  if (is_whole && length(initials) > 1) values[words %in% letters & values %in% 1] <- NA
  structure(values[match(text, distinct)], dim = dim(text))
}

# The columns after those with the names or ids of the rows.
find_mark_columns <- function(table, among = seq_len(ncol(table$cells))) {
  is_label <- function(column) {
    cells <- table$cells[, column]
    values <- parse_marks(cells, is_whole = FALSE)
    are_words <- isTRUE(mean(is.na(values[cells != ""])) > 0.5)
    is_full <- all(cells != "")
    (are_words && (is_full || length(unique(cells)) > 3)) ||
      (is_full && !anyDuplicated(cells) && any(values > 1, is.na(values), na.rm = TRUE))
  }
  among[seq_along(among) >= Position(Negate(is_label), among, nomatch = Inf)]
}

# The evidence that these columns hold marks, rather than items:
#
# * "signs": the rows are full of one yes.
# * "ranks": each row numbers its choices from 1.
# * "repeats": most rows have an entry twice, or small numbers stand between gaps.
# * "gaps": other numbers stand between gaps.
# * "nothing".
classify_marks <- function(table, columns) {
  cells <- table$cells[, columns, drop = FALSE]
  values <- parse_marks(cells, is_whole = FALSE)
  is_entry <- array(!values %in% 0, dim(cells))
  entries <- values[is_entry]
  words <- tolower(cells[is_entry])
  rows <- row(cells)[is_entry]
  count <- rowSums(is_entry)
  repeats <- length(unique(rows[duplicated(paste(rows, words))])) > sum(count > 1) / 2
  has_gaps <- any(is_entry & col(cells) > count)
  # One 0 in a row may be an id.
  is_filled <- is_entry | (cells == "0" & all(rowSums(cells == "0") < 2))
  has_blanks <- any(is_filled & col(cells) > rowSums(is_filled))
  are_named <- !has_slot_headings(table$names[columns])
  is_uniform <- length(unique(words)) < 2 & any(are_named, cells == "0")
  is_one_yes <- all(entries %in% 1, has_gaps | is_uniform)
  are_ranks <- identical(entries[order(rows, entries)], as.double(sequence(count)))
  are_numbers <- are_named & !anyNA(entries)
  found <- c(
    nothing = length(columns) < 2 | nrow(cells) == 0,
    signs = is_one_yes | (repeats & mean(entries %in% 1) > 0.5),
    ranks = all(are_ranks, any(count > 0), has_blanks | are_named),
    repeats = repeats | all(are_numbers, has_blanks, entries <= length(columns)),
    gaps = are_numbers & (has_blanks | (has_gaps & length(columns) > 2)), nothing = TRUE
  )
  names(which(found))[1]
}

has_clear_marks <- function(table, columns) classify_marks(table, columns) %in% c("signs", "ranks")

# Whether there are marks even where an edge table has its second end.
is_marks_sheet <- function(table) {
  cells <- table$cells
  if (min(dim(cells)) < 3 || !is.null(find_named_ends(table$names))) {
    return(FALSE)
  }
  columns <- if (all(parse_marks(cells[, 2]) %in% 0:1)) find_mark_columns(table)
  # With two columns, it could still be the edges of a star and their weights.
  is_wide <- length(columns) > 1 + all(is_numeral(cells[, 1]))
  all(is_wide, columns[1] <= 2, 1 %in% parse_marks(cells[, columns])) &&
    classify_marks(table, columns) == "signs"
}

# The marked cells. A mark is a number above 0 and at most `max_value`, or a yes.
get_marked_cells <- function(table, columns, max_value) {
  # A sheet may use any one word for yes.
  sample <- table$cells[, columns]
  word <- unique(tolower(sample[!parse_marks(sample) %in% 0]))
  cells <- get_cells(table, columns, function(text) {
    replace(parse_marks(text), length(word) == 1 & tolower(as_utf8(text)) == word[1], 1)
  })
  invalid <- which(is.na(cells$value) | cells$value < 0 | cells$value > max_value)
  if (length(invalid) > 0) {
    i <- invalid[which.min(cells$row[invalid])]
    abort(
      "In ", cells$where(i), ", column ", columns[cells$column[i]], " has ", cells$shown(i),
      ", which is not a mark like the others. Correct it, remove any totals, or give the columns ",
      "with the marks as `item`.",
      if (isTRUE(cells$value[i] > 0)) " If any number above 0 is a mark, give `type = \"marks\"`."
    )
  }
  by_column <- list(row = cells$column, column = cells$row, value = cells$value)
  validate_totals(c(by_column, where = function(i) paste("column", max(columns))), length(columns))
  validate_totals(cells, table$rows())
}
