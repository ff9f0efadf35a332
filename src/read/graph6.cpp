#include "read/graph6.h"

#include <algorithm>
#include <string>

#include "read/bytes.h"

namespace grayboxcolor {
namespace {

// Each character from ? to ~ holds six bits.
class BitReader {
 public:
  BitReader(std::string_view code, Count line) : code_(code), line_(line) {
    if (std::any_of(code.begin(), code.end(), [](char c) { return c < '?' || c > '~'; })) {
      fail("graph6 has only the characters from ? to ~. Check `format`.");
    }
  }

  Count get_remaining_count() const { return 6 * static_cast<Count>(code_.size()) - offset_; }

  Count read_bits(int count) {
    if (get_remaining_count() < count) fail("the graph is truncated. Get a complete copy.");
    Count value = 0;
    for (; count > 0; --count, ++offset_) {
      value = 2 * value + ((code_[offset_ / 6] - '?') >> (5 - offset_ % 6) & 1);
    }
    return value;
  }

  // One, three or six characters, after as many ~ as there are shorter forms.
  Count read_vertex_count() {
    const Count first = read_bits(6);
    if (first < 63) return first;
    const Count second = read_bits(6);
    return second < 63 ? second << 12 | read_bits(12) : read_bits(36);
  }

  [[noreturn]] void fail(const std::string& message) const {
    throw std::runtime_error("line " + std::to_string(line_) + ": " + message);
  }

 private:
  std::string_view code_;
  Count line_;
  Count offset_ = 0;
};

// A bit for each cell of the adjacency matrix, or of one triangle.
void read_matrix(BitReader& bits, bool is_directed, GraphFile& file, Poller& poller) {
  const Count n = file.n;
  const Count cells = is_directed ? n * n : n * (n - 1) / 2;
  if (bits.get_remaining_count() != (cells + 5) / 6 * 6) {
    bits.fail("its length does not fit its " + std::to_string(n) +
              " vertices. Get a complete copy, or check `format`.");
  }
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < (is_directed ? n : v); ++u) {
      if (bits.read_bits(1) == 1) file.add_edge(u, v);
    }
    poller.count(n);
  }
}

// Each step may advance the current vertex, and then names a neighbor or a vertex to jump to.
void read_steps(BitReader& bits, GraphFile& file, Poller& poller) {
  int width = 0;
  while ((file.n - 1) >> width > 0) ++width;
  for (Count v = 0; bits.get_remaining_count() > width; poller.count()) {
    v += bits.read_bits(1);
    const Count u = bits.read_bits(width);
    if (u > v) {
      v = u;
    } else if (v < file.n) {
      file.add_edge(static_cast<Vertex>(u), static_cast<Vertex>(v));
    }
  }
}

std::string_view remove_header(std::string_view code) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (code.substr(0, header.size()) == header) code.remove_prefix(header.size());
  }
  return code;
}

// The first line of `text` without the blanks around it. Advances `text` to the next line.
std::string_view consume_line(std::string_view& text) {
  std::string_view line =
      text.substr(0, std::find_if(text.begin(), text.end(), is_break) - text.begin());
  text.remove_prefix(line.size());
  if (!text.empty()) text.remove_prefix(text.substr(0, 2) == "\r\n" ? 2 : 1);
  while (!line.empty() && is_blank(line.front())) line.remove_prefix(1);
  while (!line.empty() && is_blank(line.back())) line.remove_suffix(1);
  return line;
}

}  // namespace

Graph6Line find_graph6_line(std::string_view text, Count index, Poller poller) {
  Graph6Line found;
  for (Count line = 1; !text.empty() && found.index < index; ++line) {
    std::string_view code = consume_line(text);
    poller.count();
    if (!code.empty() && code[0] == '>') code = remove_header(code);
    const bool is_log = code.size() > 1 && code[0] == '>' && code[1] >= 'A' && code[1] <= 'Z';
    if (!code.empty() && !is_log) found = {code, line, found.index + 1};
  }
  return found;
}

GraphFile parse_graph6(std::string_view code, Count line, Poller poller) {
  code = remove_header(code);
  const bool is_sparse = code.substr(0, 1) == ":";
  const bool is_directed = code.substr(0, 1) == "&";
  BitReader bits(code.substr(is_sparse || is_directed ? 1 : 0), line);
  GraphFile file;
  file.set_vertex_count(bits.read_vertex_count(), line);
  is_sparse ? read_steps(bits, file, poller) : read_matrix(bits, is_directed, file, poller);
  file.finish(poller);
  return file;
}

}  // namespace grayboxcolor
