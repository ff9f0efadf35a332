# The lasting state of an operator that runs `code` first, beside some variables and helpers.
find_state_of <- function(code) {
  outer <- local(envir = new.env(parent = globalenv()), {
    count <- color <- 0
    log <- list()
    box <- list2env(list(count = 0, color = 1))
    increment <- function() count <<- count + 1
    set_color <- function(value) color <<- value
    append_to_log <- function(entry) {
      log[[length(log) + 1]] <<- entry
      return(invisible(log))
    }
    environment()
  })
  body <- call("{", substitute(code), quote(coloring))
  operator <- as.function(c(formals(function(coloring, state) NULL), body), outer)
  toString(sort(unique(as.character(names(find_lasting_state(list(operator)))))))
}

test_that("a variable on which a result depends is state", {
  found <- c(
    count = find_state_of(coloring[1] <- (count <<- count + 1) %% 2 + 1),
    count = find_state_of(if (count < 5) coloring[1] <- increment()),
    count = find_state_of(coloring[1] <- increment() %% 2 + 1),
    count = find_state_of(if (increment() > 5) return(rev(coloring))),
    count = find_state_of(for (i in seq_len(increment())) coloring <- rev(coloring)),
    count = find_state_of(state$limit <- increment()),
    count = find_state_of(list(copy <- increment(), coloring[1] <- copy)),
    count = find_state_of(list(assign("count", 1, globalenv()), coloring[1] <- get("count"))),
    "color, count" = find_state_of({
      coloring[1] <- color
      increment()
      set_color(count)
    }),
    count = find_state_of(switch(1 + increment() %% 2, coloring <- rev(coloring))),
    count = find_state_of(if (increment() > 99) stop("over budget")),
    box = find_state_of(coloring[1] <- assign(toString(coloring), length(box), envir = box)),
    log = find_state_of(coloring[1] <- length(append_to_log(1))),
    "box$count" = find_state_of(if ((box$count <- box$count + 1) > 9) coloring[1] <- 1),
    "box$count" = find_state_of(list(box$count <- 1, coloring[1] <- get("count", box)))
  )
  expect_identical(unname(found), names(found))
})

test_that("a counter or a log is none, and neither is state within one call", {
  found <- c(
    find_state_of(count <<- count + 1), find_state_of(increment()),
    find_state_of(log[[length(log) + 1]] <<- coloring),
    find_state_of(if (max(coloring) > count) count <<- max(coloring)),
    find_state_of(for (entry in coloring) log[[1]] <<- c(count, entry)),
    find_state_of(box$count <- box$count + box$color), find_state_of(log$first <- length(log)),
    find_state_of(append_to_log(increment())), find_state_of(on.exit(count <<- count + 1)),
    find_state_of(lapply(coloring, function(entry) count <<- count + entry)),
    find_state_of(write(increment(), stderr())),
    find_state_of(assign("count", get("count", box) + 1, envir = box)),
    find_state_of(if (increment() %% 100 == 0) base::message(count)),
    find_state_of({
      box$count <- box$count + 1
      coloring[1] <- box$color
    }),
    find_state_of(coloring <- (function(own = 1) {
      lapply(1:2, function(i) own <<- own + i)
      replace(coloring, 1, own)
    })())
  )
  expect_identical(found, character(15))
})
