skip_on_cran()
skip_on_os("windows")

# Gives vertex 1 a color that it keeps in a static variable of an inline function.
with_constant <- function(color) {
  compiled_algorithm(name = paste("constant", color), sprintf("
    #include <grayboxcolor.h>
    inline int constant(int n) { static const int color = %d + n / 100; return color; }
    void mutate(grayboxcolor::Mutator& x) { x.recolor(FROM_THE_USER, constant(x.n())); }
  ", color))
}

operators <- local({
  compiler <- tools::Rcmd(c("config", "CXX17"), stdout = TRUE)
  # Another header of our name, which must not be found.
  directory <- withr::local_tempdir()
  writeLines("#error", file.path(directory, "grayboxcolor.h"))
  withr::local_envvar(
    R_MAKEVARS_SITE = text_file(c("PKG_CXXFLAGS = -std=c++11", "CXX_VISIBILITY =")),
    R_MAKEVARS_USER = text_file(c(
      paste("CXX17 =", compiler, "-DFROM_THE_USER=1"), paste0("PKG_CPPFLAGS = -I", directory),
      "CXX17FLAGS = -O0 -fvisibility=default -fno-exceptions"
    ))
  )
  lapply(2:3, with_constant)
})

first_colors <- function() {
  runs <- replicate_coloring(
    as_simple_graph(data.frame(from = 1:2, to = 2:3), n = 4), operators,
    fitness = function(coloring) 0, runs = 1, max_evaluations = 1, keep = "coloring"
  )
  vapply(runs$coloring, `[[`, 0L, 1)
}

test_that("our flags hold against the user's and the site's, and their compiler is used", {
  expect_identical(first_colors(), 2:3)
})

test_that("an operator is compiled and loaded once, outside of R's table of libraries", {
  local_follow_up("build_library", function() stop("Compiled again."))
  expect_identical(first_colors(), 2:3)
  runs <- replicate_coloring(path_graph(4), operators, runs = 2, max_evaluations = 5)
  expect_identical(runs$evaluations, rep(5, 4))
  expect_identical(grep("^algorithm", names(getLoadedDLLs()), value = TRUE), character())

  skip_if_not(file.exists("/proc/self/maps"))
  library_name <- basename(get_library_path(operators[[2]], "algorithm"))
  expect_match(readLines("/proc/self/maps"), library_name, fixed = TRUE, all = FALSE)
})

test_that("code whose included file has changed is compiled again, and its old object refused", {
  header <- file.path(withr::local_tempdir(), "my color.h")
  code <- sprintf('#include "%s"
    void mutate(grayboxcolor::Mutator& x) { x.recolor(1, kColor); }', header)
  with_color <- function(color) {
    writeLines(sprintf("constexpr int kColor = %d;", color), header)
    compiled_algorithm(code, "one")
  }
  first_color <- function(algorithm) mutate_coloring(path_graph(5), rep(1, 5), algorithm)[1]
  one_run <- function(algorithm, ...) {
    replicate_coloring(path_graph(5), algorithm, runs = 1, max_evaluations = 5, seed = 1, ...)
  }
  old <- with_color(3)
  expect_identical(first_color(old), 3L)
  old_run <- one_run(old, checkpoint = checkpoint <- tempfile())
  new <- with_color(4)
  expect_identical(first_color(new), 4L)
  expect_false(one_run(new)$setting_id == old_run$setting_id)
  expect_same_rows(one_run(new, checkpoint = checkpoint), one_run(new))
  expect_error(first_color(old), "my color.h.*Make the object again")
  expect_length(operators[[1]][["includes"]], 0)
})

test_that("a file finds the headers beside it, whatever the characters of its path", {
  compile_beside_header <- function(color) {
    directory <- file.path(withr::local_tempdir(.local_envir = parent.frame()), "run{1} $a #'b'")
    dir.create(directory)
    writeLines(sprintf("constexpr int kColor = %d;", color), file.path(directory, "color.h"))
    path <- file.path(directory, "operator.cpp")
    code <- "void mutate(grayboxcolor::Mutator& x) { x.recolor(1, kColor); }"
    writeLines(c("#include \"color.h\"", code), path)
    compiled_algorithm(path, "beside")
  }
  for (color in 2:3) {
    algorithm <- compile_beside_header(color)
    expect_length(algorithm$includes, 1)
    expect_identical(mutate_coloring(path_graph(4), rep(1, 4), algorithm)[1], color)
  }
})

test_that("a file gives the same code in each encoding, and with each line ending", {
  lines <- c("// K\u00f6tzing", "void f() {}")
  paths <- c(
    text_file(lines, "\r\n", prefix = c(0xef, 0xbb, 0xbf)), text_file(lines, encoding = "latin1"),
    text_file(lines, "\r\n", "UTF-16LE", prefix = c(0xff, 0xfe))
  )
  for (path in paths) expect_identical(code_text(path), paste(lines, collapse = "\n"))
})
