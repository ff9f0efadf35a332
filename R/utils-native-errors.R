# Every error from C++ is a grayboxcolor_error. When the package is built, this file wraps the body
# of each function in RcppExports.R, which sorts before it.

signal_native_error <- function(error) {
  # R's own allocation errors have no class, and are translated.
  allocation_failure <- sub("%.*", "", gettext(allocation_messages, domain = "R"))
  message <- conditionMessage(error)
  if (message == "std::bad_alloc" || inherits(error, "std::bad_alloc") ||
        any(nzchar(allocation_failure) & startsWith(message, allocation_failure))) {
    abort(
      "Out of memory. Use a smaller graph, fewer `threads` or `runs`, or less in `keep`.",
      class = "out_of_memory"
    )
  }
  if (inherits(error, "C++Error")) abort(message)
}

allocation_messages <- c(
  "cannot allocate vector of size %0.1f Gb", "vector memory exhausted (limit reached?)"
)

local({
  namespace <- parent.env(environment())
  for (name in ls(namespace, pattern = "^cpp_")) {
    body(namespace[[name]]) <- bquote(
      withCallingHandlers(.(body(namespace[[name]])), error = signal_native_error)
    )
  }
})
