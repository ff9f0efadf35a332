# From the bytes of a file to text in UTF-8.

byte_order_marks <- list(
  "UTF-32LE" = c(0xff, 0xfe, 0, 0), "UTF-32BE" = c(0, 0, 0xfe, 0xff),
  "UTF-16LE" = c(0xff, 0xfe), "UTF-16BE" = c(0xfe, 0xff), "UTF-8" = c(0xef, 0xbb, 0xbf)
)

get_bom_encoding <- function(bytes) {
  Find(function(name) starts_with_bytes(bytes, byte_order_marks[[name]]), names(byte_order_marks))
}

# A byte that is invalid in `encoding` becomes 0xff, which is invalid in UTF-8.
convert_to_utf8 <- function(bytes, encoding) {
  if (encoding != "UTF-8") {
    bytes <- iconv(list(bytes), encoding, "UTF-8", rawToChar(as.raw(0xff)), toRaw = TRUE)[[1]]
  }
  if (starts_with_bytes(bytes, byte_order_marks[["UTF-8"]])) bytes[-(1:3)] else bytes
}

# A text file in memory: its `path`, and its `text` as bytes in UTF-8. format_refusal() explains
# its `converter`.
open_text <- function(path, encoding = NULL, bytes = read_bytes(path, converter),
                      converter = "as_simple_graph") {
  encoding <- check_string(encoding %||% get_bom_encoding(bytes) %||% "UTF-8", "encoding")
  text <- convert_to_utf8(bytes, sub("-BOM$", "", encoding))
  if (length(text) >= 2^31) abort_text_limit()
  if (!cpp_is_ascii(text)) check_utf8(text, encoding, path)
  list(path = path, text = text, converter = converter)
}

check_utf8 <- function(text, encoding, path) {
  text[grepRaw(as.raw(0), text, fixed = TRUE, all = TRUE)] <- as.raw(0xff)
  if (!validUTF8(rawToChar(text))) {
    lines <- strsplit(get_text(list(text = text)), "\n", fixed = TRUE, useBytes = TRUE)[[1]]
    abort_bad_argument(
      "encoding", "line ", which.min(validUTF8(lines)), " is not ", encoding, " text. Give the ",
      "file's `encoding`, such as \"CP1252\" or \"UTF-16LE\", or save it as UTF-8."
    )
  }
  if (!l10n_info()[["UTF-8"]]) {
    inform(
      "The names in ", quoted(path), " are read as UTF-8, but R's locale is not UTF-8. To join ",
      "them with the rows of a UTF-8 file, use read.csv(path, encoding = \"UTF-8\")."
    )
  }
}

# The whole text as one string, with line feeds.
get_text <- function(file) gsub("\r\n?", "\n", rawToChar(file$text), perl = TRUE, useBytes = TRUE)
