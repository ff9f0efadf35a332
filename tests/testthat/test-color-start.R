exams <- four_exams()
days <- c("Mon", "Tue", "Wed")

test_that("a start is matched by names, in each of its forms", {
  posted <- assign_colors(exams, days, list(Art = "Wed", Bio = "Tue", Chem = "Mon", Drama = "Tue"))
  later <- conflict_graph(list(c("Econ", "Drama", "Bio"), c("Bio", "Art")))
  table <- best_coloring(posted, table = TRUE)
  forms <- list(posted, best_coloring(posted), table, through_csv(table[4:1, ]))
  for (start in forms) {
    expect_message(plan <- assign_colors(later, rev(days), start = start), "vertex.*gone: \"Chem\"")
    expect_identical(c(plan$cost, plan$moved, plan$optimal), c(0, 1, 1))
    expect_identical(as.character(best_coloring(plan)[["Art"]]), "Wed")
  }
  expect_message(plan <- assign_colors(exams, days[1:2], start = posted), "color.*gone: \"Wed\"")
  expect_identical(plan$moved, 1)
  expect_identical(assign_colors(path_graph(5), 2, start = color_graph(path_graph(3)))$moved, 0)
})

test_that("a start of which no vertex or no color is known is an error", {
  swapped <- data.frame(slot = days, exam = c("Art", "Bio", "Chem"))
  expect_error(
    assign_colors(exams, days, start = swapped), "none of its vertices.*\"Mon\".*are \"Art\""
  )
  expect_error(
    assign_colors(exams, tolower(days), start = swapped[2:1]),
    "none of its colors.*\"Mon\".*are \"mon\""
  )
  expect_silent(assign_colors(exams, days, start = swapped[0, ]))
})

test_that("an earlier result keeps its moments when the time zone changes", {
  slots <- berlin_times(0:3)
  posted <- assign_colors(exams, slots, slots[4:1])
  attr(slots, "tzone") <- "Asia/Dubai"
  plan <- expect_silent(assign_colors(exams, slots, start = posted))
  expect_identical(as.integer(best_coloring(plan)), 4:1)
})
