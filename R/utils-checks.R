# Argument checks. Each names the argument and what is allowed, and returns the clean value.

`%||%` <- function(x, default) if (is.null(x)) default else x

refuse <- function(x, name, allowed, remedy = NULL) {
  abort_bad_argument(name, "`", name, "` must be ", allowed, ", not ", describe(x), ".", remedy)
}

abort_bad_argument <- function(name, ...) {
  abort(..., class = "bad_argument", data = list(argument = name))
}

is_number <- function(x) is.numeric(x) && length(x) == 1 && !is.na(x)

is_string <- function(x) is.character(x) && length(x) == 1 && !is.na(x) && nzchar(x)

is_whole_between <- function(x, min, max) !is.na(x) & x >= min & x <= max & x == trunc(x)

check_whole <- function(x, name, min, max, remedy = NULL) {
  x <- without_integer64(x)
  if (!is_number(x) || !is_whole_between(x, min, max)) {
    remedy <- remedy %||% integer64_remedy(x)
    refuse(x, name, paste("a whole number from", commas(min), "to", commas(max)), remedy)
  }
  as.vector(x, "double")
}

check_number <- function(x, name, min, max, above_min = FALSE) {
  x <- without_integer64(x)
  if (!is_number(x) || x > max || (if (above_min) x <= min else x < min)) {
    lower <- paste(if (above_min) "above" else "of at least", commas(min))
    refuse(x, name, paste0("a number ", lower, if (max < Inf) paste(" and at most", commas(max))))
  }
  as.vector(x, "double")
}

check_budget <- function(x, name, or = NULL) {
  x <- without_integer64(x)
  if (!is_number(x) || !is_whole_between(x, 0, Inf)) {
    allowed <- paste(c("a whole number of at least 0", "Inf", or), collapse = ", or ")
    refuse(x, name, allowed, integer64_remedy(x))
  }
  as.vector(x, "double")
}

check_flag <- function(x, name) {
  if (!isTRUE(x) && !isFALSE(x)) refuse(x, name, "TRUE or FALSE")
  isTRUE(x)
}

check_string <- function(x, name) {
  if (!is_string(x)) refuse(x, name, "one string that is not empty")
  enc2utf8(as.vector(x))
}

# The whole vector of choices, as in a default argument, means the first.
check_choice <- function(x, name, choices, or = NULL) {
  if (identical(x, choices)) {
    return(choices[1])
  }
  if (!is_string(x) || !x %in% choices) {
    refuse(x, name, paste(c(paste("one of", quoted(choices)), or), collapse = ", or "))
  }
  as.vector(x)
}

check_choices <- function(x, name, choices) {
  for (one in as.list(x)) {
    if (!is_string(one) || !one %in% choices) refuse(one, name, paste("among", quoted(choices)))
  }
  choices[match(choices, x, 0L) > 0L]
}

check_threads <- function(threads) {
  name <- if (is.null(threads)) "options(grayboxcolor.threads)" else "threads"
  check_whole(threads %||% getOption("grayboxcolor.threads", min(2, cpp_cores())), name, 1, 1024)
}

check_no_dots <- function(...) {
  if (...length() == 0) {
    return(invisible())
  }
  name <- ...names()[1]
  what <- if (is_string(name)) paste0("`", name, "`") else "An unnamed value"
  abort_bad_argument(name, what, " is not an argument here. The help page lists those that are.")
}

check_installed <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort(
      purpose, " needs the ", package, " package. Run install.packages(\"", package, "\").",
      class = "missing_package", data = list(package = package)
    )
  }
}

# Names, where both have them, decide which color is whose. `what` is the subject of an error.
check_coloring <- function(x, what, graph, colors = graph$n) {
  x <- without_integer64(x)
  if (!is.numeric(x) || length(x) != graph$n) {
    abort(
      what, " must be ", counted(graph$n, "number"), ", one color for each vertex, not ",
      describe(x), "."
    )
  }
  valid <- is_whole_between(x, 1, colors)
  if (!all(valid)) {
    abort(
      what, " must hold whole numbers from 1 to ", commas(colors), ", but entry ", which.min(valid),
      " is ", describe(x[[which.min(valid)]]), "."
    )
  }
  if (!is.null(names(x)) && !is.null(graph$names)) {
    position <- match_labels(graph$names, names(x))
    if (anyNA(position)) {
      abort(
        what, " has names, but none for the vertex ", quoted(graph$names[is.na(position)][1]),
        ". Correct them, or use unname() for the graph's vertex order."
      )
    }
    x <- x[position]
  }
  as.integer(x)
}
