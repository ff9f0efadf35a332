test_that("plot_coloring() marks the conflicts and gives each vertex its own place", {
  plot <- plot_coloring(path_graph(4), c(1, 2, 2, 1))
  expect_equal(unlist(ggplot2::layer_data(plot, 2)[c("x", "xend")]), c(x = 1, xend = 2))
  expect_identical(nrow(ggplot2::layer_data(plot, 1)), 2L)
  graphs <- list(
    path_graph(1), path_graph(25), cycle_graph(6), complete_graph(12), crown_graph(4),
    complete_bipartite_graph(1, 5), grid_graph(3, 4), binary_tree_graph(12), random_graph(5, 0),
    as_simple_graph(list(hub = letters[1:6], x = "y"))
  )
  for (graph in graphs) {
    plot <- plot_coloring(graph, color_graph(graph))
    places <- round(ggplot2::layer_data(plot, 3)[c("x", "y")], 3)
    expect_identical(nrow(unique(places)), n_vertices(graph))
    expect_draws(plot)
  }
  own <- plot_coloring(path_graph(2), 1:2, layout = data.frame(y = 0, x = c(5, 7)))
  expect_equal(ggplot2::layer_data(own, 3)$x, c(5, 7))
  expect_error(plot_coloring(path_graph(2), 1:2, layout = 1:4), "`layout` must")
  expect_error(plot_coloring(complete_bipartite_graph(1000, 1000), 1), "too large")
})

test_that("the user decides on labels", {
  names <- paste("exam", 1:100)
  graph <- as_simple_graph(data.frame(from = names[-100], to = names[-1]), vertices = names)
  texts <- function(...) {
    unlist(lapply(drawn(plot_coloring(...), c("GeomText", "GeomTextRepel")), `[[`, "label"))
  }
  expect_identical(texts(graph, rep(1:2, 50)), names)
  expect_null(texts(graph, rep(1:2, 50), labels = FALSE))
  expect_null(texts(path_graph(3), 1:3, labels = FALSE))
  expect_null(texts(path_graph(200), rep(1:2, 100)))
  expect_identical(texts(path_graph(200), rep(1:2, 100), labels = TRUE), 1:200)
  expect_identical(texts(graph, rep(1:2, 50), labels = rev(names)), rev(names))
  expect_error(plot_coloring(graph, rep(1:2, 50), labels = "a"), "`labels` must")
})

test_that("plot() draws a graph with or without a coloring", {
  grDevices::pdf(NULL)
  withr::defer(grDevices::dev.off())
  bare <- expect_invisible(plot(cycle_graph(5), labels = TRUE))
  expect_identical(vapply(drawn(bare, "GeomSegment"), nrow, 0L), c(5L, 0L))
  colored <- plot(cycle_graph(5), c(1, 2, 1, 2, 1))
  expect_identical(vapply(drawn(colored, "GeomSegment"), nrow, 0L), c(4L, 1L))
  expect_error(plot(path_graph(100001)), "too large to draw")
})

test_that("polygons are drawn as a map, with their conflicts", {
  skip_if_not_installed("sf")
  map <- four_squares()
  plot <- plot_coloring(map, c("x", "y", "z", "x"), labels = map$name)
  expect_identical(vapply(drawn(plot, "GeomSf"), nrow, 0L), c(4L, 2L))
  expect_equal(unlist(drawn(plot, "GeomSegment")[[1]][c("x", "xend")]), c(x = 0.5, xend = 1.5))
  expect_identical(legend_of(plot), c("x", "y", "z"))
  expect_draws(plot)
  sides <- as_simple_graph(map, corners = FALSE)
  result <- color_graph(sides)
  caption <- plot_coloring(sides, result, layout = map)$labels$caption
  expect_identical(caption, "2 colors, 0 conflicts")
  expect_error(plot_coloring(map, result), "made for a graph with 4 edges")
  expect_error(plot_coloring(path_graph(3), 1:3, layout = map), "a feature for each of the 3")
  holed <- sf::st_sfc(square(0, 0), sf::st_polygon(), square(1, 0))
  expect_draws(plot_coloring(holed, c(1, 1, 1), labels = TRUE))
})

test_that("the table of a coloring draws like the coloring, and slips get a remedy", {
  graph <- as_simple_graph(data.frame(from = c("a", "b"), to = c("b", "c")))
  result <- assign_colors(graph, c("x", "y", "z"), c(a = "x", b = "y", c = "z"))
  fills <- function(coloring) drawn(plot_coloring(graph, coloring), "GeomPoint")[[1]]$fill
  expect_identical(fills(best_coloring(result, table = TRUE)[3:1, ]), fills(result))
  expect_length(legend_of(plot_coloring(path_graph(90), rep(1:9, 10))), 9)
  expect_error(plot_coloring(result), "plot_coloring\\(graph, result\\)")
  expect_error(plot(graph, main = "Exams"), "labs")
})

test_that("names in Latin-1 are drawn as their letters, and undecoded bytes as escapes", {
  word <- rawToChar(as.raw(c(0x4d, 0xe4, 0x72, 0x7a)))
  expect_identical(get_vertex_labels(TRUE, as_simple_graph(table_of(word, "x")))[1], "M<e4>rz")
  Encoding(word) <- "latin1"
  graph <- as_simple_graph(data.frame(from = word, to = "May"))
  plot <- plot_coloring(graph, structure(1:2, levels = c(word, "x"), class = "factor"))
  expect_setequal(plot$data$label, c("M\u00e4rz", "May"))
  expect_identical(levels(plot$data$color), c("M\u00e4rz", "x"))
})

test_that("a graph in another order than its coloring gets a warning", {
  edges <- data.frame(from = 1:3, to = 2:4)
  graph <- as_simple_graph(edges, n = 4)
  result <- color_graph(graph)
  expect_silent(plot_coloring(graph, result))
  still_proper <- as_simple_graph(table_of(c(1, 1, 3), c(2, 4, 4)), n = 4)
  expect_error(plot_coloring(still_proper, result), "another order")
  other <- as_simple_graph(table_of(c(1, 3, 2), c(3, 2, 4)), n = 4)
  expect_error(plot_coloring(other, color_graph(path_graph(4))), "another order")
  expect_silent(plot_coloring(as_simple_graph(edges, vertices = c(2, 1, 3, 4)), color_graph(edges)))
})

test_that("a table is drawn with colors of any type", {
  edge <- table_of("a", "b")
  for (colors in list(berlin_times(0:1), as.Date("2027-01-11") + 0:1, c(9.5, 14), c("x", "y"))) {
    table <- best_coloring(assign_colors(edge, colors, colors), table = TRUE)
    classes <- get_color_classes(table, as_simple_graph(edge))
    expect_identical(as.character(classes$color), as_labels(colors))
  }
})
