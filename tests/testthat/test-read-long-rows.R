test_that("a row with more entries than the header is refused, whatever its third entry is", {
  rows <- c("Art,Bio,1,250", "Art,Bio,3,Chem", "Art,Bio,3,late")
  for (row in rows) {
    path <- text_file(c("from,to,weight", "Bio,Chem,30", row))
    expect_error(read_simple_graph(path), "Line 3 has more entries than the header")
    expect_size(follow_remedy(path, "columns"), 3, 2)
    expect_size(follow_remedy(path, "columns", read = function(path) {
      read_edge_list(path, columns = c("from", "to"))
    }), 3, 2)
  }
  expect_error(read_rows(c("from,to", "7,8", "1,250,7")), "Line 3 has more")
  expect_size(read_rows(c("from,to", "7,8", "\"1,250\",7"), vertices = c(7, 8, "1,250")), 3, 2)
  ordinary <- list(
    c("from to weight", "a b 1 # late", "b c 2"), c("a,b,1,late", "b,c,2"), c("a b", "b c 2"),
    c("from,to", "a,b,1", "a,c,2"), c("from,to,weight,note", "a,b,1,late", "b,c,2")
  )
  for (lines in ordinary) expect_size(expect_silent(read_rows(lines)), 3, 2)
})

test_that("a weight that the separator has split is refused, also with chosen columns", {
  files <- list(
    c("from,to,weight", "a,b,1,250", "b,c,30"), c("from,to,weight", "a,b,1,250", "a,c,2,5"),
    c("a,b,1,250", "b,c,30"), c("a b 1 250", "b c 30")
  )
  for (lines in files) {
    expect_error(read_rows(lines, weights = 3), "Line [12] has more entries")
    expect_error(read_rows(lines, columns = 1:2, weights = 3), "weight may have the separator")
  }
  plain <- c("from,to,weight", "a,b,1250", "b,c,30,late")
  expect_identical(read_rows(plain, columns = 1:2, weights = TRUE)$weights, c(1250, 30))
})

test_that("lists of neighbors with weights are refused, and no other format is advised", {
  files <- list(
    c("Art;Bio;12", "Bio;Chem;4;Drama;7", "Chem;Drama;1"),
    c("Art Bio 12", "Bio Chem 4 Zoo 7", "Chem Art 1"),
    c("Art,Bio,12,Chem,3", "Bio,Chem,4,Art,12", "Chem,Art,3,Bio,4")
  )
  for (lines in files) {
    message <- conditionMessage(expect_error(read_quietly(text_file(lines)), "one edge in each"))
    expect_no_match(message, "format")
    expect_error(read_quietly(text_file(lines), "adjacency_list"), "one edge in each line")
  }
  expect_error(as_simple_graph(read.csv(text = lines, header = FALSE)), "one edge in each")
})
