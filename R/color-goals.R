# The goals of assign_colors(): which are asked for, which the search needs, and which are printed.

# In the order of src/solver/assign/score.h.
goals <- c("cost", "overflow", "moved", "closeness", "spread")

get_requested_goals <- function(problem) {
  goals[c(TRUE, !vapply(problem[c("capacity", "earlier", "apart", "sizes")], is.null, NA))]
}

# Each goal turns off the searches that ignore it. So one in which no two colorings can differ must
# not reach the search.
drop_constant_goals <- function(problem) {
  if (!is.null(problem$capacity) && all(problem$capacity >= compute_max_loads(problem))) {
    problem[c("seats", "capacity")] <- NULL
  }
  if (!any(problem$earlier > 0, na.rm = TRUE)) problem$earlier <- NULL
  apart <- problem$apart
  if (!any((if (is.matrix(apart)) apart else utils::head(apart, problem$k - 1)) > 0)) {
    problem$apart <- NULL
  }
  problem
}

# For each color, the seats of all vertices that may have it.
compute_max_loads <- function(problem) {
  allowed <- unbarred(problem$allowed, problem$barred)
  unlisted <- replace(problem$seats, allowed$vertex, 0)
  of_rules <- function(seats, rules) sum_by_color(seats[rules$vertex], rules$color, problem$k)
  sum(unlisted) - of_rules(unlisted, problem$barred) + of_rules(problem$seats, allowed)
}

sum_by_color <- function(values, colors, k) c(rowsum(c(values, numeric(k)), c(colors, seq_len(k))))

# For printing. Of a row that does not tell its goals, only those at 0 count as not asked for.
without_unasked_goals <- function(table) {
  if (!all(c("cost", "spread", "optimal") %in% names(table)) || !is.list(table[["witness"]])) {
    return(table)
  }
  asked <- unlist(lapply(seq_len(nrow(table)), function(row) {
    migrate_requested_goals(get_hidden_attribute(table$witness, row, "goals"))
  }))
  is_zero <- function(goal) goal == "spread" || all(table[[goal]] %in% c(0, NA))
  table[setdiff(names(table), Filter(is_zero, setdiff(goals, asked)))]
}
