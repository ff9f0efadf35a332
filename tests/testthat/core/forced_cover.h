#pragma once

#include <cstdint>

#include "search/skip/coarse_cover.h"
#include "search/skip/fine_cover.h"
#include "search/skip/skipper.h"
#include "search/stepwise_engine.h"
#include "search/trajectory.h"

namespace grayboxcolor {

// A run of the (1+1) EA that uses one cover wherever that is valid. On graphs that are small
// enough for an exact run time, the skip engine would seldom find a cover worth its cost.
template <class Fitness>
class ForcedCoverRun {
 public:
  ForcedCoverRun(const AdjacencyGraph& graph, const Setting& setting, std::uint64_t seed)
      : monitor_(setting, never_), search_(graph, setting, seed, monitor_.poll()) {}

  // Returns the run time.
  double run(bool is_fine) {
    while (monitor_.goes_on(search_.x, 1)) {
      if (search_.x.proper() && (is_fine ? skip_finely() : skip_coarsely())) continue;
      is_built_ = false;
      take_steps(search_, monitor_, 1);
    }
    return monitor_.now();
  }

  double proposals() const { return proposals_; }

 private:
  using Search = Trajectory<AdjacencyGraph, IndependentCategoricalFlip, Fitness>;

  // These two return false where their cover is not valid.
  bool skip_coarsely() {
    coarse_.refresh();
    if (coarse_.get_probability() >= 1) return false;
    proposals_ += skipper_.advance_until_event(coarse_, 1).proposals;
    return true;
  }

  bool skip_finely() {
    if (search_.x.used() < 2) return false;
    if (!std::exchange(is_built_, true)) fine_.build();
    if (fine_.get_probability() >= 1) return false;
    const Skip skip = skipper_.advance_until_event(fine_, 1);
    proposals_ += skip.proposals;
    if (skip.has_event && search_.x.used() >= 2) fine_.update(search_.mutation);
    return true;
  }

  StopFlag never_;
  RunMonitor monitor_;
  Search search_;
  Skipper<Search> skipper_{search_, monitor_};
  CoarseCover<AdjacencyGraph> coarse_{search_.x, search_.mutate};
  FineCover fine_{search_.x, search_.mutate};
  bool is_built_ = false;
  double proposals_ = 0;
};

}  // namespace grayboxcolor
