test_that("laws become mathematics, and the words between them stay text", {
  expected <- c(
    "n^2.0 log n" = "$n^{2.0}\\log n$",
    "n^a 1.41^n" = "$n^{a}\\cdot 1.41^{n}$",
    "n^(2.3 to 2.7) at these sizes" = "$n^{2.3\\text{ to }2.7}$ at these sizes",
    "(1.01 to 1.05)^n" = "$(1.01\\text{ to }1.05)^{n}$",
    "O(n^3 log log n), Omega(n^2)" = "$O(n^{3}\\log \\log n)$, $\\Omega (n^{2})$",
    "e n^2 (ln n + gamma)" = "$en^{2}(\\ln n+\\gamma)$",
    "(11e/8) n 2^(n/2)" = "$(11e/8)n\\cdot 2^{n/2}$",
    "K(sqrt n, n - sqrt n)" = "$K(\\sqrt{n},n-\\sqrt{n})$",
    "P(T <= n^2) in 2^(-Omega(n))" = "$P(T\\le n^{2})$ in $2^{-\\Omega (n)}$",
    "0.02 at n = 1,024" = "0.02 at $n=1{,}024$",
    "n^-1 * 2^sqrt(n) * 3" = "$n^{- 1}\\cdot 2^{\\sqrt{n}}\\cdot 3$",
    "2^n^0.5 * n^log(n)" = "$2^{n^{0.5}}n^{\\log (n)}$",
    "1e+05 * gamma(n) * choose(n, 2)" = "$1 \\times 10^{5}\\gamma (n)\\mathrm{choose}(n,2)$",
    "not settled at these sizes" = "not settled at these sizes"
  )
  expect_identical(format_laws(c(names(expected), "", NA), "latex"), unname(c(expected, "", NA)))
})

test_that("a law that is not plain arithmetic stays text", {
  expect_identical(format_laws("my_law(n) %% 2", "latex"), "my\\_law(n) \\%\\% 2")
  expect_identical(format_laws("x$a * n", "markdown"), "x\\$a \\* n")
})

test_that("in a sentence, only the powers become mathematics", {
  expect_identical(
    format_laws_in_prose(c("a fit of 5% cannot tell n^a from n^2.5 log n.", "", NA), "latex"),
    c("a fit of 5\\% cannot tell $n^{a}$ from $n^{2.5}\\log n$.", "", NA)
  )
})
