#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "search/fitness.h"
#include "search/user_code.h"

namespace grayboxcolor {

// A fitness function of the user's, whose scores are kept. `Code` computes them.
template <class Code>
class UserFitness {
 public:
  template <class Graph>
  UserFitness(const Setting& setting, Coloring<Graph>& x) : code_(setting, x) {}

  template <class Graph>
  void start(Coloring<Graph>& x, const Poll& poll) {
    code_.start(x, poll, score_);
    best_ = score_;
  }

  template <class Graph>
  [[gnu::flatten]] std::optional<Count> accept(Coloring<Graph>& x, const Mutation& mutation) {
    const std::optional<Count> change = code_.admit(x, mutation);
    if (!change || compare(x, mutation, *change) > 0) return std::nullopt;
    take_offspring();
    return change;
  }

  template <class Graph>
  int compare(Coloring<Graph>& x, const Mutation& mutation, Count conflict_change) {
    code_.evaluate(x, mutation, conflict_change, other_);
    const auto [a, b] = std::mismatch(other_.begin(), other_.end(), score_.begin(), score_.end());
    const bool is_prefix = a == other_.end() || b == score_.end();
    return is_prefix ? order_of(other_.size(), score_.size()) : order_of(*a, *b);
  }

  void take_offspring() { score_.swap(other_); }
  void forget_offspring() { score_.swap(other_); }

  template <class Graph>
  bool is_no_worse(const Coloring<Graph>& /*x*/, const BestColoring& /*best*/) {
    if (score_ > best_) return false;
    best_ = score_;
    return true;
  }

  template <class Graph>
  void score(const Coloring<Graph>& /*x*/, FitnessValue& score) const {
    score = score_;
  }

  void restore(Span<double> score) { score_.assign(score.begin(), score.end()); }

 private:
  Code code_;
  FitnessValue score_;
  FitnessValue other_;  // that of the offspring, or after take_offspring() that of its parent
  FitnessValue best_;
};

// A function in R, which is called on the start and then once in every iteration.
class FitnessInR {
 public:
  template <class Graph>
  FitnessInR(const Setting& setting, const Coloring<Graph>& /*x*/)
      : call_(setting.custom_fitness) {}

  template <class Graph>
  void start(const Coloring<Graph>& x, const Poll& /*poll*/, FitnessValue& score) {
    score = call_(x.colors());
  }

  // The change in conflicts, or nothing if x stays without a call.
  template <class Graph>
  static std::optional<Count> admit(Coloring<Graph>& x, const Mutation& mutation) {
    return x.conflict_change(mutation);
  }

  template <class Graph>
  void evaluate(const Coloring<Graph>& x, const Mutation& mutation, Count /*conflict_change*/,
                FitnessValue& score) {
    score = call_(mutation.applied_to(x.colors()));
  }

 private:
  const decltype(Setting::custom_fitness)& call_;
};

// A function in C++. For its call, x becomes the offspring and then the parent again, which costs
// only what the mutation touches.
class CompiledFitness : private UserCode<link::Evaluation> {
 public:
  template <class Graph>
  CompiledFitness(const Setting& setting, const Coloring<Graph>& x)
      : UserCode("fitness function", setting.fitness_parameters),
        own_(*setting.compiled_fitness),
        way_back_(x.n()) {
    if (setting.is_tie_breaker) used_colors_first_.emplace(setting, x);
    grow = [](Evaluation* evaluation) {
      return static_cast<CompiledFitness*>(evaluation)->enlarge();
    };
  }

  template <class Graph>
  void start(Coloring<Graph>& x, const Poll& poll, FitnessValue& score) {
    poll_ = poll;
    connect(x, poll_);
    try {
      evaluate(x, Mutation(0), 0, score);
    } catch (CodeError& error) {
      error.is_before_iterations = true;
      throw;
    }
  }

  template <class Graph>
  std::optional<Count> admit(Coloring<Graph>& x, const Mutation& mutation) {
    if (mutation.empty()) return std::nullopt;
    if (used_colors_first_) return used_colors_first_->accept(x, mutation);
    return x.conflict_change(mutation);
  }

  template <class Graph>
  void evaluate(Coloring<Graph>& x, const Mutation& mutation, Count conflict_change,
                FitnessValue& score) {
    x.apply(mutation, conflict_change);
    refresh(x);
    count = 0;
    own_.evaluate(this);
    const std::array first{static_cast<double>(x.conflicts()), static_cast<double>(x.used())};
    way_back_.assign_reverse(mutation);
    x.apply(way_back_, -conflict_change);
    rethrow_failure();
    count_call();
    const int offset = used_colors_first_ ? size_of(first) : 0;
    score.resize(offset + count);
    if (used_colors_first_) std::copy(first.begin(), first.end(), score.begin());
    for (int i = 0; i < count; ++i) {
      // Checked on this side, where no flag of the user's compiler can switch it off.
      if (std::isnan(score[offset + i] = numbers[i])) refuse_nan();
    }
  }

 private:
  [[noreturn, gnu::noinline]] static void refuse_nan() {
    throw CodeError("The fitness function added NaN to its score.");
  }

  // An endless loop must not fill the memory before it meets its time limit.
  bool enlarge() {
    const int most = 10 * n + 1'000'000;
    if (capacity == most) return false;
    capacity = std::min(most, 2 * capacity + 16);
    added_.resize(capacity);
    numbers = added_.data();
    return true;
  }

  const link::Fitness own_;
  Poll poll_;
  std::optional<NumUsedColors> used_colors_first_;
  Mutation way_back_;
  std::vector<double> added_;
};

}  // namespace grayboxcolor
