test_that("every entry is a name, exactly as written", {
  names_in <- function(...) read_rows(c("from,to", ...))$names
  expect_identical(names_in("007,7"), c("007", "7"))
  expect_identical(names_in("NA,b"), c("NA", "b"))
  expect_identical(names_in("100000,1", "2,1e+05"), c("1", "2", "100000"))
  ids <- paste0("12345678901234567", 0:1)
  expect_identical(names_in(paste(ids, collapse = ",")), ids)
  expect_identical(names_in("O'Neil,C#", "D'Arcy,C#"), c("C#", "D'Arcy", "O'Neil"))
  expect_identical(names_in("\"Lee, A\",\"a \"\"b\"\"\""), c("Lee, A", "a \"b\""))
  expect_identical(names_in("\"a", "", "#b\",c", "c,d"), c("a\n\n#b", "c", "d"))
  numbered <- read_rows(c("node1,node2", "node3,node4"), columns = 1:2)
  expect_identical(numbered$names, paste0("node", 1:4))
  expect_identical(read_rows(c("node1,node2", "a,b"))$names, c("a", "b"))
  expect_identical(read_rows(c("V1,V2", "van,bus"))$names, c("bus", "van"))
  expect_identical(read_rows(c("P E 1 2", "E F 2 2"))$names, c("E", "F", "P"))
  expect_identical(read_rows(c("go to", "to from", "from go"))$names, c("from", "go", "to"))
})

test_that("an ambiguous file names the argument that settles it", {
  cases <- list(
    list(c("cat,dog", "ant,bee"), header = FALSE), list(c("1,x", "2,3", "4,5"), header = FALSE),
    list(c("Lee, A;Roe, B", "Doe, C;Poe, D"), sep = ";"),
    list(c("from,to", "#a,b", "c,d"), comment = ""),
    list(c("from,to", "3\",a", "5\",b"), quote = "")
  )
  for (case in cases) {
    expect_error(read_rows(case[[1]]), paste0("`", names(case)[2]))
    if (!is.null(case$sep)) case$header <- FALSE
    settled <- do.call(read_rows, c(case, validate = FALSE))
    rows <- sum(case[[1]] != "from,to")
    expect_size(settled, 2 * rows, rows)
  }
  expect_identical(read_rows(c("cat,dog", "ant,bee"), header = TRUE)$names, c("ant", "bee"))
  expect_numbers(c("3 2", "1 2", "2 10"), skip = 1)
})

test_that("the ends are told from row numbers, arrows and kinds of edges", {
  chain <- function(...) {
    expect_graph(suppressMessages(read_rows(c(...))), letters[1:3], c("a-b", "b-c"))
  }
  for (header in c("ID,Person A,Person B", "X,V1,V2", "Unnamed: 0,one,two", ",0,1", "weight,u,v")) {
    chain(header, "1,a,b", "2,b,c")
  }
  chain("a -> b", "b -> c")
  chain(":START_ID,role,:END_ID", "a,x,b", "b,x,c")
  chain("from_name,from_id,to_id,to_name", "x,a,b,y", "y,b,c,z")
  chain("from,to", "a,b", "from,to", "b,c")
  chain("#x.py", "# GMT Monday", "a b", "b c")
  unclear <- list(
    c("1,a,b", "2,b,c"), c("a pp b", "b pp c"), c("e 1 2", "e 2 3"),
    c("id,one,two", "1,1,2", "2,2,3"), c("course1,course2,start,end", "a,b,9,10")
  )
  for (lines in unclear) expect_error(suppressMessages(read_rows(lines)), "`columns`|`header")
  for (first in c("CS1,CS2", "0,1")) expect_error(read_rows(c(first, "a,b", "b,c")), "`header")
  expect_error(read_rows(c("5 4", "0 1", "1 2", "2 3", "3 4")), "`skip = 1`")
  expect_error(read_rows(c("% bip unweighted", "1 2", "2 1")), "each side")
  expect_error(read_rows(c("from,to", "a,#N/A")), "Line 2")
})

test_that("a fault is reported with its line", {
  for (row in c("3", "3,", ",3")) {
    expect_error(read_rows(c("# c", "1,2", "", row, "2,3")), "line 4, a vertex is missing")
    expect_error(read_rows(c(row, "1,2", "2,4")), "line 1, a vertex is missing")
  }
  expect_error(read_rows(c("a,", "a,b", "b,c")), "line 1, a vertex is missing")
  expect_error(read_rows(c("1 2", "2 x"), n = 3), "line 2, \"x\" is not a position")
  expect_error(read_rows(c("1 2", "2 9"), n = 3), "line 2")
  expect_error(read_rows(c("from,to", "a,\"b", "b,c")), "Line 2 has a quotation mark")
  expect_error(read_rows(c("1 2 3 4", "2 3", "3 4", "4 5", "5 6")), "Line 1 has more entries")
  expect_error(read_rows(c("0,1,1", "1,0,0", "1,0,0")), "adjacency matrix")
  expect_error(read_rows(c(",a,b", "a,0,1", "b,1,0")), "adjacency matrix")
  expect_error(read_rows(c("p edge 2 1", "e 1 2")), "read_dimacs")
  expect_error(read_rows("# nothing"), "no edge")
  expect_error(read_rows("from,to"), "no vertex")
  expect_error(read_rows("1 2", header = "yes"), "`header` must")
  expect_error(read_rows("1 2", sep = "ab"), "`sep` must")
})

test_that("a long file reads the same whether or not its later rows are plain", {
  edges <- as.data.frame(random_graph(400, 0.05, seed = 1))
  for (format in c("%d %d", "%d\t%d\t0.5", "\"v %d\",\"v %d\"", "\u00e9 %d;\u00e9 %d")) {
    rows <- c("# a comment", sprintf(format, edges$from, edges$to))
    plain <- read_edge_list(text_file(rows, end = "\r\n"))
    expect_equal(n_edges(plain), nrow(edges))
    odd <- read_rows(append(rows, c("", "# another"), 3000))
    expect_identical(odd[c("from", "to", "names")], plain[c("from", "to", "names")])
  }
  rows <- paste(edges$from, edges$to)
  expect_error(read_rows(replace(rows, 3000, "7")), "line 3000, a vertex is missing")
  expect_error(read_rows(replace(rows, 3000, "7 x"), n = 400), "line 3000, \"x\"")
})

test_that("isolated vertices can be given", {
  expect_graph(read_rows("1 3", n = 4), 1:4, "1-3")
  expect_graph(read_rows("a b", vertices = c("a", "b", "c")), letters[1:3], "a-b")
})

test_that("a missing end is an isolated vertex or is filled down", {
  island <- follow_remedy(input("island.csv"), "isolated")
  expect_graph(island, c("Ash", "Elm", "Isle", "Oak"), c("Ash-Elm", "Elm-Oak"))
  expect_size(follow_remedy(text_file(c("from,to", "a,b", "b,c", "d,NA")), "isolated"), 4, 2)
  expect_size(expect_silent(read_edge_list(text_file(c("from,to", "AO,NA", "AO,ZM")))), 3, 2)
  expect_size(follow_remedy(text_file(c("1 2", "4")), "isolated", n = 4), 4, 1)
  expect_error(read_simple_graph(input("filldown.txt")), "`columns`.*columns 2 and 4")
  expect_warning(graph <- follow_remedy(input("filldown.txt"), "fill", columns = c(2, 4)), "1 loop")
  expect_graph(graph, c("001", "002", "003"), c("001-002", "001-003", "002-003"))
})

test_that("memberships are an error as edges, and give their graph as groups", {
  path <- input("enrollments.csv")
  expect_error(read_quietly(path), "conflict_graph")
  expect_size(expect_silent(read_edge_list(path, TRUE, columns = 1:2)), 7, 7)
  expect_size(read_simple_graph(path, "groups", header = TRUE, labeled = TRUE), 4, 5)
})
