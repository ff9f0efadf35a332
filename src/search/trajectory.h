#pragma once

#include <cstdint>

#include "coloring/coloring.h"
#include "coloring/setting.h"
#include "runtime/random.h"
#include "search/operators/operator.h"

namespace grayboxcolor {

// Algorithm 1 of the paper. The engines supply its "while true".
template <class Graph, class Mutate, class Fitness>
struct Trajectory {
  Trajectory(const Graph& graph, const Setting& setting, std::uint64_t seed, const Poll& poll)
      : random(seed),
        x(graph, setting.start.empty() ? Mutate::start(setting, graph.n(), random) : setting.start),
        mutation(graph.n()),
        mutate(setting, graph.n()),
        f(setting, x) {
    mutate.poll = poll;
    if constexpr (Mutate::kNeedsCallbacks) mutate.set_callbacks(make_callbacks());
  }

  // What the operator does to the start, if anything, and then the fitness of the start.
  void prepare() {
    mutate.prepare(x, random, mutation);
    if (!mutation.empty()) x.apply(mutation, x.conflict_change(mutation));
    f.start(x, mutate.poll);
  }

  // One iteration. False if x has stayed as it was.
  bool iterate() {
    mutation.clear();
    mutate(x, random, mutation);                  // let x' = Mutate(x)
    const auto accepted = f.accept(x, mutation);  // if f(x') <= f(x)
    if (accepted) x.apply(mutation, *accepted);   //   set x <- x'
    return accepted.has_value();
  }

  // The coloring that the run's row describes, and the one that its trace and its target go by.
  // This algorithm never gets worse, so both are x.
  const Coloring<Graph>& best() const { return x; }
  const Coloring<Graph>& traced() const { return x; }

  // An operator without a state can only read or save its parent.
  PopulationCallbacks make_callbacks() {
    return {[this](FitnessValue& score) { f.score(x, score); }, nullptr, nullptr, nullptr};
  }

  Random random;
  Coloring<Graph> x;
  Mutation mutation;
  Mutate mutate;
  Fitness f;
};

}  // namespace grayboxcolor
