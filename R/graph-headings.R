# What the headings of a table say about its columns.

normalize_words <- function(names) gsub("[^[:alnum:]]", "", tolower(as_utf8(as.character(names))))

end_names <- list(
  c("from", "to"), c("source", "target"), c("src", "dst"), c("src", "dest"), c("tail", "head"),
  c("source", "destination"), c("origin", "destination"), c("start", "end"), c("parent", "child"),
  c("src", "nbr")
)

# The two columns whose names say that they hold the ends, like "Source id" and "Target id".
find_named_ends <- function(names) {
  words <- normalize_words(names)
  for (pair in Filter(function(pair) any(startsWith(words, pair[1]), na.rm = TRUE), end_names)) {
    for (suffix in c("", "id", "node", "nodeid", "vertex", "name", "fid", "objectid")) {
      ends <- match(paste0(pair, suffix), words)
      if (!anyNA(ends)) {
        return(ends)
      }
    }
  }
  if (length(words) == 2 && grepl("^(neighbou?r|adjacent)s?(id|name)?$", words[2])) 1:2
}

are_named_ends <- function(names) {
  !is.null(find_named_ends(names)) || (!is.null(get_pair_stem(names)) && !are_default_names(names))
}

has_noun <- function(names, nouns) {
  words <- gsub("[0-9]", "", normalize_words(names))
  grepl(paste0("^(", nouns, ")s?(id|no|number|code|name)?$"), words)
}

is_person_heading <- function(names) {
  has_noun(names, "student|pupil|teacher|person|user|member|author|actor|item")
}

# Headings that say who a row is. A teacher's name, by contrast, may well stand in many rows.
is_name_heading <- function(names) {
  has_noun(names, "student|pupil|candidate|person|user|member|id|name|first|last|sur|full|email")
}

# Whether there are headings like "student" and "exam".
has_group_headings <- function(names) {
  events <- "exam|course|class|module|subject|session|event|paper|movie|project|team|group"
  any(is_person_heading(names)) && any(has_noun(names, events))
}

# Headings like "id", "edge_id", "LinkID" and NetworkX's "key".
is_id_heading <- function(names) {
  has_noun(names, "id|fid|oid|objectid|edgeid|linkid|rowid|index|row|key") |
    grepl("[ _.-](?i:id)$|[a-z]I[dD]$", as_utf8(as.character(names)), perl = TRUE)
}

is_count_heading <- function(names) {
  has_noun(names, "freq|frequency|count|n|weight|value|clashe?|conflict|shared|enrolled|registered")
}

# Headings like "Exam 1" and "second choice" stand above items, as no headings do.
has_slot_headings <- function(names) {
  is.null(names) || are_named_ends(names) || !is.null(get_series_stem(names)) ||
    any(grepl("^(second|2nd)", normalize_words(names[2])))
}

is_row_name_heading <- function(name) isTRUE(name %in% c("", "X", "...1", "Unnamed: 0"))

# R and other tools number the columns of a table that has no header.
are_default_names <- function(names) {
  stems <- c("V", "X", "...", "Var", "col", "column", "Column")
  any(vapply(stems, function(stem) identical(names, paste0(stem, seq_along(names))), NA))
}

# What is left of names like "Person A" and "Person B", or NULL if they are no such pair.
get_pair_stem <- function(names) {
  words <- normalize_words(names[!is.na(names)])
  stem <- unique(sub("(.)[12ab]$", "\\1", words))
  if (identical(words, c("u", "v"))) {
    "vertex"
  } else if (length(words) == 2 && length(stem) == 1 && words[1] != words[2]) {
    if (grepl("[[:alpha:]]", stem)) stem
  }
}

# What is left of names like "Exam 1", "Exam 2" and "Exam 3", or NULL if they are no such series.
get_series_stem <- function(names) {
  names <- tolower(as_utf8(as.character(names)))
  stem <- unique(sub("[ _.]?[0-9]+$", "", names))
  numbers <- suppressWarnings(as.numeric(sub(".*[^0-9]", "", names)))
  is_series <- length(names) > 1 && length(stem) == 1 && isTRUE(all(diff(numbers) == 1))
  if (is_series && grepl("[[:alpha:]]", stem)) stem
}
