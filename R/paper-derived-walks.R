# The constant tau in the mean run time e tau n^6 of the (1+1) EA with RankedColors on paths.
#
# Walkers start on each of n - 1 positions with probability 1/2, step each way at rate 1, annihilate
# in pairs, and are lost beyond the ends. They are the sign changes in a row of n spins, each of
# which copies each neighbor at rate 1. The mean product of any even set of spins is a Pfaffian of
# their pairwise correlations, and so is the probability of any one row. No sampling is needed.

# The mean time until at most one walker is left, over n^2. `n` is even.
compute_annihilation_time <- function(n) {
  stopifnot(n %% 2 == 0)
  indices <- seq_len(n)
  signs <- sign(outer(indices, indices, function(i, j) j - i))
  alternating <- -signs * (-1)^outer(indices, indices, "+")
  # The eigenvectors and decay rates of one random walk on the spins, reflected at the ends.
  modes <- cos(outer(indices - 1 / 2, indices - 1) * pi / n)
  modes <- sweep(modes, 2, sqrt(colSums(modes^2)), "/")
  rates <- 2 - 2 * cos((indices - 1) * pi / n)
  compute_survival <- function(scaled_time) {
    transitions <- modes %*% (exp(-rates * scaled_time * n^2) * t(modes))
    # Two spins are correlated as far as their walks have met (Karlin and McGregor's formula).
    correlations <- signs - transitions %*% signs %*% transitions
    # The row whose sign changes after `last` and nowhere else, or its negative.
    compute_row_probability <- function(last) {
      spins <- ifelse(indices <= last, 1, -1)
      sqrt(abs(det((alternating + correlations * outer(spins, spins)) / 2))) * 2^(1 - n / 2)
    }
    1 - sum(vapply(indices, compute_row_probability, 0))
  }
  # The survival probability at a scaled time of 1 is about exp(-5 pi^2).
  stats::integrate(Vectorize(compute_survival), 0, 1, rel.tol = 1e-7)$value
}

# The limit for large n, to four digits. The error at a finite n is of order 1 / n^2.
extrapolate_annihilation_time <- function() {
  (4 * compute_annihilation_time(40) - compute_annihilation_time(20)) / 3
}
