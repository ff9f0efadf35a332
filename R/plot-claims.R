# What the plots show of the paper: its bounds, its tail bounds, and the names of its claims.

# The claim whose bounds hold for one series, or NULL.
find_matching_claim <- function(settings) {
  is_described <- all(c("algorithm", "fitness", "family") %in% names(settings))
  if (is_described && has_usual_parameters(settings)) {
    Find(function(claim) is.null(claim$tail) && has_setting_of(settings[1, ], claim), paper_claims)
  }
}

# The user may give any algorithm the label of one of the paper's.
has_usual_parameters <- function(settings) {
  usual <- switch(settings$algorithm[1], graybox = graybox_rls(), ea = one_plus_one_ea())$parameters
  all(vapply(get_parameter_columns(settings), function(name) {
    all(settings[[name]] %in% (usual[[name]] %||% NA))
  }, NA))
}

# A text such as "(11e/8) n 2^(n/2)" as the source of an expression for ?plotmath.
convert_text_to_plotmath <- function(text) {
  text <- gsub("\\^\\(([^)]*)\\)", "^{\\1}", gsub("([0-9])e", "\\1*e", text))
  gsub("(?<![+,]) (?![+])", "~", text, perl = TRUE)
}

# The curves at the sizes `n`: the claim's bounds through the first of the `points`, and for a cell
# of Table 1 its formula. `make_rows` gives the rows of one curve.
build_claim_curves <- function(claim, of_paper, points, n, make_rows) {
  build_curve <- function(y, source, name, text) {
    cbind(make_rows(n, y, name), source, name, label = convert_text_to_plotmath(text))
  }
  first <- exp(points$log_mean[which.min(points$n)])
  has_bounds <- !is.null(claim) && !is_proof_step(claim) && n[1] > 2
  bounds <- if (has_bounds) unique(Filter(length, claim[c("upper", "lower")]))
  curves <- lapply(bounds, function(bound) {
    build_curve(first * bound$at(n) / bound$at(n[1]), "paper", bound$text, bound_text(claim))
  })
  name <- Find(function(name) identical(paper_claims[[name]], claim), table_1_claims)
  if (of_paper && !is.null(name)) {
    text <- mean_formulas[[name]]$text
    curves <- c(curves, list(build_curve(evaluate_mean_formula(name, n), "formula", text, text)))
  }
  do.call(rbind, curves)
}

# The means rise from the lower left to the upper right, so the labels go into the other corners.
curve_styles <- list(
  paper = list(color = "grey35", linetype = "22", x = -Inf, y = Inf, hjust = 0, vjust = 1.4),
  formula = list(color = "#B84A00", linetype = "12", x = Inf, y = -Inf, hjust = 1, vjust = -0.5)
)

build_bound_layers <- function(curves) {
  # Series that share a panel and a bound need its curve only once.
  curves <- curves[curves$line %in% curves$line[!duplicated(curves[c("panel", "name")])], ]
  sources <- intersect(names(curve_styles), curves$source)
  lapply(sources, function(source) {
    style <- curve_styles[[source]]
    rows <- curves[curves$source == source, ]
    labels <- rows[!duplicated(rows$panel), ]
    # A panel for any K(M, N) has series to which the formula does not apply.
    is_partial <- source == "formula" & grepl("K(M, N)", labels$panel, fixed = TRUE)
    prefixes <- ifelse(is_partial, "equal sides", source)
    labels$label <- sprintf("' %s:'~list(%s)~''", prefixes, labels$label)
    list(
      ggplot2::geom_line(
        ggplot2::aes(group = .data$line), rows,
        color = style$color, linetype = style$linetype, linewidth = 0.35
      ),
      ggplot2::geom_text(
        ggplot2::aes(label = .data$label), labels,
        x = style$x, y = style$y, hjust = style$hjust, vjust = style$vjust,
        color = style$color, size = 2.2, parse = TRUE, inherit.aes = FALSE
      )
    )
  })
}

# Claims that differ only in the graph share a panel, except that paths have their own column.
name_claims <- function(names) {
  claims <- paper_claims[names]
  graphs <- vapply(claims, function(claim) claim_shapes[[claim$shape]]$title, "", USE.NAMES = FALSE)
  # So that a graph has the same color in all figures.
  graphs <- factor(graphs, intersect(vapply(claim_shapes, `[[`, "", "title"), graphs))
  panel <- vapply(claims, USE.NAMES = FALSE, FUN.VALUE = "", function(claim) {
    if (!is.null(claim$tail)) {
      claim_title(claim, paste("t =", claim$tail$text), with_start = FALSE)
    } else {
      claim_title(claim, if (claim$shape == "path") "path" else "K(M, N)")
    }
  })
  if (anyDuplicated(panel[!duplicated(names)])) {
    return(list(series = graphs, panel = panel))
  }
  is_mean <- vapply(claims, function(claim) is.null(claim$tail), NA)
  panel[is_mean] <- vapply(claims[is_mean], claim_title, "")
  list(series = if (all(is_mean)) factor(rep("runs", length(names))) else graphs, panel = panel)
}

plot_tails <- function(runs) {
  shares <- compute_tail_shares(runs)
  names <- name_claims(shares$claim)
  shares$series <- names$series
  shares$panel <- in_order(names$panel)
  known <- shares[!is.na(shares$share), ]
  in_lines <- known[known$claim %in% known$claim[duplicated(known$claim)], ]
  aes <- ggplot2::aes
  ggplot2::ggplot(shares, aes(.data$n, .data$share, color = .data$series)) +
    ggplot2::geom_point(aes(shape = .data$series), known, size = 1.3, stroke = 0.4) +
    ggplot2::geom_linerange(
      aes(ymin = .data$lower, ymax = .data$upper),
      linewidth = 0.4, show.legend = FALSE
    ) +
    ggplot2::geom_path(aes(linetype = .data$series), in_lines, linewidth = 0.4) +
    ggplot2::facet_wrap("panel", scales = "free_x") +
    series_scales(names, lines = nrow(in_lines) > 0) +
    ggplot2::labs(x = "Vertices, n", y = "Share of runs finished by t") +
    theme_column()
}
