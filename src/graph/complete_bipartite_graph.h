#pragma once

#include <array>
#include <utility>
#include <vector>

#include "graph/types.h"

namespace grayboxcolor {

using Sides = std::vector<bool>;

// K(M, N) without its edges: each vertex is adjacent to all of the other side.
class CompleteBipartiteGraph {
 public:
  explicit CompleteBipartiteGraph(Sides sides) : sides_(std::move(sides)) {
    for (Vertex v = 0; v < n(); ++v) parts_[side(v)].push_back(v);
  }

  int n() const { return size_of(sides_); }
  Count edges() const { return Count{size_of(parts_[0])} * size_of(parts_[1]); }
  int side(Vertex v) const { return static_cast<int>(sides_[v]); }

  Span<Vertex> neighbors(Vertex v) const {
    const std::vector<Vertex>& other = parts_[1 - side(v)];
    return {other.data(), size_of(other)};
  }

 private:
  Sides sides_;
  std::array<std::vector<Vertex>, 2> parts_;
};

}  // namespace grayboxcolor
