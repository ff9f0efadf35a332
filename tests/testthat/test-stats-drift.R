rarest_of_three <- function(coloring) min(tabulate(coloring, 3))

test_that("the drift on a star is what the definitions give by hand", {
  # Flip has probability 1/2, and the ranks 2 and 3 have 1/4 and 1/8.
  leaves <- function(coloring) min(tabulate(coloring[-1], 3)[-coloring[1]])
  colorings <- list(uneven = rep(1:3, c(1, 4, 6)), tied = rep(1:3, c(1, 5, 5)))
  star <- complete_bipartite_graph(1, 10)
  expect_equal(measure_drift(star, colorings, leaves, fitness = "num_used_colors"), data.frame(
    potential = c(uneven = 4, tied = 5), drift = c(1, 3) / 16, down = c(2, 3) / 16,
    up = c(1, 0) / 16, se = 0
  ))
  expect_equal(measure_drift(star, colorings$uneven, leaves)$up, 0)
})

test_that("the drift of the expected run time is 1", {
  for (algorithm in list("graybox", graybox_rls(0.3, 0.8), "rls", "ea", two_color_ea(2))) {
    remaining <- function(coloring, graph) exact_runtime(graph, algorithm, start = coloring)$mean
    palette_size <- get_palette_size(as_algorithm(algorithm), path_graph(4))
    start <- if (palette_size == 2) c(1, 1, 2, 2) else 1:4
    expect_equal(measure_drift(path_graph(4), start, remaining, algorithm)$drift, 1)
  }
})

test_that("sampled drifts agree with exact ones, within their standard errors", {
  set.seed(1)
  weighted <- function(coloring) sum(coloring * seq_along(coloring))
  for (algorithm in c("graybox", "ea", "rls", "two_color_ea")) {
    colorings <- matrix(sample(if (algorithm %in% c("graybox", "ea")) 4 else 2, 200, TRUE), 40)
    call <- function(...) measure_drift(cycle_graph(5), colorings, weighted, algorithm, ...)
    sampled <- suppressWarnings(call(samples = 2000, seed = 1))
    z <- stats::na.omit((sampled$drift - call()$drift) / sampled$se)
    expect_gt(length(z), 20)
    expect_lt(max(abs(z)), 4.5)
    expect_equal(sd(z), 1, tolerance = 0.4)
  }
})

test_that("own operators and fitness functions select as they do in a run", {
  graph <- path_graph(7)
  g <- paper_graph(graph)
  x <- c(1, 2, 1, 3, 1, 3, 2)
  exact <- measure_drift(graph, x, rarest_of_three)
  in_r <- function(coloring) paper_fitness$ranked_colors(g, coloring)
  expect_equal(measure_drift(graph, x, rarest_of_three, fitness = in_r), exact)
  mine <- custom_algorithm(function(coloring) paper_mutate$graybox(g, coloring), "mine")
  sampled <- measure_drift(graph, x, rarest_of_three, mine, seed = 1)
  expect_lt(abs(sampled$drift - exact$drift), 4.5 * sampled$se)
  expect_identical(measure_drift(graph, x, rarest_of_three, mine, seed = 1), sampled)
})

test_that("what an operator assigns with <<- does not carry from sample to sample", {
  call_count <- 0
  first_only <- custom_algorithm(name = "first only", function(x) {
    call_count <<- call_count + 1
    if (call_count == 1) replace(x, 1, 3) else x
  })
  count_colors <- function(coloring) length(unique(coloring))
  drifts <- measure_drift(path_graph(4), list(1:4, 1:4), count_colors, first_only, samples = 10)
  expect_equal(drifts$drift, c(1, 1))
  expect_identical(call_count, 0)
})

test_that("a drift too small to sample is not reported as known", {
  graph <- path_graph(101)
  used <- function(coloring) length(unique(coloring))
  start <- stuck_start(graph)
  expect_warning(drift <- measure_drift(graph, start, used, "ea", seed = 1), "`samples`")
  expect_identical(drift$se, NA_real_)
})

test_that("an operator with a population is refused, in whichever way it keeps one", {
  skip_on_cran()
  count_colors <- function(coloring) length(unique(coloring))
  measure <- function(algorithm) {
    suppressMessages(measure_drift(path_graph(6), 1:6, count_colors, algorithm, seed = 1))
  }
  expect_error(measure(population(1, 1)), "keeps a population", class = "grayboxcolor_error")
  expect_error(measure(population(3, 4)), "keeps a population")
  # It accepts every offspring, and returns to the start after `period` iterations.
  compile_restarting <- function(period) {
    compiled_algorithm(name = "restarting", parameters = list(period = period), "
      struct Algorithm {
        explicit Algorithm(grayboxcolor::Mutator& x) : start(x.save()) {}
        void mutate(grayboxcolor::Mutator& x) {
          if (x.iteration() > x.parameter(\"period\")) x.restore(start);
          x.recolor(1, 3);
        }
        bool accept(grayboxcolor::Offspring&) { return true; }
        grayboxcolor::Mutator::Individual start;
      };")
  }
  expect_error(measure(compile_restarting(1)), "keeps a population")
  expect_equal(measure(compile_restarting(100))$drift, 1)
})

test_that("bad arguments are named", {
  graph <- path_graph(3)
  expect_error(measure_drift(graph, list(1:3, 1:2), sum), "Coloring 2 of `colorings`")
  expect_error(measure_drift(graph, list(), sum), "`colorings` must")
  expect_error(measure_drift(graph, 1:3, identity), "`potential` must return one")
  expect_error(measure_drift(graph, 1:3, 1), "`potential` must be a function")
  expect_error(measure_drift(graph, 1:3, sum, samples = 1), "`samples` must")
})
