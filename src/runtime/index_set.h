#pragma once

#include <vector>

namespace grayboxcolor {

// A subset of 0, ..., capacity - 1 with constant-time insertion, removal and access by position.
class IndexSet {
 public:
  explicit IndexSet(int capacity) : items_(capacity), position_(capacity, kAbsent) {}

  int size() const { return size_; }
  bool empty() const { return size_ == 0; }
  int operator[](int position) const { return items_[position]; }
  const int* begin() const { return items_.data(); }
  const int* end() const { return items_.data() + size_; }
  bool contains(int item) const { return position_[item] != kAbsent; }
  int position(int item) const { return position_[item]; }

  void insert(int item) {
    position_[item] = size_;
    items_[size_++] = item;
  }

  void erase(int item) {
    const int last = items_[--size_];
    items_[position_[item]] = last;
    position_[last] = position_[item];
    position_[item] = kAbsent;
  }

  void include(int item, bool wanted) {
    if (wanted == contains(item)) return;
    wanted ? insert(item) : erase(item);
  }

  void clear() {
    for (const int item : *this) position_[item] = kAbsent;
    size_ = 0;
  }

 private:
  static constexpr int kAbsent = -1;

  std::vector<int> items_;
  std::vector<int> position_;
  int size_ = 0;
};

}  // namespace grayboxcolor
