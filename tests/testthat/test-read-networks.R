test_that("mangled networks and sheets give a valid graph or an error in words", {
  set.seed(1)
  names <- c("partition-first.paj", "relations.net", "text-ids.gml", "marks-x.csv", "matrix-x.csv")
  likely <- charToRaw("0123 \n,\"*[]x")
  expect_valid_or_refused(150, function() {
    name <- sample(names, 1)
    bytes <- bytes_of(input(name))
    for (at in sample(length(bytes), sample(3, 1))) bytes[at] <- sample(likely, 1)
    read <- if (name == "marks-x.csv") conflict_graph else read_simple_graph
    read(raw_file(bytes))
  })
})

test_that("GraphML, GML and Pajek keep their names and isolated vertices", {
  skip_if_not_installed("xml2")
  expect_graph(expect_silent(read_simple_graph(input("pair.gml"))), 0:1, "0-1")
  people <- c("Zo\u00eb", "Bob", "lone")
  files <- list(
    c(
      "<?xml version='1.0' encoding='UTF-16'?>",
      "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph edgedefault='directed'>",
      sprintf("<node id='%s'/>", people), "<edge source='Bob' target='Zo\u00eb'/></graph></graphml>"
    ),
    c(
      "# a remark", "graph", "[", sprintf("node [ id %d label \"%s\" ]", 7:9, people),
      "edge [ source 8 target 7 ]", "]"
    ),
    c(
      "% a remark", "", "*Network friends", "*Vertices 3", sprintf("%d \"%s\" odd", 1:3, people),
      "*Edges", "1 2", "*Partition kinds", "*Vertices 3", 1:3
    )
  )
  for (lines in files) {
    path <- text_file(lines, "\r\n", "UTF-16LE", c(0xff, 0xfe))
    expect_graph(expect_silent(read_simple_graph(path)), people, "Zo\u00eb-Bob")
  }
  twice <- text_file(rep(files[[3]], 2))
  expect_error(read_simple_graph(twice), "only the first")
  expect_size(read_simple_graph(twice, validate = FALSE), 3, 1)
  expect_error(read_simple_graph(text_file(head(files[[2]], -1))), "truncated")
  for (line in c("0 \"a\"", "4 \"a\"", "*Edges\n1 4", "*Arcslist\n1 2 3 0")) {
    expect_error(read_simple_graph(text_file(c("*Vertices 3", line))), "vertex from 1 to 3")
  }
})
