# Saved operators and fitness functions in C++, from any release to the current format. The result
# serves only to compile: `code`, `name` and `parameters` stay, and with them seeds and setting ids.

compiled_format <- 2L

# Format 1, of releases 0.2.0 to 0.4.0, has no field `format`.
migrate_compiled <- function(part, role) {
  format <- part[["format"]] %||% 1L
  if (format > compiled_format) {
    abort(quoted(part$name), " was saved by a later version of grayboxcolor. Update the package.")
  }
  if (format == compiled_format) {
    return(part)
  }
  if (role == "algorithm") part$shadowed_names <- find_shadowed_names(part)
  # Before 0.4.0 no checksums were stored, so the included files are taken as they are.
  part$includes <- part[["includes"]] %||% unname(get_library(part, role)$includes)
  part$format <- compiled_format
  part
}

shadowed_names_cache <- new.env()

# Format 1 ran the function mutate() if the code did not compile with the header's meaning of these
# names, which 0.2.0 did not have, or if a class without accept() stood beside the function.
find_shadowed_names <- function(part) {
  key <- digits(fingerprint(part$code))
  if (is.null(shadowed_names_cache[[key]])) {
    tryCatch(get_library(part, "algorithm"), grayboxcolor_compile_error = function(error) {
      part$shadowed_names <- c("Algorithm", "Offspring")
      # If this fails too, the names are not the cause.
      tryCatch(get_library(part, "algorithm"), grayboxcolor_compile_error = function(...) {
        stop(error)
      })
      shadowed_names_cache[[key]] <- part$shadowed_names
    })
  }
  shadowed_names_cache[[key]]
}
