#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace grayboxcolor {

// Vertices and colors count from 0 here. The glue translates to and from R's 1.
using Vertex = int;
using Color = int;
using Colors = std::vector<Color>;
using Count = std::int64_t;

constexpr int kNone = -1;

// Both keep every index, and twice the number of edges, within an int.
constexpr int kMaxVertices = 50'000'000;
constexpr int kMaxEdges = 500'000'000;

template <class Container>
int size_of(const Container& container) {
  return static_cast<int>(container.size());
}

// A view of consecutive items that someone else owns.
template <class Item>
class Span {
 public:
  Span(const Item* first, int size) : first_(first), size_(size) {}

  const Item* begin() const { return first_; }
  const Item* end() const { return first_ + size_; }
  int size() const { return size_; }
  const Item& operator[](int index) const { return first_[index]; }

 private:
  const Item* first_;
  int size_;
};

}  // namespace grayboxcolor
