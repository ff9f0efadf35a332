test_that("names read alike in every encoding and line ending", {
  files <- list(
    text_file(people_lines), text_file(people_lines[-1]), text_file(people_lines, end = "\r\n"),
    text_file(people_lines, end = "\r"), text_file(people_lines, prefix = c(0xef, 0xbb, 0xbf)),
    text_file(people_lines, "\r\n", "UTF-16LE", c(0xff, 0xfe)),
    text_file(people_lines, "\n", "UTF-16BE", c(0xfe, 0xff)),
    text_file(c("from,to", " Ann Lee , Bob\u00a0", "\"Bob\", \"Zo\u00eb\""))
  )
  for (file in files) expect_people(expect_silent(read_edge_list(file)))
  legacy <- text_file(people_lines, encoding = "CP1252")
  expect_error(read_edge_list(legacy), "line 3 is not UTF-8.*`encoding`")
  expect_error(read_edge_list(legacy, encoding = "ASCII"), "line 3 is not ASCII")
  expect_error(read_edge_list(legacy, encoding = "none"), class = "grayboxcolor_unreadable")
  unmarked <- text_file(people_lines, encoding = "UTF-16LE")
  expect_error(read_edge_list(unmarked), "line 1 is not UTF-8.*`encoding`")
  expect_people(read_edge_list(unmarked, encoding = "UTF-16LE"))
  expect_people(expect_silent(read_edge_list(legacy, encoding = "latin1")))
  expect_error(read_edge_list(legacy, encoding = "UTF-8"), "line 3 is not UTF-8")
  titled <- c("Who knows whom", people_lines[-1])
  expect_message(expect_people(read_rows(titled)), "line 1 as a title")
  titled <- c("Friends,", "Exported 2026-01-02,", ",", people_lines)
  expect_message(expect_people(read_rows(titled)), "lines 1 to 2 as a title")
})
