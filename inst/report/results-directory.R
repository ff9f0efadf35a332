# Loads the paper's runs and estimates from a results directory, and measures those that it lacks.
# The report paper.Rmd and the command tools/paper both source this file. It calls only exported
# functions. Users' copies of the report call get_paper_results() and select_claims(), so their
# interfaces are stable.

directory_format <- "2"

# The claims that replicate_paper() takes, and those that estimate_paper() takes.
all_claims <- c(
  outer(
    c("rls", "ea_used", "ea_ranked", "graybox_used", "graybox_ranked"),
    c("_bipartite", "_lopsided", "_star"), paste0
  ),
  paste0(c("ea_used", "ea_ranked", "graybox_used", "graybox_ranked"), "_path"),
  outer(c("ea", "graybox"), c("_path_to_three", "_path_three_to_two"), paste0),
  "ea_used_path_three_classes", "ea_path_one_stuck", "ea_path_two_stuck",
  outer(c("ea_used_", "ea_ranked_"), paste0(c("bipartite", "star", "path"), "_tail"), paste0),
  "ea_used_lopsided_tail", "ea_ranked_tree_tail", "ea_ranked_grid_tail"
)
claims_with_estimates <- c("ea_used_bipartite", "ea_used_path", "graybox_used_path")

# Returns the `runs` and the `estimates` of the `claims`, with their `effort` and `seed` as text.
# A directory of format 1 records neither of these two, and is never written to.
# `claims = NULL` means all. With `directory = NULL`, everything is measured and nothing is saved.
get_paper_results <- function(directory, effort, seed, claims = NULL, progress = FALSE) {
  settings <- list(effort = check_effort(effort), seed = check_seed(seed))
  claims <- check_claims(claims)
  if (!is.null(directory) && is_format_1(directory)) {
    return(read_format_1(directory, claims))
  }
  if (is.null(claims)) claims <- all_claims
  get_path <- function(name) if (!is.null(directory)) file.path(directory, name)
  if (!is.null(directory)) {
    if (!file.exists(get_path("manifest.dcf"))) write_manifest(directory, settings)
    check_manifest(directory, settings)
  }

  # `batches` are sets of claims. Each is saved once it is complete.
  complete_rows <- function(file_name, batches, measure, ...) {
    path <- get_path(file_name)
    rows <- if (!is.null(path)) read_rows(path)
    for (batch in Filter(length, lapply(batches, setdiff, rows$claim))) {
      new_rows <- stop_if_interrupted(directory, measure(
        settings$effort, as.numeric(settings$seed), ...,
        claims = batch, progress = progress
      ))
      if (!is.null(path)) check_manifest(directory, settings)
      rows <- if (is.null(path)) rbind(rows, new_rows) else add_rows(path, new_rows)
    }
    select_claims(rows, claims)
  }
  c(settings, list(
    runs = complete_rows(
      "runs.csv", list(claims), grayboxcolor::replicate_paper,
      checkpoint = get_path("runs.checkpoint")
    ),
    estimates = complete_rows(
      "estimates.csv", intersect(claims_with_estimates, claims), grayboxcolor::estimate_paper
    )
  ))
}

check_effort <- function(effort) {
  if (!isTRUE(effort %in% c("quick", "full"))) {
    stop("`effort` must be \"quick\" or \"full\", not ", deparse1(effort), ".", call. = FALSE)
  }
  as.character(effort)
}

# Returns the digits of a seed that is given as a number or as text.
check_seed <- function(seed) {
  value <- if (is.numeric(seed) || is.character(seed)) suppressWarnings(as.numeric(seed)) else NA
  if (!isTRUE(value >= 0 & value < 2^48 & value == round(value))) {
    stop(
      "`seed` must be a whole number from 0 to 2^48 - 1, not ", deparse1(seed), ". In a YAML ",
      "header, put a seed of more than nine digits in quotes.",
      call. = FALSE
    )
  }
  sprintf("%.0f", value)
}

check_claims <- function(claims) {
  unknown <- setdiff(unlist(claims), all_claims)
  if (length(unknown) > 0 || (!is.null(claims) && length(claims) == 0)) {
    stop(
      "`claims` must be one or more of ", toString(sort(all_claims)), ", not ",
      deparse1(if (length(unknown) > 0) unknown else claims), ".",
      call. = FALSE
    )
  }
  unlist(claims)
}

select_claims <- function(rows, claims) {
  is_selected <- is.null(claims) | rows$claim %in% claims
  if (any(is_selected)) rows[is_selected, ]
}

read_format_1 <- function(directory, claims) {
  paths <- file.path(directory, c("runs.csv", "estimates.csv"))
  tables <- lapply(lapply(paths, read_rows), select_claims, claims)
  absent <- setdiff(claims, c(tables[[1]]$claim, tables[[2]]$claim))
  if (length(absent) > 0) {
    stop(
      directory, " has no results for ", toString(absent), ". It records no effort and seed, so ",
      "none can be added. Leave that out of `claims`, or choose another directory.",
      call. = FALSE
    )
  }
  list(runs = tables[[1]], estimates = tables[[2]])
}

is_format_1 <- function(directory) {
  has_file <- file.exists(file.path(directory, c("manifest.dcf", "runs.csv", "estimates.csv")))
  !has_file[1] && any(has_file)
}

write_manifest <- function(directory, settings) {
  dir.create(directory, recursive = TRUE, showWarnings = FALSE)
  fields <- c(Format = directory_format, Effort = settings$effort, Seed = settings$seed)
  write_atomically(file.path(directory, "manifest.dcf"), function(path) write.dcf(t(fields), path))
}

check_manifest <- function(directory, settings) {
  path <- file.path(directory, "manifest.dcf")
  fields <- tryCatch(read.dcf(path, c("Format", "Effort", "Seed"))[1, ], error = function(error) NA)
  if (!is.na(fields[1]) && fields[[1]] != directory_format) {
    stop(
      path, " has the format ", fields[[1]], ", but this version of grayboxcolor reads only ",
      "formats up to ", directory_format, ". Update the package.",
      call. = FALSE
    )
  }
  if (anyNA(fields)) {
    stop(
      path, " must have the fields Format, Effort and Seed. Restore it, or choose another ",
      "directory.",
      call. = FALSE
    )
  }
  if (fields[["Effort"]] != settings$effort || fields[["Seed"]] != settings$seed) {
    stop(
      directory, " holds results of the effort \"", fields[["Effort"]], "\" and the seed ",
      fields[["Seed"]], ", not of the effort \"", settings$effort, "\" and the seed ",
      settings$seed, ". Ask for that effort and seed, or choose another directory.",
      call. = FALSE
    )
  }
}

# After Ctrl-C, a measurement returns the rows that it has, which are biased toward short runs.
stop_if_interrupted <- function(directory, code) {
  withCallingHandlers(code, grayboxcolor_warning = function(warning) {
    if (startsWith(conditionMessage(warning), "Interrupted")) {
      remedy <- if (is.null(directory)) {
        "With a `results_directory`, it would resume."
      } else {
        paste0("Repeat the call to resume from ", directory, ".")
      }
      stop("The measurement was interrupted. ", remedy, call. = FALSE)
    }
  })
}

# NULL if there is no such file.
read_rows <- function(path) {
  if (!file.exists(path)) {
    return(NULL)
  }
  rows <- tryCatch(utils::read.csv(path, fill = FALSE), error = function(error) NULL)
  if (!all(c("claim", "n") %in% names(rows))) {
    stop(
      path, " is not a complete comma-separated table with the columns `claim` and `n`. Restore ",
      "it, or choose another directory.",
      call. = FALSE
    )
  }
  rows
}

# Returns the rows as the file now has them, so that a first knit and a later one agree. The file is
# read again first, since another process may have added claims.
add_rows <- function(path, new_rows) {
  stored <- read_rows(path)
  rows <- rbind(new_rows, stored[!stored$claim %in% new_rows$claim, ])
  write_rows(rows, path)
  read_rows(path)
}

write_rows <- function(rows, path) {
  write_atomically(path, function(path) utils::write.csv(rows, path, row.names = FALSE))
}

# An interrupt or a full disk leaves the file as it was. R reports a full disk as a warning.
write_atomically <- function(path, write) {
  temporary_path <- tempfile("partial-", dirname(path))
  on.exit(unlink(temporary_path))
  report_failure <- function(condition) {
    stop(
      "Cannot write ", path, ": ", conditionMessage(condition), ". Check the directory's ",
      "permissions and free space.",
      call. = FALSE
    )
  }
  tryCatch(error = report_failure, withCallingHandlers(
    {
      write(temporary_path)
      file.rename(temporary_path, path)
    },
    warning = function(warning) stop(conditionMessage(warning), call. = FALSE)
  ))
}
