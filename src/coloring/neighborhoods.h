#pragma once

#include <cstdint>
#include <vector>

#include "coloring/class_sizes.h"
#include "coloring/mutation.h"
#include "graph/adjacency_graph.h"
#include "runtime/random.h"

namespace grayboxcolor {

// All that a coloring needs to know about edges, for each form of graph.
template <class Graph>
class Neighborhoods;

template <>
class Neighborhoods<AdjacencyGraph> {
 public:
  Neighborhoods(const AdjacencyGraph& graph, const Colors& colors)
      : graph_(graph), seen_in_call_(colors.size()) {}

  // A bound on the steps that looking at one vertex takes.
  int cost() const { return 1 + graph_.max_degree(); }

  Count conflicts(const Colors& colors) const { return graph_.conflicts(colors); }

  int with(Vertex v, Color color, const Colors& colors) const {
    int count = 0;
    for (const Vertex u : graph_.neighbors(v)) count += static_cast<int>(colors[u] == color);
    return count;
  }

  // Makes the changes one by one and takes them back.
  Count conflict_change(Colors& colors, const Mutation& mutation) const {
    Count change = 0;
    for (const auto [v, from, to] : mutation) {
      for (const Vertex u : graph_.neighbors(v)) {
        change += static_cast<int>(colors[u] == to) - static_cast<int>(colors[u] == from);
      }
      colors[v] = to;
    }
    for (const auto [v, from, to] : mutation) colors[v] = from;
    return change;
  }

  void record(const Change& /*change*/) {}

  Vertex random_neighbor(Vertex v, const Colors& /*colors*/, Random& random) const {
    return graph_.degree(v) == 0 ? kNone : random.pick(graph_.neighbors(v));
  }

  Color free_color(Vertex v, Color own, const Colors& colors, const ClassSizes& sizes,
                   Random& random) {
    return sizes.used() < 64 ? free_among_few(v, own, colors, sizes, random)
                             : free_among_many(v, own, colors, sizes, random);
  }

 private:
  Color free_among_few(Vertex v, Color own, const Colors& colors, const ClassSizes& sizes,
                       Random& random) const {
    const auto rank_bit = [&](Color color) {
      return std::uint64_t{1} << (sizes.position(color) - sizes.first_used());
    };
    std::uint64_t free = ((std::uint64_t{1} << sizes.used()) - 1) & ~rank_bit(own);
    for (const Vertex u : graph_.neighbors(v)) free &= ~rank_bit(colors[u]);
    if (free == 0) return kNone;
    if ((free & (free - 1)) != 0) {
      for (int skip = random.below(__builtin_popcountll(free)); skip > 0; --skip) free &= free - 1;
    }
    return sizes.color_at(sizes.first_used() + __builtin_ctzll(free));
  }

  Color free_among_many(Vertex v, Color own, const Colors& colors, const ClassSizes& sizes,
                        Random& random) {
    seen_in_call_[own] = ++call_;
    int taken = 1;
    for (const Vertex u : graph_.neighbors(v)) {
      taken += static_cast<int>(std::exchange(seen_in_call_[colors[u]], call_) != call_);
    }
    if (taken == sizes.used()) return kNone;
    while (true) {
      const Color color = sizes.color_at(sizes.first_used() + random.below(sizes.used()));
      if (seen_in_call_[color] != call_) return color;
    }
  }

  const AdjacencyGraph& graph_;
  std::vector<Count> seen_in_call_;
  Count call_ = 0;
};

}  // namespace grayboxcolor
