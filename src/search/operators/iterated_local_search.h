#pragma once

#include "search/operators/grundy_search.h"
#include "search/operators/operator.h"

namespace grayboxcolor {

// Exchanges the colors i and j on v's Kempe chain, which is all that can be reached from v through
// vertices with these two colors. A chain that the draft holds already stays as it is.
template <class Graph>
void exchange_on_chain(const Coloring<Graph>& x, Vertex v, Color i, Color j, Draft& y) {
  if (y.has(v)) return;
  int next = size_of(y.vertices());
  for (y.set(v, i + j - x[v]); next < size_of(y.vertices()); ++next) {
    for (const Vertex u : x.graph().neighbors(y.vertices()[next])) {
      if ((x[u] == i || x[u] == j) && !y.has(u)) y.set(u, i + j - x[u]);
    }
  }
}

// A uniform vertex and its chain take a uniform color from 1 to its degree + 1.
struct KempeMutation {
  static constexpr const char* kName = "ils_kempe";

  template <class Graph>
  static void mutate(const Coloring<Graph>& x, Random& random, Draft& y) {
    const Vertex v = random.below(x.n());
    const Color j = random.below(x.graph().neighbors(v).size() + 1);
    if (j != x[v]) exchange_on_chain(x, v, x[v], j, y);
  }
};

// Tries to rid a uniform vertex's neighbors of a color i below its own, so that it can take i.
struct ColorElimination {
  static constexpr const char* kName = "ils_elimination";

  template <class Graph>
  static void mutate(const Coloring<Graph>& x, Random& random, Draft& y) {
    const Vertex v = random.below(x.n());
    if (x[v] < 2) return;
    const Color i = random.below(x[v]);
    const Color j = between_except(random, 0, x[v], i);
    for (const Vertex u : x.graph().neighbors(v)) {
      if (x[u] == i) exchange_on_chain(x, u, i, j, y);
    }
  }
};

// The start and each mutation are followed by Grundy search.
template <class Perturbation>
class IteratedLocalSearch : public Operator {
 public:
  static constexpr const char* kName = Perturbation::kName;

  IteratedLocalSearch(const Setting& /*setting*/, int n) : n_(n), y_(n), grundy_search_(n) {}

  double vertices_touched() const { return n_; }

  template <class Graph>
  void prepare(Coloring<Graph>& x, Random& random, Mutation& mutation) {
    settle(x, random, mutation);
    is_settled_ = true;
  }

  template <class Graph>
  void operator()(Coloring<Graph>& x, Random& random, Mutation& mutation) {
    Perturbation::mutate(x, random, y_);
    settle(x, random, mutation);
  }

 private:
  template <class Graph>
  void settle(const Coloring<Graph>& x, Random& random, Mutation& mutation) {
    for (Vertex v = 0; !is_settled_ && v < n_; ++v) grundy_search_.suspect(v);
    for (const Vertex v : y_.vertices()) grundy_search_.suspect_around(x.graph(), v);
    grundy_search_(x.graph(), x.colors(), y_, random, poll);
    y_.finish(x.colors(), mutation);
  }

  int n_;
  Draft y_;
  GrundySearch grundy_search_;
  // In a run, each parent has been through Grundy search. One that the user gives may not.
  bool is_settled_ = false;
};

}  // namespace grayboxcolor
