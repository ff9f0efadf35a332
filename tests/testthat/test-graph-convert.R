test_that("directions, repeats and loops do not reach the graph", {
  expect_graph(as_simple_graph(table_of("b", "a")), c("a", "b"), "a-b")
  expect_graph(as_simple_graph(table_of(c(1, 2, 1), c(2, 1, 2))), 1:2, "1-2")
  expect_warning(graph <- as_simple_graph(table_of(c(1, 1), c(1, 2))), "Dropped 1 loop")
  expect_graph(graph, 1:2, "1-2")
  expect_proper(table_of("a", "b"), best_coloring(color_graph(table_of("a", "b"))))
})

test_that("row numbers, counts and lists of columns are not misread", {
  edges <- data.frame(one = c("a", "b"), two = c("b", "c"))
  for (x in list(cbind(X = 1:2, edges), list(target = edges$one, source = edges$two, w = 1:2))) {
    expect_graph(as_simple_graph(x), letters[1:3], c("a-b", "b-c"))
  }
  expect_error(as_simple_graph(cbind(id = 1:2, edges)), "`columns`")
  expect_error(as_simple_graph(table(c("a", "b", "c"), c("x", "y", "x"))), "must be square")
  expect_error(as_simple_graph(as.data.frame(table(edges))), "`Freq` of 0")
  expect_error(as_simple_graph(list(2:3, 3:4, c(1, 4), 1:2)), "do.call\\(rbind")
  weighted <- as.data.frame(matrix(c(0, 2, 0, 2, 0, 5, 0, 5, 0), 3))
  for (x in list(weighted, cbind(X = 1:3, weighted))) {
    expect_error(as_simple_graph(x), "adjacency")
    expect_equal(n_edges(as_simple_graph(x, type = "adjacency")), 2)
  }
  expect_identical(n_vertices(list(start = "end", end = list("a", "b"))), 4L)
})

test_that("igraph graphs go both ways", {
  skip_if_not_installed("igraph")
  directed <- igraph::graph_from_data_frame(table_of("b", "a"), vertices = c("b", "lone", "a"))
  graph <- as_simple_graph(directed)
  expect_graph(graph, c("b", "lone", "a"), "b-a")
  expect_identical(as_simple_graph(igraph::as.igraph(graph)), graph)
  expect_identical(as_simple_graph(igraph::as_adj_list(directed)), graph)
  exams <- igraph::as.igraph(conflict_graph(list(1:2, 2:3)))
  expect_identical(igraph::vertex_attr(exams, "sizes"), c(1, 2, 1))
  expect_identical(as_simple_graph(exams)$sizes, c(1, 2, 1))
  expect_equal(igraph::ecount(igraph::as.igraph(complete_bipartite_graph(2, 3))), 6)
})

test_that("a network object keeps its isolated vertices", {
  skip_if_not_installed("network")
  x <- network::network.initialize(4)
  expect_graph(as_simple_graph(x), 1:4, character())
  network::network.vertex.names(x) <- c("d", "c", "b", "a")
  x <- network::add.edges(x, c(3, 1), c(1, 3))
  expect_graph(as_simple_graph(x), c("d", "c", "b", "a"), "d-b")
  x <- network::add.edge(x, 1, 2, "na", list(TRUE))
  expect_error(as_simple_graph(x), "marks as missing")
  expect_size(as_simple_graph(x, validate = FALSE), 4, 1)
  x <- network::add.edge(network::network.initialize(4, FALSE, hyper = TRUE), 1:3, 1:3)
  expect_size(follow_call(as_simple_graph(x), x = x), 4, 3)
})

test_that("the edge list of a network keeps its names and isolated vertices", {
  skip_if_not_installed("network")
  x <- network::add.edges(network::network.initialize(4), c(3, 1), c(1, 2))
  network::network.vertex.names(x) <- c("d", "c", "b", "a")
  for (edges in list(as.matrix(x, "edgelist"), network::as.edgelist(x, output = "tibble"))) {
    expect_graph(as_simple_graph(edges), c("d", "c", "b", "a"), c("d-c", "d-b"))
  }
})

test_that("`family` labels the runs, and changes neither the graph nor its layout", {
  edges <- table_of(1:3, 2:4)
  plain <- as_simple_graph(edges)
  for (family in c("roads", "grid", "complete_bipartite")) {
    graph <- as_simple_graph(edges, family = family)
    expect_identical(graph, replace(plain, "family", family))
    expect_identical(run_coloring(graph, seed = 1)$family, family)
    expect_identical(compute_layout(graph), compute_layout(plain))
  }
  expect_identical(as_simple_graph(path_graph(3), family = "tree")$family, "tree")
  expect_identical(as_simple_graph(path_graph(3), family = NULL), path_graph(3))
  expect_error(as_simple_graph(edges, family = 1), "`family` must")
})
