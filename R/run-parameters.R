# The parameters of algorithms and fitness functions: how they are checked, and how they enter
# names and columns. R/stats-parameters.R finds them again in a table.

# The columns of all results that have a row for a setting, and what else an operator's state holds.
reserved_names <- c(
  formerly_free_names,
  "algorithm", "base", "base_lower", "base_upper", "budget", "claim", "color_change", "coloring",
  "colors", "compare", "conflict_change", "conflicts", "edges", "engine", "ert", "evaluations",
  "exponent", "exponent_lower", "exponent_upper", "family", "first", "fitness", "graph", "graphs",
  "history", "iteration", "iterations", "kind", "line", "log_variance", "mean", "mean_lower",
  "mean_upper", "median", "model", "n", "note", "p_adjusted", "p_first_faster",
  "p_first_faster_lower", "p_first_faster_upper", "p_value", "panel", "parameter",
  "parameter_lower", "parameter_upper", "parameters", "rank_prob", "rate", "ratio", "run", "runs",
  "second", "seconds", "seed", "series", "sizes", "start", "stopped", "success", "successes",
  "swap_prob", "target", "trace", "trapped", "view"
)

# The parameters of a fitness function have no `taken` names, since their columns have a prefix.
check_parameters <- function(parameters, taken = reserved_names) {
  if (!is.null(parameters) && !is.list(parameters) && !is.numeric(parameters)) {
    refuse(parameters, "parameters", "a named list of numbers, such as list(temperature = 0.5)")
  }
  if (length(parameters) == 0) {
    return(list())
  }
  parameters <- as.list(without_integer64(parameters))
  names <- names(parameters) %||% character(length(parameters))
  for (i in seq_along(names)) {
    check_parameter_name(names[i], i, names, taken)
    if (!is_number(parameters[[i]])) {
      abort_bad_argument(
        "parameters", "The parameter `", names[i], "` must be one number, not ",
        describe(parameters[[i]]), ".",
        if (length(parameters[[i]]) > 1) " For a sweep, make an object for each with lapply()."
      )
    }
  }
  stats::setNames(lapply(parameters, as.vector, "double"), names)
}

check_parameter_name <- function(name, index, names, taken) {
  problem <- if (!is_string(name)) {
    "has no name. Give it one, as in list(temperature = 0.5)."
  } else if (!grepl("^[A-Za-z][A-Za-z0-9._]*$", name, perl = TRUE) || make.names(name) != name) {
    # read.csv() would change any other name.
    paste0("is named ", quoted(name), ". Use a syntactic name of ASCII letters, digits and _.")
  } else if (name %in% taken || (length(taken) > 0 && startsWith(name, "fitness_"))) {
    paste0(
      "is named ", quoted(name), ", which clashes with a column of the results or an entry of ",
      "`state`. Choose another name, such as ", quoted(paste0("my_", name)), "."
    )
  } else if (match(name, names) < index) {
    paste0("repeats the name ", quoted(name), ". Remove one.")
  }
  if (!is.null(problem)) {
    abort_bad_argument("parameters", "Entry ", index, " of `parameters` ", problem)
  }
}

# Such as "annealing(temperature = 0.5, cooling = 1)". Seeds depend on it, so no option may.
format_parameter_label <- function(name, parameters) {
  values <- paste(names(parameters), "=", vapply(parameters, format_parameter, ""), collapse = ", ")
  paste0(name, "(", values, ")")
}

# Undoes that for the built-in algorithms, and for others if all their parameters are among
# `columns`. It leaves the user's labels alone, such as "(1+1) EA".
strip_algorithm_parameters <- function(names, columns = character()) {
  names <- sub("^(graybox|ea|two_color_ea)\\((rate|rank_prob) = .*", "\\1", names)
  strip_named_parameters(names, get_original_parameter_names(setdiff(columns, parameter_columns)))
}

# The labels of fitness functions, whose parameters have a prefix among the `columns`.
strip_fitness_parameters <- function(names, columns) {
  strip_named_parameters(
    names, sub(fitness_prefix, "", grep(fitness_prefix, columns, value = TRUE))
  )
}

fitness_prefix <- "^fitness_"

# For each column of a parameter, the column with the label that names it.
get_parameter_role <- function(columns) {
  c("algorithm", "fitness")[1 + grepl(fitness_prefix, columns)]
}

strip_named_parameters <- function(names, own) {
  if (length(own) == 0) {
    return(names)
  }
  one <- paste0("(", paste0("\\Q", own, "\\E", collapse = "|"), ") = [^ (),]+")
  sub(paste0("(?<=.)\\(", one, "(, ", one, ")*\\)$"), "", names, perl = TRUE)
}

# A function stands for itself if its text is short and tells all about it.
format_parameter <- function(value) {
  if (!is.function(value)) {
    return(sprintf("%.15g", value))
  }
  if (is.primitive(value)) {
    return(paste0(sub(".*\"(.*)\".*", "\\1", deparse_code(value)), "(n)"))
  }
  text <- deparse_code(body(value))
  is_plain <- identical(names(formals(value)), "n") && identical(all.vars(body(value)), "n") &&
    length(text) == 1 && nchar(text) <= 30
  if (is_plain) text else label_function(value)
}

# A column for each parameter, with an entry for each setting.
build_parameter_table <- function(settings) {
  algorithms <- lapply(settings, `[[`, "algorithm")
  fitnesses <- lapply(settings, `[[`, "fitness")
  table <- tabulate_parameters(algorithms, parameter_columns)
  original_names <- names(table)
  if (length(table) > length(parameter_columns)) {
    names(table) <- migrate_parameter_names(original_names)
  }
  # Analyses find the user's parameters in the labels, or else in the column `parameters`.
  needs_list <- !identical(names(table), original_names) ||
    any(vapply(c(algorithms, fitnesses), hides_parameters, NA))
  fitness_table <- tabulate_parameters(fitnesses)
  table[sprintf("fitness_%s", names(fitness_table))] <- fitness_table
  if (needs_list) {
    listed <- paste(setdiff(names(table), parameter_columns), collapse = " ")
    table[["parameters"]] <- rep(listed, length(settings))
  }
  table
}

# `parts` are algorithms or fitness functions. The columns `leading` are always present.
tabulate_parameters <- function(parts, leading = character()) {
  table <- rep(list(rep(NA_real_, length(parts))), length(leading))
  names(table) <- leading
  for (index in seq_along(parts)) {
    parameters <- parts[[index]][["parameters"]]
    for (name in names(parameters)) {
      if (is.null(table[[name]])) table[[name]] <- rep(NA_real_, length(parts))
      table[[name]][index] <- parameters[[name]]
    }
  }
  table
}

hides_parameters <- function(part) {
  length(part[["parameters"]]) > 0 && !is.null(part[["label"]]) && part$label != part$name &&
    !is.null(part[["code"]] %||% part[["mutate"]])
}
