skip_on_cran()

# test-released-stored.R runs the saved objects of each release.

make_format_1_operator <- function(code) {
  algorithm <- new_algorithm("compiled", name = "saved")
  algorithm$code <- code
  algorithm
}

test_that("a saved operator with a function and a class still runs the function", {
  saved <- make_format_1_operator("
    void mutate(grayboxcolor::Mutator& x) { x.recolor(1, 3); }
    struct Algorithm {
      explicit Algorithm(grayboxcolor::Mutator&) {}
      void mutate(grayboxcolor::Mutator& x) { x.recolor(1, 4); }
    };")
  expect_identical(mutate_coloring(path_graph(4), 1:4, saved)[1], 3L)
  local_follow_up("build_library", function() stop("Compiled again."))
  expect_true(is_memoryless(saved))
})

test_that("a saved operator without checksums takes its included files as they are", {
  header <- normalizePath(text_file("constexpr int kColor = 3;", extension = ".h"), "/")
  saved <- make_format_1_operator(sprintf("#include \"%s\"
    void mutate(grayboxcolor::Mutator& x) { x.recolor(1, kColor); }", header))
  expect_identical(mutate_coloring(path_graph(4), 1:4, saved)[1], 3L)
})

test_that("a saved operator of the current format runs, and one of a later format is refused", {
  saved <- readRDS(test_path("stored", "operator-4.rds"))
  expect_equal(exact_runtime(path_graph(5), saved$algorithm), saved$exact)
  saved$algorithm$format <- compiled_format + 1L
  expect_error(run_coloring(path_graph(4), saved$algorithm), "later version")
})
