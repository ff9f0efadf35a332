#' A fitness function of your own, in C++
#'
#' Compiles a *fitness function*, which tells an algorithm which of two colorings is better; see
#' [coloring_fitness()]. It works with every algorithm, on several threads, and a few hundred times
#' as fast as a function in R. You need a C++17 compiler, as for installing the package.
#'
#' @section The code:
#' The code defines this function. It may include standard headers and define helper functions.
#'
#' ```cpp
#' void fitness(const grayboxcolor::View& x, grayboxcolor::Score& score);
#' ```
#'
#' `x` is the coloring to be scored. It has the calls `n()`, `color()`, `colors()`, `members()`,
#' `class_size()`, `neighbors()`, `neighbors_with()`, `conflicts()`, `conflicted()` and
#' `parameter()` that [compiled_algorithm()] lists. None of them scans or copies the coloring, so an
#' evaluation takes only as long as your own loops do. `x.colors()` has the rarest color first. All
#' other order in lists is unspecified, and must not affect the score.
#'
#' `score.add(number)` appends a number to the coloring's list. The first number in which two lists
#' differ decides, and smaller is better. If one list is the beginning of the other, the shorter is
#' better. Numbers are compared exactly, so a sum of fractions may differ by rounding where whole
#' numbers would tie. Infinity is allowed, and NaN is an error.
#'
#' The list must depend on the coloring, the graph and the parameters alone. The function is not
#' called where the result is known, as for an offspring that equals its parent. Such an iteration
#' still counts as an evaluation. The rules of [compiled_operators] on threads, errors, endless
#' loops and included files hold here too.
#'
#' @section Tie-breakers:
#' With `tie_breaker = TRUE`, the list is the conflicts, the number of colors in use, and then your
#' numbers. So your code only decides between colorings that NumUsedColors rates alike. The (1+1) EA
#' then skips the iterations that NumUsedColors would reject, with exactly the same distribution of
#' run times; see `engine` in [run_coloring()].
#'
#' You promise that the numbers do not depend on the names of the colors: they stay the same if two
#' colors are exchanged everywhere. Before a graph's first run, some colorings are scored under
#' other names, and a function that fails is refused. That finds most mistakes, but is no proof.
#'
#' @section What needs a built-in function:
#' No run is proven to be trapped, so give runs that may get stuck a limit. [estimate_runtime()]
#' makes only plain runs. [exact_runtime()] takes any function that does not depend on the names of
#' the colors.
#'
#' @section Functions to start from:
#' The directory `system.file("fitness", package = "grayboxcolor")` has these. Each file names its
#' source. None has parameters.
#'
#' | file | list |
#' |---|---|
#' | `num_used_colors.cpp` | The paper's NumUsedColors. |
#' | `ranked_colors.cpp` | The paper's RankedColors. As a tie-breaker it gives the same order. |
#' | `sum_of_squares.cpp` | The conflicts, and minus the sum of the squared class sizes. |
#' | `penalty.cpp` | One number, which trades conflicts against those squares. |
#'
#' @inheritParams compiled_algorithm
#' @param name The text for the `fitness` column. Any parameters are added to it. It must not be the
#'   name of a built-in function.
#' @param parameters A named list of single numbers, such as `list(power = 2)`. Each becomes a
#'   column of the results, here `fitness_power`.
#' @param tie_breaker Whether the list begins with that of NumUsedColors; see "Tie-breakers".
#' @return An object for the `fitness` argument of [run_coloring()] and its relatives. Put several
#'   together with `list()`, whose names then become their labels. Like the result of
#'   [compiled_algorithm()], it survives [saveRDS()] and works on workers that have a compiler.
#' @seealso `vignette("own-operator")`
#' @examples
#' \donttest{
#' rarest <- compiled_fitness(name = "rarest", tie_breaker = TRUE, "
#'   void fitness(const grayboxcolor::View& x, grayboxcolor::Score& score) {
#'     score.add(x.class_size(x.colors()[0]));
#'   }
#' ")
#' coloring_fitness(path_graph(5), c(1, 2, 3, 1, 2), rarest)
#' runs <- replicate_coloring(path_graph(32), "ea", list(rarest, "ranked_colors"), seed = 1)
#' compare_runs(runs, by = "fitness")
#' }
#' @export
compiled_fitness <- function(code, name, parameters = NULL, tie_breaker = FALSE) {
  name <- check_string(if (!missing(name)) name, "name")
  if (name %in% built_in_fitnesses) {
    abort_bad_argument(
      "name", "`name` must not be ", quoted(name), ", which is a built-in function's."
    )
  }
  # The prefix of their columns keeps these apart from all others.
  parameters <- check_parameters(parameters, taken = character())
  fitness <- list(
    name = if (length(parameters) > 0) format_parameter_label(name, parameters) else name,
    parameters = parameters, tie_breaker = check_flag(tie_breaker, "tie_breaker")
  )
  structure(attach_code(fitness, if (!missing(code)) code, "fitness"), class = "coloring_fitness")
}

#' @export
print.coloring_fitness <- function(x, ...) {
  cat("<coloring_fitness> ", x$name, if (x$tie_breaker) ", a tie-breaker", "\n", sep = "")
  invisible(x)
}
