# Fingerprints of plain data, from which labels and seeds follow. They must not change.

compute_graph_fingerprint <- function(graph) {
  cpp_fingerprint(.subset(graph, c("n", "parts", "from", "to")))
}

format_short_hash <- function(hash) sprintf("%06x", as.integer(hash %% 2^24))

fingerprint <- function(x) {
  tokens <- if (inherits(x, "simple_graph")) {
    digits(compute_graph_fingerprint(x))
  } else if (is.list(x)) {
    c(names(x), digits(vapply(unclass(x), fingerprint, 0)))
  } else if (is.character(x)) {
    c(names(x), x)
  } else if (is.atomic(x) && !is.null(x)) {
    bytes <- writeBin(as.vector(unclass(x)), raw(), endian = "little")
    c(names(x), dim(x), attr(x, "levels"), digits(cpp_fingerprint(list(bytes))))
  } else {
    typeof(x)
  }
  cpp_fingerprint(list(enc2utf8(as.character(tokens))))
}

# deparse(), whatever the user's options.
deparse_code <- function(code) {
  previous_options <- options(scipen = 0, OutDec = ".")
  on.exit(options(previous_options))
  deparse(code)
}
