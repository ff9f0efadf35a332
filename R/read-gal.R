# GAL, in which GeoDa lists the neighbors of regions.

read_gal <- function(file, ...) {
  check_no_dots(...)
  rows <- strsplit(read_lines(file, count = .Machine$integer.max), "[ \t]+")
  regions <- find_gal_regions(rows)
  if (is.null(regions) || !isTRUE(parse_gal_size(rows[[1]]) == length(regions)) ||
        rows[[max(regions)]][2] != "0" && max(regions) == length(rows)) {
    abort(
      "A GAL file has the number of regions, and then for each region a line with its id and its ",
      "number of neighbors, and a line with those. This one does not. It may be truncated."
    )
  }
  ids <- check_vertex_names(vapply(rows[regions], `[`, "", 1))
  counts <- as.integer(vapply(rows[regions], `[`, "", 2))
  neighbors <- unlist(rows[regions[counts > 0] + 1])
  unknown <- setdiff(neighbors, ids)
  if (length(unknown) > 0) abort("The neighbor ", quoted(unknown[1]), " is no region. Correct it.")
  build_graph(length(ids), rep(seq_along(ids), counts), match(neighbors, ids), ids)
}

# The first line is like "49", or like "0 49 columbus POLYID".
parse_gal_size <- function(first) {
  size <- if (length(first) == 1) first else if (first[1] == "0") first[2] else NA
  suppressWarnings(as.numeric(size))
}

# Which rows start a region, or NULL if the rows do not alternate as in GAL.
find_gal_regions <- function(rows) {
  starts <- logical(length(rows))
  row <- 2
  while (row <= length(rows)) {
    count <- rows[[row]][2]
    listed <- if (row < length(rows)) as.character(length(rows[[row + 1]])) else count
    if (length(rows[[row]]) != 2 || !count %in% c("0", listed)) {
      return(NULL)
    }
    starts[row] <- TRUE
    row <- row + 1 + (count != "0")
  }
  if (any(starts)) which(starts)
}
