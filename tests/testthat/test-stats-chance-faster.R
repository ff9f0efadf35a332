test_that("one trapped run does not speak for the censored ones", {
  runs <- sides(rep(200, 30), 1e6 + 1:30, c(100, Inf), trapped = 1:60 == 1)
  pair <- compare_runs(runs)
  expect_equal(c(pair$p_first_faster, pair$p_value), c(0.5, 1))
})

test_that("no winner is named where the censored runs decide", {
  runs <- function(limit) {
    replicate_coloring(binary_tree_graph(31), c("graybox", "ea"),
      runs = 300, max_evaluations = limit, seed = 1
    )
  }
  cut <- compare_runs(runs(1e5))
  expect_lt(cut$p_first_faster_lower, 0.45)
  expect_gt(cut$p_first_faster_upper, cut$p_first_faster)
  expect_output(print(cut), "no winner is known.*raise")
  clear <- compare_runs(replicate_coloring(path_graph(32), c("graybox", "ea"), seed = 1))
  expect_gt(clear$p_first_faster_lower, 1 / 2)
  expect_identical(clear$note, "")
})

test_that("the limits are those of all pairs, and cover the true chance", {
  withr::local_seed(1)
  side <- function(count, rate, trapped, limit) {
    times <- ifelse(runif(count) < trapped, Inf, ceiling(rexp(count, rate)))
    list2DF(list(
      evaluations = pmin(times, limit), success = times <= limit, trapped = times == Inf,
      .timed_out = logical(count), truth = times
    ))
  }
  wins <- function(a, b) mean(outer(a, b, "<") + outer(a, b, "==") / 2)
  for (limit in c(3, 1e3)) {
    truth <- wins(side(2000, 1, 0.3, 1)$truth, side(2000, 0.1, 0.05, 1)$truth)
    checks <- replicate(200, {
      first <- side(sample(c(5, 40), 1), 1, 0.3, limit)
      second <- side(40, 0.1, 0.05, limit)
      chance <- estimate_chance_faster(prepare_side(first), prepare_side(second))
      chance <- add_chance_limits(chance, nrow(first), "runs")
      own <- wins(first$truth, second$truth)
      worst <- compute_worst_case_share(first, second)
      c(
        chance$lower <= truth && truth <= chance$upper,
        worst <= own + 1e-9 && own <= 1 - compute_worst_case_share(second, first) + 1e-9,
        limit == 3 || abs(worst - own) < 1e-9
      )
    })
    expect_gte(mean(checks[1, ]), 0.95)
    expect_each(checks[-1, ], 400)
  }
})
