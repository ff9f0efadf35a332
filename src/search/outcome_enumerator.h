#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "search/decision_tree.h"
#include "search/operators/compiled_mutation.h"

namespace grayboxcolor {

// The message is a clause about the operator, such as "calls iteration()", and a remedy.
struct NotEnumerable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct TooManyOutcomes : NotEnumerable {
  using NotEnumerable::NotEnumerable;
};

// The names that a check may give to the color classes. An operator that is written for a small
// palette may index an array by color, so only a caller that needs all names should ask for them.
enum class ColorNames { kInUse, kAll };

// Pairs of the hash of a partition and a probability. A partition may have several.
using PartitionDistribution = std::vector<std::pair<std::uint64_t, double>>;

// Lists the offspring of a compiled operator with their probabilities, by calling it once for each
// combination of the outcomes of its draws. It throws NotEnumerable only between those calls, since
// the operator may be noexcept.
template <class Graph>
class OutcomeEnumerator : private CompiledMutation {
 public:
  // Gets each outcome, also one that equals the parent. It returns false to end the enumeration.
  using Visitor = std::function<bool(const Mutation&, double probability)>;

  static constexpr int kMaxOutcomes = 1'000'000;
  static constexpr int kMaxDepth = 500;

  OutcomeEnumerator(const Graph& graph, const Setting& setting, const Poll& on_poll);

  // `score` is the full score of `parent`. False if `visit` has ended the enumeration.
  bool enumerate(const Colors& parent, const FitnessValue& score, const Visitor& visit);

  // The same, and then `check_count` further enumerations with permuted color names and lists.
  // Each has to give the same distribution of partitions.
  void enumerate_checked(const Colors& parent, const FitnessValue& score, int check_count,
                         ColorNames names, const Visitor& visit);

  // Visits `count` random outcomes instead, each with the probability 1 / count.
  void sample(const Colors& parent, const FitnessValue& score, int count, const Visitor& visit);

 private:
  static OutcomeEnumerator& get_self(link::Colored* link) {
    return *static_cast<OutcomeEnumerator*>(link);
  }

  void install_callbacks();
  void set_parent(const Colors& parent, bool permutes_lists);
  bool visit_outcomes(const Visitor& visit);
  void call_operator();
  bool draws_at_random() const { return is_sampling_ || tree_.get_depth() > kMaxDepth; }
  Color choose_color_of_rank(int rank_index);
  void permute(int* first, int count);
  Colors rename_colors(Colors parent, ColorNames names);
  void find_distribution(PartitionDistribution& distribution, const Visitor& visit);
  std::uint64_t hash_offspring(const Mutation& mutation);
  bool has_same_distribution(const Colors& parent, bool permutes_lists);

  Random generator_{0};
  Coloring<Graph> x_;
  Mutation offspring_;
  const FitnessValue* parent_score_ = nullptr;
  DecisionTree tree_;
  bool is_sampling_ = false;
  bool has_drawn_words_ = false;
  Count total_calls_ = 0;
  Count check_index_ = 0;

  // The lists that the operator sees.
  std::vector<Color> color_list_;
  std::vector<Vertex> member_lists_;
  std::vector<int> member_offsets_;  // by color
  std::vector<Vertex> conflicted_list_;

  // A partition's hash is the sum of the hashes of its classes' sums of vertex keys.
  std::vector<std::uint64_t> vertex_keys_;
  std::vector<std::uint64_t> class_sums_;
  PartitionDistribution expected_;
  PartitionDistribution actual_;
};

}  // namespace grayboxcolor
