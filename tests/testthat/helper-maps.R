square <- function(x, y, width = 1, height = 1) {
  sf::st_polygon(list(cbind(x + width * c(0, 1, 1, 0, 0), y + height * c(0, 0, 1, 1, 0))))
}

# Four squares around one corner, each grown by `margin` to the right and up.
four_squares <- function(margin = 0) {
  squares <- Map(square, c(0, 1, 0, 1), c(0, 0, 1, 1), 1 + margin, 1 + margin)
  sf::st_sf(name = c("Ash", "Elm", "Oak", "Yew"), code = 1:4, geometry = sf::st_sfc(squares))
}
