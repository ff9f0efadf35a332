# Seeds, for the core's generator and for R's.

check_seed <- function(seed) {
  if (is.null(seed)) {
    return(sum((sample.int(2^24, 2, replace = TRUE) - 1) * c(2^24, 1)))
  }
  seed <- check_whole(seed, "seed", 0, 2^48 - 1)
  # R prints a long number with seven digits.
  if (seed %% 1e6 == 0 && grepl("^[0-9]{5,6}[1-9]0{6,}$", digits(seed))) {
    warn(
      "`seed` looks like a printed number that has lost its last digits, and then gives another ",
      "run. Pass the seed itself, as in runs$seed[1]."
    )
  }
  seed
}

get_random_state <- function() globalenv()[[".Random.seed"]]

set_random_state <- function(state) {
  global <- globalenv()
  global[[".Random.seed"]] <- state
  if (is.null(state)) rm(".Random.seed", envir = global)
}

seed_r_generator <- function(seed) {
  set.seed(seed %% .Machine$integer.max, "Mersenne-Twister", "Inversion", "Rejection")
}

# Evaluates `code` with a seeded generator, and leaves the user's generator as it was.
with_r_seed <- function(seed, code) {
  previous_state <- get_random_state()
  kinds <- RNGkind()
  on.exit({
    if (is.null(previous_state)) suppressWarnings(do.call(RNGkind, as.list(kinds)))
    set_random_state(previous_state)
  })
  seed_r_generator(seed)
  code
}

# Gives `f` a random stream of its own, so that neither its draws nor a set.seed() in it change
# those of its caller. That stream is seeded from the caller's state at the first call.
isolate_random_stream <- function(f) {
  force(f)
  state <- NULL
  function(...) {
    caller_state <- get_random_state()
    on.exit({
      state <<- get_random_state()
      set_random_state(caller_state)
    })
    if (is.null(state)) {
      seed_r_generator(cpp_fingerprint(list(as.integer(caller_state))))
    } else {
      set_random_state(state)
    }
    f(...)
  }
}
