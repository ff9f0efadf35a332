test_that("set.seed() works, and a given seed leaves R's generator alone", {
  seeded <- function() {
    set.seed(1)
    run_coloring(path_graph(20))
  }
  expect_same_rows(seeded(), seeded())
  before <- .Random.seed
  random_start <- function(graph) sample(n_vertices(graph))
  run_coloring(path_graph(20), start = random_start, seed = 1)
  replicate_coloring(random_graph(9, 0.2, seed = 1), runs = 2, max_evaluations = 99, seed = 1)
  color_graph(cycle_graph(5), seed = 1)
  expect_identical(.Random.seed, before)
  rm(".Random.seed", envir = globalenv())
  run_coloring(path_graph(20), start = random_start, seed = 1)
  expect_null(get_random_state())
})

test_that("a seed that printing has rounded gets a warning", {
  expect_warning(run_coloring(path_graph(4), seed = 9.886991e+12), "lost its last digits")
  for (seed in c(1e12, 9886991234567, 20261220)) expect_silent(check_seed(seed))
})

test_that("a function with its own stream neither takes nor reseeds its caller's numbers", {
  draw <- function(f) with_r_seed(1, replicate(3, c(caller = runif(1), own = f())))
  expected <- draw(function() 0)["caller", ]
  drawing <- draw(isolate_random_stream(function() runif(1)))
  expect_identical(drawing["caller", ], expected)
  expect_length(unique(c(drawing)), 6)
  reseeding <- isolate_random_stream(function() c(set.seed(42, "Wichmann-Hill"), runif(1)))
  expect_identical(draw(reseeding)["caller", ], expected)
})
