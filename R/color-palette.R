# The palette: the colors on offer, and how the other arguments name them.

max_colors <- 1e5

# Whole numbers are written in full, so that 1e5 is "100000", and times keep their hour.
as_labels <- function(x, zone = time_zone(x)) {
  x <- without_integer64(x, exact = TRUE)
  if (inherits(x, "POSIXt")) {
    return(format(as.POSIXct(x), "%Y-%m-%d %H:%M", tz = zone %||% time_zone(x)))
  }
  labels <- as.character(x)
  if (is.numeric(x) && !is.object(x)) {
    whole <- which(is.finite(x) & x == trunc(x))
    labels[whole] <- digits(x[whole])
  }
  labels
}

time_zone <- function(x) if (inherits(x, "POSIXt")) c(attr(x, "tzone"), "")[1]

is_values <- function(x) is.null(x) || is.atomic(x) || inherits(x, "POSIXt")

# The number of colors `k`. If they have `names`, also the values `given` and their time `zone`.
check_colors <- function(colors) {
  if (is.numeric(colors) && length(colors) == 1) {
    return(list(k = as.integer(check_whole(colors, "colors", 1, max_colors))))
  }
  if (!is_values(colors) || is.logical(colors) || !length(colors) %in% seq_len(max_colors)) {
    refuse(colors, "colors", paste("a number of colors, or 1 to", commas(max_colors), "names"))
  }
  named_palette(unname(plain_column(colors)))
}

named_palette <- function(colors) {
  names <- as_labels(colors)
  if (anyDuplicated(names) && inherits(colors, "POSIXct")) names <- format_objects(colors)
  blank <- is.na(names) | names == ""
  if (any(blank)) abort("Entry ", which.max(blank), " of `colors` is empty. Give it a name.")
  twice <- names[duplicated(names)]
  if (length(twice) > 0) abort("`colors` has the name ", quoted(twice[1]), " twice. Rename one.")
  list(k = length(names), names = names, given = colors, zone = time_zone(colors))
}

ids_on_offer <- function(names, count, most) {
  if (is.null(names)) paste("1 to", commas(count)) else format_first_ids(names, most)
}

# The number of each color, or NA. A position works too, unless the names are numbers.
find_colors <- function(values, palette, argument) {
  values <- plain_column(values)
  distinct <- values[!duplicated(values)]
  has_words <- all(is.na(suppressWarnings(as.numeric(as_utf8(as.character(palette$names))))))
  by_position <- is.null(palette$names) || (is.numeric(values) && has_words)
  known <- if (by_position) as_labels(seq_len(palette$k)) else palette$names
  match_values(distinct, known, palette$given, argument)[match(unclass(values), unclass(distinct))]
}

# Where each color stands among `names`, which must name each of them once.
in_color_order <- function(names, argument, palette) {
  colors <- find_colors(names, palette, argument)
  names <- as_labels(names, palette$zone)
  fail <- function(faulty, ...) {
    if (length(faulty) > 0) abort_bad_argument(argument, "`", argument, "` ", ...)
  }
  unknown <- names[is.na(colors)]
  fail(
    unknown, "names the color ", quoted(unknown[1]), ", which is not among `colors`. These are ",
    ids_on_offer(palette$names, palette$k, 20), "."
  )
  twice <- names[duplicated(colors)]
  fail(twice, "names the color ", quoted(twice[1]), " twice. Keep one.")
  lacking <- (palette$names %||% seq_len(palette$k))[-colors]
  fail(lacking, "has nothing for the color ", format_first_ids(lacking[1]), ". Name every color.")
  order(colors)
}
