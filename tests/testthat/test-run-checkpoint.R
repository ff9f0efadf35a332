test_that("a checkpoint changes no row, and a second call computes nothing", {
  path <- tempfile()
  first <- experiment(path)
  expect_same_rows(first, experiment(NULL))
  before <- bytes_of(path)
  expect_equal(experiment(path), first)
  expect_same_rows(experiment(path), first)
  expect_identical(bytes_of(path), before)
})

test_that("more runs and more graphs reuse what is there, also without a seed", {
  path <- tempfile()
  set.seed(1)
  first <- experiment(path, two_paths()[2], runs = 2, seed = NULL)
  more <- experiment(path, seed = NULL)
  expect_equal(more$seconds[more$n == 12 & more$run <= 2], first$seconds)
  expect_identical(count_records(path), 16L)
  set.seed(1)
  expect_same_rows(more, experiment(NULL, seed = NULL))
})

test_that("a call reports how many runs it reuses and computes", {
  path <- tempfile()
  call <- function(runs) replicate_coloring(path_graph(5), runs = runs, checkpoint = path)
  expect_message(call(1), "reusing 0 runs, computing 1", class = "grayboxcolor_checkpoint")
  message <- expect_message(call(3), "reusing 1 run, computing 2")
  expect_identical(c(message$reused, message$computed), 1:2)
})

test_that("a higher limit recomputes only the censored runs, and a new algorithm only its own", {
  path <- tempfile()
  first <- experiment(path, algorithm = "graybox", runs = 10, max_evaluations = 60)
  expect_setequal(first$success, c(TRUE, FALSE))
  expect_identical(count_reused(second <- experiment(path, runs = 10)), sum(first$success))
  expect_same_rows(second, experiment(runs = 10))
  expect_identical(count_reused(experiment(path, algorithm = "ea", runs = 10, keep = NULL)), 20L)
})

test_that("in random sequences of calls, each returns its rows and computes only what is missing", {
  withr::local_seed(35)
  config <- new.env()
  make_operator <- function(palette) {
    own_operator(function(x) replace(x, sample(6, config$count), sample(palette, config$count)))
  }
  pick <- function(...) list(...)[[sample.int(...length(), 1)]]
  pick_some <- function(...) sample(list(...), sample.int(...length(), 1))
  graphs <- list(path_graph(6), cycle_graph(6), binary_tree_graph(6))
  total_reused <- 0
  for (sequence in 1:4) {
    path <- tempfile()
    stored <- list()
    for (step in 1:12) {
      config$count <- pick(1, 1, 2)
      arguments <- list(
        graphs = do.call(pick_some, graphs), runs = pick(1, 2, 3), seed = pick(1, 1, 2),
        algorithm = pick_some("graybox", "ea", "rls", make_operator(pick(2, 2, 3))),
        max_evaluations = pick(10, 40, 150, function(n) 7 * n), engine = pick("auto", "stepwise"),
        keep = pick(character(), "coloring", c("coloring", "trace", "history"))
      )
      expected <- do.call(experiment, arguments)
      reused <- count_reused(runs <- do.call(experiment, c(path, arguments)))
      expect_same_rows(runs, expected)
      # A run is stored if an earlier call has returned the same row, with all that is kept now.
      keys <- paste(
        runs$setting_id, runs$seed, runs$engine, runs$stopped, runs$evaluations,
        ifelse(runs$algorithm == "mine", config$count, 0)
      )
      usable <- Filter(function(call) all(arguments$keep %in% call$keep), stored)
      is_stored <- keys %in% unlist(lapply(usable, `[[`, "keys"))
      expect_identical(reused, sum(is_stored))
      stored <- c(stored, list(list(keys = keys, keep = arguments$keep)))
      total_reused <- total_reused + reused
    }
  }
  expect_gt(total_reused, 50)
})

test_that("anything but a checkpoint is refused and left alone", {
  expect_refused <- function(path, pattern) {
    before <- bytes_of(path)
    expect_error(experiment(path), pattern, class = "grayboxcolor_error")
    expect_identical(bytes_of(path), before)
  }
  expect_refused(text_file("grayboxcolor checkpoint 5"), "newer format")
  expect_refused(text_file("grayboxcolor checkpoint 3"), "checksum mismatch on line 2")
  expect_refused(text_file("a,b"), "something other")
  expect_error(experiment(tempdir()), "is a directory")
})

test_that("a file with a part of its first lines, or with CRLF, is resumed", {
  path <- tempfile()
  expected <- experiment(path)
  for (size in c(0, 5, 25, 26, 30)) {
    torn <- raw_file(head(bytes_of(path), size))
    expect_same_rows(experiment(torn), expected)
    expect_identical(count_reused(experiment(torn, seed = NULL)), 16L)
  }
  crlf <- raw_file(charToRaw(paste0(readLines(path), "\r\n", collapse = "")))
  expect_identical(count_reused(experiment(crlf, seed = NULL)), 16L)
})

test_that("a call whose file is replaced says so, and adds nothing to the new one", {
  path <- tempfile()
  replacing <- own_operator(function(coloring) {
    writeLines("notes", path)
    coloring
  })
  expect_error(experiment(path, algorithm = replacing, max_evaluations = 1), "removed or replaced")
  expect_identical(readLines(path), "notes")
})

test_that("of two calls that create a file at once, both take the seed that is written first", {
  path <- tempfile()
  # The second call does all its work after the first has found the file without a seed.
  second <- NULL
  is_first <- TRUE
  local_follow_up("read_checkpoint", function() {
    if (is_first) {
      is_first <<- FALSE
      second <<- experiment(path, seed = 7)
    }
  })
  expect_same_rows(experiment(path, seed = NULL), second)
})

test_that("two processes on one file lose nothing", {
  skip_on_cran()
  path <- tempfile()
  call <- function(path, algorithm, barrier = NULL) {
    if (!is.null(barrier)) file.create(file.path(barrier, algorithm))
    while (!is.null(barrier) && length(dir(barrier)) < 2) Sys.sleep(0.01)
    # A fitness in R gives a write for each run, which with a history exceeds any buffer.
    replicate_coloring(path_graph(150), algorithm, list(own = max),
      runs = 100, max_evaluations = 20, keep = "history", checkpoint = path
    )
  }
  barrier <- withr::local_tempdir()
  processes <- lapply(c("ea", "graybox"), function(name) in_background(call, path, name, barrier))
  for (process in processes) process$wait(120000)
  expect_identical(count_reused(both <- call(path, c("ea", "graybox"))), 200L)
  expect_same_rows(both[1:100, ], processes[[1]]$get_result())
})

test_that("a full disk loses neither the stored runs nor the finished ones", {
  skip_on_cran()
  skip_on_os("windows")
  path <- tempfile()
  # A limit on the size of files makes a write fail halfway, as a full disk does.
  code <- sprintf(paste(
    "library(grayboxcolor); try(replicate_coloring(path_graph(9), 'ea', list(own = max), 99,",
    "max_evaluations = 9, seed = 1, checkpoint = '%s')); cat('rescued', nrow(rescued_runs()))"
  ), path)
  command <- paste("trap '' XFSZ; ulimit -f 4;", shQuote(file.path(R.home("bin"), "Rscript")))
  output <- withr::with_envvar(
    c(R_LIBS = paste(.libPaths(), collapse = ":"), R_TESTS = ""),
    system(paste(command, shQuote(text_file(code)), "2>&1"), intern = TRUE)
  )
  stored_count <- count_records(path)
  expect_gt(stored_count, 0)
  expect_match(toString(output), paste0("cannot be written.*rescued ", stored_count + 1, "$"))
  call <- function(path) {
    experiment(path, path_graph(9), 99,
      algorithm = "ea", fitness = list(own = max), max_evaluations = 9, keep = NULL
    )
  }
  expect_identical(count_reused(runs <- call(path)), stored_count)
  expect_same_rows(runs, call(NULL))
})

test_that("replicate_paper() resumes from its checkpoint", {
  path <- tempfile()
  call <- function(runs, ...) replicate_paper(seed = 1, runs = runs, max_evaluations = 1000, ...)
  first <- muffle_checkpoint_message(call(1, checkpoint = path))
  expect_identical(count_reused(second <- call(2, checkpoint = path)), nrow(first))
  expect_same_rows(second, call(2))
})

test_that("after kill -9 the same call returns the rows of an uninterrupted one", {
  skip_on_cran()
  path <- tempfile()
  call <- function(path, threads = 1, ...) {
    replicate_coloring(path_graph(128), "ea", runs = 300, threads = threads, checkpoint = path, ...)
  }
  for (size in c(1000, 3000)) {
    process <- in_background(call, path)
    wait_until(function() isTRUE(file.size(path) > size))
    process$kill()
  }
  stored_count <- count_records(path)
  expect_true(stored_count %in% 1:299)
  expect_identical(count_reused(runs <- call(path, 2)), stored_count)
  expect_same_rows(runs, call(NULL, 2, seed = read_checkpoint(path)$seed))
})
