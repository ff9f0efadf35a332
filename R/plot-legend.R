# How a plot tells its series apart. The legend names only what varies between them, and what all
# have in common stands once, above the plot.

# Returns a `series` for each row of `table`, with the legend's `title` and the `common` text.
# `parts` has the words for each column that varies. The columns `within` have panels of their own.
name_series <- function(table, within, by = character()) {
  parameters <- get_parameter_columns(table)
  table <- with_labels_or_parameters(table)
  columns <- c("algorithm", parameters, "fitness", "target", "start", by)
  columns <- intersect(columns, names(table))
  shown <- find_distinctive_columns(table, unique(c(by, columns)), within)
  constant <- Filter(function(column) !varies(table, column), columns)
  parts <- lapply(table[shown], short_labels)
  labels <- do.call(paste, c(unname(parts), sep = ", "))
  list(
    series = in_order(if (length(shown) > 0) labels else rep("runs", nrow(table))),
    parts = Map(plain_words_for, parts, shown), title = legend_title(shown),
    common = common_text(table[1, setdiff(constant, c("target", "start")), drop = FALSE])
  )
}

legend_title <- function(columns) {
  if (!all(columns %in% c("algorithm", "fitness"))) toString(column_words(columns))
}

# Numbers get as few digits as keep them apart, and always a decimal point, since commas part them.
short_labels <- function(values) {
  if (!is.numeric(values)) {
    return(paste(values))
  }
  keeps_apart <- function(digits) !anyDuplicated(signif(unique(values), digits))
  rounded <- signif(values, Find(keeps_apart, 3:15) %||% 15)
  sprintf("%.15g", ifelse(values == round(values), values, rounded))
}

# Each of the user's parameters shows either in its label or in its column. In a sweep over one
# algorithm or fitness function, the columns say all that the labels do.
with_labels_or_parameters <- function(table) {
  parameters <- get_parameter_columns(table)
  bare <- strip_label_parameters(table, parameters)
  shown <- hidden_parameters(table)
  for (role in intersect(c("algorithm", "fitness"), names(table))) {
    own <- parameters[get_parameter_role(parameters) == role]
    counts <- vapply(list(role, own, c(role, own)), function(by) max(get_group_ids(table, by)), 0)
    if (!varies(bare, role) && min(counts) > 1 && min(counts) == max(counts)) {
      table[[role]] <- bare[[role]]
      shown <- c(shown, own)
    }
  }
  table[setdiff(names(table), setdiff(parameters, shown))]
}

# The parameters that vary under one label of the user's.
hidden_parameters <- function(table) {
  find_distinctive_columns(table, get_parameter_columns(table), c(series_columns, "n"))
}

common_text <- function(row) {
  row <- Filter(Negate(is.na), as.list(row))
  is_label <- names(row) %in% c("algorithm", "fitness")
  prefixes <- ifelse(is_label, "", paste(column_words(names(row)), "= "))
  words <- unlist(Map(plain_words_for, lapply(row, format, decimal.mark = "."), names(row)))
  # About 60 characters fit above a plot in a paper's column.
  if (length(row) > 0) paste(strwrap(toString(paste0(prefixes, words)), 60), collapse = "\n")
}

line_types <- c("solid", "42", "11", "6212", "82", "1333")

# Filled and open ones take turns, so that one does not hide the next. Open triangles, open diamonds
# and crosses have a meaning of their own; see `mark_shapes`.
series_shapes <- c(16, 0, 17, 1, 15, 6, 8, 3)

# For each series its color, shape and line type, so that it can be told in grayscale too. `labels`
# has the words beside the colors and shapes, and those beside the line types.
series_looks <- function(names) {
  series <- levels(names$series)
  parts <- lapply(names$parts, `[`, match(series, names$series))
  whole <- if (length(parts) > 0) do.call(paste, c(unname(parts), sep = ", ")) else series
  counts <- vapply(parts, count_distinct, 0L)
  # In a grid of two columns, the color and the shape tell one, and the line type the other.
  is_grid <- length(series) > 6 && length(parts) == 2 && min(counts) <= length(line_types)
  labels <- if (is_grid) parts[order(-counts)] else list(whole, whole)
  keys <- lapply(labels, function(part) match(part, unique(part)))
  cycled <- function(values, key) stats::setNames(rep_len(values, max(key))[key], series)
  list(
    color = cycled(category_colors(length(series)), keys[[1]]),
    shape = cycled(series_shapes, keys[[1]]), linetype = cycled(line_types, keys[[2]]),
    labels = labels, is_grid = is_grid
  )
}

# Without `lines`, ggplot2 4 would warn of a scale that nothing uses. A plot that has its own scale
# for the shapes sets `shapes` to FALSE, and its legend shows them all the same.
series_scales <- function(names, lines = TRUE, shapes = TRUE) {
  looks <- series_looks(names)
  scale <- function(make, values, part, ...) {
    labels <- looks$labels[[part]]
    is_first <- !duplicated(labels)
    legend <- narrow_legend(labels, order = if (looks$is_grid) part else 1, ...)
    make(
      values = values, breaks = names(values)[is_first], drop = FALSE,
      labels = wrapped(labels[is_first], 44), guide = if (length(values) > 1) legend else "none",
      name = if (looks$is_grid) legend_title(names(looks$labels)[part]) else names$title
    )
  }
  in_legend <- list(alpha = 1)
  if (!shapes) in_legend$shape <- unname(looks$shape[!duplicated(looks$labels[[1]])])
  list(
    scale(ggplot2::scale_color_manual, looks$color, 1, override.aes = in_legend),
    if (shapes) scale(ggplot2::scale_shape_manual, looks$shape, 1),
    if (lines) scale(ggplot2::scale_linetype_manual, looks$linetype, 2),
    ggplot2::labs(subtitle = names$common)
  )
}

# About 52 characters fit the width of a paper's column, and a key takes 8.
narrow_legend <- function(labels, ...) {
  count <- length(unique(labels))
  rows <- ceiling(count / max(1, 52 %/% (max(nchar(labels)) + 8)))
  ggplot2::guide_legend(ncol = ceiling(count / rows), byrow = TRUE, ...)
}
