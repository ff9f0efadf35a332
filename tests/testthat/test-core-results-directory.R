script <- source_directory_script()
get_results <- script$get_paper_results

# The two claims that take the least time.
tree_claim <- "ea_ranked_tree_tail"
grid_claim <- "ea_ranked_grid_tail"

# Sends one Ctrl-C to this process, once the progress bar is told of a finished run or estimate.
with_interrupt_at_progress <- function(code) {
  is_sent <- FALSE
  send_interrupt <- function(increment) {
    if (is_sent || isTRUE(increment == 0)) {
      return()
    }
    is_sent <<- TRUE
    tools::pskill(Sys.getpid(), tools::SIGINT)
    Sys.sleep(10)
  }
  cli <- asNamespace("cli")
  tracer <- bquote(.(send_interrupt)(inc))
  suppressMessages(trace("cli_progress_update", tracer, print = FALSE, where = cli))
  on.exit(suppressMessages(untrace("cli_progress_update", where = cli)))
  suppressMessages(code)
}

test_that("the script knows the package's claims", {
  expect_identical(sort(script$all_claims), sort(names(paper_claims)))
  expect_setequal(script$claims_with_estimates, names(estimated_claims))
})

test_that("missing claims are measured and saved, and saved ones are loaded", {
  directory <- file.path(withr::local_tempdir(), "new", "results")
  first <- suppressMessages(get_results(directory, "quick", 123456789, tree_claim))
  expect_identical(first[c("effort", "seed")], list(effort = "quick", seed = "123456789"))
  expect_setequal(list.files(directory), c("manifest.dcf", "runs.csv", "runs.checkpoint"))
  expect_identical(unique(read.csv(file.path(directory, "runs.csv"))$claim), tree_claim)

  hashes <- hash_files(directory)
  expect_identical(get_results(directory, "quick", "123456789", tree_claim), first)
  expect_identical(hash_files(directory), hashes)

  both <- suppressMessages(get_results(directory, "quick", 123456789, c(grid_claim, tree_claim)))
  expect_identical(both$runs$seconds[both$runs$claim == tree_claim], first$runs$seconds)
  unsaved <- get_results(NULL, "quick", 123456789, c(grid_claim, tree_claim))
  expect_identical(paper_table(both$runs), paper_table(unsaved$runs))
  expect_setequal(both$runs$seed, unsaved$runs$seed)
})

test_that("results of another effort or seed are neither replaced nor mixed", {
  directory <- file.path(local_results_copy(2), "results")
  hashes <- hash_files(directory)
  expect_error(get_results(directory, "full", 123456789), "\"quick\" .* not of the effort \"full\"")
  expect_error(get_results(directory, "quick", 1e5), "seed 123456789, not .* seed 100000[.]")
  expect_identical(hash_files(directory), hashes)
})

test_that("the stored directory of each format loads whole, and stays as it is", {
  for (format in 1:2) {
    directory <- file.path(local_results_copy(format), "results")
    hashes <- hash_files(directory)
    results <- get_results(directory, "quick", 123456789, c("graybox_used_path", tree_claim))
    expect_identical(results$seed, if (format == 2) "123456789")
    expect_identical(results$runs, read.csv(file.path(directory, "runs.csv")))
    expect_identical(results$estimates$n, c(160L, 288L, 512L))
    table <- paper_table(results$runs, results$estimates)
    expect_identical(table$sizes, c("16 to 512", "3 to 31"))
    expect_identical(hash_files(directory), hashes)
  }
})

test_that("nothing is added to a directory of format 1", {
  directory <- file.path(local_results_copy(1), "results")
  unlink(file.path(directory, "estimates.csv"))
  hashes <- hash_files(directory)
  results <- get_results(directory, "full", 2)
  expect_setequal(results$runs$claim, c("graybox_used_path", tree_claim))
  expect_null(results$estimates)
  expect_error(get_results(directory, "quick", 1, grid_claim), "no results for ea_ranked_grid_tail")
  expect_identical(hash_files(directory), hashes)
})

test_that("an interrupted measurement saves no partial claim, and resumes", {
  skip_on_cran()
  skip_on_os("windows")
  directory <- withr::local_tempdir()
  expect_error(
    with_interrupt_at_progress(get_results(directory, "full", 1, tree_claim, progress = TRUE)),
    "interrupted. Repeat the call"
  )
  expect_setequal(list.files(directory), c("manifest.dcf", "runs.checkpoint"))
  expect_error(get_results(directory, "quick", 1, tree_claim), "effort \"full\"")
  reused <- 0
  resumed <- withCallingHandlers(get_results(directory, "full", 1, tree_claim),
    grayboxcolor_checkpoint = function(message) {
      reused <<- message$reused
      invokeRestart("muffleMessage")
    }
  )
  expect_gt(reused, 0)
  expected <- replicate_paper("full", 1, claims = tree_claim)
  expect_equal(resumed$runs$evaluations, expected$evaluations)
})

test_that("interrupted estimates are not saved", {
  skip_on_cran()
  skip_on_os("windows")
  directory <- file.path(local_results_copy(2), "results")
  unlink(file.path(directory, "estimates.csv"))
  hashes <- hash_files(directory)
  measure <- function() get_results(directory, "quick", 123456789, "graybox_used_path", TRUE)
  expect_error(with_interrupt_at_progress(measure()), "interrupted")
  expect_identical(hash_files(directory), hashes)
})

test_that("a bad parameter is refused before anything is written", {
  directory <- file.path(withr::local_tempdir(), "results")
  expect_error(get_results(directory, "ful", 1), "`effort` must be \"quick\" or \"full\"")
  for (seed in list(NA, -1, 1.5, 2^48, "one", 1:2, TRUE)) {
    expect_error(get_results(directory, "quick", seed), "`seed` must be a whole number")
  }
  expect_error(get_results(directory, "quick", 1, list("rls_star", "star")), "not \"star\"")
  expect_error(get_results(directory, "quick", 1, list()), "`claims` must be one or more")
  expect_false(dir.exists(directory))
})

test_that("an unreadable file is named, and a failed write leaves the old file", {
  directory <- file.path(local_results_copy(2), "results")
  path <- file.path(directory, "runs.csv")
  hashes <- hash_files(directory)
  fail_midway <- function(path) {
    writeLines("claim", path)
    warning("No space left on device")
  }
  expect_error(script$write_atomically(path, fail_midway), "runs.csv: No space left on device")
  expect_identical(hash_files(directory), hashes)

  cat("\"path_graph(16)\",\"path\"\n", file = path, append = TRUE)
  expect_error(get_results(directory, "quick", 123456789), "runs.csv is not a complete")
  writeLines("Format: 3", file.path(directory, "manifest.dcf"))
  expect_error(get_results(directory, "quick", 123456789), "format 3.*Update the package")
  writeLines("Format: 2", file.path(directory, "manifest.dcf"))
  expect_error(get_results(directory, "quick", 123456789), "must have the fields")
})
