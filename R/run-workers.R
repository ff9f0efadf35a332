# What a worker needs in order to call the user's own functions as this process would. A function
# travels with the environments that it was made in, so only what lies beyond these is sent.

collect_worker_context <- function(settings) {
  captures <- collect_captures(get_user_functions(settings), package_methods = TRUE)
  if (length(captures) == 0) {
    return(NULL)
  }
  variables <- collect_field(captures, "variables")
  homes <- lapply(variables, `[[`, "home")
  if (!workers_share_memory()) check_no_native_code(variables)
  is_global <- vapply(variables, is_user_variable, NA) &
    vapply(homes, is_among, NA, list_enclosures(globalenv()))
  strings <- collect_field(captures, "strings")
  home_names <- vapply(homes, environmentName, "")
  s4_tables <- grep("^[.]__[CT]__", names(globalenv()), value = TRUE)
  list(
    process = get_process_name(),
    globals = c(lapply(variables[is_global], `[[`, "value"), mget(s4_tables, globalenv())),
    # In the order of attaching, so that the same function masks the others.
    packages = sub("^package:", "", intersect(rev(search()), home_names)),
    namespaces = unique(home_names[vapply(homes, isNamespace, NA)]),
    options = get_user_options(strings), collation = Sys.getlocale("LC_COLLATE"),
    # explain_worker_error() reads messages in English.
    variables = replace(
      as.list(Sys.getenv()[intersect(strings, names(Sys.getenv()))]), "LANGUAGE", "en"
    )
  )
}

get_process_name <- function() paste(Sys.info()[["nodename"]], Sys.getpid(), tempdir())

# Those that the code names, and all plain ones but those that run the worker itself.
get_user_options <- function(strings) {
  all <- options()
  is_plain <- vapply(all, function(x) all(vapply(list_values(list(x)), is.vector, NA)), NA)
  of_worker <- grepl("^(future|parallelly|batchtools)[.]|^(mc.cores|Ncpus|echo)$", names(all))
  all[names(all) %in% strings | (is_plain & !of_worker)]
}

# Runs `code` as if in the process that this context comes from, and leaves the worker as it was.
with_worker_context <- function(context, code) {
  if (is.null(context) || context$process == get_process_name()) {
    return(code)
  }
  lapply(context$namespaces, loadNamespace)
  global <- globalenv()
  names <- as.character(unique(names(context$globals)))
  before <- list(
    globals = mget(intersect(names, names(global)), global), options = options(context$options),
    collation = Sys.getlocale("LC_COLLATE"),
    variables = vapply(names(context$variables), Sys.getenv, "", unset = NA)
  )
  on.exit({
    rm(list = names, envir = global)
    list2env(before$globals, global)
    options(before$options)
    Sys.setlocale("LC_COLLATE", before$collation)
    set_variables(before$variables)
  })
  list2env(context$globals[names], global)
  if (any(startsWith(names, ".__"))) methods::cacheMetaData(global)
  set_variables(context$variables)
  # R warns if the worker lacks this order of letters.
  Sys.setlocale("LC_COLLATE", context$collation)
  code
}

set_variables <- function(values) {
  is_unset <- is.na(values)
  Sys.unsetenv(as.character(names(values)[is_unset]))
  if (!all(is_unset)) do.call(Sys.setenv, as.list(values[!is_unset]))
  # R caches the translations of its messages.
  if ("LANGUAGE" %in% names(values)) bindtextdomain(NULL)
}

# With one worker, multisession stays in this process.
workers_share_memory <- function() {
  plan <- future::plan()
  inherits(plan, c("sequential", "multicore")) ||
    (inherits(plan, "multisession") && future::nbrOfWorkers() == 1)
}

native_remedy <- paste(
  "Code that was compiled in this R process cannot be sent to workers. Put it into a package that",
  "they have, write the operator with compiled_algorithm(), or use `backend = \"threads\"`."
)

check_no_native_code <- function(variables) {
  is_native <- function(x) {
    if (is.function(x) && !is_package_function(x)) x <- body(x)
    if (is.call(x)) any(vapply(as.list(x), is_native, NA)) else inherits(x, "NativeSymbol")
  }
  for (i in which(vapply(variables, is_user_variable, NA))) {
    if (any(vapply(list_values(list(variables[[i]]$value)), is_native, NA))) {
      abort(
        "Your function uses `", names(variables)[i], "`, which is compiled code, as from ",
        "Rcpp::cppFunction(). ", native_remedy
      )
    }
  }
}

lacks_package <- function(message) grepl("no package called|[Ff]ailed to (attach|load)", message)

# The message of a worker's error, with the remedy if the worker lacks something.
explain_worker_error <- function(message) {
  remedy <- if (lacks_package(message)) {
    "Install the package where the workers run, in a library that they search."
  } else if (grepl("NULL value passed as symbol|pointer is not valid|not available for", message)) {
    native_remedy
  } else if (grepl("could not find|object .* not found", message)) {
    paste(
      "Workers get only what your code names, and not what it looks up by a string. Add the",
      "helper's bare name as a line of your function."
    )
  }
  paste(c(message, remedy), collapse = "\n")
}
