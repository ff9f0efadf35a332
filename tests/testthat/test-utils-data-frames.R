# Programs use results as they use any data frame, and must keep working.

paths <- lapply(c(6, 9, 12), path_graph)
runs <- replicate_coloring(paths, c("graybox", "ea", "rls"), runs = 5, seed = 1)
kept <- replicate_coloring(paths[1], runs = 3, seed = 2, keep = c("coloring", "trace", "history"))
results <- list(
  runs = runs, kept = kept, one = run_coloring(path_graph(5), seed = 1),
  summary = summarize_runs(runs), comparison = compare_runs(runs),
  traces = summarize_traces(kept, targets = 3, budgets = 10),
  fit = fit_scaling(synthetic_runs(2^(3:9), 100, function(n, runs) n^2 * (1 + 1:runs / 1e3))),
  coloring = color_graph(cycle_graph(5), seed = 1),
  timetable = assign_colors(cycle_graph(5), 3, seed = 1)
)

test_that("ordinary code gives the same for a result as for a plain data frame", {
  uses <- list(
    function(x) x[rev(seq_len(nrow(x))), ], function(x) subset(x, TRUE), function(x) head(x, 1),
    function(x) transform(x, new = 1), function(x) within(x, new <- 1), function(x) unique(x),
    function(x) cbind(x, new = 1), function(x) rbind(x, x), function(x) rbind(a = x, b = NULL, x),
    function(x) rbind(x, x, make.row.names = FALSE), function(x) rbind(x[0, ], x),
    function(x) rbind(data.frame(), x), function(x) rbind(x, as.list(x[1, ])),
    function(x) do.call(rbind, split(x, seq_len(nrow(x)))), function(x) merge(x, x[1, 1:2]),
    function(x) summary(x), function(x) dim(as.matrix(x[1:2])), function(x) is.na(x),
    function(x) unserialize(serialize(x, NULL)), function(x) through_csv(x),
    function(x) jsonlite::toJSON(x), function(x) capture.output(str(x))[-1]
  )
  plain <- function(x) if (is.data.frame(x)) as.data.frame(x) else x
  for (name in names(results)) {
    for (use in uses) {
      expected <- use(as.data.frame(results[[name]]))
      expect_identical(plain(use(results[[name]])), expected, label = paste(name, deparse1(use)))
    }
  }
})

test_that("dropping incomplete rows passes over what does not apply, and nothing else", {
  skip_if_not_installed("tidyr")
  for (result in results) {
    expect_identical(na.omit(result), result)
    expect_identical(na.exclude(result), result)
    expect_identical(na.fail(result), result)
    expect_identical(tidyr::drop_na(result), result)
    result$mine <- replace(seq_len(nrow(result)), 1, NA)
    expect_identical(na.omit(result)$mine, result$mine[-1])
    expect_identical(tidyr::drop_na(result)$mine, result$mine[-1])
    expect_identical(na.action(na.exclude(result)), structure(c("1" = 1L), class = "exclude"))
    expect_error(na.fail(result), "missing values")
  }
  expect_identical(unique(tidyr::drop_na(runs, "rate")$algorithm), "ea")
  cut <- replicate_coloring(paths, "ea", max_evaluations = 1, keep = "trace", seed = 1)
  expect_identical(nrow(na.omit(summarize_runs(cut))), 0L)
  expect_identical(nrow(na.omit(summarize_traces(cut, budgets = c(1, 5)))), 3L)
})

test_that("a result fits an S4 slot and method for data frames", {
  where <- new.env()
  holder <- methods::setClass("Holder", slots = c(table = "data.frame"), where = where)
  withr::defer(methods::removeClass("Holder", where))
  methods::setGeneric("rows_of", function(x) standardGeneric("rows_of"), where = where)
  methods::setMethod("rows_of", "data.frame", function(x) nrow(x), where = where)
  for (result in results) {
    expect_identical(holder(table = result)@table, result)
    expect_identical(where$rows_of(result), nrow(result))
  }
})

test_that("results with different columns join, in either order and with stored ones", {
  stored <- lapply(test_path("stored", c("runs-1.rds", "runs-2.rds")), readRDS)
  for (parts in list(list(runs, kept), list(kept, runs), c(list(runs), stored), rev(stored))) {
    joined <- do.call(rbind, parts)
    expect_identical(joined$seed, unlist(lapply(parts, `[[`, "seed")))
    expect_identical(nrow(na.omit(joined)), nrow(joined))
    expect_identical(nrow(through_csv(joined)), nrow(joined))
    expect_identical(sum(summarize_runs(joined)$runs), nrow(joined))
  }
  joined <- rbind(runs, kept)
  expect_identical(joined$trace[-seq_len(nrow(runs))], kept$trace)
  expect_error(summarize_traces(joined), "row 1 .*only the rows that were made with")
  new <- results$comparison
  old <- new[setdiff(names(new), c("p_first_faster_lower", "p_first_faster_upper", "note"))]
  expect_identical(na.omit(rbind(old, new))$note, c(rep(NA, nrow(old)), new$note))
  expect_output(print(rbind(old, new)), "first")
  expect_error(rbind(runs, results$summary), "do not match")
})

test_that("a decimal comma is the only comma in a printed number", {
  withr::local_options(OutDec = ",")
  expect_identical(readable(c(1234567, 1.234, 2.5e13)), c("1234567", "1,23", "2,5e+13"))
  for (result in results) expect_no_match(expect_silent(capture.output(result)), "[0-9][.][0-9]")
})

test_that("a table from a CSV file joins a result that has other parameters", {
  make_runs <- function(...) {
    few_runs(custom_algorithm(rev, "own", list(...)), keep = c("coloring", "trace"))
  }
  first <- make_runs(a = 1)
  second <- make_runs(b = 2)
  path <- tempfile()
  # The file has row names, and a column `c` that is empty.
  write.csv(rbind(first, make_runs(c = 3))[1:3, ], path)
  from_csv <- read.csv(path)
  expect_identical(rbind(second, cbind(V1 = 1:3, first))$V1, c(NA, NA, NA, 1:3))
  expected <- rbind(first, second)
  orders <- list(rbind(second, from_csv)[c(4:6, 1:3), ], rbind(second[0, ], from_csv, second))
  for (joined in orders) {
    expect_equal(joined[names(expected)], expected, ignore_attr = "row.names")
    expect_identical(summarize_traces(joined)$mean, summarize_traces(expected)$mean)
    expect_identical(nrow(na.omit(joined[names(joined) != "c"])), 6L)
  }
})
