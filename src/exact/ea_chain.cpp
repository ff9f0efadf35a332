// The (1+1) EA can step to every partition that is no worse. So each level of equal fitness is one
// component, and the transitions are too many to store.

#include <cmath>
#include <map>
#include <utility>

#include "coloring/partition.h"
#include "exact/chain.h"
#include "exact/relabelings.h"

namespace grayboxcolor {
namespace {

// Adds the partitions that are no worse than state 0, by coloring the vertices one by one. A
// further vertex never improves the paper's fitness functions, so a partial coloring that is
// already worse is pruned. A tie-breaker is bounded by NumUsedColors in this way, and for any other
// function all partitions are tried.
class PartitionLister {
 public:
  PartitionLister(StateSpace& states, const Poll& poll)
      : states_(states),
        graph_(states.get_graph()),
        poll_(poll),
        bound_kind_(states.get_setting().fitness == FitnessKind::kRankedColors
                        ? FitnessKind::kRankedColors
                        : FitnessKind::kNumUsedColors),
        colors_(graph_.n(), kNone),
        sizes_(graph_.n()) {
    if (states.compares_conflicts_first()) {
      const Colors start = states.get_partition(0);
      max_score_ = full_score(bound_kind_, graph_.conflicts(start), class_sizes_of(start));
    } else if (graph_.n() > kMaxUnprunedVertices) {
      throw ChainTooLarge("the graph has more than " + format_count(kMaxUnprunedVertices) +
                          " vertices, the limit for the (1+1) EA with a `fitness` of your own "
                          "that is no tie-breaker");
    }
  }

  void extend(Vertex v, int color_count, Count conflicts) {
    if (static_cast<double>(conflicts) > max_score_[0]) return;
    if (++node_count_ % 4096 == 0) poll_();
    if (node_count_ > kMaxNodes) {
      throw ChainTooLarge("the search for its states takes more than " + format_count(kMaxNodes) +
                          " steps, the limit for the (1+1) EA");
    }
    if (full_score(bound_kind_, conflicts, sizes_) > max_score_) return;
    if (v == graph_.n()) {
      states_.find_or_add(colors_, 0);
      return;
    }
    for (Color color = 0; color <= color_count; ++color) {
      int new_conflicts = 0;
      for (const Vertex u : graph_.neighbors(v)) {
        new_conflicts += static_cast<int>(colors_[u] == color);
      }
      colors_[v] = color;
      ++sizes_[color];
      extend(v + 1, std::max(color_count, color + 1), conflicts + new_conflicts);
      --sizes_[color];
    }
    colors_[v] = kNone;
  }

 private:
  // Pruned nodes can far outnumber the states.
  static constexpr int kMaxNodes = 80 * kMaxCostlyStates;

  // 10 vertices have 115,975 partitions, and 11 have 678,570.
  static constexpr int kMaxUnprunedVertices = 10;

  StateSpace& states_;
  const AdjacencyGraph& graph_;
  const Poll& poll_;
  FitnessKind bound_kind_;
  FitnessValue max_score_{INFINITY};
  Colors colors_;
  std::vector<int> sizes_;
  int node_count_ = 0;
};

// The states that are no target, best score first.
std::vector<std::vector<int>> group_by_level(const StateSpace& states) {
  std::map<FitnessValue, std::vector<int>> levels;
  for (int state = 0; state < states.size(); ++state) {
    if (!states.is_target(state)) levels[states.get_score(state)].push_back(state);
  }
  std::vector<std::vector<int>> components;
  for (auto& [score, level] : levels) {
    if (size_of(level) > kMaxDenseStates) {
      throw ChainTooLarge(kMaxDenseStates, "states of equal fitness, the limit for the (1+1) EA");
    }
    components.push_back(std::move(level));
  }
  return components;
}

class RowComputer {
 public:
  explicit RowComputer(const StateSpace& states)
      : states_(&states),
        relabelings_(states.get_graph().n(), states.get_setting().parameters.at("rate")) {
    for (int state = 0; state < states.size(); ++state) {
      partitions_.push_back(states.get_partition(state));
    }
  }

  const Transitions& operator()(int from) {
    row_.clear();
    const FitnessValue& score = states_->get_score(from);
    for (int to = 0; to < states_->size(); ++to) {
      if (to == from || states_->get_score(to) > score) continue;
      row_.push_back({to, relabelings_.get_probability(partitions_[from], partitions_[to])});
    }
    return row_;
  }

 private:
  const StateSpace* states_;
  Relabelings relabelings_;
  std::vector<Colors> partitions_;
  Transitions row_;
};

}  // namespace

Chain build_ea_chain(StateSpace& states, const Poll& poll) {
  states.set_state_limit(kMaxCostlyStates, "states, the limit for the (1+1) EA");
  if (!states.is_target(0)) PartitionLister(states, poll).extend(0, 0, 0);
  return {RowComputer(states), group_by_level(states)};
}

}  // namespace grayboxcolor
