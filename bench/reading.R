# The readers against their peers, and at ten times the size. Each reading has a process of its own.
# Usage: bench/run reading [numbers] [words] [dimacs] [marks] [limits] [baseline]
# "baseline" compares with the release in BENCH_BASELINE_LIBRARY, and runs only when it is named.

# The peer of both: data.table's reader on all cores, and igraph's conversion.
edge_readers <- list(
  file = function(files) system.time(read_edge_list(files$csv))[["elapsed"]],
  frame = function(files) {
    table <- data.table::fread(files$csv, data.table = FALSE)
    system.time(as_simple_graph(table))[["elapsed"]]
  },
  peer = function(files) {
    loadNamespace("igraph")
    data.table::setDTthreads(0)
    system.time({
      igraph::graph_from_data_frame(data.table::fread(files$csv), directed = FALSE)
    })[["elapsed"]]
  }
)

dimacs_readers <- list(
  file = function(files) system.time(read_dimacs(files$dimacs))[["elapsed"]],
  peer = function(files) {
    loadNamespace("igraph")
    system.time(igraph::read_graph(files$dimacs, "dimacs", directed = FALSE))[["elapsed"]]
  }
)

# Ten edges for each vertex, in random order. Words have 5 to 14 letters.
write_edges <- function(edges, kind) {
  n <- edges / 10
  table <- as.data.frame(random_graph(n, edges / choose(n, 2), seed = 1))
  table <- table[sample(nrow(table)), ]
  path <- tempfile()
  if (kind == "dimacs") {
    writeLines(sprintf("p edge %d %d", n, nrow(table)), path)
    data.table::fwrite(cbind("e", table), path, append = TRUE, sep = " ")
    return(list(dimacs = path))
  }
  if (kind == "words") {
    long <- do.call(paste0, replicate(14, sample(letters, n, TRUE), simplify = FALSE))
    words <- make.unique(substr(long, 1, sample(5:14, n, TRUE)))
    table[] <- lapply(table, function(end) words[end])
  }
  data.table::fwrite(table, path)
  list(csv = path)
}

read_all <- function(readers, files) {
  sapply(lapply(readers, in_new_process, files), unlist) # nolint: object_usage_linter.
}

# The two sizes take turns, so that a slow spell of the machine hits both, and the medians count.
# The peer takes so much longer that one reading settles the comparison.
measure <- function(readers, kind, rounds = 5) {
  files <- list(small = write_edges(5e5, kind), large = write_edges(5e6, kind))
  on.exit(unlink(unlist(files)))
  own <- setdiff(names(readers), "peer")
  results <- replicate(rounds, {
    small <- read_all(readers[own], files$small)
    cbind(`colnames<-`(small, paste0("small_", own)), read_all(readers[own], files$large))
  })
  found <- cbind(apply(results, 1:2, median), read_all(readers["peer"], files$large))
  list(own = own, seconds = found["value", ], megabytes = found["megabytes", ])
}

# Each of 30,000 students takes about 6 of 1,000 exams.
measure_marks <- function(yes, no) {
  cells <- matrix(no, 30000, 1000, dimnames = list(NULL, paste0("Exam", sample(1000))))
  cells[sample(length(cells), 6 * nrow(cells))] <- yes
  path <- tempfile()
  on.exit(unlink(path))
  data.table::fwrite(data.frame(student = seq_len(nrow(cells)), cells), path, quote = FALSE)
  readers <- list(
    file = function(path) system.time(suppressMessages(conflict_graph(path)))[["elapsed"]],
    frame = function(path) {
      sheet <- data.table::fread(path, data.table = FALSE)
      system.time(conflict_graph(sheet, item = names(sheet)[-1]))[["elapsed"]]
    }
  )
  seconds <- read_all(readers, path)["value", ]
  for (from in names(seconds)) {
    what <- paste0("marks of ", yes, " from a ", from, ": seconds")
    report(what, seconds[[from]], seconds[[from]], at_most = 10)
  }
}

# The two releases alternate. Each process reads the file three times, and its fastest counts.
compare_with_baseline <- function(kind) {
  path <- write_edges(1e6, kind)[[1]]
  on.exit(unlink(path))
  time_reader <- function(reader, path) {
    min(replicate(3, system.time(get(reader)(path))[["elapsed"]]))
  }
  reader <- if (kind == "dimacs") "read_dimacs" else "read_edge_list"
  seconds <- side_by_side(
    current = function(round) call_in_current(time_reader, reader, path),
    baseline = function(round) call_in_baseline(time_reader, reader, path), rounds = 3
  )
  ratio <- seconds$current / seconds$baseline
  report(paste0(kind, ": time over the baseline's"), ratio, seconds, at_most = 1.05)
}

# Inputs on which a reader could take time or memory out of proportion to the graph.
measure_limits <- function() {
  time_lines <- function(lines, ...) {
    writeLines(lines, path <- tempfile())
    on.exit(unlink(path))
    seconds_for(suppressMessages(read_simple_graph(path, ...)))
  }
  time_gml <- function(field) time_lines(c("graph [", sprintf(field, 1:25000), "]"))
  plain <- time_gml("node [ id %1$d label \"Zoe%1$d\" ]")
  keys <- time_gml("node [ id %1$d key%1$d 1 ]")
  entities <- time_gml("node [ id %1$d label \"Zo&euml;%1$d\" ]")
  report("GML, a key for each node: time over plain labels", keys / plain, keys, at_most = 3)
  report("GML, entities: time over plain labels", entities / plain, entities, at_most = 3)
  hyperedge <- time_lines(c(
    "<graphml><graph>", sprintf("<node id='%d'/>", 1:8000), "<hyperedge>",
    sprintf("<endpoint node='%d'/>", 1:8000), "</hyperedge></graph></graphml>"
  ))
  report("GraphML, a hyperedge with 8,000 ends: seconds", hyperedge)
  last <- time_lines(rep("H?????~", 274668), "graph6", index = 274668)
  report("graph6, the last of 274,668 graphs: seconds", last)
}

set.seed(1)
edge_kinds <- c("numbers", "words", "dimacs")
kinds <- if (length(arguments) > 1) arguments[-1] else c(edge_kinds, "marks", "limits")
if ("baseline" %in% kinds) for (kind in edge_kinds) compare_with_baseline(kind)
if ("limits" %in% kinds) measure_limits()
if ("marks" %in% kinds) invisible(Map(measure_marks, list(1L, "x"), list(0L, "")))
for (kind in intersect(kinds, edge_kinds)) {
  found <- measure(if (kind == "dimacs") dimacs_readers else edge_readers, kind)
  for (own in found$own) {
    work <- paste0(kind, " from a ", own)
    seconds <- found$seconds[c(own, "peer", paste0("small_", own))]
    report(
      paste0(work, ": time over the peer's"), seconds[[1]] / seconds[[2]], seconds[1:2],
      at_most = if (kind == "dimacs") 1 else 0.2
    )
    report(
      paste0(work, ": time at 5e6 edges over 5e5"), seconds[[1]] / seconds[[3]], seconds[3],
      at_most = 13
    )
  }
  megabytes <- found$megabytes[c("file", "peer")]
  report(
    paste0(kind, " from a file: peak memory over the peer's"), megabytes[[1]] / megabytes[[2]],
    megabytes
  )
}
