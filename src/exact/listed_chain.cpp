// The chain of an operator whose offspring are few enough to list.

#include <algorithm>
#include <array>
#include <memory>
#include <utility>

#include "coloring/offspring_list.h"
#include "exact/chain.h"
#include "exact/strong_components.h"
#include "search/outcome_enumerator.h"

namespace grayboxcolor {
namespace {

// Applies selection to the offspring of one state, and collects its transitions.
class RowBuilder {
 public:
  explicit RowBuilder(StateSpace& states)
      : states_(states), compares_conflicts_first_(states.compares_conflicts_first()) {}

  void begin_row(int parent, const Colors& colors) {
    parent_ = parent;
    colors_ = colors;
    row_.clear();
  }

  void add_offspring(const Mutation& mutation, double probability) {
    if (mutation.empty()) return;
    int conflict_change = 0;
    for (const auto [v, from, to] : mutation) {
      for (const Vertex u : states_.get_graph().neighbors(v)) {
        conflict_change +=
            static_cast<int>(colors_[u] == to) - static_cast<int>(colors_[u] == from);
      }
      colors_[v] = to;
    }
    if (conflict_change <= 0 || !compares_conflicts_first_) {
      states_.make_key(colors_, batch_[batch_size_].key);
      batch_[batch_size_++].probability = probability;
    }
    for (const auto [v, from, to] : mutation) colors_[v] = from;
    if (batch_size_ == size_of(batch_)) flush_batch();
  }

  // Sorted by state, without duplicates.
  Transitions finish_row() {
    flush_batch();
    std::sort(row_.begin(), row_.end(),
              [](const Transition& a, const Transition& b) { return a.state < b.state; });
    int count = 0;
    for (const Transition& transition : row_) {
      if (count > 0 && row_[count - 1].state == transition.state) {
        row_[count - 1].probability += transition.probability;
      } else {
        row_[count++] = transition;
      }
    }
    return {row_.begin(), row_.begin() + count};
  }

 private:
  struct Offspring {
    StateSpace::Key key;
    double probability;
  };

  void flush_batch() {
    for (int i = 0; i < batch_size_; ++i) states_.prefetch_record(batch_[i].key);
    for (int i = 0; i < batch_size_; ++i) {
      const int state = states_.find_or_add(batch_[i].key, parent_);
      if (state != kNone && state != parent_) row_.push_back({state, batch_[i].probability});
    }
    batch_size_ = 0;
  }

  StateSpace& states_;
  bool compares_conflicts_first_;
  int parent_ = kNone;
  Colors colors_;
  std::array<Offspring, 64> batch_{};
  int batch_size_ = 0;
  Transitions row_;
};

// Breadth-first search. `list_offspring(state, partition, builder)` builds a row.
template <class ListOffspring>
std::vector<Transitions> build_rows(StateSpace& states, const Poll& poll,
                                    ListOffspring list_offspring) {
  RowBuilder builder(states);
  std::vector<Transitions> rows;
  Count transition_count = 0;
  for (int state = 0; state < states.size(); ++state) {
    if (state % 64 == 0) poll();
    Transitions& row = rows.emplace_back();
    if (states.is_target(state)) continue;
    list_offspring(state, states.get_partition(state), builder);
    row = builder.finish_row();
    transition_count += size_of(row);
    if (transition_count > kMaxTransitions) throw ChainTooLarge(kMaxTransitions, "transitions");
  }
  return rows;
}

std::vector<Transitions> build_builtin_rows(StateSpace& states, const Poll& poll) {
  OffspringList<AdjacencyGraph> offspring(states.get_graph(), states.get_setting());
  return build_rows(states, poll, [&](int state, const Colors& parent, RowBuilder& builder) {
    builder.begin_row(state, parent);
    offspring.of(parent, [&](const Mutation& mutation, double probability) {
      builder.add_offspring(mutation, probability);
    });
  });
}

// Builds the rows of a compiled operator. Enumeration is slow to reach a limit, so a chain that
// takes more than a moment is first sized by sampling.
class CompiledRowLister {
 public:
  CompiledRowLister(StateSpace& states, const Poll& poll)
      : states_(states), enumerator_(states.get_graph(), states.get_setting(), poll) {}

  void list_offspring(int state, const Colors& partition, RowBuilder& builder) {
    if (call_count_ > kCallsBeforeSizing && !std::exchange(is_sized_, true)) {
      discover_states(state, builder);
      check_call_count(estimate_call_count());
    }
    // The names in the user's start are part of the check.
    const Colors& start = states_.get_setting().start;
    const Colors& parent = state == 0 && !start.empty() ? start : partition;
    builder.begin_row(state, parent);
    const int check_count = 1 + kFirstStateCheckCount / (state + 1);
    enumerator_.enumerate_checked(parent, states_.get_score(state), check_count, ColorNames::kAll,
                                  [&](const Mutation& mutation, double probability) {
                                    ++call_count_;
                                    builder.add_offspring(mutation, probability);
                                    return true;
                                  });
    check_call_count(call_count_);
  }

 private:
  // The operator is checked once in every state, and about this many times more in the first.
  static constexpr int kFirstStateCheckCount = 16;

  static constexpr Count kCallsBeforeSizing = 5'000'000;
  static constexpr int kSamplesPerState = 16;
  static constexpr int kSampledStateCount = 100;

  static void check_call_count(Count count) {
    if (count <= kMaxOperatorCalls) return;
    throw ChainTooLarge(kMaxOperatorCalls, "outcomes of the operator's draws in all states");
  }

  // Adds most of the states, and only ones that can be reached.
  void discover_states(int first_state, RowBuilder& builder) {
    for (int state = first_state; state < states_.size(); ++state) {
      if (states_.is_target(state)) continue;
      const Colors parent = states_.get_partition(state);
      builder.begin_row(state, parent);
      enumerator_.sample(parent, states_.get_score(state), kSamplesPerState,
                         [&](const Mutation& mutation, double probability) {
                           builder.add_offspring(mutation, probability);
                           return true;
                         });
      builder.finish_row();
    }
  }

  // From evenly spaced states. It ends early beyond the limit.
  Count estimate_call_count() {
    const int stride = std::max(1, states_.size() / kSampledStateCount);
    Count estimate = 0;
    for (int state = stride / 2; state < states_.size(); state += stride) {
      if (states_.is_target(state)) continue;
      enumerator_.enumerate(states_.get_partition(state), states_.get_score(state),
                            [&](const Mutation& /*mutation*/, double /*probability*/) {
                              return (estimate += stride) <= kMaxOperatorCalls;
                            });
    }
    return estimate;
  }

  StateSpace& states_;
  OutcomeEnumerator<AdjacencyGraph> enumerator_;
  Count call_count_ = 0;
  bool is_sized_ = false;
};

std::vector<Transitions> build_compiled_rows(StateSpace& states, const Poll& poll) {
  CompiledRowLister lister(states, poll);
  return build_rows(states, poll, [&](int state, const Colors& partition, RowBuilder& builder) {
    lister.list_offspring(state, partition, builder);
  });
}

}  // namespace

Chain build_listed_chain(StateSpace& states, const Poll& poll) {
  const auto rows = std::make_shared<std::vector<Transitions>>(
      states.get_setting().compiled ? build_compiled_rows(states, poll)
                                    : build_builtin_rows(states, poll));
  return {[rows](int state) -> const Transitions& { return (*rows)[state]; },
          find_strong_components(states, *rows)};
}

}  // namespace grayboxcolor
