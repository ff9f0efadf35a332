#include "read/dimacs.h"

namespace grayboxcolor {

std::string format_dimacs(const AdjacencyGraph& graph, const std::string& comments, bool binary) {
  std::string bytes =
      comments + "p edge " + std::to_string(graph.n()) + " " + std::to_string(graph.edges()) + "\n";
  if (binary) bytes = std::to_string(bytes.size()) + "\n" + bytes;
  for (Vertex v = 0; v < graph.n(); ++v) {
    if (binary) {
      std::vector<unsigned char> row(v / 8 + 1);
      for (const Vertex u : graph.neighbors(v)) {
        if (u < v) row[u / 8] |= 0x80U >> (u % 8);
      }
      bytes.append(row.begin(), row.end());
    } else {
      const std::string start = "e " + std::to_string(v + 1) + " ";
      for (const Vertex u : graph.neighbors(v)) {
        if (u > v) bytes.append(start).append(std::to_string(u + 1)).push_back('\n');
      }
    }
  }
  return bytes;
}

}  // namespace grayboxcolor
