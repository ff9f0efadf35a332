# Converts the records of a checkpoint of format 1, 2 or 3. They hold neither a `setting_id` nor a
# seed, only a key, so they are found by computing that key for each setting of the call.

# `checkpoint` is as read_checkpoint() gives it. The result also has the legacy seed and records.
# A setting whose generated label has changed gets its legacy seed key if the file has runs of it.
migrate_checkpoint <- function(checkpoint, lines, settings, seed) {
  if (checkpoint$format > 3) {
    return(checkpoint)
  }
  header <- parse_legacy_header(lines[2], checkpoint$path)
  checkpoint$seed <- as.numeric(header[["seed"]])
  if (length(settings) == 0 || isTRUE(seed != checkpoint$seed)) {
    return(checkpoint)
  }
  records <- parse_legacy_records(lines, checkpoint$format, header)
  settings <- lapply(settings, relabel_legacy)
  seed_keys <- compute_seed_keys(settings)
  keys <- compute_legacy_keys(settings, seed_keys)
  if (checkpoint$format < 3 && any(digits(seed_keys) %in% records$key)) {
    is_match <- match_legacy_header(settings, header, checkpoint$path) &
      vapply(settings, has_legacy_limits, NA, header)
    keys <- c(keys, replace(digits(seed_keys), !is_match, NA))
  }
  # Several settings may have one key, as do graphs that differ only in their labels.
  rows <- split(seq_along(records$key), records$key)[keys]
  owner <- rep(rep_len(seq_along(settings), length(keys)), lengths(rows))
  records <- take(records, unlist(rows, use.names = FALSE))
  engines <- vapply(settings, function(setting) {
    engine <- if (header[["engine"]] == "stepwise") "stepwise" else "auto"
    choose_engine(engine, setting$algorithm, setting$fitness)
  }, "")
  records <- c(records, take(format_limits(settings), owner), list(
    id = get_setting_field(settings, "id")[owner], engine = engines[owner],
    seed = digits(cpp_run_seeds(checkpoint$seed, seed_keys[owner], as.integer(records$run))),
    version = rep("legacy", length(owner)), probe = character(length(owner))
  ))
  checkpoint$records <- Map(c, records[record_fields], checkpoint$records)
  checkpoint$seed_keys[owner] <- seed_keys[owner]
  checkpoint
}

parse_legacy_header <- function(line, path) {
  fields <- unlist(parse_lines(stats::na.omit(line)))[-1]
  if (length(fields) == 0) {
    abort_checkpoint(path, "has a checksum mismatch on line 2. Restore it, or choose another path.")
  }
  as.list(stats::setNames(sub("^[^=]*=", "", fields), sub("=.*", "", fields)))
}

# From format 2 on, a record's checksum begins with that of the header. In format 1 it does not,
# and a record beyond the header's limit is from another call.
parse_legacy_records <- function(lines, format, header) {
  fields <- c(
    "key", "run", "evaluations", "colors", "conflicts", "stopped", "seconds", "coloring", "trace",
    "trapped", "history"
  )
  rows <- parse_lines(lines[-(1:2)], prefix = paste0(sub(".*\t", "", lines[2]), "\t"))
  if (format == 1) {
    is_valid <- function(row) {
      length(row) == 9 && row[1] != "settings" &&
        as.numeric(row[3]) <= as.numeric(header[["max_evaluations"]])
    }
    rows <- c(rows, lapply(Filter(is_valid, parse_lines(lines[-(1:2)])), c, "0", ""))
  }
  transpose_rows(rows, fields)
}

# The keys of format 3, which 0.4.0 also appended to older files.
compute_legacy_keys <- function(settings, seed_keys) {
  ids <- compute_setting_ids(settings, hash_legacy_functions)
  limits <- format_limits(settings)
  vapply(seq_along(settings), FUN.VALUE = "", function(i) {
    digits(content_hash(c(ids[i], digits(seed_keys[i]), limits[[1]][i], limits[[2]][i])))
  })
}

has_legacy_limits <- function(setting, header) {
  setting$max_evaluations == min(as.numeric(header[["max_evaluations"]]), setting$own_limit) &&
    sprintf("%.15g", setting$max_seconds) == header[["max_seconds"]]
}

# Whether the header of format 1 or 2 lists each setting's code. Its key holds only names.
match_legacy_header <- function(settings, header, path) {
  cache <- new.env()
  is_listed <- function(role, setting) {
    term <- cached(cache, setting[[role]], escape_bytes(format_legacy_term(setting[[role]])))
    if (header[["algorithm"]] == "the paper's") {
      return(!grepl(" #", term, fixed = TRUE))
    }
    grepl(paste0("; ", term, "; "), paste0("; ", header[[role]], "; "), fixed = TRUE)
  }
  is_match <- vapply(settings, function(x) is_listed("algorithm", x) && is_listed("fitness", x), NA)
  captured <- hash_legacy_captured(settings[is_match])
  if (is.null(header[["captured"]]) && captured != "none") {
    warn(
      "`checkpoint` ", quoted(path), " is from an earlier version, which did not record all that ",
      "your functions use, such as a function that they were given as an argument. Its runs are ",
      "reused. If they may be another function's, choose another path."
    )
  }
  has_functions <- function(setting) {
    length(unlist(c(get_setting_functions(setting), setting$algorithm[["rate_of"]]))) > 0
  }
  is_unchanged <- captured == (header[["captured"]] %||% captured)
  is_match & (is_unchanged | !vapply(settings, has_functions, NA))
}
