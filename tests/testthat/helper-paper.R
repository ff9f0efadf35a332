# The paper's definitions, word for word and with no thought of speed: the oracle for the C++ core.

paper_graph <- function(graph) {
  edges <- as.data.frame(graph, positions = TRUE)
  neighbors <- function(v) c(edges$to[edges$from == v], edges$from[edges$to == v])
  list(from = edges$from, to = edges$to, neighbors = lapply(seq_len(n_vertices(graph)), neighbors))
}

monochromatic_edges <- function(g, x) sum(x[g$from] == x[g$to])

paper_fitness <- list(
  num_used_colors = function(g, x) c(monochromatic_edges(g, x), length(unique(x))),
  ranked_colors = function(g, x) {
    frequencies <- tabulate(match(x, unique(x)))
    c(monochromatic_edges(g, x), rep(0, length(x) - length(frequencies)), sort(frequencies))
  }
)

lexicographic_leq <- function(a, b) {
  first <- which(a != b)[1]
  is.na(first) || a[first] < b[first]
}

uniform_element <- function(values) values[sample.int(length(values), 1)]

paper_flip <- function(g, x, color) {
  v <- uniform_element(which(x == color))
  possible <- setdiff(x, c(x[v], x[g$neighbors[[v]]]))
  if (length(possible) > 0) x[v] <- uniform_element(possible)
  x
}

paper_swap <- function(g, x, color) {
  v <- uniform_element(which(x == color))
  if (length(g$neighbors[[v]]) > 0) {
    u <- uniform_element(g$neighbors[[v]])
    x[c(u, v)] <- x[c(v, u)]
  }
  x
}

paper_mutate <- list(
  rls = function(g, x) {
    v <- uniform_element(seq_along(x))
    replace(x, v, 3L - x[v])
  },
  ea = function(g, x, rate = 1) {
    for (j in seq_along(x)) {
      if (runif(1) < rate / length(x)) x[j] <- uniform_element(seq_along(x))
    }
    x
  },
  graybox = function(g, x, rank_prob = 0.5, swap_prob = 0.5) {
    r <- rgeom(1, rank_prob) + 1
    colors <- unique(x)
    if (r > length(colors)) {
      return(x)
    }
    color <- colors[order(tabulate(x)[colors], runif(length(colors)))][r]
    if (runif(1) < swap_prob) paper_swap(g, x, color) else paper_flip(g, x, color)
  }
)

paper_run_time <- function(g, algorithm, fitness, x, target) {
  f <- function(x) paper_fitness[[fitness]](g, x)
  iterations <- 0
  while (monochromatic_edges(g, x) > 0 || length(unique(x)) > target) {
    offspring <- paper_mutate[[algorithm]](g, x)
    if (lexicographic_leq(f(offspring), f(x))) x <- offspring
    iterations <- iterations + 1
  }
  iterations
}
