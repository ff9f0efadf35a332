expect_sheet <- function(graph) {
  edges <- c("Art-Bio-1", "Art-Drama-1", "Bio-Chem-1", "Bio-Drama-1", "Chem-Drama-1")
  expect_graph(graph, c("Art", "Bio", "Chem", "Drama"), edges)
  expect_identical(graph$sizes, c(3, 2, 2, 2))
}

bits <- read.csv(input("marks-01.csv"))

marked <- function(yes, no) {
  replace(bits, -1, lapply(bits[-1], function(bit) ifelse(bit == 1, yes, no)))
}

test_that("every kind of mark gives the same graph, from a data frame and from a file", {
  ranks <- bits
  ranks[-1] <- t(apply(bits[-1], 1, function(row) row * rev(cumsum(rev(row)))))
  sheets <- list(
    bits, marked("x", ""), marked("X", NA), marked("Yes", "No"), marked(TRUE, FALSE),
    marked("y", "n"), marked("\u2713", "-"), marked("\u2714", "\u2718"), marked(1, NA), ranks
  )
  for (sheet in sheets) {
    expect_sheet(expect_silent(conflict_graph(sheet, item = names(sheet)[-1])))
    expect_sheet(conflicts_quietly(sheet))
    expect_sheet(conflicts_quietly(as_csv(sheet, ";")))
  }
  for (name in c("marks-01.csv", "marks-x.csv")) {
    expect_message(expect_sheet(conflict_graph(input(name))), "columns 2 to 5")
    expect_sheet(expect_silent(conflict_graph(read.csv(input(name)), 2:5)))
    expect_sheet(expect_silent(read_simple_graph(input(name), "groups")))
    expect_sheet(conflict_graph(input(name), format = "groups", labeled = TRUE))
    expect_identical(remedy_sizes(read_simple_graph, input(name))[1], "4/5")
    expect_identical(remedy_sizes(as_simple_graph, read.csv(input(name)))[1], "4/5")
  }
  expect_sheet(conflict_graph(as.matrix(marked("x", "")), 2:5))
})

test_that("the names of the rows, titles and empty rows are no items", {
  sheet <- marked("x", "")
  for (x in list(sheet[-1], replace(sheet, 1, 1:5), cbind(id = 11:15, class = "7a", sheet))) {
    expect_sheet(conflicts_quietly(x))
    expect_sheet(conflicts_quietly(as_csv(x)))
  }
  lines <- readLines(input("marks-x.csv"))
  messy <- c("Exams,,,,", "Printed,Monday", "", lines[1:3], ",,,,", lines[c(1, 4:6)], "s6")
  expect_sheet(conflicts_quietly(text_file(paste0(",", messy), "\r\n", "UTF-16LE", c(0xff, 0xfe))))
  coded <- text_file(c("student,007,1.10,101,1.1", lines[-1]))
  expect_identical(conflicts_quietly(coded)$names, c("007", "1.10", "101", "1.1"))
  sheet$student[3] <- "s5"
  expect_size(conflict_graph(sheet, 2:5, "student"), 4, 6)
})

test_that("a cell that is unlike the other marks is named", {
  for (odd in c("maybe", "2", "-1")) {
    sheet <- replace(bits, "Bio", replace(bits$Bio, 3, odd))
    expect_error(conflict_graph(sheet, 2:5), paste0("row 3, column 3 has \"", odd))
    expect_error(conflicts_quietly(as_csv(sheet)), "line 4, column 3")
  }
  bits$Bio[1] <- 2
  expect_error(conflict_graph(bits, 2:5), "`type = \"marks\"`")
  expect_sheet(conflict_graph(bits, 2:5, type = "marks"))
  expect_error(conflict_graph(marked("\u2713", "x"), 2:5), "has \"x\"")
  totals <- as_csv(rbind(marked(1, 0), list("Total", 3, 2, 2, 2)))
  for (type in c("auto", "marks")) expect_error(conflicts_quietly(totals, type = type), "totals")
  expect_error(conflicts_quietly(cbind(bits, n = rowSums(bits[-1])), type = "marks"), "Column 6")
  remarks <- cbind(marked("x", ""), note = c("late", "", "", "", ""))
  expect_error(conflicts_quietly(remarks), "`item`")
  expect_sheet(conflict_graph(remarks, item = 2:5))
})

test_that("cells that could be items or marks are asked about", {
  expect_identical(remedy_sizes(conflict_graph, marked("P", ""), 2:5), c("1/0", "4/5"))
  path <- as_csv(marked("P", ""))
  as_groups <- function() read_simple_graph(path, "groups", header = TRUE, labeled = TRUE)
  expect_sheet(suppressMessages(follow_call(as_groups(), path = path)))
  tied <- data.frame(Art = c(1, NA, 2), Bio = c(NA, 1, 3), Chem = c(3, 2, NA))
  expect_identical(remedy_sizes(conflict_graph, tied, 1:3), c("3/3", "3/3"))
  expect_identical(conflict_graph(tied, 1:3, type = "marks")$names, names(tied))
  expect_identical(remedy_sizes(conflict_graph, tied * 20, 1:3), c("3/3", "3/3"))
  slots <- setNames(tied, paste("Exam", 1:3))
  expect_identical(expect_silent(conflict_graph(slots, 1:3))$names, c("1", "2", "3"))
  letters <- data.frame(a = c("x", "y"), b = c("y", "t"))
  expect_identical(conflict_graph(letters, 1:2)$names, c("t", "x", "y"))
  long <- data.frame(p = c("s1", "s1", "s2"), q = c("a", "b", "b"), r = c("c", "c", "d"))
  expect_identical(remedy_sizes(conflict_graph, long), c("2/1", "6/8", "refused", "refused"))
  expect_identical(remedy_sizes(conflict_graph, input("matrix-x.csv"))[1:2], c("3/1", "3/2"))
  expect_error(conflict_graph(bits, type = "ranks"), "`type` must")
})

test_that("a long sheet is read beyond its first rows", {
  set.seed(1)
  marks <- matrix(runif(1500 * 30) < 0.1, 1500, dimnames = list(NULL, paste0("E", sample(30))))
  sheet <- data.frame(student = 1:1500, ifelse(marks, "x", ""))
  expected <- conflict_graph(marks)[c("names", "from", "to", "weights", "sizes")]
  expect_identical(expected$sizes, unname(colSums(marks)))
  expect_identical(conflicts_quietly(as_csv(sheet))[names(expected)], expected)
  late <- data.frame(Art = rep(c("", "x"), c(1200, 1)), Bio = rep(c("", "x"), c(1200, 1)), id = 0)
  expect_graph(conflict_graph(late, 1:2), c("Art", "Bio"), "Art-Bio-1")
  sorted <- data.frame(exam1 = rep(1:2, c(1200, 1)), exam2 = rep(c(NA, 3), c(1200, 1)))
  expect_graph(conflict_graph(sorted, 1:2), 1:3, "2-3-1")
  sheet[1400, 5] <- "?"
  expect_error(conflicts_quietly(as_csv(sheet)), "line 1401, column 5")
})
