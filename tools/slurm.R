# Usage: tools/one-node-slurm Rscript tools/slurm.R
# The checks of tools/slurm, against the installed package.

library(grayboxcolor)
library(testthat)
Sys.setenv(TESTTHAT_EDITION = "3")
help_page <- readLines("man/slurm.Rd")
setwd(tempdir())
message("future.batchtools ", packageVersion("future.batchtools"))

local_slurm_plan <- function(..., workers = 2, envir = parent.frame()) {
  slurm <- future.batchtools::batchtools_slurm
  # future.batchtools 0.12 calls the latency an unknown argument, but uses it.
  plan <- suppressWarnings(future::tweak(slurm, workers = workers, fs.latency = 2, ...))
  future::plan(plan)
  withr::defer(future::plan("sequential"), envir = envir)
}

job_states <- function() {
  system2("squeue", c("--states=all", "--noheader", "--sort=i", "--format=%T"), stdout = TRUE)
}

# The error of `code`, the finished runs, and the final states of the jobs that it has submitted.
failed_call <- function(code) {
  before <- length(job_states())
  error <- tryCatch(code, grayboxcolor_incomplete = identity)
  while (any(job_states() %in% c("RUNNING", "COMPLETING"))) Sys.sleep(0.5)
  states <- job_states()
  states <- states[seq_along(states) > before]
  finished <- error$runs[error$runs$stopped != "interrupted", ]
  rownames(finished) <- NULL
  list(text = conditionMessage(error), runs = finished, states = states)
}

two_runs <- function(algorithm, ...) {
  replicate_coloring(path_graph(9), algorithm,
    runs = 2, max_evaluations = 1, seed = 1, batch_size = 2, ...
  )
}

# An operator that changes nothing, and calls `action` if it runs in a job.
acting <- function(action) {
  custom_algorithm(name = "acting", function(coloring) {
    if (nzchar(Sys.getenv("SLURM_JOB_ID"))) action()
    coloring
  })
}

expect_same_rows <- function(a, b) {
  testthat::expect_identical(a[names(a) != "seconds"], b[names(b) != "seconds"])
}

with_reporter(c("check", "fail"), {
  test_that("the example of ?slurm runs as written, and gives the rows of threads", {
    first <- grep("preformatted{future::plan", help_page, fixed = TRUE)
    ends <- grep("^[}]", help_page)
    code <- sub(".*preformatted[{]", "", help_page[first:(min(ends[ends > first]) - 1)])
    withr::defer(future::plan("sequential"))
    eval(parse(text = code))
    expect_identical(nrow(runs), 16L)
    limits <- system2("squeue", c("--states=all", "--noheader", "--format=%l"), stdout = TRUE)
    expect_identical(limits, rep("5:00:00", 4))
    seed <- grayboxcolor:::read_checkpoint("ea.checkpoint")$seed
    graphs <- lapply(unique(runs$n), path_graph)
    expect_same_rows(runs, replicate_coloring(graphs, "ea", runs = 8, seed = seed))
  })

  test_that("a job that outlasts the first check is left to finish, with USER unset", {
    withr::local_envvar(USER = NA)
    local_slurm_plan()
    slow <- acting(function() Sys.sleep(6))
    expect_same_rows(two_runs(slow, backend = "future"), two_runs(slow))
  })

  test_that("a canceled job costs only its batch", {
    local_slurm_plan(workers = 1)
    canceled <- acting(function() system("scancel $SLURM_JOB_ID; sleep 60"))
    call <- failed_call(two_runs(list(canceled, "ea"), backend = "future"))
    expect_identical(call$states, c("CANCELLED", "COMPLETED"))
    expect_match(call$text, "lost 1 batch.*was canceled")
    expect_no_match(call$text, "wall time")
    expect_same_rows(call$runs, two_runs("ea"))
  })

  test_that("a job past its wall time costs only its batch", {
    local_slurm_plan(resources = list(time = "1"))
    endless <- acting(function() Sys.sleep(600))
    call <- failed_call(two_runs(list(endless, "ea"), backend = "future"))
    expect_identical(call$states, c("TIMEOUT", "COMPLETED"))
    expect_match(call$text, "lost 1 batch.*met its wall time")
    expect_same_rows(call$runs, two_runs("ea"))
  })

  test_that("a failing job script is reported with its own words, and no further job follows", {
    scripts <- c("ERROR: no license" = "echo ERROR: no license >&2", "ended before R" = "")
    for (text in names(scripts)) {
      lines <- c("#!/bin/sh", "#SBATCH --output=<%= log.file %>", scripts[[text]], "exit 1")
      # future keeps a plan whose arguments are the same, so each script has a file of its own.
      writeLines(lines, template <- tempfile(fileext = ".tmpl"))
      local_slurm_plan(workers = 1, template = template)
      call <- failed_call(two_runs(c("graybox", "ea"), backend = "future"))
      expect_identical(call$states, "FAILED")
      expect_match(call$text, text)
      expect_no_match(call$text, "wall time")
    }
  })

  if (packageVersion("future.batchtools") >= "0.30.0") {
    test_that("so is a failure in the job script of future.batchtools", {
      local_slurm_plan(workers = 1, resources = list(startup = "false"))
      call <- failed_call(two_runs(c("graybox", "ea"), backend = "future"))
      expect_identical(call$states, "FAILED")
      expect_match(call$text, "ERROR: future.batchtools job script failed")
    })
  }
})
