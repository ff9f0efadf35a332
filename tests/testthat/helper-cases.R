# Inputs that several test files use.

both_fitnesses <- c("ranked_colors", "num_used_colors")

# The same graph as an edge table, with its vertices in a random order.
shuffled <- function(graph) {
  order <- sample.int(n_vertices(graph))
  edges <- as.data.frame(graph)
  as_simple_graph(data.frame(from = order[edges$from], to = order[edges$to]), n = length(order))
}

any_small_graph <- function(n) {
  part <- sample.int(n - 1, 1)
  switch(sample.int(5, 1),
    complete_bipartite_graph(part, n - part),
    shuffled(complete_bipartite_graph(part, n - part)),
    path_graph(n),
    random_graph(n, runif(1)),
    random_graph(n, 2 / n)
  )
}

test_setting <- function(graph, algorithm, fitness = "ranked_colors", start = NULL, target = 1) {
  with_start(new_setting(graph, as_algorithm(algorithm), as_fitness(fitness), target), start)
}

# The rows of a table of run times, each as a list with its graph and start.
expected_runtimes <- function(name) {
  table <- read.csv(test_path("expected", name))
  lapply(seq_len(nrow(table)), function(i) {
    case <- as.list(table[i, ])
    case$label <- paste(unlist(case[1:4]), collapse = " ")
    case$graph <- eval(str2lang(case$graph))
    case["start"] <- list(if (is_string(case[["start"]])) {
      scan(text = case$start, quiet = TRUE)
    } else if (is_number(case$stuck_vertices)) {
      stuck_start(case$graph, case$stuck_vertices)
    })
    case
  })
}

# `draw(n, runs)` gives run times, and `limit(n)` censors them.
synthetic_runs <- function(sizes, runs, draw, limit = function(n) Inf, ...) {
  do.call(rbind, lapply(sizes, function(n) {
    times <- draw(n, runs)
    data.frame(n = n, evaluations = pmin(times, limit(n)), success = times <= limit(n), ...)
  }))
}

text_file <- function(lines, end = "\n", encoding = "UTF-8", prefix = raw(), extension = ".txt") {
  text <- enc2utf8(paste0(lines, end, collapse = ""))
  raw_file(c(as.raw(prefix), iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]), extension)
}

raw_file <- function(bytes, extension = "") {
  path <- tempfile(fileext = extension)
  writeBin(bytes, path)
  path
}

bytes_of <- function(path) readBin(path, "raw", file.size(path))

through_csv <- function(runs) {
  path <- tempfile()
  write.csv(runs, path, row.names = FALSE)
  read.csv(path)
}

# Starts `f` in another R process, where the installed package is attached.
in_background <- function(f, ...) {
  skip_if_not_installed("callr")
  environment(f) <- globalenv()
  callr::r_bg(function(f, arguments) {
    library(grayboxcolor)
    do.call(f, arguments)
  }, list(f, list(...)))
}

wait_until <- function(condition, seconds = 120) {
  deadline <- Sys.time() + seconds
  while (!condition()) {
    if (Sys.time() > deadline) stop("Waited in vain.")
    Sys.sleep(0.02)
  }
}

# Calls `action` after each call of one of the package's functions.
local_follow_up <- function(name, action, envir = parent.frame()) {
  where <- asNamespace("grayboxcolor")
  suppressMessages(trace(name, exit = as.call(list(action)), print = FALSE, where = where))
  withr::defer(suppressMessages(untrace(name, where = where)), envir = envir)
}
