# The validation cases of bench/laws.R. No prior of fit_scaling() is set on them.

golden_ratio <- (1 + sqrt(5)) / 2

validation_cases <- list(
  "true: 3 n^1.5 + 20 n" = new_law_case(\(n) 3 * n^1.5 + 20 * n, 2^(6:13), ~ n^1.5, 3, 1.5),
  "true: coupon collector" =
    new_law_case(\(n) n * (digamma(n + 1) - digamma(1)), 2^(3:9), ~ n * log(n), 1, 1),
  "true: log n!" = new_law_case(lfactorial, 2^(4:11), ~ n * log(n), 1, 1),
  "true: choose(n, 3)" = new_law_case(\(n) choose(n, 3), 2^(3:7), ~ n^3, 1 / 6, 3),
  "true: n^2 (2 log n + 5) - 30 n" =
    new_law_case(\(n) n^2 * (2 * log(n) + 5) - 30 * n, 3^(2:7), ~ n^2 * log(n), 2, 2),
  "true: n log n (log n + 2)" =
    new_law_case(\(n) n * log(n) * (log(n) + 2), 4^(2:7), ~ n * log(n)^2, 1, 1),
  "true: (n + 3)^4" = new_law_case(\(n) (n + 3)^4, 2^(3:8), ~ n^4, 1, 4),
  "true: n^3 / (n + 20)" = new_law_case(\(n) n^3 / (n + 20), 2^(4:10), ~ n^2, 1, 2),
  "true: n^2 + 3000" = new_law_case(\(n) n^2 + 3000, seq(20, 200, 30), ~ n^2, 1, 2),
  "true: n^2 + 4 n log n" = new_law_case(\(n) n^2 + 4 * n * log(n), 10 * 2^(0:6), ~ n^2, 1, 2),
  "true: choose(2 n, n)" = new_law_case(
    \(n) choose(2 * n, n), seq(4, 28, 4), ~ 4^n / sqrt(n), 1 / sqrt(pi),
    base = 4
  ),
  "true: 2^n + n^3" = new_law_case(\(n) 2^n + n^3, seq(6, 27, 3), ~ 2^n, 1, base = 2),
  "false: n^1.5 as n log n" = new_law_case(\(n) n^1.5, 2^(4:10), ~ n * log(n), exponent = 1.5),
  "false: n log^2 n as n log n" =
    new_law_case(\(n) n * log(n)^2, 4^(2:7), ~ n * log(n), exponent = 1),
  "false: n^2.7 + 5 n^2 as n^3" =
    new_law_case(\(n) n^2.7 + 5 * n^2, 2^(4:10), ~ n^3, exponent = 2.7),
  "false: n^3 / log n as n^3" = new_law_case(\(n) n^3 / log(n), 2^(3:10), ~ n^3, exponent = 3),
  "false: n 2^n as 2^n" = new_law_case(\(n) n * 2^n, seq(6, 42, 6), ~ 2^n, base = 2),
  "false: 2^n as 2.2^n" = new_law_case(\(n) 2^n, seq(6, 30, 4), ~ 2.2^n, base = 2),
  "false: n^2 1.004^n as n^2" = new_law_case(\(n) n^2 * 1.004^n, 2^(4:10), ~ n^2, base = 1.004),
  "polynomial: choose(n, 5)" = new_law_case(\(n) choose(n, 5), 2^(3:8), exponent = 5),
  "polynomial: n^4 + 1e4 n" = new_law_case(\(n) n^4 + 1e4 * n, 2^(2:8), exponent = 4),
  "polynomial: n^2.5 log n" = new_law_case(\(n) n^2.5 * log(n), 3^(2:6), exponent = 2.5),
  "exponential: Fibonacci" =
    new_law_case(\(n) round(golden_ratio^n / sqrt(5)), seq(5, 35, 5), base = golden_ratio),
  "exponential: n^3 1.05^n + 50 n^2" =
    new_law_case(\(n) n^3 * 1.05^n + 50 * n^2, 2^(3:8), base = 1.05)
)
