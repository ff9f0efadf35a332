skip_on_cran()

test_that("an operator may use the names that the headers have in other scopes", {
  own <- compiled_algorithm(name = "names", "
    using namespace grayboxcolor;
    struct View { int v = 1; };
    struct Score { int c = 3; };
    struct Individual {};
    struct Reader {};
    int fitness(Individual, Reader) { return View().v; }
    void mutate(Mutator& x) { x.recolor(fitness({}, {}), Score().c); }
  ")
  expect_identical(mutate_coloring(path_graph(4), 1:4, own), c(3L, 2L, 3L, 4L))
})

test_that("a fitness function whose included file has changed is refused, or compiled anew", {
  header <- withr::local_tempfile(fileext = ".h")
  code <- sprintf("#include \"%s\"
    void fitness(const grayboxcolor::View&, grayboxcolor::Score& score) { score.add(kValue); }
  ", normalizePath(header, "/", FALSE))
  with_value <- function(value) {
    writeLines(sprintf("constexpr int kValue = %d;", value), header)
    compiled_fitness(code, "constant")
  }
  old <- with_value(3)
  expect_identical(coloring_fitness(path_graph(2), 1:2, with_value(4)), 4)
  expect_error(coloring_fitness(path_graph(2), 1:2, old), "not as it was")
})

test_that("a class that does not compile is an error, and is not replaced by a function", {
  expect_error(class = "grayboxcolor_error", compiled_algorithm(name = "walk", "
    void mutate(grayboxcolor::Mutator& x) { x.recolor(x.integer(x.n()), 1); }
    struct Algorithm {
      explicit Algorithm(grayboxcolor::Mutator&) {}
      void mutate(grayboxcolor::Mutator& x) { ::mutate(x); }
      bool accept(grayboxcolor::Mutator&) { return false; }
    };"), "could not be compiled")
})

test_that("a class in an included file is the operator too", {
  header <- text_file(extension = ".h", "
    void mutate(grayboxcolor::Mutator& x);
    struct Algorithm {
      explicit Algorithm(grayboxcolor::Mutator&) {}
      void mutate(grayboxcolor::Mutator& x) { ::mutate(x); x.recolor(2, 4); }
      bool accept(grayboxcolor::Offspring&) { return true; }
    };")
  algorithm <- compiled_algorithm(name = "included", sprintf("#include \"%s\"
    void mutate(grayboxcolor::Mutator& x) { x.recolor(1, 3); }", normalizePath(header, "/")))
  expect_identical(mutate_coloring(path_graph(4), 1:4, algorithm), c(3L, 4L, 3L, 4L))
})

test_that("a static variable or a foreign generator keeps an operator from being enumerated", {
  hidden <- c(
    "static int count = 0;", "thread_local std::vector<int> seen;", "static long count{0};",
    "if (std::rand() < 5) return;", "std::mt19937_64 engine(1);"
  )
  for (code in hidden) expect_true(mentions(code, hidden_state_pattern), label = code)
  harmless <- c(
    "static int get_one() { return 1; }", "static const int kOne = 1;", "static int const one = 1;",
    "static constexpr double kHalf = 0.5;", "int v = static_cast<int>(a);", "// static int a;",
    "int v = pick_random();"
  )
  for (code in harmless) expect_false(mentions(code, hidden_state_pattern), label = code)
  rarely_moving <- compiled_algorithm(name = "rand", "#include <cstdlib>
    void mutate(grayboxcolor::Mutator& x) { if (std::rand() % 100000 == 0) x.recolor(1, 3); }")
  expect_error(exact_runtime(path_graph(3), rarely_moving), "random generator of its own")
})
