# Tables of memberships: which columns hold the items and the groups, and what their cells are.

convert_group_table <- function(table, item, group, type) {
  if (!is.numeric(item)) check_separator(table)
  columns <- list(
    item = find_columns(item, "item", table), group = find_columns(group, "group", table, 1)
  )
  if (is.null(item)) columns <- guess_memberships(table, columns$group, type)
  is_long <- length(columns$item) == 1 && type != "marks"
  if (is_long) columns$group <- find_group_column(table, columns)
  readings <- if (is.null(columns)) {
    list_group_readings(table)
  } else {
    list_cell_readings(table, columns$item, type)
  }
  selected <- select_reading(readings, c("items", "marks"))
  if (!is.null(columns$note)) {
    # People are more often the groups than the items.
    is_swapped <- any(is_person_heading(table$names[2]) & identical(columns$item, 2L))
    note <- paste(columns$note, "Give `item` to confirm or change this.")
    if (is_swapped) abort_implausible("The columns may be swapped. ", note)
    inform(note, class = "ambiguous")
  }
  graph <- if (selected$kind == "items") {
    convert_item_columns(table, columns$item, columns$group)
  } else {
    convert_marks(table, columns$item, columns$group, selected$max_value)
  }
  validate_row_widths(table)
  graph
}

# The columns `item` and `group`, and a `note` if they are a guess. NULL if it is too unclear.
guess_memberships <- function(table, group, type) {
  if (ncol(table$cells) < 2) abort("`x` needs two columns or more.")
  named <- match(c("group", "item"), normalize_words(table$names))
  others <- setdiff(seq_len(ncol(table$cells)), group)
  is_pair <- ncol(table$cells) == 2 & type != "marks"
  if (all(is.null(group), !is.na(named))) {
    return(list(group = named[1], item = named[2]))
  }
  if (all(is_pair, !is.null(group))) {
    return(list(group = group, item = others))
  }
  if (is_pair && (nrow(table$cells) < 3 || !all(parse_marks(table$cells[, 2]) %in% 0:1))) {
    headings <- vapply(table$names %||% 1:2, format_first_ids, "")
    note <- paste0(
      "The vertices are the items in the column ", headings[2], ", and the groups are in ",
      headings[1], "."
    )
    return(list(group = 1L, item = 2L, note = note))
  }
  item <- guess_wide_columns(table, others, group, type)
  if (length(item) > 1) {
    note <- paste0("The items are read from the columns ", min(item), " to ", max(item), ".")
    list(group = group, item = item, note = note)
  }
}

guess_wide_columns <- function(table, among, group, type) {
  marks <- find_mark_columns(table, among)
  is_distinct <- function(column) !anyDuplicated(table$cells[, column])
  labels <- setdiff(among, marks)
  # A long table may have columns of marks too, but it repeats its groups.
  is_wide <- any(!is.null(group), length(labels) < 2, vapply(labels, is_distinct, NA))
  is_sheet <- is_wide & (has_clear_marks(table, marks) | is_labeled(table))
  from <- function(first) among[among >= first]
  starts_series <- function(first) !is.null(get_series_stem(table$names[from(first)]))
  series <- Find(starts_series, utils::head(among, 10))
  if (type == "marks" || (type == "auto" && is_sheet)) {
    if (is_labeled(table)) find_square_columns(table) else marks
  } else if (!is.null(series) && !are_default_names(table$names)) {
    from(series)
  } else if (type == "items") {
    has_ids <- is_distinct(1) && !share_values(table$cells[, 1], table$cells[, -1])
    if (has_ids) from(2) else among
  }
}

list_group_readings <- function(table) {
  width <- ncol(table$cells)
  cause <- "It is unclear which columns are the `item` and `group`."
  c(
    new_reading("each row has a group and an item", advise("group = 1, item = 2"), "likely", cause),
    new_reading("each row lists the items of a group", advise("item = 1:", width)),
    if (width > 2) new_reading("it does so after the group's name", advise("item = 2:", width)),
    if (width > 2) new_reading("each column is an item, with marks", advise("type = \"marks\""))
  )
}

# The column with the groups of a long table. In a list column, each row may be a group.
find_group_column <- function(table, columns) {
  group <- columns$group %||% if (ncol(table$cells) == 2) 3L - columns$item
  if (is.null(columns$group) && is_list_column(table$columns(columns$item)[[1]])) {
    return(NULL)
  }
  if (is.null(group) || group == columns$item) {
    abort("Give both `item` and `group`, as two different columns of `x`.")
  }
  counts <- setdiff(which(is_count_heading(table$names)), c(group, columns$item))[1]
  if (!is.na(counts) && has_zeros(table, counts)) {
    abort_implausible(
      "Rows with a `", table$names[counts], "` of 0 or no would count as memberships too. If they ",
      "are none, remove them."
    )
  }
  group
}

is_list_column <- function(x) is.list(x) && is.null(dim(x)) && !inherits(x, "POSIXlt")

# Whether the cells of the columns `item` hold items or marks.
list_cell_readings <- function(table, item, type) {
  found <- if (type == "auto") classify_marks(table, item) else type
  fits <- switch(found,
    items = , nothing = c("likely", "unlikely"), gaps = c("likely", "possible"),
    repeats = c("likely", "likely"), c("unlikely", "likely")
  )
  c(
    new_reading("the cells name the items", advise("type = \"items\""), fits[1], kind = "items"),
    new_reading(
      "each column is an item, and the cells mark its groups", advise("type = \"marks\""), fits[2],
      kind = "marks", max_value = if (found == "signs") 1 else Inf
    ),
    if (type == "auto" && length(item) > 1 && is_labeled(table)) {
      new_matrix_reading(table, evidence = "The rows are named like the columns.")
    }
  )
}

convert_marks <- function(table, item, group, max_value) {
  # Spreadsheets save columns that were once in use.
  is_unused <- function(j) !nzchar(table$names[j]) && length(get_cells(table, j)$row) == 0
  if (!is.null(table$names)) item <- Filter(Negate(is_unused), item)
  cells <- get_marked_cells(table, item, max_value)
  if (is.null(group)) validate_row_names(table, item, "marks")
  group <- get_row_groups(table, group, cells$row)
  join_cells(group, cells$column, length(item), table$names[item])
}

convert_item_columns <- function(table, item, group) {
  data <- table$columns(item)
  is_list <- vapply(data, is_list_column, NA)
  row <- unlist(lapply(data, function(x) {
    if (is_list_column(x)) rep(seq_along(x), lengths(x)) else seq_along(x)
  }))
  data[is_list] <- lapply(data[is_list], flatten_vectors)
  where <- function(i) table$where(row[i])
  items <- index_values(data, where)
  if (identical(is_list, FALSE)) check_complete(items, where, "an item")
  items$index <- list(unlist(items$index))
  # Among numbers, a 0 that fills up the rows is no item either.
  is_zero <- table$cells[, item, drop = FALSE] == "0"
  also <- c(if (table$is_file) "NA", if (!any(is_zero[, 1]) && any(rowSums(is_zero) > 1)) "0")
  kept <- are_items(items, where, also)
  if (is.null(group)) validate_row_names(table, item, "items")
  group <- get_row_groups(table, group, row[kept])
  join_items(keep_rows(items, kept), group, function(i) where(which(kept)[i]))
}

# Which entries are neither empty nor fillers.
are_items <- function(items, where, also = NULL) {
  fillers <- if (is_validating()) which(is_filler(items$text) | items$text %in% also)
  if (length(fillers) > 0) {
    warn(
      "Read ", format_first_ids(items$text[fillers]), " as an empty cell, as in ",
      where(find_first_row(items, fillers)), ". If it is an item, give `validate = FALSE`.",
      class = "dropped"
    )
  }
  replace(nzchar(items$text), fillers, FALSE)[items$index[[1]]]
}

get_row_groups <- function(table, column, rows) {
  if (is.null(column)) {
    return(rows)
  }
  data <- table$columns(column)
  # A group may be a time or another fraction.
  if (is.double(data[[1]]) && !is.object(data[[1]]) && any(data[[1]] %% 1 != 0, na.rm = TRUE)) {
    data[[1]] <- match(data[[1]], data[[1]], incomparables = c(NA, NaN))
  }
  groups <- check_complete(
    index_values(data, table$where), table$where, "the group",
    " To keep an item that has no group, give it one of its own, which makes its size 1."
  )
  number_groups(groups, table$where)[rows]
}

# The group number of each entry of `groups`, which is one indexed column.
number_groups <- function(groups, where) {
  is_total <- cpp_trim_names(groups$text) %in% c("total", "Total", "TOTAL")
  invalid <- match(TRUE, is_total | is_filler(groups$text))
  if (!is.na(invalid)) {
    abort_implausible(
      "In ", where(find_first_row(groups, invalid)), ", ", quoted(groups$text[invalid]),
      " would be one group. Remove such rows, or give each its own group."
    )
  }
  numbered <- number_names(groups)
  validate_names(numbered, groups, where, "groups")
  numbered$position[groups$index[[1]]]
}

# The columns that name the rows of a wide table: by their headings, or else those before the items
# in which most cells differ.
find_name_columns <- function(table, item) {
  others <- setdiff(seq_len(ncol(table$cells)), item)
  others <- Filter(function(j) !all(table$cells[, j] %in% c("", "0")), others)
  named <- others[is_name_heading(table$names[others])]
  is_varied <- function(j) {
    cells <- table$cells[, j]
    mean(duplicated(cells)) < 0.5 && !all(parse_marks(cells) %in% 0:1)
  }
  if (length(named) > 0) named else Filter(is_varied, others[others < min(item)])
}

# A student who has two rows is two groups, unless `group` joins them.
validate_row_names <- function(table, item, type) {
  columns <- find_name_columns(table, item)
  if (length(columns) == 0) {
    return()
  }
  labels <- table$columns(columns)
  # These columns are not the user's choice, so nothing in them is an error.
  if (!table$is_file) labels <- lapply(labels, function(x) format_objects(plain_column(x)))
  labels <- index_values(labels)
  keys <- normalize_names(labels$text)
  if (length(columns) == 1) {
    validate_names(list(unsorted = unique(keys)), labels, table$where, "groups")
  }
  names <- do.call(paste, lapply(labels$index, function(index) keys[index]))
  remedy <- if (length(columns) == 1) {
    item <- deparse_columns(item)
    advise_conflicts(table, "item = ", item, ", group = ", columns, ", type = ", quoted(type))
  } else {
    "give a column that names the groups as `group`"
  }
  validate_group_names(names, table$where, remedy)
}
