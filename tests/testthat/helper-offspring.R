# Offspring of the core's operators, and of their word-for-word versions.

as_text <- function(colorings) vapply(colorings, paste, "", collapse = " ")

offspring_of <- function(graph, x, algorithm, count = 40000) {
  setting <- with_libraries(test_setting(graph, algorithm, start = x))
  colors <- cpp_mutate(setting, seq_len(count), wrap_user_functions(setting))
  unname(split(colors, rep(seq_len(count), each = length(x))))
}

oracle_offspring <- function(graph, x, operator, ..., count = 10000) {
  g <- paper_graph(graph)
  lapply(seq_len(count), function(i) paper_mutate[[operator]](g, x, ...))
}

expect_offspring <- function(graph, x, algorithm, operator, ...) {
  expect_same_categories(
    as_text(offspring_of(graph, x, algorithm)), as_text(oracle_offspring(graph, x, operator, ...)),
    paste(graph$label, as_algorithm(algorithm)$name)
  )
}
