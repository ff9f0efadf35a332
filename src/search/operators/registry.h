#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "search/operators/compiled_mutation.h"
#include "search/operators/custom_mutation.h"
#include "search/operators/gray_box_mutation.h"
#include "search/operators/independent_bit_flip.h"
#include "search/operators/independent_categorical_flip.h"
#include "search/operators/iterated_local_search.h"
#include "search/operators/one_bit_flip.h"

namespace grayboxcolor {

template <class First, class... Rest>
struct OperatorList {
  static std::vector<std::string> names() { return {First::kName, Rest::kName...}; }

  // Calls `action` with the Tag of the operator that has this name.
  template <class Action>
  static auto with(const std::string& name, Action action) {
    if (name == First::kName) return action(Tag<First>{});
    if constexpr (sizeof...(Rest) > 0) {
      return OperatorList<Rest...>::with(name, action);
    } else {
      throw std::invalid_argument("There is no `algorithm` named \"" + name + "\".");
    }
  }
};

// Listing an operator here makes its name a valid `algorithm` in R.
using Operators =
    OperatorList<GrayBoxMutation, IndependentCategoricalFlip, OneBitFlip, IndependentBitFlip,
                 IteratedLocalSearch<KempeMutation>, IteratedLocalSearch<ColorElimination>,
                 CustomMutation, CompiledMutation>;

}  // namespace grayboxcolor
