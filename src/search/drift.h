#pragma once

#include <cstdint>
#include <functional>

#include "coloring/setting.h"
#include "runtime/stop.h"

// What a single iteration does to the setting's start. For the operator, it is the first of a run.

namespace grayboxcolor {

// An offspring, before selection.
Colors draw_offspring(const Setting& setting, std::uint64_t seed, const Poll& poll);

// Calls visit(coloring, probability) once for each coloring other than the start that the iteration
// can lead to, selection included. The probabilities are the shares among `sample_count`
// iterations. If that is 0, they are exact where the offspring can be listed, and else a default
// count is used. Returns the number of samples taken.
Count visit_successors(const Setting& setting, Count sample_count, std::uint64_t seed,
                       const Poll& poll, const std::function<void(const Colors&, double)>& visit);

}  // namespace grayboxcolor
