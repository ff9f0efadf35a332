# The skip engine and exact_runtime() treat colorings alike that differ only in the names of their
# colors. This tries whether the user's fitness function does so too.

check_ignores_names <- function(setting, who_needs_it, remedy) {
  palette <- get_palette_size(setting$algorithm, setting$graph)
  colorings <- with_r_seed(1, trial_colorings(setting$graph, palette))
  renamed <- with_r_seed(1, lapply(colorings, function(x) sample.int(palette)[x]))
  differs <- first_difference(setting, colorings, renamed)
  if (!is.na(differs)) {
    short <- function(x) paste(c(utils::head(x, 12), if (length(x) > 12) "..."), collapse = " ")
    abort_bad_argument(
      "fitness", who_needs_it, " a `fitness` that does not depend on the names of the colors. But ",
      "on ", setting$graph$label, ", ", quoted(get_fitness_label(setting$fitness)), " gives the ",
      "colors ", short(colorings[[differs]]), " another score than ", short(renamed[[differs]]),
      ". If the difference is one of rounding, add up whole numbers. Else ", remedy
    )
  }
}

# The first coloring whose score is not that of its renaming, or NA. An error or an endless loop is
# left to the run, which tells where it occurs and keeps finished work.
first_difference <- function(setting, colorings, renamed) {
  elapsed <- stopwatch()
  differ <- function(which) {
    found <- scores(setting, c(colorings[which], renamed[which]), seconds = 2)
    !mapply(identical, utils::head(found, length(which)), utils::tail(found, length(which)))
  }
  alone <- function(i) elapsed() < 2 && tryCatch(differ(i), error = function(error) FALSE)
  all <- seq_along(colorings)
  match(TRUE, tryCatch(differ(all), error = function(error) vapply(all, alone, NA)))
}

# Random colorings, and the proper ones that a short run passes. A large graph gets fewer.
trial_colorings <- function(graph, palette) {
  count <- min(max(2, 1e5 %/% (graph$n + length(graph$from))), 20)
  random <- lapply(pmin(1 + seq_len(count) %% 4, palette), sample.int, graph$n, replace = TRUE)
  descent <- new_setting(
    graph, if (palette == graph$n) graybox_rls() else two_color_rls(),
    target = 1, limits = check_limits(min(20 * graph$n, 1e5)), keep = "history"
  )
  passed <- unique(cpp_run_here(descent, 1, wrap_user_functions(descent))$history[[1]]$coloring)
  c(random, passed[unique(round(seq(1, length(passed), length.out = count)))])
}
