# From the path of a file to its bytes.

# Evaluates the reader `code`, and labels its graph after the file. Any error names the file and
# keeps its classes. `weights` is the user's argument, or NULL if it was not given.
read_graph_file <- function(path, validate, code, weights = NULL) {
  check_string(path, "path")
  graph <- with_validation(validate, withCallingHandlers(code, error = function(error) {
    classes <- sub("^grayboxcolor_", "", grep("^grayboxcolor_", class(error), value = TRUE))
    abort(
      "Cannot read ", quoted(path), ": ", conditionMessage(error),
      class = c(setdiff(classes, "error"), "unreadable"),
      data = c(error[setdiff(names(error), c("message", "call"))], path = path)
    )
  }))
  if (isFALSE(weights)) graph$ignores_weights <- NULL
  label <- sub("(.)\\.[[:alpha:]]+(\\.[bB])?$", "\\1", get_uncompressed_name(path))
  replace(graph, "label", enc2utf8(label))
}

starts_with_bytes <- function(bytes, prefix) {
  length(bytes) >= length(prefix) && all(bytes[seq_along(prefix)] == as.raw(prefix))
}

get_uncompressed_name <- function(path) sub("(?i)\\.(gz|bz2|xz)$", "", basename(path), perl = TRUE)

get_extension <- function(path) tolower(tools::file_ext(get_uncompressed_name(path)))

# Patterns for the first bytes, in hexadecimal digits. Text may start with "BZh" too.
compression_marks <- c(gzip = "^1f8b", bzip2 = "^425a683.(314159|177245)", xz = "^fd377a")

# The whole content, decompressed. With `is_text`, the limit is 2 GB, unless it is binary DIMACS.
read_bytes <- function(path, converter = "as_simple_graph", is_text = TRUE) {
  if (dir.exists(path)) abort("it is a directory. Give the path of a file.")
  if (!file.exists(path)) abort("the file does not exist. Check `path` and getwd().")
  if (is_text && file.size(path) >= 2^31 && !is_binary_dimacs(first_bytes(path, 1e7))) {
    abort_text_limit()
  }
  bytes <- first_bytes(path, file.size(path))
  compression <- names(which(vapply(compression_marks, grepl, NA, format_hex_prefix(bytes))))
  if (length(compression) > 0) bytes <- decompress_file(path, compression, utils::tail(bytes, 11))
  if (length(bytes) == 0) abort("the file is empty.")
  check_binary_format(bytes, converter)
  bytes
}

format_hex_prefix <- function(bytes) paste(bytes[seq_len(min(length(bytes), 70))], collapse = "")

abort_text_limit <- function() {
  abort("the limit is 2 GB of text. Only read_dimacs() reads more, from an uncompressed file.")
}

# Only opening a file tells whether it can be read: file.access() errs on network drives.
first_bytes <- function(path, count) {
  tryCatch(suppressWarnings(readBin(normalizePath(path), "raw", count)), error = function(error) {
    abort("it cannot be opened (", conditionMessage(error), "). Check its permissions and locks.")
  })
}

# R's connections report no error when compressed data is truncated, so the trailer is checked.
decompress_file <- function(path, compression, trailer) {
  bytes <- tryCatch(read_compressed(path), warning = function(warning) NULL)
  is_intact <- !is.null(bytes) && switch(compression,
    gzip = has_gzip_trailer(trailer, bytes), bzip2 = has_bzip2_trailer(trailer),
    xz = length(grepRaw("YZ", trailer, fixed = TRUE)) > 0
  )
  if (!is_intact) abort("the compressed file is truncated or damaged. Get another copy.")
  bytes
}

# Content beyond `buffer_size` is first only counted, so that a file above the limit takes little
# memory, and is then read into a vector of its exact size.
read_compressed <- function(path, buffer_size = 2^28, max_size = 2^31 - 1) {
  connection <- gzfile(path, "rb")
  on.exit(close(connection))
  chunks <- list(raw())
  size <- 0
  while (length(chunk <- readBin(connection, "raw", 2^22)) > 0) {
    size <- size + length(chunk)
    if (size > max_size) abort_text_limit()
    chunks <- if (size <= buffer_size) c(chunks, list(chunk))
  }
  if (size <= buffer_size) {
    return(unlist(chunks))
  }
  second_pass <- gzfile(path, "rb")
  on.exit(close(second_pass), add = TRUE)
  readBin(second_pass, "raw", size)
}

# The trailer holds the checksum and the size of the last member, which is usually the only one.
has_gzip_trailer <- function(trailer, bytes) {
  size <- sum(as.integer(utils::tail(trailer, 4)) * 256^(0:3))
  if (size == length(bytes) %% 2^32 || size > length(bytes)) {
    return(size <= length(bytes))
  }
  member <- tempfile(fileext = ".gz")
  on.exit(unlink(member))
  write_file(utils::tail(bytes, size), member)
  identical(utils::tail(readBin(member, "raw", file.size(member)), 8), utils::tail(trailer, 8))
}

# Its end mark, and the checksum after that, are not aligned with the bytes.
has_bzip2_trailer <- function(trailer) {
  bits <- function(bytes) paste(rev(as.integer(rawToBits(rev(bytes)))), collapse = "")
  grepl(paste0(bits(as.raw(c(0x17, 0x72, 0x45, 0x38, 0x50, 0x90))), "[01]{32}"), bits(trailer))
}
