# What the runs say about each claim. ?replicate_paper states these rules.

rare_share <- 0.05

judge_mean <- function(claim, fit) {
  if (is_open(claim)) {
    found <- if (fit$kind != "undecided") paste("the growth is", fit$kind)
    return(new_judgment("undecided", c("no bound to test", found)))
  }
  if (claim$exponential) {
    return(judge_exponential(fit))
  }
  judged <- judge_bounds(fit, claim$upper, claim$lower)
  if (claim$some_start && judged$verdict == "inconsistent") {
    remark <- "this start is quicker, and the theorem asks only for some start"
    return(new_judgment("undecided", remark))
  }
  judged[c("verdict", "remark")]
}

judge_exponential <- function(fit) {
  verdicts <- c(exponential = "consistent", polynomial = "inconsistent", undecided = "undecided")
  if (can_be_judged(fit)) new_judgment(verdicts[[fit$kind]]) else judge_too_few_sizes(fit)
}

# For each size, the share of runs that finish within the claim's time, with its interval. A run
# that a lower limit has stopped may or may not have done so.
compute_tail_shares <- function(runs) {
  shares <- map_groups(runs, c("claim", "n"), function(own) {
    time <- tail_time(paper_claims[[own$claim[1]]], own$n[1])
    finished <- sum(own$success & own$evaluations <= time)
    unknown <- sum(!own$success & own$evaluations < time)
    share <- if (unknown == 0) finished / nrow(own) else NA_real_
    c(list(share = share), compute_binomial_interval(finished, nrow(own), unknown))
  })
  shares[order(match(shares$claim, names(paper_claims)), shares$n), ]
}

judge_tail <- function(claim, shares) {
  last <- shares[nrow(shares), ]
  has_fallen <- any(shares$lower > last$upper)
  is_small <- last$upper < max(rare_share, shares$lower / 4)
  # Only a time that the paper states can contradict it.
  stays_high <- all(is.null(claim$tail$chosen), last$lower > rare_share, !has_fallen)
  if (nrow(shares) < 3 || anyNA(shares$share)) {
    new_judgment("undecided", "too few sizes ran up to the time")
  } else if (is_small) {
    new_judgment("consistent", if (!has_fallen) "too few runs finish in time to show a decay")
  } else if (stays_high) {
    new_judgment("inconsistent", "the share that finishes in time does not fall")
  } else {
    new_judgment("undecided", "the share that finishes in time is not yet clearly small")
  }
}
