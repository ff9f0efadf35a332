# Pajek. The packages that read it misread or refuse many published files.

# A Pajek file has sections, each below a line that starts with a star. A project also has objects
# like partitions, which count their vertices just as a network does.
read_pajek <- function(file, weights) {
  rows <- split_rows(file, list(sep = " ", quote = "", comment = "%", skip = 0))
  row <- rep(seq_along(rows$width), rows$width)
  entry <- rows$index[[1]]
  first <- entry[!duplicated(row)]
  is_heading <- startsWith(rows$text, "*")[first]
  headings <- tolower(rows$text[first[is_heading]])
  above <- c("", headings)[seq_along(headings)]
  networks <- which(headings == "*vertices" & !grepl("partition|vector|permutation", above))
  validate_graph_count(length(networks))
  numbers <- suppressWarnings(as.numeric(rows$text))[entry]
  sizes <- numbers[row %in% which(is_heading)[networks[1]]][-1]
  n <- sizes[1]
  if (!isTRUE(is_whole_between(n, 1, Inf))) {
    abort("A Pajek file needs a line like \"*Vertices 10\" with the number of its vertices.")
  }
  check_size(n, 0, "It")
  object <- cumsum(headings == "*vertices")
  section <- cumsum(is_heading)[row]
  kind <- sub(":.*", "", c("", ifelse(object == object[networks[1]], headings, ""))[section + 1])
  kind[is_heading[row]] <- ""
  # An edge may start with the number of its relation, like "2:".
  is_relation <- endsWith(rows$text, ":")[first]
  column <- sequence(rows$width) - is_relation[row]
  is_pair <- kind %in% c("*edges", "*arcs")
  is_list <- kind %in% c("*edgeslist", "*arcslist") & column > 0
  is_vertex <- (is_pair & column %in% 1:2) | is_list | (kind == "*vertices" & column == 1)
  is_short <- is_pair & column == 1 & (rows$width - is_relation)[row] < 2
  invalid <- match(TRUE, is_short | (is_vertex & !is_whole_between(numbers, 1, n)))
  if (!is.na(invalid)) {
    abort(
      "Line ", rows$line[row[invalid]], if (is_short[invalid]) " ends" else " has ",
      if (!is_short[invalid]) quoted(rows$text[entry[invalid]]), " where a vertex from 1 to ",
      commas(n), " belongs. Correct it, or the number of vertices."
    )
  }
  to <- which((is_pair & column == 2) | (is_list & column > 1))
  # A word after the ends starts the attributes for drawing.
  is_weight <- is_pair[to] & column[to + 1] %in% 3 & !grepl("^[A-Za-z%]", rows$text)[entry[to + 1]]
  weight <- ifelse(is_weight, numbers[to + 1], 1)
  edges <- data.frame(from = numbers[to - column[to] + 1], to = numbers[to], weight = weight)
  in_matrix <- kind == "*matrix"
  matrices <- lapply(split(numbers[in_matrix], section[in_matrix]), parse_pajek_matrix, sizes)
  listed <- row[kind == "*vertices" & column == 1]
  if (length(listed) %in% seq_len(n - 1) && length(headings) == networks[1]) {
    abort("It ends after ", length(listed), " of its ", n, " vertices, so it is truncated.")
  }
  names <- parse_pajek_labels(read_lines(file, comment = "%", count = max(1, listed))[listed], n)
  convert_edge_frame(n, do.call(rbind, c(list(edges), matrices)), names, weights)
}

# With two `sizes`, the rows are the first vertices and the columns the others.
parse_pajek_matrix <- function(values, sizes) {
  offset <- if (isTRUE(sizes[2] > 0)) sizes[2] else 0
  width <- sizes[1] - offset
  if (length(values) != width * (if (offset > 0) offset else width) || anyNA(values)) {
    abort("Its matrix lacks a number for each pair of vertices, so it is truncated or damaged.")
  }
  cell <- which(values != 0) - 1
  data.frame(from = cell %/% width + 1, to = offset + cell %% width + 1, weight = values[cell + 1])
}

parse_pajek_labels <- function(lines, n) {
  parts <- "^[0-9]+[ \t]*(?:\"([^\"]*)\"|(\\S*)).*"
  labels <- sub(parts, "\\1\\2", lines, perl = TRUE)
  choose_vertex_names(list(name = labels[match(seq_len(n), as.numeric(sub("[ \t].*", "", lines)))]))
}
