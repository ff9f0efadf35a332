expect_numbers_below_title <- function(lines) {
  expect_message(graph <- read_rows(lines), "Skipped line [12] as a title")
  expect_graph(graph, c(1, 2, 10), c("1-2", "2-10"))
}

test_that("numbers read alike in every dialect", {
  for (sep in c(",", ";", "\t", " ", "   ", ", ", "|", " \t")) {
    rows <- paste0(c(1, 2), sep, c(2, 10))
    weighted <- paste0(rows, sep, c("0.5", "3"))
    expect_numbers(rows)
    expect_numbers(weighted)
    expect_numbers(c(paste0("u", sep, "v"), rows))
    header <- paste("V1", "V2", "w", sep = sep)
    expect_numbers_below_title(c("My graph of 2026", "", header, weighted))
    expect_numbers(c("# a comment, with \"one quote", rows[1], "", "% another", rows[2], "  "))
    expect_numbers(paste0(rows, sep))
  }
  expect_numbers(c("1;2;0,5", "2;10;1,5"))
  expect_numbers(c("1 2 0,5", "2 10 1,5"))
  expect_numbers_below_title(c("sep=;", "Roads;;", ";;", "a;b;km", "1;2;", ";;", "2;10;7"))
  expect_numbers(c("# FromNodeId\tToNodeId", "1\t2", "2\t10"))
  expect_numbers_below_title(c("Roads, all of them", "1 2 # first", "2 10"))
  expect_numbers(c("1 2 {'weight': 3, 'kind': 1}", "2 10 {'weight': 1, 'kind': 2}"))
  expect_numbers(c("1.0,2", "2.0,10"))
  expect_numbers(c("\"1\",\"2\"", "\"2\",\"10\""))
  expect_numbers(c("id,source,target", "7,1,2", "8,2,10"))
  expect_numbers(c(",a,b", ",1,2", ",2,10"))
  expect_numbers(c("V1 V2", "1 1 2", "2 2 10", "3 1 2"))
  expect_numbers(c(",a,b", "0,1,2", "1,2,10"))
  expect_graph(read_rows("1 11"), c(1, 11), "1-11")
})

test_that("no line is dropped without a message", {
  read <- function(...) read_edge_list(text_file(c(...)))
  expect_size(expect_silent(read("a b", "b\tc", "c\td", "d\te")), 5, 4)
  expect_error(read("1,2", "2\t3", "3\t4", "4\t5"), "line 1.*another separator")
  expect_error(read("# tags", "#a b", "c d"), "Line 2.*`comment = \"\"`")
  expect_error(read("1,2", "#N/A,3", "2,3"), "Line 2")
  expect_message(expect_size(read("1,2", "#1,3", "2,3"), 3, 2), "line 2")
  networkx <- named_file(c("#script.py", "# GMT Mon Jan 11", "# ", "a b c", "b c"), "adjlist")
  expect_size(read_quietly(networkx), 3, 3)
  expect_message(read("from,to", "a,b", "from,to"), "repeated.*line 3")
  expect_error(read("a,b,NA", "c,d,1", "d,e,2"), "could be a header or data")
  expect_message(read("a,b,km", "c,d,1", "d,e,2"), "line 1 as a header")
  expect_error(read("land,neighbors", "a,b", "c,\"a, b\""), "line 3.*its own row")
})

test_that("an attribute with a line break does not become an edge", {
  for (start in c("b c {'note': 'first", "b c {'pos': {'x': 1}, 'note': 'first")) {
    lines <- c("a b {}", start, "second line'}", "c d {'pos': {'x': 1}}")
    expect_error(read_quietly(text_file(lines)), "Line 2 opens a brace")
    joined <- c(lines[1], paste(lines[2:3], collapse = " "), lines[4])
    expect_size(expect_silent(read_rows(joined)), 4, 3)
  }
})

test_that("two ditto marks do not enclose the rows between them", {
  files <- list(
    c("a,b,late", "\",c,late", "d,e,late", "\",f,late"), c("a,b,late", "b,c,\"", "c,d,\""),
    c("a,b,late", "c,\",late", "d,\",late"), c("a,b,late", "\",c,late")
  )
  for (lines in files) expect_error(read_rows(c("from,to,note", lines)), "Line 3 .*ditto mark")
  expect_size(read_rows(c("from,to,note", "a,b,\"", "late", "\"", "b,c,\", and\nlate\"")), 3, 2)
})
