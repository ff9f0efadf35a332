#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "coloring/partition.h"
#include "exact/limits.h"

namespace grayboxcolor {

// The probability that one mutation of the (1+1) EA turns a coloring into any coloring with a
// given partition: a sum over all ways to give its classes distinct colors.
//
// Each vertex takes a given other color with probability p, and keeps its own with probability
// s >= p. A class of b vertices, o of which had its new color before, contributes
//   s^o p^(b - o) = p^b + (s^o - p^o) p^(b - o),
// where the second term vanishes unless the old and the new class overlap. Multiplied out, the
// sum runs over the matchings between overlapping classes, and the unmatched classes take any
// of the remaining colors. No term is negative, so nothing cancels.
class Relabelings {
 public:
  Relabelings(int n, double rate)
      : n_(n), overlap_(n, std::vector<int>(n)), overlapping_new_(n), overlapping_old_(n) {
    const double p = rate / n / n;
    const double keep_probability = 1 - (n - 1) * p;
    for (int i = 0; i <= n; ++i) {
      p_powers_[i] = std::pow(p, i);
      excess_[i] = std::max(0.0, std::pow(keep_probability, i) - p_powers_[i]);
    }
  }

  double get_probability(const Colors& from, const Colors& to) {
    const int classes = class_count(to);
    for (Vertex v = 0; v < n_; ++v) {
      ++size_[to[v]];
      if (overlap_[to[v]][from[v]]++ > 0) continue;
      overlapping_old_[to[v]].push_back(from[v]);
      overlapping_new_[from[v]].push_back(to[v]);
    }
    // Groups of classes that overlap no common old class are matched independently.
    std::fill_n(by_matches_.begin(), classes + 1, 0);
    by_matches_[0] = 1;
    for (Color c = 0; c < classes; ++c) {
      if (size_[c] > 0) multiply_by_group_of(c, classes);
    }
    for (Vertex v = 0; v < n_; ++v) overlap_[to[v]][from[v]] = 0;

    double total = 0;
    double assignment_count = 1;
    for (int matches = classes; matches >= 0; --matches) {
      total += by_matches_[matches] * assignment_count;
      assignment_count *= n_ - matches + 1;
    }
    return total;
  }

 private:
  template <class Item>
  using Table = std::array<Item, kMaxExactVertices + 1>;

  struct NewClass {
    Color color;
    int size;
  };

  void multiply_by_group_of(Color first, int classes) {
    group_ = {{first, std::exchange(size_[first], 0)}};
    for (int i = 0; i < size_of(group_); ++i) {
      for (const Color old : overlapping_old_[group_[i].color]) {
        for (const Color other : overlapping_new_[old]) {
          if (size_[other] > 0) group_.push_back({other, std::exchange(size_[other], 0)});
        }
        overlapping_new_[old].clear();
      }
    }
    std::fill_n(in_group_.begin(), group_.size() + 1, 0);
    add_matchings(0, 0, 1);
    for (const NewClass& member : group_) overlapping_old_[member.color].clear();
    for (int matches = classes; matches >= 0; --matches) {
      double sum = 0;
      for (int group_matches = 0; group_matches <= std::min(matches, size_of(group_));
           ++group_matches) {
        sum += in_group_[group_matches] * by_matches_[matches - group_matches];
      }
      by_matches_[matches] = sum;
    }
  }

  void add_matchings(int next, int matches, double weight) {
    if (next == size_of(group_)) {
      in_group_[matches] += weight;
      return;
    }
    const auto [color, size] = group_[next];
    add_matchings(next + 1, matches, weight * p_powers_[size]);
    for (const Color old : overlapping_old_[color]) {
      if (std::exchange(matched_[old], true)) continue;
      const int shared = overlap_[color][old];
      add_matchings(next + 1, matches + 1, weight * excess_[shared] * p_powers_[size - shared]);
      matched_[old] = false;
    }
  }

  int n_;
  Table<double> p_powers_{};
  Table<double> excess_{};
  Table<double> by_matches_{};  // the weight of all matchings, by their size
  Table<double> in_group_{};
  Table<int> size_{};
  Table<bool> matched_{};
  std::vector<std::vector<int>> overlap_;
  std::vector<std::vector<Color>>
      overlapping_new_;  // for an old class, the new ones that overlap it
  std::vector<std::vector<Color>> overlapping_old_;  // the reverse
  std::vector<NewClass> group_;
};

}  // namespace grayboxcolor
