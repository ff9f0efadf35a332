test_that("without censoring, it counts the pairs of runs that each side wins", {
  set.seed(1)
  a <- rpois(40, 5)
  b <- rpois(25, 7)
  pair <- compare_runs(sides(a, b))
  expect_identical(c(pair$first, pair$second), c("a", "b"))
  expect_equal(pair$p_first_faster, mean(outer(a, b, "<") + outer(a, b, "==") / 2))
  expect_equal(pair$ratio, median(a) / median(b))
  expect_equal(log(pair$p_value), log(wilcox.test(a, b, exact = FALSE)$p.value), tolerance = 0.15)
})

test_that("censored runs tie with each other, and trapped runs lose however early they stopped", {
  pair <- compare_runs(sides(c(1, 2, 30, 40), c(3, 20, 20, 20), c(10, 10)))
  expect_equal(c(pair$p_first_faster, pair$ratio), c((8 + 6 / 2) / 16, NA))
  runs <- sides(rep(1, 10), 11:20, trapped = rep(c(TRUE, FALSE), each = 10))
  pair <- compare_runs(transform(runs, success = !trapped))
  expect_equal(c(pair$p_first_faster, pair$ratio), c(0, Inf))
  expect_lt(pair$p_value, 0.001)
  for (limit in c(1, 9)) {
    pair <- compare_runs(sides(c(5, 5), c(5, 5), c(limit, limit)))
    expect_equal(c(pair$p_first_faster, pair$p_value), c(0.5, 1))
  }
})

test_that("graphs stay apart, and default fitness functions go with their algorithms", {
  paths <- lapply(c(8, 16), path_graph)
  pairs <- compare_runs(replicate_coloring(paths, c("graybox", "ea", "ils_kempe"), seed = 1))
  expect_identical(pairs$n, rep(c(8L, 16L), each = 3))
  expect_identical(pairs$second[1:3], c("ea", "ils_kempe", "ils_kempe"))
  crossed <- replicate_coloring(paths, c("graybox", "ea"), both_fitnesses, runs = 5, seed = 1)
  expect_identical(compare_runs(crossed)$fitness, rep(both_fitnesses, 2))
  expect_identical(compare_runs(crossed, "fitness")$algorithm, rep(c("graybox", "ea"), 2))
  expect_identical(nrow(compare_runs(crossed, c("algorithm", "fitness"))), 12L)
  expect_identical(nrow(compare_runs(crossed, "graph")), 4L)
  rates <- replicate_coloring(paths[[1]], lapply(1:3, one_plus_one_ea), runs = 5, seed = 1)
  expect_identical(compare_runs(rates, "rate")$second, c(2, 3, 3))
  expect_error(compare_runs(rates, "fitness"), "nothing to compare")
  expect_error(compare_runs(rates, "speed"), "`by` must")
  skip_if_not_installed("dplyr")
  expect_identical(compare_runs(dplyr::group_by(rates, odd = run %% 2))$odd, rep(c(1, 0), each = 3))
})

test_that("nothing is pooled or dropped in silence", {
  call <- function(...) replicate_coloring(path_graph(8), ..., runs = 5, seed = 1)
  grid <- call(Map(graybox_rls, c(0.3, 0.7, 0.3, 0.7), c(0.2, 0.2, 0.5, 0.5)))
  expect_identical(compare_runs(grid, "rank_prob")$swap_prob, c(0.2, 0.5))
  rates <- call(c(lapply(1:2, one_plus_one_ea), lapply(1:2, two_color_ea)), "num_used_colors")
  expect_identical(compare_runs(rates, "rate")$algorithm, c("ea", "two_color_ea"))
  mixed <- rbind(call(c("graybox", "ea", "ils_kempe")), call("graybox", "num_used_colors"))
  expect_warning(compare_runs(mixed), "2 settings had nothing.*ils_kempe")
  expect_identical(nrow(compare_runs(mixed, c("algorithm", "fitness"))), 6L)
})

test_that("a parameter is compared across labels, but not across algorithms", {
  labeled <- list(
    A = graybox_rls(0.5, 0.2), B = graybox_rls(0.5, 0.8), C = graybox_rls(0.8, 0.2),
    D = graybox_rls(0.8, 0.8)
  )
  pairs <- compare_runs(replicate_coloring(path_graph(16), labeled, seed = 1), "swap_prob")
  expect_identical(pairs$rank_prob, c(0.5, 0.8))
  mixed <- list(one_plus_one_ea(1), two_color_ea(2))
  runs <- replicate_coloring(path_graph(8), mixed, "num_used_colors", seed = 1)
  expect_error(compare_runs(runs, "rate"), "nothing to compare")
})

test_that("where there is no pair, the error names the column that differs, and its remedy works", {
  ea <- few_runs("ea")
  others <- list(
    start = few_runs(
      "graybox", start = c(1, 2, 3, 1, 2, 3)
    ), target = few_runs("graybox", target = 3),
    graph = replicate_coloring(path_graph(7), runs = 3, seed = 1)
  )
  for (column in names(others)) {
    runs <- rbind(ea, others[[column]])
    error <- expect_error(compare_runs(runs), paste0("also differ in `", column, "`\\."))
    by <- eval(str2lang(sub(".*`by = (.*)`.*", "\\1", conditionMessage(error))))
    expect_identical(nrow(compare_runs(runs, by)), 1L)
  }
  expect_error(compare_runs(ea), "Give `by` the columns")
})

test_that("a reference keeps only its pairs, and is their first side", {
  runs <- replicate_coloring(two_paths(), lapply(1:4 / 3, one_plus_one_ea), runs = 6, seed = 1)
  all_pairs <- compare_runs(runs, "rate")
  pairs <- compare_runs(through_csv(runs), "rate", reference = 4 / 3)
  expected <- all_pairs[all_pairs$second == 4 / 3, ]
  expect_equal(c(pairs$first, pairs$second), c(expected$second, expected$first))
  expect_equal(pairs$p_first_faster_lower, 1 - expected$p_first_faster_upper)
  expect_equal(c(pairs$ratio, pairs$p_value), c(1 / expected$ratio, expected$p_value))
  expect_equal(pairs$p_adjusted, p.adjust(expected$p_value, "holm"))
  expect_equal(compare_runs(runs, "rate", TRUE, reference = 1)$second, rep(c(1, 2, 4) / 3, 2))
  by <- c("algorithm", "fitness")
  crossed <- few_runs(c("graybox", "ea"), both_fitnesses)
  label <- "ea, ranked_colors"
  named <- c(fitness = "ranked_colors", algorithm = "ea")
  for (reference in list(label, c("ea", "ranked_colors"), named)) {
    expect_identical(compare_runs(crossed, by, reference = reference)$first, rep(label, 3))
  }
  for (reference in list("rls", c("ea", "graybox"), NA, sum, list(list()), character())) {
    expect_error(compare_runs(crossed, reference = reference), "`reference` must be.*\"graybox\"")
  }
  partial <- runs[runs$n == 8 | runs$rate != 1, ]
  expect_warning(pairs <- compare_runs(partial, "rate", reference = 1), "1 setting had nothing")
  expect_identical(pairs$n, rep(8L, 3))
})
