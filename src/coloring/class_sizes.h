#pragma once

#include <numeric>
#include <utility>
#include <vector>

#include "graph/types.h"

namespace grayboxcolor {

// The size of each color class, with all n colors kept in order of size: unused ones first, then
// those of rank 1, 2, ... A size changes by one in constant time.
class ClassSizes {
 public:
  explicit ClassSizes(const Colors& colors)
      : n_(size_of(colors)), classes_(n_), order_(n_), first_(n_ + 4) {
    for (const Color color : colors) ++classes_[color].size;
    for (const Class& entry : classes_) ++first_[entry.size];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (Color color = n_ - 1; color >= 0; --color) {
      order_[classes_[color].position = --first_[classes_[color].size]] = color;
    }
  }

  int n() const { return n_; }
  int size(Color color) const { return classes_[color].size; }
  int used() const { return n_ - first_used(); }

  Color color_at(int position) const { return order_[position]; }
  Span<Color> used_colors() const { return {order_.data() + first_used(), used()}; }
  int position(Color color) const { return classes_[color].position; }

  // The position of the first class with at least `size` vertices.
  int first_of_size(int size) const { return first_[size]; }
  int first_used() const { return first_[1]; }

  void grow(Color color) { move_to(color, --first_[++classes_[color].size]); }
  void shrink(Color color) { move_to(color, first_[classes_[color].size--]++); }

 private:
  struct Class {
    int size = 0;
    int position = 0;
  };

  void move_to(Color color, int position) {
    const Color displaced = order_[position];
    std::swap(order_[position], order_[classes_[color].position]);
    classes_[displaced].position = std::exchange(classes_[color].position, position);
  }

  int n_;
  std::vector<Class> classes_;
  std::vector<Color> order_;
  std::vector<int> first_;
};

}  // namespace grayboxcolor
