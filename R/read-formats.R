# Tells a file's format. Some formats have a mark, such as DIMACS's p line, and are then certain.
# The others are guessed from the file's name and from the shape of its rows.

format_titles <- c(
  edges = "an edge list", groups = "one group in each line", adjacency_list = "an adjacency list",
  adjacency_matrix = "an adjacency matrix", dimacs = "DIMACS", metis = "METIS", graph6 = "graph6",
  matrix_market = "Matrix Market", graphml = "GraphML", gml = "GML", pajek = "Pajek", gal = "GAL",
  sif = "SIF"
)

# Patterns for the top of a file.
format_marks <- c(
  dimacs = "(?m)^(p[ \t]+[a-z]+|(?i)p[ \t]+(edges?|col))([ \t]+[0-9]+){2}$",
  matrix_market = "(?i)^%+ ?MatrixMarket",
  graphml = "(?s)^(<.*)?<([\\w.-]+:)?graphml",
  gml = "(?m)^graph\\s*\\[",
  pajek = "(?im)^\\*vertices\\s+[0-9]",
  graph6 = "^>>(graph|sparse|digraph)6<<"
)

format_extensions <- c(
  stu = "groups", sif = "sif", adjlist = "adjacency_list", gal = "gal", g6 = "graph6",
  s6 = "graph6", d6 = "graph6", metis = "metis", chaco = "metis", mgraph = "metis"
)

read_top_text <- function(file, skip = 0, comment = "") {
  paste(substr(read_lines(file, skip, comment, 200), 1, 1000), collapse = "\n")
}

# NULL if the file has no mark. Formats that this package does not read are refused.
detect_marked_format <- function(file, skip = 0) {
  text <- read_top_text(file, skip)
  # The p line may follow thousands of comments.
  if (grepl("^c\\b", text)) text <- paste(text, read_top_text(file, skip, "c"), sep = "\n")
  is_marked <- vapply(format_marks, grepl, NA, text, perl = TRUE)
  # A DOT file may hold a line like GML's first.
  if (!any(is_marked[names(is_marked) != "gml"])) {
    check_text_format(read_top_text(file, skip, "#"), file$converter)
  }
  if (any(is_marked)) names(which(is_marked))[1]
}

is_binary_dimacs <- function(bytes) has_byte_marks(bytes, "^[0-9]+\n[cp]", dimacs_line, 1e7)

dimacs_line <- "\np[ \t]+[a-z]+[ \t]+[0-9]+[ \t]+[0-9]+[ \t]*[\r\n]"

# Whether `bytes` match the pattern `start`, and have a match of `mark` among the first `count`.
has_byte_marks <- function(bytes, start, mark, count) {
  has <- function(pattern, n) length(grepRaw(pattern, bytes[seq_len(min(length(bytes), n))])) > 0
  has(start, 20) && has(mark, count)
}

detect_byte_format <- function(bytes) {
  if (is_binary_dimacs(bytes) || has_byte_marks(bytes, "^c[[:space:]]", dimacs_line, 1e5)) {
    "dimacs"
  } else if (has_byte_marks(bytes, "^<", "<([[:alnum:]_.-]+:)?graphml", 1e5)) {
    "graphml"
  }
}

# The format of a file without a mark, or "auto" for a table. The dots are the user's arguments.
guess_format <- function(file, ..., header = NULL, sep = NULL, skip = NULL, comment = NULL,
                         quote = "\"") {
  if (any(c("columns", "n", "isolated", "fill") %in% ...names())) {
    return("auto")
  }
  detect_named_format(file$path) %||% {
    top <- read_top(file, sep = sep, skip = skip, comment = comment, quote = quote)
    is_ragged <- get_extension(file$path) == "graph" && length(unique(top$width[-1])) > 2
    detect_row_format(file, top, may_count = is.null(c(skip, header))) %||%
      if (is_ragged && starts_like_metis(top)) "metis" else "auto"
  }
}

announce_format <- function(file, format) {
  inform(
    "Read ", quoted(file$path), " as ", format_titles[[format]], " (`format = \"", format,
    "\"`). If that is wrong, give another `format`."
  )
}

detect_named_format <- function(path) {
  check_extension(get_extension(path))
  if (get_extension(path) %in% names(format_extensions)) format_extensions[[get_extension(path)]]
}

# The format that the rows clearly have, or NULL where they may be a table. `may_count` tells
# whether the first row may hold counts.
detect_row_format <- function(file, top, may_count) {
  lines <- read_lines(file, top$line[1] - 1, "#%")
  if (is_graph6(lines)) {
    "graph6"
  } else if (may_count && starts_like_metis(top) && is_metis(file, top)) {
    "metis"
  } else if (may_count && is_gal(lines, top$is_whole)) {
    "gal"
  } else if (is_symmetric_list(top) || has_colons(lines)) {
    "adjacency_list"
  }
}

is_graph6 <- function(lines) {
  lines <- lines[!startsWith(lines, ">")]
  all(grepl("^[:&]?[?-~]+$", lines, perl = TRUE)) &&
    !is.null(tryCatch(cpp_parse_graph6(lines[[1]], 1L), error = function(error) NULL))
}

starts_like_metis <- function(top) {
  top$sep %in% c(" ", "\t") && top$width[1] %in% 2:4 && all(is_integer_name(get_entries(top, 1)))
}

# Its counts must be right, and each edge listed at both ends. No edge list does that by chance,
# unless it is tiny.
is_metis <- function(file, top) {
  parsed <- tryCatch(cpp_parse_metis(file$text), error = function(error) NULL)
  if (is.null(parsed) || parsed$loops > 0 || parsed$listed == 0 || !is_consistent_metis(parsed)) {
    return(FALSE)
  }
  if (all(top$width == 2)) {
    abort(
      "It could be METIS, with the neighbors of one vertex in each line, or an edge list. Use ",
      "read_simple_graph() with `format = \"metis\"`, or give `skip = ", top$line[1], "` for ",
      "edges below a line of counts.", class = "ambiguous"
    )
  }
  TRUE
}

is_gal <- function(lines, is_whole) {
  rows <- strsplit(lines, "[ \t]+")
  size <- parse_gal_size(rows[[1]])
  regions <- if (!is.na(size)) length(find_gal_regions(rows)) else 0
  regions > 1 && any(lengths(rows) != 2) && (regions == size || !is_whole)
}

# In an adjacency list, each vertex starts one row, and its neighbors list it in turn.
is_symmetric_list <- function(top) {
  owners <- top$cells[, 1]
  if (any(max(top$width) < 3, anyDuplicated(owners) > 0)) {
    return(FALSE)
  }
  listed <- top$cells[, -1] != ""
  from <- row(top$cells)[, -1][listed]
  to <- match(top$cells[, -1][listed], owners)
  arcs <- paste(from, to)[!is.na(to)]
  all(
    !top$is_whole | !anyNA(to), length(arcs) >= 4, !anyDuplicated(arcs),
    !any(from == to, na.rm = TRUE), setequal(arcs, paste(to, from)[!is.na(to)])
  )
}

# For a file of another format, read_edge_list() names the function that reads it.
check_no_format_mark <- function(file, skip) {
  format <- detect_marked_format(file, skip %||% 0)
  if (!is.null(format)) abort_wrong_format(format, "It is")
  if (is.null(skip) && grepl("^% *bip ", read_top_text(file))) {
    abort(
      "It numbers each side of a bipartite graph from 1. Read it with x <- read.table(path, ",
      "comment.char = \"%\"), and use as_simple_graph(data.frame(from = x$V1, to = -x$V2))."
    )
  }
}

check_edge_list_shape <- function(file, top, header) {
  named <- if (any(top$width != 2)) detect_named_format(file$path)
  format <- named %||% detect_row_format(file, top, top$guesses$skip && identical(header, NA))
  if (!is.null(format)) abort_wrong_format(format, "It looks like")
}

abort_wrong_format <- function(format, verdict, expected = "an edge list") {
  abort(
    verdict, " ", format_titles[[format]], ", not ", expected, ". Use ",
    if (format == "dimacs") "read_dimacs(), or ", "read_simple_graph() with `format = \"", format,
    "\"`."
  )
}
