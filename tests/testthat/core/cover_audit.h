#pragma once

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "coloring/coloring.h"
#include "search/operators/independent_categorical_flip.h"
#include "search/skip/witness.h"

namespace grayboxcolor {

// Stands in for Random and takes every sequence of choices in turn, knowing the probability of
// each. With it, the tests hold the very code that samples against the definitions.
class EveryChoice {
 public:
  int below(int bound) { return choose(std::vector<double>(bound, 1.0 / bound)); }

  template <class Weights>
  int weighted(const Weights& weights) {
    std::vector<double> chances(weights.size());
    for (int i = 0; i < weights.size(); ++i) chances[i] = weights[i] / weights.total();
    return choose(chances);
  }

  double probability() const { return probability_; }

  // Moves on to the next sequence, if there is one.
  bool next() {
    depth_ = 0;
    probability_ = 1;
    while (!path_.empty() && !path_.back().advance()) path_.pop_back();
    return !path_.empty();
  }

 private:
  struct Fork {
    std::vector<double> chances;
    int taken = -1;

    bool advance() {
      while (++taken < size_of(chances)) {
        if (chances[taken] > 0) return true;
      }
      return false;
    }
  };

  int choose(const std::vector<double>& chances) {
    if (depth_ == size_of(path_)) {
      path_.push_back({chances});
      path_.back().advance();
    }
    const Fork& fork = path_[depth_++];
    probability_ *= fork.chances[fork.taken];
    return fork.taken;
  }

  std::vector<Fork> path_;
  int depth_ = 0;
  double probability_ = 1;
};

// Adds to `mutation` the further changes that give `offspring`, and returns the probability of
// just these. Zero if the offspring lacks one of the changes that are there already.
inline double complete_to(const Colors& offspring, const Colors& parent,
                          const IndependentCategoricalFlip& mutate, Mutation& mutation) {
  const auto shown = [&](const Change& change) { return offspring[change.vertex] == change.to; };
  if (!std::all_of(mutation.begin(), mutation.end(), shown)) return 0;
  const Colors forced = mutation.applied_to(parent);
  double probability = 1;
  for (Vertex v = 0; v < size_of(parent); ++v) {
    if (forced[v] != parent[v]) continue;
    probability *= offspring[v] == parent[v] ? 1 - mutate.q() : mutate.p();
    if (offspring[v] != parent[v]) mutation.add(v, parent[v], offspring[v]);
  }
  return probability;
}

// The probability per iteration with which the cover offers each offspring to selection.
template <class Cover>
std::vector<double> offer_probabilities(Cover& cover, const Colors& parent,
                                        const IndependentCategoricalFlip& mutate,
                                        const std::vector<Colors>& offspring) {
  std::vector<double> offered(offspring.size());
  EveryChoice choices;
  Mutation forced(size_of(parent));
  Mutation whole = forced;
  do {
    forced.clear();
    const Witness witness = cover.force_witness(choices, forced);
    const double drawn = cover.get_probability() * choices.probability();
    if (witness.is_complete_event) {
      // The engine applies it unchecked, so it must be among the accepted offspring.
      const auto found = std::find(offspring.begin(), offspring.end(), forced.applied_to(parent));
      if (found == offspring.end()) throw std::logic_error("A complete event is not accepted.");
      offered[found - offspring.begin()] += drawn;
      continue;
    }
    for (int i = 0; i < size_of(offspring); ++i) {
      whole = forced;
      const double rest = complete_to(offspring[i], parent, mutate, whole) /
                          mutate.changes().at_least(witness.min_changes);
      if (rest == 0 || whole.size() < witness.min_changes) continue;
      const int anchors = cover.count_anchors(witness, whole);
      if (anchors > 0) offered[i] += drawn * rest / anchors;
    }
  } while (choices.next());
  return offered;
}

}  // namespace grayboxcolor
