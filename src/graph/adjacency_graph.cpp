#include "graph/adjacency_graph.h"

#include <algorithm>
#include <numeric>

namespace grayboxcolor {

AdjacencyGraph::AdjacencyGraph(int n, const EdgeList& edges)
    : first_(n + 1), neighbors_(2 * edges.size()) {
  for (const Edge& edge : edges) {
    ++first_[edge.from];
    ++first_[edge.to];
  }
  max_degree_ = *std::max_element(first_.begin(), first_.end());
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    neighbors_[--first_[edge->from]] = edge->to;
    neighbors_[--first_[edge->to]] = edge->from;
  }
}

AdjacencyGraph AdjacencyGraph::induced(const std::vector<Vertex>& vertices) const {
  std::vector<Vertex> position(n(), kNone);
  for (int i = 0; i < size_of(vertices); ++i) position[vertices[i]] = i;
  EdgeList kept;
  for (int i = 0; i < size_of(vertices); ++i) {
    for (const Vertex u : neighbors(vertices[i])) {
      if (position[u] > i) kept.push_back({i, position[u]});
    }
  }
  return {size_of(vertices), kept};
}

Count AdjacencyGraph::conflicts(const Colors& colors) const {
  Count ends = 0;
  for (Vertex v = 0; v < n(); ++v) {
    for (const Vertex u : neighbors(v)) ends += static_cast<int>(colors[u] == colors[v]);
  }
  return ends / 2;
}

std::vector<Vertex> members(const std::vector<bool>& marked) {
  std::vector<Vertex> vertices;
  for (Vertex v = 0; v < size_of(marked); ++v) {
    if (marked[v]) vertices.push_back(v);
  }
  return vertices;
}

}  // namespace grayboxcolor
