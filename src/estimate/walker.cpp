#include "estimate/walker.h"

#include <algorithm>
#include <optional>
#include <type_traits>

#include "estimate/distance.h"
#include "search/any_operator.h"
#include "search/operators/gray_box_mutation.h"
#include "search/skip/skip_engine.h"

namespace grayboxcolor {
namespace {

// Whether all vertices of some class have just joined classes that were there before, although the
// number of colors is the same.
template <class Graph>
bool has_dissolved_class(const Coloring<Graph>& x, const Mutation& mutation) {
  if (mutation.size() == 1 || mutation.is_swap()) return false;
  const auto opens_class = [&](const Change& change) {
    const auto goes_along = [&](const Change& other) { return other.to == change.to; };
    return x.sizes().size(change.to) == std::count_if(mutation.begin(), mutation.end(), goes_along);
  };
  const auto is_dissolved = [&](const Change& change) {
    return x.sizes().size(change.from) == 0 &&
           std::none_of(mutation.begin(), mutation.end(), [&](const Change& other) {
             return other.from == change.from && opens_class(other);
           });
  };
  return std::any_of(mutation.begin(), mutation.end(), is_dissolved);
}

template <class Graph, class Mutate>
class OperatorWalker final : public Walker {
 public:
  OperatorWalker(const Graph& graph, const Setting& setting, std::uint64_t seed,
                 const Deadline& deadline)
      : search_(graph, setting, seed, [this] { poll(); }),
        x_(search_.x),
        distance_(x_, std::is_same_v<Mutate, GrayBoxMutation>),
        deadline_(deadline),
        steps_per_poll_(
            static_cast<Count>(1 + RunMonitor::kWorkPerPoll / iteration_cost(search_, setting))) {
    search_.prepare();
    if constexpr (kCanSkip) cover_.emplace(x_, search_.mutate);
    refresh_cover();
  }

  void place(const Colors& colors) override {
    search_.mutation.assign(x_.colors(), colors);
    x_.apply(search_.mutation, x_.conflict_change(search_.mutation));
    refresh_cover();
    is_measured_ = false;
    // A copy may be placed without taking a step, and that takes time too.
    next_poll_ -= 1 + x_.n() / 8;
    if (steps_ >= next_poll_) poll();
  }

  bool wander(Count steps) override {
    is_measured_ = false;
    return move_until(steps, [](bool is_exit) { return is_exit; });
  }

  Count walk(Band band, Count steps) override {
    Count now = distance();
    const auto is_outside = [&] { return now <= band.near || now >= band.far; };
    const auto measure = [&](bool is_exit) {
      is_measured_ = !is_exit;
      if (is_measured_) distance_.record(search_.mutation);
      now = is_exit ? 0 : distance_.value();
      return is_outside();
    };
    return is_outside() || move_until(steps, measure) ? now : kNone;
  }

  const Colors& colors() const override { return x_.colors(); }
  int used() const override { return x_.used(); }
  bool is_proper() const override { return x_.proper(); }

  Count distance() override {
    if (!std::exchange(is_measured_, true)) distance_.reset();
    return distance_.value();
  }

  Stage stage() const override {
    Stage stage{x_.used(), 0};
    if constexpr (std::is_same_v<Graph, CompleteBipartiteGraph>) {
      for (const Color color : x_.sizes().used_colors()) {
        stage.colors_of_one_side += x_.graph().side(x_.members(color)[0]);
      }
    }
    return stage;
  }

 private:
  static constexpr bool kCanSkip = std::is_same_v<Mutate, IndependentCategoricalFlip>;

  // After each change, `ends` is told whether that was an exit. False if the steps ran out first.
  template <class Ends>
  [[gnu::flatten]] bool move_until(Count steps, Ends ends) {
    const int colors = x_.used();
    const Count conflicts = x_.conflicts();
    for (const Count last = steps_ + steps; steps_ < last;) {
      if (++steps_ >= next_poll_) poll();
      if (!step()) continue;
      const bool has_improved = x_.used() != colors || x_.conflicts() != conflicts;
      if (ends(has_improved || has_dissolved_class(x_, search_.mutation))) return true;
    }
    return false;
  }

  // Whether x has changed.
  bool step() {
    iterations_ += iterations_per_step_;
    const bool has_changed = skips_ ? propose() : search_.iterate();
    if (has_changed) refresh_cover();
    return has_changed;
  }

  bool propose() {
    if constexpr (kCanSkip) {
      if (const auto accepted = propose_event(search_, *cover_)) {
        x_.apply(search_.mutation, *accepted);
        return true;
      }
    }
    return false;
  }

  void refresh_cover() {
    if constexpr (kCanSkip) {
      cover_->refresh();
      skips_ = x_.proper() && cover_->get_probability() < kWorthSkipping;
      iterations_per_step_ = skips_ ? 1 / cover_->get_probability() : 1;
    }
  }

  [[gnu::noinline]] void poll() {
    if (deadline_.reached()) throw OutOfTime();
    next_poll_ = steps_ + steps_per_poll_;
  }

  Trajectory<Graph, Mutate, NumUsedColors> search_;
  Coloring<Graph>& x_;
  Distance<Graph> distance_;
  bool is_measured_ = false;  // whether `distance_` is up to date
  std::optional<CoarseCover<Graph>> cover_;
  bool skips_ = false;
  double iterations_per_step_ = 1;
  const Deadline& deadline_;
  Count steps_per_poll_;
  Count next_poll_ = 0;
};

}  // namespace

std::unique_ptr<Walker> new_walker(const Setting& setting, std::uint64_t seed,
                                   const Deadline& deadline) {
  const auto on = [&](const auto& graph) -> Walker* {
    using Form = std::decay_t<decltype(graph)>;
    using Ea = IndependentCategoricalFlip;
    if (setting.algorithm == GrayBoxMutation::kName) {
      return new OperatorWalker<Form, GrayBoxMutation>(graph, setting, seed, deadline);
    }
    if (setting.algorithm == Ea::kName) {
      return new OperatorWalker<Form, Ea>(graph, setting, seed, deadline);
    }
    return new OperatorWalker<Form, AnyOperator<Form>>(graph, setting, seed, deadline);
  };
  return std::unique_ptr<Walker>(std::visit(on, *setting.graph));
}

}  // namespace grayboxcolor
