# The code in inst/, compiled.

shipped_fitness <- function(name, ...) {
  file <- system.file("fitness", paste0(name, ".cpp"), package = "grayboxcolor")
  compiled_fitness(file, paste("own", name), ...)
}

compile_shipped_operator <- function(name, ...) {
  file <- system.file("operators", paste0(name, ".cpp"), package = "grayboxcolor")
  compiled_algorithm(file, paste("compiled", name), ...)
}

# The smallest tree on which gray-box RLS can be trapped: two joined vertices with two leaves each.
make_double_star <- function() as_simple_graph(data.frame(from = c(1, 1, 1, 2, 2), to = 2:6))

population <- function(mu, lambda, crossover = 0) {
  file <- system.file("operators", "population.cpp", package = "grayboxcolor")
  compiled_algorithm(file, "population", list(mu = mu, lambda = lambda, crossover = crossover))
}

# The sum of the class sizes to a power, with whole numbers. `fault` chooses a misbehavior, which
# sets in once only `after` colors are left. One library serves all, since compiling takes a second.
power_sum <- function(power = 2, fault = 0, after = 0, ..., name = "power") {
  parameters <- list(power = power, fault = fault, after = after)
  compiled_fitness(name = name, parameters = parameters, ..., "
    #include <cmath>
    void fitness(const grayboxcolor::View& x, grayboxcolor::Score& score) {
      const double fault = x.colors().size() <= x.parameter(\"after\") ? x.parameter(\"fault\") : 0;
      score.add(x.conflicts());
      if (fault == 1) score.add(NAN);
      if (fault == 2) throw std::runtime_error(\"My own words.\");
      if (fault == 3) x.color(0);
      if (fault == 4) x.parameter(\"missing\");
      if (fault == 5) while (true) score.add(1);
      if (fault == 6) while (x.conflicts() >= 0) {}
      if (fault == 7) score.add(x.color(1));
      if (fault == 8 && x.conflicts() == 0) for (int color : x.colors()) score.add(color);
      if (fault == 9) return;
      if (fault == 10) score.add(INFINITY);
      double sum = 0;
      for (int color : x.colors()) sum -= std::pow(x.class_size(color), x.parameter(\"power\"));
      score.add(sum);
    }
  ")
}

squares_in_r <- function(x, graph) c(conflicts_in(graph, x), -sum(tabulate(x)^2))

penalty_in_r <- function(x, graph) {
  sizes <- tabulate(x, length(x))
  inner_edges <- tabulate(x[graph$from][x[graph$from] == x[graph$to]], length(x))
  sum(2 * sizes * inner_edges - sizes^2)
}
