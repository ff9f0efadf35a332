#pragma once

#include <vector>

#include "graph/types.h"

namespace grayboxcolor {

// Depth-first traversal of all outcomes of a randomized procedure. The procedure is called once for
// each leaf. It repeats the decisions on the path so far, and takes the first branch of a new one.
class DecisionTree {
 public:
  void reset() {
    path_.clear();
    depth_ = 0;
    probability_ = 1;
    is_consistent_ = true;
  }

  // One of `count` equally likely indices.
  int choose_index(int count) {
    if (count == 1) return 0;
    probability_ /= count;
    return descend(count);
  }

  bool choose_bernoulli(double probability) {
    if (probability == 0 || probability == 1) return probability == 1;
    const bool is_success = descend(2) == 1;
    probability_ *= is_success ? probability : 1 - probability;
    return is_success;
  }

  // These describe the current call of the procedure.
  int get_depth() const { return depth_; }
  double get_probability() const { return probability_; }

  // False if a call has not repeated the draws of the call before it. Valid between calls.
  bool is_consistent() const { return is_consistent_ && depth_ == size_of(path_); }

  // Prepares the next call. False if all leaves have been visited.
  bool advance() {
    while (!path_.empty() && ++path_.back().branch == path_.back().branch_count) path_.pop_back();
    depth_ = 0;
    probability_ = 1;
    return !path_.empty();
  }

 private:
  struct Decision {
    int branch;
    int branch_count;
  };

  int descend(int branch_count) {
    if (depth_ == size_of(path_)) path_.push_back({0, branch_count});
    const Decision decision = path_[depth_++];
    if (decision.branch_count == branch_count) return decision.branch;
    is_consistent_ = false;
    return 0;
  }

  std::vector<Decision> path_;
  int depth_ = 0;
  double probability_ = 1;
  bool is_consistent_ = true;
};

}  // namespace grayboxcolor
