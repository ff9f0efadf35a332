test_that("what real files do gives the clean graph, silently", {
  files <- list(
    text_file(clean_dimacs), text_file(clean_dimacs, end = "\r\n"),
    text_file(clean_dimacs, end = "\r"),
    text_file(paste(clean_dimacs, collapse = "\n"), end = ""),
    text_file(clean_dimacs, prefix = c(0xef, 0xbb, 0xbf)),
    text_file(clean_dimacs, encoding = "UTF-16LE", prefix = c(0xff, 0xfe)),
    text_file(c("c", "", "p  edges\t4  6 ", "c after", "  e  2  1", "", clean_dimacs[3:4])),
    text_file(
      c("c Z\u00fcrich", "p col 4 6", clean_dimacs[-1], "e 2 1", "e 3 2", "e 4 1"),
      encoding = "latin1"
    ),
    text_file(c("p edge 4 4", clean_dimacs[-1], "e 1 2")), text_file(c(clean_dimacs, "e 1 2"))
  )
  for (file in files) {
    for (read in list(read_dimacs, read_simple_graph)) expect_clean(expect_silent(read(file)))
  }
  expect_identical(n_vertices(read_lines_as_dimacs("p edge 9 0")), 9L)
})

test_that("what a simple graph cannot hold is dropped with one warning", {
  lines <- c("p band 4 4", "e 1 2 7", "e 2 3 1.5", "e 1 4 2", "e 3 3 1", "n 1 5", "f 2 1 3")
  warnings <- capture_warnings(graph <- read_lines_as_dimacs(lines))
  expect_length(warnings, 1)
  expect_match(warnings, "1 loop and the edge weights and the vertex weights and the color lists")
  expect_clean(graph)
})

test_that("numbering from 0 is recognized, and a short file suspected", {
  expect_message(graph <- read_lines_as_dimacs("p edge 4 3", "e 1 2", "e 0 1", "e 0 3"), "from 0")
  expect_clean(graph)
  expect_error(read_lines_as_dimacs(clean_dimacs[1:3]), "truncated")
  expect_error(read_lines_as_dimacs("p edge 4 4", "e 1 2", "e 2 1"), "truncated")
  expect_size(expect_silent(read_dimacs(text_file(clean_dimacs[1:3]), validate = FALSE)), 4, 2)
  expect_warning(expect_clean(read_lines_as_dimacs("p edge 4 2", clean_dimacs[-1])), "All listed")
})

test_that("a fault is reported with its line", {
  faults <- c(
    "e 1" = "is missing", "e 1 5" = "above the p line's count", "e 1 two" = "not \"two\"",
    "e -1 2" = "whole number", "e 1 2.5" = "whole number", "e 0 2" = "both vertex 0 and vertex 4",
    "e 1 99999999999999999999999" = "above", "1 2" = "Add the e", "q 1" = "make it a comment",
    "p edge 4 3" = "second p line",
    "e 1 2 e 3 4" = "its own line", "e 1 2 7 e 3 4" = "its own line"
  )
  for (line in names(faults)) {
    expect_error(read_lines_as_dimacs(clean_dimacs, line), paste0("line 5: .*", faults[[line]]))
  }
  expect_error(read_lines_as_dimacs(rev(clean_dimacs)), "line 1: an edge comes before")
  expect_error(read_lines_as_dimacs("c only this"), "no line gives the size")
  expect_error(read_lines_as_dimacs("p edge 2000000000 1"), "limit is 50000000 vertices")
  expect_error(read_lines_as_dimacs("p edge 5 90000000000"), "limit is 500000000 edges")
})

test_that("a solution is dropped from a graph, and refused without one", {
  solution <- c("s col 2", "b 2", "l 1 1", "l 2 2", "l 3 1", "l 4 2")
  expect_warning(expect_clean(read_lines_as_dimacs(clean_dimacs, solution)), "the stored solution")
  expect_error(read_lines_as_dimacs(solution), "a solution, but no graph")
})

test_that("the edges of PACE and the arcs of flow problems are read", {
  expect_clean(expect_silent(read_lines_as_dimacs("c a", "p tw 4 3", "1 2", "c b", "2 3", "1 4")))
  arcs <- c("p sp 4 3", "a 1 2 9", "a 3 2 9", "a 1 4 9")
  expect_warning(expect_clean(read_lines_as_dimacs(arcs)), "edge weights")
  flow <- text_file(c("p min 4 3", paste(arcs[-1], "0 4")))
  expect_warning(expect_clean(read_dimacs(flow)), "edge weights")
  expect_error(read_dimacs(flow, weights = TRUE), "line 2 has several numbers")
  expect_error(read_lines_as_dimacs("1 2", "2 3"), "read_simple_graph")
  expect_error(read_lines_as_dimacs("4", "3", "1 2"), "line 1.*read_simple_graph")
})

test_that("the preamble of a binary file stays below 10,000 bytes", {
  preamble <- function(path) as.numeric(readLines(path, 1))
  named <- function(n) as_simple_graph(data.frame(from = "hub", to = paste("vertex", 2:n)))
  path <- tempfile(fileext = ".col.b")
  expect_silent(write_dimacs(named(300), path))
  expect_gt(preamble(path), 6000)
  expect_message(write_dimacs(named(501), path), "names do not fit")
  expect_lt(preamble(path), 100)
  expect_same_edges(read_dimacs(path), named(501))
  graph <- path_graph(2)
  sizes <- vapply(9984:9987, function(length) {
    graph$label <- strrep("x", length)
    preamble(write_dimacs(graph, path))
  }, 0)
  expect_identical(sizes, c(9998, 9999, 11, 11))
})

test_that("the binary format is the lower triangle, most significant bit first", {
  bytes <- c(charToRaw("11\np edge 9 5\n"), as.raw(c(0, 0x80, 0x40, 0, 0, 0, 0, 0, 0x01, 0)))
  expect_graph(read_dimacs(raw_file(bytes)), 1:9, c("1-2", "2-3", "8-9"))
  expect_error(read_dimacs(raw_file(head(bytes, -1))), "truncated in its adjacency matrix")
  expect_error(read_dimacs(raw_file(head(bytes, 8))), "truncated in its preamble")
  expect_error(read_dimacs(raw_file(c(bytes, bytes))), "goes on after")
})

test_that("a name with a line break cannot break a written file", {
  graph <- as_simple_graph(data.frame(from = c("a\ne 1 3", "b\r\u00e9"), to = c("b\r\u00e9", "c")))
  graph$label <- "two\nlines"
  for (extension in c(".col", ".b")) {
    expect_same_edges(read_dimacs(write_dimacs(graph, tempfile(fileext = extension))), graph)
  }
})

test_that("mangled files give a valid graph or a worded error", {
  set.seed(1)
  graph <- random_graph(20, 0.3)
  originals <- lapply(c(".col", ".b"), function(extension) {
    bytes_of(write_dimacs(graph, tempfile(fileext = extension)))
  })
  likely <- charToRaw("0123456789 \nepc-")
  outcomes <- vapply(1:1500, function(round) {
    bytes <- originals[[round %% 2 + 1]]
    for (edit in seq_len(sample(3, 1))) {
      at <- sample(length(bytes), 1)
      byte <- if (runif(1) < 0.7) sample(likely, 1) else as.raw(sample(0:255, 1))
      bytes <- switch(sample(3, 1), replace(bytes, at, byte), append(bytes, byte, at), bytes[-at])
    }
    file <- tryCatch(cpp_parse_dimacs(bytes), error = conditionMessage)
    if (is.character(file)) {
      return(if (grepl("line|binary file", file)) "error" else file)
    }
    ends <- file$edges
    if (all(1 <= ends$from & ends$from < ends$to & ends$to <= file$n)) "graph" else "invalid"
  }, "")
  expect_setequal(outcomes, c("graph", "error"))
})

test_that("weights and sizes that a written file lacks get a warning", {
  path <- tempfile()
  weighted <- as_simple_graph(cbind(table_of(1:2, 2:3), weight = 1:2), weights = TRUE)
  expect_warning(write_dimacs(weighted, path), "lacks the weights of the edges\\.")
  expect_same_edges(read_dimacs(path), weighted)
  exams <- conflict_graph(list(1:2, 2:3))
  expect_warning(write_dimacs(exams, path), "lacks the sizes", class = "grayboxcolor_dropped")
  expect_silent(write_dimacs(conflict_graph(list(1:3)), path))
})
