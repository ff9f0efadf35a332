# GraphML. Nested graphs are flattened, and a hyperedge joins each pair of its ends.

# With `is_utf8`, `bytes` are decoded already, so the encoding that they declare no longer applies.
read_graphml <- function(bytes, weights, is_utf8) {
  check_installed("xml2", "The format \"graphml\"")
  # Without the options NOENT and DTDLOAD, libxml2 loads no external entity.
  options <- c("NONET", "NOBLANKS", if (is_utf8) "IGNORE_ENC")
  document <- tryCatch(xml2::read_xml(bytes, options = options), error = function(error) {
    abort(
      "It is truncated or malformed XML (", trimws(conditionMessage(error)), "). Export it again. ",
      "If it declares the wrong encoding, give `encoding`."
    )
  })
  graphs <- find_elements(document, "graph", "graphml")
  if (length(graphs) == 0) abort("It has no <graph> element within <graphml>.")
  validate_graph_count(length(graphs))
  nodes <- find_elements(graphs[[1]], "node", "graph")
  edges <- find_elements(graphs[[1]], "edge", "graph")
  hyperedges <- find_elements(graphs[[1]], "hyperedge", "graph")
  ids <- xml2::xml_attr(nodes, "id")
  keys <- find_elements(document, "key", "graphml")
  node_data <- c(read_graphml_data(nodes, keys, "node"), list(id = ids))
  graph <- build_network(
    ids, lapply(c("source", "target"), xml2::xml_attr, x = edges), node_data,
    read_graphml_data(edges, keys, "edge", weights), weights
  )
  if (length(hyperedges) > 0) add_hyperedges(graph, hyperedges, ids, weights) else graph
}

# By local names, so that any namespace prefix matches.
find_elements <- function(root, name, parent) {
  xpath <- sprintf("descendant::*[local-name() = '%s' and local-name(..) = '%s']", name, parent)
  xml2::xml_find_all(root, xpath, ns = character())
}

# NetworkX declares one <key> for each type of an attribute, so keys are matched by their names.
read_graphml_data <- function(elements, keys, domain, weights = NULL) {
  keys <- keys[xml2::xml_attr(keys, "for", default = "all") %in% c(domain, "all")]
  names <- xml2::xml_attr(keys, "attr.name")
  if (all(is.na(names))) {
    return(list())
  }
  element_count <- length(elements)
  # Weights that are not requested need only be noticed, for which the first edges suffice.
  if (domain == "edge" && !uses_weights(weights)) elements <- utils::head(elements, top_size)
  children <- xml2::xml_children(elements)
  key <- names[match(xml2::xml_attr(children, "key"), xml2::xml_attr(keys, "id"))]
  attributes <- list(
    record = rep(seq_along(elements), xml2::xml_length(elements)), key = key,
    value = xml2::xml_text(children)
  )
  defaults <- xml2::xml_find_first(keys, "*[local-name() = 'default']", ns = character())
  defaults <- stats::setNames(xml2::xml_text(defaults), names)
  spread_attributes(take(attributes, !is.na(key)), element_count, weights, defaults)
}

# Edges become groups of two, so that pairs which several groups share are stored only once.
add_hyperedges <- function(graph, hyperedges, ids, weights) {
  check_no_weights(weights, "A hyperedge")
  children <- xml2::xml_children(hyperedges)
  is_end <- xml2::xml_name(children) == "endpoint"
  group <- rep(seq_along(hyperedges), xml2::xml_length(hyperedges))[is_end]
  item <- match_node_ids(xml2::xml_attr(children, "node")[is_end], ids, paste("hyperedge", group))
  group <- c(group, length(hyperedges) + rep(seq_along(graph$from), 2))
  joined <- cpp_conflict_edges(group, max(0L, group), c(item, graph$from, graph$to), graph$n)
  replace(graph, c("from", "to"), joined$edges[c("from", "to")])
}
