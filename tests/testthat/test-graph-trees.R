is_tree <- function(graph) {
  reached <- 1L
  for (step in seq_len(graph$n)) {
    touches <- graph$from %in% reached | graph$to %in% reached
    reached <- union(reached, c(graph$from[touches], graph$to[touches]))
  }
  length(reached) == graph$n && n_edges(graph) == graph$n - 1
}

# The least of the texts of the tree's rootings, which is the same exactly for isomorphic trees.
get_canonical_form <- function(graph) {
  encode_subtree <- function(v, parent) {
    children <- setdiff(c(graph$to[graph$from == v], graph$from[graph$to == v]), parent)
    subtrees <- sort(vapply(children, encode_subtree, "", v), method = "radix")
    paste0("(", paste(subtrees, collapse = ""), ")")
  }
  sort(vapply(seq_len(graph$n), encode_subtree, "", 0), method = "radix")[1]
}

test_that("there is one tree of each isomorphism class", {
  # Sequence A000055 in the OEIS.
  expected <- c(1, 1, 1, 2, 3, 6, 11, 23, 47, 106, 235, 551, 1301)
  trees <- lapply(seq_along(expected), enumerate_trees)
  expect_equal(lengths(trees), expected)
  expect_length(enumerate_free_trees(16), 19320)
  for (n in 1:9) {
    expect_true(all(vapply(trees[[n]], is_tree, NA)))
    expect_false(anyDuplicated(vapply(trees[[n]], get_canonical_form, "")) > 0)
  }
})

test_that("a tree's label is the call that gives it, and the order is fixed", {
  tree <- enumerate_trees(6)[[4]]
  expect_identical(eval(str2lang(tree$label)), tree)
  expect_identical(run_coloring(tree, seed = 1)$family, "tree")
  expect_graph(enumerate_trees(4)[[1]], 1:4, c("1-2", "1-3", "1-4"))
  expect_graph(enumerate_trees(4)[[2]], 1:4, c("1-2", "1-3", "3-4"))
})

test_that("a random tree is uniform among the labeled trees", {
  for (n in 4:5) {
    tree_count <- n^(n - 2)
    trees <- vapply(seq_len(30 * tree_count), function(seed) {
      paste(unlist(cpp_random_tree_edges(n, seed)), collapse = " ")
    }, "")
    expect_length(unique(trees), tree_count)
    expect_gt(chisq.test(table(trees))$p.value, 1e-5)
  }
  for (n in c(1, 2, 50)) expect_true(is_tree(random_tree_graph(n, seed = n)))
})

test_that("a random tree repeats from its label, and follows set.seed()", {
  tree <- withr::with_seed(1, random_tree_graph(30))
  expect_identical(withr::with_seed(1, random_tree_graph(30)), tree)
  expect_identical(eval(str2lang(tree$label)), tree)
  expect_identical(run_coloring(tree, max_evaluations = 1)$family, "random_tree")
})

test_that("bad arguments are named", {
  for (n in list(0, 17, 2.5, 1:2)) expect_error(enumerate_trees(n), "`n` must")
  expect_error(random_tree_graph(0), "`n` must")
  expect_error(random_tree_graph(3, seed = -1), "`seed` must")
})
