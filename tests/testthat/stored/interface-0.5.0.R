# What version 0.5.0 offered.
list(
  exports = c(
    "as_simple_graph", "assign_colors", "best_coloring", "binary_tree_graph", "color_graph",
    "coloring_fitness", "compare_runs", "compiled_algorithm", "compiled_fitness",
    "complete_bipartite_graph", "complete_graph", "conflict_graph", "crown_graph",
    "custom_algorithm", "cycle_graph", "enumerate_trees", "estimate_paper", "estimate_runtime",
    "exact_runtime", "fit_scaling", "format_results", "graybox_rls", "grid_graph",
    "iterated_local_search", "measure_drift", "mutate_coloring", "n_edges", "n_vertices",
    "neighbor_list", "one_plus_one_ea", "paper_table", "path_graph", "plot_coloring", "plot_ecdf",
    "plot_history", "plot_scaling", "plot_trace", "random_graph", "random_tree_graph",
    "read_dimacs", "read_edge_list", "read_simple_graph", "replicate_coloring", "replicate_paper",
    "rescued_runs", "run_coloring", "stuck_start", "summarize_runs", "summarize_traces",
    "two_color_ea", "two_color_rls", "write_dimacs", "write_iohprofiler"
  ),
  arguments = list(
    "[.packed_list" = c(
      x = "", ... = ""
    ),
    "[[.packed_list" = c(
      x = "", ... = ""
    ),
    as.character.packed_list = c(
      x = "", ... = ""
    ),
    as.data.frame.simple_graph = c(
      x = "", row.names = "NULL", optional = "FALSE", ... = "", positions = "FALSE"
    ),
    as.igraph.simple_graph = c(
      x = "", ... = ""
    ),
    as_simple_graph = c(
      x = "", ... = "", weights = "FALSE", family = "NULL", validate = "TRUE"
    ),
    as_simple_graph.data.frame = c(
      x = "", ... = "", n = "NULL", vertices = "NULL", columns = "NULL",
      type = "c(\"auto\", \"edges\", \"adjacency\")", isolated = "FALSE", fill = "FALSE",
      weights = "FALSE"
    ),
    as_simple_graph.default = c(
      x = "", ... = "", weights = "FALSE"
    ),
    as_simple_graph.edgelist = c(
      x = "", ... = "", weights = "FALSE"
    ),
    as_simple_graph.igraph = c(
      x = "", ... = "", weights = "FALSE"
    ),
    as_simple_graph.list = c(
      x = "", ... = "", entries = "c(\"auto\", \"positions\", \"names\")", weights = "FALSE"
    ),
    as_simple_graph.nb = c(
      x = "", ... = ""
    ),
    as_simple_graph.network = c(
      x = "", ... = "", weights = "FALSE"
    ),
    as_simple_graph.sf = c(
      x = "", ... = "", corners = "TRUE", snap = "NULL"
    ),
    as_simple_graph.sfc = c(
      x = "", ... = ""
    ),
    as_simple_graph.sgbp = c(
      x = "", ... = ""
    ),
    as_simple_graph.simple_graph = c(
      x = "", ... = "", weights = "FALSE"
    ),
    assign_colors = c(
      graph = "", colors = "", allowed = "NULL", barred = "NULL", balance = "FALSE",
      max_seconds = "10", max_iterations = "Inf", seed = "NULL", threads = "NULL",
      progress = "interactive()", start = "NULL", size = "NULL", capacity = "NULL", apart = "NULL"
    ),
    best_coloring = c(
      result = "", table = "FALSE", as_given = "table"
    ),
    binary_tree_graph = c(
      n = ""
    ),
    color_graph = c(
      graph = "", method = "c(\"auto\", \"dsatur\", \"tabu\", \"memetic\")", target = "NULL",
      max_seconds = "10", max_iterations = "Inf", seed = "NULL", threads = "NULL",
      progress = "interactive()", balance = "FALSE"
    ),
    coloring_fitness = c(
      graph = "", coloring = "", fitness = ""
    ),
    compare_runs = c(
      runs = "", by = "\"algorithm\"", pool = "FALSE", reference = "NULL"
    ),
    compiled_algorithm = c(
      code = "", name = "", parameters = "NULL"
    ),
    compiled_fitness = c(
      code = "", name = "", parameters = "NULL", tie_breaker = "FALSE"
    ),
    complete_bipartite_graph = c(
      m = "", n = ""
    ),
    complete_graph = c(
      n = ""
    ),
    conflict_graph = c(
      x = "", item = "NULL", group = "NULL", type = "c(\"auto\", \"items\", \"marks\")",
      zeros = "FALSE", ... = "", validate = "TRUE"
    ),
    crown_graph = c(
      n = ""
    ),
    custom_algorithm = c(
      mutate = "", name = "", parameters = "NULL", accept = "NULL"
    ),
    cycle_graph = c(
      n = ""
    ),
    drop_na.grayboxcolor_result = c(
      data = "", ... = ""
    ),
    enumerate_trees = c(
      n = ""
    ),
    estimate_paper = c(
      effort = "c(\"quick\", \"full\")", seed = "NULL", ... = ""
    ),
    estimate_runtime = c(
      graphs = "", algorithm = "\"graybox\"", fitness = "NULL", start = "NULL", target = "NULL",
      tolerance = "0.25", max_seconds = "60", seed = "NULL", threads = "NULL",
      progress = "interactive()"
    ),
    exact_runtime = c(
      graph = "", algorithm = "\"graybox\"", fitness = "NULL", start = "NULL", target = "NULL",
      keep = "character()", threads = "NULL", progress = "interactive()"
    ),
    fit_scaling = c(
      runs = "", by = "NULL", estimates = "NULL", pool = "FALSE", law = "NULL",
      of = "c(\"mean\", \"median\")"
    ),
    format.packed_list = c(
      x = "", ... = ""
    ),
    format_results = c(
      x = "", columns = "NULL", markup = "c(\"markdown\", \"latex\")"
    ),
    graybox_rls = c(
      rank_prob = "0.5", swap_prob = "0.5"
    ),
    grid_graph = c(
      rows = "", cols = ""
    ),
    iterated_local_search = c(
      mutation = "c(\"kempe\", \"elimination\")"
    ),
    measure_drift = c(
      graph = "", colorings = "", potential = "", algorithm = "\"graybox\"", fitness = "NULL",
      samples = "NULL", seed = "NULL"
    ),
    mutate_coloring = c(
      graph = "", coloring = "", algorithm = "", seed = "NULL"
    ),
    n_edges = c(
      graph = ""
    ),
    n_vertices = c(
      graph = ""
    ),
    na.exclude.grayboxcolor_result = c(
      object = "", ... = ""
    ),
    na.fail.grayboxcolor_result = c(
      object = "", ... = ""
    ),
    na.omit.grayboxcolor_result = c(
      object = "", ... = ""
    ),
    neighbor_list = c(
      graph = ""
    ),
    one_plus_one_ea = c(
      rate = "1"
    ),
    paper_table = c(
      runs = "", estimates = "NULL"
    ),
    path_graph = c(
      n = ""
    ),
    plot.simple_graph = c(
      x = "", y = "NULL", ... = "", layout = "NULL", labels = "NULL"
    ),
    plot_coloring = c(
      graph = "", coloring = "", layout = "NULL", labels = "NULL"
    ),
    plot_ecdf = c(
      runs = ""
    ),
    plot_history = c(
      run = ""
    ),
    plot_scaling = c(
      runs = "", estimates = "NULL", pool = "FALSE", law = "NULL",
      of = "c(\"mean\", \"median\", \"success\")", x_column = "NULL"
    ),
    plot_trace = c(
      runs = ""
    ),
    print.coloring_algorithm = c(
      x = "", ... = ""
    ),
    print.coloring_fitness = c(
      x = "", ... = ""
    ),
    print.grayboxcolor_result = c(
      x = "", ... = "", n = "if (nrow(x) > 40) 10 else 40"
    ),
    print.packed_list = c(
      x = "", ... = ""
    ),
    print.simple_graph = c(
      x = "", ... = ""
    ),
    print.summary.simple_graph = c(
      x = "", ... = ""
    ),
    random_graph = c(
      n = "", p = "", seed = "NULL", colors = "NULL"
    ),
    random_tree_graph = c(
      n = "", seed = "NULL"
    ),
    rbind.grayboxcolor_result = c(
      ... = "", deparse.level = "1"
    ),
    read_dimacs = c(
      path = "", weights = "FALSE", validate = "TRUE"
    ),
    read_edge_list = c(
      path = "", header = "NA", ... = "", sep = "NULL", skip = "NULL", comment = "NULL",
      quote = "\"\\\"\"", encoding = "NULL", columns = "NULL", n = "NULL", vertices = "NULL",
      isolated = "FALSE", fill = "FALSE", weights = "FALSE", validate = "TRUE"
    ),
    read_simple_graph = c(
      path = "", format = "\"auto\"", ... = "", weights = "FALSE", validate = "TRUE"
    ),
    replicate_coloring = c(
      graphs = "", algorithm = "\"graybox\"", fitness = "NULL", runs = "30", start = "NULL",
      target = "NULL", max_evaluations = "Inf", max_seconds = "NULL", seed = "NULL",
      keep = "character()", engine = "c(\"auto\", \"stepwise\", \"skip\")", threads = "NULL",
      backend = "c(\"threads\", \"future\")", checkpoint = "NULL", progress = "interactive()",
      batch_size = "NULL"
    ),
    replicate_paper = c(
      effort = "c(\"quick\", \"full\")", seed = "NULL", ... = "", claims = "NULL", runs = "NULL"
    ),
    run_coloring = c(
      graph = "", algorithm = "\"graybox\"", fitness = "NULL", start = "NULL", target = "NULL",
      max_evaluations = "Inf", max_seconds = "NULL", seed = "NULL", keep = "\"coloring\"",
      engine = "c(\"auto\", \"stepwise\", \"skip\")"
    ),
    stuck_start = c(
      graph = "", stuck = "1"
    ),
    summarize_runs = c(
      runs = "", by = "NULL", pool = "FALSE"
    ),
    summarize_traces = c(
      runs = "", targets = "NULL", budgets = "NULL"
    ),
    summary.simple_graph = c(
      object = "", ... = ""
    ),
    two_color_ea = c(
      rate = "1"
    ),
    write_dimacs = c(
      graph = "", path = ""
    ),
    write_iohprofiler = c(
      runs = "", dir = ""
    )
  ),
  columns = list(
    "run_coloring(path_graph(5))" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", run = "integer",
      seed = "double", evaluations = "double", success = "logical", colors = "integer",
      conflicts = "double", stopped = "character", engine = "character", seconds = "double",
      start = "character", coloring = "list", trapped = "logical", rate = "double",
      rank_prob = "double", swap_prob = "double", setting_id = "character"
    ),
    "run_coloring(path_graph(5), keep = 'trace')$trace[[1]]" = c(
      evaluations = "double", colors = "integer", conflicts = "double"
    ),
    "replicate_coloring(path_graph(5), keep = c('coloring', 'trace'))" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", run = "integer",
      seed = "double", evaluations = "double", success = "logical", colors = "integer",
      conflicts = "double", stopped = "character", engine = "character", seconds = "double",
      start = "character", coloring = "list", trace = "list", trapped = "logical", rate = "double",
      rank_prob = "double", swap_prob = "double", setting_id = "character"
    ),
    "summarize_runs(replicate_coloring(path_graph(5)))" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", start = "character",
      runs = "integer", successes = "integer", mean = "double", mean_lower = "double",
      mean_upper = "double", median = "double", ert = "double", note = "character",
      trapped = "double", rate = "double", rank_prob = "double", swap_prob = "double"
    ),
    "fit_scaling(replicate_coloring(lapply(5:7, path_graph)))" = c(
      family = "character", algorithm = "character", fitness = "character", target = "integer",
      start = "character", sizes = "integer", exponent = "double", exponent_lower = "double",
      exponent_upper = "double", model = "character", parameter = "double", note = "character",
      kind = "character", parameter_lower = "double", parameter_upper = "double", base = "double",
      base_lower = "double", base_upper = "double", rate = "double", rank_prob = "double",
      swap_prob = "double"
    ),
    "exact_runtime(path_graph(4))" = c(
      mean = "double", sd = "double", states = "integer", p_success = "double",
      conditional_mean = "double", worst_case_mean = "double"
    ),
    "color_graph(cycle_graph(5))" = c(
      graph = "character", n = "integer", edges = "double", method = "character",
      colors = "integer", lower_bound = "integer", optimal = "logical", iterations = "double",
      seed = "double", seconds = "double", coloring = "list", witness = "list"
    ),
    "as.data.frame(path_graph(3))" = c(
      from = "integer", to = "integer"
    ),
    "replicate_paper(claims = 'rls_bipartite', runs = 2)" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", run = "integer",
      seed = "double", evaluations = "double", success = "logical", colors = "integer",
      conflicts = "double", stopped = "character", engine = "character", seconds = "double",
      start = "character", claim = "character", trapped = "logical", rate = "double",
      rank_prob = "double", swap_prob = "double", setting_id = "character"
    ),
    "paper_table(replicate_paper(claims = 'rls_bipartite', runs = 2))" = c(
      claim = "character", algorithm = "character", fitness = "character", family = "character",
      bound = "character", growth = "character", exponent = "double", exponent_lower = "double",
      exponent_upper = "double", model = "character", sizes = "character", runs = "integer",
      verdict = "character", remark = "character", theorem = "character", graph = "character",
      kind = "character", base = "double", base_lower = "double", base_upper = "double",
      probability = "double", probability_lower = "double", probability_upper = "double",
      formula = "character", ratio = "double", ratio_lower = "double", ratio_upper = "double"
    ),
    "assign_colors(cycle_graph(5), 3)" = c(
      graph = "character", n = "integer", edges = "double", colors = "integer",
      conflicts = "double", cost = "double", spread = "double", optimal = "logical",
      iterations = "double", seed = "double", seconds = "double", coloring = "list",
      witness = "list", overflow = "double", moved = "double", closeness = "double"
    ),
    "compare_runs(replicate_coloring(path_graph(5), c('ea', 'rls')))" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      target = "integer", start = "character", first = "character", second = "character",
      p_first_faster = "double", ratio = "double", p_value = "double", p_adjusted = "double",
      fitness = "character", rate = "double", rank_prob = "double", swap_prob = "double",
      p_first_faster_lower = "double", p_first_faster_upper = "double", note = "character"
    ),
    "summarize_traces(replicate_coloring(path_graph(5), keep = 'trace'))" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", start = "character",
      view = "character", colors = "double", budget = "double", runs = "integer",
      successes = "integer", mean = "double", mean_lower = "double", mean_upper = "double",
      median = "double", ert = "double", conflicts = "double", note = "character", rate = "double",
      rank_prob = "double", swap_prob = "double"
    ),
    "run_coloring(path_graph(4), keep = c('coloring', 'trace', 'history'))" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", run = "integer",
      seed = "double", evaluations = "double", success = "logical", colors = "integer",
      conflicts = "double", stopped = "character", engine = "character", seconds = "double",
      start = "character", coloring = "list", trace = "list", trapped = "logical", rate = "double",
      rank_prob = "double", swap_prob = "double", history = "list", setting_id = "character"
    ),
    "measure_drift(path_graph(4), list(1:4), max)" = c(
      potential = "double", drift = "double", down = "double", up = "double", se = "double"
    ),
    "estimate_runtime(path_graph(5))" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", start = "character",
      rate = "double", rank_prob = "double", swap_prob = "double", mean = "double",
      mean_lower = "double", mean_upper = "double", iterations = "double", seed = "double",
      seconds = "double", note = "character", setting_id = "character"
    ),
    "estimate_paper(claims = 'ea_used_bipartite', max_seconds = 0.01)" = c(
      claim = "character", graph = "character", family = "character", n = "integer",
      edges = "double", algorithm = "character", fitness = "character", target = "integer",
      start = "character", rate = "double", rank_prob = "double", swap_prob = "double",
      mean = "double", mean_lower = "double", mean_upper = "double", iterations = "double",
      seed = "double", seconds = "double", note = "character", setting_id = "character"
    ),
    "assign_colors(cycle_graph(5), 3, capacity = 2, apart = 1)" = c(
      graph = "character", n = "integer", edges = "double", colors = "integer",
      conflicts = "double", cost = "double", spread = "double", optimal = "logical",
      iterations = "double", seed = "double", seconds = "double", coloring = "list",
      witness = "list", overflow = "double", moved = "double", closeness = "double"
    ),
    "as.data.frame(conflict_graph(list(1:2, 2:3)))" = c(
      from = "integer", to = "integer", weight = "double"
    ),
    "best_coloring(color_graph(path_graph(3)), table = TRUE)" = c(
      vertex = "integer", color = "integer"
    ),
    "fit_scaling(replicate_coloring(lapply(5:7, path_graph)), law = ~n, of = 'median')" = c(
      family = "character", algorithm = "character", fitness = "character", target = "integer",
      start = "character", sizes = "integer", exponent = "double", exponent_lower = "double",
      exponent_upper = "double", model = "character", parameter = "double", note = "character",
      kind = "character", parameter_lower = "double", parameter_upper = "double", base = "double",
      base_lower = "double", base_upper = "double", rate = "double", rank_prob = "double",
      swap_prob = "double", law = "character", verdict = "character", constant = "double",
      constant_lower = "double", constant_upper = "double", of = "character"
    ),
    "compare_runs(replicate_coloring(path_graph(5), c('ea', 'rls')), pool = TRUE)" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      target = "integer", start = "character", first = "character", second = "character",
      p_first_faster = "double", ratio = "double", p_value = "double", p_adjusted = "double",
      fitness = "character", rate = "double", rank_prob = "double", swap_prob = "double",
      p_first_faster_lower = "double", p_first_faster_upper = "double", note = "character",
      graphs = "integer"
    ),
    "best_coloring(color_graph(cbind(1, 2)), table = TRUE, as_given = TRUE)" = c(
      vertex = "double", color = "integer"
    ),
    "exact_runtime(list(path_graph(4)), keep = 'coloring')" = c(
      graph = "character", family = "character", n = "integer", edges = "double",
      algorithm = "character", fitness = "character", target = "integer", start = "character",
      rate = "double", rank_prob = "double", swap_prob = "double", mean = "double",
      mean_lower = "double", mean_upper = "double", iterations = "double", seed = "double",
      seconds = "double", note = "character", setting_id = "character", sd = "double",
      states = "integer", p_success = "double", conditional_mean = "double",
      worst_case_mean = "double", worst_case_coloring = "list"
    )
  ),
  claims = c(
    "ea_used_bipartite", "ea_used_path", "ea_ranked_bipartite", "ea_ranked_path",
    "graybox_used_bipartite", "graybox_used_path", "graybox_ranked_bipartite",
    "graybox_ranked_path", "ea_path_to_three", "graybox_path_to_three", "ea_path_one_stuck",
    "ea_path_two_stuck", "rls_bipartite", "ea_path_three_to_two", "graybox_path_three_to_two",
    "ea_used_path_three_classes", "ea_used_star", "ea_used_lopsided", "ea_ranked_star",
    "ea_ranked_lopsided", "graybox_used_star", "graybox_used_lopsided", "graybox_ranked_star",
    "graybox_ranked_lopsided", "rls_star", "rls_lopsided", "ea_used_bipartite_tail",
    "ea_used_star_tail", "ea_used_lopsided_tail", "ea_used_path_tail", "ea_ranked_bipartite_tail",
    "ea_ranked_star_tail", "ea_ranked_path_tail", "ea_ranked_tree_tail", "ea_ranked_grid_tail"
  )
)
