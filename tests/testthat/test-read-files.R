test_that("a file that cannot be read says why", {
  for (read in list(read_dimacs, read_edge_list)) {
    expect_error(read(tempfile()), "does not exist")
    expect_error(read(tempdir()), "is a directory")
    expect_error(read(raw_file(raw())), "is empty")
    expect_error(read(NA), "`path` must")
    expect_error(read(raw_file(as.raw(c(0x50, 0x4b, 3, 4, 0)))), "zip archive")
  }
})

test_that("a file is opened, whatever file.access() says of it", {
  suppressMessages(trace("file.access", quote(stop("asked")), print = FALSE, where = baseenv()))
  withr::defer(suppressMessages(untrace("file.access", where = baseenv())))
  expect_clean(read_dimacs(text_file(clean_dimacs)))
  expect_clean(read_edge_list(text_file(c("1 2", "2 3", "1 4"))))
})

test_that("a file that may not be opened says so", {
  path <- text_file(clean_dimacs)
  Sys.chmod(path, "000")
  skip_if(file.access(path, 4) == 0, "This user can read every file.")
  expect_error(read_dimacs(path), "cannot be opened")
})

test_that("every format is written and read back, and a cut archive is noticed", {
  graph <- random_graph(300, 0.3, seed = 1)
  for (extension in c(".col", ".col.b", ".col.gz", ".col.b.gz", ".col.bz2", ".col.xz")) {
    path <- file.path(withr::local_tempdir(), paste0("DSJ.5", extension))
    write_dimacs(path_graph(2), path)
    write_dimacs(graph, path)
    expect_same_edges(read_dimacs(path), graph)
    expect_identical(read_dimacs(path)$label, "DSJ.5")
    if (grepl("z", extension)) {
      for (cut in c(3, 2000)) {
        expect_error(read_dimacs(raw_file(head(bytes_of(path), -cut))), "truncated or damaged")
      }
    }
  }
  expect_error(write_dimacs(graph, file.path(tempfile(), "a.col")), "Cannot write")
  expect_error(write_dimacs(graph, tempdir()), "Cannot write")
})

test_that("a gzip file of several members is whole", {
  path <- tempfile()
  for (part in list(clean_dimacs[1:2], clean_dimacs[3:4])) {
    connection <- gzfile(path, "a")
    writeLines(part, connection)
    close(connection)
  }
  expect_clean(read_dimacs(path))
})

test_that("the compression is told by the whole signature, and its extension has any case", {
  expect_graph(read_rows(c("BZh1 b", "b c")), c("BZh1", "b", "c"), c("BZh1-b", "b-c"))
  path <- write_dimacs(path_graph(3), file.path(withr::local_tempdir(), "PATH.COL.B.GZ"))
  expect_identical(bytes_of(path)[1:2], as.raw(c(0x1f, 0x8b)))
  expect_true(is_binary_dimacs(read_bytes(path)))
  expect_identical(read_dimacs(path)$label, "PATH")
})

test_that("the size of compressed content is checked while it is read", {
  bytes <- rep_len(as.raw(1:7), 2^22 + 5)
  write_file(bytes, path <- withr::local_tempfile(fileext = ".gz"))
  for (size in c(10, 2^22, 2^23)) expect_true(identical(read_compressed(path, size), bytes))
  expect_error(read_compressed(path, max_size = 2^22), "limit is 2 GB")
})

test_that("a text file above 2 GB is refused before it is read", {
  skip_on_os("windows")
  skip_on_cran()
  # The file has a hole, which takes no room on the disk.
  path <- withr::local_tempfile()
  connection <- file(path, "wb")
  seek(connection, 2^31, rw = "write")
  writeBin(charToRaw("1 2\n"), connection)
  close(connection)
  for (read in list(read_edge_list, read_simple_graph, conflict_graph)) {
    expect_error(read(path), "limit is 2 GB")
  }
})
