#' Edge lists from spreadsheets and other tools
#'
#' An edge list is a text file with one edge in each row, given by its two ends. It may be
#' compressed. The separator, a header, titles, comments and empty rows are recognized, with a
#' message for any line that is skipped by a guess. For an ambiguous file, an error names the line
#' and the argument that settles it.
#'
#' Every entry is read as text, and is the name of a vertex, as in [as_simple_graph()]. So `NA` is a
#' vertex, and long ids stay exact. The two columns with the ends, and the column of any `weights`,
#' are found by the rules of [as_simple_graph()]. Other columns are ignored. A row with more entries
#' than the header is refused, unless you give `columns`. The text may have up to 2 GB.
#'
#' @param path The path of the file.
#' @param header Whether the table's first row names the columns. With `NA`, it is a header if it
#'   has names like `from` and `to` or `node1` and `node2`, or if it has words above columns of
#'   numbers. A first row of numbers is read as an edge, and so is one whose names occur again
#'   further down. In any other case an error asks you.
#' @param ... The arguments below, by name.
#' @param sep The separator: one character, or `" "` for any run of spaces and tabs. `NULL` tries
#'   tab, semicolon, comma, `|` and spaces.
#' @param skip The number of lines above the table. With `NULL`, a line is skipped as a title if it
#'   stands above the header or above rows of numbers, or if it is one cell with several words.
#' @param comment The characters that start a comment line, or `""` for none. `NULL` stands for `#`
#'   and `%`, with an error where such a line looks like an edge.
#' @param quote The character that encloses an entry with a separator in it, or `""` for none.
#'   With `"()"`, parentheses enclose an entry, like the vertex `(0, 1)` of a grid.
#' @param encoding The file's encoding, as [iconv()] names it. `NULL` takes it from a
#'   byte-order mark, and else means UTF-8. Excel's plain CSV often needs `"CP1252"`.
#' @param vertices All vertex names in the order wanted, including those without an edge.
#' @inheritParams as_simple_graph
#' @return A `simple_graph` that is labeled after the file.
#' @seealso [read_simple_graph()] reads this format and many others.
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Spring term", "from;to;students", "Algebra;Biology;4", "Biology;Drama;1"), file)
#' as.data.frame(read_edge_list(file))
#' unlink(file)
#' @export
read_edge_list <- function(path, header = NA, ..., sep = NULL, skip = NULL, comment = NULL,
                           quote = "\"", encoding = NULL, columns = NULL, n = NULL,
                           vertices = NULL, isolated = FALSE, fill = FALSE, weights = FALSE,
                           validate = TRUE) {
  check_no_dots(...)
  if (missing(weights)) weights <- NULL
  read_graph_file(path, validate, weights = weights, read_table(
    open_text(path, encoding), header = header, sep = sep, skip = skip, comment = comment,
    quote = quote, columns = columns, n = n, vertices = vertices, isolated = isolated, fill = fill,
    weights = weights
  ))
}

# `format` is "edges", "adjacency_matrix", or "auto" for either of the two.
read_table <- function(file, ..., format = "edges", header = NA, columns = NULL, n = NULL,
                       vertices = NULL, isolated = FALSE, fill = FALSE, weights = NULL) {
  is_grid <- format == "adjacency_matrix"
  for_edges <- are_for_edges(n, vertices, columns, isolated, fill)
  if (is_grid && for_edges) abort("The arguments for edge lists do not go with a matrix.")
  if (!is_grid) check_no_format_mark(file, list(...)[["skip"]])
  top <- read_top(file, ..., ragged = isolated)
  if (format == "edges" && is.null(columns)) check_edge_list_shape(file, top, header)
  table <- parse_table(top, header, columns, is_grid, isolated)
  is_guess <- format == "auto" & !for_edges
  announce <- function(kind) {
    format <- c(edges = "edges", adjacency = "adjacency_matrix")[[kind]]
    if (all(is_guess, is.null(find_named_ends(table$names)))) announce_format(file, format)
  }
  type <- if (is_grid) "adjacency" else if (is.null(columns)) "auto" else "edges"
  convert_cell_table(
    table, type, columns, weights, n = n, vertices = vertices, isolated = isolated, fill = fill,
    kinds = c("edges", "adjacency"[is_grid | is_guess]), announce = announce
  )
}
