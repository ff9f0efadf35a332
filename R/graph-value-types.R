# Vertex names are text, but users also give numbers, factors, dates and date-times. A graph keeps
# those values as `given`, so that a coloring can join with the user's table.

plain_column <- function(values) {
  if (inherits(values, "AsIs")) oldClass(values) <- setdiff(oldClass(values), "AsIs")
  if (inherits(values, "POSIXlt")) as.POSIXct(values) else with_integer64_methods(values)
}

# Several vectors as one, if they are all dates, all date-times or numbers with integer64, and else
# NULL. Date-times get the time zone of the first.
combine_objects <- function(columns) {
  is_integer64 <- vapply(columns, inherits, NA, "integer64")
  if (any(is_integer64) && all(vapply(columns, is.numeric, NA))) {
    return(do.call(c, c(list(columns[[which.max(is_integer64)]][0]), unname(columns))))
  }
  first <- if (length(columns) > 0) columns[[1]]
  if (inherits(first, c("POSIXct", "Date")) && length(unique(lapply(columns, class))) == 1) {
    structure(do.call(c, unname(columns)), tzone = attr(first, "tzone"))
  }
}

# The same for factors that have the same levels, as after split().
combine_factors <- function(x) {
  first <- attributes(x[[1]])
  if (is.factor(x[[1]]) && all(vapply(lapply(x, attributes), identical, NA, first))) {
    codes <- unlist(lapply(x, unclass), use.names = FALSE)
    structure(codes, levels = first$levels, class = first$class)
  }
}

# Two times can read alike: in the hour that is repeated when the clocks go back, or within one
# second. Their names then say more.
format_objects <- function(values) {
  if (!inherits(values, "POSIXct")) {
    return(as.character(values))
  }
  seconds <- as.double(values)
  times <- values[!duplicated(seconds)]
  names <- as.character(times)
  for (format in c("%F %T %z", "%F %H:%M:%OS6 %z")) {
    duplicates <- which(names %in% names[duplicated(names)])
    if (length(duplicates) > 0) names[duplicates] <- format(times[duplicates], format)
  }
  names[match(seconds, as.double(times))]
}

# index_values() for columns that combine_objects() has made into `values`.
index_objects <- function(values, sizes) {
  indexed <- cpp_index_values(list(format_objects(values)))
  indices <- indexed$index[[1]]
  starts <- cumsum(sizes) - sizes
  list(
    text = indexed$text, index = Map(function(a, size) indices[a + seq_len(size)], starts, sizes),
    given = unname(values[match(seq_along(indexed$text), indices)])
  )
}

# The value for each text of these columns once they are `indexed`, if all hold numbers or all are
# factors.
get_given_values <- function(indexed, columns) {
  are <- function(test) length(columns) > 0 && all(vapply(columns, test, NA))
  if (are(is.factor)) {
    levels <- unique(lapply(columns, levels))
    factor(indexed$text, unique(unlist(levels)), ordered = are(is.ordered) && length(levels) == 1)
  } else if (are(function(values) is.numeric(values) && !is.object(values))) {
    values <- integer(length(indexed$text))
    for (j in seq_along(columns)) values[indexed$index[[j]]] <- columns[[j]]
    values
  }
}
