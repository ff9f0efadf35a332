# A *probe* is a hash of all that the user's R functions return in short runs of fixed seeds. It
# covers what the setting's id cannot see: a helper called by name, an environment, an option or a
# file. A checkpoint reuses a record only if its probe repeats.

probe_iterations <- 200
probe_seeds <- 1:5

# For each setting, its probe as text, or "" if it has no function in R.
probe_settings <- function(settings) {
  state <- find_setting_state(settings)
  vapply(settings, FUN.VALUE = "", function(setting) {
    if (is.null(unlist(get_setting_functions(setting)))) "" else digits(run_probe(setting, state))
  })
}

run_probe <- function(setting, state) {
  hash <- 0
  record <- function(value) {
    # The last bits of a double may depend on the machine.
    hash <<- content_hash(list(hash, if (is.double(value)) signif(value, 12) else value))
    value
  }
  setting <- with_libraries(setting)
  setting[c("keep_coloring", "keep_trace", "keep_history")] <- FALSE
  # The time limit is only for compiled code that never returns.
  setting[c("max_evaluations", "max_seconds")] <- list(probe_iterations, 60)
  run <- function(seed) {
    setting <- draw_setting_start(setting, seed)
    record(setting[["start"]])
    functions <- lapply(wrap_user_functions(setting), function(f) {
      if (!is.null(f)) function(...) record(f(...))
    })
    if (has_user_functions(setting)) with_r_seed(seed, cpp_run_here(setting, seed, functions))
  }
  for (seed in probe_seeds) {
    # The runs themselves report an error or a warning, if they get that far.
    outcome <- tryCatch(
      suppressMessages(suppressWarnings(with_restored_state(state, run(seed)))),
      error = function(error) NULL
    )
    setting$max_evaluations <- setting$max_evaluations - sum(outcome$evaluations)
    if (setting$max_evaluations == 0) break
  }
  hash
}

# The probes of the records, as they are to be compared with those of the `jobs`. Another version of
# the package may give another probe for the same functions. So unless that version has records with
# the present probe, its latest probe for the setting counts as the present one.
adopt_probes <- function(records, jobs) {
  current <- jobs$probe[match(records$id, jobs$id)]
  group <- paste(records$id, records$version)
  is_adopted <- records$version != get_package_version() &
    records$probe == rev(records$probe)[match(group, rev(group))] &
    !group %in% group[which(records$probe == current)]
  ifelse(is_adopted, current, records$probe)
}
