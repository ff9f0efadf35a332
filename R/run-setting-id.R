# The identity of a setting: its graph, algorithm, fitness, start and target, without labels or
# limits. docs/formats.md describes it.

compute_setting_ids <- function(settings, hash_code = hash_functions) {
  # Settings share their graphs and functions, which are costly to hash.
  code_cache <- new.env(hash = FALSE)
  graph <- NULL
  graph_hashes <- hashes <- numeric(length(settings))
  for (i in seq_along(settings)) {
    setting <- settings[[i]]
    graph_hashes[i] <- if (identical(setting$graph, graph)) {
      graph_hashes[i - 1]
    } else {
      hash_graph(graph <- setting$graph)
    }
    functions <- get_setting_functions(setting)
    hashes[i] <- content_hash(list(
      graph_hashes[i], get_definition(setting$algorithm), get_definition(setting$fitness),
      setting[["start"]], setting$target,
      if (any(lengths(functions) > 0)) cached(code_cache, functions, hash_code(functions))
    ))
  }
  sprintf("s%06x%05x%05x", graph_hashes %% 2^24, hashes %/% 2^20 %% 2^20, hashes %% 2^20)
}

# What defines an algorithm or a fitness function, apart from R functions. The name of the user's
# own is only a label.
get_definition <- function(part) {
  part <- unclass(part)
  is_named <- is.null(part$operator) && is.null(part$code) && is.null(part$evaluate)
  c(
    part$operator, if (is_named) part$name, part$code, part$includes,
    if (identical(part$takes_state, TRUE)) "state", if (is_tie_breaker(part)) "tie breaker",
    if (length(part$parameters) > 0) format_parameters(part$parameters) else character(),
    use.names = FALSE
  )
}

format_parameters <- function(parameters) {
  cached(parameter_cache, parameters, {
    names <- sort(as.character(names(parameters)), method = "radix")
    sprintf("%s %.15g", names, as.double(parameters[names]) + 0)
  })
}

parameter_cache <- new.env()

# The code of `functions`, with the user's functions and values that they reach, except for counters
# and logs.
hash_functions <- function(functions, captures = collect_captures(functions, "list"),
                           used = find_used_targets(captures, functions)) {
  writes <- collect_field(captures, "writes")
  counters <- Filter(function(target) !is_overlapping(target, used), writes)
  values <- lapply(captures, function(capture) {
    values <- lapply(Filter(is_user_variable, capture$variables), `[[`, "value")
    values <- values[!names(values) %in% setdiff(get_root_name(writes), get_root_name(used))]
    for (name in intersect(names(Filter(is.list, values)), get_root_name(counters))) {
      values[[name]][paste0(name, "$", names(values[[name]])) %in% counters] <- NULL
    }
    list(as.character(names(values)), unname(values))
  })
  content_hash(list(functions, values), lapply(captures, `[[`, "f"))
}

# A generated label, such as "function_ab12cd".
label_function <- function(f, prefix = "function_") {
  paste0(prefix, format_short_hash(hash_functions(list(f))))
}
