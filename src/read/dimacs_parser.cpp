#include <algorithm>
#include <stdexcept>
#include <utility>

#include "read/dimacs.h"
#include "read/line_reader.h"

namespace grayboxcolor {
namespace {

class Parser {
 public:
  explicit Parser(Poller poller) : poller_(poller) {}

  GraphFile parse(std::string_view bytes) {
    // A binary file starts with a number alone on its line, and then a line of its preamble.
    const std::size_t digits = bytes.find_first_not_of("0123456789");
    file_.binary = digits > 0 && digits < bytes.size() && bytes[digits] == '\n' &&
                   !starts_with_digit(bytes.substr(digits + 1));
    file_.binary ? read_binary(bytes, digits + 1) : read_text(bytes, 1);
    file_.finish(poller_);
    return std::move(file_);
  }

 private:
  void read_text(std::string_view text, Count first_line) {
    for (LineReader reader(text, first_line); !reader.at_end(); reader.next_line()) {
      poller_.count();
      const LineReader line_start = reader;
      const std::string_view kind = reader.word();
      if (kind == "e" || kind == "E" || kind == "a") {
        read_edge(reader);
      } else if (kind == "p" || kind == "P") {
        read_problem(reader, text.size());
      } else if (file_.n > 0 && starts_with_digit(kind)) {
        read_bare_edge(line_start);
      } else {
        note_other(kind, reader);
      }
    }
    if (file_.n == 0) {
      throw std::runtime_error(
          file_.solution ? "it holds a solution, but no graph. Read the file that it solves."
                         : "no line gives the size. Add one like \"p edge 10 20\".");
    }
    if (file_.from_zero) return;
    for (Edge& edge : file_.edges) edge = {edge.from - 1, edge.to - 1};
  }

  void note_other(std::string_view kind, const LineReader& reader) {
    if (kind == "n") {
      file_.vertex_weights = true;
    } else if (kind == "f") {
      file_.color_lists = true;
    } else if (kind == "s" || kind == "b" || kind == "l") {
      file_.solution = true;
    } else if (!is_ignored(kind)) {
      reader.fail("a DIMACS line starts with c, p or e, not " + LineReader::quoted(kind) +
                  (file_.n > 0 ? ". Correct the line, or make it a comment by a c in front."
                               : ". For other formats, use read_simple_graph()."));
    }
  }

  static bool starts_with_digit(std::string_view text) {
    return !text.empty() && is_digit(text[0]);
  }

  // Comments, the geometry that generators add in d, v and x lines, and DOS's end-of-file mark.
  static bool is_ignored(std::string_view kind) {
    return kind.empty() || kind == "d" || kind == "v" || kind == "x" ||
           std::string_view("cC#%\x1a").find(kind[0]) != std::string_view::npos;
  }

  void read_problem(LineReader& reader, std::size_t bytes) {
    if (file_.n > 0) reader.fail("this is a second p line. Keep one graph in a file.");
    problem_line_ = reader.line();
    const std::string_view format = reader.word();
    if (format.empty() || format[0] <= '9' || format == "cnf") {
      reader.fail("the p line must read like \"p edge 10 20\".");
    }
    file_.set_vertex_count(reader.number("the number of vertices"), reader.line());
    file_.declared_edges = reader.number("the number of edges");
    // A header may count each edge twice.
    if (file_.declared_edges > 2 * Count{kMaxEdges}) reader.fail(GraphFile::too_many_edges());
    file_.edges.reserve(std::min<std::size_t>(file_.declared_edges, bytes / sizeof("e 1 2")));
  }

  void read_edge(LineReader& reader) {
    if (file_.binary) reader.fail("an e line does not belong in the preamble of a binary file.");
    if (file_.n == 0) reader.fail("an edge comes before the p line. Put \"p edge ...\" first.");
    const Vertex from = read_vertex(reader);
    file_.add_edge(from, read_vertex(reader));
    int value_count = 0;
    for (std::string_view value = reader.word(); !is_ignored(value); value = reader.word()) {
      if (value.find_first_not_of("0123456789+-.eE") != std::string_view::npos || value == "e") {
        reader.fail("an edge has two ends and then only numbers, not " + LineReader::quoted(value) +
                    ". Give each edge its own line.");
      }
      if (++value_count == 1) file_.add_weight(value);
    }
    if (value_count > 1 && file_.multivalued_line == 0) file_.multivalued_line = reader.line();
  }

  // Among lines that start with e, a line of bare numbers is damage rather than a dialect.
  void read_bare_edge(LineReader reader) {
    if (size_of(file_.edges) > bare_edges_++) {
      reader.fail("the edges above start with e, and this line does not. Add the e, or remove it.");
    }
    read_edge(reader);
    if (!file_.weights.empty()) {
      reader.fail(
          "a line without e holds the two ends of an edge and no more. If each line is a group of "
          "vertices, use read_simple_graph() with `format = \"groups\", skip = " +
          std::to_string(problem_line_) + ", vertices = 1:" + std::to_string(file_.n) +
          "`. If the third number is a weight, put e in front.");
    }
  }

  Vertex read_vertex(LineReader& reader) {
    const Count v = reader.number("an end of the edge");
    if (v > 0 && v < file_.n) return static_cast<Vertex>(v);
    if (v > file_.n) {
      reader.fail("vertex " + std::to_string(v) + " is above the p line's count of " +
                  std::to_string(file_.n) + ". Correct one of them.");
    }
    (v == 0 ? file_.from_zero : has_vertex_n_) = true;
    if (file_.from_zero && has_vertex_n_) {
      reader.fail("both vertex 0 and vertex " + std::to_string(file_.n) +
                  " occur, one more than the p line counts. Correct the count.");
    }
    return static_cast<Vertex>(v);
  }

  void read_binary(std::string_view bytes, std::size_t preamble_start) {
    const auto preamble = static_cast<std::uint64_t>(LineReader(bytes, 1).number("the length"));
    bytes.remove_prefix(preamble_start);
    if (preamble > bytes.size()) throw std::runtime_error(describe_truncation("preamble"));
    read_text(bytes.substr(0, preamble), 2);
    bytes.remove_prefix(preamble);
    for (Vertex v = 0; v < file_.n; ++v) {
      const std::size_t length = v / 8 + 1;
      if (bytes.size() < length) throw std::runtime_error(describe_truncation("adjacency matrix"));
      read_row(v, bytes.substr(0, length));
      bytes.remove_prefix(length);
      poller_.count(v);
    }
    if (!bytes.empty()) {
      throw std::runtime_error(
          "the binary file goes on after its adjacency matrix, so it is damaged. "
          "Copy it again, not in text mode.");
    }
  }

  void read_row(Vertex v, std::string_view row) {
    for (int byte = 0; byte < size_of(row); ++byte) {
      const auto bits = static_cast<unsigned char>(row[byte]);
      for (int bit = 0; bits != 0 && bit < 8 && 8 * byte + bit <= v; ++bit) {
        if ((bits & (0x80U >> bit)) == 0) continue;
        file_.add_edge(8 * byte + bit, v);
      }
    }
  }

  static std::string describe_truncation(const std::string& part) {
    return "the binary file is truncated in its " + part + ". Get a complete copy.";
  }

  Poller poller_;
  GraphFile file_;
  Count problem_line_ = 0;
  int bare_edges_ = 0;
  bool has_vertex_n_ = false;
};

}  // namespace

GraphFile parse_dimacs(std::string_view bytes, Poller poller) {
  return Parser(poller).parse(bytes);
}

}  // namespace grayboxcolor
