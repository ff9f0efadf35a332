#' DIMACS files
#'
#' The DIMACS challenge set the usual format for coloring benchmarks. A line `p edge 10 20` counts
#' the vertices and the edges, and each line like `e 1 2` is an edge. These functions read and write
#' that format (`.col`) and its binary form (`.col.b`), plain or compressed with gzip, bzip2 or xz.
#'
#' `read_dimacs()` tells the format from the content. It also reads arcs (`a 1 2 7`) as edges, and
#' the `.gr` files of the PACE challenge, whose edges have no letter in front. Edges may be repeated
#' or listed in both directions, and the `p` line may count them twice. A file with fewer edges than
#' that line declares is refused as truncated, and one with more gives a warning.
#' Loops, color lists, a stored solution (the lines `s`, `b` and `l`) and weights that are not asked
#' for are dropped with a warning. Vertices that are numbered from 0 are renumbered, with a message.
#' A file may have 50 million vertices and 500 million edges, and a compressed one 2 GB of content.
#'
#' `write_dimacs()` tells the format from the name. It writes binary for `.b`, and compresses for
#' `.gz`, `.bz2` or `.xz` after that. A binary file may have up to 100,000 vertices. The format has
#' no vertex names. They go into comments, for people to read, and `read_dimacs()` returns the
#' vertices in the same order without them. Other programs accept only 10,000 bytes of text in a
#' binary file, so names that need more are left out, with a message. The weights of the edges and
#' the sizes of the items are not written, with a warning unless they are all 1.
#'
#' @param path The path of the file.
#' @param weights Whether to keep the weights of the edges. One that is listed in both directions
#'   counts once.
#' @inheritParams n_vertices
#' @inheritParams as_simple_graph
#' @return `read_dimacs()` returns a `simple_graph` that is labeled after the file, and
#'   `write_dimacs()` returns `path` invisibly.
#' @examples
#' file <- tempfile(fileext = ".col")
#' write_dimacs(cycle_graph(5), file)
#' writeLines(readLines(file))
#' n_edges(read_dimacs(file))
#' unlink(file)
#' @export
read_dimacs <- function(path, weights = FALSE, validate = TRUE) {
  read_graph_file(
    path, validate, parse_dimacs(read_bytes(path, is_text = FALSE), path, weights),
    if (!missing(weights)) weights
  )
}

# Comments may be in any encoding, since the parser skips them.
parse_dimacs <- function(bytes, path, weights) {
  parsed <- cpp_parse_dimacs(convert_to_utf8(bytes, get_bom_encoding(bytes) %||% "UTF-8"))
  if (parsed$multivalued_line > 0 && uses_weights(weights)) {
    abort_bad_argument(
      "weights", "line ", digits(parsed$multivalued_line), " has several numbers after the ends, ",
      "so the weight is ambiguous. Keep one number for each edge, or give `weights = FALSE`."
    )
  }
  distinct <- length(parsed$edges$from)
  counts <- c(parsed$listed, distinct, distinct + parsed$loops)
  # Doubling explains nothing where the edges are already listed in both directions.
  doubled <- if (parsed$listed < 1.5 * counts[3]) c(2 * counts, sum(counts[2:3]))
  # A binary file has been checked for its length.
  if (!parsed$binary && !parsed$declared %in% c(counts, doubled)) {
    report_count(
      path, parsed$declared > parsed$listed, counted(parsed$declared, "edge"), " but lists ",
      commas(parsed$listed), ", of which ", commas(distinct), " differ"
    )
  }
  convert_parsed(parsed, path, weights)
}

#' @rdname read_dimacs
#' @export
write_dimacs <- function(graph, path) {
  graph <- as_simple_graph(graph)
  check_string(path, "path")
  binary <- get_extension(path) == "b"
  check_size(graph$n, n_edges(graph), "Listing the edges of `graph`")
  if (binary && graph$n > 1e5) {
    abort("The binary format is limited to 100,000 vertices. Choose a `path` without \".b\".")
  }
  write_file(cpp_format_dimacs(graph, format_comments(graph, binary), binary), path.expand(path))
  lost <- c(weights = "the weights of the edges", sizes = "the sizes of the items")
  lost <- lost[vapply(names(lost), function(field) any(graph[[field]] != 1), NA)]
  if (length(lost) > 0) {
    warn(
      quoted(path), " lacks ", paste(lost, collapse = " and "), ". To keep them, use saveRDS().",
      class = "dropped"
    )
  }
  invisible(path)
}

format_comments <- function(graph, binary) {
  names <- if (has_own_names(graph)) paste("vertex", seq_len(graph$n), as_utf8(graph$names))
  lines <- paste0("c ", enc2utf8(encodeString(c(graph$label, names))), "\n")
  # The challenge's own reader needs a preamble below 10,000 bytes, with the p line.
  size <- cumsum(nchar(lines, "bytes")) + nchar(paste("p edge", graph$n, digits(n_edges(graph))))
  fits <- !binary | size + 1 < 10000
  if (!all(fits) && !is.null(names)) {
    inform("The vertex names do not fit into a binary file, and are left out. Text has room.")
  }
  paste(if (all(fits)) lines else lines[1][fits[1]], collapse = "")
}
