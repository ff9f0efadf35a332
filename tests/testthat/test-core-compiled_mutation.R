# The header's class Algorithm, its scores and its lists.

skip_on_cran()

# Wanders at random, and throws if anything that it is told disagrees with a count of its own.
auditor <- function(fault = 0) {
  compiled_algorithm(name = "auditor", parameters = list(fault = fault), "
    #include <set>
    struct Algorithm {
      explicit Algorithm(grayboxcolor::Mutator& x)
          : kept(x), random(x.generator()), fault(x.parameter(\"fault\")),
            conflicts(x.conflicts()), colors(x.colors().size()) {
        require(x.iteration() == 0);
        if (fault == 1) x.parameter(\"typo\");
        if (fault == 2) x.recolor(1, 1);
        if (fault == 3) while (true) random();
      }
      void mutate(grayboxcolor::Mutator& x) {
        require(x.iteration() == ++calls && x.conflicts() == conflicts);
        require(x.colors().size() == colors);
        std::multiset<int> scanned;
        for (int v = 1; v <= x.n(); ++v) if (x.neighbors_with(v, x.color(v))) scanned.insert(v);
        if (calls > 3) {
          require(scanned == std::multiset<int>(x.conflicted().begin(), x.conflicted().end()));
        }
        const int v = x.integer(x.n()), u = x.integer(x.n());
        if (random() % 3 == 0) return x.recolor(v, x.color(u)), x.recolor(u, x.color(v));
        for (int i = x.integer(3); i > 0; --i) {
          const int v = x.integer(x.n());
          x.recolor(v, x.integer(5));
        }
      }
      bool accept(grayboxcolor::Offspring& y) {
        if (fault == 4) kept.recolor(1, 1);
        if (fault == 5) while (true) y.uniform();
        if (y.compare() > 0 && y.uniform() < 0.5) return false;
        conflicts += y.conflict_change();
        colors += y.color_change();
        return true;
      }
      static void require(bool holds) { if (!holds) throw std::logic_error(\"Wrong.\"); }
      grayboxcolor::Mutator& kept;
      decltype(kept.generator()) random;
      double fault, conflicts, colors, calls = 0;
    };
  ")
}

test_that("a class is told the truth, has its state to itself, and repeats from its seed", {
  set.seed(1)
  graphs <- stats::setNames(lapply(rep(6:10, 4), any_small_graph), letters[1:20])
  call <- function(threads) {
    replicate_coloring(graphs, auditor(),
      runs = 4, target = 1, max_evaluations = 500, keep = "coloring", seed = 1, threads = threads
    )
  }
  runs <- call(2)
  expect_gt(sum(runs$evaluations), 30000)
  expect_same_rows(call(1), runs)
  expect_false(is_memoryless(auditor()))
})

test_that("a sweep compiles once, and a fault in any member is an R error", {
  auditor()
  local_follow_up("build_library", function() stop("Compiled again."))
  run <- function(fault, ...) run_coloring(path_graph(6), auditor(fault), ...)
  expect_error(run(1), "iteration 0: .*parameter \"typo\". Add it to `parameters`.*has \"fault\"")
  expect_error(run(2), "iteration 0: recolor\\(\\) may only")
  expect_error(run(4), "iteration 1: recolor\\(\\) may only")
  for (endless in c(3, 5)) expect_identical(run(endless, max_seconds = 0.02)$stopped, "max_seconds")
  expect_error(mutate_coloring(path_graph(6), 1:6, auditor(1)), "parameter \"typo\"")
})

test_that("a drift comes from new objects, and from their own acceptance", {
  graph <- path_graph(6)
  conflicts <- function(x) monochromatic_edges(graph, x)
  expect_message(drift <- measure_drift(graph, 1:6, conflicts, auditor(), seed = 1), "first")
  # Half of the offspring with a conflict are kept.
  worse <- vapply(offspring_of(graph, 1:6, auditor(), 10000), conflicts, 0) > 0
  expect_lt(abs(drift$up - mean(worse) / 2), 0.02)
})

test_that("an accept() that cannot be called is an error, and is not passed over", {
  code <- "
    void mutate(grayboxcolor::Mutator&) {}
    class Algorithm {
      bool accept(grayboxcolor::Offspring&) { return true; }
     public:
      explicit Algorithm(grayboxcolor::Mutator&) {}
      void mutate(grayboxcolor::Mutator&) {}
    };"
  expect_error(compiled_algorithm(code, "private"), "private")
  without <- sub("bool accept[^\n]*", "", code)
  expect_error(compiled_algorithm(without, "both"), "both a function mutate\\(\\) and a class")
})

# Accepts by its own comparison of scores, and throws them as text once `report` is reached.
compile_score_reader <- function(report = 0, reads_scores = 1) {
  parameters <- list(report = report, reads_scores = reads_scores)
  compiled_algorithm(name = "scores", parameters = parameters, "
    #include <algorithm>
    #include <numeric>
    using Score = std::vector<double>;
    struct Algorithm {
      explicit Algorithm(grayboxcolor::Mutator& x)
          : report(x.parameter(\"report\")), reads_scores(x.parameter(\"reads_scores\")),
            score(x.get_score()) {
        check_iterators(x.neighbors(2));
      }
      void mutate(grayboxcolor::Mutator& x) {
        if (report == 1) throw_score(x.get_score());
        if (report == 2) throw_score(x.save().get_score());
        if (report > 2) return x.recolor(1, 5);
        if (reads_scores) require(x.get_score() == score);
        const int v = x.integer(x.n());
        x.recolor(v, x.integer(x.n()));
      }
      bool accept(grayboxcolor::Offspring& y) {
        if (report == 3) throw_score(y.get_score());
        if (report == 4) throw_score(y.save().get_score());
        if (!reads_scores) return y.compare() <= 0;
        const Score offspring = y.get_score();
        require(y.compare() == (offspring > score) - (offspring < score));
        if (offspring > score) return false;
        score = offspring;
        return true;
      }
      static void check_iterators(grayboxcolor::List list) {
        using Iterator = decltype(list.begin());
        static_assert(std::is_same_v<std::iterator_traits<Iterator>::iterator_category,
                                     std::random_access_iterator_tag>);
        const Iterator first = list.begin(), last = list.end();
        require(last - first == 2 && first[1] == 3 && *(last - 2) == 1 && 2 + first == last);
        require(first < last && last > first && first <= first && last >= first);
        require(*std::make_reverse_iterator(last) == 3 && *std::lower_bound(first, last, 2) == 3);
      }
      static void throw_score(const Score& values) {
        std::string text = \"score\";
        for (const double value : values) text += \" \" + std::to_string(static_cast<int>(value));
        throw std::runtime_error(text + \".\");
      }
      static void require(bool holds) { if (!holds) throw std::logic_error(\"Wrong.\"); }
      double report, reads_scores;
      Score score;
    };
  ")
}

test_that("get_score() is coloring_fitness(), and reading it does not change a run", {
  graph <- path_graph(7)
  start <- c(2, 2, 4, 7, 4, 2, 4)
  fitnesses <- list(
    "ranked_colors", "num_used_colors", "highest_colors", squares_in_r, power_sum(),
    power_sum(tie_breaker = TRUE)
  )
  for (fitness in fitnesses) {
    run <- function(...) {
      run_coloring(graph, compile_score_reader(...), fitness, start, 1, 200, seed = 1)
    }
    for (report in 1:4) {
      expected <- coloring_fitness(graph, replace(start, report > 2 & 1:7 == 1, 5), fitness)
      expect_error(run(report), paste0("score ", paste(expected, collapse = " "), "[.]"))
    }
    expect_identical(run()$coloring, run(reads_scores = 0)$coloring)
  }
})

test_that("code is searched outside of its comments and strings", {
  inert <- c("// iteration()", "/* a\n iteration() */", "f(\"\\\" iteration()\");")
  for (code in inert) expect_false(mentions(code, "iteration"))
  live <- c("f(\"//\"); iteration()", "f('\"', iteration(), '\"')", "/* */ iteration() /* */")
  for (code in live) expect_true(mentions(code, "iteration"))
})
