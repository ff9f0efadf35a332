# The paper's theorems, and the claims that measure them.

# `at` gives the bound's values at some sizes.
new_bound <- function(text, at) list(text = text, at = at)

power_bound <- function(a) new_bound(paste0("n^", a), function(n) n^a)

n_log_n <- new_bound("n log n", function(n) n * log(n))

# A `tail` is a time t(n) by which a run finishes only with probability 2^-Omega(n). A theorem
# about `some_start` says only that a start with its bound exists, so no one start can refute it.
theorem <- function(source, algorithm, fitness, upper = NULL, lower = NULL, exponential = FALSE,
                    tail = NULL, target = 2, start = "default", some_start = FALSE,
                    remark = NULL) {
  as.list(environment())
}

# Two theorems promise only some time 2^(c n), and so cover every time that grows more slowly. The
# mean grows at least like 2^(n/2) on their graphs, and the factor lets small graphs finish.
exponential_tail <- c(new_bound("100 n 2^(n/4)", function(n) 100 * n * 2^(n / 4)), chosen = TRUE)

theorems <- list(
  rls = theorem("Section 3", "rls", "num_used_colors", upper = n_log_n),
  ea_used = theorem("Section 4.1", "ea", "num_used_colors", exponential = TRUE),
  ea_used_tail = theorem("Section 4.1", "ea", "num_used_colors", tail = exponential_tail),
  ea_used_path = theorem("Section 4.2", "ea", "num_used_colors",
    exponential = TRUE, remark = "the theorem starts from three large classes, not from n colors"
  ),
  ea_used_three = theorem("Section 4.2", "ea", "num_used_colors",
    exponential = TRUE, start = "three_classes"
  ),
  ea_used_three_tail = theorem("Section 4.2", "ea", "num_used_colors",
    tail = exponential_tail, start = "three_classes"
  ),
  ea_ranked = theorem("Sections 5.1 and 5.2", "ea", "ranked_colors",
    upper = new_bound("n^3 log log n", function(n) n^3 * log(log(n))), lower = power_bound(2)
  ),
  ea_ranked_tail = theorem("Section 5.2", "ea", "ranked_colors", tail = power_bound(2)),
  ea_ranked_path = theorem("Sections 5.3 and 5.4", "ea", "ranked_colors",
    upper = power_bound(7), lower = power_bound(6)
  ),
  ea_to_three = theorem("Section 5.3, first theorem", "ea", "ranked_colors",
    upper = new_bound("n^2 (log n)^2", function(n) n^2 * log(n)^2), target = 3
  ),
  ea_to_two = theorem("Section 5.3, second theorem", "ea", "ranked_colors",
    upper = power_bound(7), start = "three_classes"
  ),
  ea_one_stuck = theorem("Section 5.4", "ea", "ranked_colors",
    lower = power_bound(6), start = "stuck_1", some_start = TRUE,
    remark = "a step of a proof, whose bound is measured with two stuck vertices"
  ),
  ea_two_stuck = theorem("Section 5.4", "ea", "ranked_colors",
    lower = power_bound(6), start = "stuck_2", some_start = TRUE
  ),
  graybox_used = theorem("Sections 6.1 and 6.2", "graybox", "num_used_colors", n_log_n, n_log_n),
  graybox_ranked = theorem("Sections 6.1 and 6.2", "graybox", "ranked_colors", n_log_n, n_log_n),
  graybox_open = theorem("Table 1, left open", "graybox", "num_used_colors"),
  graybox_path = theorem("Section 6.3", "graybox", "ranked_colors", upper = power_bound(4)),
  graybox_to_three = theorem("Section 6.3, first theorem", "graybox", "ranked_colors",
    upper = n_log_n, target = 3
  ),
  graybox_to_two = theorem("Section 6.3, second theorem", "graybox", "ranked_colors",
    upper = power_bound(4), start = "three_classes"
  )
)

# `runs` is one number, or one for each size.
sized <- function(sizes, runs) list(sizes = sizes, runs = rep_len(runs, length(sizes)))

# A theorem on one shape of graph, with the sizes and the runs of each effort.
claim <- function(theorem, shape, quick, full) {
  c(theorems[[theorem]], list(shape = shape, quick = quick, full = full))
}

graybox_on_halves <- function(theorem) {
  sizes <- c(100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6)
  claim(theorem, "bipartite",
    sized(sizes[1:6], c(200, 200, 100, 50, 20, 10)),
    sized(sizes, c(500, 500, 200, 100, 50, 20, 10, 6, 4))
  )
}

n_log_n_on <- function(theorem, shape) {
  claim(theorem, shape,
    sized(4^(3:7), c(200, 200, 100, 40, 20)), sized(4^(3:9), c(400, 400, 200, 100, 50, 20, 10))
  )
}

ea_from_stuck <- function(theorem) {
  claim(theorem, "path",
    sized(2^(5:8) + 1, c(300, 300, 300, 200)),
    sized(2^(5:10) + 1, c(2000, 2000, 2000, 1000, 300, 50))
  )
}

tail_on <- function(theorem, shape, sizes) {
  claim(theorem, shape, sized(sizes, 300), sized(sizes, 1000))
}

paper_claims <- list(
  # Table 1, row by row.
  ea_used_bipartite = claim("ea_used", "bipartite",
    sized(seq(8, 32, 4), c(rep(200, 6), 100)),
    sized(seq(8, 40, 4), c(rep(1000, 5), 400, 200, 100, 60))
  ),
  ea_used_path = claim("ea_used_path", "path",
    sized(seq(6, 18, 2), 200), sized(seq(6, 24, 2), c(rep(1000, 5), 500, 300, 150, 60, 25))
  ),
  ea_ranked_bipartite = claim("ea_ranked", "bipartite",
    sized(2^(6:11), 50), sized(2^(6:13), c(rep(400, 4), 200, 100, 50, 30))
  ),
  # The lower bound is tight. To tell it from n^6 / log n takes means that are good to about 3%.
  ea_ranked_path = claim("ea_ranked_path", "path",
    sized(2^(5:8), c(3000, 2000, 1500, 1000)), sized(2^(5:10), c(rep(4000, 4), 2000, 600))
  ),
  graybox_used_bipartite = graybox_on_halves("graybox_used"),
  graybox_used_path = claim("graybox_open", "path",
    sized(seq(16, 96, 16), c(rep(400, 5), 200)),
    sized(c(seq(16, 128, 16), seq(160, 256, 32)), c(rep(1000, 7), 600, 300, 120, 50, 24))
  ),
  graybox_ranked_bipartite = graybox_on_halves("graybox_ranked"),
  graybox_ranked_path = claim("graybox_path", "path",
    sized(2^(5:10), c(400, 400, 400, 200, 100, 40)),
    sized(2^(5:12), c(rep(2000, 4), 500, 200, 80, 30))
  ),

  # The steps of the proofs on paths, and two-color RLS.
  ea_path_to_three = claim("ea_to_three", "path", sized(2^(6:10), 60), sized(2^(6:12), 100)),
  graybox_path_to_three = claim("graybox_to_three", "path",
    sized(4^(4:7), 20), sized(4^(4:10), 10)
  ),
  ea_path_one_stuck = ea_from_stuck("ea_one_stuck"),
  ea_path_two_stuck = ea_from_stuck("ea_two_stuck"),
  rls_bipartite = claim("rls", "bipartite", sized(4^(4:8), 50), sized(4^(4:10), 30)),
  ea_path_three_to_two = claim("ea_to_two", "path", sized(2^(4:7), 200), sized(2^(4:8), 200)),
  graybox_path_three_to_two = claim("graybox_to_two", "path",
    sized(2^(5:9), 100), sized(2^(5:11), 80)
  ),
  ea_used_path_three_classes = claim("ea_used_three", "path",
    sized(seq(6, 18, 3), 150), sized(seq(6, 21, 3), c(1000, 1000, 1000, 1000, 300, 100))
  ),

  # The theorems on K(M, N) with unequal sides.
  ea_used_star = claim("ea_used", "star",
    sized(seq(5, 15, 2), 200), sized(seq(5, 21, 2), c(rep(1000, 6), 200, 80, 30))
  ),
  # Rounding the square root puts steps into the means, which many runs show. Squares have none.
  ea_used_lopsided = claim("ea_used", "lopsided",
    sized((2:5)^2, c(400, 400, 200, 15)), sized((2:5)^2, c(1000, 1000, 1000, 300))
  ),
  ea_ranked_star = claim("ea_ranked", "star", sized(2^(6:10), 40), sized(2^(6:12), 60)),
  ea_ranked_lopsided = claim("ea_ranked", "lopsided", sized(2^(6:10), 40), sized(2^(6:12), 60)),
  graybox_used_star = n_log_n_on("graybox_used", "star"),
  graybox_used_lopsided = n_log_n_on("graybox_used", "lopsided"),
  graybox_ranked_star = n_log_n_on("graybox_ranked", "star"),
  graybox_ranked_lopsided = n_log_n_on("graybox_ranked", "lopsided"),
  rls_star = n_log_n_on("rls", "star"),
  rls_lopsided = n_log_n_on("rls", "lopsided"),

  # The three tail bounds.
  ea_used_bipartite_tail = tail_on("ea_used_tail", "bipartite", seq(8, 32, 4)),
  ea_used_star_tail = tail_on("ea_used_tail", "star", seq(6, 20, 2)),
  ea_used_lopsided_tail = tail_on("ea_used_tail", "lopsided", seq(9, 24, 3)),
  ea_used_path_tail = tail_on("ea_used_three_tail", "path", seq(6, 24, 3)),
  ea_ranked_bipartite_tail = tail_on("ea_ranked_tail", "bipartite", c(4, 6, 8, 12, 16, 32)),
  ea_ranked_star_tail = tail_on("ea_ranked_tail", "star", c(4, 6, 8, 12, 16, 32)),
  ea_ranked_path_tail = tail_on("ea_ranked_tail", "path", c(4, 6, 8, 12, 16, 32)),
  ea_ranked_tree_tail = tail_on("ea_ranked_tail", "tree", c(3, 7, 15, 31)),
  ea_ranked_grid_tail = tail_on("ea_ranked_tail", "grid", (2:6)^2)
)

mean_claims <- function() names(Filter(function(claim) is.null(claim$tail), paper_claims))

table_1_claims <- names(paper_claims)[1:8]

is_open <- function(claim) is.null(c(claim$tail, claim$upper, claim$lower)) && !claim$exponential

# The start of a proof, which the theorem does not depend on.
is_proof_step <- function(claim) claim$start == "stuck_1"

bound_text <- function(claim) {
  if (!is.null(claim$tail)) {
    paste0("P(T <= ", claim$tail$text, ") in 2^(-Omega(n))")
  } else if (claim$exponential) {
    "exponential"
  } else if (is_open(claim)) {
    "open"
  } else if (is_proof_step(claim)) {
    paste0("Omega(", claim$lower$text, ") for some start")
  } else if (identical(claim$upper, claim$lower)) {
    paste0("Theta(", claim$upper$text, ")")
  } else {
    toString(c(sprintf("O(%s)", claim$upper$text), sprintf("Omega(%s)", claim$lower$text)))
  }
}
