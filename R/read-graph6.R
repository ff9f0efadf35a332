# graph6, sparse6 and digraph6, which have a whole graph in each line.

read_graph6 <- function(file, ..., index = NULL) {
  check_no_dots(...)
  if (!is.null(index)) index <- check_whole(index, "index", 1, .Machine$integer.max)
  found <- cpp_find_graph6_line(file$text, index %||% .Machine$integer.max)
  if (found$index == 0) abort("It holds no graph.")
  parsed <- cpp_parse_graph6(found$code, found$line)
  if (is.null(index) && found$index > 1) {
    abort("It holds ", commas(found$index), " graphs. Choose one, as with `index = 1`.")
  }
  check_whole(index %||% 1, "index", 1, found$index)
  convert_parsed(parsed, file$path)
}
