# A result is a data frame with a class of its own. This file has how it prints.

new_result <- function(table) {
  rownames(table) <- NULL
  class(table) <- c("grayboxcolor_result", "data.frame")
  table
}

# These say what a row is about. Within each set, a column that only follows the ones before it, as
# `n` follows `graph`, adds nothing.
naming_columns <- function(table) {
  list(
    c("claim", "graph", "family", "n", "edges", "target"),
    c(
      "claim", "algorithm", "fitness", "method", get_parameter_columns(table), "parameters",
      "engine"
    ),
    c("claim", "start", "view")
  )
}

# Where a result is too wide, the id goes and then these in order. The user's own columns stay.
minor_columns <- list(
  "history", "trace", "coloring", "witness", "worst_case_coloring", "states", "sd", "theorem",
  "remark",
  c("probability_lower", "probability_upper"), c("parameter_lower", "parameter_upper"),
  c("base_lower", "base_upper"), "probability", "parameter", "iterations", "ert", "p_value",
  "sizes", "seconds", "success", "base", "conflicts", "runs", "run", "model", "stopped",
  c("exponent_lower", "exponent_upper"), "exponent", "kind", "successes", "trapped", "median",
  "bound", "moved", "closeness", "overflow"
)

#' Results as data frames
#'
#' The results of this package are data frames, and work with [rbind()], [write.csv()], dplyr and
#' tidyr like any other. They only print more briefly. If a result is too wide, what all its rows
#' have in common is printed once above them, and the less important columns are only named below
#' them. The column `note` is printed as text below the table. `as.data.frame(x)` is a plain data
#' frame.
#'
#' A seed has up to 15 digits. A printed result shows them all, but R may round a seed that is
#' printed in any other way. So to repeat a run, pass `runs$seed[i]` itself, or copy it from
#' `runs[i, ]`.
#'
#' With `options(OutDec = ",")`, thousands are not separated by commas, so that a comma in a number
#' is always the decimal mark.
#'
#' @section Empty cells:
#' A cell is `NA` where its column does not apply, such as `swap_prob` for the (1+1) EA, or `base`
#' for polynomial growth. [na.omit()], [na.exclude()], [na.fail()] and `tidyr::drop_na()` pass over
#' such cells, and look only at values that are unknown, such as a mean. [complete.cases()] cannot
#' be taught this, so give it the columns that you need. The same goes for a result that has become
#' a tibble, as after `dplyr::group_by()`.
#'
#' @section Joining tables:
#' [rbind()] joins results of one kind even if they were made with different parameters or `keep`,
#' or by different releases. What a row lacks becomes `NA`, or `NULL` in a list column, and is
#' passed over like other empty cells.
#'
#' A table from [read.csv()] joins too, but R lets the first argument decide how to join, and that
#' must be a result. So write `rbind(result, from_csv)`. For the other order, write
#' `rbind(result[0, ], from_csv, result)`.
#'
#' @param x A result.
#' @param ... Arguments for [print.data.frame()]. With any of these, all rows and columns are shown.
#' @param n The most rows to show.
#' @return `x`, invisibly.
#' @examples
#' runs <- replicate_coloring(path_graph(16), runs = 3, seed = 1)
#' runs
#' runs[c("seed", "seconds")]
#' @export
print.grayboxcolor_result <- function(x, ..., n = if (nrow(x) > 40) 10 else 40) {
  table <- as.data.frame(x)
  if (...length() > 0 || min(dim(x)) == 0) {
    print(format_cells(table, list(...)$digits), ...)
    return(invisible(x))
  }
  shown <- seq_len(min(nrow(x), check_budget(n, "n")))
  notes <- if (ncol(x) > 1 && is.character(table[["note"]])) table$note[shown]
  if (!is.null(notes)) table$note <- NULL
  layout <- fit_to_width(table, shown)
  cells <- layout$cells
  above <- layout$above
  if (length(above) > 0) say(paste0(above, ": ", unlist(cells[1, above]), collapse = ", "))
  print(cells[layout$shown], row.names = nrow(x) > 1)
  if (nrow(x) > length(shown)) say("... and ", counted(nrow(x) - length(shown), "more row"))
  if ("remark" %in% setdiff(names(table), layout$shown)) notes <- remarks_to_show(table[shown, ])
  say_notes(notes, if (nrow(x) > 1) rownames(cells))
  say_hidden(setdiff(names(table), c(layout$shown, above, layout$folded)))
  say_how_to_repeat(table)
  invisible(x)
}

# A search that is not proven optimal may have ended at its time limit, which no seed repeats.
say_how_to_repeat <- function(table) {
  is_search <- all(c("optimal", "iterations", "seed", "witness") %in% names(table)) &&
    is.numeric(table$seed) && is.numeric(table$iterations)
  if (is_search && isFALSE(table$optimal) && isTRUE(table$iterations > 0)) {
    limit <- paste("max_iterations =", digits(table$iterations))
    say("To repeat this result, call again with")
    writeLines(paste0("  seed = ", digits(table$seed), ", ", limit, ", max_seconds = Inf"))
  }
}

# A verdict other than "consistent" must not be read without its reason.
remarks_to_show <- function(claims) {
  replace(claims$remark, claims[["verdict"]] %in% "consistent", "")
}

say <- function(...) writeLines(strwrap(paste0(...), getOption("width"), exdent = 2))

say_hidden <- function(columns) {
  if (length(columns) > 0) say("Not shown: ", toString(columns))
  if (all(c("coloring", "witness") %in% columns)) say("best_coloring() gives the coloring.")
}

say_notes <- function(notes, rows) {
  for (note in setdiff(notes, c("", NA))) {
    own <- rows[notes %in% note]
    which <- paste(if (length(own) == 1) "row" else "rows", toString(own))
    if (length(own) == length(rows)) which <- "all rows"
    say("Note", if (length(own) > 0) paste(" on", which), ": ", sub("[.]?$", ".", note))
  }
}

# The `cells` of some rows, the columns that are `shown` of them, and those that stand once `above`.
fit_to_width <- function(table, rows) {
  cells <- format_cells(table[rows, , drop = FALSE])
  shown <- names(table)
  if (!is_too_wide(cells)) {
    return(list(cells = cells, shown = shown))
  }
  roles <- Filter(function(role) is.character(table[[role]]), c("algorithm", "fitness"))
  if (length(roles) > 0) table[roles] <- with_labels_or_parameters(table)[roles]
  cells[roles] <- lapply(table[roles], `[`, rows)
  for (column in intersect(c("first", "second"), shown)) {
    cells[[column]] <- gsub(parameter_in_label, "", cells[[column]], perl = TRUE)
  }
  # A chance must not be read without its limits, whose headings are too long to fit.
  chance <- get_interval_names("p_first_faster")
  folded <- if (all(chance %in% shown)) chance[-1]
  if (length(folded) > 0) cells[[chance[1]]] <- do.call(sprintf, c("%s (%s to %s)", cells[chance]))
  redundant <- find_redundant_columns(table)
  above <- intersect(c("claim", "graph", "algorithm", "fitness", "method", "target"), redundant)
  above <- Filter(function(column) !varies(table, column) && !is.na(table[1, column]), above)
  is_empty <- function(column) is.list(table[[column]]) || all(table[[column]] %in% c(NA, 0, ""))
  optional <- setdiff(unlist(minor_columns), c("conflicts", "successes", "success"))
  shown <- setdiff(shown, c(redundant, folded, Filter(is_empty, optional)))
  # Without `stopped`, a run that met a limit would pass for one that finished.
  droppable <- setdiff(minor_columns, if (!all(table[["stopped"]] %in% "target")) "stopped")
  droppable <- c("setting_id", droppable)
  for (columns in droppable) if (is_too_wide(cells[shown])) shown <- setdiff(shown, columns)
  list(cells = cells, shown = shown, above = above, folded = folded)
}

is_too_wide <- function(cells) {
  width <- function(name, values) 1 + max(nchar(c(name, as.character(values)), "width"))
  room <- getOption("width") - max(0, nchar(rownames(cells)))
  sum(unlist(Map(width, names(cells), cells))) >= room
}

find_redundant_columns <- function(table) {
  redundant <- lapply(naming_columns(table), function(columns) {
    setdiff(intersect(columns, names(table)), find_distinctive_columns(table, columns))
  })
  # An exact mean has no interval and no seed.
  c(unlist(redundant), if ("p_success" %in% names(table)) c("mean_lower", "mean_upper", "seed"))
}

format_cells <- function(table, digits = NULL) {
  for (j in which(vapply(table, function(x) is.numeric(x) && !is.object(x) && !is.array(x), NA))) {
    is_seed <- names(table)[j] == "seed"
    table[[j]] <- if (is_seed) digits(table[[j]]) else readable(table[[j]], digits %||% 3)
  }
  for (j in which(vapply(table, inherits, NA, "packed_list"))) table[[j]] <- format(table[[j]])
  table
}
