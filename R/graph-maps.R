# Graphs from the polygons of the sf package: regions that touch are neighbors.

is_map <- function(x) {
  if (!inherits(x, c("sf", "sfc"))) {
    return(FALSE)
  }
  check_installed("sf", "A map")
  dimensions <- sf::st_dimension(without_curves(x))
  any(dimensions == 2, na.rm = TRUE) && all(dimensions == 2, na.rm = TRUE)
}

# GEOS knows no curves, so GDAL draws them as short lines.
without_curves <- function(x) {
  shapes <- sf::st_geometry(x)
  curved <- which(vapply(shapes, inherits, NA, c("MULTISURFACE", "CURVEPOLYGON")))
  if (length(curved) == 0) {
    return(shapes)
  }
  shapes[curved] <- lapply(shapes[curved], function(shape) {
    if (inherits(shape, "CURVEPOLYGON")) {
      shape <- structure(list(shape), class = c(class(shape)[1], "MULTISURFACE", "sfg"))
    }
    sf::st_cast(shape, "MULTIPOLYGON")
  })
  shapes
}

convert_map <- function(x, ..., corners = TRUE, snap = NULL, vertices = NULL, weights = FALSE) {
  check_no_dots(...)
  check_no_weights(weights, "A map")
  check_flag(corners, "corners")
  regions <- get_planar_regions(x)
  row_names <- if (is.character(attr(x, "row.names"))) attr(x, "row.names")
  names <- check_vertex_names(get_column_or_value(vertices, x) %||% row_names, "`vertices`")
  if (!is.null(names) && length(names) != length(regions)) {
    each <- paste("one name for each of the", commas(length(regions)), "regions")
    refuse(vertices, "vertices", paste("the name of a column, or", each))
  }
  if (!is.null(snap)) snap <- check_number(snap, "snap", 0, .Machine$double.xmax)
  size <- stats::median(sqrt(sf::st_area(regions[!sf::st_is_empty(regions)])))
  pairs <- find_touching_pairs(regions, snap %||% (size / 1e4), corners)
  graph <- build_graph(length(regions), pairs[, 1], pairs[, 2], names)
  if (is.null(snap) && is_validating()) validate_map_gaps(regions, graph, size / 100, corners)
  graph
}

# One string may name a column of the map.
get_column_or_value <- function(value, map) {
  if (is_string(value) && value %in% names(map)) map[[value]] else value
}

# Whether two regions touch does not depend on the projection, so even degrees can be taken as
# planar. That avoids the spherical library, which refuses many real maps as invalid.
get_planar_regions <- function(x) {
  regions <- sf::st_zm(sf::st_set_crs(without_curves(x), NA))
  invalid <- which(!sf::st_is_valid(regions) %in% TRUE)
  if (length(invalid) > 0) regions[invalid] <- sf::st_make_valid(regions[invalid])
  regions
}

# The regions among `from` with each other region that is at most `snap` away, as two columns.
find_touching_pairs <- function(regions, snap, corners, from = seq_along(regions)) {
  if (corners) {
    found <- sf::st_intersects(buffer_regions(regions[from], snap), regions)
    pairs <- cbind(rep(seq_along(found), lengths(found)), as.integer(unlist(found)))
  } else {
    pairs <- find_border_pairs(regions[from], regions, snap)
  }
  pairs[, 1] <- from[pairs[, 1]]
  pairs[pairs[, 1] != pairs[, 2], , drop = FALSE]
}

# Two segments for a quarter circle are exact enough, and much quicker than the default.
buffer_regions <- function(x, width) if (width > 0) sf::st_buffer(x, width, nQuadSegs = 2) else x

# Around a shared point, twice the tolerance takes in twice as much of the other's outline, however
# sharp the corner. Along a shared border it takes in hardly more.
find_border_pairs <- function(subset, regions, snap) {
  outlines <- sf::st_boundary(sf::st_buffer(regions, 0))
  within <- function(tolerance) {
    pieces <- sf::st_intersection(buffer_regions(subset, tolerance), outlines)
    pairs <- attr(pieces, "idx")
    list(pairs = pairs, key = paste(pairs[, 1], pairs[, 2]), length = sf::st_length(pieces))
  }
  near <- within(snap)
  far <- within(2 * snap)
  near$pairs[which(far$length[match(near$key, far$key)] < 1.5 * near$length), , drop = FALSE]
}

# A true island lies well off the coast. A region just beside another was probably drawn carelessly.
validate_map_gaps <- function(regions, graph, tolerance, corners) {
  isolated <- which(tabulate(c(graph$from, graph$to), graph$n) == 0)
  near <- if (length(isolated) > 0) find_touching_pairs(regions, tolerance, corners, isolated)
  if (NROW(near) > 0) {
    abort_implausible(
      "Region ", near[1, 1], " has no neighbor, but comes very close to region ", near[1, 2],
      ". To join regions across such gaps, give `snap = ", format(signif(1.1 * tolerance, 2)), "`."
    )
  }
}

# Features other than regions are edges only if two columns say so: by their names, or for lines by
# the values that they share.
check_feature_table <- function(table, are_lines) {
  is_named <- !is.null(find_named_ends(names(table))) || are_named_ends(names(table)[1:2])
  ends <- if (!is_named && are_lines && ncol(table) > 1) guess_ends(as_cell_table(table))
  if (!is_named && (is.null(ends) || !any(table[[ends[1]]] %in% table[[ends[2]]]))) {
    abort(
      "This sf table does not hold polygons only, and no columns are named as the ends of edges. ",
      "If it has such columns, give them as `columns`. To join the features that meet, use ",
      "as_simple_graph(sf::st_touches(x))."
    )
  }
}

# as_tibble() and the like keep the polygons of a map, but not its class.
check_polygon_column <- function(x) {
  has_regions <- is.data.frame(x) && any(vapply(x, is_map, NA))
  if (has_regions && is.null(find_named_ends(names(x))) && !are_named_ends(names(x)[1:2])) {
    abort(
      "This table has a column of polygons. To join the regions that touch, use ",
      "as_simple_graph(sf::st_as_sf(x)). If its rows are edges, give `columns`."
    )
  }
}
