#' grayboxcolor: Gray-Box Optimization and the Vertex Coloring Problem
#'
#' To *color* a graph is to give each vertex a color so that no two neighbors have the same one.
#' This package colors your own graphs, such as timetables and maps. It also measures how long the
#' search heuristics of Gasse, Heinen, Higl and Kötzing (2026) take to do so, and those of your own.
#'
#' To begin, read `vignette("timetable")` if you have something to color, and
#' `vignette("grayboxcolor")` if you study algorithms.
#'
#' @section Bring in a graph:
#' * From a file: [read_simple_graph()], [read_edge_list()], [read_dimacs()]. Back:
#'   [write_dimacs()].
#' * From a table, matrix, map or other R object: [as_simple_graph()].
#' * From items that share groups, such as exams that share students: [conflict_graph()].
#' * Generated: [path_graph()], [cycle_graph()], [complete_graph()], [complete_bipartite_graph()],
#'   [crown_graph()], [grid_graph()], [binary_tree_graph()], [random_graph()],
#'   [random_tree_graph()], [enumerate_trees()].
#' * What it holds: [n_vertices()], [n_edges()], [neighbor_list()], [summary.simple_graph()].
#'
#' @section Color it:
#' * With as few colors as possible: [color_graph()].
#' * With given colors, rules, capacities and other goals of a timetable: [assign_colors()].
#' * The result: [best_coloring()], [plot_coloring()].
#'
#' @section Choose or write an algorithm:
#' * The paper's: [graybox_rls()], [one_plus_one_ea()], [two_color_rls()].
#' * Those that it builds on: [iterated_local_search()], [two_color_ea()].
#' * Your own, in R or in C++: [custom_algorithm()], [compiled_algorithm()], [compiled_operators].
#' * Your own fitness function, in C++: [compiled_fitness()].
#' * Their parts: [mutate_coloring()], [coloring_fitness()], [stuck_start()].
#'
#' @section Measure it:
#' * By running it: [run_coloring()], [replicate_coloring()], [rescued_runs()]. See also
#'   [run_table] for their columns, [checkpoints] and [slurm].
#' * Where runs would take too long: [estimate_runtime()].
#' * Exactly: [exact_runtime()], [measure_drift()].
#'
#' @section Analyze the runs:
#' * In numbers: [summarize_runs()], [fit_scaling()], [compare_runs()], [summarize_traces()].
#' * In pictures: [plot_scaling()], [plot_ecdf()], [plot_trace()], [plot_history()].
#' * As a table for a report: [format_results()].
#' * In other tools: [write_iohprofiler()].
#'
#' @section Reproduce the paper:
#' * [replicate_paper()], [estimate_paper()] and [paper_table()]. `vignette("paper")` shows the
#'   result.
#'
#' @section Errors and warnings:
#' Each has a class that a program can catch; see [grayboxcolor_conditions].
#'
#' @section Options:
#' * `grayboxcolor.threads` is the number of threads where `threads = NULL`. It defaults to 2, or to
#'   1 on a machine with one core.
#' * `grayboxcolor.scheduler_patience` is the number of seconds for which a cluster's scheduler may
#'   fail before its jobs are given up. It defaults to 900.
#'
#' @section What keeps working:
#' A program that follows these help pages keeps working in the next release, or NEWS gives the
#' upgrade step. Whatever you have stored opens in every later release. A seed gives the same run
#' within one version, whatever the threads or the back end. Between versions, only the distribution
#' of the runs is promised.
#'
#' @references Johanna Gasse, Antonia Heinen, Hendrik Higl and Timo Kötzing (2026). Gray-Box
#'   Optimization and the Vertex Coloring Problem. GECCO 2026. \doi{10.1145/3795095.3805057}
#' @useDynLib grayboxcolor, .registration = TRUE
#' @importFrom Rcpp evalCpp
"_PACKAGE"

# aes() supplies this pronoun. Importing it would load ggplot2 into every script and worker.
utils::globalVariables(".data")
