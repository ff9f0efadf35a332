read_export <- function(path) {
  index <- jsonlite::read_json(path)
  index$data <- lapply(index$scenarios, function(scenario) {
    lines <- readLines(file.path(dirname(path), scenario$path))
    lapply(unname(split(lines, cumsum(lines == "evaluations raw_y"))), function(block) {
      read.table(text = block, header = TRUE, colClasses = "numeric")
    })
  })
  index
}

test_that("the files have what IOHanalyzer's reader needs", {
  runs <- replicate_coloring(lapply(c(8, 40), path_graph), c("graybox", "rls"),
    runs = 3, max_evaluations = 300, keep = "trace", seed = 1
  )
  paths <- write_iohprofiler(runs, tempfile())
  expect_length(paths, 2)
  for (i in 1:2) {
    index <- read_export(paths[i])
    own <- runs[runs$algorithm == c("graybox", "rls")[i], ]
    expect_gte(utils::compareVersion(index$version, "0.3.3"), 0)
    expect_identical(
      index[c("suite", "function_name")], list(suite = "grayboxcolor", function_name = "path")
    )
    expect_identical(unlist(index$attributes), c("evaluations", "raw_y"))
    expect_equal(vapply(index$scenarios, `[[`, 0, "dimension"), c(8, 40))
    blocks <- unlist(index$data, recursive = FALSE)
    last <- do.call(rbind, lapply(blocks, tail, 1))
    expect_equal(last$evaluations, own$evaluations)
    expect_equal(last$raw_y, own$colors + own$n * own$conflicts)
    expect_each(!vapply(blocks, function(b) is.unsorted(b$evaluations, strictly = TRUE), NA), 6)
  }
})

test_that("names stay text, and cannot lead a file out of the directory", {
  graphs <- list("../../up" = list(a = "b", c = "b"), "007" = list(a = "b", b = "c"))
  idle <- custom_algorithm(function(coloring, graph) coloring, "../\"x\"\n")
  runs <- replicate_coloring(graphs, idle, runs = 1, max_evaluations = 2, keep = "trace")
  parent <- withr::local_tempdir()
  directory <- file.path(parent, "a", "b")
  indexes <- lapply(write_iohprofiler(runs, directory), read_export)
  expect_match(
    list.files(parent, recursive = TRUE), "^a/b/algorithm_1/[[:alnum:]_/]+\\.(json|dat)$"
  )
  expect_identical(vapply(indexes, `[[`, "", "function_name"), names(graphs))
  expect_identical(indexes[[1]]$algorithm$name, "../\"x\"\n, ranked_colors")
  expect_error(write_iohprofiler(runs, directory), "already holds an export")
  expect_error(write_iohprofiler(runs[names(runs) != "trace"], tempfile()), "no traces")
})

test_that("every run begins at evaluation 1, also one that starts at its target", {
  runs <- replicate_coloring(complete_bipartite_graph(2, 2), "rls", keep = "trace", seed = 1)
  expect_gt(sum(runs$evaluations == 0), 0)
  expect_warning(path <- write_iohprofiler(runs, tempfile()), "counts 1 for each")
  index <- read_export(path)
  for (run in index$data[[1]]) expect_identical(c(run$evaluations[1], min(run$raw_y)), c(1, 2))
  expect_equal(vapply(index$scenarios[[1]]$runs, `[[`, 0, "evals"), pmax(runs$evaluations, 1))
})

test_that("a file has two times even if all its runs start at their target", {
  runs <- replicate_coloring(complete_graph(4), runs = 2, keep = "trace", seed = 1)
  expect_warning(path <- write_iohprofiler(runs, tempfile()), "2 runs.*complete_graph")
  run <- data.frame(evaluations = c(1, 2), raw_y = 4)
  expect_identical(read_export(path)$data[[1]], list(run, run))
})

test_that("a warning says where IOHanalyzer's ERT will differ", {
  runs <- function(...) replicate_coloring(binary_tree_graph(15), keep = "trace", seed = 1, ...)
  expect_warning(write_iohprofiler(runs(), tempfile()), "trap.*no meaning.*`max_evaluations`")
  expect_silent(write_iohprofiler(runs(max_evaluations = 1e5), tempfile()))
  two_limits <- rbind(runs(max_evaluations = 5)[1:9, ], runs(max_evaluations = 1e5)[-(1:9), ])
  expect_warning(write_iohprofiler(two_limits, tempfile()), "9 runs.*ERT is larger")
})

test_that("a function has the same id in every export, and other graphs have another", {
  export <- function(graphs, ...) {
    runs <- replicate_coloring(graphs, ..., runs = 2, keep = "trace", seed = 1)
    lapply(write_iohprofiler(runs, tempfile()), jsonlite::read_json)
  }
  get_ids <- function(...) vapply(export(...), `[[`, 0L, "function_id")
  balanced <- complete_bipartite_graph(4, 4)
  star <- complete_bipartite_graph(1, 7)
  ids <- get_ids(list(balanced, cycle_graph(8), path_graph(8)))
  expect_identical(ids[2:3], 2:1)
  expect_identical(get_ids(list(path_graph(9), balanced), "ea"), ids[c(3, 1)])
  own_ids <- sapply(list(balanced, star), \(graph) get_ids(list(g = as.data.frame(graph))))
  expect_false(anyDuplicated(c(ids, get_ids(star), own_ids)) > 0)
  name <- export(path_graph(9), start = stuck_start)[[1]]$algorithm$name
  expect_identical(name, "graybox, ranked_colors, start stuck_start")
})
