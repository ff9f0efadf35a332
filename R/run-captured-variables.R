# The variables that the user's functions capture. They enter the setting's id, are sent to workers,
# and are searched for state that outlasts a run.

get_user_functions <- function(settings) {
  distinct <- list()
  # unique() ignores the environments of closures.
  for (setting in settings) {
    for (f in get_setting_functions(setting)) {
      if (!is.null(f) && !is_among(f, distinct)) distinct <- c(distinct, f)
    }
  }
  distinct
}

# Always four entries, since their positions enter the setting's id.
get_setting_functions <- function(setting) {
  operator <- unclass(setting$algorithm)
  list(operator$mutate, operator$accept, setting$fitness[["evaluate"]], setting$draw_start)
}

is_among <- function(x, items) any(vapply(items, identical, NA, x))

is_package_function <- function(f) is.primitive(f) || isNamespace(environment(f))

is_package_environment <- function(environment) {
  name <- environmentName(environment)
  isNamespace(environment) || name == "base" || any(startsWith(name, c("package:", "imports:")))
}

is_user_environment <- function(x) is.environment(x) && environmentName(x) == ""

is_user_variable <- function(variable) !is_package_environment(variable$home)

# A list with a *capture* for each function of the user's that `functions` can reach. It holds `f`,
# the result of `scan`, and the `variables` of `f`, each with its `value` and its environment
# `home`. `containers` are the types of value that are searched for further functions.
collect_captures <- function(functions, containers = c("list", "environment"),
                             package_methods = FALSE, scan = scan_code) {
  captures <- list()
  list_unseen <- function(queue, variables) {
    queue <- c(queue, list_functions(lapply(variables, `[[`, "value"), containers))
    Filter(function(f) !is_among(f, lapply(captures, `[[`, "f")), queue)
  }
  queue <- list_functions(functions, containers)
  while (length(queue) > 0) {
    f <- queue[[1]]
    code <- scan(f)
    value_names <- c(code$reads, get_root_name(code$writes))
    variables <- find_variables(value_names, code$calls, environment(f))
    captures <- c(captures, list(c(code, list(f = f, variables = variables))))
    queue <- list_unseen(queue, variables)
    if (length(queue) == 0) {
      methods <- find_s3_methods(captures, package_methods)
      captures[[1]]$variables[names(methods)] <- methods
      queue <- list_unseen(queue, methods)
    }
  }
  captures
}

collect_field <- function(captures, field) do.call(c, lapply(captures, `[[`, field))

# Sorted by name. Reading a variable also forces a promise, which a worker could not.
find_variables <- function(value_names, function_names, environment) {
  homes <- list_enclosures(environment)
  find_variable <- function(name, is_call) {
    for (home in homes) {
      if (!exists(name, home, inherits = FALSE)) next
      code <- if (name == "...") quote(list(...)) else as.name(name)
      value <- tryCatch(eval(code, home), error = function(error) NULL)
      if (!is_call || is.function(value)) return(list(value = value, home = home))
    }
  }
  find_all <- function(names, ...) lapply(stats::setNames(nm = unique(names)), find_variable, ...)
  values <- find_all(sub("^[.][.][0-9]+$", "...", value_names), is_call = FALSE)
  found_functions <- names(Filter(function(variable) is.function(variable$value), values))
  variables <- c(values, find_all(setdiff(function_names, found_functions), is_call = TRUE))
  Filter(length, variables[order(as.character(names(variables)), method = "radix")])
}

list_enclosures <- function(environment) {
  if (!identical(environment, emptyenv())) c(environment, list_enclosures(parent.env(environment)))
}

# The values at any depth of lists, and of the user's environments.
list_values <- function(items, containers = c("list", "environment"), visited = new.env()) {
  get_contents <- function(item) {
    is_new <- is_user_environment(item) && !is_among(item, visited$all)
    if (is_new && "environment" %in% containers) {
      visited$all <- c(visited$all, item)
      contents <- tryCatch(as.list.environment(item, all.names = TRUE), error = function(e) list())
      # R6 gives each object this method, which would pass for a use of all its fields.
      contents[names(contents) != "clone"]
    } else if (is.list(item)) {
      # Most long lists hold plain vectors, which contain no function and have no class.
      Filter(function(x) !is.atomic(x) || is.object(x), unclass(item))
    }
  }
  inner <- lapply(unname(items), function(x) list_values(get_contents(x), containers, visited))
  do.call(c, c(list(unname(as.list(items))), inner))
}

list_functions <- function(items, ...) {
  Filter(function(x) is.function(x) && !is_package_function(x), list_values(items, ...))
}

implicit_classes <- c(
  "default", "numeric", "double", "integer", "character", "logical", "list", "function", "matrix",
  "array", "factor", "table", "data.frame", "simple_graph"
)

# No code names an S3 method. These are the methods for the classes that the code may meet, and the
# user's further ones for the generics that it calls, as variables. The `package_methods` depend on
# the packages that happen to be loaded, so only workers get them.
find_s3_methods <- function(captures, package_methods) {
  variables <- collect_field(captures, "variables")
  values <- lapply(Filter(is_user_variable, variables), `[[`, "value")
  classes <- c(unlist(lapply(list_values(values), oldClass)), collect_field(captures, "strings"))
  implicit <- outer(names(variables), implicit_classes, paste, sep = ".")
  find_methods <- function(homes, generics = NULL) {
    method_names <- lapply(homes, names)
    names <- as.character(unlist(method_names))
    is_match <- names %in% implicit
    for (class in unique(classes)) is_match <- is_match | endsWith(names, paste0(".", class))
    for (generic in generics) is_match <- is_match | startsWith(names, paste0(generic, "."))
    names <- split(names[is_match], rep(seq_along(homes), lengths(method_names))[is_match])
    found <- Map(find_variables, unname(names), list(NULL), homes[as.integer(names(names))])
    Filter(function(method) is.function(method$value), do.call(c, found))
  }
  homes <- unique(unlist(lapply(captures, function(x) list_enclosures(environment(x$f)))))
  generics <- names(Filter(is.function, values))
  visible <- find_methods(Filter(Negate(is_package_environment), homes), generics)
  namespaces <- c(globalenv(), lapply(loadedNamespaces(), .getNamespace))
  tables <- unlist(lapply(namespaces, `[[`, ".__S3MethodsTable__."))
  # A registered method also works from the global environment, which is simpler to send.
  registered <- lapply(find_methods(tables), function(method) {
    namespace <- environment(method$value) %||% baseenv()
    home <- if (is_package_function(method$value)) namespace else globalenv()
    if (package_methods || !isNamespace(topenv(namespace))) list(value = method$value, home = home)
  })
  c(visible, Filter(length, registered))
}
