core <- core_functions("covers")

# The offspring of x with at most `max_changes` changes, as the rows of a matrix. Unused colors are
# symmetric, so offspring with more than two changes take only the last of them, unless x is short.
enumerate_offspring <- function(x, max_changes) {
  n <- length(x)
  unused <- setdiff(seq_len(n), x)
  do.call(rbind, lapply(seq_len(max_changes), function(changes) {
    colors <- c(unique(x), if (changes > 2 && n > 6) tail(unused, 1) else unused)
    shifts <- as.matrix(expand.grid(rep(list(seq_along(colors[-1])), changes)))
    do.call(rbind, combn(n, changes, simplify = FALSE, function(vertices) {
      offspring <- matrix(x, nrow(shifts), n, byrow = TRUE)
      indices <- match(offspring[, vertices], colors)
      offspring[, vertices] <- colors[(indices + shifts - 1) %% length(colors) + 1]
      offspring
    }))
  }))
}

# Holds the probability with which a cover offers each mutation against the mutation's own.
expect_exact_cover <- function(cover, graph, x, fitness = "ranked_colors",
                               max_changes = length(x), rate = 1, walk = list()) {
  setting <- test_setting(graph, one_plus_one_ea(rate), fitness, x)
  x <- c(list(x), walk)[[length(walk) + 1]]
  g <- paper_graph(graph)
  n <- length(x)
  offspring <- enumerate_offspring(x, max_changes)
  # Both fitness functions reject a conflict and a further color, which spares the oracle most.
  used <- Reduce(`+`, lapply(seq_len(n), function(color) rowSums(offspring == color) > 0))
  conflicts <- rowSums(offspring[, g$from] == offspring[, g$to])
  offspring <- offspring[conflicts == 0 & used <= length(unique(x)), ]
  f <- function(y) paper_fitness[[fitness]](g, y)
  accepted <- Filter(function(y) lexicographic_leq(f(y), f(x)), asplit(offspring, 1))
  is_event <- vapply(accepted, function(y) any(match(y, y) != match(x, x)), NA)
  changes <- vapply(accepted, function(y) sum(y != x), 0)
  p <- rate / n^2
  ratio <- core$offer_probabilities(setting, cover == "fine", walk, accepted) /
    (p^changes * (1 - (n - 1) * p)^(n - changes))
  expect_gt(sum(is_event), 0)
  expect_equal(range(ratio[is_event]), c(1, 1), tolerance = 1e-10)
  expect_lte(max(ratio), 1 + 1e-10)
}

test_that("the covers offer every event with its own probability, among all mutations", {
  for (fitness in both_fitnesses) {
    expect_exact_cover("coarse", path_graph(5), c(1, 2, 3, 1, 5), fitness)
    expect_exact_cover("coarse", complete_bipartite_graph(4, 2), c(1, 1, 1, 1, 2, 6), fitness)
    expect_exact_cover("coarse", cycle_graph(5), c(1, 2, 1, 2, 3), fitness, rate = 2.5)
  }
  expect_exact_cover("fine", path_graph(6), c(1, 2, 1, 3, 2, 1))
  expect_exact_cover("fine", as_simple_graph(cbind(1:3, 2:4), n = 6), c(1, 2, 1, 2, 1, 1))
})

test_that("the fine cover does so too where the gap lets its deeper witnesses count", {
  sparse <- function(n, from, to) as_simple_graph(data.frame(from, to), n = n)
  expect_exact_cover("fine", path_graph(9), stuck_start(path_graph(9)), max_changes = 3)
  # Two stuck vertices, which can be renamed together.
  two <- c(1, 2, 3, 1, 2, 1, 3, 2, 1, 2, 1, 2, 1, 2)
  expect_exact_cover("fine", path_graph(14), two, max_changes = 3, rate = 2)
  # Four blockers, which all take the color of the rare vertex's class or another.
  star <- sparse(10, c(1, 1, 1, 1), 2:5)
  expect_exact_cover("fine", star, c(3, 1, 1, 2, 1, 1, 2, 2, 2, 2), max_changes = 3)
  # Three big colors.
  triangle <- sparse(13, c(1, 1, 1, 2, 3, 4, 4), c(2, 3, 4, 3, 5, 6, 7))
  expect_exact_cover("fine", triangle, c(9, 1, 2, 3, 1, 1, 1, 2, 2, 2, 3, 3, 3), max_changes = 2)
})

test_that("the fine cover counts swaps that come with further changes", {
  expect_exact_cover("fine", path_graph(13), stuck_start(path_graph(13)), max_changes = 4)
  # The two vertices between the stuck ones can swap their big colors.
  expect_exact_cover("fine", path_graph(16), c(1, 2, 3, 1, 2, 3, rep(1:2, 5)), max_changes = 4)
  # The vertex between the stuck ones can flip.
  expect_exact_cover("fine", cycle_graph(16), c(2, 3, 1, 3, 2, rep(1:2, 5), 1), max_changes = 4)
})

test_that("the fine cover is exact on random sparse graphs, before and after an update", {
  set.seed(1)
  for (case in 1:8) {
    sizes <- list(c(1, 5, 5), c(2, 6, 6), c(1, 5, 5, 5), c(1, 5, 7))[[case %% 4 + 1]]
    x <- sample(rep(seq_along(sizes), sizes))
    pairs <- t(combn(length(x), 2))
    # `start` differs from x by a swap, and both are proper.
    swapped <- c(match(1, x), match(2, x))
    start <- replace(x, swapped, x[rev(swapped)])
    pairs <- pairs[x[pairs[, 1]] != x[pairs[, 2]] & start[pairs[, 1]] != start[pairs[, 2]], ]
    at_rare <- x[pairs[, 1]] == 1 | x[pairs[, 2]] == 1
    edges <- pairs[sample(nrow(pairs), length(x) + 4, prob = ifelse(at_rare, 2, 1)), ]
    graph <- as_simple_graph(data.frame(from = edges[, 1], to = edges[, 2]), n = length(x))
    expect_exact_cover("fine", graph, start, max_changes = 3, walk = list(x))
  }
})

test_that("the fine cover stays right as it is updated", {
  start <- c(1, 2, 3, 1, 2, 1, 3, 2, 1, 2, 1, 2, 1, 2)
  moved <- replace(start, 3:4, c(1, 3))
  renamed <- replace(moved, c(4, 7), 9)
  expect_exact_cover("fine", path_graph(14), start, max_changes = 3, walk = list(moved, renamed))
  met <- c(1, 2, 1, 2, 1, 2, 1, 3, 1, 2, 1, 2, 1, 2)
  walk <- list(replace(met, c(6, 7), c(3, 2)), replace(met, c(6, 7), c(2, 1)))
  expect_exact_cover("fine", path_graph(14), replace(met, 6, 3), max_changes = 2, walk = walk)
})

test_that("run times under each forced cover are those of the exact chains", {
  cases <- expected_runtimes("exact-runtimes.csv")
  for (case in Filter(function(case) case$algorithm == "ea", cases)) {
    for (cover in c("coarse", if (case$fitness == "ranked_colors") "fine")) {
      setting <- test_setting(case$graph, "ea", case$fitness, case[["start"]], case$target)
      runs <- core$forced_runs(setting, cover == "fine", max(2000, min(20000, 5e6 %/% case$mean)))
      expect_mean(runs$evaluations, case$mean, case$sd, paste(case$label, cover))
      expect_gt(runs$proposals, 1000)
    }
  }
})

test_that("the fine cover meets the exact chain where it does nearly all the work", {
  for (stuck in 1:2) {
    start <- stuck_start(path_graph(25), stuck)
    exact <- exact_runtime(path_graph(25), "ea", start = start)
    runs <- replicate_coloring(path_graph(25), "ea", start = start, runs = 10000, seed = 1)
    expect_mean(runs$evaluations, exact$mean, exact$sd, paste(stuck, "stuck"))
  }
})

test_that("whole distributions agree with the stepwise engine on random graphs", {
  set.seed(1)
  for (case in 1:16) {
    n <- sample(8:16, 1)
    graph <- any_small_graph(n)
    arguments <- list(
      graph, one_plus_one_ea(sample(c(0.3, 1, 2), 1)), both_fitnesses[case %% 2 + 1],
      start = if (case %% 3 == 0) sample(n, replace = TRUE), target = color_graph(graph)$colors,
      runs = 1500, max_evaluations = 2e4, keep = "coloring"
    )
    skip <- do.call(replicate_coloring, c(arguments, engine = "skip", seed = 1))
    step <- do.call(replicate_coloring, c(arguments, engine = "stepwise", seed = 2))
    expect_same_distribution(skip$evaluations, step$evaluations, paste("times of case", case))
    sizes <- function(runs) vapply(runs$coloring, function(x) toString(sort(tabulate(x, n))), "")
    expect_same_categories(sizes(skip), sizes(step), paste("classes of case", case))
  }
})

test_that("the clock passes 2^64 and still counts single steps", {
  expect_identical(core$clock_until(c(2^70, rep(1, 1000)), 2^70 + 2^18), 2^18 - 1000)
  slow <- one_plus_one_ea(1e-9)
  run <- run_coloring(path_graph(65), slow, start = stuck_start, seed = 1)
  expect_true(run$success)
  expect_gt(run$evaluations, 2^64)
  cut <- run_coloring(path_graph(65), slow, start = stuck_start, seed = 1, max_evaluations = 2^65)
  expect_identical(cut$evaluations, 2^65)
  frozen <- run_coloring(path_graph(9), one_plus_one_ea(1e-320), max_seconds = 0.05)
  expect_true(is.finite(frozen$evaluations))
})

test_that("a path in any vertex order is as quick, and the engine is chosen without a clock", {
  set.seed(1)
  graph <- shuffled(path_graph(200))
  run <- run_coloring(graph, "ea", seed = 1, max_seconds = 120)
  expect_identical(as.list(run[c("engine", "success")]), list(engine = "skip", success = TRUE))
  expect_same_rows(run_coloring(graph, "ea", seed = 1, max_seconds = Inf), run)
})
