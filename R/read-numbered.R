# What the formats that number their vertices share: DIMACS, METIS and graph6. The compiled code
# parses them whole.

convert_parsed <- function(parsed, path, weights = FALSE) {
  if (parsed$from_zero) {
    inform(quoted(path), " numbers its vertices from 0. They are now 1 to ", commas(parsed$n), ".")
  }
  has_weights <- length(parsed$weights) > 0
  if (!has_weights && parsed$listed > 0) check_no_weights(weights, quoted(path))
  weights <- get_arc_weights(parsed$weights, function(i) paste("edge", i, "of the file"), weights)
  is_weighted <- !is.null(weights$values)
  dropped <- c(
    counted(parsed$loops, "loop"), "the edge weights", "the vertex weights", "the color lists",
    "the stored solution"
  )
  has_others <- unlist(parsed[c("vertex_weights", "color_lists", "solution")])
  dropped <- dropped[c(c(parsed$loops > 0, has_weights) & !is_weighted, has_others)]
  if (length(dropped) > 0) warn_dropped(dropped)
  if (is_weighted) {
    build_graph(parsed$n, parsed$arcs$from, parsed$arcs$to, weights = weights)
  } else {
    new_simple_graph(parsed$n, parsed$edges, label = "", ignores_weights = weights$ignored)
  }
}

# The dots describe the mismatch. A graph with all its declared edges is complete despite it.
report_count <- function(path, has_too_few, ...) {
  if (has_too_few) {
    abort_implausible("it declares ", ..., ", so it is probably truncated. Get a complete copy.")
  } else {
    warn(quoted(path), " declares ", ..., ". All listed edges are read.")
  }
}
