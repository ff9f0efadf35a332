#include "exact/exact_runtime.h"

#include <algorithm>
#include <cmath>

#include "coloring/offspring_list.h"
#include "exact/chain.h"
#include "exact/component_solver.h"
#include "runtime/indices.h"

namespace grayboxcolor {
namespace {

// Second moments are stored times the square of this, so that they are finite up to kMaxMean.
constexpr double kMomentScale = 0x1p-480;

// What is known about the run time T from one state. The defaults are those of a target.
struct StateValues {
  double p_success = 1;
  double partial_mean = 0;   // E[T; T finite]
  double second_moment = 0;  // E[T^2], scaled. Not computed once a trap is known.
  bool can_succeed = true;
  bool can_fail = false;
};

// Solves the components one by one. A step from a component either stays in it, or leads to one
// whose values are known.
class ChainAnalysis {
 public:
  ChainAnalysis(const StateSpace& states, const Chain& chain, const Poll& poll)
      : chain_(chain), poll_(poll), values_(states.size()), local_indices_(states.size(), kNone) {
    for (const std::vector<int>& component : chain.components) solve_component(component);
  }

  const StateValues& get_values(int state) const { return values_[state]; }
  bool has_trap() const { return !traps_.empty(); }

  int find_slowest_state() const {
    const auto is_faster = [](const StateValues& a, const StateValues& b) {
      return a.partial_mean < b.partial_mean;
    };
    return static_cast<int>(std::max_element(values_.begin(), values_.end(), is_faster) -
                            values_.begin());
  }

  // The states of the trap in which most runs end.
  const std::vector<int>& find_likeliest_trap(const Transitions& start) {
    if (traps_.size() == 1) return *traps_[0];
    const std::vector<double> entries = find_entry_probabilities(start);
    std::pair best{-1.0, traps_[0]};
    for (const std::vector<int>* trap : traps_) {
      double probability = 0;
      for (const int state : *trap) probability += entries[state];
      if (probability > best.first) best = {probability, trap};
    }
    return *best.second;
  }

 private:
  using Vector = ComponentSolver::Vector;

  // Fills `matrix_` and `move_probabilities_`, and calls on_exit(row, transition) for each
  // transition that leaves the component.
  template <class OnExit>
  void load_component(const std::vector<int>& component, OnExit on_exit) {
    matrix_.offsets.resize(1);
    matrix_.columns.clear();
    matrix_.values.clear();
    matrix_.exit_probabilities.clear();
    move_probabilities_.clear();
    for (int row = 0; row < size_of(component); ++row) local_indices_[component[row]] = row;
    for (int row = 0; row < size_of(component); ++row) {
      if (++loaded_row_count_ % 16 == 0) poll_();
      double exit_probability = 0;
      double move_probability = 0;
      for (const Transition& transition : chain_.get_transitions(component[row])) {
        const double probability = transition.probability;
        move_probability += probability;
        if (local_indices_[transition.state] == kNone) {
          exit_probability += probability;
          on_exit(row, transition);
        } else {
          matrix_.columns.push_back(local_indices_[transition.state]);
          matrix_.values.push_back(probability);
        }
      }
      for (int i = matrix_.offsets.back(); i < size_of(matrix_.values); ++i) {
        matrix_.values[i] /= move_probability;
      }
      matrix_.offsets.push_back(size_of(matrix_.values));
      matrix_.exit_probabilities.push_back(exit_probability / move_probability);
      move_probabilities_.push_back(move_probability);
    }
    for (const int state : component) local_indices_[state] = kNone;
  }

  // With T = 1 + T' after one step, P(success) = E[P'(success)],
  // E[T; success] = P(success) + E[T'; success], and E[T^2] = 2 E[T] - 1 + E[T'^2].
  void solve_component(const std::vector<int>& component) {
    std::vector<StateValues> exit_sums(component.size(), {0, 0, 0});
    bool has_exit = false;
    bool can_succeed = false;
    bool can_fail = false;
    load_component(component, [&](int row, const Transition& transition) {
      const StateValues& next = values_[transition.state];
      has_exit = true;
      can_succeed = can_succeed || next.can_succeed;
      can_fail = can_fail || next.can_fail;
      exit_sums[row].p_success += transition.probability * next.p_success;
      exit_sums[row].partial_mean += transition.probability * next.partial_mean;
      exit_sums[row].second_moment += transition.probability * next.second_moment;
    });
    if (!has_exit) traps_.push_back(&component);
    for (const int state : component) {
      values_[state] = {can_succeed ? 1.0 : 0.0, 0, 0, can_succeed, can_fail || !has_exit};
    }
    if (!can_succeed) return;

    ComponentSolver solver(matrix_, poll_);
    const auto solve_for = [&](double StateValues::*value, auto get_step_term) {
      Vector b(component.size());
      for (int row = 0; row < size_of(b); ++row) {
        b[row] = (get_step_term(values_[component[row]]) + exit_sums[row].*value) /
                 move_probabilities_[row];
      }
      check_range(b);
      const Vector x = solver.solve(b);
      check_range(x);
      for (int row = 0; row < size_of(x); ++row) values_[component[row]].*value = x[row];
    };
    if (can_fail) solve_for(&StateValues::p_success, [](const StateValues&) { return 0.0; });
    solve_for(&StateValues::partial_mean, [](const StateValues& own) { return own.p_success; });
    if (has_trap()) return;
    solve_for(&StateValues::second_moment, [](const StateValues& own) {
      return (2 * own.partial_mean - 1) * kMomentScale * kMomentScale;
    });
  }

  // NaN comes from a state whose transitions have all underflowed.
  static void check_range(const Vector& values) {
    if (std::all_of(values.begin(), values.end(), [](double x) { return x <= kMaxMean; })) return;
    throw ChainTooLarge("a mean run time in it is beyond the limit of about 1e289");
  }

  // For each state, the probability that a run enters its component there.
  std::vector<double> find_entry_probabilities(const Transitions& start) {
    std::vector<double> entries(values_.size());
    for (const Transition& transition : start) entries[transition.state] += transition.probability;
    for (int index = size_of(chain_.components) - 1; index >= 0; --index) {
      const std::vector<int>& component = chain_.components[index];
      if (!values_[component[0]].can_fail) continue;
      std::vector<std::pair<int, Transition>> exits;
      load_component(component, [&](int row, const Transition& transition) {
        if (values_[transition.state].can_fail) exits.emplace_back(row, transition);
      });
      if (exits.empty()) continue;
      Vector b(component.size());
      for (int row = 0; row < size_of(b); ++row) b[row] = entries[component[row]];
      const Vector visits = ComponentSolver(matrix_, poll_).solve_transposed(b);
      for (const auto& [row, transition] : exits) {
        entries[transition.state] +=
            visits[row] * (transition.probability / move_probabilities_[row]);
      }
    }
    return entries;
  }

  const Chain& chain_;
  const Poll& poll_;
  std::vector<StateValues> values_;
  std::vector<const std::vector<int>*> traps_;

  // Of the loaded component.
  std::vector<int> local_indices_;
  ComponentMatrix matrix_;
  std::vector<double> move_probabilities_;  // that a step changes the state
  Count loaded_row_count_ = 0;
};

// In lexicographic order, so that a trap has the same representative from every start.
Colors find_least_partition(const StateSpace& states, const std::vector<int>& component) {
  Colors least = states.get_partition(component[0]);
  for (const int state : component) least = std::min(least, states.get_partition(state));
  return least;
}

// Adds the states in which a run can start, and returns their probabilities.
Transitions add_start_states(StateSpace& states) {
  const Setting& setting = states.get_setting();
  const int n = states.get_graph().n();
  const bool is_two_color_ea = setting.algorithm == "two_color_ea";
  if (is_two_color_ea &&
      OffspringList<AdjacencyGraph>::length(states.get_graph(), setting, n) > kMaxListedOffspring) {
    throw ChainTooLarge(kMaxListedOffspring,
                        "offspring in each state, the limit for the two-color EA");
  }
  if (!setting.start.empty()) return {{states.find_or_add(setting.start, kNone), 1}};
  if (setting.algorithm != "rls" && !is_two_color_ea) {
    return {{states.find_or_add(indices(n), kNone), 1}};
  }
  // Each partition stands for two of the 2^n colorings with two colors.
  const double partition_count = std::ldexp(1, n - 1);
  if (partition_count > kMaxStates) throw ChainTooLarge(kMaxStates, "states");
  Transitions start;
  Colors colors(n);
  for (int bits = 0; bits < partition_count; ++bits) {
    for (Vertex v = 0; v < n; ++v) colors[v] = (bits >> v) & 1;
    start.push_back({states.find_or_add(colors, kNone), 1 / partition_count});
  }
  return start;
}

}  // namespace

ExactRuntime compute_exact_runtime(const AdjacencyGraph& graph, const Setting& setting,
                                   const Poll& poll) {
  StateSpace states(graph, setting, poll);
  const Transitions start = add_start_states(states);
  const Chain chain =
      setting.algorithm == "ea" ? build_ea_chain(states, poll) : build_listed_chain(states, poll);
  ChainAnalysis analysis(states, chain, poll);

  StateValues total{0, 0, 0};
  for (const Transition& transition : start) {
    const double probability = transition.probability;
    const StateValues& values = analysis.get_values(transition.state);
    total.p_success += probability * values.p_success;
    total.partial_mean += probability * values.partial_mean;
    total.second_moment += probability * values.second_moment;
  }
  ExactRuntime result;
  result.state_count = states.size();
  result.p_success = std::min(1.0, total.p_success);
  result.conditional_mean = total.partial_mean / total.p_success;

  // Every state can be reached, so a single trap makes the mean infinite.
  if (analysis.has_trap()) {
    result.mean = result.sd = result.worst_case_mean = INFINITY;
    if (setting.keep_coloring) {
      result.worst_case_coloring =
          find_least_partition(states, analysis.find_likeliest_trap(start));
    }
    return result;
  }
  result.mean = total.partial_mean;
  const double scaled_mean = result.mean * kMomentScale;
  result.sd =
      std::sqrt(std::max(0.0, total.second_moment - scaled_mean * scaled_mean)) / kMomentScale;
  const int slowest_state = analysis.find_slowest_state();
  result.worst_case_mean = analysis.get_values(slowest_state).partial_mean;
  if (setting.keep_coloring) result.worst_case_coloring = states.get_partition(slowest_state);
  return result;
}

}  // namespace grayboxcolor
