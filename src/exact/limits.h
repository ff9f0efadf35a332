#pragma once

#include <stdexcept>
#include <string>

#include "graph/types.h"

namespace grayboxcolor {

// ?exact_runtime states these.
constexpr int kMaxExactVertices = 70;
constexpr int kMaxStates = 1'000'000;
constexpr Count kMaxTransitions = 40'000'000;
constexpr Count kMaxOperatorCalls = 1'000'000'000;
constexpr int kMaxListedOffspring = 10'000;

// For the (1+1) EA, whose work is quadratic in the states, and for a fitness function in R.
constexpr int kMaxCostlyStates = 25'000;

// The largest component that is solved by elimination.
constexpr int kMaxDenseStates = 4'000;

// Beyond it, the scaled second moment and the probabilities that matter leave the range of doubles.
constexpr double kMaxMean = 1e290;

// Such as "25,000".
inline std::string format_count(Count count) {
  std::string text = std::to_string(count);
  for (int index = size_of(text) - 3; index > 0; index -= 3) text.insert(index, ",");
  return text;
}

// The message is a clause that names the limit, such as "it has more than 1,000,000 states".
struct ChainTooLarge : std::runtime_error {
  using std::runtime_error::runtime_error;

  ChainTooLarge(Count limit, const std::string& unit)
      : std::runtime_error("it has more than " + format_count(limit) + " " + unit) {}
};

}  // namespace grayboxcolor
