#pragma once

#include <cmath>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "graph/edge_list.h"

namespace grayboxcolor {

// A graph from a file that numbers its vertices, with all that was odd about the file. Each parser
// throws std::runtime_error with the line and the fault, and takes memory in proportion to its
// input, whatever a header claims.
struct GraphFile {
  int n = 0;
  EdgeList edges;  // simplified by finish()
  // Only where edges have weights: the edges as listed, and their weights, with NaN for a fault.
  EdgeList arcs;
  std::vector<double> weights;
  Count declared_edges = 0;
  Count listed_edges = 0;  // with loops and repeats
  int loops = 0;
  bool vertex_weights = false;
  bool color_lists = false;
  bool solution = false;
  bool from_zero = false;
  bool binary = false;
  Count multivalued_line = 0;  // the first line of an edge with several numbers after its ends
  Count missing_lines = 0;     // of a format with a line for each vertex

  static std::string too_many_edges() {
    return "the limit is " + std::to_string(kMaxEdges) + " edges.";
  }

  void set_vertex_count(Count count, Count line) {
    if (count < 1 || count > kMaxVertices) {
      throw std::runtime_error("line " + std::to_string(line) +
                               ": a graph needs at least 1 vertex, and the limit is " +
                               std::to_string(kMaxVertices) + " vertices.");
    }
    n = static_cast<int>(count);
  }

  void add_edge(Vertex from, Vertex to) {
    if (size_of(edges) == kMaxEdges) throw std::runtime_error(too_many_edges());
    edges.push_back({from, to});
  }

  // For the edge that was added last.
  void add_weight(std::string_view word) {
    const std::string text(word);
    char* end = nullptr;
    const double weight = std::strtod(text.c_str(), &end);
    weights.resize(edges.size(), NAN);
    if (*end == '\0') weights.back() = weight;
  }

  void finish(Poller poller) {
    if (!weights.empty()) {
      weights.resize(edges.size(), NAN);
      arcs = edges;
    }
    listed_edges = size_of(edges);
    loops = simplify(n, edges, poller);
  }
};

}  // namespace grayboxcolor
