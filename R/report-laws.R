# Laws such as "O(n^3 log log n)" as mathematics in TeX, which Markdown takes too.

tex_symbols <- c(
  Omega = "\\Omega", Theta = "\\Theta", gamma = "\\gamma", tau = "\\tau", pi = "\\pi",
  log = "\\log", log2 = "\\log_2", log10 = "\\log_{10}", ln = "\\ln", exp = "\\exp",
  "<=" = "\\le", "*" = "", "," = ","
)

law_number_pattern <- "[0-9]+(?:,[0-9]{3})*(?:[.][0-9]+)?(?:e[-+][0-9]+)?"

# A term is a group in parentheses, a number, a name, or any other character except a space.
split_law_terms <- function(text) {
  group <- "(\\((?:[^()]++|(?1))*\\))"
  pattern <- paste0(group, "|", law_number_pattern, "|[A-Za-z][A-Za-z0-9]*|<=|\\S")
  regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]
}

format_laws <- function(texts, markup) {
  # A user's law is R code, and is shown as text unless it is plain arithmetic.
  is_arithmetic <- grepl("^([-A-Za-z0-9 .,()^*/+=]|<=)*$", texts, perl = TRUE) &
    !grepl("\\^ *($|[^-A-Za-z0-9( ])", texts, perl = TRUE)
  cells <- escape_markup(texts, markup)
  cells[is_arithmetic] <- vapply(texts[is_arithmetic], convert_law_to_math, "")
  cells
}

# In a sentence, only powers such as "n^2 log n" are known to be mathematics.
format_laws_in_prose <- function(texts, markup) {
  exponent <- "-?[0-9]+([.][0-9]+)?|[an]\\b|(sqrt)?\\([-0-9/. nto]+\\)"
  pattern <- paste0("\\b[nb2]\\^(", exponent, ")( log n\\b)?")
  is_known <- !is.na(texts)
  parts <- regmatches(texts[is_known], gregexpr(pattern, texts[is_known], perl = TRUE), invert = NA)
  replace(texts, is_known, vapply(parts, FUN.VALUE = "", function(pieces) {
    is_law <- seq_along(pieces) %% 2 == 0
    paste(ifelse(is_law, format_laws(pieces, markup), escape_markup(pieces, markup)), collapse = "")
  }))
}

# Words and commas outside parentheses stay text, so that a line can break at them.
convert_law_to_math <- function(text) {
  terms <- split_law_terms(text)
  is_call <- vapply(paste0(terms, "(", recycle0 = TRUE), grepl, NA, text, fixed = TRUE)
  is_text <- (is_law_word(terms) & !is_call) | terms == ","
  pieces <- vapply(split(seq_along(terms), cumsum(is_text | c(TRUE, is_text)[seq_along(terms)])),
    FUN.VALUE = "", function(indices) {
      is_math <- !is_text[indices[1]] && !(length(indices) == 1 && is_law_number(terms[indices]))
      if (is_math) paste0("$", convert_terms_to_tex(terms[indices]), "$") else terms[indices]
    }
  )
  gsub(" , ", ", ", paste(pieces, collapse = " "), fixed = TRUE)
}

is_law_word <- function(terms) {
  grepl("^[A-Za-z].", terms) & !terms %in% c(names(tex_symbols), "sqrt")
}

is_law_number <- function(terms) grepl("^[0-9]", terms)

convert_terms_to_tex <- function(terms) {
  pieces <- character()
  follows_operand <- FALSE
  while (length(terms) > 0) {
    operand <- parse_law_operand(terms)
    # Without a dot, the 2 in "n 2^n" would read as a part of the factor before it.
    pieces <- c(pieces, if (follows_operand && is_law_number(terms[1])) "\\cdot", operand$tex)
    if (terms[1] != "*") follows_operand <- grepl("^([0-9(]|[A-Za-z]$|sqrt$)", terms[1])
    terms <- operand$rest
  }
  # Only the name of a command needs a space after it.
  tex <- paste(sub("(\\\\[A-Za-z]+)$", "\\1 ", pieces), collapse = "")
  trimws(tex)
}

# The `tex` of the first term with its argument and its exponent, and the `rest` of the `terms`.
# As an exponent or under a root, a group loses its parentheses.
parse_law_operand <- function(terms, is_exponent = FALSE) {
  term <- terms[1]
  rest <- terms[-1]
  if (term == "sqrt" && length(rest) > 0) {
    tex <- sprintf("\\sqrt{%s}", convert_term_to_tex(rest[1], drop_parentheses = TRUE))
    rest <- rest[-1]
  } else if (is_exponent && grepl("^(-|[A-Za-z].)", term) && length(rest) > 0) {
    operand <- parse_law_operand(rest)
    tex <- paste(convert_term_to_tex(term), operand$tex)
    rest <- operand$rest
  } else {
    tex <- convert_term_to_tex(term, is_exponent & !identical(rest[1], "^"))
  }
  if (identical(rest[1], "^") && length(rest) > 1) {
    exponent <- parse_law_operand(rest[-1], is_exponent = TRUE)
    return(list(tex = sprintf("%s^{%s}", tex, exponent$tex), rest = exponent$rest))
  }
  list(tex = tex, rest = rest)
}

convert_term_to_tex <- function(term, drop_parentheses = FALSE) {
  if (grepl("^\\(.", term)) {
    inner <- convert_terms_to_tex(split_law_terms(substr(term, 2, nchar(term) - 1)))
    if (drop_parentheses) inner else paste0("(", inner, ")")
  } else if (term %in% names(tex_symbols)) {
    tex_symbols[[term]]
  } else if (is_law_number(term)) {
    number <- set_decimal_mark(gsub(",", thousands_mark(), term, fixed = TRUE))
    sub("e[+]?(-?)0*([0-9]+)$", " \\\\times 10^{\\1\\2}", gsub(",", "{,}", number, fixed = TRUE))
  } else if (term == "to") {
    "\\text{ to }"
  } else if (is_law_word(term)) {
    sprintf("\\mathrm{%s}", term)
  } else {
    term
  }
}
