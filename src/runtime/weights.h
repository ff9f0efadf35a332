#pragma once

#include <array>
#include <cstddef>
#include <numeric>
#include <vector>

// Discrete distributions for Random::weighted(). find() maps a point of [0, total) to an index,
// and never to one of weight zero, however the sums were rounded.

namespace grayboxcolor {

template <int Size>
class FewWeights {
 public:
  FewWeights() = default;
  explicit FewWeights(const std::array<double, Size>& weights)
      : weights_(weights), total_(std::accumulate(weights.begin(), weights.end(), 0.0)) {}

  int size() const { return Size; }
  double operator[](int index) const { return weights_[index]; }
  double total() const { return total_; }

  int find(double point) const {
    int last_possible = 0;
    for (int index = 0; index < Size; ++index) {
      if (point < weights_[index]) return index;
      point -= weights_[index];
      if (weights_[index] > 0) last_possible = index;
    }
    return last_possible;
  }

 private:
  std::array<double, Size> weights_{};
  double total_ = 0;
};

// Many weights that change one at a time. Sums are recomputed, never corrected by a difference,
// because the weights span many orders of magnitude.
class WeightTree {
 public:
  template <class WeightOf>
  void assign(int size, WeightOf weight_of) {
    size_ = size;
    sums_.resize(2 * static_cast<std::size_t>(size));
    for (int index = 0; index < size; ++index) sums_[size + index] = weight_of(index);
    for (std::size_t node = size - 1; node > 0; --node) add_children(node);
  }

  void set(int index, double weight) {
    std::size_t node = size_ + index;
    if (sums_[node] == weight) return;
    sums_[node] = weight;
    // The sum stays in a register, so no level waits for the store of the one below.
    for (double sum = weight; node > 1; sums_[node /= 2] = sum) sum += sums_[node ^ 1];
  }

  int size() const { return size_; }
  double operator[](int index) const { return sums_[size_ + index]; }
  double total() const { return sums_[1]; }

  int find(double point) const {
    std::size_t node = 1;
    while (node < static_cast<std::size_t>(size_)) {
      node *= 2;
      if (point >= sums_[node] && sums_[node + 1] > 0) point -= sums_[node++];
    }
    return static_cast<int>(node) - size_;
  }

 private:
  void add_children(std::size_t node) { sums_[node] = sums_[2 * node] + sums_[2 * node + 1]; }

  int size_ = 0;
  std::vector<double> sums_;
};

}  // namespace grayboxcolor
