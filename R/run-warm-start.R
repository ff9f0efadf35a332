# A warm start: the best coloring of an earlier result, on a graph that may have changed since.

earlier_best <- function(result) {
  # A start need not be proper, so a warning about that would mislead.
  tryCatch(suppressWarnings(best_coloring(result)), error = function(error) {
    abort_bad_argument("start", gsub("`result`", "`start`", conditionMessage(error), fixed = TRUE))
  })
}

earlier_coloring <- function(result) {
  coloring <- earlier_best(result)
  stats::setNames(as.integer(coloring), names(coloring))
}

# A function of the graph that returns the start.
warm_start <- function(result, setting, quiet) {
  earlier <- earlier_coloring(result)
  graph <- setting$graph
  old_ids <- names(earlier) %||% seq_along(earlier)
  new_ids <- graph$names %||% seq_len(graph$n)
  colors <- unname(earlier)[match_labels(as_labels(new_ids), as_labels(old_ids))]
  if (all(is.na(colors))) {
    abort_bad_argument(
      "start", "`start` has none of the vertices of ", graph$label, ": it has ",
      format_first_ids(old_ids, 3), ", and the graph has ", format_first_ids(new_ids, 3),
      ". To go by position, ",
      "use `start = unname(best_coloring(result))`."
    )
  }
  colors <- within_palette(colors, get_palette_size(setting$algorithm, graph))
  gone <- old_ids[is.na(match_labels(as_labels(old_ids), as_labels(new_ids)))]
  if (!quiet) report_changed_vertices(gone, new_ids[is.na(colors)], graph)
  if (!has_two_colors(setting$algorithm)) {
    colors[is.na(colors)] <- setdiff(seq_len(graph$n), colors)[seq_len(sum(is.na(colors)))]
  }
  completed_at_random(colors)
}

within_palette <- function(colors, palette) {
  used <- sort(unique(colors))
  if (length(used) > palette) {
    abort_bad_argument(
      "start", "`start` has ", length(used), " colors, but the algorithm has only two. Choose ",
      "another `algorithm`, or a result with two colors."
    )
  }
  if (max(used) > palette) match(colors, used) else colors
}

# Draws no random number if no color is missing, so that the start then counts as fixed.
completed_at_random <- function(colors) {
  force(colors)
  function(graph) {
    open <- which(is.na(colors))
    if (length(open) > 0) replace(colors, open, sample.int(2, length(open), TRUE)) else colors
  }
}

report_changed_vertices <- function(gone, new, graph) {
  listed <- function(ids, state) {
    paste0(
      counted(length(ids), "vertex is", "vertices are"), " ", state, " (", format_first_ids(ids, 5),
      ")"
    )
  }
  changes <- c(if (length(gone) > 0) listed(gone, "gone"), if (length(new) > 0) listed(new, "new"))
  if (length(changes) > 0) {
    inform(
      "Compared with `start`, in ", graph$label, " ", paste(changes, collapse = " and "), ".",
      if (length(new) > 0) {
        " A new one takes an unused color, or a random one for the algorithms with two colors."
      }
    )
  }
}
