# data.table::fread() gives large whole numbers the class integer64: doubles whose bits are those of
# a 64-bit integer. Only the methods of bit64 interpret them, and readRDS() does not load those.

# Returns `x`, a vector or a table, after loading bit64 if `x` needs it.
with_integer64_methods <- function(x) {
  has_integer64 <- any(vapply(if (is.data.frame(x)) x else list(x), inherits, NA, "integer64"))
  if (has_integer64) check_installed("bit64", "A value of the class integer64")
  x
}

# Converts a vector, or each vector in a list or table, and leaves all else as it is. With `exact`,
# a vector that doubles cannot hold becomes text, so that long identifiers stay distinct.
without_integer64 <- function(x, exact = is.data.frame(x)) {
  if (is.list(x) && (is.data.frame(x) || !is.object(x))) {
    for (i in which(vapply(x, inherits, NA, "integer64"))) {
      x[[i]] <- convert_integer64(x[[i]], exact)
    }
  }
  if (inherits(x, "integer64")) convert_integer64(x, exact) else x
}

convert_integer64 <- function(x, exact) {
  # bit64 warns where a double loses precision.
  values <- suppressWarnings(as.double(with_integer64_methods(x)))
  large <- which(exact & abs(values) >= 2^53)
  is_rounded <- any(digits(values[large]) != as.character(x[large]))
  replace(unclass(x), seq_along(values), if (is_rounded) as.character(x) else values)
}

# Without bit64, `[` drops the class, and leaves a number near 0.
integer64_remedy <- function(x) {
  if (is_number(x) && x > 0 && x < .Machine$double.xmin) {
    " It seems to be an integer64 that has lost its class. Run library(bit64) before you index it."
  }
}
