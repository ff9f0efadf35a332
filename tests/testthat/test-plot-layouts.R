test_that("no square lattice is drawn folded", {
  for (side in c(8, 13, 14, 20, 21)) {
    xy <- compute_layout(as_simple_graph(as.data.frame(grid_graph(side, side))))
    points <- matrix(complex(real = xy[, 1], imaginary = xy[, 2]), side)
    # In a planar drawing, all cells have the same orientation.
    areas <- Im(Conj(diff(points)[, -side]) * t(diff(t(points)))[-side, ])
    expect_identical(length(unique(sign(c(areas)))), 1L, label = paste("orientations at", side))
  }
})

test_that("a layout keeps the distances of a small and of a large mesh, and parts components", {
  for (side in c(10, 50)) {
    mesh <- grid_graph(side, side)
    xy <- compute_layout(as_simple_graph(as.data.frame(mesh)))
    some <- round(seq(1, side^2, length.out = 97))
    expect_gt(cor(dist(xy[some, ]), dist(compute_layout(mesh)[some, ])), 0.98)
  }
  graph <- random_graph(1500, 0.001, seed = 1)
  xy <- compute_layout(graph)
  alone <- lengths(neighbor_list(graph)) == 0
  expect_gt(min(sum(alone), sum(!alone)), 100)
  expect_gt(min(as.matrix(dist(xy))[alone, !alone]), 0.99)
  expect_identical(anyDuplicated(round(xy, 3)), 0L)
})

test_that("a map or a layout in another order than the graph is an error", {
  skip_if_not_installed("sf")
  map <- sf::st_sf(name = letters[1:5], geometry = sf::st_sfc(lapply(1:5, square, 0)))
  sorted <- map[c(1, 3, 5, 2, 4), ]
  for (graph in list(as_simple_graph(map), as_simple_graph(map, vertices = "name"))) {
    result <- color_graph(graph)
    expect_silent(plot_coloring(map, result))
    expect_silent(plot_coloring(graph, result, layout = map))
    expect_error(plot_coloring(sorted, result), "another order")
    expect_error(plot_coloring(graph, result, layout = sorted), "another order")
  }
  expect_error(plot_coloring(sorted, best_coloring(result)), "column `name`")
  places <- data.frame(name = sorted$name, x = 1:5, y = 0)
  expect_error(plot_coloring(graph, result, layout = places), "column `name`")
  expect_silent(plot_coloring(graph, result, layout = `rownames<-`(places, places$name)))
  expect_silent(plot_coloring(complete_graph(5), 1:5, layout = map))
})
