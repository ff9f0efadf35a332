#pragma once

#include <algorithm>
#include <vector>

#include "coloring/coloring.h"
#include "runtime/weights.h"
#include "search/operators/independent_categorical_flip.h"
#include "search/skip/witness.h"

namespace grayboxcolor {

// The cover for any proper coloring, and any fitness function that accepts no more than
// NumUsedColors does. In an event, some vertex takes another color in use, or else some class is
// emptied to make up for the new colors.
template <class Graph>
class CoarseCover {
 public:
  CoarseCover(const Coloring<Graph>& x, const IndependentCategoricalFlip& mutate)
      : x_(x), p_(mutate.p()), q_(mutate.q()), departure_counts_(x.n()) {}

  void refresh() {
    const double joins = p_ * x_.n() * (x_.used() - 1);
    kinds_ = FewWeights<4>({joins, count_classes(1) * q_, count_classes(2) * q_ * q_,
                            count_classes(3) * q_ * q_ * q_});
  }

  double get_probability() const { return kinds_.total(); }

  template <class Source>
  Witness force_witness(Source& random, Mutation& mutation) const {
    const ClassSizes& sizes = x_.sizes();
    const int kind = random.weighted(kinds_);
    if (kind == kJoins) {
      const Vertex v = random.below(x_.n());
      const int other = between_except(random, sizes.first_used(), x_.n(), sizes.position(x_[v]));
      mutation.add(v, x_[v], sizes.color_at(other));
    } else {
      const Color color =
          sizes.color_at(sizes.first_of_size(kind) + random.below(count_classes(kind)));
      for (int i = 0; i < kind; ++i) {
        mutation.add(x_.members(color)[i], color, between_except(random, 0, x_.n(), color));
      }
    }
    return {kind};
  }

  int count_anchors(const Witness& witness, const Mutation& mutation) {
    int joins = 0;
    for (const Change& change : mutation) joins += static_cast<int>(x_.sizes().size(change.to) > 0);
    if (witness.kind == kJoins) return joins;
    return joins > 0 ? 0 : count_emptied_classes(mutation);
  }

 private:
  // Kinds 1 to 3 say that the first so many vertices of a class change: all of a small class,
  // and three of a larger one.
  static constexpr int kJoins = 0;
  static constexpr int kMaxForced = 3;

  int count_classes(int kind) const {
    const int end = kind == kMaxForced ? x_.n() : x_.sizes().first_of_size(kind + 1);
    return end - x_.sizes().first_of_size(kind);
  }

  // Zero unless the witness's class, that of the first change, is among them.
  int count_emptied_classes(const Mutation& mutation) {
    int emptied = 0;
    for (const Change& change : mutation) {
      emptied += static_cast<int>(++departure_counts_[change.from] == x_.sizes().size(change.from));
    }
    if (departure_counts_[mutation[0].from] < x_.sizes().size(mutation[0].from)) emptied = 0;
    for (const Change& change : mutation) departure_counts_[change.from] = 0;
    return emptied;
  }

  const Coloring<Graph>& x_;
  double p_;
  double q_;
  FewWeights<4> kinds_;
  std::vector<int> departure_counts_;
};

}  // namespace grayboxcolor
