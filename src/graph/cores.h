#pragma once

#include <vector>

#include "graph/adjacency_graph.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// The order in which vertices go when one of least degree is removed again and again.
// The k-core, where every vertex has at least k neighbors, is a tail of this order.
class Cores {
 public:
  // Gives up when told to stop, and must not be used then.
  Cores(const AdjacencyGraph& graph, const StopFlag& stop);

  const std::vector<Vertex>& order() const { return order_; }
  int position(Vertex v) const { return position_[v]; }

  // The largest k for which v is in the k-core.
  int depth(Vertex v) const { return depth_[v]; }

  // The position at which the k-core begins.
  int core_start(int k) const;

 private:
  std::vector<Vertex> order_;
  std::vector<int> position_;
  std::vector<int> depth_;
};

}  // namespace grayboxcolor
