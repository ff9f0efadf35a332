#pragma once

#include <algorithm>
#include <optional>
#include <type_traits>

#include "search/fitness.h"
#include "search/skip/coarse_cover.h"
#include "search/skip/fine_cover.h"
#include "search/skip/skipper.h"
#include "search/stepwise_engine.h"
#include "search/trajectory.h"

namespace grayboxcolor {

// A proposal costs about as much as three ordinary steps, so it pays only below this probability.
constexpr double kWorthSkipping = 1.0 / 3;

// The (1+1) EA without the iterations that change nothing. The process has no memory, so the
// choice between covers and ordinary steps affects only the speed. It depends on counts alone,
// never on wall time, so seeds repeat.
template <class Graph, class Fitness>
class SkipEngine {
 public:
  using Search = Trajectory<Graph, IndependentCategoricalFlip, Fitness>;

  SkipEngine(Search& search, const Setting& setting, RunMonitor& monitor)
      : search_(search),
        x_(search.x),
        monitor_(monitor),
        cost_(iteration_cost(search, setting)),
        batch_(std::max(1.0, RunMonitor::kWorkPerPoll / cost_)),
        skipper_(search, monitor),
        coarse_(search.x, search.mutate) {}

  RunResult run() {
    while (monitor_.goes_on(x_, std::exchange(work_, 0))) advance();
    return monitor_.result(x_);
  }

 private:
  static constexpr bool kHasFineCover =
      std::is_same_v<Graph, AdjacencyGraph> && std::is_same_v<Fitness, RankedColors>;

  // A proposal costs about as much as eight elementary steps.
  static constexpr double kProposalCost = 8;

  void advance() {
    if (x_.proper()) {
      coarse_.refresh();
      if constexpr (kHasFineCover) {
        if (select_fine_cover()) return skip_with_fine_cover();
      }
      if (coarse_.get_probability() < kWorthSkipping) {
        skip_with(coarse_);
        return;
      }
    }
    work_ += cost_ * take_steps(search_, monitor_, batch_);
    credit_ += work_ / cost_ * kWorthSkipping;
  }

  // What an iteration costs without the fine cover, in proposals.
  double get_coarse_cost() const { return std::min(coarse_.get_probability(), kWorthSkipping); }

  // Whether it has come to an event.
  template <class Cover>
  bool skip_with(Cover& cover) {
    const Skip skip = skipper_.advance_until_event(cover, batch_);
    work_ += cost_ * skip.proposals;
    credit_ += skip.iterations * get_coarse_cost();
    if (is_fine_current_) credit_ -= skip.proposals;
    return skip.has_event;
  }

  // The fine cover is built when the work since the last try would pay for that several times,
  // and kept while it saves more than its updates cost.
  bool select_fine_cover() {
    if (x_.used() < 2) return false;
    if (!fine_) fine_.emplace(x_, search_.mutate);
    const double build_cost = static_cast<double>(fine_->get_build_cost()) / kProposalCost;
    const double max_probability = get_coarse_cost() / 2;
    if (!is_fine_current_) {
      if (credit_ < 16 * build_cost) return false;
      if (fine_->get_many_probability() >= max_probability) return false;
      fine_->build();
      work_ += build_cost * kProposalCost;
      credit_ = build_cost;
    }
    credit_ = std::min(credit_, 16 * build_cost);
    is_fine_current_ = fine_->get_probability() < max_probability && credit_ > 0;
    if (!is_fine_current_) credit_ = 0;
    return is_fine_current_;
  }

  void skip_with_fine_cover() {
    if (!skip_with(*fine_)) return;
    is_fine_current_ = x_.used() >= 2;
    if (!is_fine_current_) return;
    const auto update_cost = static_cast<double>(fine_->update(search_.mutation));
    work_ += update_cost;
    credit_ -= update_cost / kProposalCost;
  }

  Search& search_;
  Coloring<Graph>& x_;
  RunMonitor& monitor_;
  double cost_;
  double batch_;
  Skipper<Search> skipper_;
  CoarseCover<Graph> coarse_;
  std::optional<FineCover> fine_;
  bool is_fine_current_ = false;
  double work_ = 0;
  double credit_ = 0;  // the proposals that the fine cover would have saved, or has
};

}  // namespace grayboxcolor
