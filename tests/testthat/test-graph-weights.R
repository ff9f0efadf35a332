expect_clashes <- function(graph) {
  expect_graph(graph, c("Art", "Bio", "Chem"), c("Art-Bio-90", "Art-Chem-1", "Bio-Chem-90"))
}

clashes <- data.frame(
  from = c("Art", "Chem", "Bio", "Bio", "Art"), to = c("Bio", "Art", "Chem", "Art", "Bio"),
  students = c(60, 1, 90, 30, 0)
)
counts <- as.matrix(read.csv(input("clash-counts.csv"), row.names = 1))

test_that("a table of clash counts gives the timetable that hits the fewest students", {
  path <- input("clash-counts.csv")
  graph <- follow_remedy(path, "weights = T")
  expect_clashes(graph)
  expect_warning(plan <- assign_colors(graph, 2), "cost of 1, which is the least")
  coloring <- plan$coloring[[1]]
  expect_identical(coloring[["Art"]], coloring[["Chem"]])
  for (x in list(suppressWarnings(read_quietly(path)), counts, clashes)) {
    expect_error(assign_colors(x, 2), "`weights = TRUE`.*`weights = FALSE`")
    expect_silent(assign_colors(x, 3))
    expect_warning(assign_colors(as_simple_graph(x, weights = FALSE), 2), "the least possible")
  }
  expect_warning(assign_colors(follow_remedy(path, "weights = F"), 2), "the least possible")
  expect_warning(assign_colors(clashes[1:2], 2), "the least possible")
})

test_that("weights come from a column, from cells or from an attribute", {
  path <- tempfile()
  write.csv2(cbind(year = 2026, clashes), path)
  for (weights in list(TRUE, "students", 3)) {
    expect_clashes(expect_silent(as_simple_graph(clashes, weights = weights)))
  }
  expect_clashes(read_edge_list(path, weights = "students"))
  expect_error(read_edge_list(path, weights = TRUE), "unclear which column")
  expect_clashes(as_simple_graph(as.list(clashes), weights = TRUE))
  expect_clashes(as_simple_graph(setNames(clashes[3:1], c("n", "a", "b")), weights = "n"))
  for (x in list(counts, counts * upper.tri(counts), as.data.frame(counts), as.table(counts))) {
    expect_clashes(expect_silent(as_simple_graph(x, weights = TRUE)))
  }
  graph <- as_simple_graph(counts, weights = TRUE)
  expect_identical(as_simple_graph(as.data.frame(graph), weights = TRUE), graph)
  expect_identical(as_simple_graph(graph, weights = TRUE), graph)
  expect_identical(compute_graph_fingerprint(graph), compute_graph_fingerprint(complete_graph(3)))
  skip_if_not_installed("Matrix")
  expect_clashes(as_simple_graph(Matrix::Matrix(counts, sparse = TRUE), weights = TRUE))
  skip_if_not_installed("igraph")
  expect_identical(as_simple_graph(igraph::as.igraph(graph), weights = TRUE), graph)
  peer <- igraph::graph_from_data_frame(clashes, vertices = graph$names)
  expect_clashes(as_simple_graph(peer, weights = "students"))
  expect_error(as_simple_graph(peer, weights = "size"), "`weights` must")
  skip_if_not_installed("xml2")
  # igraph 2.3 fails to write GML unless it is given the ids.
  for (format in list("graphml", list("gml", id = c(1, 2, 3)), "pajek")) {
    do.call(igraph::write_graph, c(list(igraph::as.igraph(graph), path), format))
    expect_identical(read_simple_graph(path, weights = TRUE)$weights, c(90, 1, 90))
  }
  skip_if_not_installed("network")
  net <- network::network(counts, directed = FALSE, ignore.eval = FALSE, names.eval = "n")
  expect_clashes(as_simple_graph(net, weights = "n"))
  expect_clashes(as_simple_graph(as.matrix(net, "edgelist", "n"), weights = TRUE))
})

test_that("repeated edges add up, as aggregate() adds them", {
  set.seed(1)
  for (round in 1:10) {
    x <- data.frame(from = sample(9, 40, TRUE), to = sample(9, 40, TRUE), w = rpois(40, 1) / 4)
    edges <- with(x[x$from != x$to, ], data.frame(from = pmin(from, to), to = pmax(from, to), w))
    sums <- aggregate(cbind(weight = w) ~ to + from, edges, sum)[c(2, 1, 3)]
    graph <- suppressWarnings(as_simple_graph(x, n = 9, weights = TRUE))
    expect_equal(as.data.frame(graph), sums[sums$weight > 0, ], ignore_attr = TRUE)
  }
  both_ways <- data.frame(from = 1:2, to = 2:1, weight = 3)
  expect_message(expect_equal(as_simple_graph(both_ways, weights = TRUE)$weights, 6), "twice")
  x <- replace(counts, 2, 10)
  expect_error(as_simple_graph(x, weights = TRUE), "larger.*x \\+ t\\(x\\)")
  expect_clashes(as_simple_graph(x, weights = TRUE, validate = FALSE))
  expect_identical(as_simple_graph(x + t(x), weights = TRUE)$weights[1], 100)
  lone <- data.frame(from = c("a", "c"), to = c("b", NA), weight = c(2, NA))
  expect_graph(as_simple_graph(lone, isolated = TRUE, weights = TRUE), letters[1:3], "a-b-2")
})

test_that("a count of 0 is asked about in a file as in a data frame", {
  path <- input("zero-counts.csv")
  expect_identical(remedy_sizes(read_simple_graph, path), c("4/2", "4/4"))
  expect_identical(remedy_sizes(read_edge_list, path), c("4/2", "4/4"))
  expect_identical(remedy_sizes(as_simple_graph, read.csv(path)), c("4/2", "4/4"))
  expect_error(read_simple_graph(path), class = "grayboxcolor_ambiguous")
  x <- setNames(read.csv(path), c("from", "to", "count"))
  expect_error(as_simple_graph(x), "`count` of 0")
  expect_error(conflict_graph(x, "to", "from"), "`count` of 0")
  expect_size(expect_silent(conflict_graph(x[x$count > 0, ], "to", "from")), 2, 0)
})

test_that("a faulty weight is an error that names its row", {
  for (odd in list(-1, NA, Inf, "many", "1,250", "-")) {
    x <- replace(clashes, 3, replace(clashes$students, 2, odd))
    expect_error(as_simple_graph(x, weights = TRUE), "In row 2, the weight is")
    write.csv(x, path <- tempfile(), row.names = FALSE, na = "")
    expect_error(read_simple_graph(path, weights = TRUE), "In line 3, the weight is")
  }
  for (odd in c(-1, NA)) {
    expect_error(as_simple_graph(replace(counts, 2, odd), weights = TRUE), "In row 2")
  }
  decimal <- text_file(c("from;to;km", "a;b;1,250", "b;c;0,5"))
  expect_identical(read_edge_list(decimal, weights = TRUE)$weights, c(1.25, 0.5))
  mixed <- text_file(c("from;to;km", "a;b;1.250", "b;c;0,5"))
  expect_error(read_edge_list(mixed, weights = 3), "line 2")
  for (x in list(clashes[1:2], path_graph(3), list(2, 1))) {
    expect_error(as_simple_graph(x, weights = TRUE), class = "grayboxcolor_bad_argument")
  }
  expect_error(as_simple_graph(counts, weights = "n"), "`weights` must be TRUE or FALSE")
  expect_error(as_simple_graph(clashes, weights = NA), "`weights` must")
  expect_error(read_simple_graph(input("links.sif"), weights = TRUE), "SIF has no weights")
})

test_that("a saved graph keeps its weights, the sizes of its items and their spellings", {
  saved <- readRDS(test_path("stored", "graph-fields-1.rds"))
  two_forms <- read.csv(input("two-unicode-forms.csv"), encoding = "UTF-8")
  expect_identical(saved$groups, conflict_graph(two_forms, 2))
  expect_identical(saved$groups$sizes, c(2, 2, 2))
  expect_identical(saved$weighted, as_simple_graph(counts, weights = TRUE))
  expect_identical(saved$plain, as_simple_graph(counts))
  saved$groups$sizes <- 1
  expect_error(n_edges(saved$groups), "damaged")
})

test_that("a weight that is 1.25 or 1250 by the country is refused, unless another one decides", {
  read <- function(sep, ...) {
    rows <- paste(c("from", "a", "b"), c("to", "b", "c"), c("weight", ...), sep = sep)
    read_rows(rows, weights = TRUE)$weights
  }
  for (sep in c(";", "\t", ",", " ")) {
    expect_error(read(sep, "1.250", "980"), "line 2.*1250 in some countries and 1.25 in others")
    expect_identical(read(sep, "1.2500", "980"), c(1.25, 980))
    expect_identical(read(sep, "1.250", "0.5"), c(1.25, 0.5))
    expect_identical(read(sep, "1.250", "1250"), c(1.25, 1250))
  }
  expect_identical(read(";", "1,200.5", "1,250"), c(1200.5, 1250))
  expect_identical(read("\t", "1.200,5", "1.250"), c(1200.5, 1250))
  expect_identical(read(";", "1 200,5", "2\u00a0500"), c(1200.5, 2500))
  expect_identical(read(" ", "1,200,000", "1.250"), c(1200000, 1.25))
  expect_error(read(";", "1.125", "2.375"), "in some countries")
  expect_error(read(";", "1,250", "980"), "as in 1,2500")
  expect_identical(read(";", "1,2500", "2,375"), c(1.25, 2.375))
  expect_identical(read(",", "1.250", "2.375"), c(1.25, 2.375))
  expect_identical(read("\t", "1.125", "2"), c(1.125, 2))
  text <- cbind(table_of(1:2, 2:3), weight = c("1.250", "980"))
  expect_error(as_simple_graph(text, weights = TRUE), "row 1.*in some countries")
  cells <- text_file(c(";a;b;c", "a;0;1.250;0", "b;1.250;0;980", "c;0;980;0"))
  expect_error(read_quietly(cells, weights = TRUE), "in some countries")
  edges <- sprintf("edge [ source 1 target %d weight %s ]", 2:3, text$weight)
  gml <- text_file(c("graph [", sprintf("node [ id %d ]", 1:3), edges, "]"))
  expect_identical(read_simple_graph(gml, weights = TRUE)$weights, c(1.25, 980))
  pajek <- text_file(c("*Vertices 3", "*Edges", "1 2 c Red", "2 3 1,250"))
  expect_error(read_simple_graph(pajek, weights = TRUE), "In edge 2, the weight")
})

test_that("an id is no weight, unless the user says so", {
  for (name in c("id", "Id", "edge_id", "LinkID", "OBJECTID", "key")) {
    x <- setNames(cbind(table_of(1:2, 2:3), 7:8), c("from", "to", name))
    expect_error(as_simple_graph(x, weights = TRUE), "unclear which column")
    expect_null(as_simple_graph(x)[["ignores_weights"]])
    expect_identical(as_simple_graph(x, weights = name)$weights, c(7, 8))
    expect_identical(as_simple_graph(cbind(x, paid = 4:5), weights = TRUE)$weights, c(4, 5))
  }
  skip_if_not_installed("xml2")
  path <- text_file(c(
    "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph edgedefault='undirected'>",
    "<node id='a'/><node id='b'/><edge id='7' source='a' target='b'/></graph></graphml>"
  ))
  expect_error(read_simple_graph(path, weights = TRUE), class = "grayboxcolor_bad_argument")
})

test_that("a network object has the weights that an igraph graph would have", {
  skip_if_not_installed("network")
  net <- network::add.edges(network::network.initialize(4), c(3, 1, 1, 2), c(4, 3, 2, 3))
  net <- network::set.edge.attribute(net, "students", c(9, 1, 5, 7))
  net <- network::set.edge.attribute(net, "kind", "late", 1)
  net <- network::delete.edges(net, 2)
  expect_graph(as_simple_graph(net, weights = TRUE), 1:4, c("1-2-5", "2-3-7", "3-4-9"))
  expect_true(as_simple_graph(net)$ignores_weights)
  net <- network::set.edge.attribute(net, "na", TRUE, 3)
  graph <- as_simple_graph(net, weights = TRUE, validate = FALSE)
  expect_graph(graph, 1:4, c("2-3-7", "3-4-9"))
})

test_that("weights in NetworkX's braces are known to be ignored", {
  expect_true(read_rows(c("0 1 {'weight': 4}", "1 2 {'weight': 5}"))$ignores_weights)
  expect_null(read_rows(c("0 1 {}", "1 2 {}"))[["ignores_weights"]])
})
