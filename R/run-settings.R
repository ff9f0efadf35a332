# A setting is all that defines a run apart from its seed. src/r_convert.cpp reads it.

default_seconds <- 10

# `by_default` tells that a run without `max_evaluations` gets the default time limit.
check_limits <- function(max_evaluations = Inf, max_seconds = Inf) {
  if (!is.function(max_evaluations)) {
    max_evaluations <- check_budget(max_evaluations, "max_evaluations", or = "a function of n")
  }
  by_default <- is.null(max_seconds)
  max_seconds <- max_seconds %||% if (identical(max_evaluations, Inf)) default_seconds else Inf
  list(
    max_evaluations = max_evaluations,
    max_seconds = check_number(max_seconds, "max_seconds", 0, Inf),
    by_default = by_default
  )
}

# The limits with a number for `max_evaluations` on this graph.
resolve_limits <- function(limits, graph) {
  if (!is.function(limits$max_evaluations)) {
    return(limits)
  }
  abort_invalid_limit <- function(...) {
    abort_bad_argument("max_evaluations", "`max_evaluations(", digits(graph$n), ")` ", ...)
  }
  value <- tryCatch(limits$max_evaluations(as.double(graph$n)), error = function(error) {
    abort_invalid_limit(
      "failed: ", conditionMessage(error), "\nGive a function of n alone, such as function(n) n^3."
    )
  })
  value <- without_integer64(value)
  if (!is_number(value) || value < 0) {
    abort_invalid_limit("must be one number of at least 0, or Inf, not ", describe(value), ".")
  }
  check_limits(floor(value), if (!limits$by_default) limits$max_seconds)
}

check_target <- function(target) {
  if (!is.null(target)) as.integer(check_whole(target, "target", 1, cpp_graph_limits()$vertices))
}

keepable_parts <- c("coloring", "trace", "history")

check_keep <- function(keep) check_choices(keep, "keep", keepable_parts)

check_engine <- function(engine) check_choice(engine, "engine", c("auto", "stepwise", "skip"))

# The skip engine takes ordinary steps wherever skipping would not pay, so it is never the slower.
choose_engine <- function(engine, algorithm, fitness) {
  can_skip <- algorithm$operator == "ea" && (is_paper_fitness(fitness) || is_tie_breaker(fitness))
  if (engine == "skip" && !can_skip) {
    abort(
      "`engine = \"skip\"` exists only for the (1+1) EA with a built-in fitness function of the ",
      "paper's or a tie-breaker, not for ", quoted(algorithm$name), " with ", quoted(fitness$name),
      ". Use `engine = \"auto\"`."
    )
  }
  if (can_skip && engine != "stepwise") "skip" else "stepwise"
}

check_can_end <- function(setting, lower_bound) {
  if (setting$max_evaluations < Inf || setting$max_seconds < Inf) {
    return()
  }
  max_colors <- min(setting$target, get_palette_size(setting$algorithm, setting$graph))
  if (max_colors < lower_bound) {
    abort(
      setting$graph$label, " needs at least ", lower_bound, " colors, but `target` and ",
      "`algorithm` allow ", max_colors, ", so a run would never end. Change them, or give a ",
      "finite limit."
    )
  }
}

new_setting <- function(graph, algorithm, fitness = NULL, target, limits = check_limits(),
                        keep = character(), engine = "auto") {
  algorithm <- resolve_algorithm(algorithm, graph)
  limits <- resolve_limits(limits, graph)
  fitness <- fitness %||% get_default_fitness(algorithm)
  setting <- list(
    graph = graph, algorithm = algorithm, fitness = fitness, target = as.integer(target),
    start = NULL, start_name = "default",
    max_evaluations = limits$max_evaluations, max_seconds = limits$max_seconds,
    engine = choose_engine(engine, algorithm, fitness),
    keep_coloring = any(keep == "coloring"), keep_trace = any(keep == "trace"),
    keep_history = any(keep == "history")
  )
  if (is_tie_breaker(fitness)) {
    check_ignores_names(setting, "`tie_breaker = TRUE` needs", "leave out `tie_breaker`.")
  }
  setting
}

# Gives each setting its `id`, and checks the user's functions in them before any run.
identify_settings <- function(settings) {
  functions <- get_user_functions(settings)
  if (length(functions) > 0) {
    captures <- collect_captures(functions)
    state <- find_lasting_state(functions, captures)
    warn_of_lasting_state(state)
    settings <- lapply(settings, c, is_stateless = length(state) == 0)
    if (mentions_set_seed(captures)) check_operator_seeds(settings)
  }
  ids <- compute_setting_ids(settings)
  for (i in seq_along(settings)) settings[[i]]$id <- ids[i]
  settings
}

# The lasting state of the settings' functions, which is not searched for again if there is none.
find_setting_state <- function(settings) {
  if (!isTRUE(settings[[1]]$is_stateless)) find_lasting_state(get_user_functions(settings))
}

# A run's seed follows from the call's seed, its setting's key and its number. The call's limits and
# engine are left out of the key, since a longer run with the same seed extends a shorter one. A
# claim's own limit counts, since one call may hold the same setting with and without it.
compute_seed_keys <- function(settings) {
  cache <- new.env()
  graph_hashes <- digits(vapply(settings, function(setting) fingerprint(setting$graph), 0))
  vapply(seq_along(settings), FUN.VALUE = 0, function(i) {
    setting <- settings[[i]]
    parts <- c(list(
      .subset2(setting$algorithm, "name"), setting$fitness$name, setting$start_name,
      setting[["start"]], setting$target
    ), setting$own_limit)
    hashes <- cached(cache, parts, digits(vapply(parts, fingerprint, 0)))
    cpp_fingerprint(list(c(graph_hashes[i], hashes)))
  })
}

list_kept_parts <- function(setting) {
  keepable_parts[c(setting$keep_coloring, setting$keep_trace, setting$keep_history)]
}
