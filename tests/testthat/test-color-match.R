exams <- c("Art", "Bio", "Chem")
triangle <- triangle_of(exams)

base_csv <- function(table, path) write.csv(table, path, row.names = FALSE)

saved <- function(table, write, read) {
  write(table, path <- withr::local_tempfile(fileext = ".csv"))
  read(path)
}

read_readr <- function(path) readr::read_csv(path, show_col_types = FALSE, progress = FALSE)

test_that("a timetable stays as it is after any writer and any reader of CSV", {
  for (package in c("readr", "data.table")) skip_if_not_installed(package)
  withr::local_timezone("America/New_York")
  days <- as.Date("2027-03-27") + 0:2
  palettes <- list(
    berlin_times(24 * 0:2), berlin_times(24 * 0:2 - 9.5), berlin_times(24 * 0:2) + 10.25, days,
    as.POSIXct(paste(days, "09:30")), as.POSIXct(paste(days, "09:30"), "UTC"),
    paste(days, "09:30"), c("9:00", "12:00", "15:00"), 1e5 * 1:3
  )
  trips <- expand.grid(
    as_given = c(FALSE, TRUE), write = list(base_csv, readr::write_csv, data.table::fwrite),
    read = list(read.csv, read_readr, data.table::fread)
  )
  for (slots in palettes) {
    plan <- assign_colors(triangle, slots, list(slots[3], slots[1], slots[2]))
    for (i in seq_len(nrow(trips))) {
      table <- best_coloring(plan, table = TRUE, as_given = trips$as_given[i])
      start <- saved(table, trips$write[[i]], trips$read[[i]])
      again <- expect_silent(assign_colors(triangle, slots, start = start))
      expect_identical(as.integer(best_coloring(again)), c(3L, 1L, 2L))
    }
  }
})

test_that("times that fit by the clock and as moments are told, with remedies that work", {
  slots <- berlin_times(0:3)
  by_clock <- function(places) as.POSIXct(format(slots[places]), "UTC")
  colors_from <- function(times) {
    as.integer(best_coloring(assign_colors(triangle, slots, start = data.frame(exams, times))))
  }
  expect_message(colors <- colors_from(by_clock(c(4, 1, 2))), "by what the clock shows")
  expect_identical(colors, c(4L, 1L, 2L))
  expect_message(colors <- colors_from(`attr<-`(slots[1:3], "tzone", "UTC")), "as moments")
  expect_identical(colors, 1:3)
  expect_error(colors_from(by_clock(1:3)), "Europe/Berlin", class = "grayboxcolor_ambiguous")
  expect_identical(expect_silent(colors_from(format(by_clock(1:3), "%F %T"))), 1:3)
  expect_identical(colors_from(format(by_clock(1:3), "%F %T", tz = "Europe/Berlin")), 2:4)
  expect_identical(expect_silent(colors_from(`attr<-`(slots[2:4], "tzone", "Asia/Tokyo"))), 2:4)
  expect_identical(colors_from(sprintf("2027-01-11T%02d:00:00-03:30", 5:7)), 1:3)
})

test_that("times name colors and vertices in every argument", {
  slots <- berlin_times(24 * 0:2)
  text <- format(slots, "%F %T")
  colors <- function(...) as.integer(best_coloring(assign_colors(triangle, slots, ...)))
  expect_identical(colors(allowed = text[3:1]), 3:1)
  expect_identical(colors(barred = list(text[1:2], as.POSIXlt(slots[-2]), NULL)), 3:1)
  for (capacity in list(setNames(1:3, text), data.frame(as.POSIXct(text, "UTC"), 1:3))) {
    expect_identical(colors(size = 3:1, capacity = capacity), 3:1)
  }
  apart <- matrix(c(0, 1, 2, 1, 0, 4, 2, 4, 0), 3, dimnames = list(text[3:1], text[3:1]))
  expect_identical(assign_colors(path_graph(2), slots, 1:2, apart = apart)$closeness, 4)
  for (ids in list(slots, `attr<-`(slots, "tzone", "Asia/Tokyo"), as.POSIXct(text, "UTC"))) {
    plan <- assign_colors(triangle_of(slots), 3, data.frame(ids, 3:1))
    expect_identical(unname(best_coloring(plan)), 3:1)
  }
})

test_that("the hour that the clocks repeat has two slots, which bare text does not tell apart", {
  slots <- as.POSIXct("2027-10-31 01:30", "Europe/Berlin") + 3600 * 0:2
  plan <- assign_colors(triangle, slots, slots[3:1])
  expect_identical(unname(best_coloring(plan, as_given = TRUE)), slots[3:1])
  expect_identical(assign_colors(triangle, slots, start = best_coloring(plan, TRUE))$moved, 0)
  expect_error(assign_colors(triangle, slots, c(Art = "2027-10-31 02:30:00")), "not among")
})
