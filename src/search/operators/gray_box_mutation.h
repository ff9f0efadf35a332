#pragma once

#include "search/operators/operator.h"

namespace grayboxcolor {

// Algorithm 2 of the paper.
class GrayBoxMutation : public Operator {
 public:
  static constexpr const char* kName = "graybox";
  static constexpr bool kIsLocal = true;

  GrayBoxMutation(const Setting& setting, int /*n*/)
      : rank_(setting.parameters.at("rank_prob")), swaps_(setting.parameters.at("swap_prob")) {}

  template <class Graph>
  void operator()(Coloring<Graph>& x, Random& random, Mutation& mutation) const {
    const int r = rank_.up_to(x.used(), random);
    if (r > x.used()) return;
    if (swaps_(random)) {
      swap(x, x.color_of_rank(r, random), random, mutation);
    } else {
      flip(x, x.color_of_rank(r, random), random, mutation);
    }
  }

 private:
  template <class Graph>
  static void flip(Coloring<Graph>& x, Color c, Random& random, Mutation& mutation) {
    const Vertex v = random.pick(x.members(c));
    const Color color = x.free_color(v, c, random);
    if (color != kNone) mutation.add(v, c, color);
  }

  template <class Graph>
  static void swap(Coloring<Graph>& x, Color c, Random& random, Mutation& mutation) {
    const Vertex v = random.pick(x.members(c));
    const Vertex u = x.random_neighbor(v, random);
    if (u == kNone || x[u] == c) return;
    mutation.add(v, c, x[u]);
    mutation.add(u, mutation[0].to, c);
  }

  Geometric rank_;
  Coin swaps_;
};

}  // namespace grayboxcolor
