skip_if_not_installed("xml2")

test_that("GraphML is held against what it declares", {
  read <- function(...) {
    top <- "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph edgedefault='undirected'>"
    read_simple_graph(text_file(c(top, ..., "</graph></graphml>")))
  }
  ends <- paste0("<endpoint id='e", 1:3, "' node='", c("a", "b", "R&amp;D"), "'/>")
  nodes <- paste0("<node id='", c("a", "b", "R&amp;D"), "'/>")
  graph <- read(nodes, "<!-- <node id='z'/> -->", "<hyperedge>", ends, "</hyperedge>")
  expect_graph(graph, c("a", "b", "R&D"), c("a-b", "a-R&D", "b-R&D"))
  deep <- c("<node id='x'><graph><node id='y'><graph>", nodes, "</graph></node></graph></node>")
  expect_size(read(deep, "<node id='z'><graph/></node><edge source='z' target='a'/>"), 6, 1)
  expect_error(read(nodes, "<edge source='a' target='z'/>"), "edge 1 is the id of no node")
  expect_error(read(nodes, "</graph><graph>", nodes), "2 graphs")
  expect_error(read(nodes, nodes[1]), "same id")
})

test_that("an attribute that has a key for each of its types is one attribute", {
  key <- "<key id='d%d' for='%s' attr.name='%s' attr.type='%s'/>"
  path <- text_file(c(
    "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>",
    sprintf(key, c(1, 10), "edge", "weight", c("long", "double")),
    sprintf(key, 2:4, "node", c("name", "name", "weight"), c("long", "string", "long")),
    "<graph edgedefault='undirected'>",
    sprintf("<node id='n%d'><data key='d%d'>%s</data></node>", 1:3, c(2, 3, 3), c(7, "b", "c")),
    "<edge source='n1' target='n2'><data key='d1'>1</data></edge>",
    "<edge source='n2' target='n3'><data key='d10'>2.5</data></edge></graph></graphml>"
  ))
  graph <- expect_silent(read_simple_graph(path, weights = TRUE))
  expect_graph(graph, c("7", "b", "c"), c("7-b-1", "b-c-2.5"))
})

test_that("prefixes, defaults and data after a nested graph are read", {
  path <- text_file(c(
    "<g:graphml xmlns:g='http://graphml.graphdrawing.org/xmlns'>",
    "<g:key id='n' for='node' attr.name='label'/>",
    "<g:key id='w' for='edge' attr.name='weight'><g:default>1.250</g:default></g:key><g:graph>",
    "<g:node id='1'><g:graph><g:node id='2'><g:data key='n'>inner</g:data></g:node></g:graph>",
    "<g:data key='n'>outer</g:data></g:node><g:edge source='1' target='2'/>",
    "<g:edge source='2' target='1'><g:data key='w'>2</g:data></g:edge></g:graph></g:graphml>"
  ))
  graph <- suppressMessages(read_simple_graph(path, weights = TRUE))
  expect_graph(graph, c("outer", "inner"), "outer-inner-3.25")
})

test_that("the encoding is that of `encoding`, else of a byte-order mark, else the declared one", {
  name <- "\u0141\u00f3d\u017a"
  read_name <- function(declared, actual, prefix = raw(), ...) {
    lines <- c(
      sprintf("<?xml version='1.0' encoding='%s'?>", declared),
      sprintf("<graphml><graph><node id='%s'/></graph></graphml>", name)
    )
    read_simple_graph(text_file(lines, "\n", actual, prefix), ...)$names
  }
  expect_identical(read_name("ISO-8859-2", "ISO-8859-2"), name)
  expect_identical(read_name("ISO-8859-2", "UTF-16LE", c(0xff, 0xfe)), name)
  expect_identical(read_name("ISO-8859-1", "CP1250", encoding = "CP1250"), name)
  expect_error(read_name("UTF-8", "CP1250"), "`encoding`")
})

test_that("an external entity is not loaded", {
  path <- text_file(c(
    sprintf("<!DOCTYPE graphml [<!ENTITY other SYSTEM '%s'>]>", text_file("content")),
    "<graphml><key id='n' attr.name='name'/>",
    "<graph><node id='a'><data key='n'>&other;</data></node></graph></graphml>"
  ))
  expect_identical(read_simple_graph(path)$names, "a")
})
