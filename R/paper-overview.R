# What tools/paper prints: Table 1 in the paper's shape, and a few lines on everything else.

overview_width <- 80

# The lines for a result of paper_table().
format_overview <- function(table) {
  c(
    "Table 1: the mean iterations to color a graph of n vertices with two colors", "",
    format_table_1(table),
    strwrap(format_key(table[table$claim %in% table_1_claims, ]), overview_width),
    wrap_paragraph(c(format_open_cell(table[table$bound == "open", ]), format_other_claims(table))),
    unlist(lapply(format_caveats(table), wrap_paragraph))
  )
}

wrap_paragraph <- function(sentences) {
  if (length(sentences) > 0) c("", strwrap(paste(sentences, collapse = " "), overview_width))
}

format_table_1 <- function(table) {
  format_line <- function(label, cells) {
    cells[is.na(cells)] <- "-"
    trimws(sprintf("%-12s%-35s%s", label, cells[1], cells[2]), "right")
  }
  rows <- lapply(split(table_1_claims, rep(1:4, each = 2)), function(names) {
    cells <- table[match(names, table$claim), ]
    is_open <- cells$bound %in% "open"
    c(
      claim_heading(paper_claims[[names[1]]]),
      format_line("  paper:", replace(cells$bound, is_open, "left open")),
      format_line("  verdict:", replace(cells$verdict, is_open, "no bound to test")),
      format_line("  formula:", cells$formula),
      format_line("  measured:", c(format_measurement(cells[1, ]), format_measurement(cells[2, ])))
    )
  })
  rule <- strrep("-", overview_width - 4)
  c(format_line("", c("K(n/2, n/2)", "Paths")), rule, unlist(rows, use.names = FALSE), rule)
}

has_large_lower_order <- function(cells) {
  is_large <- vapply(mean_formulas[cells$claim], function(f) isTRUE(f$has_large_lower_order), NA)
  is_large & !is.na(cells$ratio)
}

# The ratio to the formula, or the fitted law where the formula has a fitted part.
format_measurement <- function(cell) {
  size <- sub(".* ", "", cell$sizes)
  if (is.na(cell$ratio)) {
    return(if (is.na(cell$growth)) NA else paste0(cell$growth, ", n <= ", size))
  }
  limits <- format_outer_limits(unlist(cell[get_interval_names("ratio")]), 2)
  paste0("ratio ", limits, if (has_large_lower_order(cell)) "*", ", n = ", size)
}

format_key <- function(cells) {
  paste(collapse = " ", c(
    "The formulas are derived and not proven, and their a and c are fitted. A ratio is the 95%",
    "interval of the measured mean over the formula.",
    if (any(has_large_lower_order(cells))) {
      c(
        "* Expected below 1: a term of lower order is still large at this n.",
        "vignette(\"formulas\") tests the constant itself."
      )
    },
    if (any(grepl("estimated at", cells$remark))) "Means too large to wait for are estimated."
  ))
}

# The measured growth and the derived base, for the open cell's row of paper_table().
format_open_cell <- function(row) {
  if (nrow(row) == 0) {
    return(NULL)
  }
  base <- derived_base(1 / 2)
  derived <- sprintf("the derived base %.5f", base)
  answer <- switch(row$kind,
    exponential = c(
      "is exponential, with a base from",
      format_outer_limits(unlist(row[get_interval_names("base")])),
      # The printed interval is rounded outward, and may seem to hold the base.
      if (row$base_lower <= base && base <= row$base_upper) {
        sprintf("(95%% interval), which holds %s.", derived)
      } else {
        limit <- min(max(base, row$base_lower), row$base_upper)
        sprintf("(95%% interval). That misses %s, since it ends at %.5f.", derived, limit)
      }
    ),
    polynomial = sprintf("is polynomial, which contradicts %s.", derived),
    "is not settled."
  )
  c("In the open cell, the measured growth", answer)
}

# The rows that test a theorem.
select_tested_claims <- function(table) {
  table[table$bound != "open" & !vapply(paper_claims[table$claim], is_proof_step, NA), ]
}

format_other_claims <- function(table) {
  others <- select_tested_claims(table[!table$claim %in% table_1_claims, ])
  if (nrow(others) == 0) {
    return(NULL)
  }
  counts <- table(others$verdict)
  subjects <- paste(counts, ifelse(counts == 1, "is", "are"))
  if (length(counts) == 1 && counts > 1) subjects <- "all are"
  tally <- paste(subjects, names(counts), collapse = " and ")
  paste0("Of the ", counted(nrow(others), "claim"), " on other graphs and starts, ", tally, ".")
}

# Each verdict other than "consistent", and each caveat on a cell of Table 1, with its reason.
format_caveats <- function(table) {
  is_tested <- table$claim %in% select_tested_claims(table)$claim
  lapply(seq_len(nrow(table)), function(index) {
    claim <- paper_claims[[table$claim[index]]]
    graph <- sub("^(path|binary|square)", "a \\1", claim_details(claim))
    subject <- paste(claim_heading(claim), "on", graph)
    if (!is.null(claim$tail)) subject <- paste("The tail bound for", subject)
    caveats <- extract_caveats(table$remark[index])
    if (is_tested[index] && table$verdict[index] != "consistent") {
      paste0(subject, " is ", table$verdict[index], ": ", table$remark[index], ".")
    } else if (table$claim[index] %in% table_1_claims && length(caveats) > 0) {
      paste0(subject, ": ", paste(caveats, collapse = "; "), ".")
    }
  })
}

# Those parts of a remark that bear on how far the result can be trusted.
extract_caveats <- function(remark) {
  pattern <- "left out|heavy tail|scatter|trapped|too few|too long|polynomial (and|from) exp"
  grep(pattern, strsplit(remark, "; ", fixed = TRUE)[[1]], value = TRUE)
}
