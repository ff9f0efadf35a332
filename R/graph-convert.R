#' Your own graph
#'
#' Makes a simple graph from an R object. In a simple graph, an edge joins two different vertices,
#' has no direction, and occurs once. So directions and repeated edges are ignored, and loops are
#' dropped with a warning. A graph may have 50 million vertices and 500 million edges.
#'
#' * **An edge table** is a data frame, a matrix or a list of columns, with one edge in each row.
#'   The ends are in the columns named from and to, source and target or destination, src and dst or
#'   dest, origin and destination, tail and head, start and end, or parent and child. Else they are
#'   in the first two columns after any row names. If those share no vertex, as with students and
#'   their exams, an error points to [conflict_graph()].
#' * **An adjacency matrix** has an edge wherever a cell on either side of the diagonal is not zero.
#'   A sparse one from the Matrix package is never made dense. In a data frame, the names may be in
#'   the first column, and marks like x may stand for numbers. A Jacobian needs [conflict_graph()].
#' * **An adjacency list**, such as spdep's `nb`, holds each vertex's neighbors by position or name.
#' * **Polygons from the sf package** give a vertex for each row. Regions that touch or overlap are
#'   neighbors, but not across the 180th meridian. Lines with columns like from and to are edges.
#' * **An igraph graph or a network object** keeps its vertex order, names and isolated vertices.
#'   `igraph::as.igraph()` converts back, with the edge attribute `weight`. The sizes of the items
#'   of a [conflict_graph()] travel in both directions as the vertex attribute `sizes`.
#'
#' @section Weights:
#' [assign_colors()] counts an edge's weight as the cost of giving both ends one color. `TRUE` takes
#' the cells of a matrix, and else the column or attribute named `weight`, or the only other numeric
#' one that is not named like an id. A weight of 0 is no edge. A negative, missing or ambiguous one,
#' like `1,250`, is an error. Repeated edges add up, in either direction. In a matrix, the two cells
#' of a pair count once, and must be equal unless one is 0.
#'
#' @section Names:
#' In an edge table, numbers, strings, factors, dates, date-times and `integer64` are all *names*:
#' the row `1 11` gives two vertices, not eleven. Names are sorted, by value if all are whole
#' numbers. Then `7.0` is the same name as `7`, but `007` never is. Spaces around a name, its
#' Unicode form and the time zone of a moment do not matter. The graph keeps the values as you gave
#' them, so that a coloring joins with your table.
#'
#' @section Validation:
#' Input that is ambiguous or was probably misread is an error that names the cause and the remedy.
#' Examples are names that differ only in case, ditto marks, spreadsheet errors like `#REF!`,
#' several names in one cell, a row of totals, and a file with fewer edges than it declares.
#'
#' @param x One of the objects described below.
#' @param ... The arguments below, by name.
#' @param weights Whether to keep the weights of the edges, or the name of the column or attribute
#'   that holds them. A column's number works too. If the input has weights and this is not given,
#'   [assign_colors()] stops where they would matter.
#' @param family The `family` column of runs on this graph, in place of `"custom"`. Analyses fit or
#'   pool the graphs of one family together.
#' @param validate If `FALSE`, each cell is taken literally and the plausibility checks are skipped.
#' @param n For an edge table: the number of vertices. The entries are then *positions* from 1 to
#'   `n`, and the vertices have no names.
#' @param vertices For an edge table: all vertex names in the order wanted, including those without
#'   an edge. For polygons: a name for each region, or the name of the column that holds these.
#' @param columns For an edge table: the names or numbers of the two columns with the ends.
#' @param type Whether a table or matrix holds `"edges"` or is an `"adjacency"` matrix.
#' @param isolated For an edge table: if `TRUE`, a row with one end missing adds an isolated vertex.
#' @param fill For an edge table: if `TRUE`, a missing first end repeats the one in the row above.
#' @param entries Whether the numbers in an adjacency list are `"positions"` or `"names"`.
#' @param corners For polygons: whether regions that meet only in a point are neighbors. With
#'   `FALSE`, they must share a border that is longer than a few times `snap`.
#' @param snap For polygons: the widest gap between two regions that still counts as touching, in
#'   the units of the coordinates. Real maps have thin gaps where a border was drawn twice. `NULL`
#'   is a ten-thousandth of the width of a typical region (the square root of the median area).
#' @inherit graph_generators return
#' @seealso [read_simple_graph()] for files, and [n_vertices()] for the way back.
#' @examples
#' as_simple_graph(data.frame(from = c("Ann", "Bob"), to = c("Bob", "Cy")))
#' as_simple_graph(data.frame(from = 1:2, to = 2:3), n = 5)
#' as_simple_graph(list(a = c("b", "c"), b = "c", d = character()))
#' as_simple_graph(matrix(c(0, 1, 1, 0), 2), type = "adjacency")
#'
#' clashes <- data.frame(from = c("Art", "Art"), to = c("Bio", "Chem"), students = c(90, 0))
#' as.data.frame(as_simple_graph(clashes, weights = "students"))
#' @export
as_simple_graph <- function(x, ..., weights = FALSE, family = NULL, validate = TRUE) {
  if (nargs() == 1) UseMethod("as_simple_graph")
  force(x)
  if (!is.null(family)) family <- check_string(family, "family")
  dispatch <- function(x, ...) UseMethod("as_simple_graph")
  graph <- with_validation(validate, {
    if (missing(weights)) dispatch(x, ...) else dispatch(x, ..., weights = weights)
  })
  if (!missing(weights) && isFALSE(weights)) graph$ignores_weights <- NULL
  replace(graph, "family", family %||% graph$family)
}

#' @export
as_simple_graph.default <- function(x, ..., weights = FALSE) {
  if (is_matrix_class(x) || (is.table(x) && is.matrix(x))) {
    arguments <- list(...)
    do.call(check_no_dots, arguments[!vapply(arguments, identical, NA, "adjacency")])
    return(convert_adjacency(get_matrix_cells(x), weights))
  }
  if (is.matrix(x)) {
    return(as_simple_graph.edgelist(unclass(without_integer64(x, TRUE)), ..., weights = weights))
  }
  abort(
    "`graph` must be a simple_graph, an edge table, an adjacency matrix or list, sf polygons, or ",
    "a graph from igraph or network, not ", describe(x), ".",
    if (is.character(x)) " For a file, use read_simple_graph()."
  )
}

#' @export
as_simple_graph.simple_graph <- function(x, ..., weights = FALSE) {
  check_no_dots(...)
  check_graph_format(x)
  if (!is.list(x) || !is_intact(x)) abort("`graph` is damaged. Build it again from its source.")
  if (!missing(weights) && is.null(x[["weights"]])) check_no_weights(weights, "The graph")
  x
}

#' @rdname as_simple_graph
#' @export
as_simple_graph.data.frame <- function(x, ..., n = NULL, vertices = NULL, columns = NULL,
                                       type = c("auto", "edges", "adjacency"), isolated = FALSE,
                                       fill = FALSE, weights = FALSE) {
  check_no_dots(...)
  type <- check_choice(type, "type", c("auto", "edges", "adjacency"))
  for_edges <- are_for_edges(n, vertices, columns, isolated, fill)
  if (for_edges && type == "adjacency") {
    abort("The arguments for edge tables do not go with `type = \"adjacency\"`.")
  }
  if (is.null(columns)) check_polygon_column(x)
  if (for_edges) type <- "edges"
  convert_cell_table(
    as_cell_table(x), type, columns, if (!missing(weights)) weights,
    n = n, vertices = vertices, isolated = isolated, fill = fill
  )
}

#' @rdname as_simple_graph
#' @export
as_simple_graph.sf <- function(x, ..., corners = TRUE, snap = NULL) {
  is_table <- any(c("columns", "n", "type") %in% ...names())
  if (!is_table && is_map(x)) {
    return(convert_map(x, ..., corners = corners, snap = snap))
  }
  check_installed("sf", "A graph from an sf table")
  table <- if (is.data.frame(x)) as.data.frame(sf::st_drop_geometry(x)) else data.frame()
  if (!is_table) check_feature_table(table, all(sf::st_dimension(x) == 1, na.rm = TRUE))
  as_simple_graph.data.frame(table, ...)
}

#' @export
as_simple_graph.sfc <- function(x, ...) as_simple_graph.sf(x, ...)

#' @export
as_simple_graph.sgbp <- function(x, ...) {
  if (!identical(attr(x, "ncol"), length(x))) {
    abort("These features were compared with another layer. Compare one layer with itself.")
  }
  as_simple_graph.list(lapply(x, as.integer), ..., entries = "positions")
}

#' @rdname as_simple_graph
#' @export
as_simple_graph.list <- function(x, ..., entries = c("auto", "positions", "names"),
                                 weights = FALSE) {
  if (identical(entries, c("auto", "positions", "names")) && is_list_of_columns(x)) {
    return(as_simple_graph.data.frame(list2DF(x), ..., weights = weights))
  }
  check_no_dots(...)
  check_no_weights(weights, "An adjacency list")
  convert_list(x, check_choice(entries, "entries", c("auto", "positions", "names")))
}

#' @export
as_simple_graph.nb <- function(x, ...) {
  if (inherits(x, "listw")) x <- x$neighbours
  # spdep marks a region without neighbors by a single 0.
  neighbors <- lapply(unclass(x), function(item) item[item != 0])
  names(neighbors) <- check_vertex_names(attr(x, "region.id"))
  as_simple_graph.list(neighbors, ..., entries = "positions")
}

#' @export
as_simple_graph.igraph <- function(x, ..., weights = FALSE) {
  check_no_dots(...)
  check_installed("igraph", "A graph from igraph")
  ends <- igraph::as_edgelist(x, names = FALSE)
  edges <- list2DF(c(list(from = ends[, 1], to = ends[, 2]), igraph::edge_attr(x)))
  names <- check_vertex_names(igraph::vertex_attr(x, "name"))
  graph <- convert_edge_frame(igraph::vcount(x), edges, names, weights)
  sizes <- igraph::vertex_attr(x, "sizes")
  if (is.numeric(sizes) && all(is.finite(sizes) & sizes >= 0)) graph$sizes <- as.double(sizes)
  graph
}

#' @export
as_simple_graph.network <- function(x, ..., weights = FALSE) {
  check_no_dots(...)
  check_installed("network", "A graph from a network object")
  if (network::is.hyper(x)) {
    abort(
      "This network is a hypergraph. To join the vertices that share an edge, use ",
      "conflict_graph(t(as.matrix(x, \"incidence\")))."
    )
  }
  missing_count <- network::network.naedgecount(x)
  if (missing_count > 0) {
    abort_implausible(
      "The graph would lack ", counted(missing_count, "edge"), " that the network marks as ",
      "missing. To keep such edges, set their attribute `na` to FALSE."
    )
  }
  listed <- network::as.matrix.network.edgelist(x)
  edges <- data.frame(from = as.integer(listed[, 1]), to = as.integer(listed[, 2]))
  for (name in setdiff(network::list.edge.attributes(x), "na")) {
    values <- network::get.edge.attribute(
      x, name, unlist = FALSE, na.omit = TRUE, null.na = TRUE, deleted.edges.omit = TRUE
    )
    is_single <- lengths(values) == 1 & vapply(values, is.atomic, NA)
    if (any(is_single)) edges[[name]] <- flatten_vectors(replace(values, !is_single, NA))
  }
  names <- check_vertex_names(network::network.vertex.names(x))
  convert_edge_frame(network::network.size(x), edges, names, weights)
}

# The edge lists of the network package carry the number of vertices and their names.
#' @export
as_simple_graph.edgelist <- function(x, ..., weights = FALSE) {
  n <- attr(x, "n", exact = TRUE)
  if (...length() > 0 || !is_number(n) || !is.numeric(x[, 1, drop = TRUE])) {
    return(as_simple_graph.data.frame(x, ..., weights = weights))
  }
  names <- check_vertex_names(attr(x, "vnames"))
  convert_edge_frame(n, as.data.frame(x[, , drop = FALSE]), names, weights)
}

#' @exportS3Method igraph::as.igraph
as.igraph.simple_graph <- function(x, ...) { # nolint: object_name_linter.
  ends <- edge_positions(as_simple_graph(x))
  graph <- igraph::make_empty_graph(x$n, directed = FALSE)
  graph <- igraph::add_edges(graph, c(rbind(ends$from, ends$to)))
  if (!is.null(x[["weights"]])) graph <- igraph::set_edge_attr(graph, "weight", value = x$weights)
  if (!is.null(x[["sizes"]])) graph <- igraph::set_vertex_attr(graph, "sizes", value = x$sizes)
  if (is.null(x$names)) graph else igraph::set_vertex_attr(graph, "name", value = x$names)
}
