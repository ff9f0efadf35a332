timetable_of <- function(enrollments, ...) {
  graph <- conflict_graph(enrollments, item = "course", group = "student")
  expect_size(graph, 3, 3)
  best_coloring(assign_colors(graph, c("Mon", "Tue", "Wed"), ...), table = TRUE)
}

expect_joins <- function(enrollments, timetable) {
  sittings <- merge(enrollments, timetable, by.x = "course", by.y = "vertex")
  expect_identical(nrow(unique(sittings[c("student", "color")])), 6L)
  expect_identical(nrow(sittings), 6L)
}

french <- c("Fran\u00e7ais", "Franc\u0327ais")

test_that("a table in any encoding joins with its timetable, in any locale", {
  utf8 <- text_file(iconv(readLines(input("windows-1252.csv")), "CP1252", "UTF-8"))
  for (locale in c(Sys.getlocale("LC_CTYPE"), "C")) {
    withr::local_locale(c(LC_CTYPE = locale))
    tables <- list(
      read.csv(input("windows-1252.csv")), read.csv(input("windows-1252.csv"), encoding = "latin1"),
      read.csv(utf8), read.csv(utf8, encoding = "UTF-8"), read.csv(utf8, stringsAsFactors = TRUE)
    )
    for (enrollments in tables) {
      own_name <- as.character(enrollments$course[2])
      is_decoded <- validUTF8(own_name) || Encoding(own_name) == "latin1"
      for (name in c(if (is_decoded) french, own_name)) {
        timetable <- expect_silent(timetable_of(enrollments, setNames("Tue", name)))
        expect_joins(enrollments, timetable)
        expect_identical(as.character(timetable$color[3]), "Tue")
      }
    }
  }
})

test_that("a name in two Unicode forms or encodings is one vertex, and both forms join", {
  two_forms <- read.csv(input("two-unicode-forms.csv"))
  undecoded <- read.csv(input("windows-1252.csv"))
  two_encodings <- read.csv(input("windows-1252.csv"), encoding = "latin1")
  undecoded$course[3] <- two_encodings$course[3] <- french[2]
  expect_error(timetable_of(undecoded), "mix encodings.*Fran<e7>ais")
  for (enrollments in list(two_forms, two_encodings)) {
    expect_message(timetable <- timetable_of(enrollments), "several spellings")
    expect_joins(enrollments, timetable)
  }
  graph <- conflict_graph(two_forms, "course")
  for (result in list(color_graph(graph), run_coloring(graph))) {
    expect_identical(names(attributes(best_coloring(result))), "names")
    expect_joins(two_forms, suppressMessages(best_coloring(result, table = TRUE)))
  }
})

test_that("a file whose names read.csv() would get wrong names the call that joins", {
  utf8 <- text_file(iconv(readLines(input("windows-1252.csv")), "CP1252", "UTF-8"))
  withr::local_locale(c(LC_CTYPE = "C"))
  message <- capture_messages(timetable <- timetable_of(utf8))
  remedy <- regmatches(message, regexpr("read\\.csv\\(.*\\)", message))
  expect_joins(eval(str2lang(remedy), list(path = utf8)), timetable)
})

test_that("each color belongs to the right name, whatever the type of the columns", {
  from <- c(0, 1, 10, 11)
  to <- c(1, 10, 11, 2)
  types <- list(
    identity, as.integer, as.character, factor, function(x) factor(x, rev(c(x, 99))), I
  )
  for (first in types) {
    for (second in types) {
      # One of the factors has a level that no row has.
      graph <- suppressWarnings(
        as_simple_graph(table_of(first(from), second(to))), classes = "grayboxcolor_dropped"
      )
      expect_graph(graph, c(0, 1, 2, 10, 11), c("0-1", "1-10", "2-11", "10-11"))
    }
  }
  for (result in list(color_graph(graph), run_coloring(graph))) {
    coloring <- best_coloring(result)
    expect_true(all(coloring[as.character(from)] != coloring[as.character(to)]))
  }
})

test_that("names are merged exactly where they are the same number", {
  expect_graph(as_simple_graph(table_of("007", "7")), c("007", "7"), "007-7")
  for (same in list(1e5, factor(1e5), "1e+05", "100000.0")) {
    graph <- as_simple_graph(table_of(1L, same), vertices = c(1L, 100000L))
    expect_graph(graph, c("1", "100000"), "1-100000")
  }
  expect_identical(n_vertices(table_of(c(100000L, 1L), c(2, 1e5))), 3L)
  expect_identical(n_vertices(table_of(c("1.0", "1.10"), c("1", "1.1"))), 4L)
  ids <- paste0("12345678901234567", 0:2)
  expect_identical(as_simple_graph(table_of(ids[1:2], ids[2:3]))$names, ids)
  expect_error(as_simple_graph(table_of(as.numeric(ids), 1:3)), "row 1.*too large")
  expect_error(as_simple_graph(table_of("1.23457E+17", "1")), "spreadsheet")
  latin <- iconv("Zo\u00eb", "UTF-8", "latin1")
  expect_identical(n_vertices(table_of(c(latin, "a"), c("b", "Zo\u00eb"))), 3L)
})

test_that("two Unicode forms are one vertex, and a name in one form stays as it is", {
  composed <- "K\u00f6ln"
  apart <- "Ko\u0308ln"
  x <- data.frame(from = c(composed, apart), to = c("a", "b"))
  expect_identical(expect_silent(as_simple_graph(x))$names, c(composed, "a", "b"))
  expect_identical(as_simple_graph(x[2, ])$names, c(apart, "b"))
  expect_identical(as_simple_graph(x, vertices = c("a", "b", apart))$names, c("a", "b", apart))
  expect_size(as_simple_graph(setNames(list(apart, "a"), c("b", composed))), 3, 2)
  expect_size(conflict_graph(list(c(composed, "a"), c(apart, "b"))), 3, 2)
})

test_that("long ids have the same order on every CPU", {
  ids <- sprintf("1234567890123456%03d", 0:999)
  expect_identical(as_simple_graph(table_of(rev(ids[-1]), ids[1]))$names, ids)
  # Ids that round to one double are ordered by their bytes.
  ids <- c("-9007199254740992", "-9007199254740993", "10000000000000000000", strrep("9", c(19, 40)))
  expect_identical(as_simple_graph(table_of(rev(ids[-1]), ids[1]))$names, ids)
})

test_that("spaces around a name are ignored, and the coloring still joins with the table", {
  clean <- data.frame(student = c(1, 1, 2, 2, 3, 3), course = c("a", "b", "b", "c", "c", "a"))
  paddings <- list(" %s", "%s\u00a0", c("%s\t", "%s", "%s "), c("%s", " %s "))
  for (padding in paddings) {
    for (convert in list(identity, factor)) {
      padded <- data.frame(lapply(clean, function(x) convert(sprintf(padding, x))))
      graph <- expect_silent(conflict_graph(padded, "course"))
      expect_graph(graph, letters[1:3], c("a-b-1", "a-c-1", "b-c-1"))
      expect_joins(padded, suppressMessages(timetable_of(padded, c(a = "Tue"))))
    }
  }
  edges <- table_of("Ann", c("Bob", "Bob "))
  expect_size(as_simple_graph(edges), 2, 1)
  expect_size(as_simple_graph(edges, validate = FALSE), 3, 2)
  expect_size(as_simple_graph(edges, vertices = c("Ann", "Bob", "Bob ")), 3, 2)
  expect_error(as_simple_graph(table_of("a", c("b", " "))), "row 2, a vertex is missing")
  expect_size(read_rows(c("from,to", "1,2", "\" 2\",3", "3,4", "4,5")), 5, 4)
})
