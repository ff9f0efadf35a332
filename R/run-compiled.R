#' An operator of your own, in C++
#'
#' Compiles a *mutation operator*, the part of an algorithm that makes a changed coloring, the
#' *offspring*, from the current one, the *parent*. The operator is put into the paper's Algorithm
#' 1; see [algorithms]. It runs at about half the speed of a built-in operator, which is about a
#' thousand times that of [custom_algorithm()]. You need a C++17 compiler, as for installing the
#' package.
#'
#' @section The code:
#' The simplest code defines one function, `void mutate(grayboxcolor::Mutator& x)`. It may define
#' helper functions, and include standard headers and files beside its own. `x` offers the parent,
#' the graph and the run's random numbers. Vertices and colors count from 1.
#'
#' | call | result |
#' |---|---|
#' | `x.n()` | The number of vertices, which is also the highest color. |
#' | `x.color(v)` | The color of vertex `v`. |
#' | `x.colors()` | The list of colors in use, the rarest first. |
#' | `x.color_of_rank(r)` | The `r`-th rarest color in use. Ties are broken at random. |
#' | `x.members(c)`, `x.class_size(c)` | The list of vertices with color `c`, and their number. |
#' | `x.neighbors(v)` | The list of `v`'s neighbors. |
#' | `x.neighbors_with(v, c)` | How many of them have color `c`. |
#' | `x.conflicts()` | The number of *conflicts*: edges whose ends have the same color. |
#' | `x.conflicted()` | The list of vertices with a conflict. It takes no scan of the graph. |
#' | `x.get_score()` | The fitness, as [coloring_fitness()] gives it, in a `std::vector<double>`. |
#' | `x.parameter("name")` | One of the `parameters`. |
#' | `x.iteration()` | The number of this iteration, from 1. |
#' | `x.uniform()` | A random number between 0 and 1. |
#' | `x.integer(k)` | A random whole number from 1 to `k`. |
#' | `x.sample_bernoulli(p)` | `true` with probability `p`. |
#' | `x.pick(list)` | A random item of a list or of a `std::vector`. |
#' | `x.generator()` | The generator for `std::shuffle()` and the distributions of `<random>`. |
#' | `x.recolor(v, c)` | Gives `v` the color `c` in the offspring. The last call for `v` counts. |
#'
#' All answers describe the parent, also after `x.recolor()`. A list has `size()`, `empty()`, `[]`,
#' which counts from 0, and random-access iterators. It is valid until your function returns, so
#' copy it into a `std::vector` to keep it.
#'
#' If the function draws only with `integer()`, `pick()`, `color_of_rank()` and
#' `sample_bernoulli()`, its offspring can be listed. Then [exact_runtime()] takes it,
#' [measure_drift()] is exact, and runs are searched for traps. [estimate_runtime()] has its measure
#' of progress on paths only for the built-in gray-box operator, not for a compiled copy.
#'
#' The code must not call R or write to global or static variables, and should make each draw from
#' `x` in a statement of its own. [compiled_operators] has these rules, and the class for an
#' operator with a state, its own acceptance or a population.
#'
#' @section Operators to start from:
#' The directory `system.file("operators", package = "grayboxcolor")` has these. Each file
#' explains its parameters and names its source.
#'
#' | file | operator | parameters, with values to try |
#' |---|---|---|
#' | `gray_box.cpp` | The paper's gray-box operator. | |
#' | `annealing.cpp` | Simulated annealing. | `temperature = 0.5`, `cooling = 0.999` |
#' | `tabu_search.cpp` | Tabu search. | `tenure = 10` |
#' | `heavy_tailed.cpp` | The (1+1) EA with a random rate. | `beta = 1.5` |
#' | `self_adjusting.cpp` | The (1+1) EA with a learned rate. | `strength = 1.1`, `failures = 4` |
#' | `conflict_directed.cpp` | Mutation aimed at the conflicts. | |
#' | `kempe_recoloring.cpp` | The cure of `vignette("traps")`. | |
#' | `population.cpp` | The (mu + lambda) EA. | `mu = 5`, `lambda = 10`, `crossover = 0.5` |
#'
#' The interface is the header `system.file("include", "grayboxcolor.h", package = "grayboxcolor")`.
#'
#' @param code The C++ text, or the path of a file with it.
#' @param name The text for the `algorithm` column. Any parameters are added to it.
#' @param parameters A named list of single numbers, such as `list(temperature = 0.5)`. Each becomes
#'   a column of the results, so its name must be a syntactic one that no other column has. If you
#'   name the algorithm in a list for [replicate_coloring()], the `algorithm` column no longer shows
#'   the parameters. A further column, `parameters`, then lists their names.
#' @return An object for the `algorithm` argument of [run_coloring()] and its relatives. It holds
#'   the text of the code, and each R process that uses it compiles that once, whatever the
#'   parameters. So it survives [saveRDS()], and works on future workers that have a compiler.
#' @seealso [compiled_fitness()], `vignette("own-operator")`
#' @examples
#' \donttest{
#' any_used_color <- compiled_algorithm(name = "used", "
#'   void mutate(grayboxcolor::Mutator& x) {
#'     const int v = x.integer(x.n());
#'     x.recolor(v, x.pick(x.colors()));
#'   }
#' ")
#' run_coloring(complete_bipartite_graph(50, 50), any_used_color, seed = 1)
#'
#' file <- system.file("operators", "annealing.cpp", package = "grayboxcolor")
#' sweep <- lapply(c(0.2, 0.4), function(temperature) {
#'   compiled_algorithm(file, "annealing", list(temperature = temperature, cooling = 1))
#' })
#' summarize_runs(replicate_coloring(grid_graph(4, 4), sweep, seed = 1))
#' }
#' @export
compiled_algorithm <- function(code, name, parameters = NULL) {
  name <- check_algorithm_name(if (!missing(name)) name)
  algorithm <- new_algorithm("compiled", check_parameters(parameters), name = name)
  attach_code(algorithm, if (!missing(code)) code, "algorithm")
}

operator_traits <- function(algorithm) {
  list(is_class = cpp_is_class_operator(get_library_path(algorithm, "algorithm")))
}

#' Compiled operators: state, populations and rules
#'
#' [compiled_algorithm()] explains an operator that is one C++ function. This page has the class for
#' one that needs more, and the rules for all compiled code.
#'
#' @section State and acceptance:
#' An operator that remembers something, or that decides for itself which offspring to keep, is this
#' class, and the name `Algorithm` is reserved for it. Each run makes its own object, just before
#' its first iteration.
#'
#' ```cpp
#' struct Algorithm {
#'   explicit Algorithm(grayboxcolor::Mutator& x);  // x is the start
#'   void mutate(grayboxcolor::Mutator& x);
#'   bool accept(grayboxcolor::Offspring& y);       // optional; without it, y.compare() <= 0
#' };
#' ```
#'
#' `accept()` is asked in every iteration, even if the offspring equals its parent. If it returns
#' `true`, the offspring becomes the next parent.
#'
#' | call | result |
#' |---|---|
#' | `y.compare()` | Below 0 if the offspring's fitness is better, 0 if equal, above 0 if worse. |
#' | `y.conflict_change()` | Its conflicts minus the parent's. |
#' | `y.color_change()` | Its colors in use minus the parent's. |
#' | `y.get_score()` | Its fitness. |
#' | `y.uniform()` | A random number between 0 and 1. |
#'
#' Such a run may get worse; [run_coloring()] tells what it then reports.
#'
#' @section Populations:
#' A *population* is a set of colorings from which an algorithm chooses its parents. The class
#' `Algorithm` can keep one as a `std::vector<grayboxcolor::Mutator::Individual>`. An `Individual`
#' is a coloring with its fitness. It can be copied and assigned, and belongs to one run. One that
#' is default-constructed is empty, and reading it is an error.
#'
#' | call | result |
#' |---|---|
#' | `x.save()` | The parent, as an individual. |
#' | `y.save()` | The offspring, as an individual. It counts as kept, whatever `accept()` returns. |
#' | `x.restore(a)` | Makes the individual `a` the parent. |
#' | `a.compare(b)` | Below 0 if `a`'s fitness is better than `b`'s, 0 if equal, above 0 if worse. |
#' | `a.get_score()` | Its fitness. |
#' | `a.color(v)` | Its color of the vertex `v`. |
#' | `a.conflicts()`, `a.colors_used()` | Its numbers of conflicts and of colors in use. |
#'
#' `x.restore()` is allowed only in `mutate()`, before any `x.recolor()`, and lists from before it
#' are no longer valid. It costs no evaluation, and works with or without an `accept()`. Saving and
#' restoring take time in proportion to n.
#'
#' Each iteration still makes one offspring and costs one evaluation, so a generation of 10
#' offspring is 10 iterations. The run ends as soon as an offspring that meets the target is saved
#' or accepted, also in the middle of a generation. Its `coloring` and its `trace` describe the best
#' coloring that was ever saved or accepted. Its `history` shows the parent at each time: the
#' individual that was restored last, or the offspring that was accepted after that.
#'
#' @section Rules for the code:
#' Several runs go on at the same time, each on its own thread. So the code must not call R or write
#' to global or static variables, which last as long as R does. It should draw random numbers only
#' from `x`, so that seeds repeat.
#'
#' Make each draw in a statement of its own. C++ leaves open in which order the arguments of a call
#' are evaluated, so with two draws in one call, the same seed gives another run with another
#' compiler. The distributions of `<random>` may differ between compilers too.
#'
#' A vertex, color or parameter that does not exist, or an exception, becomes an R error that names
#' the run and the iteration. At a time limit or Ctrl-C, the iteration that is under way may
#' finish. If it takes both a second more and ten times as long as the earlier ones did on average,
#' it is taken for an endless loop, and the next call of `x` ends it with an exception.
#'
#' No exception can leave a `noexcept` function or a destructor. So an endless loop or a wrong
#' argument of `x` inside one of these ends R itself. As in all C++, so can a fault in your own
#' pointers or arrays.
#'
#' If a file that the code includes has changed, an object from before is refused. Call
#' `compiled_algorithm()` again, which then compiles anew.
#' @name compiled_operators
NULL
