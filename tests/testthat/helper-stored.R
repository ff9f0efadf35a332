# The call that wrote stored/checkpoint-3.txt and stored/runs-4.csv. Its operator has code, a
# parameter and captured values, so that the ids show that these hash alike in every version of R.
stored_call_4 <- function(...) {
  edges <- data.frame(from = c("Zo\u00eb", "b", "c"), to = c("b", "c", "d"), weight = c(0.1, 2, 3))
  make <- function(pick, chances) {
    function(coloring, graph, state) {
      draw <- function(k = 2) sample(length(coloring), k, prob = chances[, "p"])
      replace(coloring, draw(state$width), if (stats::runif(1) < 0.3) 1L else pick(draw()))
    }
  }
  own <- custom_algorithm(make(min, cbind(p = 1:4 / 10)), "own", list(width = 1))
  replicate_coloring(as_simple_graph(edges, weights = TRUE), list("ea", own),
    runs = 2, max_evaluations = function(n) 9.9 * n, seed = 1, ...
  )
}

# The call that wrote stored/checkpoint-3-fitness.txt and stored/fitness-3.rds.
stored_call_5 <- function(fitness, ...) {
  replicate_coloring(random_graph(8, 0.7, seed = 1, colors = 2), "ea", list(own = fitness),
    runs = 2, start = rep(1, 8), target = 1, max_evaluations = 600, keep = "history", seed = 1, ...
  )
}

# The call with which 0.4.0 wrote stored/checkpoint-3-labels.txt and stored/runs-labels-3.csv. Its
# rate, fitness and start have generated labels, and its operator has lasting state.
stored_call_labels <- function(..., runs = 2) {
  numerator <- 3
  color <- 0
  operator <- function(coloring) replace(coloring, sample(6, 1), color <<- sample(3, 1)) + 0 * color
  algorithms <- list(one_plus_one_ea(function(n) numerator / n), custom_algorithm(operator, "own"))
  muffle_checkpoint_message(replicate_coloring(
    path_graph(6), algorithms, function(coloring) max(coloring), runs,
    start = function(graph) sample(6), max_evaluations = 50, seed = 1, ...
  ))
}

copy_sample <- function(name) raw_file(bytes_of(test_path("stored", name)))

# The calls that wrote stored/checkpoint-4.txt and stored/runs-6.rds, with both limits.
stored_call_6 <- function(max_evaluations, ...) {
  config <- list2env(list(palette = 3))
  operator <- own_operator(function(x) replace(x, sample(5, 1), sample(config$palette, 1)))
  experiment(
    graphs = path_graph(5), runs = 2, algorithm = list("ea", operator),
    max_evaluations = max_evaluations, ...
  )
}
