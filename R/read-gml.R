# GML. It is short to parse, and the packages that read it misread or refuse many published files.

# GML is a list of keys with values, and a value in brackets is such a list again.
read_gml <- function(file, weights) {
  text <- get_text(file)
  pattern <- "(?m)^[ \t]*#.*(*SKIP)(*F)|\"[^\"]*\"|[][]|[^][ \t\n\"]+"
  tokens <- regmatches(text, gregexpr(pattern, text, perl = TRUE, useBytes = TRUE))[[1]]
  depth <- cumsum((tokens == "[") - (tokens == "]"))
  indices <- which(tokens != "]")
  is_key <- seq_along(indices) %% 2 == 1
  key <- tokens[indices[is_key]]
  is_valid <- all(depth >= 0, depth[length(depth)] == 0, grepl("^[A-Za-z_]", key, useBytes = TRUE))
  if (!is_valid || length(indices) %% 2 == 1) {
    abort("Its brackets, keys and values do not pair up, so it is truncated or damaged.")
  }
  value <- tokens[indices[!is_key]]
  depth <- depth[indices[is_key]]
  starts_graph <- depth == 0 & key == "graph"
  validate_graph_count(sum(starts_graph))
  in_graph <- cumsum(depth == 0) == cumsum(depth == 0)[which.max(starts_graph)]
  read_records <- function(kind, required, weights = NULL) {
    starts <- which(in_graph & depth == 1 & key == kind)
    record <- match(cummax(seq_along(key) * (depth < 2)), starts)
    fields <- take(list(record = record, key = key, value = value), depth == 2 & !is.na(record))
    # In reverse, so that the first of repeated keys counts.
    fields <- take(fields, rev(which(fields$value != "[")))
    columns <- lapply(spread_attributes(fields, length(starts), c(required, weights)), decode_gml)
    columns[setdiff(required, names(columns))] <- list(rep(NA_character_, length(starts)))
    columns
  }
  nodes <- read_records("node", "id")
  edges <- read_records("edge", c("source", "target"), weights)
  edge_data <- edges[setdiff(names(edges), c("source", "target"))]
  build_network(nodes[["id"]], edges[c("source", "target")], nodes, edge_data, weights)
}

# The characters 160 to 255 have these names, as in HTML.
latin_entities <- paste(
  "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn",
  "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave",
  "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml",
  "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN",
  "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute",
  "icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml",
  "yacute thorn yuml"
)
entity_codes <- c(
  stats::setNames(160:255, strsplit(latin_entities, " ")[[1]]),
  quot = 34, amp = 38, apos = 39, lt = 60, gt = 62
)

decode_gml <- function(values) {
  text <- as_utf8(gsub("\"", "", values, fixed = TRUE, useBytes = TRUE))
  encoded <- grep("&", text, fixed = TRUE)
  # All strings are decoded as one. They hold no carriage return, so that can separate them.
  pieces <- strsplit(paste0(text[encoded], "\r", collapse = ""), "&", fixed = TRUE)[[1]]
  sizes <- attr(regexpr("^#?[[:alnum:]]+;", pieces[-1], perl = TRUE), "match.length")
  entities <- substr(pieces[-1], 1, sizes - 1)
  names <- unique(entities)
  codes <- suppressWarnings(as.integer(sub("^#[xX]", "0x", sub("^#([0-9]+)$", "\\1", names))))
  codes <- ifelse(startsWith(names, "#"), replace(codes, codes %in% 13, 10), entity_codes[names])
  decoded <- intToUtf8(codes, TRUE)[match(entities, names)]
  suffix <- substr(pieces[-1], ifelse(is.na(decoded), 0, sizes) + 1, .Machine$integer.max)
  joined <- paste(c(pieces[1], rbind(ifelse(is.na(decoded), "&", decoded), suffix)), collapse = "")
  replace(text, encoded, strsplit(joined, "\r", fixed = TRUE)[[1]][seq_along(encoded)])
}
