#' Export traces for IOHanalyzer
#'
#' IOHanalyzer is a web tool and R package for comparing search heuristics. This function
#' writes the JSON and `.dat` files that IOHanalyzer reads, in a directory `algorithm_<i>` for each
#' combination of algorithm, parameters and fitness function. Names appear only inside the files.
#'
#' IOHanalyzer calls a problem a *function*, and its size the *dimension*. A family of graphs
#' becomes one function, with n as its dimension. Your own graphs, and those of a family with
#' several graphs of one size, become a function each. The value to minimize is
#' `colors + n * conflicts`, which for a proper coloring is its number of colors. IOHanalyzer counts
#' from 1, so the first record of every run is at evaluation 1. It holds the value after that
#' evaluation, which is the value of the start if nothing changed.
#'
#' IOHanalyzer merges data that agree in their function id, dimension and algorithm name. So you can
#' load several exports together: the id is the same in each for the same function. Paths, cycles,
#' complete graphs, binary trees and crown graphs have the ids 1 to 5. Any other id is a hash of
#' the function's name and its set of graphs. The name of an algorithm has its start, unless that is
#' the default, and its target only if that varies within the export.
#'
#' There is a warning where IOHanalyzer's expected run time (ERT) will differ from that of
#' [summarize_runs()]:
#'
#' * A run that starts at its target is written as a success at evaluation 1. If all runs on a
#'   graph end there, their value is repeated at evaluation 2, since IOHanalyzer needs two times.
#' * IOHanalyzer charges each unfinished run as much as the longest run. That is right if they all
#'   met the same `max_evaluations`.
#' * A trapped run without that limit ends when its trap is proven. IOHanalyzer takes this for a
#'   budget and shows an ERT, which has no meaning.
#'
#' @param runs A data frame of runs with `keep = "trace"`.
#' @param dir The output directory. It is created if need be, and must not hold an earlier export.
#' @return The paths of the JSON files, invisibly.
#' @examples
#' runs <- replicate_coloring(path_graph(16), runs = 3, keep = "trace", seed = 1)
#' directory <- tempfile()
#' write_iohprofiler(runs, directory)
#' list.files(directory, recursive = TRUE)
#' unlink(directory, recursive = TRUE)
#' @export
write_iohprofiler <- function(runs, dir) {
  by <- check_by(NULL, runs)
  runs <- check_run_table(runs, c("graph", "family", "n", "algorithm", "fitness"))
  runs <- check_trace_column(runs)
  dir <- path.expand(check_string(dir, "dir"))
  if (length(list.files(dir, "^algorithm_[0-9]+$")) > 0) {
    abort("`dir` ", quoted(dir), " already holds an export. Remove it, or choose another `dir`.")
  }
  runs$.algorithm_name <- name_ioh_algorithms(runs, by)
  graphs <- runs[!duplicated(get_group_ids(runs, c("graph", "n", "edges"))), ]
  split_families <- c("custom", graphs$family[duplicated(graphs[c("family", "n")])])
  runs$.function_name <- ifelse(runs$family %in% split_families, runs$graph, runs$family)
  runs <- check_run_groups(runs, ioh_scenario_columns)
  # All algorithms on one function and dimension must have run on the same graph.
  check_one_setting(runs, c(".function_name", "n"), get_graph_hashes(runs))
  runs$.function_id <- assign_ioh_function_ids(runs)
  paths <- vapply(split_by(runs, ioh_scenario_columns[1:2]), write_ioh_function, "", dir)
  warn_ioh_differences(runs)
  invisible(paths)
}

ioh_scenario_columns <- c(".algorithm_name", ".function_name", "n")

# The families in which n determines the graph. The index is the function id, so it must not change.
ioh_fixed_families <- c("path", "cycle", "complete", "binary_tree", "crown")

assign_ioh_function_ids <- function(runs) {
  function_numbers <- get_group_ids(runs, ".function_name")
  hashes <- get_graph_hashes(runs)
  graph_keys <- paste(digits(runs$n), ifelse(is.na(hashes), runs$graph, hashes))
  ids <- integer()
  for (rows in split(seq_len(nrow(runs)), function_numbers)) {
    name <- runs$.function_name[rows[1]]
    id <- if (name %in% ioh_fixed_families && all(runs$family[rows] %in% name)) {
      match(name, ioh_fixed_families)
    } else {
      1e9 + content_hash(c(name, sort(unique(graph_keys[rows]), method = "radix"))) %% 1e9
    }
    while (id %in% ids) id <- id + 1
    ids <- c(ids, as.integer(id))
  }
  ids[function_numbers]
}

warn_ioh_differences <- function(runs) {
  scenario <- get_group_ids(runs, ioh_scenario_columns)
  longest <- stats::ave(runs$evaluations, scenario, FUN = max)
  is_unlimited_trap <- runs$trapped & (runs[["stopped"]] %||% "") %in% "trapped"
  describe_difference <- function(rows, text) {
    if (any(rows)) {
      paste0("\n* ", counted(sum(rows), "run"), ", first ", format_setting(runs[rows, ][1, ]), text)
    }
  }
  differences <- c(
    describe_difference(
      runs$evaluations == 0, ", made no evaluation. IOHanalyzer counts 1 for each."
    ),
    describe_difference(is_unlimited_trap, paste(
      ", ended in a trap. IOHanalyzer takes the time of the proof for a budget, so its ERT has no",
      "meaning. Run again with `max_evaluations`."
    )),
    describe_difference(!runs$success & !is_unlimited_trap & runs$evaluations < longest, paste(
      ", met a limit before the longest run ended. IOHanalyzer charges each as much as that run,",
      "so its ERT is larger. Give all runs the same `max_evaluations`, and no `max_seconds`."
    ))
  )
  if (length(differences) > 0) {
    warn(
      "The files are written, but IOHanalyzer's figures will differ from those of ",
      "summarize_runs():", paste(differences, collapse = "")
    )
  }
}

# The algorithm, the fitness function and any start, and the rest of the setting where it varies.
name_ioh_algorithms <- function(runs, by) {
  given <- c("graph", "algorithm", "fitness")
  varying <- Filter(function(column) varies(runs, column, given), c("target", by))
  parts <- c(runs[given[-1]], Map(paste, varying, runs[varying]))
  names <- do.call(paste, c(unname(parts), sep = ", "))
  has_start <- which(runs[["start"]] != "default")
  names[has_start] <- paste0(names[has_start], ", start ", runs[["start"]][has_start])
  # A label of the user's may stand for several values of a parameter.
  for (rows in split(seq_along(names), names)) {
    for (column in find_distinctive_columns(runs[rows, ], get_parameter_columns(runs), "n")) {
      names[rows] <- sprintf("%s, %s %.15g", names[rows], column, runs[[column]][rows])
    }
  }
  in_order(names)
}

write_ioh_function <- function(runs, dir) {
  id <- runs$.function_id[1]
  directory <- file.path(dir, paste0("algorithm_", as.integer(runs$.algorithm_name[1])))
  dir.create(file.path(directory, paste0("data_f", id)), recursive = TRUE, showWarnings = FALSE)
  index <- list(
    version = "0.3.3", suite = "grayboxcolor", function_id = id,
    function_name = runs$.function_name[1], maximization = FALSE,
    algorithm = list(
      name = as.character(runs$.algorithm_name[1]), info = "raw_y = colors + n * conflicts"
    ),
    attributes = c("evaluations", "raw_y"),
    scenarios = lapply(split_by(runs, "n"), write_ioh_scenario, directory, id)
  )
  path <- file.path(directory, paste0("IOHprofiler_f", id, ".json"))
  json <- jsonlite::toJSON(index, auto_unbox = TRUE, pretty = TRUE, json_verbatim = TRUE)
  write_text(json, path)
  path
}

write_ioh_scenario <- function(runs, directory, id) {
  n <- runs$n[1]
  path <- sprintf("data_f%d/IOHprofiler_f%d_DIM%s.dat", id, id, digits(n))
  traces <- Map(convert_trace_to_ioh, runs$trace, runs$evaluations, as.double(n))
  # IOHanalyzer refuses the whole export if one file has a single time.
  has_one_time <- all(runs$evaluations <= 1)
  blocks <- lapply(traces, function(trace) {
    if (has_one_time) trace$evaluations <- 1:2
    c("evaluations raw_y", paste(digits(trace$evaluations), digits(trace$y)))
  })
  write_text(unlist(blocks), file.path(directory, path))
  # In full: jsonlite would round to 15 digits.
  format_json_number <- function(x) structure(digits(x), class = "json")
  describe_run <- function(trace) {
    index <- which.min(trace$y)
    best <- lapply(list(evals = trace$evaluations[index], y = trace$y[index]), format_json_number)
    evaluations <- format_json_number(max(trace$evaluations))
    list(instance = 1L, evals = evaluations, best = c(best, list(x = list())))
  }
  list(dimension = format_json_number(n), path = path, runs = lapply(unname(traces), describe_run))
}

convert_trace_to_ioh <- function(trace, evaluations, n) {
  trace <- extend_trace(trace, evaluations)
  counts <- pmax(trace$evaluations, 1)
  last <- !duplicated(counts, fromLast = TRUE)
  list(evaluations = counts[last], y = (trace$colors + n * trace$conflicts)[last])
}
