#include <Rcpp/Lightest>
#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

#include "r_convert.h"
#include "r_strings.h"
#include "read/dimacs.h"
#include "read/graph6.h"
#include "read/metis.h"
#include "read/table.h"

using namespace grayboxcolor;
using Rcpp::Named;

namespace {

std::string_view view_of(const Rcpp::RawVector& bytes) {
  return {reinterpret_cast<const char*>(RAW(bytes)), static_cast<std::size_t>(bytes.size())};
}

Rcpp::IntegerVector integers_to_r(const std::vector<int>& values) {
  Rcpp::IntegerVector converted = new_integers(values.size());
  std::copy(values.begin(), values.end(), converted.begin());
  return converted;
}

Rcpp::List file_to_r(const GraphFile& file) {
  return Rcpp::List::create(
      Named("n") = file.n, Named("edges") = edges_to_r(file.edges),
      Named("declared") = static_cast<double>(file.declared_edges),
      Named("listed") = static_cast<double>(file.listed_edges), Named("loops") = file.loops,
      Named("arcs") = edges_to_r(file.arcs), Named("weights") = file.weights,
      Named("missing_lines") = static_cast<double>(file.missing_lines),
      Named("vertex_weights") = file.vertex_weights, Named("color_lists") = file.color_lists,
      Named("solution") = file.solution, Named("from_zero") = file.from_zero,
      Named("binary") = file.binary,
      Named("multivalued_line") = static_cast<double>(file.multivalued_line));
}

}  // namespace

// Whether all bytes are ASCII and none is zero, so that the text needs no closer look.
// [[Rcpp::export(rng = false)]]
bool cpp_is_ascii(const Rcpp::RawVector& bytes) {
  // Without an early exit, the loop checks 8 bytes at a time.
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  const std::string_view text = view_of(bytes);
  std::uint64_t flags = 0;
  std::size_t offset = 0;
  for (std::uint64_t word = 0; offset + sizeof word <= text.size(); offset += sizeof word) {
    std::memcpy(&word, text.data() + offset, sizeof word);
    flags |= word | (word - kOnes);
  }
  const auto is_ascii = [](unsigned char byte) { return byte > 0 && byte < 128; };
  return (flags & 0x80 * kOnes) == 0 && std::all_of(text.begin() + offset, text.end(), is_ascii);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_parse_dimacs(const Rcpp::RawVector& bytes) {
  return file_to_r(parse_dimacs(view_of(bytes), r_poller()));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_parse_metis(const Rcpp::RawVector& text) {
  return file_to_r(parse_metis(view_of(text), r_poller()));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_find_graph6_line(const Rcpp::RawVector& text, int index) {
  const Graph6Line found = find_graph6_line(view_of(text), index, r_poller());
  return Rcpp::List::create(Named("code") = std::string(found.code),
                            Named("line") = static_cast<int>(found.line),
                            Named("index") = static_cast<int>(found.index));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_parse_graph6(const std::string& code, int line) {
  return file_to_r(parse_graph6(code, line, r_poller()));
}

// [[Rcpp::export(rng = false)]]
Rcpp::RawVector cpp_format_dimacs(const Rcpp::List& graph, const std::string& comments,
                                  bool binary) {
  const std::string bytes = format_dimacs(adjacency_from_r(graph), comments, binary);
  return {bytes.begin(), bytes.end()};
}

// `index` has a vector for each of `columns`, or one with all entries if no column is given.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_split_table(const Rcpp::RawVector& text, const std::string& sep,
                           const std::string& quote, const std::string& comment, int skip,
                           int skip_rows, std::vector<int> columns, int max_rows) {
  for (int& column : columns) column = std::max(column, 1) - 1;
  const Table table = split_table(view_of(text), {sep[0], quote[0], comment, skip, skip_rows},
                                  columns, max_rows, r_poller());
  const int count = std::max(size_of(columns), 1);
  Rcpp::List index(count);
  for (int j = 0; j < count; ++j) index[j] = places_to_r(table.entries.numbers, j, count);
  const Rcpp::IntegerVector widths = integers_to_r(table.widths);
  const Rcpp::IntegerVector lines = integers_to_r(table.lines);
  // The strings come last, since each garbage collection has to visit them all.
  return Rcpp::List::create(Named("text") = strings_to_r(table.entries.distinct),
                            Named("index") = index, Named("width") = widths, Named("line") = lines,
                            Named("comments") = strings_to_r(table.comments),
                            Named("comment_lines") = table.comment_lines);
}
