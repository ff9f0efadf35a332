#pragma once

#include <algorithm>
#include <cmath>

#include "search/run_monitor.h"
#include "search/trap_watch.h"

namespace grayboxcolor {

// The elementary steps of one iteration, at most. A user's function may take any time.
template <class Search>
double iteration_cost(const Search& search, const Setting& setting) {
  if (setting.custom_mutate || setting.custom_fitness) return RunMonitor::kWorkPerPoll;
  const double of_fitness = setting.compiled_fitness ? 200 : 0;
  return search.mutate.vertices_touched() * search.x.vertex_cost() + of_fitness;
}

// Iterates until the colors or the conflicts change, which it reports, or until `taken` reaches
// `limit`. Flattened, since a call costs as much as a rejected iteration.
template <class Search>
[[gnu::flatten]] bool iterate_until_change(Search& search, int& taken, int limit) {
  const int colors = search.traced().used();
  const Count conflicts = search.traced().conflicts();
  int i = taken;
  try {
    for (; i < limit; ++i) {
      if (search.iterate() &&
          (search.traced().used() != colors || search.traced().conflicts() != conflicts)) {
        taken = i + 1;
        return true;
      }
    }
  } catch (...) {
    taken = i;
    throw;
  }
  taken = limit;
  return false;
}

// Takes up to `most` iterations, and stops early when the colors or the conflicts change.
// Returns how many it took. The pauses for the history do not show in that number.
template <class Search>
double take_steps(Search& search, RunMonitor& monitor, double most) {
  const double limit = std::floor(std::min(most, monitor.iterations_left()));
  History& history = monitor.history();
  const double start = monitor.now();
  int taken = 0;
  try {
    for (bool changed = false; !changed && taken < limit;) {
      history.record_before(start + taken + 1, search.x.colors());
      const double pause = std::clamp(history.due() - start, taken + 1.0, limit);
      changed = iterate_until_change(search, taken, static_cast<int>(pause));
    }
  } catch (...) {
    // The user's code has ended the run, after these iterations.
    monitor.advance(taken);
    throw;
  }
  monitor.advance(taken);
  return taken;
}

template <class Search>
RunResult run_stepwise(Search& search, const Setting& setting, RunMonitor& monitor) {
  const double cost = iteration_cost(search, setting);
  const double batch = std::max(1.0, RunMonitor::kWorkPerPoll / cost);
  TrapWatch traps(search.x.colors(), setting, monitor.poll());
  for (double work = 0; monitor.goes_on(search.traced(), work);) {
    if (monitor.now() >= traps.get_next_search() && traps.search(search.x.used())) {
      monitor.end_trapped();
      return monitor.result(search.best(), search.x.colors());
    }
    work = cost *
           take_steps(search, monitor, std::min(batch, traps.get_next_search() - monitor.now()));
  }
  if (monitor.is_at_limit() &&
      traps.search_at_limit(search.x.used(), monitor.now(), monitor.stalled())) {
    monitor.end_trapped();
  }
  return monitor.result(search.best(), search.x.colors());
}

}  // namespace grayboxcolor
