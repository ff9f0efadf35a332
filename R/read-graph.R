#' Read a graph from a file
#'
#' Reads a graph in any of the formats below, plain or compressed with gzip, bzip2 or xz. The format
#' is told from the file's content and name, with a message if that was a guess. If two readings
#' remain, an error names the argument that settles it. The error for any other format, such as DOT
#' or a spreadsheet, says how to convert it.
#'
#' * `"edges"` has one edge in each row. See [read_edge_list()].
#' * `"groups"` has in each line a group of items that are all neighbors, such as one student's
#'   exams in a `.stu` file, or is a sheet of marks. The edges get weights; see [conflict_graph()].
#' * `"adjacency_list"` has in each line a vertex and then its neighbors, like `a b c` or `a: b, c`.
#' * `"adjacency_matrix"` is a square of numbers or marks, perhaps with names above and beside it.
#'   A cell that is neither 0 nor empty is an edge.
#' * `"dimacs"` is the format of the DIMACS and PACE challenges. See [read_dimacs()].
#' * `"metis"` has a line of counts, and then a line of neighbors for each vertex.
#' * `"graph6"` has a whole graph in each line, in one of the codes graph6, sparse6 and digraph6.
#' * `"sif"`, from Cytoscape, has in each line a vertex, a kind of edge, and neighbors.
#' * `"matrix_market"` is a sparse adjacency matrix, and needs the Matrix package. If you read such
#'   a file as `"groups"`, its columns are joined where they share a row, as for a Jacobian.
#' * `"gml"`, `"pajek"` and `"graphml"`, of which the last needs the xml2 package. The vertex
#'   names are the attribute `name`, `label` or `id`, whichever is the first to tell all vertices
#'   apart. All relations of a Pajek network are read. Nested GraphML
#'   graphs become one, and a hyperedge joins each two of its vertices.
#' * `"gal"` lists the neighbors of regions, as GeoDa writes them.
#'
#' As in [as_simple_graph()], directions are ignored, and loops are dropped with a warning. A file
#' that is truncated is refused wherever its format can tell. So is a GML, Pajek or GraphML file
#' with several graphs, of which `validate = FALSE` reads the first.
#'
#' @param path The path of the file.
#' @param format One of the formats below, or `"auto"`.
#' @param ... Further arguments, by name.
#'   * `"edges"` takes all those of [read_edge_list()].
#'   * `"groups"`, `"adjacency_list"`, `"adjacency_matrix"` and `"sif"` take its `header`, `sep`,
#'     `skip`, `comment` and `quote`. Every format takes its `encoding`.
#'   * `"groups"` takes `labeled = TRUE` if the first entry of each line names the group. Lines with
#'     one name are then one group. It also takes `vertices`, with all items in their order.
#'   * `"graph6"` takes `index`, the number of the graph to read from a file with several.
#'   * `"matrix_market"` takes `zeros`, as [conflict_graph()] does.
#' @param weights Whether to keep the weights of the edges, or the name of the column or attribute
#'   that holds them; see [as_simple_graph()]. In DIMACS and METIS, as in a matrix, an edge that is
#'   listed in both directions counts once.
#' @inheritParams as_simple_graph
#' @return A `simple_graph` that is labeled after the file.
#' @examples
#' file <- tempfile(fileext = ".txt")
#' writeLines(c("Art Biology Drama", "Art Biology", "French"), file)
#' as.data.frame(read_simple_graph(file, format = "groups", labeled = FALSE))
#'
#' writeLines(c("a: b c", "b: a", "c: a"), file)
#' read_simple_graph(file)
#' unlink(file)
#' @export
read_simple_graph <- function(path, format = "auto", ..., weights = FALSE, validate = TRUE) {
  format <- check_choice(format, "format", c("auto", names(format_titles)))
  if (sum(nzchar(...names())) < ...length()) check_no_dots(NULL)
  if (missing(weights)) weights <- NULL
  read_graph_file(path, validate, read_any_format(path, format, ..., weights = weights), weights)
}

read_any_format <- function(path, format, ..., encoding = NULL, weights) {
  converter <- if (format == "groups") "conflict_graph" else "as_simple_graph"
  bytes <- read_bytes(path, converter, is_text = format != "dimacs")
  # These two parsers take the bytes undecoded.
  if (format == "auto") format <- detect_byte_format(bytes) %||% format
  if (format %in% c("dimacs", "graphml")) check_no_dots(...)
  if (format == "dimacs" && is.null(encoding)) {
    parse_dimacs(bytes, path, weights)
  } else if (format == "graphml" && is.null(encoding %||% get_bom_encoding(bytes))) {
    read_graphml(bytes, weights, is_utf8 = FALSE)
  } else {
    read_text(open_text(path, encoding, bytes, converter), format, ..., weights = weights)
  }
}

read_text <- function(file, format, ..., weights) {
  found <- if (format == "auto") detect_marked_format(file) else format
  chosen <- found %||% guess_format(file, ...)
  if (chosen %in% c("adjacency_list", "graph6", "sif", "gal")) {
    check_no_weights(weights, capitalized(format_titles[[chosen]]))
  }
  if (chosen %in% c("dimacs", "gml", "graphml", "metis", "pajek")) check_no_dots(...)
  graph <- switch(chosen,
    groups = read_groups(file, ...), adjacency_list = read_adjacency_list(file, ...),
    graph6 = read_graph6(file, ...), sif = read_sif(file, ...), gal = read_gal(file, ...),
    matrix_market = read_matrix_market(file, ..., weights = weights),
    dimacs = parse_dimacs(file$text, file$path, weights), gml = read_gml(file, weights),
    metis = read_metis(file, weights), pajek = read_pajek(file, weights),
    graphml = read_graphml(file$text, weights, is_utf8 = TRUE),
    read_table(file, ..., format = chosen, weights = weights)
  )
  by_name <- setdiff(format_extensions[get_extension(file$path)], c("groups", "adjacency_list"))
  if (!chosen %in% c(found, by_name, "auto")) announce_format(file, chosen)
  graph
}
