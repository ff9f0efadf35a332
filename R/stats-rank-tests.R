# The p-value for a difference between the run times of two settings.

# With fewer runs on either side, the approximation in survdiff() is anticonservative.
min_asymptotic_run_count <- 20

# The exact test rounds its scores if their observed sum is larger, which bounds its cost.
max_score_sum <- 4096

# In each one-sided test, timeouts get the outcomes that are least favorable to its alternative.
test_ranks <- function(first, second) {
  p_values <- if (any(first$.timed_out, second$.timed_out)) {
    c(
      test_both_directions(impute_timeouts(first, FALSE), impute_timeouts(second, TRUE))[1],
      test_both_directions(impute_timeouts(first, TRUE), impute_timeouts(second, FALSE))[2]
    )
  } else {
    test_both_directions(first, second)
  }
  min(1, 2 * p_values)
}

# The one-sided p-values for `first` being faster, and for `second` being faster.
test_both_directions <- function(first, second) {
  times <- c(get_survival_times(first), get_survival_times(second))
  run_counts <- c(length(first$success), length(second$success))
  test <- if (min(run_counts) < min_asymptotic_run_count) run_wilcoxon_test else run_peto_test
  test(times, c(first$success, second$success), is_first = rep(c(TRUE, FALSE), run_counts))
}

run_peto_test <- function(times, success, is_first) {
  # Only the order counts, and ranks keep infinite and nearly equal times apart.
  ranks <- rank(times)
  # The test needs a time at which both sides are at risk, and some but not all runs finish.
  is_at_risk <- ranks >= min(ranks[success], Inf)
  survives <- is_at_risk & (ranks > min(ranks[success], Inf) | !success)
  if (count_distinct(is_first[is_at_risk]) < 2 || !any(survives)) {
    return(c(1, 1))
  }
  test <- survival::survdiff(survival::Surv(ranks, success) ~ factor(!is_first), rho = 1)
  stats::pnorm(c(-1, 1) * sign(test$obs[1] - test$exp[1]) * sqrt(test$chisq))
}

# Wilcoxon's exact test, with ties. All runs that outlast the first unfinished one tie with it, so
# that different limits on the two sides cannot pass for a difference.
run_wilcoxon_test <- function(times, success, is_first) {
  horizon <- min(times[!success], Inf)
  # Doubling makes the mean ranks of ties whole numbers.
  scores <- 2 * rank(replace(times, !success | times > horizon, Inf))
  if (mean(is_first) > 1 / 2) {
    is_first <- !is_first
    scores <- -scores
  }
  c(compute_lower_tail(scores, is_first), compute_lower_tail(-scores, is_first))
}

# The probability that a random subset of the `scores`, as large as the selected one, has at most
# the sum of that one.
compute_lower_tail <- function(scores, is_selected) {
  scores <- scores - min(scores)
  scores <- round(scores / max(1, sum(scores[is_selected]) / max_score_sum))
  observed_sum <- sum(scores[is_selected])
  counts <- tabulate(scores[scores <= observed_sum] + 1)
  subset_size <- sum(is_selected)
  cpp_count_subsets(which(counts > 0) - 1L, counts[counts > 0], subset_size, observed_sum) /
    choose(length(scores), subset_size)
}
