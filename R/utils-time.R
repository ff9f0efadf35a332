# Wall time, in seconds.

now <- function() as.numeric(Sys.time())

stopwatch <- function() {
  started <- now()
  function() now() - started
}

# How long R's thread waits for compiled work before it looks for Ctrl-C again.
poll_seconds <- 0.05
