test_that("a log tells why its job has ended", {
  started <- "### [bt]: This is batchtools v0.9.16"
  signal <- "slurmstepd-node: error: *** JOB 7 ON node CANCELLED AT 2027-01-11T09:30:00"
  trap <- "ERROR: future.batchtools job script failed on line 40"
  harmless <- "ERROR: ld.so: object 'a.so' cannot be preloaded: ignored."
  success <- "### [bt]: Job terminated successfully [batchtools job.id=1]"
  logs <- list(
    wall_time = c(started, trap, paste(signal, "DUE TO TIME LIMIT ***")),
    canceled = c(started, paste(signal, "***"), trap), canceled = paste(signal, "***"),
    error = c("Session information:", trap), error = c(started, "Fatal error: \xff"),
    script = "Lmod has detected a problem", script = character(),
    late_files = c(started, harmless, success, "### [bt]: Calculation finished!"),
    unwritten = c(started, success), unwritten = c(started, success, "Fehler in gzfile(file)"),
    unknown = c(harmless, started), unknown = NULL
  )
  endings <- lapply(logs, diagnose_job)
  expect_identical(unname(vapply(endings, `[[`, "", "cause")), names(logs))
  expect_setequal(names(logs), names(job_failure_messages))
  expect_identical(diagnose_job(logs$late_files, has_result_file = TRUE)$cause, "unwritten")
  expect_identical(endings$error$lines, trap)
  expect_identical(names(grep("wall time", job_failure_messages, value = TRUE)), "wall_time")
})
