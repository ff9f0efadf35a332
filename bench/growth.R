# Usage: bench/run growth [pattern]
# Times each exported function at a usual size and at ten times that, in CPU seconds. The size is
# that of its job, such as vertices, runs or rows, so a linear cost has a growth of 10.

options(grayboxcolor.threads = 1)
pdf(NULL)

create_runs <- function(scale, ...) {
  graphs <- lapply(c(8, 12, 16, 24), path_graph)
  replicate_coloring(graphs, c("graybox", "ea"), runs = 100 * scale, seed = 1, ...)
}
create_graph <- function(scale) random_graph(1e4 * scale, 1e-3 / scale, seed = 1)
create_file <- function(scale, write) {
  write(create_graph(scale), path <- tempfile(fileext = ".txt"))
  path
}
write_edges <- function(graph, path) write.csv(as.data.frame(graph), path, row.names = FALSE)
draw_plot <- function(plot) invisible(ggplot2::ggplotGrob(plot))

# `prepare` makes the input of a scale, and `run` is the call that is timed.
new_case <- function(prepare, run) list(prepare = prepare, run = run)
on_size <- function(size, run) new_case(function(scale) size * scale, run)
on_graph <- function(run) new_case(create_graph, run)
on_runs <- function(run, ...) new_case(function(scale) create_runs(scale, ...), run)

cases <- list(
  path_graph = on_size(1e5, path_graph),
  cycle_graph = on_size(1e5, cycle_graph),
  binary_tree_graph = on_size(1e5, binary_tree_graph),
  complete_graph = on_size(1e5, \(edge_count) complete_graph(round(sqrt(2 * edge_count)))),
  crown_graph = on_size(1e5, \(edge_count) crown_graph(round(sqrt(edge_count)))),
  complete_bipartite_graph = on_size(1e5, \(n) complete_bipartite_graph(n, n)),
  grid_graph = on_size(300, \(rows) grid_graph(rows, 300)),
  random_graph = on_size(1, create_graph),
  random_tree_graph = on_size(1e5, \(n) random_tree_graph(n, seed = 1)),
  # There are 1,301 trees on 13 vertices, and 19,320 on 16.
  enumerate_trees = new_case(\(scale) if (scale == 1) 13 else 16, enumerate_trees),
  as_simple_graph = new_case(\(scale) as.data.frame(create_graph(scale)), as_simple_graph),
  conflict_graph = new_case(
    \(scale) data.frame(exam = sample(200 * scale, 2e4 * scale, TRUE), student = 1:(4e3 * scale)),
    \(rows) conflict_graph(rows, "exam", "student")
  ),
  neighbor_list = on_graph(neighbor_list),
  summary = on_graph(summary),
  write_dimacs = on_graph(\(graph) write_dimacs(graph, tempfile())),
  read_dimacs = new_case(\(scale) create_file(scale, write_dimacs), read_dimacs),
  read_edge_list = new_case(\(scale) create_file(scale, write_edges), read_edge_list),
  read_simple_graph = new_case(\(scale) create_file(scale, write_edges), read_simple_graph),
  color_graph = on_size(1e4, \(n) color_graph(cycle_graph(2 * n + 1), seed = 1)),
  assign_colors = on_graph(\(graph) assign_colors(graph, 12, seed = 1)),
  best_coloring = new_case(
    \(scale) color_graph(path_graph(1e5 * scale)), \(result) best_coloring(result, table = TRUE)
  ),
  plot_coloring = on_size(20, \(rows) {
    graph <- as_simple_graph(as.data.frame(grid_graph(rows, 25)))
    draw_plot(plot_coloring(graph, color_graph(graph)))
  }),
  coloring_fitness = on_size(1e5, \(n) coloring_fitness(path_graph(n), 1:n, "ranked_colors")),
  mutate_coloring = on_size(1e5, \(n) mutate_coloring(path_graph(n), 1:n, "ea", seed = 1)),
  stuck_start = on_size(1e5, \(n) stuck_start(path_graph(n + 1))),
  run_coloring = on_size(1e6, \(limit) {
    run_coloring(path_graph(1e4), max_evaluations = limit, seed = 1)
  }),
  replicate_coloring = on_size(5, create_runs),
  checkpoint = on_size(5, \(scale) suppressMessages(create_runs(scale, checkpoint = tempfile()))),
  estimate_runtime = on_size(1, \(count) {
    estimate_runtime(lapply(seq_len(count), \(i) random_tree_graph(6, i)), "ea", seed = 1)
  }),
  exact_runtime = on_size(20, \(count) exact_runtime(enumerate_trees(11)[1:count], target = 10)),
  measure_drift = on_size(20, \(count) {
    measure_drift(path_graph(20), replicate(count, sample(20), FALSE), max, seed = 1)
  }),
  summarize_runs = on_runs(summarize_runs),
  compare_runs = on_runs(compare_runs),
  fit_scaling = on_runs(fit_scaling),
  summarize_traces = on_runs(summarize_traces, keep = "trace"),
  write_iohprofiler = on_runs(\(runs) write_iohprofiler(runs, tempfile()), keep = "trace"),
  plot_scaling = on_runs(\(runs) draw_plot(plot_scaling(runs))),
  plot_ecdf = on_runs(\(runs) draw_plot(plot_ecdf(runs))),
  plot_trace = on_runs(\(runs) draw_plot(plot_trace(runs)), keep = "trace"),
  plot_history = new_case(
    \(scale) run_coloring(path_graph(50 * scale), keep = "history", seed = 1),
    \(run) draw_plot(plot_history(run))
  ),
  format_results = new_case(
    \(scale) summarize_runs(replicate_coloring(lapply(1:(100 * scale), random_tree_graph, n = 30),
      runs = 3, max_evaluations = 1e4, seed = 1
    )),
    format_results
  ),
  replicate_paper = on_size(20, \(runs) {
    replicate_paper(claims = "rls_star", runs = runs, seed = 1)
  }),
  paper_table = new_case(
    \(scale) replicate_paper(claims = "rls_star", runs = 20 * scale, seed = 1), paper_table
  )
)

# Quick calls are repeated until the clock can resolve them.
measure_cpu_seconds <- function(case, scale) {
  input <- case$prepare(scale)
  get_cpu_seconds <- function() sum(proc.time()[1:2])
  # The first call may load a package.
  if (scale == 1) case$run(input)
  gc()
  start <- get_cpu_seconds()
  call_count <- 0
  while (get_cpu_seconds() - start < 0.2) {
    case$run(input)
    call_count <- call_count + 1
  }
  (get_cpu_seconds() - start) / call_count
}

set.seed(1)
for (name in grep(c(arguments[-1], "")[1], names(cases), value = TRUE)) {
  seconds <- vapply(c(usual = 1, tenfold = 10), measure_cpu_seconds, 0, case = cases[[name]])
  report(name, seconds[2] / seconds[1], seconds, at_most = 20)
}
