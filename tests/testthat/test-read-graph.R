test_that("each sample file gives its graph, and a guess is announced", {
  guessed <- list(
    "space-then-tabs.txt" = list("edges", 5, 4), even.stu = list("groups", 6, 12),
    ragged.stu = list("groups", 6, 10), metis.graph = list("metis", 5, 6),
    "trailing-comma.csv" = list("adjacency_matrix", 4, 4)
  )
  for (name in names(guessed)) {
    case <- guessed[[name]]
    expect_message(graph <- read_simple_graph(input(name)), paste0("format = \"", case[[1]]))
    expect_size(graph, case[[2]], case[[3]])
    expect_identical(expect_silent(read_simple_graph(input(name), case[[1]])), graph)
  }
  expect_size(expect_silent(read_edge_list(input("space-then-tabs.txt"))), 5, 4)
  expect_size(expect_silent(read_simple_graph(input("links.sif"))), 4, 4)
  expect_size(expect_silent(read_simple_graph(input("pace.gr"))), 4, 4)
  expect_size(expect_silent(read_simple_graph(input("triangle.g6"))), 3, 3)
  expect_size(expect_silent(read_simple_graph(input("two-accents.csv"))), 3, 3)
  expect_error(read_simple_graph(input("two-cases.csv")), "\"Biology\" and \"biology\"")
  graph <- read_simple_graph(input("two-cases.csv"), validate = FALSE)
  expect_size(graph, 4, 3)
  expect_identical(graph$label, "two-cases")
})

test_that("mangled files give a valid graph or an error in words", {
  set.seed(1)
  names <- c("ragged.stu", "metis.graph", "trailing-comma.csv", "links.sif", "filldown.txt")
  likely <- charToRaw("0123456789 \n\t,\"#:a")
  expect_valid_or_refused(400, function() {
    bytes <- bytes_of(input(sample(names, 1)))
    for (at in sample(length(bytes), sample(4, 1))) bytes[at] <- sample(likely, 1)
    format <- sample(c("auto", "auto", "edges", "groups", "adjacency_list", "adjacency_matrix"), 1)
    read_simple_graph(raw_file(bytes), format)
  })
})

test_that("arguments are checked", {
  path <- input("even.stu")
  expect_error(read_simple_graph(path, "dot"), "`format` must")
  expect_error(read_simple_graph(path, "groups", 1), "An unnamed value")
  expect_error(read_simple_graph(path, "metis", columns = 1:2), "`columns` is not an argument")
  expect_error(read_simple_graph(path, labeled = "yes"), "`labeled` must")
  expect_error(read_simple_graph(tempfile()), "does not exist")
})

test_that("each sample of a dialect gives its graph", {
  project <- read_simple_graph(input("partition-first.paj"))
  expect_graph(project, letters[1:3], c("a-b", "a-c", "b-c"))
  expect_graph(read_simple_graph(input("relations.net")), letters[1:3], c("a-b", "b-c"))
  expect_identical(read_simple_graph(input("entities.gml"))$names, c("Zo\u00eb", "R&D"))
  expect_graph(read_simple_graph(input("text-ids.gml")), c("Ann", "Bob"), "Ann-Bob")
  expect_size(read_quietly(input("empty-last-cells.tsv")), 3, 3)
  expect_size(follow_remedy(input("tuples.adjlist"), "quote"), 4, 4)
  expect_size(follow_remedy(input("colon.adjlist"), "sep = "), 4, 3)
  for (name in c("matrix-title.csv", "matrix-x.csv")) {
    expect_graph(read_quietly(input(name)), c("Art", "Bio", "Chem"), c("Art-Bio", "Bio-Chem"))
  }
  expect_size(expect_silent(as_simple_graph(read.csv(input("matrix-x.csv")))), 3, 2)
  skip_if_not_installed("xml2")
  nested <- expect_silent(read_simple_graph(input("nested.graphml")))
  expect_graph(nested, c("a", "team", "b", "c", "d"), c("a-b", "a-d", "b-c"))
  expect_graph(read_simple_graph(input("hyperedge.graphml")), letters[1:3], c("a-b", "a-c"))
})

test_that("a file that is truncated is refused wherever its format can tell", {
  expect_error(read_simple_graph(input("cut-short.graph")), "truncated")
  padded <- text_file(c(readLines(input("cut-short.graph")), rep("", 997)))
  expect_size(read_simple_graph(padded, "metis"), 1000, 2)
  for (name in c("text-ids.gml", "towns.gal", "metis.graph")) {
    lines <- readLines(input(name))
    for (count in length(lines) - 1:2) {
      cut <- text_file(paste(head(lines, count), collapse = "\n"), end = "")
      expect_error(read_simple_graph(cut, sub(".*\\.", "", sub(".graph", "", name))), "truncated")
    }
  }
  cuts <- list(
    "p edge 20 3\ne 1 2\ne 2 1", "*Vertices 3\n1 a\n2 b", "*Vertices 2\n*Matrix\n0 1\n1"
  )
  for (text in cuts) expect_error(read_simple_graph(text_file(text, end = "")), "truncated")
  expect_error(read_simple_graph(text_file(c("*Vertices 3", "*Edges", "1"))), "Line 3 ends")
  skip_if_not_installed("xml2")
  lines <- readLines(input("nested.graphml"))
  expect_error(read_simple_graph(text_file(head(lines, -3))), "truncated")
})

test_that("what Python's libraries write reads right, or is asked about", {
  weighted <- text_file(c("0 1 {'weight': 4}", "1 2 {'weight': 5}", "0 2 {'weight': 3}"))
  expect_size(read_quietly(weighted), 3, 3)
  expect_size(read_edge_list(weighted), 3, 3)
  expect_error(read_simple_graph(named_file(c("a 2", "b {}", "c {}"), "adjlist")), "braces")
  numbered <- text_file(c("0,1,2", "a,b,1.5", "b,c,2.0", "c,a,1.0"))
  expect_size(follow_remedy(numbered, "header = T"), 3, 3)
  for (sep in c(" ", ",")) {
    path <- text_file(c(paste(1:6, collapse = sep), paste(c(2:6, 1), collapse = sep)))
    expect_size(follow_call(read_simple_graph(path), path = path), 6, 6)
  }
  looks <- paste(1:3, c("a", "\"b c\"", "d"), "0.0 0.0 ellipse club \"Mr. Hi\"")
  pajek <- text_file(c("*vertices 3", looks, "*edges", "1 2 4", "2 3 1"))
  expect_graph(read_quietly(pajek), c("a", "b c", "d"), c("a-b c", "b c-d"))
})
