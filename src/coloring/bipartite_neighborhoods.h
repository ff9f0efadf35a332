#pragma once

#include <array>
#include <vector>

#include "coloring/neighborhoods.h"
#include "graph/complete_bipartite_graph.h"
#include "runtime/index_set.h"

namespace grayboxcolor {

// In K(M, N), how often each side has each color answers every question in constant time.
template <>
class Neighborhoods<CompleteBipartiteGraph> {
 public:
  Neighborhoods(const CompleteBipartiteGraph& graph, const Colors& colors)
      : graph_(graph), count_(graph.n()), exclusive_{IndexSet(graph.n()), IndexSet(graph.n())} {
    for (Vertex v = 0; v < graph.n(); ++v) ++count_[colors[v]][graph.side(v)];
    for (Color color = 0; color < graph.n(); ++color) classify(color);
  }

  static int cost() { return 1; }

  Count conflicts(const Colors& /*colors*/) const {
    Count total = 0;
    for (const auto& [left, right] : count_) total += Count{left} * right;
    return total;
  }

  int with(Vertex v, Color color, const Colors& /*colors*/) const {
    return count_[color][1 - graph_.side(v)];
  }

  Count conflict_change(Colors& /*colors*/, const Mutation& mutation) {
    Count change = 0;
    for (const auto [v, from, to] : mutation) {
      const int side = graph_.side(v);
      change += count_[to][1 - side] - count_[from][1 - side];
      shift(side, from, to);
    }
    for (const auto [v, from, to] : mutation) shift(graph_.side(v), to, from);
    return change;
  }

  void record(const Change& change) {
    const int side = graph_.side(change.vertex);
    shift(side, change.from, change.to);
    if (count_[change.from][side] == 0) classify(change.from);
    if (count_[change.to][side] == 1) classify(change.to);
  }

  // All vertices of a side have the same neighbors, so these can be drawn ahead. In a large graph,
  // that lets the waits for memory overlap.
  Vertex random_neighbor(Vertex v, const Colors& colors, Random& random) {
    auto& [drawn, left] = supplies_[graph_.side(v)];
    if (left == 0) {
      for (Vertex& u : drawn) u = random.pick(graph_.neighbors(v));
      for (const Vertex u : drawn) __builtin_prefetch(&count_[colors[u]]);
      left = size_of(drawn);
    }
    return drawn[--left];
  }

  Color free_color(Vertex v, Color own, const Colors& /*colors*/, const ClassSizes& /*sizes*/,
                   Random& random) const {
    const IndexSet& options = exclusive_[graph_.side(v)];
    if (!options.contains(own)) {
      return options.empty() ? kNone : random.pick(options);
    }
    if (options.size() == 1) return kNone;
    return options[between_except(random, 0, options.size(), options.position(own))];
  }

 private:
  struct Supply {
    std::array<Vertex, 32> drawn{};
    int left = 0;
  };

  void shift(int side, Color from, Color to) {
    --count_[from][side];
    ++count_[to][side];
  }

  void classify(Color color) {
    const auto [left, right] = count_[color];
    exclusive_[0].include(color, left > 0 && right == 0);
    exclusive_[1].include(color, right > 0 && left == 0);
  }

  const CompleteBipartiteGraph& graph_;
  std::vector<std::array<int, 2>> count_;
  // The colors that one side has and the other has not.
  std::array<IndexSet, 2> exclusive_;
  std::array<Supply, 2> supplies_;
};

}  // namespace grayboxcolor
