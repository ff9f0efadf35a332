skip_on_cran()

gray_box <- compile_shipped_operator("gray_box")

# One library for all faults, since compiling takes a second. The graph's size chooses the fault.
faulty <- compiled_algorithm(name = "faulty", "
  void mutate(grayboxcolor::Mutator& x) {
    if (x.n() == 10) while (true) x.uniform();
    if (x.n() == 2) return [&]() noexcept { for (int i = 0; i < 50000; ++i) x.generator()(); }();
    if (x.n() == 51) return [&]() noexcept { for (int i = 0; i < 50000; ++i) x.color(1); }();
    if (x.n() > 10) {
      for (int i = 10; i < x.n(); ++i) x.recolor(i % 4 == 0 ? i : 1, i - 1);
      return;
    }
    if (x.colors().size() == x.n()) return x.recolor(1, 3);
    if (x.n() == 3) x.recolor(0, 1);
    if (x.n() == 4) x.recolor(1, 5);
    if (x.n() == 5) x.color_of_rank(5);
    if (x.n() == 6) x.pick(x.members(1));
    if (x.n() == 7) x.neighbors(1)[1];
    if (x.n() == 8) throw std::runtime_error(\"My own words.\");
    if (x.n() == 9) throw 9;
  }
")

test_that("the shipped operator has the built-in one's distribution", {
  set.seed(1)
  expect_offspring(path_graph(7), c(1, 2, 1, 3, 2, 1, 2), gray_box, "graybox")
  expect_offspring(complete_bipartite_graph(4, 3), c(1, 2, 3, 3, 2, 5, 6), gray_box, "graybox")
  expect_offspring(random_graph(12, 0.4, seed = 1), c(1:9, 1, 1, 2), gray_box, "graybox")
  for (fitness in both_fitnesses) {
    exact <- exact_runtime(path_graph(8), "graybox", fitness)
    runs <- replicate_coloring(path_graph(8), gray_box, fitness, runs = 20000, seed = 1)
    expect_mean(runs$evaluations, exact$mean, exact$sd, fitness)
  }
})

test_that("it obeys seeds, threads, limits and checkpoints", {
  call <- function(algorithm = gray_box, ...) {
    replicate_coloring(path_graph(30), algorithm, max_evaluations = 900, seed = 1, ...)
  }
  path <- tempfile()
  runs <- call(threads = 2, checkpoint = path)
  expect_setequal(runs$stopped, c("target", "max_evaluations"))
  expect_same_rows(call(threads = 1), runs)
  expect_equal(call(checkpoint = path), runs)
  expect_identical(run_coloring(path_graph(10), faulty, max_seconds = 0.05)$stopped, "max_seconds")
})

test_that("a time limit lets an iteration finish, which may be inside a noexcept function", {
  for (n in c(2, 51)) {
    run <- run_coloring(path_graph(n), faulty, start = rep(1, n), max_seconds = 0.02)
    expect_identical(run$stopped, "max_seconds")
    expect_gt(run$evaluations, 0)
  }
})

test_that("no example or shipped operator makes two draws in one statement", {
  files <- list.files(system.file(package = "grayboxcolor"), "[.](cpp|h)$", TRUE, TRUE, TRUE)
  sources <- list.files(test_path("..", "..", c("R", "vignettes")), "[.]R(md)?$", full.names = TRUE)
  lines <- unlist(lapply(c(files, sources), readLines))
  draw <- "x[.](integer|uniform|sample_bernoulli|pick|color_of_rank)[(]"
  expect_gt(sum(grepl(draw, lines)), 10)
  # A draw within the argument of another comes first, so only those side by side count.
  expect_identical(grep(paste0(draw, "[^;]*[)], *", draw), lines, value = TRUE), character())
})

test_that("it is compiled anew in another process, and on future workers", {
  call <- function(algorithm, ...) {
    replicate_coloring(path_graph(20), algorithm, runs = 3, seed = 1, ...)
  }
  path <- tempfile()
  saveRDS(gray_box, path)
  environment(call) <- globalenv()
  process <- in_background(function(call, path) call(readRDS(path)), call, path)
  process$wait()
  expect_same_rows(process$get_result(), call(gray_box))
  local_cluster(1)
  expect_same_rows(call(gray_box, backend = "future"), call(gray_box))
})

test_that("a fault is an R error that names the run and the iteration", {
  faults <- c(
    "A vertex must be from 1 to 3, not 0", "A color must be from 1 to 4, not 5",
    "A rank must be from 1 to 4", "pick\\(\\) needs", "An index must", "My own words",
    "The operator threw"
  )
  for (n in 3:9) {
    pattern <- paste0("In run 1 of \"faulty\".*\\), iteration 2: ", faults[n - 2])
    expect_error(run_coloring(path_graph(n), faulty, target = 1), pattern)
  }
  expect_error(run_coloring(path_graph(8), faulty, function(x) 0), "\\), iteration 2: My own")
  expect_error(replicate_coloring(path_graph(8), list("ea", faulty), threads = 1), "rescued_runs")
  expect_identical(nrow(rescued_runs()), 30L)
  expect_identical(mutate_coloring(path_graph(4), 1:4, faulty), c(3L, 2L, 3L, 4L))
})

test_that("for each vertex the last color counts, however many calls there are", {
  for (n in 11:50) {
    calls <- 10:(n - 1)
    expected <- replace(1:n, ifelse(calls %% 4 == 0, calls, 1), calls - 1L)
    expect_identical(mutate_coloring(path_graph(n), 1:n, faulty), expected)
  }
})

test_that("the compiler's complaint is shown with its line, and bad arguments are named", {
  code <- c("void mutate(grayboxcolor::Mutator& x) {", "  x.recolour(1, 1);", "}")
  expect_error(compiled_algorithm(code, "typo"), "code:2:.*recolour")
  path <- text_file(code, extension = ".cpp")
  expect_error(compiled_algorithm(path, "typo"), paste0(basename(path), ":2:.*recolour"))
  for (path in c("missing.cpp", "run{1}/missing.cpp")) {
    expect_error(compiled_algorithm(path, "a"), "neither a file nor")
  }
  expect_error(compiled_algorithm(1, "a"), "`code` must")
  expect_error(compiled_algorithm(code), "`name` must")
})
