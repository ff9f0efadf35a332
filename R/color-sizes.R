# The arguments `balance`, `size` and `capacity`, as numbers.

# The size of each vertex, or NULL for no balance.
check_balance <- function(balance, graph) {
  if (!isFALSE(balance)) check_sizes(balance, "balance", graph, "TRUE, FALSE, or")
}

check_sizes <- function(x, argument, graph, or) {
  if (isTRUE(x)) {
    return(rep(1, graph$n))
  }
  if (!is.numeric(x) && !is.data.frame(x)) refuse(x, argument, paste(or, "a size for each vertex"))
  given <- by_vertex(x, argument, "size", graph)
  fail <- function(vertices, fault) {
    if (length(vertices) > 0) {
      abort_bad_argument(
        argument, "`", argument, "` gives the vertex ", vertex_label(vertices[1], graph), fault
      )
    }
  }
  if (!is.numeric(given$entries)) {
    abort_bad_argument(
      argument, "The sizes in `", argument, "` must be numbers, not ", describe(given$entries), "."
    )
  }
  sizes <- as.double(given$entries)
  fail(given$vertex[duplicated(given$vertex)], " more than one size. Keep one, or add them up.")
  fail(which(tabulate(given$vertex, graph$n) == 0), " no size. Give it one, which may be 0.")
  fail(given$vertex[!is.finite(sizes) | sizes < 0], " a size that is not a number of at least 0.")
  sizes[order(given$vertex)]
}

# The `seats` that each vertex takes and the `capacity` of each color, or NULL. `input` is what
# the graph was made from.
check_seats <- function(size, capacity, graph, palette, input) {
  seats <- if (!is.null(size)) check_sizes(size, "size", graph, "TRUE, or")
  if (is.null(capacity)) {
    if (!is.null(size)) {
      warn("`size` is not used without `capacity`. To even out the sizes, give them as `balance`.")
    }
    return(NULL)
  }
  capacity <- check_capacity(capacity, palette)
  seats <- seats %||% graph[["sizes"]]
  if (is.null(seats) && any(capacity < Inf)) check_unit_sizes(graph, input)
  list(seats = seats %||% rep(1, graph$n), capacity = capacity)
}

# Weights mostly count students, and then a capacity is hardly meant to count vertices. The table of
# a conflict_graph() has a column of weights, even if all are 1.
check_unit_sizes <- function(graph, input) {
  has_weight_column <- is.data.frame(input) && "weight" %in% names(input)
  has_weights <- !is.null(graph[["weights"]]) || isTRUE(graph$ignores_weights) || has_weight_column
  if (has_weights) {
    abort_bad_argument(
      "size", "`capacity` needs `size`, since the input has weights but no sizes of the vertices. ",
      "Give a size for each, such as table(enrollments$exam), or `size = TRUE` to count vertices."
    )
  }
}

check_capacity <- function(capacity, palette) {
  capacity <- without_integer64(capacity)
  is_table <- is.data.frame(capacity) && ncol(capacity) == 2
  colors <- if (is_table) capacity[[1]] else names(capacity)
  if (is_table) capacity <- capacity[[2]]
  if (!is.numeric(capacity) || length(dim(capacity)) > 1 || !isTRUE(all(capacity >= 0))) {
    refuse(capacity, "capacity", "a number of at least 0, or one for each color")
  }
  if (!is.null(colors)) {
    capacity <- capacity[in_color_order(colors, "capacity", palette)]
  } else if (!length(capacity) %in% c(1, palette$k)) {
    abort_bad_argument(
      "capacity", "`capacity` has ", counted(length(capacity), "number"), ", but there are ",
      counted(palette$k, "color"), ". Give one number for all, or one for each."
    )
  }
  rep_len(as.double(capacity), palette$k)
}
