# The C++ file that is compiled for the user's code: that code, and the entry point for the core.

# Whether the code has this pattern outside of its comments and strings.
mentions <- function(code, pattern) {
  inert <- "(?s)//[^\\n]*|/\\*.*?\\*/|\"(\\\\.|[^\"\\\\\\n])*\"|'(\\\\.|[^'\\\\])'"
  grepl(pattern, gsub(inert, " ", code, perl = TRUE, useBytes = TRUE), perl = TRUE, useBytes = TRUE)
}

# A mutable static variable, or another source of random numbers than the run's. The enumeration of
# offspring would miss their effect where it is rare.
hidden_state_pattern <- paste0(
  "\\b(static|thread_local)\\s+(?![^(){};=]*\\bconst(expr)?\\b)[^(){};=]*[=;{]|",
  "\\b(rand|random|[dlm]rand48|arc4random|unif_rand)\\s*\\(\\s*\\)|",
  "\\b(random_device|default_random_engine|mt19937|minstd_rand|ranlux|knuth_b)"
)

# The call that makes the library's entry point; see grayboxcolor_entry.h.
generate_entry <- function(part, role) {
  if (role == "fitness") {
    types <- "GrayboxcolorCall, grayboxcolor::View, grayboxcolor::Score"
    return(paste0("Fitness{grayboxcolor::link::evaluate_fitness<", types, ">}"))
  }
  has_hidden_state <- mentions(part$code, hidden_state_pattern)
  paste0("make_operator<Algorithm, GrayboxcolorCall>(", tolower(has_hidden_state), ")")
}

# GrayboxcolorCall calls the user's function, which may be a template or overloaded. The part's
# `shadowed_names` have a meaning of their own in its code, and are renamed there.
generate_source <- function(part, role, file_name) {
  is_fitness <- role == "fitness"
  shadowed_names <- as.character(part[["shadowed_names"]])
  # Code that does not name the class may still get it from an included file.
  may_lack_class <- !is_fitness &&
    ("Algorithm" %in% shadowed_names || !mentions(part$code, "\\bAlgorithm\\b"))
  call <- paste0(if (is_fitness) "fitness" else "mutate", "(arguments...)")
  c(
    sprintf("#include <grayboxcolor_%s.h>", c("entry", if (is_fitness) "fitness")),
    sprintf("#define %1$s GrayboxcolorUser%1$s", shadowed_names),
    paste0("#line 1 \"", gsub("[\"\\\\[:cntrl:]]", "_", file_name), "\""), part$code, "",
    "#line 1 \"the call of your code\"", sprintf("#undef %s", shadowed_names),
    if (may_lack_class) "struct Algorithm;", "struct GrayboxcolorCall {",
    "  template <class... Arguments>",
    paste0("  auto operator()(Arguments&... arguments) -> decltype(void(", call, ")) {"),
    paste0("    ", call, ";"), "  }", "};",
    "extern \"C\" [[gnu::visibility(\"default\")]]",
    paste0("const void* grayboxcolor_", if (is_fitness) "fitness" else "operator", "() {"),
    paste0("  static constexpr auto entry = grayboxcolor::link::", generate_entry(part, role), ";"),
    "  return &entry;", "}"
  )
}
