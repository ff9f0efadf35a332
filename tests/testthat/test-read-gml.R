test_that("GML's entities, nested lists and faults", {
  read <- function(...) read_simple_graph(text_file(c("graph [", ..., "]")))
  label <- "label \"&Eacute;&#xe9;&lt;&amp;lt; [&x;]\""
  graph <- read("node [ id 1", label, "graphics [ id 5 label \"no\" ] ]")
  expect_identical(graph$names, "\u00c9\u00e9<&lt; [&x;]")
  expect_error(read("node [ id 1 ] edge [ source 1 target 2 ]"), "edge 1 is the id of no node")
  expect_error(read("node [ id 1 ] node [ id 1 ]"), "same id")
  expect_error(read("node [ id 1 ] ] graph [ node [ id 2 ]"), "only the first")
  labels <- c("a&", "&&amp;", "plain", "&#13;x", "&#x4e2d;")
  graph <- read(sprintf("node [ id %d label \"%s\" ]", 1:5, labels))
  expect_identical(graph$names, c("a&", "&&", "plain", "\nx", "\u4e2d"))
})

test_that("the names and weights are found among keys that differ for each record", {
  nodes <- sprintf("node [ key%1$d 1 id %1$d label \"v%1$d\" ]", 1:30)
  edges <- sprintf("edge [ key%1$d 1 source 1 target %1$d weight %1$d km 2 ]", 2:30)
  path <- text_file(c("graph [", nodes, edges, "]"))
  graph <- read_simple_graph(path, weights = TRUE)
  expect_identical(graph$names, paste0("v", 1:30))
  expect_identical(graph$weights, as.double(2:30))
  expect_identical(read_simple_graph(path, weights = "km")$weights, rep(2, 29))
})
