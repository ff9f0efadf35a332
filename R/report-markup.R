# Text in Markdown and LaTeX: escaping, and the widths of a table's columns.

# Some are character references, since a backslash would start mathematics before "[", and since
# knitr::kable() rewrites "|". A span around "@" keeps bookdown from finding a cross-reference.
markdown_escapes <- c(
  "|" = "&#124;", "[" = "&#91;", "]" = "&#93;", "@" = "[&#64;]{}", "\\" = "&#92;", "<" = "&lt;",
  ">" = "&gt;", "&" = "&amp;", "_" = "\\_", "*" = "\\*", "$" = "\\$", "`" = "\\`", "^" = "\\^",
  "~" = "\\~", "#" = "\\#", "{" = "\\{", "}" = "\\}", "\"" = "\\\"", "'" = "\\'", ":" = "\\:"
)

latex_escapes <- c(
  "\\" = "\\textbackslash{}", "&" = "\\&", "%" = "\\%", "$" = "\\$", "#" = "\\#", "_" = "\\_",
  "{" = "\\{", "}" = "\\}", "~" = "\\textasciitilde{}", "^" = "\\textasciicircum{}",
  "<" = "\\textless{}", ">" = "\\textgreater{}", "|" = "\\textbar{}", "[" = "{[}", "]" = "{]}",
  "*" = "{*}", "@" = "{@}", "`" = "\\textasciigrave{}", "'" = "\\textquotesingle{}",
  "\"" = "{\\ttfamily\\char34}"
)

# pdflatex stops at a Greek letter in text, as in the usual name of the (mu + lambda) EA.
greek_escapes <- stats::setNames(
  sprintf("\\ensuremath{\\%s}", c(
    "alpha", "beta", "gamma", "delta", "varepsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "varphi", "chi", "psi",
    "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega"
  )),
  intToUtf8(multiple = TRUE, c(
    0x3b1:0x3be, 0x3c0, 0x3c1, 0x3c3:0x3c9,
    0x393, 0x394, 0x398, 0x39b, 0x39e, 0x3a0, 0x3a3, 0x3a6, 0x3a8, 0x3a9
  ))
)

escape_markup <- function(texts, markup) {
  is_latex <- markup == "latex"
  becomes_latex <- is_latex || (isNamespaceLoaded("knitr") && knitr::is_latex_output())
  escapes <- c(if (is_latex) latex_escapes else markdown_escapes, if (becomes_latex) greek_escapes)
  one_line <- gsub("[\t\r\n]+", " ", as_utf8(texts))
  escaped <- vapply(strsplit(one_line, ""), FUN.VALUE = "", function(characters) {
    indices <- match(characters, names(escapes))
    paste(ifelse(is.na(indices), characters, escapes[indices]), collapse = "")
  })
  # Repeated, these characters would become a dash, a quotation mark or an ellipsis.
  escaped <- if (is_latex) {
    gsub("([-,])(?=\\1)", "\\1{}", escaped, perl = TRUE)
  } else {
    gsub("([-.])(?=\\1)", "\\\\\\1", escaped, perl = TRUE)
  }
  replace(escaped, is.na(texts), NA)
}

# Where the result is an argument of knitr::kable(), that call must pass the markup through.
check_kable_call <- function(markup) {
  is_kable <- function(frame) identical(sys.function(frame), knitr::kable)
  frame <- if (isNamespaceLoaded("knitr")) Find(is_kable, seq_len(sys.nframe()))
  if (is.null(frame)) {
    return(invisible())
  }
  arguments <- sys.frame(frame)
  is_escaped <- arguments$format %in% c("latex", "html") && arguments$escape
  if (is_escaped || (arguments$format == "latex" && markup != "latex")) {
    abort(
      "knitr::kable() writes the format \"", arguments$format, "\" here, and would show the ",
      "markup as text. Call it as kable(format_results(x), \"pipe\"), or as ",
      "kable(format_results(x, markup = \"latex\"), \"latex\", escape = FALSE)."
    )
  }
}

# The characters that fit a line of a portrait page, and those that a gap between columns takes.
page_width <- 80
column_gap <- 2

# A word that is wider than estimated would be cut in Word, and overprint its neighbor in PDF.
word_margin <- 1.1

# Pandoc keeps the natural widths of a table's columns only if no line of its source is longer.
pandoc_line_width <- 72

# `cells` is a list of columns, named by their headings.
set_column_widths <- function(cells, markup) {
  texts <- Map(c, names(cells), cells)
  measure <- function(f) vapply(texts, function(column) max(f(column)), 0, USE.NAMES = FALSE)
  natural_widths <- measure(estimate_text_width) + column_gap
  source_widths <- measure(function(column) nchar(column, "width")) + column_gap
  fits_page <- if (markup == "latex") {
    sum(natural_widths) <= page_width
  } else {
    sum(source_widths) < pandoc_line_width
  }
  if (fits_page) {
    return(cells)
  }
  widths <- allocate_widths(
    word_margin * measure(function(column) estimate_text_width(split_at_line_breaks(column))) +
      column_gap,
    measure(function(column) estimate_text_width(c("", column[-1]))) + column_gap, natural_widths
  )
  if (markup == "latex") {
    return(wrap_in_boxes(cells, widths))
  }
  pad_headings(cells, widths, source_widths)
}

# Each column first gets room for its longest word, then for its longest cell, then for its heading.
allocate_widths <- function(word_widths, cell_widths, natural_widths) {
  widths <- word_widths
  for (goal in list(cell_widths, natural_widths)) {
    shortfall <- pmax(0, goal - widths)
    spare <- max(0, page_width - sum(widths))
    if (sum(shortfall) > 0) widths <- widths + shortfall * min(1, spare / sum(shortfall))
  }
  widths
}

# Pandoc divides the page in the proportions that the columns have in the source, where markup makes
# some much wider than they appear.
pad_headings <- function(cells, widths, source_widths) {
  padded_widths <- ceiling(widths * max(source_widths / widths)) - 1
  padding <- strrep(" ", pmax(0, padded_widths - nchar(names(cells), "width")))
  stats::setNames(cells, paste0(names(cells), padding))
}

wrap_in_boxes <- function(cells, widths) {
  fractions <- floor(1000 * widths / max(page_width, sum(widths))) / 1000
  template <- "\\parbox[%s]{\\dimexpr %.3f\\linewidth-2\\tabcolsep}{\\raggedright\\strut %s\\strut}"
  boxed <- Map(sprintf, template, "t", fractions, cells)
  stats::setNames(boxed, sprintf(template, "b", fractions, names(cells)))
}

# Mathematics is taken not to break.
split_at_line_breaks <- function(texts) {
  c("", unlist(regmatches(texts, gregexpr("(\\\\.|\\$[^$]*\\$|[^ ])+", texts, perl = TRUE))))
}

# The width of marked-up text as it appears, in characters. Some letters count as wider.
estimate_text_width <- function(texts) {
  visible <- gsub("\\\\(log|ln|exp)|\\\\(sqrt|text|mathrm|ensuremath)\\b", "\\1", texts)
  visible <- gsub("\\\\([A-Za-z]+|.)|&#?[a-z0-9]+;", "x", visible)
  visible <- gsub("[][$^{}]", "", visible)
  nchar(visible, "width") + 0.5 * nchar(gsub("[^A-Zmw]", "", visible))
}
