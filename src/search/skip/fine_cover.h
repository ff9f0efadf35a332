#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "coloring/coloring.h"
#include "runtime/weights.h"
#include "search/operators/independent_categorical_flip.h"
#include "search/skip/proper_swaps.h"
#include "search/skip/witness.h"

namespace grayboxcolor {

// The cover for RankedColors and a proper coloring with at least two colors. R is the rarest
// class, the other colors are big, and g is the gap from R's size to the next. The blockers of a
// change are the vertex's neighbors that have its new color. They must change as well. In an event,
//   kMany:   at least g vertices change, or else
//   kFlip:   some vertex takes a big color without blockers, or else
//   kSwap:   two neighbors exchange their colors and are each other's only blocker, or else
//   kLeave:  some vertex of R takes a big color, or else
//   kCross:  some vertex goes from one big color to another.
// If R has a single vertex, its partner in a swap may take any unused color in place of R's.
class FineCover {
 public:
  FineCover(const Coloring<AdjacencyGraph>& x, const IndependentCategoricalFlip& mutate)
      : x_(x), mutate_(mutate), blocker_counts_(x.n()) {}

  double get_many_probability() const { return mutate_.changes().at_least(compute_gap()); }
  double get_probability() const { return sources_.total(); }
  Count get_build_cost() const { return x_.n() + 2 * x_.graph().edges(); }

  void build() {
    if (!swaps_) swaps_.emplace(x_.graph());
    k_ = x_.used();
    rare_ = find_rare_color();
    is_singleton_ = x_.sizes().size(rare_) == 1;
    compute_witness_probabilities();
    vertex_weights_.assign(x_.n(), [&](Vertex v) { return scan_vertex(v); });
    update_sources();
  }

  // To be called after x has taken `mutation`. Returns the elementary steps that this took.
  [[gnu::flatten]] Count update(const Mutation& mutation) {
    rare_ = find_rare_color();
    if (mutation.size() >= gap_ || x_.used() != k_ ||
        is_singleton_ != (x_.sizes().size(rare_) == 1)) {
      return rebuild();
    }
    Count work = 0;
    const auto update_vertex = [&](Vertex v) {
      vertex_weights_.set(v, scan_vertex(v));
      work += 1 + x_.graph().degree(v);
    };
    const Vertex first = mutation[0].vertex;
    const Vertex last = mutation[mutation.size() - 1].vertex;
    for (const Change& change : mutation) {
      update_vertex(change.vertex);
      for (const Vertex u : x_.graph().neighbors(change.vertex)) {
        if (u != first && u != last) update_vertex(u);
      }
    }
    update_sources();
    return work;
  }

  template <class Source>
  Witness force_witness(Source& random, Mutation& mutation) {
    switch (random.weighted(sources_)) {
      case kRareSwapAlone:
        force_rare_swap(random, mutation);
        return {kSwap, 0, true};
      case kRareSwapWithChange:
        force_rare_swap(random, mutation);
        force_further_change(random, mutation);
        return {kSwap};
      case kBigSwap: {
        const auto [v, u] = swaps_->get_big_edge(random.below(swaps_->get_big_count()));
        mutation.add(v, x_[v], x_[u]);
        mutation.add(u, x_[u], x_[v]);
        return {kSwap};
      }
      case kVertex:
        return {force_vertex_change(random, mutation)};
      default:
        return {kMany, gap_};
    }
  }

  int count_anchors(const Witness& witness, const Mutation& mutation) const {
    if (mutation.size() >= gap_) return static_cast<int>(witness.kind == kMany);
    std::array<int, kCross + 1> counts{};
    for (const Change& change : mutation) {
      if (x_.sizes().position(change.to) < get_first_big()) continue;
      ++counts[change.from == rare_ ? kLeave : kCross];
      const int blocker_count = x_.neighbors_with(change.vertex, change.to);
      if (blocker_count == 0) ++counts[kFlip];
      if (blocker_count == 1) counts[kSwap] += count_swap_anchors(change, mutation);
    }
    for (const Kind kind : {kFlip, kSwap, kLeave, kCross}) {
      if (counts[kind] > 0) return kind == witness.kind ? counts[kind] : 0;
    }
    return 0;
  }

 private:
  // kNoAnchor marks a draw that belongs to no anchor, and so is always discarded.
  enum Kind { kMany, kFlip, kSwap, kLeave, kCross, kNoAnchor };

  // The groups of witnesses that are drawn alike, the most frequent first.
  enum WitnessSource { kRareSwapAlone, kVertex, kRareSwapWithChange, kBigSwap, kBinomialTail };

  // Forcing fewer blockers than there are only makes a witness more probable.
  static constexpr int kMaxBlockers = 3;
  using ByBlockerCount = std::array<double, kMaxBlockers + 1>;

  // Positions in the order of ClassSizes: unused colors, then R, then the big ones.
  int get_first_big() const { return x_.sizes().first_used() + 1; }
  Color find_rare_color() const { return x_.sizes().color_at(x_.sizes().first_used()); }

  int compute_gap() const {
    const ClassSizes& sizes = x_.sizes();
    return sizes.size(sizes.color_at(get_first_big())) - sizes.size(find_rare_color());
  }

  [[gnu::noinline]] Count rebuild() {
    build();
    return get_build_cost();
  }

  void compute_witness_probabilities() {
    const int n = x_.n();
    const double p = mutate_.p();
    const double q = mutate_.q();
    const double to_used = (k_ - 1) * p;
    const double to_big = (k_ - 2) * p;
    const double to_unused = (n - k_) * p * (is_singleton_ ? 1 : k_ * p);
    only_blocker_ = FewWeights<2>({to_used * q, is_singleton_ ? 0 : to_unused});
    first_blocker_ = FewWeights<2>({to_used, to_unused});
    const double leave = p * first_blocker_.total();
    const double cross = p * to_big * to_big;
    leave_weights_ = {p, p * only_blocker_.total(), leave * q, leave * q * q};
    cross_weights_ = {p, cross, cross, cross * to_big};
    const double rare_swap = p * p * (is_singleton_ ? n - k_ + 1 : 1);
    swap_alone_weight_ = rare_swap * std::pow(1 - q, n - 2);
    swap_with_change_weight_ = rare_swap * (n - 2) * to_used;
  }

  void update_sources() {
    gap_ = compute_gap();
    // With a gap of 2 or less, a swap is of the kind kMany.
    const int rare_count = gap_ > 2 ? swaps_->get_rare_count() : 0;
    sources_ = FewWeights<kBinomialTail + 1>(
        {rare_count * swap_alone_weight_, vertex_weights_.total(),
         rare_count * swap_with_change_weight_, swaps_->get_big_count() * mutate_.p() * mutate_.p(),
         mutate_.changes().at_least(gap_)});
  }

  // Updates the swaps along v's edges, and returns the probability of v's other witnesses.
  double scan_vertex(Vertex v) {
    const bool is_rare = x_[v] == rare_;
    const ByBlockerCount& weights = is_rare ? leave_weights_ : cross_weights_;
    const Span<ProperSwaps::Arc> arcs = swaps_->get_arcs(v);
    for (const auto& arc : arcs) ++blocker_counts_[x_[arc.head]];
    int free_count = is_rare ? k_ - 1 : k_ - 2;
    double weight = 0;
    for (const auto& arc : arcs) {
      const Color color = x_[arc.head];
      const int count = std::exchange(blocker_counts_[color], 0);
      swaps_->update_arc(arc, count == 1, is_rare || color == rare_);
      if (count == 0 || color == rare_) continue;
      --free_count;
      weight += weights[std::min(count, kMaxBlockers)];
    }
    return weight + free_count * weights[0];
  }

  // Returns a big color for v, in proportion to its witnesses, and its number of blockers.
  template <class Source>
  std::pair<Color, int> draw_big_color(Vertex v, Source& random) {
    const ByBlockerCount& weights = x_[v] == rare_ ? leave_weights_ : cross_weights_;
    for (const Vertex u : x_.graph().neighbors(v)) ++blocker_counts_[x_[u]];
    blocker_counts_[rare_] = 0;
    const auto get_blocker_count = [&](Color color) {
      return std::min(blocker_counts_[color], kMaxBlockers);
    };
    const Span<Color> big_colors(x_.sizes().used_colors().begin() + 1, k_ - 1);
    std::array<int, kMaxBlockers + 1> color_counts{};
    for (const Color color : big_colors) {
      color_counts[get_blocker_count(color)] += static_cast<int>(color != x_[v]);
    }
    ByBlockerCount totals = weights;
    for (int d = 0; d <= kMaxBlockers; ++d) totals[d] *= color_counts[d];
    const int drawn_count = random.weighted(FewWeights<kMaxBlockers + 1>(totals));
    int remaining = random.below(color_counts[drawn_count]);
    Color drawn = kNone;
    for (const Color color : big_colors) {
      if (get_blocker_count(color) == drawn_count && color != x_[v] && remaining-- == 0) {
        drawn = color;
      }
      blocker_counts_[color] = 0;
    }
    return {drawn, drawn_count};
  }

  // Uniform among the colors from `first_position` on, except v's own.
  template <class Source>
  void force_other_color(Vertex v, int first_position, Source& random, Mutation& mutation) const {
    const ClassSizes& sizes = x_.sizes();
    const int position = between_except(random, first_position, x_.n(), sizes.position(x_[v]));
    mutation.add(v, x_[v], sizes.color_at(position));
  }

  // The first neighbor of v with `color`, other than `excluded`, or kNone.
  Vertex find_neighbor(Vertex v, Color color, Vertex excluded) const {
    for (const Vertex u : x_.graph().neighbors(v)) {
      if (x_[u] == color && u != excluded) return u;
    }
    return kNone;
  }

  // The vertex of R comes first in `mutation`.
  template <class Source>
  void force_rare_swap(Source& random, Mutation& mutation) const {
    const auto [first, second] = swaps_->get_rare_edge(random.below(swaps_->get_rare_count()));
    const Vertex v = x_[first] == rare_ ? first : second;
    const Vertex u = first + second - v;
    mutation.add(v, rare_, x_[u]);
    const Color color = is_singleton_ ? x_.sizes().color_at(random.below(get_first_big())) : rare_;
    mutation.add(u, x_[u], color);
  }

  // After a swap with a vertex of R, every further change goes to a big color or to the one that
  // the partner has taken.
  template <class Source>
  void force_further_change(Source& random, Mutation& mutation) const {
    const ClassSizes& sizes = x_.sizes();
    const auto [low, high] = std::minmax({mutation[0].vertex, mutation[1].vertex});
    Vertex w = random.below(x_.n() - 2);
    w += static_cast<int>(w >= low);
    w += static_cast<int>(w >= high);
    const Color color =
        sizes.color_at(between_except(random, sizes.first_used(), x_.n(), sizes.position(x_[w])));
    mutation.add(w, x_[w], color == rare_ ? mutation[1].to : color);
  }

  // A vertex takes a big color, and its blockers change.
  template <class Source>
  Kind force_vertex_change(Source& random, Mutation& mutation) {
    const Vertex v = random.weighted(vertex_weights_);
    const auto [color, drawn_count] = draw_big_color(v, random);
    mutation.add(v, x_[v], color);
    if (drawn_count == 0) return kFlip;
    std::array<Vertex, kMaxBlockers> blockers{};
    int blocker_count = 0;
    for (const Vertex u : x_.graph().neighbors(v)) {
      if (x_[u] == color && blocker_count < kMaxBlockers) blockers[blocker_count++] = u;
    }
    const Kind kind = x_[v] == rare_ ? kLeave : kCross;
    const bool takes_unused =
        kind == kLeave && random.weighted(blocker_count == 1 ? only_blocker_ : first_blocker_) == 1;
    if (takes_unused) {
      force_unused_color(v, blockers[0], random, mutation);
    } else {
      force_other_color(blockers[0], get_first_big() - static_cast<int>(kind == kLeave), random,
                        mutation);
      if (blocker_count == 1) {
        // Without a blocker of its own, the blocker's change is a flip or completes a swap.
        blockers[blocker_count++] = find_neighbor(blockers[0], mutation[1].to, v);
        if (blockers[1] == kNone) return kNoAnchor;
      }
    }
    for (int i = 1; i < blocker_count; ++i) {
      force_other_color(blockers[i], kind == kLeave ? 0 : get_first_big(), random, mutation);
    }
    return kind;
  }

  // The unused color must replace R's, so a further vertex of R takes it too, or a big color.
  template <class Source>
  void force_unused_color(Vertex v, Vertex blocker, Source& random, Mutation& mutation) const {
    const ClassSizes& sizes = x_.sizes();
    const Color unused = sizes.color_at(random.below(sizes.first_used()));
    mutation.add(blocker, x_[blocker], unused);
    if (is_singleton_) return;
    const Span<Vertex> members = x_.members(rare_);
    const Color color = sizes.color_at(sizes.first_used() + random.below(k_));
    mutation.add(members[members[0] == v ? 1 : 0], rare_, color == rare_ ? unused : color);
  }

  // `change` goes to a big color and has one blocker. If the two are a swap with a vertex of R,
  // each further change is an anchor. A swap of big colors is one, counted at its lower vertex.
  int count_swap_anchors(const Change& change, const Mutation& mutation) const {
    const Vertex u = find_neighbor(change.vertex, change.to, kNone);
    const Change& partner = *std::find_if(mutation.begin(), mutation.end(),
                                          [&](const Change& other) { return other.vertex == u; });
    const bool is_rare = change.from == rare_;
    const bool is_swap = is_rare && is_singleton_
                             ? x_.sizes().position(partner.to) < get_first_big()
                             : partner.to == change.from && x_.neighbors_with(u, partner.to) == 1;
    if (!is_swap) return 0;
    return is_rare ? std::max(1, mutation.size() - 2) : static_cast<int>(change.vertex < u);
  }

  const Coloring<AdjacencyGraph>& x_;
  const IndependentCategoricalFlip& mutate_;
  std::vector<int> blocker_counts_;  // by color, and zero between calls
  int k_ = 0;
  int gap_ = 0;
  Color rare_ = kNone;
  bool is_singleton_ = false;  // whether R has one vertex
  ByBlockerCount leave_weights_{};
  ByBlockerCount cross_weights_{};
  double swap_alone_weight_ = 0;
  double swap_with_change_weight_ = 0;
  // The blocker of a vertex of R takes a color in use, or an unused one.
  FewWeights<2> only_blocker_;
  FewWeights<2> first_blocker_;
  FewWeights<kBinomialTail + 1> sources_;
  WeightTree vertex_weights_;
  std::optional<ProperSwaps> swaps_;  // allocated by the first build()
};

}  // namespace grayboxcolor
