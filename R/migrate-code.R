# How releases up to 0.4.0 hashed R code. Checkpoints of formats 1 to 3 hold only these hashes and
# the keys that follow from them, so nothing here may change.

# `callers` are the functions that are being hashed, which may call one another.
fingerprint_legacy <- function(x, callers = list()) {
  replace_functions <- function(x) {
    if (is.function(x)) {
      tokenize_legacy(x, callers)
    } else if (is.list(x) && !inherits(x, "simple_graph")) {
      lapply(unclass(x), replace_functions)
    } else {
      x
    }
  }
  fingerprint(replace_functions(x))
}

tokenize_legacy <- function(f, callers) {
  if (is_package_function(f)) {
    return(find_exported_name(f) %||% deparse_code(f))
  }
  if (is_among(f, callers)) {
    return("itself")
  }
  names <- setdiff(suppressWarnings(codetools::findGlobals(f)), list_superassigned(body(f)))
  values <- lapply(sort(names, method = "radix"), function(name) {
    value <- tryCatch(get(name, environment(f)), error = function(error) NULL)
    if (!is.function(value) || !is_package_function(value)) value
  })
  c(deparse_code(f), digits(fingerprint_legacy(Filter(Negate(is.null), values), c(callers, f))))
}

list_superassigned <- function(code) {
  if (is.call(code)) {
    inner <- unlist(lapply(Filter(is.call, as.list(code)), list_superassigned))
    c(if (is_call_of(code, "<<-")) all.vars(code[[2]])[1], inner)
  }
}

# A called name was looked up like any other.
collect_legacy_captures <- function(functions, package_methods = FALSE) {
  collect_captures(functions, "list", package_methods, function(f) {
    code <- scan_code(f)
    list(reads = c(code$reads, code$calls), writes = code$writes, strings = code$strings)
  })
}

# The part of a `setting_id` of 0.4.0 that stands for R code. It left out all assigned variables.
hash_legacy_functions <- function(functions) {
  hash_functions(functions, collect_legacy_captures(functions), used = NULL)
}

# A text for each captured value that fingerprint_legacy() does not see.
list_overlooked <- function(functions) {
  unlist(lapply(collect_legacy_captures(functions, package_methods = TRUE), function(capture) {
    globals <- suppressWarnings(codetools::findGlobals(capture$f))
    variables <- Filter(is_user_variable, capture$variables)
    variables <- variables[!names(variables) %in% get_root_name(capture$writes)]
    texts <- Map(names(variables), lapply(variables, `[[`, "value"), f = function(name, value) {
      is_dropped <- is.null(value) || (is.function(value) && is_package_function(value))
      hash <- if (is_dropped || !name %in% globals) digits(fingerprint_legacy(value))
      parts <- unlist(lapply(list_values(list(value), "list"), describe_overlooked))
      paste(name, c(hash, parts), recycle0 = TRUE)
    })
    unlist(texts, use.names = FALSE)
  }))
}

describe_overlooked <- function(x) {
  if (is.language(x)) {
    return(deparse_code(x))
  }
  if (inherits(x, "simple_graph") || is.environment(x) || is.function(x)) {
    return(NULL)
  }
  hashed <- c("names", "row.names", if (!is.character(x) && !is.list(x)) c("dim", "levels"))
  others <- attributes(x)[setdiff(names(attributes(x)), c(hashed, "dimnames", "class"))]
  if (length(others) > 0) digits(fingerprint_legacy(others))
}

# The setting with the generated labels that it had, from which its seeds followed.
relabel_legacy <- function(setting) {
  relabel <- function(name, f, prefix = "function_") {
    if (!is.function(f) || !grepl(prefix, name, fixed = TRUE)) {
      return(name)
    }
    legacy_label <- paste0(prefix, format_short_hash(fingerprint_legacy(f)))
    sub(label_function(f, prefix), legacy_label, name, fixed = TRUE)
  }
  setting$algorithm$name <- relabel(setting$algorithm$name, setting$algorithm[["rate_of"]])
  setting$fitness$name <- relabel(setting$fitness$name, setting$fitness[["evaluate"]], "custom_")
  setting$start_name <- relabel(setting$start_name, setting[["given_start"]])
  setting
}

# The entry of an algorithm or a fitness function in the header.
format_legacy_term <- function(part) {
  code <- part[["mutate"]] %||% part[["evaluate"]] %||% part[["code"]] %||% part[["rate_of"]]
  if (isTRUE(part[["takes_state"]])) code <- list(code, part[["accept"]])
  if (is_tie_breaker(part)) code <- list(code, "tie breaker")
  paste(
    c(part$name, if (!is.null(code)) format_short_hash(fingerprint_legacy(code))), collapse = " #"
  )
}

# The header's field `captured`.
hash_legacy_captured <- function(settings) {
  cache <- new.env()
  texts <- unlist(lapply(settings, function(setting) {
    functions <- c(get_user_functions(list(setting)), setting$algorithm[["rate_of"]])
    overlooked <- cached(cache, functions, list_overlooked(functions))
    paste(setting$algorithm$name, setting$fitness$name, overlooked, recycle0 = TRUE)
  }))
  if (length(texts) > 0) digits(fingerprint(sort(unique(texts), method = "radix"))) else "none"
}
