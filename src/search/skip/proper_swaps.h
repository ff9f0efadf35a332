#pragma once

#include <cstdint>
#include <vector>

#include "graph/adjacency_graph.h"
#include "runtime/index_set.h"

namespace grayboxcolor {

// The edges whose ends can exchange their colors without a conflict. That is so if each end is the
// only neighbor of the other end with its color. An edge is in the rare set if one end is in the
// rarest class, and else in the big set.
class ProperSwaps {
 public:
  // An edge as seen from one of its ends. `end_bit` is 1 for one end and 2 for the other.
  struct Arc {
    Vertex head;
    int edge_index;
    int end_bit;
  };

  explicit ProperSwaps(const AdjacencyGraph& graph)
      : graph_(graph),
        arcs_(2 * graph.edges()),
        flags_(graph.edges()),
        rare_(static_cast<int>(graph.edges())),
        big_(static_cast<int>(graph.edges())) {
    edges_.reserve(graph.edges());
    std::vector<int> arc_counts(graph.n());
    for (Vertex v = 0; v < graph.n(); ++v) {
      for (const Vertex u : graph.neighbors(v)) {
        if (u < v) continue;
        arcs_[graph.first_arc(v) + arc_counts[v]++] = {u, size_of(edges_), 1};
        arcs_[graph.first_arc(u) + arc_counts[u]++] = {v, size_of(edges_), 2};
        edges_.push_back({v, u});
      }
    }
  }

  Span<Arc> get_arcs(Vertex v) const {
    return {arcs_.data() + graph_.first_arc(v), graph_.degree(v)};
  }

  // `is_unique` says that no other neighbor of the arc's tail has the color of its head.
  void update_arc(const Arc& arc, bool is_unique, bool has_rare_end) {
    const int previous = flags_[arc.edge_index];
    const int current = (previous & kBothEnds & ~arc.end_bit) | (is_unique ? arc.end_bit : 0) |
                        (has_rare_end ? kRare : 0);
    flags_[arc.edge_index] = static_cast<std::uint16_t>(current);
    if (current == previous) return;
    if ((previous & kBothEnds) == kBothEnds) select_set(previous).erase(arc.edge_index);
    if ((current & kBothEnds) == kBothEnds) select_set(current).insert(arc.edge_index);
  }

  int get_rare_count() const { return rare_.size(); }
  int get_big_count() const { return big_.size(); }
  Edge get_rare_edge(int index) const { return edges_[rare_[index]]; }
  Edge get_big_edge(int index) const { return edges_[big_[index]]; }

 private:
  static constexpr int kBothEnds = 3;
  static constexpr int kRare = 4;

  IndexSet& select_set(int flags) { return (flags & kRare) != 0 ? rare_ : big_; }

  const AdjacencyGraph& graph_;
  EdgeList edges_;
  std::vector<Arc> arcs_;
  std::vector<std::uint16_t> flags_;  // by edge; a store to a byte could alias any other member
  IndexSet rare_;
  IndexSet big_;
};

}  // namespace grayboxcolor
