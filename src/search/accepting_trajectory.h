#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

#include "coloring/best_coloring.h"
#include "coloring/touched_classes.h"
#include "search/trajectory.h"

namespace grayboxcolor {

// Algorithm 1 for an operator that has its own rule in place of f(x') <= f(x), or that keeps a
// population. Since x may then get worse, the run reports the best of the colorings that it has
// kept, the latest among equals.
template <class Graph, class Mutate, class Fitness>
class AcceptingTrajectory : public Trajectory<Graph, Mutate, Fitness> {
  using Base = Trajectory<Graph, Mutate, Fitness>;

 public:
  using Base::f, Base::mutate, Base::mutation, Base::random, Base::x;

  // As much of a coloring as a trace holds.
  class Standing {
   public:
    Standing(int used, Count conflicts) : used_(used), conflicts_(conflicts) {}

    int used() const { return used_; }
    Count conflicts() const { return conflicts_; }
    bool proper() const { return conflicts_ == 0; }

   private:
    int used_;
    Count conflicts_;
  };

  AcceptingTrajectory(const Graph& graph, const Setting& setting, std::uint64_t seed,
                      const Poll& poll)
      : Base(graph, setting, seed, poll),
        target_(setting.target),
        has_own_acceptance_(setting.has_own_acceptance()),
        fewest_proper_(x.proper() ? x.used() : x.n() + 1),
        growth_(x.n()),
        way_back_(x.n()),
        best_(x) {
    mutate.set_callbacks(make_population_callbacks());
  }

  PopulationCallbacks make_population_callbacks() {
    PopulationCallbacks callbacks = Base::make_callbacks();
    callbacks.write_offspring_score = [this](FitnessValue& score) {
      visit_offspring([&] { f.score(x, score); });
    };
    callbacks.restore = [this](const Mutation& jump, Span<double> score) { restore(jump, score); };
    callbacks.keep_offspring = [this](const auto& visit) {
      visit_offspring([&] {
        count_as_kept();
        visit();
      });
    };
    return callbacks;
  }

  // Makes an offspring, and tells whether it is accepted. If so, f expects x to become it.
  bool propose() {
    mutation.clear();
    mutate(x, random, mutation);
    if (!has_own_acceptance_) return select_as_usual();
    change_ = x.conflict_change(mutation);
    const Comparison comparison{f.compare(x, mutation, change_),
                                growth_.color_change(x.sizes(), mutation), change_};
    if (!mutate.accepts(x.colors(), mutation, comparison)) return false;
    f.take_offspring();
    return true;
  }

  // One iteration. False if traced() has stayed as it was.
  bool iterate() {
    has_news_ = std::exchange(is_record_, false);
    if (propose() && !mutation.empty()) {
      move(mutation, change_);
      count_as_kept();
    }
    return has_news_;
  }

  const BestColoring& best() const { return best_; }

  // A proper coloring with fewer colors than all before would have ended a run with that target.
  // So the trace shows it for one iteration even if an unusual fitness function rates it lower.
  Standing traced() const {
    return is_record_ ? Standing(fewest_proper_, 0) : Standing(best_.used(), best_.conflicts());
  }

 private:
  // Out of line, which keeps the loop short for an operator with its own rule.
  [[gnu::noinline]] bool select_as_usual() {
    const std::optional<Count> accepted = f.accept(x, mutation);
    change_ = accepted.value_or(0);
    return accepted.has_value();
  }

  void move(const Mutation& step, Count conflict_change) {
    x.apply(step, conflict_change);
    best_.note(step);
  }

  void count_as_kept() {
    has_news_ = true;
    if (x.proper() && x.used() < fewest_proper_) {
      fewest_proper_ = x.used();
      is_record_ = true;
    }
    if (f.is_no_worse(x, best_) || fewest_proper_ <= target_) best_.become(x);
  }

  // An individual has been counted as kept before it was saved.
  void restore(const Mutation& jump, Span<double> score) {
    move(jump, x.conflict_change(jump));
    f.restore(score);
  }

  // x is the offspring while `visit` runs.
  void visit_offspring(const std::function<void()>& visit) {
    move(mutation, change_);
    f.take_offspring();
    visit();
    f.forget_offspring();
    way_back_.assign_reverse(mutation);
    move(way_back_, -change_);
  }

  int target_;
  bool has_own_acceptance_;
  int fewest_proper_;
  Count change_ = 0;  // in conflicts, of the latest offspring
  bool has_news_ = false;
  bool is_record_ = false;
  ClassGrowth growth_;
  Mutation way_back_;
  BestColoring best_;
};

}  // namespace grayboxcolor
