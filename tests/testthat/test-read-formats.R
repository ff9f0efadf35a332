test_that("formats are told from the content alone, in any encoding and line ending", {
  files <- list(
    c("% a remark", "5 4", "2 3", "1 3", "1 2 4", "3", ""),
    c("1: 2 3", "2: 3", "3: 4", "5:"), c("1: [2, 3]", "2: [3]", "3: [4]", "5: []"),
    c("1,2,3", "2,1,3", "3,1,2,4", "4,3", "5"), "Dx?",
    c("0 1 1 0 0", "1 0 1 0 0", "1 1 0 1 0", "0 0 1 0 0", "0 0 0 0 0"),
    c(";1;2;3;4;5", "1;-;0,5;2", "2;;-;1", "3;;;-;7", "4;;;;-", "5;;;;;-"),
    c(rep("c a remark", 300), "p edge 5 4", "e 1 2", "e 1 3", "e 2 3", "e 3 4")
  )
  read <- function(...) read_quietly(text_file(...), weights = FALSE)
  for (lines in files) {
    expect_kite(read(lines))
    expect_kite(read(lines, "\r"))
    expect_kite(read(lines, "\r\n", "UTF-16LE", c(0xff, 0xfe)))
  }
  for (extension in c(".b", ".b.gz", ".col.xz")) {
    path <- write_dimacs(read_quietly(text_file(files[[1]])), tempfile(fileext = extension))
    expect_kite(expect_silent(read_simple_graph(path)))
  }
})

test_that("read_edge_list() sends other formats to the reader that gives their graph", {
  skip_if_not_installed("spdep")
  sizes <- list(
    even.stu = c(6, 12), ragged.stu = c(6, 10), metis.graph = 5:6, towns.gal = 4:5,
    pace.gr = c(4, 4), "trailing-comma.csv" = c(4, 4), pair.gml = 2:1, triangle.g6 = c(3, 3),
    links.sif = c(4, 4)
  )
  for (name in names(sizes)) {
    graph <- follow_remedy(input(name), "format", read = read_edge_list)
    expect_size(graph, sizes[[name]][1], sizes[[name]][2])
  }
  for (lines in list(c("1: 2 3", "2: 1 3"), c("0 2 3", "2 0 4", "3 4 0"))) {
    expect_size(follow_remedy(text_file(lines), "format", read = read_edge_list), 3, 3)
  }
})

test_that("other ambiguous formats are settled by their remedies", {
  cycle <- text_file(c("4 4", "2 4", "1 3", "2 4", "1 3"))
  expect_size(follow_remedy(cycle, "format"), 4, 4)
  expect_size(follow_remedy(cycle, "skip", validate = FALSE), 4, 2)
  expect_size(follow_remedy(named_file(c("Bw", "Dx?"), "g6"), "index"), 3, 3)
  expect_size(follow_remedy(named_file(c("a b", "b c"), "sif"), "format"), 3, 2)
  expect_size(follow_remedy(text_file(c("p hs 5 2", "1 2 3", "3 4")), "format"), 5, 4)
  numbered <- text_file(c("first second", "1 7 8", "2 8 9", "3 7 9"))
  expect_error(read_edge_list(numbered), "`skip = 1, columns = 1:2`.*`columns = 2:3`")
  expect_size(read_edge_list(numbered, skip = 1, columns = 2:3), 3, 3)
  labeled <- named_file(c("s1 a b", "s2 b c", "s3 d"), "stu")
  expect_size(follow_remedy(labeled, "labeled = T"), 4, 2)
  expect_size(follow_remedy(labeled, "labeled = F"), 7, 7)
  for (first in c("Spring exams", "3")) {
    expect_size(follow_remedy(named_file(c(first, "1 2", "2 4", "4 1"), "stu"), "skip"), 3, 3)
  }
})
