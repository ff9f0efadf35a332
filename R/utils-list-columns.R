# A list column of a result, such as `coloring`. Its class keeps a printed row short, and makes
# write.csv() write each entry as one field: R's own text for a vector has commas and no quotes.

new_list_column <- function(entries) {
  structure(unclass(entries), class = c("packed_list", "AsIs", "list"))
}

#' @export
`[.packed_list` <- function(x, ...) new_list_column(NextMethod())

#' @export
as.character.packed_list <- function(x, ...) {
  fields <- vapply(unname(x), function(entry) paste(field_words(entry), collapse = " "), "")
  # A spreadsheet would run a field that begins with one of these as a formula.
  is_formula <- substr(fields, 1, 1) %in% c("=", "+", "-", "@")
  first <- escape_bytes(substr(fields[is_formula], 1, 1), also = "=+-@")
  replace(fields, is_formula, paste0(first, sub(".", "", fields[is_formula])))
}

# A table goes row by row. A word is escaped as in a URL where it could end the field.
field_words <- function(entry) {
  if (is.data.frame(entry)) entry <- unlist(do.call(Map, c(c, unname(entry))), use.names = FALSE)
  if (is.numeric(entry)) {
    return(digits(entry))
  }
  escape_bytes(as.character(entry), also = " ,;\"'#")
}

#' @export
format.packed_list <- function(x, ...) {
  vapply(x, USE.NAMES = FALSE, FUN.VALUE = "", function(entry) {
    if (is.null(entry)) {
      return("<not kept>")
    }
    paste0("<", counted(NROW(entry), if (is.data.frame(entry)) "row" else "value"), ">")
  })
}

#' @export
print.packed_list <- function(x, ...) {
  print(unclass(x), ...)
  invisible(x)
}

# dplyr and tidyr join columns through vctrs, which must be told that this one goes with the lists
# of other tables. It is told when it is loaded, so that the package need not depend on it.
register_list_columns <- function() {
  register <- function(...) {
    vctrs <- asNamespace("vctrs")
    as_packed <- function(x, ...) new_list_column(x)
    common_type <- function(...) new_list_column(list())
    casts <- list(list = function(x, ...) unclass(x), AsIs = function(x, ...) I(unclass(x)))
    # Without the pair of two such columns, vctrs would recurse without end.
    casts$packed_list <- as_packed
    for (other in names(casts)) {
      pairs <- c(paste0("packed_list.", other), paste0(other, ".packed_list"))
      for (pair in pairs) registerS3method("vec_ptype2", pair, common_type, vctrs)
      registerS3method("vec_cast", pairs[1], as_packed, vctrs)
      registerS3method("vec_cast", pairs[2], casts[[other]], vctrs)
    }
    registerS3method("vec_restore", "packed_list", as_packed, vctrs)
  }
  if (isNamespaceLoaded("vctrs")) register() else setHook(packageEvent("vctrs", "onLoad"), register)
}

# read.csv() returns a list column as text.
is_from_csv <- function(column) is.character(column) || is.factor(column)

check_not_csv_column <- function(table, column) {
  if (is_from_csv(table[[column]])) {
    abort(
      "The column `", column, "` is text, as from a CSV file. Store results with saveRDS() to ",
      "keep it whole, or repeat the call with the row's `seed`."
    )
  }
}
