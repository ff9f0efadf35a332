# A backward slice of the user's functions, which tells state from counters and logs.

# The outer targets on which the results of `functions` may depend, or NULL if none is assigned.
# They grow to a fixed point, along with each capture's `used` names and the `effectful` functions.
find_used_targets <- function(captures, functions) {
  if (length(unlist(lapply(captures, list_lasting_writes))) == 0) {
    return(NULL)
  }
  values <- lapply(collect_field(captures, "variables"), `[[`, "value")
  helpers <- Filter(length, lapply(values, function(value) list_functions(list(value))))
  package_functions <- setdiff(names(Filter(is.function, values)), names(helpers))
  outer_names <- lapply(captures, function(capture) c(capture$reads, capture$calls))
  # S3 methods are used without being named.
  targets <- setdiff(names(helpers), unlist(outer_names))
  used <- lapply(captures, function(capture) as.character(names(formals(capture$f))))
  effectful <- logical(length(captures))
  repeat {
    before <- list(used, effectful)
    evaluated <- c(functions, unlist(helpers[names(helpers) %in% get_root_name(targets)]))
    has_effect <- function(f) is_among(f, lapply(captures[effectful], `[[`, "f"))
    inert <- c(package_functions, names(Filter(function(x) !any(sapply(x, has_effect)), helpers)))
    for (i in seq_along(captures)) {
      f <- captures[[i]]$f
      scope <- list(used = c(used[[i]], targets), inert = inert)
      found <- list_used_names(call("function", formals(f), body(f)), scope, is_among(f, evaluated))
      effectful[i] <- length(found) > 0
      used[[i]] <- union(used[[i]], found)
      targets <- union(targets, found[get_root_name(found) %in% outer_names[[i]]])
    }
    if (identical(before, list(used, effectful))) return(targets)
  }
}

# A call whose value is unused is *inert*, as are cat() and a helper that only logs, unless it is
# to one of these.
control_functions <- c(
  "abort", "break", "do.call", "eval", "next", "options", "set.seed", "stop", "stopifnot"
)

is_overlapping <- function(target, targets) {
  any(c(target, get_root_name(target)) %in% targets) || target %in% get_root_name(targets)
}

# The names on which the effect of `code` depends, and its value too if it `is_result`. Code that
# matters gives at least one string. An assignment matters if its target is among `scope$used`.
list_used_names <- function(code, scope, is_result = TRUE) {
  if (!is.call(code) || is_field(code)) {
    return(if (is_result) c("", if (is.language(code) || is_string(code)) get_target_name(code)))
  }
  parts <- as.list(code)[-1]
  slicer <- if (is.name(code[[1]]) && length(parts) > 0) slicers[[as.character(code[[1]])]]
  (slicer %||% function(...) slice_call(code[[1]], ...))(parts, scope, is_result)
}

slice_call <- function(callee, parts, scope, is_result) {
  is_exported <- is_call_of(callee, "::")
  name <- get_root_name(get_target_name(if (is_exported) callee[[3]] else callee))
  if (is_result || name %in% control_functions || !(is_exported || name %in% scope$inert)) {
    return(c("", list_used_names(callee, scope, is_result), slice_parts(parts, scope)))
  }
  # Arguments may have effects of their own, as in switch() or lapply().
  slice_guarded(parts[1], parts, scope, FALSE, scope$may_skip)
}

slice_parts <- function(parts, scope, is_result = TRUE) {
  if (length(parts) > 0) unlist(Map(list_used_names, unname(parts), list(scope), is_result))
}

# The `conditions` of a branch, a loop or a function matter only along with its `body`.
slice_guarded <- function(conditions, body, scope, is_result, may_skip = TRUE) {
  names <- slice_parts(body, replace(scope, "may_skip", may_skip), is_result)
  c(names, if (length(names) > 0) slice_parts(conditions, scope))
}

slice_loop <- function(parts, scope, is_result) {
  slice_guarded(parts[length(parts) - 1], parts[length(parts)], scope, FALSE)
}

slice_assignment <- function(parts, scope, is_result) {
  targets <- c(get_target_name(parts[[1]]), get_assign_target(parts))
  if (any(vapply(targets, is_overlapping, NA, scope$used))) {
    return(slice_parts(parts, scope))
  }
  if (is_result || is_call_of(parts[2][[1]], "function")) slice_parts(parts[2], scope, is_result)
}

slicers <- list(
  "{" = function(parts, scope, is_result) {
    slice_parts(parts, scope, is_result & seq_along(parts) == length(parts))
  },
  "if" = function(parts, ...) slice_guarded(parts[1], parts[-1], ...),
  "function" = function(parts, scope, is_result) {
    scope$is_evaluated <- is_result
    slice_guarded(as.list(parts[[1]]), parts[2], scope, is_result, may_skip = FALSE)
  },
  "return" = function(parts, scope, is_result) {
    c(if (scope$may_skip) "", slice_parts(parts, scope, scope$is_evaluated))
  },
  "for" = slice_loop, "while" = slice_loop, "repeat" = slice_loop, "<-" = slice_assignment,
  "<<-" = slice_assignment, "=" = slice_assignment, "assign" = slice_assignment
)
