# Sends Ctrl-C to another R process that is busy with `work`, which would go on for minutes. The
# work gets the path of a checkpoint, and is interrupted once that holds so many `runs`. Without
# any, it is interrupted once it has called the package's function `busy`.
interrupted <- function(work, runs = 0, busy = "poll_interrupt") {
  skip_on_cran()
  skip_on_os("windows")
  files <- list(busy = tempfile(), checkpoint = tempfile())
  environment(work) <- globalenv()
  process <- in_background(function(work, busy, files) {
    threads <- function() length(list.files("/proc/self/task"))
    for (package in c("cli", "future")) requireNamespace(package, quietly = TRUE)
    signal <- bquote(file.create(.(files$busy)))
    trace(busy, signal, print = FALSE, where = asNamespace("grayboxcolor"))
    before <- threads()
    said <- character()
    listen <- function(condition) said <<- c(said, condition$message)
    value <- tryCatch(
      withCallingHandlers(work(files$checkpoint), condition = listen),
      interrupt = function(interrupt) "interrupted"
    )
    list(value = value, said = said, threads_left = threads() - before)
  }, work, busy, files)
  on.exit(process$kill())
  wait_until(function() {
    if (runs == 0) file.exists(files$busy) else count_records(files$checkpoint) >= runs
  })
  process$interrupt()
  process$wait(120000)
  result <- process$get_result()
  expect_identical(result$threads_left, 0L)
  result
}

test_that("the poll passes on a Ctrl-C that is waiting", {
  skip_on_os("windows")
  force(poll_interrupt)
  press <- function() suspendInterrupts(tools::pskill(Sys.getpid(), tools::SIGINT))
  expect_true(tryCatch(is.null(c(press(), poll_interrupt())), interrupt = function(i) TRUE))
  expect_null(poll_interrupt())
})

test_that("Ctrl-C ends a long run of either engine, an endless operator and a long chain", {
  for (work in list(
    function(...) run_coloring(path_graph(500), "ea", engine = "stepwise", max_seconds = Inf),
    function(...) run_coloring(path_graph(500), "ea", "num_used_colors", max_seconds = Inf),
    function(...) {
      code <- "void mutate(grayboxcolor::Mutator& x) { while (true) x.uniform(); }"
      run_coloring(path_graph(9), compiled_algorithm(code, "endless"), max_seconds = Inf)
    }
  )) {
    expect_identical(interrupted(work)$value, "interrupted")
  }
  chains <- function(...) repeat exact_runtime(path_graph(9), "ea", "num_used_colors")
  expect_identical(interrupted(chains, busy = "cpp_exact_runtime")$value, "interrupted")
})

test_that("Ctrl-C returns the finished runs, and those under way as censored rows", {
  result <- interrupted(runs = 3, function(path) {
    graphs <- list(path_graph(5), path_graph(500))
    runs <- replicate_coloring(graphs, "ea", "num_used_colors", 3,
      max_seconds = Inf, checkpoint = path, threads = 2, keep = c("coloring", "trace", "history")
    )
    list(runs = runs, stored = grayboxcolor:::read_checkpoint(path)$records$stopped)
  })
  runs <- result$value$runs
  expect_identical(runs$stopped, rep(c("target", "interrupted"), 3:2))
  expect_each(runs$evaluations[4:5] > 0 & lengths(runs$coloring[4:5]) == 500, 2)
  expect_identical(result$value$stored, rep("target", 3))
  expect_identical(summarize_runs(runs)$mean_upper[2], Inf)
  expect_match(result$said, "^Interrupted: 3 of 6 runs.*2 censored rows", all = FALSE)
})

test_that("Ctrl-C in an operator in R does so too", {
  result <- interrupted(busy = "now", function(path) {
    waiting <- custom_algorithm(name = "waiting", parameters = list(), function(x, graph, state) {
      while (state$iteration > 7) grayboxcolor:::now()
      x
    })
    replicate_coloring(path_graph(5), list(waiting, "ea"), runs = 2, max_seconds = Inf)
  })
  expect_identical(result$value$stopped, c("interrupted", "target", "target"))
  expect_identical(result$value$evaluations[1], 7)
})

test_that("Ctrl-C returns the runs of the future back end too", {
  skip_if_not_installed("future")
  result <- interrupted(runs = 2, function(path) {
    graphs <- list(path_graph(500), path_graph(5))
    cluster <- future::makeClusterPSOCK(2)
    on.exit(tools::pskill(process_ids, tools::SIGKILL))
    process_ids <- unlist(parallel::clusterCall(cluster, Sys.getpid))
    future::plan("cluster", workers = cluster)
    replicate_coloring(graphs, "ea", "num_used_colors",
      runs = 2, max_seconds = 100, backend = "future", batch_size = 2, checkpoint = path
    )
  })
  expect_identical(result$value$stopped, rep(c("interrupted", "target"), each = 2))
})

test_that("Ctrl-C makes color_graph() return its best coloring", {
  result <- interrupted(function(...) {
    color_graph(random_graph(300, 0.5, seed = 1), max_seconds = Inf)
  })
  expect_proper(random_graph(300, 0.5, seed = 1), best_coloring(result$value))
  expect_match(result$said, "best coloring so far")
})

test_that("Ctrl-C makes assign_colors() return its best coloring", {
  result <- interrupted(function(...) {
    assign_colors(random_graph(300, 0.5, seed = 1), 25, max_seconds = Inf)
  })
  expect_length(result$value$coloring[[1]], 300)
  expect_false(result$value$optimal)
  expect_match(result$said, "best coloring so far", all = FALSE)
})

test_that("Ctrl-C returns the finished estimates", {
  result <- interrupted(busy = "cpp_take_trials", function(...) {
    graphs <- list(path_graph(4), path_graph(120))
    estimate_runtime(graphs, "ea", "num_used_colors", max_seconds = Inf, progress = TRUE)
  })
  expect_identical(result$value$n, 4L)
  expect_match(result$said, "Interrupted: 1 of 2 estimates", all = FALSE)
})

test_that("Ctrl-C returns the finished Markov chains", {
  result <- interrupted(function(...) {
    exact_runtime(lapply(c(4, 10), path_graph), "ea", threads = 1, progress = TRUE)
  })
  expect_match(result$said, "Interrupted: [01] of 2", all = FALSE)
  expect_true(all(result$value$n == 4))
})
