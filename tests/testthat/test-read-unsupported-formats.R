test_that("formats that are not read are refused by name", {
  refusals <- list(
    DOT = readLines(input("oneline.dot")), DOT = c("/* a", "b */", "strict digraph \"x y\"", "{"),
    JSON = "{\"a\": [\"b\"]}", JSON = "[[1, 2], [2, 3]]", "web page" = "<!DOCTYPE html>",
    GEXF = c("<?xml version='1.0'?>", "<gexf>"), TSPLIB = c("NAME : a", "EDGE_DATA_SECTION", "1 2"),
    "Git LFS" = c("version https://git-lfs.github.com/spec/v1", "size 12")
  )
  for (read in list(read_simple_graph, read_edge_list)) {
    for (k in seq_along(refusals)) expect_error(read(text_file(refusals[[k]])), names(refusals)[k])
    expect_error(read(raw_file(as.raw(c(0xd0, 0xcf, 0x11, 0xe0)))), "Excel")
  }
  expect_size(read_edge_list(text_file(c("graph tree {'weight': 1}", "tree path {}"))), 3, 2)
})

test_that("the calls that refusals spell out give the graph", {
  expect_followed <- function(path, vertices, edges) {
    expect_size(follow_call(read_simple_graph(path), path = path), vertices, edges)
  }
  saveRDS(path_graph(3), saved <- tempfile())
  expect_followed(saved, 3, 2)
  path <- text_file(c("% bip unweighted", "1 1", "1 2", "2 1"))
  expect_size(follow_call(read_simple_graph(path), x = read.table(path, comment.char = "%")), 4, 3)
  skip_if_not_installed("igraph")
  expect_followed(text_file(c("DL n=3", "format = edgelist1", "data:", "1 2")), 3, 1)
  expect_followed(named_file(c("# a", "b", "c"), "lgl"), 3, 2)
  skip_if_not_installed("Matrix")
  suppressWarnings(expect_error(
    read_simple_graph(system.file("external", "lund_a.rsa", package = "Matrix")), "readHB"
  ))
  skip_if_not_installed("sf")
  expect_followed(input("regions.geojson"), 4, 6)
  expect_followed(system.file("gpkg", "nc.gpkg", package = "sf"), 100, 245)
  expect_followed(system.file("shape", "nc.shp", package = "sf"), 100, 245)
})

test_that("a file with sections in brackets is refused, whatever the format and `skip`", {
  exams <- c("[Exams:4]", "90, 1, 2, 3", "120, 3, 4", "60", "90, 4")
  path <- text_file(c(exams, "[Periods:1]", "10:12:2005, 07:55:00, 180, 0", "[Rooms:1]", "9, 0"))
  calls <- alist(
    read_simple_graph(path), read_simple_graph(path, "groups"), read_edge_list(path),
    read_simple_graph(path, "groups", skip = 1), read_simple_graph(path, "adjacency_list"),
    conflict_graph(path), conflict_graph(path, format = "groups", labeled = TRUE, skip = 1)
  )
  for (call in calls) message <- conditionMessage(expect_error(eval(call), "sections.*line 6"))
  x <- eval(str2lang(strsplit(message, "`")[[1]][2]))
  graph <- follow_call(stop(message), x = x)
  expect_graph(graph, 1:4, c("1-2-1", "2-4-1"))
  expect_identical(graph$sizes, c(3, 2, 0, 1))
  long <- c("[edges]", paste(1:1200, 2:1201), "[sizes]", "1 5")
  expect_error(read_rows(long, skip = 1), "line 1202.*Copy the section")
  expect_size(read_rows(long[2:1201]), 1201, 1200)
  labeled <- c("Name: Toy", "COURSES:", "Art Ada 3", "Bio Ben 2", "ROOMS:", "A 32", "END.")
  expect_error(read_quietly(text_file(labeled)), "sections.*line 2")
  expect_size(read_quietly(text_file(c("AO: ZM", "FJ:", "IS:"))), 4, 1)
  titled <- text_file(c("[exams]", "a b", "b c d"))
  expect_size(follow_remedy(titled, "skip", format = "groups"), 4, 4)
})

test_that("a refusal names the function for what the user meant to read", {
  workbooks <- list(c(0x50, 0x4b, 3, 4), c(0xd0, 0xcf, 0x11, 0xe0))
  for (path in lapply(lapply(workbooks, as.raw), raw_file)) {
    expect_error(read_simple_graph(path), "as_simple_graph(readxl::read_excel(path))", fixed = TRUE)
    for (read in list(conflict_graph, function(path) read_simple_graph(path, "groups"))) {
      expect_error(read(path), "conflict_graph(readxl::read_excel(path))", fixed = TRUE)
    }
  }
  saveRDS(list(1:3, 3:4), path <- tempfile())
  expect_size(follow_call(conflict_graph(path), path = path), 4, 4)
  groups <- list(1:3, 3:4)
  save(groups, file = path)
  expect_error(conflict_graph(path), "load\\(\\), and then conflict_graph")
  path <- text_file("{\"Ann\": [\"a\", \"b\", \"c\"], \"Bob\": [\"d\"]}")
  expect_error(conflict_graph(path), "fromJSON.*conflict_graph")
  expect_size(conflict_graph(jsonlite::fromJSON(path)), 4, 3)
  expect_size(as_simple_graph(jsonlite::fromJSON(path)), 6, 4)
})
