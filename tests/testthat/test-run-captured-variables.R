recolor <- function(coloring, color) replace(coloring, sample(6, 1), color)

test_that("an id tells apart functions that differ only in what they capture", {
  makers <- list(
    function(pick) function(coloring) recolor(coloring, pick(coloring)),
    function(...) function(coloring) recolor(coloring, Reduce(..., coloring)),
    function(pick) {
      helper <- function(coloring) pick(coloring)
      function(coloring) recolor(coloring, helper(coloring))
    },
    function(pick) {
      function(coloring) {
        pick <- match.fun(pick)
        recolor(coloring, pick(coloring))
      }
    },
    function(pick) {
      code <- substitute(pick(coloring))
      function(coloring) recolor(coloring, eval(code))
    },
    function(pick) {
      marked <- structure(1, pick = pick)
      function(coloring) recolor(coloring, attr(marked, "pick")(coloring))
    }
  )
  for (make in makers) {
    path <- tempfile()
    first <- few_runs(own_operator(make(min)), checkpoint = path)
    expect_equal(expect_silent(few_runs(own_operator(make(min)), checkpoint = path)), first)
    expect_false(few_runs(own_operator(make(max)))$setting_id[1] == first$setting_id[1])
  }
  calls <- list(
    function(pick, ...) few_runs(fitness = function(coloring) pick(coloring), ...),
    function(pick, ...) few_runs(start = function(graph) rep(pick(sample(6, 2)), 6), ...),
    function(pick, ...) few_runs(one_plus_one_ea(function(n) pick(1, n / 2)), ...)
  )
  for (call in calls) {
    path <- tempfile()
    call(min, checkpoint = path)
    expect_identical(count_reused(call(max, checkpoint = path)), 0L)
  }
})

test_that("a called name skips variables that are not functions, as in R", {
  describe_setting <- function(function_value, ...) {
    outer <- list2env(list(helper = function_value), parent = globalenv())
    fitness <- eval(quote(function(x) max(helper(x))), list2env(list(...), parent = outer))
    few_runs(fitness = fitness)[1, c("fitness", "seed", "setting_id")]
  }
  expect_identical(describe_setting(rev, max = 5, helper = 1), describe_setting(rev))
  expect_each(describe_setting(sort, helper = 1) != describe_setting(rev, helper = 1), 3)
  outer <- list2env(list(pick = max))
  shadowed <- eval(quote(function(x) pick(x, pick)), list2env(list(pick = 1), parent = outer))
  variables <- collect_captures(list(shadowed))[[1]]$variables
  expect_identical(unname(lapply(variables, `[[`, "value")), list(1, max))
})
