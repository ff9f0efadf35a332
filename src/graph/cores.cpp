#include "graph/cores.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace grayboxcolor {

Cores::Cores(const AdjacencyGraph& graph, const StopFlag& stop)
    : order_(graph.n()), position_(graph.n()), depth_(graph.n()) {
  // `order_` stays sorted by remaining degree, and first[d] is where degree d begins.
  std::vector<int> degree(graph.n());
  std::vector<int> first(graph.max_degree() + 1);
  for (Vertex v = 0; v < graph.n(); ++v) ++first[degree[v] = graph.degree(v)];
  std::partial_sum(first.begin(), first.end(), first.begin());
  for (Vertex v = 0; v < graph.n(); ++v) order_[position_[v] = --first[degree[v]]] = v;

  int depth = 0;
  for (int removed = 0; removed < graph.n(); ++removed) {
    if (stop.raised()) return;
    const Vertex v = order_[removed];
    depth_[v] = depth = std::max(depth, degree[v]);
    for (const Vertex u : graph.neighbors(v)) {
      if (position_[u] <= removed) continue;
      int& front = first[degree[u]--];
      front = std::max(front, removed + 1);
      const Vertex displaced = order_[front++];
      std::swap(order_[position_[u]], order_[position_[displaced]]);
      std::swap(position_[u], position_[displaced]);
    }
  }
}

int Cores::core_start(int k) const {
  const auto outside = [&](Vertex v) { return depth_[v] < k; };
  return static_cast<int>(std::partition_point(order_.begin(), order_.end(), outside) -
                          order_.begin());
}

}  // namespace grayboxcolor
