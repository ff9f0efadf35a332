# The argument `apart`, as numbers.

# The penalties by distance, or a matrix in the order of the colors.
check_apart <- function(apart, palette) {
  if (is.null(apart)) {
    return(NULL)
  }
  apart <- without_integer64(apart)
  if (is.data.frame(apart)) apart <- as.matrix(apart)
  if (is.matrix(apart) && is.logical(apart)) apart <- apart + 0
  is_numbers <- all(is.numeric(apart), length(apart) > 0, !inherits(apart, "dist"))
  if (!is_numbers || !all(is.finite(apart) & apart >= 0)) {
    refuse(apart, "apart", "penalties of at least 0, as a vector or a matrix of colors by colors")
  }
  if (length(dim(apart)) < 2) as.double(apart) else check_apart_matrix(apart, palette)
}

check_apart_matrix <- function(apart, palette) {
  if (!identical(dim(apart), c(palette$k, palette$k))) {
    abort_bad_argument(
      "apart", "As a matrix, `apart` needs a row and a column for each of the ",
      counted(palette$k, "color"), ", but it is ", paste(dim(apart), collapse = " by "), "."
    )
  }
  places <- function(names) {
    if (is.null(names)) seq_len(palette$k) else in_color_order(names, "apart", palette)
  }
  rows <- places(rownames(apart) %||% colnames(apart))
  apart <- unclass(apart)[rows, places(colnames(apart) %||% rownames(apart)), drop = FALSE] + 0
  uneven <- which(apart != t(apart), arr.ind = TRUE)
  if (nrow(uneven) > 0) {
    pair <- (palette$names %||% seq_len(palette$k))[sort(uneven[1, ])]
    abort_bad_argument(
      "apart", "`apart` has two penalties for the colors ", format_first_ids(pair),
      ", but an edge has ",
      "no direction. Make it symmetric, as with pmax(apart, t(apart))."
    )
  }
  apart
}
