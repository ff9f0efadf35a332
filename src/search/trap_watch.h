#pragma once

#include <algorithm>
#include <utility>

#include "coloring/setting.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// A run is trapped if its fitness can never improve. The proof is a list of all colorings that it
// can still reach, none of which has a better offspring. This class searches for such a list
// whenever the run's length has doubled, with a budget in proportion to that length. It works on
// a copy and draws none of the run's random numbers, so it cannot change the run.
class TrapWatch {
 public:
  // `colors` are the run's own, which go on changing.
  TrapWatch(const Colors& colors, const Setting& setting, Poll poll)
      : colors_(colors), setting_(setting), poll_(std::move(poll)) {}

  // The iteration count at which search() is due.
  double get_next_search() const { return next_search_; }

  // `color_count` is the number of colors in use. True if the run is proven to be trapped.
  bool search(int color_count) {
    const double budget = next_search_ * kBudgetShare;
    next_search_ *= 2;
    return is_trapped(color_count, budget);
  }

  // For a run that ends at a limit, and has not changed its colors or conflicts in the last
  // `stalled_iterations`. Without a minimum budget, a low limit would hide even the smallest traps.
  bool search_at_limit(int color_count, double iterations, double stalled_iterations) {
    const double factor = setting_.compiled ? kCompiledFactor : 1;
    const double min_budget = stalled_iterations > iterations / 2
                                  ? factor * std::min(stalled_iterations / 16, kMaxMinBudget)
                                  : 0;
    return is_trapped(color_count, std::max(iterations * kBudgetShare, min_budget));
  }

 private:
  // Budgets count iterations' worth of work. All searches together get three times this share, and
  // take less: their steps are quicker than iterations, and most end early.
  static constexpr double kBudgetShare = 1.0 / 100;
  static constexpr double kMaxMinBudget = 2000;

  // A proof for a compiled operator takes about so many times the work.
  static constexpr double kCompiledFactor = 4;

  bool is_trapped(int color_count, double budget);

  const Colors& colors_;
  const Setting& setting_;
  Poll poll_;
  double next_search_ = 1 << 14;
  bool is_enumerable_ = true;  // until a compiled operator turns out not to be
};

}  // namespace grayboxcolor
