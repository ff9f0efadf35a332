# Static analysis of a user's function: what it takes from its enclosures, and what it assigns
# there. codetools would miss a variable that is read and then assigned, as in `k <- min(k, n)`.

# Returns character vectors. A *target* is "a", or "a$b" for a field.
#   reads    the names that the function looks up outside itself, as values
#   calls    those that it looks up as functions, which skips other variables of that name
#   writes   the outer targets that it assigns with <<- or assign()
#   changes  the outer targets of which it assigns a part with <-, which lasts in an environment
#   strings  its string constants, which may name classes, options or environment variables
scan_code <- function(f) {
  code <- call("function", formals(f), body(f))
  cached(scan_cache, code, {
    found <- new.env()
    scan_function(code, list(found = found))
    lapply(as.list(found), unique)
  })
}

scan_cache <- new.env()

# A `scope` has the names that are `assigned` by now, the `outer` ones of the enclosing functions,
# all `locals` of its function, and the environment `found`. A scan returns the updated scope.
scan_expression <- function(code, scope) {
  if (is.name(code)) record_outer_name(scope, "reads", as.character(code))
  if (is.character(code)) record_names(scope, "strings", code)
  if (!is.call(code)) {
    return(scope)
  }
  scanner <- if (is.name(code[[1]])) scanners[[as.character(code[[1]])]]
  (scanner %||% scan_call)(code, scope)
}

record_names <- function(scope, kind, names) {
  assign(kind, c(scope$found[[kind]], names), envir = scope$found)
}

record_outer_name <- function(scope, kind, name, locals = c(scope$assigned, scope$outer)) {
  if (is_string(name) && !get_root_name(name) %in% locals) record_names(scope, kind, name)
}

scan_sequence <- function(parts, scope) {
  for (i in seq_along(parts)) scope <- scan_expression(parts[[i]], scope)
  scope
}

scan_call <- function(code, scope) {
  is_named <- is.name(code[[1]])
  if (is_named) record_outer_name(scope, "calls", as.character(code[[1]]))
  name <- if (length(code) > 1 && is.character(code[[2]])) code[[2]]
  if (is_call_of(code, c("exists", "get", "get0"))) record_outer_name(scope, "reads", name)
  if (is_call_of(code, "assign") && length(code) > 3) {
    record_names(scope, "writes", name)
    record_outer_name(scope, "changes", get_assign_target(as.list(code)[-1]))
  }
  scan_sequence(as.list(code)[c(!is_named, rep(TRUE, length(code) - 1))], scope)
}

scan_function <- function(code, scope) {
  parameters <- names(code[[2]])
  scan_sequence(c(as.list(code[[2]]), code[[3]]), list(
    found = scope$found, assigned = parameters, outer = c(scope$outer, scope$locals),
    locals = c(parameters, suppressWarnings(codetools::findFuncLocals(code[[2]], code[[3]])))
  ))
  scope
}

# A name is assigned only if both branches assign it.
scan_branches <- function(code, scope) {
  scope <- scan_expression(code[[2]], scope)
  branches <- lapply(c(as.list(code)[-(1:2)], list(NULL))[1:2], scan_expression, scope)
  replace(scope, "assigned", list(intersect(branches[[1]]$assigned, branches[[2]]$assigned)))
}

scan_loop <- function(code, scope) {
  scope <- scan_expression(code[[3]], scope)
  scope$assigned <- c(scope$assigned, as.character(code[[2]]))
  scan_expression(code[[4]], scope)
}

scan_assignment <- function(code, scope) {
  is_partial <- is.call(code[[2]])
  scope <- scan_sequence(as.list(code)[c(3, if (is_partial) 2)], scope)
  target <- get_target_name(code[[2]])
  if (is_call_of(code, "<<-")) {
    record_outer_name(scope, "writes", target, scope$outer)
  } else if (is_partial) {
    record_names(scope, "calls", paste0(deparse(code[[2]][[1]])[1], "<-"))
    record_outer_name(scope, "changes", target)
  } else {
    scope$assigned <- c(scope$assigned, target)
  }
  scope
}

scan_field <- function(code, scope) {
  is_global <- is_call_of(code[[2]], "globalenv") || identical(code[[2]], quote(.GlobalEnv))
  if (is_global) record_names(scope, "reads", as.character(code[[3]]))
  scan_expression(code[[2]], scope)
}

scanners <- list(
  "function" = scan_function, "if" = scan_branches, "for" = scan_loop, "<-" = scan_assignment,
  "=" = scan_assignment, "<<-" = scan_assignment, "$" = scan_field, "@" = scan_field,
  "::" = function(code, scope) scope, ":::" = function(code, scope) scope
)

# "a" for a, a[i] or names(a), and "a$b" for a$b, a[["b"]] or a$b[i].
get_target_name <- function(code) {
  if (is_field(code)) {
    return(paste0(code[[2]], "$", code[[3]]))
  }
  if (is.call(code)) get_target_name(code[[min(2, length(code))]]) else as.character(code)[1]
}

# "a$b" for the arguments of assign("b", value, a), "a" if the name is computed, and else NULL.
get_assign_target <- function(arguments) {
  if (length(arguments) > 2 && is.name(arguments[[3]])) {
    paste(c(arguments[[3]], Filter(is.character, arguments[1])), collapse = "$")
  }
}

get_root_name <- function(targets) sub("(.)[$].*", "\\1", targets)

is_field <- function(code) {
  is_call_of(code, c("$", "[[")) && is.name(code[[2]]) &&
    (is_call_of(code, "$") || is.character(code[[3]]))
}

is_call_of <- function(code, names) {
  is.call(code) && is.name(code[[1]]) && as.character(code[[1]]) %in% names
}
