id_of <- function(graph = path_graph(4), ..., max_evaluations = 0) {
  replicate_coloring(graph, ..., runs = 1, max_evaluations = max_evaluations)$setting_id
}

path_with <- function(names = 1:4, ...) {
  as_simple_graph(data.frame(from = names[1:3], to = names[2:4], ...), weights = ...length() > 0)
}

painting <- function(color) function(coloring) replace(coloring, 1, color)

test_that("the id depends on each part of a setting", {
  own <- function(mutate, ...) id_of(algorithm = custom_algorithm(mutate, "own", ...))
  through <- function(helper) function(coloring) helper(coloring)
  ids <- c(
    id_of(), id_of(path_graph(5)), id_of(cycle_graph(4)), id_of(path_with(letters)),
    id_of(path_with(LETTERS)), id_of(path_with(weight = 1:3)), id_of(path_with(weight = 3:1)),
    id_of(conflict_graph(list(1:2, 2:3, 3:4))), id_of(conflict_graph(list(1:2, 2:3, 3:4, 4))),
    id_of(algorithm = "ea"), id_of(algorithm = one_plus_one_ea(2)), id_of(algorithm = "rls"),
    id_of(algorithm = graybox_rls(0.4)), id_of(algorithm = graybox_rls(swap_prob = 0.4)),
    own(painting(1)), own(painting(2)), own(through(painting(1))), own(through(painting(2))),
    own(through(rev)), own(through(sort)), own(rev), own(rev, list(k = 1)), own(rev, list(k = 2)),
    own(rev, list(j = 1)), own(rev, accept = \(...) TRUE), own(rev, accept = \(...) FALSE),
    id_of(fitness = "num_used_colors"), id_of(fitness = c(a = max)), id_of(fitness = c(a = min)),
    id_of(start = 4:1), id_of(start = c(1, 1, 2, 3)), id_of(start = function(graph) sample(4)),
    id_of(start = function(graph) sample(2, 4, TRUE)), id_of(target = 3)
  )
  expect_length(unique(ids), 34)
  expect_match(ids, "^s[0-9a-f]{16}$")
})

test_that("it does not depend on labels, limits, or how the same thing is given", {
  ids <- c(
    id_of(list(mine = path_graph(4))), id_of(path_with()), id_of(algorithm = list(a = "graybox")),
    id_of(max_evaluations = 9), id_of(max_seconds = 1), id_of(target = 2), id_of(keep = "trace"),
    id_of(fitness = "ranked_colors"), run_coloring(path_graph(4))$setting_id
  )
  expect_identical(ids, rep(id_of(), 9))
  expect_identical(id_of(start = function(graph) 4:1), id_of(start = c(4, 3, 2, 1)))
  ea <- function(rate, ...) id_of(algorithm = one_plus_one_ea(rate), ...)
  expect_identical(ea(function(n) n / 2, engine = "stepwise"), ea(2))
  expect_identical(id_of(fitness = list(a = max)), id_of(fitness = list(b = max)))
  own <- function(...) id_of(algorithm = custom_algorithm(painting(1), ...))
  expect_identical(own("a", list(j = 1, k = 2)), own("b", list(k = 2, j = 1)))
})

test_that("a counter in the user's function does not change it", {
  calls <- 0
  count <- function() calls <<- calls + 1
  counting <- own_operator(function(coloring) {
    count()
    coloring
  })
  ids <- replicate(2, run_coloring(path_graph(4), counting, max_evaluations = 3)$setting_id)
  expect_gt(calls, 0)
  expect_identical(ids[1], ids[2])
})

test_that("the initial value of lasting state counts, and so does a value beside a counter", {
  config <- list(color = 1, calls = 0)
  step <- 0
  operator <- own_operator(function(coloring) {
    config$calls <<- config$calls + 1
    replace(coloring, 1 + (step <<- step + 1) %% 4, config$color)
  })
  get_id <- function() suppressWarnings(id_of(algorithm = operator, max_evaluations = 3))
  ids <- c(get_id(), get_id())
  expect_identical(config$calls, 6)
  step <- 1
  ids <- c(ids, get_id())
  config$color <- 2
  ids <- c(ids, get_id())
  expect_identical(match(ids, ids), c(1L, 1L, 3L, 4L))
})

test_that("compiled code counts with its included files, in an algorithm as in a fitness", {
  setting <- test_setting(path_graph(4), "graybox")
  parts <- list(
    list(code = "a"), list(code = "b"), list(code = "a", includes = "1"),
    list(code = "a", includes = "2"), list(code = "a", parameters = list(k = 1)),
    list(code = "a", tie_breaker = TRUE)
  )
  for (field in c("algorithm", "fitness")) {
    with_parts <- function(name) {
      lapply(parts, function(part) replace(setting, field, list(c(part, name = name))))
    }
    ids <- compute_setting_ids(with_parts("mine"))
    expect_length(unique(ids), 6)
    expect_identical(compute_setting_ids(with_parts("other")), ids)
  }
})

test_that("the user's S3 methods count, and those that a package registers do not", {
  marked <- structure(1, class = "marked_for_id")
  id <- function() id_of(fitness = c(mine = function(coloring) length(marked)))
  before <- id()
  table <- baseenv()[[".__S3MethodsTable__."]]
  withr::defer(rm("length.marked_for_id", envir = table))
  register <- function(home) {
    .S3method("length", "marked_for_id", eval(quote(function(x) 1L), new.env(parent = home)))
  }
  register(asNamespace("stats"))
  expect_identical(id(), before)
  register(globalenv())
  expect_false(id() == before)
})
