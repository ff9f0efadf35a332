#pragma once

#include <algorithm>
#include <optional>

#include "runtime/random.h"
#include "search/run_monitor.h"
#include "search/skip/witness.h"

namespace grayboxcolor {

// Steps 2 and 3 of the method in docs/skip-engine.md. If they leave an event in `search.mutation`,
// the result is its change in conflicts.
template <class Search, class Cover>
std::optional<Count> propose_event(Search& search, Cover& cover) {
  search.mutation.clear();
  const Witness witness = cover.force_witness(search.random, search.mutation);
  if (witness.is_complete_event) return 0;
  search.mutate.complete(search.x, search.random, witness.min_changes, search.mutation);
  const auto accepted = search.f.accept(search.x, search.mutation);
  if (!accepted) return std::nullopt;
  // Each of its anchors proposes this mutation with its own probability, so one in N counts.
  const int anchors = cover.count_anchors(witness, search.mutation);
  if (anchors == 1 || (anchors > 1 && search.random.below(anchors) == 0)) return accepted;
  search.f.forget_offspring();
  return std::nullopt;
}

// What one call of Skipper::advance_until_event() did.
struct Skip {
  bool has_event = false;  // false if the proposals or the run's budget ran out first
  int proposals = 0;
  double iterations = 0;
};

// The four steps of the method in docs/skip-engine.md. They are exact for any cover whose
// probability is below 1.
template <class Search>
class Skipper {
 public:
  Skipper(Search& search, RunMonitor& monitor) : search_(search), monitor_(monitor) {}

  template <class Cover>
  [[gnu::flatten]] Skip advance_until_event(Cover& cover, double max_proposals) {
    if (cover.get_probability() != wait_.success()) wait_ = Geometric(cover.get_probability());
    const double left = std::min(monitor_.iterations_left(), kMaxWait);
    Skip skip;
    while (!skip.has_event && skip.proposals < max_proposals) {
      ++skip.proposals;
      skip.iterations += wait_(search_.random);
      if (!(skip.iterations <= left)) {
        skip.iterations = left;
        break;
      }
      const auto accepted = propose(cover, skip.iterations);
      if (!accepted) continue;
      monitor_.history().record_before(monitor_.now() + skip.iterations, search_.x.colors());
      search_.x.apply(search_.mutation, *accepted);
      skip.has_event = true;
    }
    monitor_.advance(skip.iterations);
    return skip;
  }

 private:
  // The user's fitness function may end the run, after all but the last of these iterations.
  template <class Cover>
  std::optional<Count> propose(Cover& cover, double iterations) {
    try {
      return propose_event(search_, cover);
    } catch (...) {
      monitor_.advance(iterations - 1);
      throw;
    }
  }

  // Longer waits are taken in parts, so that the clock stays finite.
  static constexpr double kMaxWait = 1e200;

  Search& search_;
  RunMonitor& monitor_;
  Geometric wait_{1};
};

}  // namespace grayboxcolor
