# From the code of an operator or a fitness function to a shared library on disk. A `part` is such
# an object, and its `role` is "algorithm" or "fitness".

# A library belongs to one process, so its path is added to a setting just before C++ reads that.
with_libraries <- function(setting) {
  for (role in c("algorithm", "fitness")) {
    if (!is.null(setting[[role]][["code"]])) {
      setting[[role]]$library <- get_library_path(setting[[role]], role)
    }
  }
  setting
}

# Compiles `code`, and adds to `part` all that another process needs to compile it again.
attach_code <- function(part, code, role) {
  is_file <- is_source_path(code)
  part$code <- code_text(code)
  part$format <- compiled_format
  if (grepl("#\\s*include\\s*\"", part$code, useBytes = TRUE)) {
    part$source_directory <- normalizePath(if (is_file) dirname(code) else ".", "/")
  }
  includes <- get_library(part, role, if (is_file) basename(code) else "code")$includes
  part$includes <- unname(includes)
  part
}

# Code has a brace, and one line of it does not end like a file name.
is_source_path <- function(code) {
  is_string(code) && !grepl("\n", code, useBytes = TRUE) &&
    (!grepl("{", code, fixed = TRUE, useBytes = TRUE) ||
      grepl("[.](cpp|cc|cxx|h|hpp)$", code, useBytes = TRUE) ||
      suppressWarnings(utils::file_test("-f", code)))
}

code_text <- function(code) {
  if (!is.character(code) || length(code) == 0 || anyNA(code)) {
    refuse(code, "code", "C++ text, or the path of a file")
  }
  if (is_source_path(code)) code <- read_source_lines(code)
  enc2utf8(paste(code, collapse = "\n"))
}

read_source_lines <- function(path) {
  if (!utils::file_test("-f", path)) {
    abort("`code` is neither a file nor C++ code. Check ", quoted(path), " and getwd().")
  }
  bytes <- first_bytes(path, file.size(path))
  connection <- rawConnection(convert_to_utf8(bytes, get_bom_encoding(bytes) %||% "UTF-8"))
  on.exit(close(connection))
  lines <- readLines(connection, warn = FALSE, encoding = "UTF-8")
  # Only comments and strings can be affected by a wrong guess.
  if (all(validUTF8(lines))) lines else iconv(lines, "latin1", "UTF-8")
}

get_library_path <- function(part, role) {
  part <- migrate_compiled(part, role)
  library <- get_library(part, role)
  if (!identical(part$includes, unname(library$includes))) {
    abort(
      "The code of ", quoted(part$name), " includes ", quoted(names(library$includes)),
      ", which is not as it was when the object was made. Make the object again from its code."
    )
  }
  library$path
}

library_cache <- new.env()

# The library's `path`, and the checksums of the files that it `includes`, named by their paths.
# The compiler's messages call the code `file_name`.
get_library <- function(part, role, file_name = "code") {
  key <- fingerprint(c(part$code, part[["source_directory"]], part[["shadowed_names"]]))
  name <- paste0(role, digits(key))
  if (!is_up_to_date(library_cache[[name]])) {
    result <- build_library(generate_source(part, role, file_name), name, part$source_directory)
    if (is.null(result$path)) abort_compile_error(result$output, role)
    library_cache[[name]] <- result[c("path", "includes")]
  }
  library_cache[[name]]
}

# Some systems clear the temporary directory of a long session. An included file that is gone does
# no harm while its library exists.
is_up_to_date <- function(library) {
  !is.null(library) && file.exists(library$path) &&
    !any(compute_checksums(names(library$includes)) != library$includes, na.rm = TRUE)
}

compute_checksums <- function(paths) tools::md5sum(as.character(paths))

# R reads the site's and the user's Makevars after this one, and they may set any variable. So our
# flags are appended for the one target, which nothing replaces. Where two flags disagree, the first
# -I counts, and else the last.
library_makevars <- c(
  "CXX_STD = CXX17",
  "CHOSEN_STD = $(lastword $(filter -std=%, $(CXX) $(ALL_CPPFLAGS) $(PKG_CXXFLAGS) $(CXX17FLAGS)))",
  "NEEDED_STD = $(if $(filter %98 %03 %0x %11 %1y %14, $(CHOSEN_STD)), -std=gnu++17)",
  "all: $(SHLIB)",
  # The shell expands the variable, so that make never sees the characters of the user's path.
  "operator.o: override CXX += -I. -iquote \"$$GRAYBOXCOLOR_SOURCE_DIRECTORY\"",
  # Visible functions are not inlined, and their static variables are shared between libraries.
  "operator.o: override CXXFLAGS += -fvisibility=hidden -fexceptions -MMD $(NEEDED_STD)"
)

# The `path` of the library if there is one, its `includes`, and the compiler's `output`. All is
# built in one directory, since make cannot handle spaces.
build_library <- function(source, name, source_directory = NULL) {
  directory <- tempfile("operator", tempdir(check = TRUE))
  dir.create(directory)
  headers <- list.files(system.file("include", package = "grayboxcolor"), full.names = TRUE)
  file.copy(headers, directory)
  write_text(library_makevars, file.path(directory, "Makevars"))
  write_text(source, file.path(directory, "operator.cpp"))
  path <- file.path(directory, paste0(name, .Platform$dynlib.ext))
  with_build_directory(directory, source_directory %||% ".", {
    output <- suppressWarnings(system2(
      file.path(R.home("bin"), "R"), c("CMD", "SHLIB", "-o", basename(path), "operator.cpp"),
      stdout = TRUE, stderr = TRUE
    ))
    if (file.exists(path)) {
      list(path = enc2native(path), includes = compute_checksums(list_included_files()))
    } else {
      list(output = output)
    }
  })
}

# In the build directory, the compiler has listed them as a rule for make, without system headers.
list_included_files <- function() {
  rule <- paste(sub("\\\\$", "", readLines("operator.d")), collapse = " ")
  words <- regmatches(rule, gregexpr("(\\\\ |\\S)+", rule, perl = TRUE))[[1]][-1]
  paths <- gsub("$$", "$", gsub("\\\\([ #])", "\\1", words), fixed = TRUE)
  paths <- normalizePath(paths[file.exists(paths)], "/")
  unique(paths[dirname(paths) != normalizePath(".", "/")])
}

with_build_directory <- function(directory, source_directory, code) {
  previous_directory <- setwd(directory)
  # Under R CMD check, this names a file that another R would not find from here.
  startup_file <- Sys.getenv("R_TESTS")
  on.exit({
    setwd(previous_directory)
    Sys.unsetenv("GRAYBOXCOLOR_SOURCE_DIRECTORY")
    if (nzchar(startup_file)) Sys.setenv(R_TESTS = startup_file)
  })
  Sys.unsetenv("R_TESTS")
  Sys.setenv(GRAYBOXCOLOR_SOURCE_DIRECTORY = source_directory)
  code
}

expected_definitions <- c(
  algorithm = "void mutate(grayboxcolor::Mutator& x) or the class Algorithm of ?compiled_operators",
  fitness = "void fitness(const grayboxcolor::View& x, grayboxcolor::Score& score)"
)

abort_compile_error <- function(output, role) {
  is_command <- grepl("-c operator.cpp|^make.*(\\*\\*\\*|directory)|^using C", output)
  is_entry_context <- grepl(
    "(_entry[.]h|the call of your code):.*(required from|In instantiation|In substitution)", output
  )
  abort(
    "`code` could not be compiled. It must define ", expected_definitions[[role]],
    ", and R needs a C++17 compiler. The compiler said:\n",
    paste(utils::head(output[!is_command & !is_entry_context], 25), collapse = "\n"),
    class = c("compile_error", "bad_argument"), data = list(argument = "code")
  )
}
