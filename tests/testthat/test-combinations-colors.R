# Crosses the ways into a graph with the options of color_graph() and assign_colors();
# helper-combinations.R explains how.

skip_on_cran()
for (package in c("dplyr", "igraph", "Matrix", "network")) skip_if_not_installed(package)

# A wheel with five spokes and a tail, which needs four colors. Each edge stands for `count` groups.
edges <- data.frame(
  from = c(1, 2, 3, 4, 1, 1, 2, 3, 4, 5, 6), to = c(2, 3, 4, 5, 5, 6, 6, 6, 6, 6, 7),
  count = c(2, 1, 3, 1, 2, 2, 3, 2, 2, 1, 1)
)
sizes <- c(3, 1, 4, 1, 5, 2, 2)

edge_table <- function(names) data.frame(from = names[edges$from], to = names[edges$to])

adjacency <- function(names) {
  cells <- matrix(0, 7, 7, dimnames = list(names, names))
  cells[as.matrix(edges[1:2])] <- 1
  cells + t(cells)
}

enrollments <- function(names) {
  pairs <- edge_table(names)[rep(seq_len(nrow(edges)), edges$count), ]
  data.frame(student = paste0("s", seq_len(nrow(pairs))), exam = c(pairs$from, pairs$to))
}

marks <- function(names) {
  counts <- unclass(table(enrollments(names)))
  c(list(student = rownames(counts)), asplit(ifelse(counts > 0, "x", ""), 2))
}

csv_file <- function(table) {
  rows <- c(paste(names(table), collapse = ","), do.call(paste, c(unname(table), sep = ",")))
  raw_file(charToRaw(enc2utf8(paste0(rows, "\n", collapse = ""))), ".csv")
}

plain <- function(make) list(make = make, weights = rep(1, nrow(edges)))
weighted <- function(make) list(make = make, weights = edges$count)

# An option is a function of the vertices' names and the colors. It gives arguments of the call.
by_name <- function(values, names) stats::setNames(values, names[seq_along(values)])

factors <- list(
  source = list(
    edges = plain(edge_table),
    matrix = plain(adjacency),
    sparse = plain(function(names) Matrix::Matrix(adjacency(names), sparse = TRUE)),
    neighbors = plain(function(names) split(names[edges$to], names[edges$from])),
    igraph = plain(function(names) igraph::graph_from_data_frame(edge_table(names), FALSE)),
    padded = plain(function(names) rbind(edge_table(paste0(" ", names)), edge_table(names))),
    literal = plain(function(names) {
      as_simple_graph(edge_table(names), family = "wheel", validate = FALSE)
    }),
    network = plain(function(names) network::network(adjacency(names), directed = FALSE)),
    file = plain(function(names) read_simple_graph(csv_file(edge_table(names)))),
    groups = weighted(function(names) conflict_graph(enrollments(names), "exam", "student")),
    column = weighted(function(names) {
      as_simple_graph(cbind(edge_table(names), n = edges$count), weights = "n")
    }),
    path = weighted(function(names) conflict_graph(csv_file(enrollments(names)), 2, 1)),
    marks = weighted(function(names) conflict_graph(csv_file(marks(names)), 2:8, header = TRUE)),
    stored = weighted(function(names) round_trips$rds(factors$source$groups$make(names)))
  ),
  names = list(
    words = c("Art", "Bio", "Chem", "Drama", "Econ", "French", "Greek"),
    codes = c("007", "1.10", "1.1", "7", "1e5", "100000", "3"),
    accents = c("Zo\u00eb", "Rene\u0301", "\u4e2d", "a b", "O'Neil", "\u00df", "x")
  ),
  task = list(
    fewest = list(), dsatur = list(method = "dsatur"), target = list(target = 5),
    enough = list(colors = 4), few = list(colors = 3), named = list(colors = c("Mon", "2", "Wed")),
    times = list(colors = berlin_times(0:2))
  ),
  rules = list(
    none = function(names, colors) list(),
    allowed = function(names, colors) list(allowed = by_name(list(colors[1], colors[-1]), names)),
    barred = function(names, colors) list(barred = data.frame(names[5:7], colors[c(1, 2, 2)]))
  ),
  balance = list(
    none = function(names, colors) list(), even = function(names, colors) list(balance = TRUE),
    sized = function(names, colors) list(balance = rev(by_name(sizes, names)))
  ),
  capacity = list(
    none = function(names, colors) list(),
    unlimited = function(names, colors) list(capacity = Inf),
    one = function(names, colors) list(capacity = 5, size = rev(by_name(sizes, names))),
    each = function(names, colors) {
      list(capacity = rev(by_name(seq_along(colors), colors)), size = TRUE)
    }
  ),
  start = list(
    none = function(names, colors) list(),
    table = function(names, colors) list(start = data.frame(c(names[-1], "gone"), colors[1]))
  ),
  apart = list(
    none = function(names, colors) list(), steps = function(names, colors) list(apart = c(4, 1)),
    matrix = function(names, colors) list(apart = outer(seq_along(colors), seq_along(colors)) / 10)
  ),
  limit = list(
    none = list(), iterations = list(max_iterations = 3), time = list(max_seconds = 0)
  ),
  threads = list(one = list(threads = 1), two = list(threads = 2)),
  types = list(text = FALSE, given = TRUE),
  trip = round_trips,
  session = sessions
)

options <- c("rules", "balance", "capacity", "start", "apart")

# Of the options, color_graph() has only `balance`.
refused <- unlist(lapply(setdiff(options, "balance"), function(option) {
  features <- paste0(option, "=", names(factors[[option]])[-1])
  outer(paste0("task=", c("fewest", "dsatur", "target")), features, paste)
}))

# The problem in plain numbers, for brute force.
problem_of <- function(arguments, features, colors) {
  names <- features$names
  lists <- matrix(TRUE, 7, length(colors))
  for (name in names(arguments$allowed)) {
    lists[match(name, names), ] <- colors %in% arguments$allowed[[name]]
  }
  lists[cbind(match(arguments$barred[[1]], names), match(arguments$barred[[2]], colors))] <- FALSE
  list(
    edges = edges, weights = features$source$weights, lists = lists, apart = arguments$apart,
    size = if (isTRUE(arguments$size)) rep(1, 7) else sizes, capacity = rev(arguments$capacity),
    start = if (!is.null(arguments$start)) c(NA, rep(1, 6)),
    balance = if (is.numeric(arguments$balance)) sizes else if (isTRUE(arguments$balance)) rep(1, 7)
  )
}

expect_assignment <- function(result, coloring, problem) {
  expect_true(all(problem$lists[cbind(1:7, coloring)]))
  score <- scores_of(t(coloring), problem)[1, ]
  expect_equal(unlist(result[names(score)]), score)
  if (result$optimal) expect_equal(score, best_score_of(problem))
}

check_case <- function(features) {
  colors <- features$task$colors
  if (length(colors) == 1) colors <- seq_len(colors)
  chosen <- lapply(unname(features[options]), function(option) option(features$names, colors))
  arguments <- c(features$task, do.call(c, chosen), seed = 1)
  graph <- features$session(features$source$make(features$names))
  solve <- function(...) {
    do.call(if (is.null(colors)) "color_graph" else "assign_colors", c(list(graph), arguments, ...))
  }
  result <- features$session(solve(features$limit, features$threads))
  expect_gt(length(features$session(capture.output(result))), 1)
  expect_same_rows(solve(max_iterations = result$iterations, threads = 1), result)

  stored <- features$trip(result)
  expect_equal(stored$seed, result$seed)
  if (is.character(stored$coloring)) {
    expect_error(best_coloring(stored), "saveRDS", class = "grayboxcolor_error")
    stored <- result
  }
  table <- features$session(best_coloring(stored, table = TRUE, as_given = features$types))
  joined <- merge(data.frame(vertex = features$names, position = 1:7), table)
  coloring <- joined$color[order(joined$position)]
  coloring <- if (features$types) match(coloring, colors %||% 1:7) else as.integer(coloring)
  expect_length(coloring, 7)
  if (is.null(colors)) {
    expect_true(all(coloring[edges$from] != coloring[edges$to]))
    expect_true(result$lower_bound <= 4 && result$colors == length(unique(coloring)))
  } else {
    expect_assignment(result, coloring, problem_of(arguments, features, colors))
    expect_true(result$optimal || length(features$limit) > 0)
  }
  plot <- features$session(plot_coloring(graph, stored))
  expect_gt(length(ggplot2::ggplot_build(plot)$data), 1)
}

cases <- covering_cases(factors, refused)
for (name in names(cases)) {
  test_that(paste("colorings are right with:", name), {
    told(check_case(features_of(cases[[name]], factors)))
  })
}

test_that("the cases hold every pair of features that one call can have", {
  expect_setequal(c(unlist(lapply(cases, pairs_of)), refused), all_pairs(factors))
})
