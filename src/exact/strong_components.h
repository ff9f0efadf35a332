#pragma once

#include <algorithm>
#include <climits>
#include <vector>

#include "exact/chain.h"

namespace grayboxcolor {

// Tarjan's algorithm without recursion, on the states that are no target. A component comes after
// all that it can reach, and its states are in ascending order.
inline std::vector<std::vector<int>> find_strong_components(const StateSpace& states,
                                                            const std::vector<Transitions>& rows) {
  constexpr int kUnvisited = -1;
  constexpr int kFinished = INT_MAX;
  struct Frame {
    int state;
    int next_transition;
    int stack_index;
  };

  // For an open state, the lowest index in `stack` that it is known to reach.
  std::vector<int> low_links(states.size());
  for (int state = 0; state < states.size(); ++state) {
    low_links[state] = states.is_target(state) ? kFinished : kUnvisited;
  }
  std::vector<int> stack;
  std::vector<Frame> frames;
  const auto open_state = [&](int state) {
    frames.push_back({state, 0, size_of(stack)});
    low_links[state] = size_of(stack);
    stack.push_back(state);
  };

  std::vector<std::vector<int>> components;
  for (int root = 0; root < states.size(); ++root) {
    if (low_links[root] == kUnvisited) open_state(root);
    while (!frames.empty()) {
      auto& [state, next, stack_index] = frames.back();
      const Transitions& row = rows[state];
      for (; next < size_of(row) && low_links[row[next].state] != kUnvisited; ++next) {
        low_links[state] = std::min(low_links[state], low_links[row[next].state]);
      }
      if (next < size_of(row)) {
        open_state(row[next].state);
        continue;
      }
      if (low_links[state] == stack_index) {
        auto& component = components.emplace_back(stack.begin() + stack_index, stack.end());
        stack.resize(stack_index);
        std::sort(component.begin(), component.end());
        for (const int member : component) low_links[member] = kFinished;
      }
      frames.pop_back();
    }
  }
  return components;
}

}  // namespace grayboxcolor
