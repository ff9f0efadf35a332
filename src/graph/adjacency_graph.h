#pragma once

#include <algorithm>
#include <vector>

#include "graph/edge_list.h"
#include "graph/types.h"

namespace grayboxcolor {

// Any simple graph, as adjacency arrays.
class AdjacencyGraph {
 public:
  // `edges` holds no loop and no repeat.
  AdjacencyGraph(int n, const EdgeList& edges);

  int n() const { return size_of(first_) - 1; }
  Count edges() const { return size_of(neighbors_) / 2; }
  int degree(Vertex v) const { return first_[v + 1] - first_[v]; }
  int max_degree() const { return max_degree_; }
  Span<Vertex> neighbors(Vertex v) const { return {neighbors_.data() + first_[v], degree(v)}; }

  // The place of the first neighbor of v among all neighbors, for data kept beside them.
  int first_arc(Vertex v) const { return first_[v]; }

  // Needs neighbors in ascending order, as a sorted list of edges gives them.
  bool adjacent(Vertex u, Vertex v) const {
    return std::binary_search(neighbors(u).begin(), neighbors(u).end(), v);
  }

  // The subgraph on `vertices`, numbered by their position in it.
  AdjacencyGraph induced(const std::vector<Vertex>& vertices) const;

  Count conflicts(const Colors& colors) const;

 private:
  std::vector<int> first_;
  std::vector<Vertex> neighbors_;
  int max_degree_ = 0;
};

// The vertices that are marked, in ascending order.
std::vector<Vertex> members(const std::vector<bool>& marked);

}  // namespace grayboxcolor
