#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "runtime/binomial_tail.h"
#include "runtime/indices.h"
#include "search/operators/operator.h"

namespace grayboxcolor {

// The (1+1) EA: each vertex, with probability rate / n, takes a uniform color of [n].
// Put differently, it takes each other color with probability p = rate / n^2, so a binomial
// number of vertices change, and only those are visited.
class IndependentCategoricalFlip : public Operator {
 public:
  static constexpr const char* kName = "ea";

  IndependentCategoricalFlip(const Setting& setting, int n)
      : rate_(setting.parameters.at("rate")),
        p_(rate_ / n / n),
        q_((n - 1) * p_),
        changes_(n, q_),
        shuffled_(indices(n)) {}

  double vertices_touched() const { return 1 + rate_; }

  // The probabilities that a vertex takes a given other color, and that it changes at all.
  double p() const { return p_; }
  double q() const { return q_; }
  const BinomialTail& changes() const { return changes_; }

  template <class Graph>
  void operator()(Coloring<Graph>& x, Random& random, Mutation& mutation) {
    draw(x, random, 0, [&](Vertex v, Color to) { mutation.add(v, x[v], to); });
  }

  // Mutates as usual the vertices that `mutation` does not hold yet. With `at_least` above zero,
  // `mutation` is empty and the result is conditioned on that many changes.
  template <class Graph>
  void complete(const Coloring<Graph>& x, Random& random, int at_least, Mutation& mutation) {
    const Change* forced_end = mutation.end();
    draw(x, random, at_least, [&](Vertex v, Color to) {
      for (const Change* forced = mutation.begin(); forced != forced_end; ++forced) {
        if (forced->vertex == v) return;
      }
      mutation.add(v, x[v], to);
    });
  }

 private:
  // The number of changes comes by inversion, and the vertices from a partial shuffle.
  template <class Graph, class Emit>
  void draw(const Coloring<Graph>& x, Random& random, int at_least, Emit emit) {
    const int n = x.n();
    const double level = random.uniform() * changes_[at_least];
    for (int drawn = 0; drawn < at_least || level < changes_[drawn + 1]; ++drawn) {
      Vertex& picked = shuffled_[drawn + random.below(n - drawn)];
      const Vertex v = picked;
      std::swap(picked, shuffled_[drawn]);
      emit(v, between_except(random, 0, n, x[v]));
    }
  }

  double rate_;
  double p_;
  double q_;
  BinomialTail changes_;
  std::vector<Vertex> shuffled_;
};

}  // namespace grayboxcolor
