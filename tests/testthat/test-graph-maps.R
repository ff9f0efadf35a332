borders <- c("1-2", "1-3", "2-4", "3-4")

test_that("regions that touch are neighbors, also across slivers and overlaps", {
  skip_if_not_installed("sf")
  for (margin in c(0, -1e-6, 1e-6)) {
    map <- four_squares(margin)
    expect_size(expect_silent(as_simple_graph(map)), 4, 6)
    expect_graph(as_simple_graph(map, corners = FALSE), 1:4, borders)
  }
  map <- four_squares()
  expect_graph(as_simple_graph(map, corners = FALSE, snap = 0), 1:4, borders)
  expect_size(as_simple_graph(four_squares(-1e-6), snap = 0), 4, 0)
  expect_size(as_simple_graph(sf::st_geometry(map)), 4, 6)
  expect_size(as_simple_graph(sf::st_touches(map)), 4, 6)
  expect_graph(as_simple_graph(map[c(4, 1, 2), ], corners = FALSE), 1:3, c("1-3", "2-3"))
  expect_identical(as_simple_graph(map, vertices = map$name)$names, map$name)
  expect_error(as_simple_graph(map, vertices = "Ash"), "one name for each of the 4 regions")
  expect_error(as_simple_graph(map, snap = -1), "`snap` must")
})

test_that("islands, enclaves, empty and invalid regions keep their rows", {
  skip_if_not_installed("sf")
  bow_tie <- sf::st_polygon(list(cbind(c(3, 4, 4, 3, 3), c(0, 1, 0, 1, 0))))
  map <- sf::st_sfc(square(0, 0, 3, 3), square(9, 9), sf::st_polygon(), square(1, 1), bow_tie)
  for (corners in c(TRUE, FALSE)) {
    expect_graph(expect_silent(as_simple_graph(map, corners = corners)), 1:5, c("1-4", "1-5"))
  }
})

test_that("a sharp wedge between two regions is no border", {
  skip_if_not_installed("sf")
  wedge <- sf::st_polygon(list(cbind(c(1, 1.01, 2, 1), c(0, 1, 1, 0))))
  map <- sf::st_sfc(square(0, 0), wedge)
  expect_size(as_simple_graph(map), 2, 1)
  expect_size(as_simple_graph(map, corners = FALSE, snap = 1e-4), 2, 0)
})

test_that("a wide gap is an error with the snap that closes it", {
  skip_if_not_installed("sf")
  map <- four_squares(-0.003)
  expect_error(as_simple_graph(map), "`snap = 0.011`")
  expect_size(as_simple_graph(map, validate = FALSE), 4, 0)
  expect_size(as_simple_graph(map, snap = 0.011), 4, 6)
})

test_that("North Carolina has the neighbors that spdep finds", {
  skip_if_not_installed("spdep")
  map <- sf::st_read(system.file("shape", "nc.shp", package = "sf"), quiet = TRUE)
  for (corners in c(TRUE, FALSE)) {
    expected <- as_simple_graph(spdep::poly2nb(map, queen = corners))
    expect_same_edges(expect_silent(as_simple_graph(map, corners = corners)), expected)
  }
})

test_that("lines are an edge table only if their columns say so", {
  skip_if_not_installed("sf")
  lines <- sf::st_sfc(lapply(1:2, function(x) sf::st_linestring(cbind(x + 0:1, 0))))
  roads <- sf::st_sf(km = 1:2, from = c("a", "b"), to = c("b", "c"), geometry = lines)
  expect_graph(as_simple_graph(roads), letters[1:3], c("a-b", "b-c"))
  x <- sf::st_sf(name = c("High St", "Low St"), code = c("A1", "B2"), geometry = lines)
  expect_graph(follow_call(as_simple_graph(x), x = x), 1:2, "1-2")
  points <- sf::st_as_sf(data.frame(id = 1:2, floors = 2:3, x = 1:2, y = 0), coords = c("x", "y"))
  expect_error(as_simple_graph(points), "`columns`")
  expect_size(as_simple_graph(four_squares(), columns = 1:2), 8, 4)
})

test_that("a column can name the regions, and a map that has lost its class is sent back", {
  skip_if_not_installed("sf")
  map <- four_squares()
  expect_identical(as_simple_graph(map, vertices = "name")$names, map$name)
  x <- as.data.frame(map)
  expect_same_edges(follow_call(as_simple_graph(x), x = x), as_simple_graph(map))
})

test_that("regions with curved borders are neighbors too", {
  skip_if_not_installed("sf")
  dome <- "CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0)))"
  below <- "((0 0,2 0,2 -1,0 -1,0 0))"
  shapes <- list(
    c(dome, paste0("CURVEPOLYGON", below), "CURVEPOLYGON(CIRCULARSTRING(5 0,7 0,5 0))"),
    paste0("MULTISURFACE(", c(dome, below, "((5 5,6 5,6 6,5 5))"), ")"),
    c(dome, paste0("POLYGON", below), "MULTISURFACE(((5 5,6 5,6 6,5 5)))")
  )
  for (text in shapes) {
    map <- sf::st_sf(name = c("a", "b", "c"), geometry = sf::st_as_sfc(text))
    for (corners in c(TRUE, FALSE)) {
      expect_graph(as_simple_graph(map, corners = corners, vertices = "name"), map$name, "a-b")
    }
    expect_draws(plot_coloring(map, c(1, 2, 1)))
  }
})
