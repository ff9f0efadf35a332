test_that("fillers are no item", {
  path <- input("dash-for-none.csv")
  for (filler in c("-", "N/A", "None", "\u2014")) {
    x <- read.csv(path)
    x[x == "-"] <- filler
    expect_warning(graph <- conflict_graph(x, item = 2:4), "row 2", class = "grayboxcolor_dropped")
    expect_graph(graph, c("Art", "Bio", "Chem", "Drama"), "Art-Bio-1")
    expect_warning(expect_size(conflicts_quietly(as_csv(x)), 4, 1), "line 3")
    expect_warning(expect_size(read_simple_graph(as_csv(x[-1]), "groups", skip = 1), 4, 1), "empty")
  }
  expect_size(expect_silent(conflict_graph(x, item = 2:4, validate = FALSE)), 5, 5)
  padded <- data.frame(exam1 = c(7, 8, 9), exam2 = c(8, 0, 0), exam3 = 0)
  expect_warning(expect_size(conflict_graph(padded, 1:3), 3, 1), "Read \"0\"")
  expect_size(expect_silent(conflict_graph(list(c("-", "+")))), 2, 1)
  unknown <- data.frame(student = c("n/a", "n/a"), exam = c("a", "b"))
  expect_error(conflict_graph(unknown, "exam"), "\"n/a\" would be one group")
})

test_that("a list column holds several items", {
  x <- read.csv(input("several-in-a-cell.csv"))
  expect_error(conflict_graph(input("several-in-a-cell.csv"), "exams"), "line 2.*strsplit")
  x$exams <- strsplit(x$exams, ", ")
  expect_size(expect_silent(conflict_graph(x, "exams", "student")), 4, 4)
  expect_size(expect_silent(conflict_graph(x["exams"], "exams")), 4, 4)
  x$resit <- c(NA, NA, "Drama")
  expect_size(expect_silent(conflict_graph(x, 2:3)), 4, 5)
})

test_that("a path keeps what read.csv() loses, and a data frame gets the cause named", {
  long <- function(x, ...) conflict_graph(x, item = "course", group = "student", ...)
  sizes <- list("decimal-codes.csv" = c(4, 2), semicolons.csv = 3:2, "blank-rows.csv" = 3:2)
  for (name in names(sizes)) {
    expect_size(expect_silent(long(input(name))), sizes[[name]][1], sizes[[name]][2])
  }
  expect_size(long(read.csv(input("blank-rows.csv"))), 3, 2)
  for (name in names(sizes)[1:2]) {
    message <- conditionMessage(expect_error(long(read.csv(input(name)))))
    remedy <- str2lang(sub(".*(read\\.csv\\(.*\\))\\.$", "\\1", message))
    expect_size(long(eval(remedy, list(path = input(name)))), sizes[[name]][1], 2)
  }
  titled <- text_file(c("Spring,2026", readLines(input("blank-rows.csv"))))
  expect_error(long(read.csv(titled)), "pass the path")
  expect_message(expect_size(long(titled), 3, 2), "line 1 as a title")
  expect_size(conflict_graph(text_file(c("1:a", "1:b")), 2, sep = ":", header = FALSE), 2, 1)
  expect_error(long(text_file(c("student,course", "1,a", "", "2,"))), "line 4, an item")
  expect_error(long(text_file(c("student,course", "1,Art, Design", "1,b"))), "Line 2 has more")
  expect_size(long(text_file(c("student,course", "1,\"Art, Design\"", "1,b"))), 2, 1)
  pivoted <- data.frame(student = 1, course = c("a", "b"), value = c("x", ""))
  expect_error(long(pivoted), "`value` of 0")
  expect_error(long(titled, size = 1), "`size` is not an argument")
  expect_error(conflict_graph(text_file(c("exam,student", "a,1", "b,1"))), "Give `item`")
  expect_size(conflict_graph(input("even.stu")), 6, 12)
  expect_size(follow_remedy(input("pair.gml"), "format", read = conflict_graph), 2, 1)
})

test_that("a student on two rows of a wide table is not two groups in silence", {
  sheet <- data.frame(student = c("Ann", "Bob", "Ann"), Art = c("x", "", ""), Bio = c("", "", "x"))
  sheet$Chem <- c("", "x", "")
  items <- data.frame(who = sheet$student, exam1 = c("Art", "Chem", "Bio"), exam2 = "")
  for (x in list(sheet, items, cbind(time = 11:13, sheet))) {
    path <- as_csv(x)
    expect_error(conflicts_quietly(path, header = TRUE), "Line 2 and line 4 both have \"Ann\"")
    graphs <- list(
      follow_call(conflicts_quietly(x), x = x),
      follow_call(conflicts_quietly(path, header = TRUE), path = path)
    )
    for (graph in graphs) expect_graph(graph, c("Art", "Bio", "Chem"), "Art-Bio-1")
  }
  path <- as_csv(sheet)
  expect_size(follow_call(read_quietly(path, "groups"), path = path), 3, 1)
  teachers <- cbind(course = 11:13, teacher = sheet$student, sheet[-1])
  for (x in list(cbind(id = 11:13, sheet), cbind(class_id = "7a", sheet[-1]), teachers)) {
    expect_size(expect_silent(conflict_graph(x, c("Art", "Bio", "Chem"))), 3, 0)
  }
  expect_error(conflict_graph(replace(sheet, 1, c("Ann", "Bob", "ann")), 2:4), "two groups")
  x <- `rownames<-`(1 * (sheet[-1] == "x"), sheet$student)
  expect_error(conflict_graph(x), "Row 1 and row 3.*rowsum")
  expect_size(expect_silent(conflict_graph(rowsum(x, rownames(x)))), 3, 1)
  x <- list(Ann = "Art", Bob = "Chem", Ann = "Bio")
  expect_size(follow_call(conflict_graph(x), x = x), 3, 1)
})

test_that("an exam without a student can be kept, as the error says", {
  rows <- data.frame(student = c("Ann", "Ann", NA), exam = c("Art", "Bio", "Chem"))
  expect_error(conflict_graph(rows, "exam"), "row 3, the group is missing.*one of its own")
  rows$student[3] <- "nobody"
  expect_graph(conflict_graph(rows, "exam"), rows$exam, "Art-Bio-1")
})
