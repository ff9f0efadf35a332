# The mean run time on a large graph of n vertices, as vignette("formulas") derives it. These are
# derivations, not proofs. Tables, plots, vignettes and tests all take the formulas from here.

# `text` is plain ASCII, and `expression` is an R expression in n.
# `is_fitted` says that `expression` holds measured numbers, so that runs cannot test it as a whole.
# `has_large_lower_order` says that a term of lower order keeps the measured mean 5% or more from
# the formula at the sizes of replicate_paper().
new_mean_formula <- function(text, expression, is_fitted = FALSE, has_large_lower_order = FALSE) {
  list(
    text = text, expression = expression, is_fitted = is_fitted,
    has_large_lower_order = has_large_lower_order
  )
}

euler_gamma <- -digamma(1)

# The (1+1) EA with NumUsedColors on K(M, N), where N is well above M. `larger` is N, as a number or
# an expression in n.
build_unequal_sides_expression <- function(larger) {
  bquote(exp(1) * n * (n + .(larger)) * 2^.(larger) / (4 * .(larger)))
}

# By the names of `paper_claims`. A claim without a formula has no entry.
mean_formulas <- local({
  new_unequal_sides_formula <- function(larger_text, larger) {
    text <- paste("e n (n + N) 2^N / (4N), N =", larger_text)
    new_mean_formula(text, build_unequal_sides_expression(larger))
  }
  new_graybox_formula <- function(factor, has_large_lower_order = TRUE) {
    new_mean_formula(
      paste(factor, "n ln n"), bquote(.(factor) * n * log(n)),
      has_large_lower_order = has_large_lower_order
    )
  }
  ea_ranked <- new_mean_formula(
    "e n^2 (ln n + gamma)", bquote(exp(1) * n^2 * (log(n) + .(euler_gamma)))
  )
  rls <- new_mean_formula("n (ln(n/2) + gamma)", bquote(n * (log(n / 2) + .(euler_gamma))))
  list(
    ea_used_bipartite = new_mean_formula(
      "(11e/8) n 2^(n/2)", quote(11 * exp(1) / 8 * n * 2^(n / 2))
    ),
    ea_used_path = new_mean_formula("(e/4) n 2^n", quote(exp(1) / 4 * n * 2^n)),
    ea_ranked_bipartite = ea_ranked,
    # The constant is e times extrapolate_annihilation_time().
    ea_ranked_path = new_mean_formula(
      "0.0479 n^6", quote(0.0479 * n^6), has_large_lower_order = TRUE
    ),
    graybox_used_bipartite = new_graybox_formula(2),
    # The base is derived_base(1 / 2). The factor and the power are fitted to open-case.csv.
    graybox_used_path = new_mean_formula(
      "n^a 1.03128^n", quote(0.666 * n^2.167 * 1.03128^n), is_fitted = TRUE
    ),
    graybox_ranked_bipartite = new_graybox_formula(2),
    # The factor is from extrapolate_path_constant().
    graybox_ranked_path = new_mean_formula("c n^2", quote(1.79 * n^2), is_fitted = TRUE),
    rls_bipartite = rls,
    ea_used_star = new_unequal_sides_formula("n - 1", quote(n - 1)),
    ea_used_lopsided = new_unequal_sides_formula("n - sqrt n", quote(n - round(sqrt(n)))),
    ea_ranked_star = ea_ranked,
    ea_ranked_lopsided = ea_ranked,
    graybox_used_star = new_graybox_formula(4, has_large_lower_order = FALSE),
    graybox_used_lopsided = new_graybox_formula(3),
    graybox_ranked_star = new_graybox_formula(4),
    graybox_ranked_lopsided = new_graybox_formula(3),
    rls_star = rls,
    rls_lopsided = rls
  )
})

# The formula of the claim `name` at the sizes `n`.
evaluate_mean_formula <- function(name, n) {
  stopifnot(name %in% names(mean_formulas))
  eval(mean_formulas[[name]]$expression, list(n = as.double(n)), baseenv())
}
