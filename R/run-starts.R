#' A start from which a path is hard to color
#'
#' Gives a coloring of a path in which the colors 1 and 2 alternate, except at a few evenly spaced
#' vertices of color 3. Each of these is *stuck*: one of its neighbors has color 1 and the other has
#' color 2, so it can take neither. Color 3 can only vanish by wandering along the path, until it
#' reaches an end or meets another stuck vertex.
#'
#' The paper's proof of the lower bound on paths starts from one stuck vertex. See
#' `vignette("checking")` for why the bound needs two.
#'
#' @param graph A graph from [path_graph()].
#' @param stuck The number of stuck vertices. They are at the positions
#'   `floor(1:stuck * n / (stuck + 1)) + 1`, so n must be at least `2 * stuck + 3`.
#' @return An integer vector for the `start` argument of [run_coloring()] and its relatives.
#' @examples
#' stuck_start(path_graph(13), stuck = 2)
#' run_coloring(path_graph(65), "ea", start = stuck_start, seed = 1)$evaluations
#' @export
stuck_start <- function(graph, stuck = 1) {
  graph <- as_simple_graph(graph)
  n <- graph$n
  stuck <- check_vertex_count(stuck, "stuck")
  if (!identical(edge_positions(graph), edge_positions(path_graph(n)))) {
    abort("`graph` must be a path with its vertices in order, as from path_graph().")
  }
  if (n < 2 * stuck + 3) {
    abort(
      "`stuck = ", digits(stuck), "` needs a path of at least ", commas(2 * stuck + 3), " vertices."
    )
  }
  positions <- (seq_len(stuck) * as.double(n)) %/% (stuck + 1) + 1
  coloring <- rep(3L, n)
  coloring[-positions] <- rep_len(1:2, n - stuck)
  coloring
}

# The text for the `start` column, which keeps runs from different starts apart.
name_start <- function(start) {
  if (is.null(start)) {
    "default"
  } else if (is.function(start)) {
    find_exported_name(start) %||% label_function(start)
  } else if (is.numeric(start)) {
    paste0("coloring_", format_short_hash(fingerprint(without_integer64(start) + 0)))
  } else if (is.data.frame(start)) {
    name_start(earlier_coloring(start))
  } else {
    refuse(start, "start", "a color for each vertex, an earlier result, a function, or NULL")
  }
}

# A function that draws random numbers is kept as `draw_start`, and called anew for each run.
with_start <- function(setting, start, name = name_start(start), quiet = FALSE,
                       state = find_start_state(start)) {
  setting$start_name <- name
  if (is.null(start)) {
    return(setting)
  }
  if (is.function(start)) setting$given_start <- start
  force(state)
  if (is.data.frame(start)) start <- warm_start(start, setting, quiet)
  if (is.function(start)) {
    is_random <- with_r_seed(0, {
      initial_state <- get_random_state()
      setting$start <- with_restored_state(state, call_start(start, setting))
      !identical(get_random_state(), initial_state)
    })
    if (is_random) setting[c("start", "draw_start")] <- list(NULL, start)
  } else {
    setting$start <- check_start(start, "`start`", setting)
  }
  setting
}

find_start_state <- function(start) if (is.function(start)) find_lasting_state(list(start))

check_start <- function(start, what, setting) {
  kind <- c(rls = "for two-color RLS", two_color_ea = "for the two-color EA")
  if (has_two_colors(setting$algorithm)) what <- paste(what, kind[[setting$algorithm$operator]])
  check_coloring(start, what, setting$graph, get_palette_size(setting$algorithm, setting$graph))
}

call_start <- function(start, setting) {
  coloring <- start(setting$graph)
  if (is.data.frame(coloring)) {
    return(call_start(warm_start(coloring, setting, quiet = TRUE), setting))
  }
  check_start(coloring, "The result of `start`", setting)
}

draw_setting_start <- function(setting, seed) {
  if (!is.null(setting$draw_start)) {
    # Another stream than that which the user's operator gets for this seed.
    stream <- cpp_fingerprint(list(c("start", digits(seed))))
    setting$start <- with_r_seed(stream, call_start(setting$draw_start, setting))
  }
  setting
}
