# Results hold ids, such as "graybox" and "path_graph(8)". A figure has plain words in their place.
# The user's own labels stay as they are.

# Patterns and their replacements, for the values of each column.
plain_forms <- list(
  algorithm = c(
    "^graybox($|\\()" = "Gray-box RLS \\1", "^ea($|\\()" = "(1+1) EA \\1",
    "^rls$" = "Two-color RLS", "^two_color_ea($|\\()" = "Two-color EA \\1",
    "^ils_kempe$" = "ILS (Kempe chains)", "^ils_elimination$" = "ILS (elimination)",
    "\\(rank_prob = (.*), swap_prob = " = "(rank probability \\1, swap probability "
  ),
  fitness = c(
    "^ranked_colors$" = "RankedColors", "^num_used_colors$" = "NumUsedColors",
    "^highest_colors$" = "Highest colors"
  ),
  family = c(
    "^path$" = "Paths", "^cycle$" = "Cycles", "^grid$" = "Grids", "^binary_tree$" = "Binary trees",
    "^complete_bipartite$" = "Complete bipartite", "^complete$" = "Complete graphs",
    "^crown$" = "Crown graphs", "^random$" = "Random graphs", "^custom$" = "Own graphs",
    "^tree$" = "Trees", "^random_tree$" = "Random trees",
    "^planted_([0-9]+)$" = "Planted \\1-colorings"
  ),
  graph = c(
    "^path_graph\\((.*)\\)$" = "Path, n = \\1", "^cycle_graph\\((.*)\\)$" = "Cycle, n = \\1",
    "^binary_tree_graph\\((.*)\\)$" = "Binary tree, n = \\1",
    "^complete_graph\\((.*)\\)$" = "Complete graph, n = \\1",
    "^complete_bipartite_graph(\\(.*\\))$" = "K\\1",
    "^crown_graph\\((.*)\\)$" = "Crown graph, \\1 + \\1",
    "^grid_graph\\((.*), (.*)\\)$" = "Grid, \\1 by \\2",
    "^random_graph\\(([^,]*), ([^,]*), colors = ([^,]*)(.*)\\)$" =
      "Planted \\3-coloring, n = \\1, p = \\2\\4",
    "^random_graph\\(([^,]*), (.*)\\)$" = "Random graph, n = \\1, p = \\2"
  ),
  start = c(
    "^default$" = "default start", "^stuck_start$" = "stuck start",
    "^stuck_([0-9]+)$" = "\\1 stuck", "^three_classes$" = "from 3 colors"
  )
)

# What has no name of its own ends in a code of six hex digits. A figure numbers these instead.
coded_nouns <- c(fitness = "Own fitness", graph = "Graph", start = "start")

# Different values keep different words.
plain_words_for <- function(values, column) {
  ids <- unique(values)
  words <- ids
  forms <- plain_forms[[column]]
  for (pattern in names(forms)) words <- sub(pattern, forms[[pattern]], words)
  words[words != ids] <- trimws(words[words != ids])
  is_coded <- column %in% names(coded_nouns) &
    grepl("^(custom|graph|function|coloring)_[0-9a-f]{6}$", ids)
  words[is_coded] <- paste0(
    coded_nouns[column], if (sum(is_coded) > 1) paste0(" ", seq_len(sum(is_coded)))
  )
  if (anyDuplicated(words)) values else words[match(values, ids)]
}

column_words <- function(columns) {
  columns <- as.character(columns)
  known <- c(rank_prob = "rank probability", swap_prob = "swap probability", rate = "mutation rate")
  words <- sub(paste0(fitness_prefix, "(.*)"), "\\1 of the fitness", columns)
  unname(ifelse(columns %in% names(known), known[columns], words))
}
