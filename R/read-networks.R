# What the readers of GML, Pajek and GraphML share.

validate_graph_count <- function(count) {
  if (count > 1) abort_implausible("It holds ", count, " graphs, and only the first would be read.")
}

# The first of the usual attributes that is unique for all vertices, or NULL.
choose_vertex_names <- function(attributes) {
  for (values in attributes[order(match(names(attributes), name_attributes), na.last = NA)]) {
    names <- tryCatch(check_vertex_names(values), grayboxcolor_error = function(error) NULL)
    if (!is.null(names)) {
      return(names)
    }
  }
}

name_attributes <- c("name", "label", "id")

# From vectors of `record`, `key` and `value` to a column for each key. Each record may have keys of
# its own, so only ten are kept, ranked by whether they can hold the weights or the names.
spread_attributes <- function(attributes, record_count, weights = NULL, defaults = character()) {
  keys <- unique(c(attributes$key, stats::na.omit(names(defaults)[!is.na(defaults)])))
  is_weight <- keys %in% attributes$key[is_numeral(attributes$value)] & !is_id_heading(keys)
  ranks <- order(!keys %in% c(weights, name_attributes), !has_noun(keys, "weight"), !is_weight)
  lapply(stats::setNames(nm = utils::head(keys[ranks], 10)), function(key) {
    found <- take(attributes, attributes$key == key)
    replace(rep(unname(defaults[key]), record_count), found$record, found$value)
  })
}

match_node_ids <- function(ends, ids, edge_labels = paste("edge", seq_along(ends))) {
  indices <- match(ends, ids, incomparables = NA)
  unknown <- match(NA, indices)
  if (!is.na(unknown)) {
    abort("An end of ", edge_labels[unknown], " is the id of no node: ", quoted(ends[unknown]), ".")
  }
  indices
}

# `ends` are two vectors of node ids. `node_data` and `edge_data` are lists of text columns.
build_network <- function(ids, ends, node_data, edge_data, weights) {
  repeated <- anyDuplicated(ids, incomparables = NA)
  if (repeated > 0) abort("Two nodes have the same id, ", quoted(ids[repeated]), ". Change one.")
  # In these formats, the decimal mark is a period in every locale.
  edge_data <- lapply(edge_data, function(text) {
    numbers <- suppressWarnings(as.double(text))
    if (identical(is.na(numbers), is.na(text))) numbers else text
  })
  edges <- list2DF(c(stats::setNames(lapply(ends, match_node_ids, ids), 1:2), edge_data))
  convert_edge_frame(length(ids), edges, choose_vertex_names(node_data), weights)
}
