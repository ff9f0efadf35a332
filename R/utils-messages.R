# Errors and warnings, and the pieces of their text.

#' Errors, warnings and messages
#'
#' The package's conditions have classes, so that a script can catch them with [tryCatch()] or
#' [withCallingHandlers()] without matching their text. The classes stay from release to release,
#' and the text may not.
#'
#' Errors have the class `grayboxcolor_error`, warnings `grayboxcolor_warning`, and messages
#' `grayboxcolor_message`. Some also have one or more of these, with the elements named:
#'
#' * `grayboxcolor_bad_argument`: an argument is unknown, or has a value that is not allowed.
#'   `argument` is its name.
#' * `grayboxcolor_missing_package`: the task needs a `package` that is not installed.
#' * `grayboxcolor_unreadable`: the file at `path` could not be read.
#' * `grayboxcolor_ambiguous`: the input could be read in several ways, and the text names the
#'   arguments for each. It is an error, or a message if only one reading fits. For the readings of
#'   a table, `remedies` has one string for each.
#' * `grayboxcolor_implausible`: an error about input that was probably misread. `validate = FALSE`
#'   skips the check; see [as_simple_graph()].
#' * `grayboxcolor_dropped`: a warning that the graph lacks a part of the input, such as its loops.
#' * `grayboxcolor_impossible`: the colors are proven to be too few for the vertices in `witness`.
#'   See [assign_colors()].
#' * `grayboxcolor_overflow`: a warning that some colors hold more than their capacity.
#' * `grayboxcolor_lasting_state`: a warning that the `variables` that your function assigns are
#'   restored after each run. See [custom_algorithm()].
#' * `grayboxcolor_reseeded_operator`: your operator makes all runs equal with [set.seed()].
#' * `grayboxcolor_checkpoint`: a message with the numbers of runs that are `reused` and `computed`.
#'   See [checkpoints].
#' * `grayboxcolor_mixed_settings`, `grayboxcolor_repeated_runs`: errors that a group of rows has
#'   several settings, or rows for one run that contradict each other. See [summarize_runs()].
#' * `grayboxcolor_out_of_memory`: the system does not grant the memory that the call needs.
#' * `grayboxcolor_incomplete`: a call ended early. `runs` holds the runs so far, or, from
#'   [estimate_runtime()], `estimates` holds the finished rows. See [rescued_runs()].
#'
#' @examples
#' tryCatch(path_graph(-1), grayboxcolor_bad_argument = function(error) error$argument)
#'
#' square <- matrix(c(0, 1, 1, 0), 2)
#' tryCatch(
#'   as_simple_graph(square),
#'   grayboxcolor_ambiguous = function(error) as_simple_graph(square, type = "adjacency")
#' )
#' @name grayboxcolor_conditions
NULL

# The dots are pasted into the text. `class` is given without the package's name, and `data` has
# further elements.
abort <- function(..., class = NULL, data = NULL) {
  stop(add_condition_classes(simpleError(paste0(...)), c(class, "error"), data))
}

warn <- function(..., class = NULL, data = NULL) {
  warning(add_condition_classes(simpleWarning(paste0(...)), c(class, "warning"), data))
}

inform <- function(..., class = NULL, data = NULL) {
  message(add_condition_classes(simpleMessage(paste0(..., "\n")), c(class, "message"), data))
}

add_condition_classes <- function(condition, class, data) {
  structure(c(condition, data), class = c(paste0("grayboxcolor_", class), class(condition)))
}

# Fractions have a point, as in R code, whatever options(OutDec) says.
commas <- function(x) {
  format(x, big.mark = thousands_mark(), decimal.mark = ".", scientific = FALSE, trim = TRUE)
}

quoted <- function(x) paste(encodeString(as_utf8(as.character(x)), quote = "\""), collapse = ", ")

counted <- function(count, singular, plural = paste0(singular, "s")) {
  paste(commas(count), if (count == 1) singular else plural)
}

capitalized <- function(text) paste0(toupper(substr(text, 1, 1)), substring(text, 2))

describe <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (is.function(x)) {
    "a function"
  } else if (is.object(x) || !is.atomic(x)) {
    paste("an object of class", class(x)[1])
  } else if (length(x) != 1) {
    paste(counted(length(x), "value"), "of type", typeof(x))
  } else if (is.character(x)) {
    quoted(x)
  } else {
    format(x, digits = 15, decimal.mark = ".")
  }
}

format_first_ids <- function(ids, most = 20) {
  shown <- utils::head(ids, most)
  paste0(
    if (is.character(ids)) quoted(shown) else toString(digits(shown)),
    if (length(ids) > most) paste(" and", commas(length(ids) - most), "more")
  )
}
