# docs/ holds the pages for contributors, so the site goes elsewhere.
destination: site

template:
  bootstrap: 5

# The groups of ?grayboxcolor.
reference:
  - title: Overview
    contents: [grayboxcolor-package, print.grayboxcolor_result, grayboxcolor_conditions]
  - title: Bring in a graph
    contents:
      - read_simple_graph
      - read_edge_list
      - read_dimacs
      - as_simple_graph
      - conflict_graph
      - graph_generators
      - enumerate_trees
      - n_vertices
      - neighbor_list
      - summary.simple_graph
  - title: Color it
    contents: [color_graph, assign_colors, best_coloring, plot_coloring]
  - title: Choose or write an algorithm
    contents:
      - algorithms
      - custom_algorithm
      - compiled_algorithm
      - compiled_operators
      - compiled_fitness
      - mutate_coloring
      - coloring_fitness
      - stuck_start
  - title: Measure it
    contents:
      - run_coloring
      - replicate_coloring
      - run_table
      - checkpoints
      - slurm
      - rescued_runs
      - estimate_runtime
      - exact_runtime
      - measure_drift
  - title: Analyze the runs
    contents:
      - summarize_runs
      - fit_scaling
      - compare_runs
      - summarize_traces
      - plot_scaling
      - plot_ecdf
      - plot_history
      - format_results
      - write_iohprofiler
  - title: Reproduce the paper
    contents: [replicate_paper, estimate_paper]

articles:
  - title: Guides
    navbar: ~
    contents: [timetable, grayboxcolor, own-operator, traps, paper, formulas, open-case, checking]
