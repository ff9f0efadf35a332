#' The graph of items that share a group
#'
#' Many coloring problems start from *memberships* rather than from edges: students take exams, and
#' two exams need different slots if a student takes both. Here the exams are the *items*, and each
#' student's exams form a *group*. `conflict_graph()` makes a vertex of each item, and joins two
#' items if they share a group. An item that shares no group with another is kept as a vertex.
#'
#' `x` is a table, the path of a file with a table, a list or a matrix.
#'
#' * **A long table** has one membership in each row. `item` and `group` choose its columns. Without
#'   them, a table of two columns is read as the group and then the item, with a message. A repeated
#'   row counts once. The items are named and sorted as in [as_simple_graph()]. A list column may
#'   hold several items in each row.
#' * **A wide table of items** has one group in each row, and its items in several columns, such as
#'   a student's first, second and third exam. Give all these columns as `item`. Cells may be empty.
#' * **A sheet of marks** has a row for each group and a column for each item, in whose order the
#'   vertices are. A mark is 1, x, yes, TRUE, a tick or a rank, and no mark is 0, no, FALSE, a dash
#'   or nothing. Without `item`, the marks are in the columns after the names of the rows.
#' * **A list of groups** has one vector of items for each group.
#' * **An incidence matrix** is like a sheet of marks, and is not zero where the item belongs to the
#'   group. It may be a base matrix, a [table()], or a matrix from the Matrix package.
#'
#' The validation and the size limits of [as_simple_graph()] apply. Two rows of a sheet with one
#' name are an error unless `group` joins them. In a table of items, fillers like `-`, `N/A` and
#' `None` count as empty, with a warning. Unused levels of a factor of items are dropped with a
#' warning, and a [table()] keeps them. Memory grows with the memberships and the edges.
#'
#' Give the path of a file, rather than the result of [read.csv()]. It is read as by
#' [read_edge_list()], which keeps headings and codes like `007` or `1.10` as they are. A Matrix
#' Market file is an incidence matrix, and a `.stu` file has one group in each line.
#'
#' @param x A table, the path of a file, a list of groups or an incidence matrix.
#' @param item,group For a long table: the name or number of the column with the items, and of the
#'   column with the groups, in any letter case. For a wide table or a sheet, `item` has several
#'   columns, and `group` only joins rows. For a [table()]: the names of its two dimensions.
#' @param type Whether the cells of a wide table hold `"items"` or `"marks"`. With `"marks"`, any
#'   number above 0 is a mark, and so is any one word that the whole sheet uses.
#' @param zeros Whether a zero that a sparse matrix stores counts as an entry, as it does in a
#'   Jacobian. If there are such zeros and this is not given, that is an error.
#' @param ... For a file: `header`, `sep`, `skip`, `comment`, `quote` and `encoding`, as in
#'   [read_edge_list()]. `format = "groups"` and `labeled` are as in [read_simple_graph()].
#' @inheritParams as_simple_graph
#' @return A `simple_graph` in which each edge has a *weight*: the number of groups that hold both
#'   of its ends. [as.data.frame()][n_vertices] shows the weights. The graph also keeps how many
#'   groups hold each item.
#' @examples
#' enrollments <- data.frame(
#'   student = c("Ann", "Ann", "Bob", "Bob", "Bob", "Cy"),
#'   exam = c("Art", "Biology", "Art", "Biology", "Drama", "French")
#' )
#' exams <- conflict_graph(enrollments, item = "exam", group = "student")
#' as.data.frame(exams)
#'
#' sheet <- tempfile(fileext = ".csv")
#' writeLines(c("student;Art;Biology;Drama", "Ann;x;x;", "Bob;;x;x"), sheet)
#' as.data.frame(conflict_graph(sheet))
#' unlink(sheet)
#'
#' # A sparse Jacobian: columns of one color share no row, so one finite difference gives them all.
#' pattern <- abs(outer(1:8, 1:8, "-")) <= 1
#' best_coloring(color_graph(conflict_graph(pattern)))
#'
#' # An edge coloring: the games are the items, and each team's games are a group.
#' games <- as.data.frame(complete_graph(4))
#' by_team <- split(rep(seq_len(nrow(games)), 2), c(games$from, games$to))
#' games$round <- best_coloring(color_graph(conflict_graph(by_team)))
#' games
#' @export
conflict_graph <- function(x, item = NULL, group = NULL, type = c("auto", "items", "marks"),
                           zeros = FALSE, ..., validate = TRUE) {
  tryCatch(c(item, group), error = function(error) {
    abort(conditionMessage(error), ". Put the names of columns in quotation marks.")
  })
  type <- check_choice(type, "type", c("auto", "items", "marks"))
  zeros <- if (!missing(zeros)) check_flag(zeros, "zeros")
  if (is_string(x)) {
    return(read_graph_file(x, validate, read_conflicts(x, item, group, type, zeros, ...)))
  }
  check_no_dots(...)
  with_validation(validate, convert_groups(x, item, group, type, zeros))
}

convert_groups <- function(x, item, group, type, zeros) {
  if (is.matrix(x)) x <- without_integer64(x, exact = TRUE)
  if (is_incidence(x, item, group, type)) {
    return(convert_incidence(x, item, group, zeros))
  }
  is_graph <- inherits(x, c("simple_graph", "igraph", "network", "sfc"))
  if (is_graph || !any(is.matrix(x), is.list(x))) {
    refuse(x, "x", "a table, the path of a file, a list of groups or an incidence matrix")
  }
  if (is.null(dim(x))) {
    if (is.null(c(item, group)) && type != "marks") {
      return(convert_group_list(x))
    }
    if (are_varied(lengths(x))) abort("`item`, `group` and marks do not go with a list of groups.")
    x <- list2DF(x)
  }
  convert_group_table(as_cell_table(x), item, group, type)
}

read_conflicts <- function(path, item, group, type, zeros, ..., format = NULL, header = NA,
                              encoding = NULL) {
  if (!is.null(format)) check_choice(format, "format", "groups")
  file <- open_text(path, encoding, converter = "conflict_graph")
  format <- detect_marked_format(file) %||% format %||% detect_named_format(path)
  is_lines <- identical(format, "groups") || "labeled" %in% ...names()
  if (identical(format, "matrix_market")) {
    convert_incidence(read_market_matrix(file, ...), item, group, zeros)
  } else if (is_lines && is.null(c(item, group))) {
    read_groups(file, ..., header = header)
  } else {
    if (!is.null(format) && !is_lines) abort_wrong_format(format, "It is", "a table")
    names <- unlist(Filter(is.character, list(group, item)))
    convert_group_table(parse_table(read_top(file, ...), header, names), item, group, type)
  }
}

# `group` and `item` are positions.
join_memberships <- function(group, item, n, names) {
  if (n == 0) abort("The graph has no vertex. Give at least one item.")
  check_size(n, length(item), "The input")
  found <- tryCatch(
    cpp_conflict_edges(group, max(0L, group), item, n),
    error = function(error) abort(conditionMessage(error))
  )
  new_simple_graph(n, found$edges, names = names, weights = found$weights, sizes = found$sizes)
}

# `items` is one indexed column.
join_items <- function(items, group, where, vertices = NULL) {
  numbered <- number_names(check_complete(items, where, "an item"), vertices, where)
  item <- numbered$position[items$index[[1]]]
  graph <- join_memberships(group, item, length(numbered$names), numbered$names)
  if (is.null(vertices)) {
    validate_names(numbered, items, where, "items")
    warn_of_unused_levels(numbered$names, "pass a table() of the groups and the items")
    # A web form puts all that a student has ticked into one cell.
    joined <- find_joined_names(items$text)
    if (n_edges(graph) == 0) joined <- c(joined, items$text[grepl("[,;|]", as_utf8(items$text))])
    validate_single_names(joined, items, where, "split its column with strsplit()")
  }
  set_spellings(graph, numbered)
}

# The items are the `n` columns of a matrix or a sheet.
join_cells <- function(group, item, n, names) {
  names <- check_vertex_names(names, "The item names")
  if (!is.null(names)) validate_lookalikes(names, "items")
  validate_headings(names)
  join_memberships(group, item, n, names)
}

is_incidence <- function(x, item, group, type) {
  if (!is.matrix(x) || is.table(x)) {
    return(is.matrix(x) || is_matrix_class(x))
  }
  is_whole <- all(is.numeric(x), is.null(c(item, group)), type == "auto")
  if (is_whole && all(nrow(x) > 2, is_whole_between(x, 0, Inf))) check_incidence_matrix(x)
  is_whole || all(is.logical(x), length(item) < 2)
}

# In a matrix of whole numbers, some columns may hold the ids of groups or items.
check_incidence_matrix <- function(x) {
  other <- if (mean(x > 1) > 0.25 && (ncol(x) == 2 || (ncol(x) < nrow(x) && all(x > 0)))) {
    new_reading("each row has a group and then an item", advise("group = 1, item = 2"))
  } else if (!anyDuplicated(x[, 1]) && all(x[, -1] <= 1) && ncol(x) > 2) {
    new_reading("the first column has the ids of the groups", "use conflict_graph(x[, -1])")
  }
  marks <- new_reading("each column is an item", "pass x != 0", kind = "marks")
  select_reading(c(other, marks), "marks")
}

convert_incidence <- function(x, item, group, zeros) {
  cells <- check_cells(get_matrix_cells(x, zeros))
  sides <- list(names = names(dimnames(x)), cells = matrix("", 0, 2), is_file = TRUE)
  group <- find_columns(group, "group", sides, 1)
  item <- find_columns(item, "item", sides, 1) %||% (3L - group %||% 1L)
  if (identical(item, group)) abort("Give `item` and `group` as two different dimensions of `x`.")
  validate_group_names(
    dimnames(x)[[3 - item]], function(i) paste(c("column", "row")[item], i),
    "add them up, as rowsum() does"
  )
  offsets <- cells[c("row", "column")]
  join_cells(offsets[[3 - item]], offsets[[item]], dim(x)[item], dimnames(x)[[item]])
}

convert_group_list <- function(x) {
  x <- unnest_vectors(x)
  if (length(x) > 0 && !is_adjacency_list(x)) {
    abort("A list of groups must hold a vector of items for each group.")
  }
  sizes <- lengths(x)
  is_table <- length(x) > 1 && !is.null(names(x)) && !are_varied(sizes)
  if (is_table && anyDuplicated(x[[1]])) {
    abort_implausible("For a list of columns, give `item` and `group`. For groups, pass unname(x).")
  }
  check_group_sizes(x, sizes)
  validate_group_names(
    names(x), function(i) paste("element", i),
    "use conflict_graph(split(unlist(x), rep(names(x), lengths(x))))"
  )
  group <- rep(seq_along(x), sizes)
  where <- function(i) paste("element", group[i], "of the list")
  join_items(index_values(list(flatten_vectors(x)), where), group, where)
}

# A range like 1:1e9 takes no memory until its items are named.
check_group_sizes <- function(x, sizes) {
  check_size(0, sum(as.double(sizes)), "The list")
  largest <- if (length(x) > 0) utils::head(x[[which.max(sizes)]], 1e5)
  limit <- cpp_graph_limits()$edges
  if (choose(length(unique(largest)), 2) > limit) {
    abort("The groups exceed the limit of ", digits(limit), " edges. Are they swapped with items?")
  }
}
