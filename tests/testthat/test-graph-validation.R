test_that("names that differ only in case or spacing are an error", {
  pair <- function(names, ...) as_simple_graph(data.frame(from = names[1], to = names[2]), ...)
  alike <- list(
    c("Ann", "ANN"), c("A Lee", "A  Lee"), c("CS 101", "CS101"),
    c("A Lee", "A\u00a0Lee"), c("\u00c9va", "\u00e9va"), c("Ann", "Ann\u200b"),
    c("Ann", "\uff21nn")
  )
  for (names in alike) {
    expect_error(pair(names), "case or spacing.*`validate = FALSE`")
    expect_size(expect_silent(pair(names, validate = FALSE)), 2, 1)
    expect_silent(pair(names, vertices = names))
  }
  for (names in list(c("1 12", "11 2"), c("Eva", "\u00c9va"))) expect_silent(pair(names))
})

test_that("a cell that lists several names is noticed", {
  for (cells in list(c("b c", "a c"), c("['b', 'c']", "['a', 'c']"), c("b; c", "a"))) {
    x <- data.frame(node = c("a", "b", "c"), neighbors = c(cells, "a"))
    expect_error(as_simple_graph(x), "row 1.*its own row")
  }
  expect_silent(as_simple_graph(data.frame(from = "Art", to = c("History", "Art History"))))
  form <- data.frame(student = 1:2, exams = c("x, y", "y, z"))
  expect_error(conflict_graph(form, "exams", "student"), "strsplit")
  expect_size(expect_silent(conflict_graph(strsplit(form$exams, ", "))), 3, 2)
})

test_that("a word among numbers, and mixed encodings, do not pass in silence", {
  rows <- c("1,2", "2,3", "3,4", "4,5", "Total,14")
  expect_error(read_rows(rows), "Line 5 has \"Total\"")
  expect_silent(read_rows(rows, vertices = c(1:5, 14, "Total")))
  mixed <- raw_file(
    c(bytes_of(text_file(people_lines)), bytes_of(text_file("\u00e9,b", encoding = "latin1")))
  )
  expect_error(read_edge_list(mixed), "line 4 is not UTF-8")
})

test_that("ditto marks and the errors of spreadsheets are no names in silence", {
  odd <- list(
    "a ditto mark" = c("\"", "''", "\u3003", "\u201d", "ditto"),
    "an error of a spreadsheet" = c("#REF!", "#NAME?", "#DIV/0!", "#BEZUG!", "#\u00a1REF!", "#NV")
  )
  for (kind in names(odd)) {
    for (name in odd[[kind]]) {
      x <- table_of(c("a", "b"), c("b", name))
      expect_error(as_simple_graph(x), paste("Row 2 has .* like", kind))
    }
    x <- table_of(c("a", "b"), c("b", name))
    sheet <- setNames(data.frame(c("s", "t", "u"), c(1, 1, 0), c(0, 1, 1)), c("student", "a", name))
    square <- matrix(0, 3, 3, dimnames = rep(list(c("a", "b", name)), 2))
    calls <- alist(
      conflict_graph(x, "to", "from"), conflict_graph(x, "from", "to"), conflict_graph(sheet, 2:3),
      conflict_graph(list("a", name)), as_simple_graph(list(a = name)), as_simple_graph(square),
      read_edge_list(as_file(x)), read_quietly(text_file(paste("a", name)), "adjacency_list"),
      read_quietly(text_file(paste("a", name)), "groups"),
      conflict_graph(data.frame(student = c("s", name), e1 = "a", e2 = "b"), 2:3)
    )
    for (call in calls) {
      expect_error(eval(call), kind, class = "grayboxcolor_implausible")
      call$validate <- FALSE
      expect_s3_class(expect_silent(eval(call)), "simple_graph")
    }
    expect_size(expect_silent(as_simple_graph(x, vertices = c("a", "b", name))), 3, 2)
  }
  expect_silent(as_simple_graph(table_of(c("#rstats", "#USA", "#1"), c("C#", "do", "#go!"))))
})

test_that("a level of a factor that no row has is named, with the way to keep it", {
  rows <- data.frame(student = 1, exam = factor(c("Art", "Bio"), c("Art", "Bio", "Chem", "")))
  for (x in list(setNames(rows, c("group", "item")), split(rows$exam, rows$student))) {
    expect_warning(expect_size(conflict_graph(x), 2, 1), "1 level .*\"Chem\".*table\\(\\)")
  }
  expect_size(expect_silent(conflict_graph(droplevels(rows), "exam")), 2, 1)
  rows$exam <- factor(rows$exam, c("Art", "Bio", "Chem"))
  expect_identical(expect_silent(conflict_graph(table(rows)))$sizes, c(1, 1, 0))
  edges <- table_of(rows$exam[1], rows$exam[2])
  expect_warning(as_simple_graph(edges), "\"Chem\".*`vertices`", class = "grayboxcolor_dropped")
  expect_size(expect_silent(as_simple_graph(edges, vertices = levels(edges$from))), 3, 1)
})

test_that("`validate` applies to its own call only, even after an error", {
  edges <- table_of("Ann", "ANN")
  expect_error(as_simple_graph(edges, n = 2, validate = FALSE), "not a position")
  expect_error(n_edges(edges), "case or spacing")
  expect_error(as_simple_graph(as_simple_graph(edges), validate = FALSE), "case or spacing")
  expect_size(as_simple_graph(as.list(edges), weights = FALSE, validate = FALSE), 2, 1)
  expect_error(conflict_graph(list(1:2), validate = NA), "`validate` must")
})

test_that("with `isolated`, ends that hold both NA and an empty cell are an error", {
  lines <- c("from,to", "AO,NA", "NA,ZM", "AG,")
  expect_error(as_simple_graph(read.csv(text = lines), isolated = TRUE), "`na.strings")
  expect_size(as_simple_graph(read.csv(text = lines, na.strings = ""), isolated = TRUE), 4, 2)
  expect_size(read_rows(lines, isolated = TRUE), 4, 2)
  expect_error(read_rows(c("from,to", "a,b", "c,NA", "d,"), isolated = TRUE), "both NA and empty")
})
