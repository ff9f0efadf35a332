# Matrix Market files, which the Matrix package reads once they are checked.

read_matrix_market <- function(file, ..., zeros = NULL, weights = FALSE) {
  matrix <- read_market_matrix(file, ...)
  if (nrow(matrix) != ncol(matrix)) {
    abort(
      "Its matrix is ", nrow(matrix), " x ", ncol(matrix), ", but an adjacency matrix is square. ",
      "To join the columns that share a row, as for a Jacobian, use conflict_graph(path), or give ",
      "`format = \"groups\"`."
    )
  }
  convert_adjacency(get_matrix_cells(matrix, zeros), weights)
}

read_market_matrix <- function(file, ...) {
  check_no_dots(...)
  banner <- tolower(read_lines(file, count = 1))
  readable <- "^%+ ?matrixmarket\\s+matrix\\s+coordinate\\s+(real|integer|pattern)"
  if (!isTRUE(grepl(readable, banner))) {
    abort(
      "Its first line must start like \"%%MatrixMarket matrix coordinate real\", with real, ",
      "integer or pattern. Save the matrix in that sparse form."
    )
  }
  check_market_rows(file, is_pattern = grepl("pattern", banner))
  check_installed("Matrix", "The Matrix Market format")
  # Some collections write one percent sign, and signs do not matter here.
  banner <- sub("skew-", "", sub("^%+ ?matrixmarket", "%%MatrixMarket", banner))
  text <- sub("^\\s*[^\n]*", banner, get_text(file), useBytes = TRUE)
  connection <- rawConnection(charToRaw(paste0(text, "\n")))
  on.exit(close(connection))
  tryCatch(Matrix::readMM(connection), error = function(error) {
    abort("Matrix::readMM() failed (", conditionMessage(error), "). Export the matrix again.")
  })
}

# Matrix::readMM() counts numbers, not lines, and so would misread these faults in silence.
check_market_rows <- function(file, is_pattern) {
  rows <- split_rows(file, list(sep = " ", quote = "", comment = "%", skip = 0), columns = 3L)
  if (!identical(rows$width[1], 3L)) {
    abort(
      "No line counts its rows, columns and entries. If the other lines are edges, give ",
      "`format = \"edges\", skip = 1`."
    )
  }
  size <- strsplit(read_lines(file, comment = "%", count = 1), "[ \t]+")[[1]]
  size <- suppressWarnings(as.numeric(size))
  if (!anyNA(size)) check_matrix_size(size, length(rows$line))
  row <- 1 + match(TRUE, rows$width[-1] != 3 - is_pattern)
  if (!is.na(row)) {
    abort(
      "Line ", rows$line[row], " has ", counted(rows$width[row], "number"), ", but the ",
      "first line announces ", 3 - is_pattern, ". Correct one of them: \"pattern\" has 2 and ",
      "\"real\" has 3."
    )
  }
  declared <- rows$text[rows$index[[1]][1]]
  if (declared != digits(length(rows$line) - 1)) {
    abort(
      "Line ", rows$line[1], " announces ", declared, " entries, but ",
      commas(length(rows$line) - 1), " follow. Get a complete copy, or correct the count."
    )
  }
}
