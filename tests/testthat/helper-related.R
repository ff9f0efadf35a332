# The algorithms that the paper builds on, word for word and with no thought of speed.

grundy_search <- function(g, x) {
  repeat {
    smallest <- vapply(g$neighbors, function(around) setdiff(seq_along(x), x[around])[1], 0)
    if (all(smallest == x)) {
      return(x)
    }
    v <- uniform_element(which(smallest != x))
    x[v] <- smallest[v]
  }
}

# Exchanges two colors on the components, in the subgraph of these colors, that hold `vertices`.
exchange_colors <- function(g, x, vertices, colors) {
  repeat {
    around <- unlist(g$neighbors[vertices])
    grown <- union(vertices, around[x[around] %in% colors])
    if (length(grown) == length(vertices)) {
      return(replace(x, vertices, sum(colors) - x[vertices]))
    }
    vertices <- grown
  }
}

paper_mutate$ils_kempe <- function(g, x) {
  v <- uniform_element(seq_along(x))
  j <- uniform_element(seq_len(length(g$neighbors[[v]]) + 1))
  grundy_search(g, exchange_colors(g, x, v, c(x[v], j)))
}

paper_mutate$ils_elimination <- function(g, x) {
  v <- uniform_element(seq_along(x))
  if (x[v] >= 3) {
    colors <- sample.int(x[v] - 1, 2)
    x <- exchange_colors(g, x, Filter(function(u) x[u] == colors[1], g$neighbors[[v]]), colors)
  }
  grundy_search(g, x)
}

paper_mutate$two_color_ea <- function(g, x, rate = 1) {
  ifelse(runif(length(x)) < rate / length(x), 3 - x, x)
}

paper_fitness$highest_colors <- function(g, x) {
  c(monochromatic_edges(g, x), rev(tabulate(x, length(x))))
}
