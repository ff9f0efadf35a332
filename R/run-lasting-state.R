# *Lasting state* is an outer variable that the user's functions assign, and on which their results
# depend. It is restored after each run, so that a run depends on its seed alone. A counter or a
# log, on which no result depends, is left alone.

# The snapshots that with_restored_state() takes, named by their targets; see scan_code().
find_lasting_state <- function(functions, captures = collect_captures(functions)) {
  if (length(functions) == 0) {
    return(NULL)
  }
  used <- find_used_targets(captures, functions)
  do.call(c, lapply(captures, function(capture) {
    targets <- Filter(function(target) is_overlapping(target, used), list_lasting_writes(capture))
    lapply(stats::setNames(nm = targets), snapshot_target, capture$variables)
  }))
}

list_lasting_writes <- function(capture) {
  is_shared <- function(name) {
    name == ".GlobalEnv" || length(list_environments(capture$variables[[name]]$value)) > 0
  }
  c(capture$writes, Filter(function(target) is_shared(get_root_name(target)), capture$changes))
}

list_environments <- function(x) Filter(is_user_environment, list_values(list(x)))

# The binding of `target`, and all bindings of the environments in its value.
snapshot_target <- function(target, variables) {
  name <- get_root_name(target)
  home <- variables[[name]]$home %||% globalenv()
  if (name != target && is.environment(home[[name]])) {
    home <- home[[name]]
    name <- sub("^[^$]*[$]", "", target)
  }
  snapshot <- function(home, name = NULL) list(home, name, get_bindings(home, name))
  c(list(snapshot(home, name)), lapply(list_environments(home[[name]]), snapshot))
}

get_bindings <- function(home, name) mget(intersect(name %||% names(home), names(home)), home)

restore_bindings <- function(home, name, values) {
  current <- get_bindings(home, name)
  rm(list = setdiff(names(current), names(values)), envir = home)
  # A binding that has not changed may be locked.
  for (key in names(values)) if (!identical(current[key], values[key])) home[[key]] <- values[[key]]
}

with_restored_state <- function(state, code) {
  on.exit(for (snapshot in unlist(state, recursive = FALSE)) do.call(restore_bindings, snapshot))
  code
}

warn_of_lasting_state <- function(state) {
  targets <- unique(names(state))
  if (length(targets) > 0) {
    warn(
      "Your function both assigns and uses ", toString(paste0("`", targets, "`")), " outside ",
      "itself. Each is restored after every run, so that a row repeats from its seed. Keep such ",
      "values in `state`; see ?custom_algorithm. To see one after the call, also assign it to a ",
      "variable that the function does not use.",
      class = "lasting_state", data = list(variables = targets)
    )
  }
}
