test_that("a replaced file keeps its permissions", {
  skip_on_os("windows")
  for (mode in c("600", "664")) {
    Sys.chmod(path <- text_file("old"), mode, use_umask = FALSE)
    expect_size(read_dimacs(write_dimacs(path_graph(3), path)), 3, 2)
    expect_identical(format(file.mode(path)), mode)
  }
})
