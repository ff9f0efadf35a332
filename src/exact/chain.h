#pragma once

#include <functional>
#include <vector>

#include "exact/state_space.h"

namespace grayboxcolor {

// Without padding, since the transitions take most of a chain's memory.
#pragma pack(push, 4)
struct Transition {
  int state;
  double probability;  // may have underflowed to 0
};
#pragma pack(pop)

using Transitions = std::vector<Transition>;

// Algorithm 1 as a Markov chain on the partitions that it can reach.
struct Chain {
  // The accepted steps from a state to others; with the remaining probability it stays. The result
  // is valid until the next call.
  std::function<const Transitions&(int state)> get_transitions;

  // The strongly connected components of the states that are no target. Each comes after all that
  // it can reach.
  std::vector<std::vector<int>> components;
};

// These add all states that can be reached from those in `states`, which the result refers to. For
// a built-in operator they follow the paper's definitions and share no code with the simulation, so
// that each checks the other.
Chain build_listed_chain(StateSpace& states, const Poll& poll);
Chain build_ea_chain(StateSpace& states, const Poll& poll);

}  // namespace grayboxcolor
