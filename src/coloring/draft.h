#pragma once

#include <utility>
#include <vector>

#include "coloring/mutation.h"

namespace grayboxcolor {

// An offspring in the making, for operators that may change a vertex more than once. It costs only
// what is changed.
class Draft {
 public:
  explicit Draft(int n) : new_colors_(n, kNone) {}

  bool has(Vertex v) const { return new_colors_[v] != kNone; }
  Color color(Vertex v, const Colors& parent) const { return has(v) ? new_colors_[v] : parent[v]; }

  // The vertices that were set, in that order.
  const std::vector<Vertex>& vertices() const { return vertices_; }

  void set(Vertex v, Color color) {
    if (std::exchange(new_colors_[v], color) == kNone) vertices_.push_back(v);
  }

  // Adds the differences from the parent to an empty mutation, and starts afresh.
  void finish(const Colors& parent, Mutation& mutation) {
    for (const Vertex v : vertices_) {
      const Color color = std::exchange(new_colors_[v], kNone);
      if (color != parent[v]) mutation.add(v, parent[v], color);
    }
    vertices_.clear();
  }

 private:
  Colors new_colors_;
  std::vector<Vertex> vertices_;
};

}  // namespace grayboxcolor
