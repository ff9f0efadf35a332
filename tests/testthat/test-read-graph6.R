test_that("graph6 and its relatives decode to the right edges", {
  as_code <- function(bits) {
    intToUtf8(63 + 2^(5:0) %*% matrix(c(bits, numeric(-length(bits) %% 6)), 6))
  }
  for (n in c(1, 2, 7, 62, 63, 130)) {
    graph <- random_graph(n, 0.3, seed = n)
    cells <- matrix(0, n, n)
    cells[cbind(graph$from, graph$to)] <- 1
    size <- if (n < 63) intToUtf8(63 + n) else paste0("~", as_code(n %/% 2^(17:0) %% 2))
    codes <- paste0(c("", "&"), size, c(as_code(cells[upper.tri(cells)]), as_code(cells)))
    for (code in codes) expect_same_edges(read_simple_graph(named_file(code, "g6")), graph)
  }
  # The example in the definition of sparse6.
  sparse <- read_simple_graph(text_file(">>sparse6<<:Fa@x^"))
  expect_graph(sparse, 1:7, c("1-2", "1-3", "2-3", "6-7"))
  expect_error(read_simple_graph(named_file("Dx", "g6")), "line 1: its length")
  expect_size(read_simple_graph(named_file(c("Bw", "Dx?"), "g6"), index = 2), 5, 4)
})

test_that("`index` counts graphs, and not headers, empty lines or the log lines of nauty", {
  lines <- c(">A geng n=3", ">>graph6<<", "B?", "", " BO", ">>graph6<<BW", "Bw", ">Z 4 graphs")
  for (path in c(named_file(lines, "g6"), text_file(lines, "\r\n"), text_file(lines, "\r"))) {
    for (index in 1:4) expect_size(read_quietly(path, index = index), 3, index - 1)
    expect_error(read_quietly(path, index = 5), "`index` must be a whole number from 1 to 4")
    expect_error(read_quietly(path), "holds 4 graphs")
  }
  expect_error(read_quietly(text_file(c(lines, "B"), "\r\n"), index = 5), "line 9")
  expect_size(read_quietly(text_file(lines[c(1, 7, 8)])), 3, 3)
})
