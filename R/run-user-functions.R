# The user's own operator and fitness function, wrapped so that C++ only ever sees valid results.

has_user_functions <- function(setting) {
  !is.null(setting$algorithm$mutate) || !is.null(setting$fitness$evaluate)
}

check_user_function <- function(f, name) {
  if (!is.function(f) || !(is.primitive(f) || length(formals(f)) > 0)) {
    abort("`", name, "` must be a function of (coloring, graph) or of (coloring).")
  }
  f
}

# A second parameter with a default, as in sort(), is not meant for the graph.
bind_graph <- function(f, graph) {
  second <- formals(f)[2]
  takes_graph <- length(formals(f)) > 1 &&
    (names(second) == "graph" || identical(deparse(second[[1]]), ""))
  if (takes_graph && names(second) != "...") function(coloring) f(coloring, graph) else f
}

# What C++ calls. `count` is told the name of each function that is about to run.
wrap_user_functions <- function(setting, count = function(name) NULL) {
  operator <- wrap_operator(setting, function() count("mutate"))
  fitness <- wrap_fitness(setting, function() count("fitness"))
  # Only an operator in R draws from R's generator.
  if (!is.null(fitness) && !is.null(operator$mutate)) fitness <- isolate_random_stream(fitness)
  c(operator, list(fitness = fitness))
}

wrap_operator <- function(setting, on_call) {
  algorithm <- setting$algorithm
  graph <- setting$graph
  user_mutate <- algorithm[["mutate"]]
  user_accept <- algorithm[["accept"]]
  has_state <- isTRUE(algorithm[["takes_state"]])
  state <- NULL
  make_offspring <- if (has_state && takes_three_arguments(user_mutate)) {
    function(coloring) user_mutate(coloring, graph, state)
  } else if (!is.null(user_mutate)) {
    bind_graph(user_mutate, graph)
  }
  mutate <- function(coloring, iteration) {
    on_call()
    if (has_state) {
      if (iteration == 1) state <<- list2env(algorithm$parameters, parent = emptyenv())
      state$iteration <- iteration
    }
    check_coloring(make_offspring(coloring), "The result of `mutate`", graph)
  }
  accept <- function(offspring, parent, compare, conflict_change, color_change) {
    state$compare <- compare
    state$conflict_change <- conflict_change
    state$color_change <- color_change
    answer <- user_accept(offspring, parent, state)
    if (!isTRUE(answer) && !isFALSE(answer)) {
      abort("`accept` must return TRUE or FALSE, not ", describe(answer), ".")
    }
    isTRUE(answer)
  }
  list(mutate = if (!is.null(user_mutate)) mutate, accept = if (!is.null(user_accept)) accept)
}

takes_three_arguments <- function(f) length(formals(f)) >= 3 || "..." %in% names(formals(f))

wrap_fitness <- function(setting, on_call = function() NULL) {
  evaluate <- setting$fitness$evaluate
  if (is.null(evaluate)) {
    return(NULL)
  }
  evaluate <- bind_graph(evaluate, setting$graph)
  size <- NULL
  function(coloring) {
    on_call()
    value <- without_integer64(evaluate(coloring))
    if (!is.numeric(value) || length(value) == 0 || anyNA(value)) {
      abort("`fitness` must return numbers without NA, not ", describe(value), ".")
    }
    size <<- size %||% length(value)
    if (length(value) != size) {
      abort(
        "`fitness` must return ", counted(size, "number"), " every time, not ", length(value), "."
      )
    }
    as.double(value)
  }
}

# Makes one run on R's thread. Returns the run's `seed` and R's `random_state` at its end, which the
# next call takes as `previous_run`.
run_user_functions <- function(setting, job, deliver, previous_run = NULL) {
  calls <- c(mutate = 0, fitness = 0)
  functions <- wrap_user_functions(setting, function(name) calls[[name]] <<- calls[[name]] + 1)
  has_failed <- FALSE
  functions$on_unwind <- function(outcome) if (!has_failed) suspendInterrupts(deliver(outcome))
  withCallingHandlers(
    with_r_seed(job$seed, {
      outcome <- cpp_run_here(setting, job$seed, functions)
      this_run <- list(seed = job$seed %% .Machine$integer.max, random_state = get_random_state())
    }),
    error = function(error) {
      has_failed <<- TRUE
      # The first evaluation is that of the start, in iteration 0.
      iteration <- paste0("iteration ", digits(max(calls - 0:1)), ": ")
      fault <- paste0(conditionMessage(error), get_state_hint(setting$algorithm, error))
      abort_run(setting, job, paste0(if (!startsWith(fault, "iteration ")) iteration, fault))
    }
  )
  is_reseeded <- !is.null(functions$mutate) && !is.null(previous_run) &&
    identical(this_run$random_state, previous_run$random_state) &&
    this_run$seed != previous_run$seed
  if (is_reseeded) {
    abort(
      "The operator ", quoted(get_algorithm_label(setting$algorithm)), " calls set.seed(), so its ",
      "runs draw the same random numbers whatever their `seed`. Remove that call, or draw fixed ",
      "values outside the operator.",
      class = "reseeded_operator"
    )
  }
  suspendInterrupts(deliver(outcome))
  this_run
}

# Two runs in a row show an operator that seeds R's generator. A call or a batch may have only one,
# so an operator whose code names set.seed() gets two short runs first. They show any other error
# too, which is left to the real runs.
check_operator_seeds <- function(settings) {
  cache <- new.env()
  for (setting in settings) {
    operator <- unlist(setting$algorithm[c("mutate", "accept")])
    if (!cached(cache, operator, mentions_set_seed(collect_captures(operator)))) next
    setting[c("max_evaluations", "max_seconds")] <- list(20, 10)
    jobs <- list(setting = c(1L, 1L), run = 1:2, seed = c(1, 2))
    failure <- tryCatch(run_jobs(list(setting), jobs, threads = 1), error = identity)
    if (inherits(failure, "grayboxcolor_reseeded_operator")) stop(failure)
  }
}

mentions_set_seed <- function(captures) {
  "set.seed" %in% unlist(lapply(captures, function(capture) all.names(body(capture$f))))
}

get_state_hint <- function(algorithm, error) {
  mutate <- algorithm[["mutate"]]
  lacks_state <- is.function(mutate) && "state" %in% names(formals(mutate)) &&
    !isTRUE(algorithm[["takes_state"]])
  if (lacks_state && grepl("state", conditionMessage(error), fixed = TRUE)) {
    "\n`mutate` gets a state only with `parameters` or `accept`. Add `parameters = list()`."
  }
}

abort_run <- function(setting, job, fault) {
  abort(
    "In run ", job$run, " of ", quoted(get_algorithm_label(setting$algorithm)),
    if (!is.null(setting$fitness[["code"]])) {
      paste(" with", quoted(get_fitness_label(setting$fitness)))
    },
    " on ", setting$graph$label, " (seed ", digits(job$seed), "), ", fault
  )
}
