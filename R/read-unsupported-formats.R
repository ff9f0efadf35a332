# Formats that this package does not read. Each is refused by name, with a way that works.

new_refusal <- function(title, remedy, mark = NA, extensions = character()) {
  list(refusal = paste0("is ", title, ". ", remedy), mark = mark, extensions = extensions)
}

advise_conversion <- function(call) paste0("Use as_simple_graph(", call, ").")

# Some formats may hold edges or memberships. `converter` is the function for what the user meant to
# read: as_simple_graph or conflict_graph.
format_refusal <- function(format, converter) sub("<converter>", converter, format$refusal)

# Marks are patterns for the first bytes, in hexadecimal digits.
binary_formats <- list(
  new_refusal(
    "a zip archive or a workbook", mark = "^504b0304",
    "Unzip it, or save its sheet as CSV. For Excel, use <converter>(readxl::read_excel(path))."
  ),
  new_refusal("an Excel workbook", "Use <converter>(readxl::read_excel(path)).", "^d0cf11e0"),
  new_refusal("a saved R object", "Use <converter>(readRDS(path)).", "^580a0000000[23]"),
  new_refusal("a saved R workspace", "Use load(), and then <converter>().", "^5244583[23]0a"),
  new_refusal("a map", advise_conversion("sf::st_read(path)"), "^0000270a|^53514c697465.{124}4750")
)

# Marks are patterns for the top of the text, without its comments.
text_formats <- list(
  new_refusal(
    "in Graphviz's DOT language", extensions = c("dot", "gv"),
    "Convert it with Graphviz's command `gv2gml -o graph.gml graph.dot`, and read the result.",
    paste0(
      "(?is)^(//[^\n]*\n|/\\*.*?\\*/\\s*)*", "(strict\\s+)?(di)?graph",
      "(\\s+(\"[^\"]*\"|[^\\s{]+))?", "\\s*\\{(?!')"
    )
  ),
  new_refusal(
    "a map", advise_conversion("sf::st_read(path)"),
    "(?s)^\\{.*\"(FeatureCollection|Topology)\"|^<.*(<kml|opengis\\.net/gml)"
  ),
  new_refusal(
    "JSON", mark = "^(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*[{[])",
    "Read it with jsonlite::fromJSON(), and pass its table or list to <converter>()."
  ),
  new_refusal(
    "a web page", "Download the file itself, which sites call the raw file.",
    "(?i)^(<!doctype html|<html)"
  ),
  new_refusal(
    "only a pointer to a file in Git LFS", "Fetch the file with `git lfs pull`.",
    "^version https://git-lfs"
  ),
  new_refusal(
    "XML, such as GEXF or XGMML, but not GraphML",
    "Export it as GraphML from the program that wrote it.", "^<(\\?xml|gexf|graph )"
  ),
  new_refusal(
    "in UCINET's DL format", advise_conversion("igraph::read_graph(path, \"dl\")"),
    "(?i)^dl[\\s,]+n\\s*="
  ),
  new_refusal(
    "in the LGL format", advise_conversion("igraph::read_graph(path, \"lgl\")"), extensions = "lgl"
  ),
  new_refusal(
    "a Harwell-Boeing matrix", "Use <converter>(Matrix::readHB(path)).",
    "^([^\n]*\n){2}(?i:[rpci][suzhr]a)(\\s+[0-9]+){3,4}\n\\("
  ),
  new_refusal(
    "in a format with sections, such as TGF, GDF, LEDA or TSPLIB", extensions = "tgf",
    "Copy its edges to a file of their own, and give any isolated vertices as `vertices`.",
    "(?m)^(nodedef>|LEDA\\.GRAPH|EDGE_DATA_SECTION|SECTION Graph|\\(tlp )"
  )
)

check_binary_format <- function(bytes, converter) {
  prefix <- format_hex_prefix(bytes)
  found <- Find(function(format) grepl(format$mark, prefix), binary_formats)
  if (!is.null(found)) abort("it ", format_refusal(found, converter))
}

check_text_format <- function(text, converter) {
  found <- Find(function(format) isTRUE(grepl(format$mark, text, perl = TRUE)), text_formats)
  if (!is.null(found)) abort("It ", format_refusal(found, converter))
}

check_extension <- function(extension) {
  found <- Find(function(format) extension %in% format$extensions, text_formats)
  if (!is.null(found)) abort("By its name, it ", found$refusal)
}

is_section <- function(lines) {
  grepl("^(\\[[A-Za-z][^],;'\"[]*\\]|[A-Z][A-Z_ ]+:)[ \t,;]*$", lines, perl = TRUE, useBytes = TRUE)
}

# Headings like "[Rooms]" or "ROOMS:" divide a file into different tables, so no `format` fits it.
validate_sections <- function(file, skip) {
  lines <- read_lines(file, comment = "#%")
  headings <- lines[is_section(lines)]
  has_brackets <- any(startsWith(headings, "[")) && mean(startsWith(lines, "[")) <= 0.75
  # In an adjacency list, most lines have a colon.
  has_labels <- sum(!startsWith(headings, "[")) > 1 && mean(grepl(":", lines, fixed = TRUE)) <= 0.75
  if (!has_brackets && !has_labels) {
    return()
  }
  lines <- read_lines(file, comment = "#%", count = .Machine$integer.max)
  numbers <- as.integer(names(lines))
  headings <- numbers[is_section(lines)]
  first_row <- min(Inf, setdiff(numbers[numbers > if (is_number(skip)) skip else 0], headings))
  if (!any(headings > first_row)) {
    return()
  }
  # The International Timetabling Competition lists in each line an exam's minutes and students.
  remedy <- if (grepl("^\\[Exams:[0-9]+\\]", lines[1])) {
    paste0(
      "For the graph of its exams, numbered from 1, take their students with `x <- lapply(",
      "strsplit(trimws(readLines(path)[", numbers[2], ":", max(numbers[numbers < headings[2]]),
      "]), \", *\"), tail, -1)`, and use conflict_graph(table(unlist(x), ",
      "rep(factor(seq_along(x)), lengths(x))))."
    )
  } else {
    "Copy the section with the edges or the groups to a file of its own, without its heading."
  }
  abort_implausible(
    "It has sections with headings, as in line ", headings[headings > first_row][1],
    ", and would become one table. ", remedy
  )
}
