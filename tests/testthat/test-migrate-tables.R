# Written by 0.4.0. The operator has the parameters `setting_id`, `law` and `fitness_power`.
saved <- readRDS(test_path("stored", "reserved-names-1.rds"))
from_csv <- read.csv(test_path("stored", "reserved-names-1.csv"))
renamed <- c("my_setting_id", "my_law", "my_fitness_power")

test_that("a parameter with a reserved name gets a prefix, and other columns lose their dot", {
  for (runs in list(saved$runs, from_csv)) {
    migrated <- migrate_table(runs)
    expect_identical(migrate_table(migrated), migrated)
    expect_identical(migrated$setting_id, runs$.setting_id)
    summary <- summarize_runs(runs)
    expect_equal(unname(as.list(summary[1, c(renamed, "fitness_power")])), list(7, 1, 5, 3))
    expect_identical(summary$mean, saved$summary$mean)
    expect_equal(compare_runs(runs, by = "my_law")$second, c(2, 2))
    expect_error(compare_runs(runs, by = "law"), "are now.*my_law")
    fit <- fit_scaling(runs, law = ~n)
    expect_equal(as.list(fit[c("my_law", "law")]), list(my_law = 1:2, law = c("n", "n")))
    joined <- rbind(saved$fit, fit)
    expect_equal(as.list(joined[c("my_law", "law")]), list(my_law = c(1:2, 1:2), law = rep("n", 4)))
  }
  expect_identical(migrate_parameter_names(c("law", "my_law", "a")), c("my_my_law", "my_law", "a"))
})

test_that("a saved operator with reserved names runs, and joins its stored runs", {
  runs <- replicate_coloring(path_graph(4), saved$operator, runs = 2, max_evaluations = 5)
  expect_equal(unname(as.list(runs[1, renamed])), list(7, 1, 5))
  expect_match(runs$setting_id, "^s")
  joined <- rbind(runs, from_csv)
  expect_identical(nrow(na.omit(joined)), nrow(joined))
  expect_identical(sum(summarize_runs(joined)$runs), nrow(joined))
})

test_that("a table without ids may have a parameter named `setting_id`", {
  runs <- timed_runs(1:2, algorithm = "own(setting_id = 7)", setting_id = 7)
  expect_identical(summarize_runs(runs)$my_setting_id, 7)
})

test_that("a user's column `rate` in runs that have no parameter columns is no parameter", {
  runs <- read.csv(test_path("stored", "runs-1.csv"))
  expect_identical(summarize_runs(transform(runs, rate = 1 / seconds)), summarize_runs(runs))
})
