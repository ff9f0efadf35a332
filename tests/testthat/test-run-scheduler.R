skip_on_cran()

call <- function(runs = 2, ...) replicate_coloring(path_graph(9), "ea", runs = runs, seed = 1, ...)

# Calls `action` whenever the back end has nothing to do but wait, with the count of polls.
local_poll_hook <- function(action, envir = parent.frame()) {
  poll_count <- 0
  local_follow_up("get_poll_interval", function() action(poll_count <<- poll_count + 1), envir)
}

test_that("`batch_size` sets the jobs, and these give the rows that threads give", {
  slurm <- local_slurm(workers = 2)
  expect_same_rows(call(5, backend = "future", batch_size = 2), call(5))
  expect_equal(commands_in(slurm)[["sbatch"]], 3)
  expect_error(call(batch_size = 0), "`batch_size` must")
})

test_that("fifty long jobs are asked about once a minute", {
  clock <- 0
  polling <- list2env(list(is_scheduled = TRUE, check_interval = 5, next_check = 5, retry_at = 0))
  running <- lapply(1:50, function(i) list2env(list(checked_at = 0)))
  stand_ins <- list(now = function() clock, needs_check = isTRUE, is_backing_off = isTRUE)
  environment(list_due_batches) <- list2env(stand_ins, parent = environment(list_due_batches))
  asked <- integer()
  while ((clock <- clock + 1) <= 3600) {
    for (entry in list_due_batches(running, polling)) {
      entry$checked_at <- clock
      asked <- c(asked, clock)
    }
  }
  expect_true(length(asked) %in% 60:64)
  expect_gt(min(vapply(running, `[[`, 0, "checked_at")), 0)
})

test_that("waiting runs no scheduler command, and a job that has died is still noticed", {
  slurm <- local_slurm(workers = 1)
  file.create(file.path(slurm, "hold"))
  local_binding("first_check_seconds", 3)
  counts <- integer()
  local_poll_hook(function(poll) {
    counts[poll] <<- sum(commands_in(slurm))
    if (poll == 20) unlink(file.path(slurm, "queue", "*"))
  })
  expect_error(suppressWarnings(call(1, backend = "future")), "lost 1 batch.*without a result")
  expect_lte(counts[20] - counts[1], 2)
})

test_that("a scheduler that fails for a while costs no batch", {
  slurm <- local_slurm(workers = 1)
  hold <- file.path(slurm, "hold")
  file.create(hold)
  local_poll_hook(function(poll) if (poll == 1) file.create(file.path(slurm, "down")))
  # The job is held until the outage is noticed, and its result comes while that lasts.
  has_failed <- FALSE
  runs <- withCallingHandlers(call(backend = "future", batch_size = 2), message = function(m) {
    has_failed <<- TRUE
    unlink(hold)
    invokeRestart("muffleMessage")
  })
  expect_true(has_failed)
  expect_same_rows(runs, call())
})

test_that("a job that fails gives its own error, and no more are submitted", {
  others <- Filter(function(path) !dir.exists(file.path(path, "grayboxcolor")), .libPaths())
  faults <- c(
    "(no package called .|load packages: )grayboxcolor.*Install the package" =
      paste0("export R_LIBS=", shQuote(paste(others, collapse = ":"))),
    "no_such_module.*not found" = "no_such_module || exit 1",
    "ERROR: no license, in en" = "echo ERROR: no license, in $LANGUAGE; exit 1",
    "could not write their result.*quota" = "rmdir '<%= file.dir %>/results'",
    "script ended before R had started" = "exit 1"
  )
  if (!all(c(.Library, .Library.site) %in% others)) faults <- faults[-1]
  for (pattern in names(faults)) {
    local({
      slurm <- local_slurm(workers = 1, before = faults[[pattern]])
      withr::local_envvar(LANGUAGE = "de")
      error <- expect_error(call(4, backend = "future"), pattern)
      expect_no_match(conditionMessage(error), "wall time|fs.latency")
      expect_identical(Sys.getenv("LANGUAGE"), "de")
      expect_equal(commands_in(slurm)[["sbatch"]], 1)
    })
  }
})

test_that("jobs that are given up are canceled, and the same call then works", {
  slurm <- local_slurm(workers = 2)
  withr::local_options(grayboxcolor.scheduler_patience = 1)
  file.create(file.path(slurm, "hold"))
  local_poll_hook(function(poll) if (poll == 1) file.create(file.path(slurm, "down")))
  expect_error(suppressMessages(call(backend = "future")), "lost 2 batches.*Socket timed out")
  expect_length(list.files(file.path(slurm, "queue")), 0)
  unlink(file.path(slurm, c("hold", "down")))
  expect_same_rows(suppressWarnings(call(backend = "future")), call())
})

test_that("a healthy job is found in the queue whatever USER says, and USER stays as it was", {
  slurm <- local_slurm(workers = 1, latency = 0)
  hold <- file.path(slurm, "hold")
  for (user in c(NA, "someone_else")) {
    local({
      withr::local_envvar(USER = user)
      file.create(hold)
      local_follow_up("is_in_queue", function() unlink(hold))
      expect_same_rows(call(backend = "future", batch_size = 2), call())
      expect_identical(Sys.getenv("USER", NA), user)
    })
  }
  expect_equal(commands_in(slurm)[["scancel"]], 0)
})

test_that("files are awaited for the plan's `fs.latency`, without asking the scheduler", {
  for (latency in c(10, 200)) {
    local({
      slurm <- local_slurm(workers = 1, latency = latency)
      file.create(file.path(slurm, "hold"))
      clock <- 0
      times <- numeric()
      local_binding("now", function() clock)
      local_binding("get_poll_interval", function(polling) {
        unlink(file.path(slurm, "queue", "*"))
        clock <<- clock + 1
        0
      })
      local_follow_up("is_in_queue", function() times <<- c(times, clock))
      expect_error(call(1, backend = "future"), "lost 1 batch")
      expect_identical(times, c(1, 1 + latency))
    })
  }
})
