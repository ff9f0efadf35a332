test_that("an error in C++ is the package's own", {
  damaged <- replace(path_graph(3), "to", list(c(2L, 9L)))
  expect_error(run_coloring(damaged), "`graph` is damaged", class = "grayboxcolor_error")
})

test_that("so is running out of memory, on R's thread and on others", {
  skip_on_cran()
  skip_on_os(c("windows", "mac"))
  code <- quote({
    library(grayboxcolor)
    graph <- complete_bipartite_graph(5e6, 5e6)
    calls <- alist(neighbor_list(complete_bipartite_graph(9999, 9999)), run_coloring(graph, "ea"))
    for (call in calls) writeLines(class(tryCatch(eval(call), error = identity))[1:2])
  })
  command <- paste("ulimit -v 700000;", shQuote(file.path(R.home("bin"), "Rscript")))
  output <- withr::with_envvar(
    c(R_LIBS = paste(.libPaths(), collapse = ":"), R_TESTS = "", OPENBLAS_NUM_THREADS = "1"),
    system(paste(command, shQuote(text_file(deparse(code)))), intern = TRUE)
  )
  expect_identical(output, rep(c("grayboxcolor_out_of_memory", "grayboxcolor_error"), 2))
})
