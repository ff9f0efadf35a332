# A hash of all that a value holds, which is the same in every version of R and on every machine.
# Code is read from its parse tree. Results and checkpoints store it, so it must not change.

content_hash <- function(x, functions = list()) tokenize(x, functions, hashed = TRUE)

# Each value gives its type and its length first, so that no two values give the same tokens. C++
# handles vectors and short lists without attributes, and calls back for the rest. A function that
# is among `functions` also gives its index there.
tokenize <- function(x, functions, hashed = FALSE) {
  cpp_tokenize(x, function(item) tokenize_object(item[[1]], functions), as_utf8, hashed)
}

tokenize_object <- function(x, functions) {
  if (is.name(x)) {
    c("name", as_utf8(as.character(x)))
  } else if (is.call(x)) {
    tokenize_call(x, functions)
  } else if (is.function(x)) {
    tokenize_function(x, functions)
  } else if (inherits(x, "simple_graph")) {
    c("graph", digits(hash_graph(x)))
  } else if (typeof(x) %in% c("environment", "externalptr", "weakref")) {
    typeof(x)
  } else if (!is.null(attributes(x))) {
    names <- sort(names(attributes(x)), method = "radix")
    values <- tokenize(unname(attributes(x)[names]), functions)
    c("attributes", length(names), names, values, tokenize(`attributes<-`(x, NULL), functions))
  } else if (is.complex(x)) {
    c("complex", tokenize(c(Re(x), Im(x)))[2])
  } else if (is.list(x) || is.expression(x)) {
    tokenize_list(as.list(x), functions)
  } else {
    typeof(x)
  }
}

# A long list of plain vectors, such as a graph's neighbors, is read as one vector.
tokenize_list <- function(items, functions) {
  is_flat <- length(items) > 100 && is.atomic(items[[1]]) &&
    length(unique(vapply(items, typeof, ""))) == 1 && all(lengths(lapply(items, attributes)) == 0)
  if (is_flat) {
    return(c("vectors", tokenize(lengths(items))[2], tokenize(unlist(items), functions)))
  }
  c("list", length(items), unlist(lapply(items, tokenize, functions)))
}

tokenize_call <- function(code, functions) {
  parts <- as.list(unclass(code))
  # The fourth part of a function's definition is its source text, with comments and spaces.
  if (is_call_of(code, "function")) parts <- list(parts[[1]], as.list(parts[[2]]), parts[[3]])
  tokens <- unlist(lapply(parts, tokenize, functions), use.names = FALSE)
  c("call", length(parts), as_utf8(names(parts) %||% character(length(parts))), tokens)
}

# A package's function counts by its name, so that updates do not change it.
tokenize_function <- function(f, functions) {
  name <- if (is.primitive(f)) deparse(f) else find_exported_name(f)
  if (!is.null(name)) {
    return(c("package function", name))
  }
  index <- Position(function(other) identical(other, f), functions, nomatch = 0L)
  code <- call("function", formals(f), body(f))
  c("function", index, cached(code_hash_cache, code, digits(content_hash(code))))
}

code_hash_cache <- new.env()

find_exported_name <- function(f) {
  namespace <- environment(f)
  if (isNamespace(namespace)) {
    exports <- sort(getNamespaceExports(namespace), method = "radix")
    Find(function(name) identical(get0(name, namespace, inherits = FALSE), f), exports)
  }
}

# All of a graph that a run can use. Names that only number the vertices are no names.
hash_graph <- function(graph) {
  graph <- unclass(graph)
  names <- graph[["names"]]
  if (identical(names[1], "1") && !has_own_names(graph)) names <- NULL
  weights <- `names<-`(graph[["weights"]], NULL)
  content_hash(
    list(compute_graph_fingerprint(graph), names, weights, `names<-`(graph[["sizes"]], NULL))
  )
}
