# The mean time until at most one walker is left on `size` positions, from the whole Markov chain.
solve_walker_chain <- function(size) {
  states <- seq_len(2^size) - 1
  bits <- 2^(seq_len(size) - 1)
  rates <- matrix(0, 2^size, 2^size)
  walker_counts <- 0
  for (position in seq_len(size)) {
    occupied <- bitwAnd(states, bits[position]) > 0
    walker_counts <- walker_counts + occupied
    for (target_bit in c(0, bits, 0)[position + c(0, 2)]) {
      from <- states[occupied]
      steps <- cbind(from, bitwXor(from, bits[position] + target_bit)) + 1
      rates[steps] <- rates[steps] + 1
    }
  }
  transient <- walker_counts > 1
  generator <- (diag(rowSums(rates)) - rates)[transient, transient]
  sum(solve(generator, rep(1, sum(transient)))) / 2^size
}

test_that("the Pfaffians give the mean time of the walkers' Markov chain", {
  for (n in c(4, 6, 8)) {
    expect_equal(compute_annihilation_time(n) * n^2, solve_walker_chain(n - 1), tolerance = 1e-6)
  }
})

test_that("the constant of the formula for paths is e times the limit", {
  expect_equal(signif(exp(1) * extrapolate_annihilation_time(), 3), 0.0479)
  expect_equal(evaluate_mean_formula("ea_ranked_path", 1), 0.0479)
})
