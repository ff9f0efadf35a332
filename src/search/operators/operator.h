#pragma once

#include <functional>

#include "coloring/coloring.h"
#include "coloring/setting.h"
#include "runtime/indices.h"
#include "runtime/random.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// What a run does for a compiled operator that reads scores or keeps a population.
struct PopulationCallbacks {
  // These write the encoded score of x, and of the offspring that awaits acceptance.
  std::function<void(FitnessValue&)> write_score;
  std::function<void(FitnessValue&)> write_offspring_score;
  // Applies the mutation to x, which then has that encoded score.
  std::function<void(const Mutation&, Span<double>)> restore;
  // The offspring counts as kept, and x is the offspring while the function runs.
  std::function<void(const std::function<void()>&)> keep_offspring;
};

// An operator has a kName, a constructor from (setting, n), and a call operator that adds the
// changes of one offspring to an empty Mutation. It may replace these defaults.
struct Operator {
  // The paper's start in [n]^n: x = (1, 2, ..., n).
  static Colors start(const Setting& /*setting*/, int n, Random& /*random*/) { return indices(n); }

  // Adds the changes that follow the start and come before the first iteration.
  template <class Graph>
  static void prepare(Coloring<Graph>& /*x*/, Random& /*random*/, Mutation& /*mutation*/) {}

  // About how many vertices an iteration looks at, which sets how often a run checks the time.
  static double vertices_touched() { return 2; }

  // Whether coloring/offspring_list.h has a short list for it, with which runs are searched for
  // traps.
  static constexpr bool kIsLocal = false;

  // Asked only in a setting with its own acceptance.
  static bool accepts(const Colors& /*parent*/, const Mutation& /*mutation*/, Comparison found) {
    return found.order <= 0;
  }

  // Whether it needs PopulationCallbacks.
  static constexpr bool kNeedsCallbacks = false;
  static void set_callbacks(const PopulationCallbacks& /*callbacks*/) {}

  // Forgets all earlier iterations, as if a new run began.
  static void restart() {}

  // An operator that may take long over one offspring calls this now and then.
  Poll poll;
};

}  // namespace grayboxcolor
