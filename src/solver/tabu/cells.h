#pragma once

#include <cstdint>
#include <vector>

namespace grayboxcolor {

// An entry of the table of tabu search. It is never negative. The type is signed because SSE2
// has no minimum of unsigned 16-bit numbers.
using Cell = std::int16_t;

// The low bits count neighbors. The flags put a move out of reach of the minimum, so that the scan
// for the best move reads nothing else.
constexpr Cell kCount = 0x1fff;
constexpr Cell kTabu = 0x2000;
constexpr Cell kNoMove = 0x4000;  // the vertex's own color, and those not on its list

// The kernels work on this many cells at a time.
constexpr int kBlock = 16;

// Room for n cells and one more, as an odd number of cache lines. Then the cells of one vertex,
// which lie this far apart, spread over the cache.
inline std::size_t column_length(int n) {
  return 64 * static_cast<std::size_t>((n + 63) / 64) + 32;
}

// For kBlock vertices side by side: their cells for all k colors, `stride` apart, and the number of
// their conflicts.
struct MoveBlock {
  const Cell* cells;
  std::size_t stride;
  int k;
  const Cell* conflicts;
};

// Starts at a cache line, so that no block straddles two.
class AlignedCells {
 public:
  explicit AlignedCells(std::size_t size) : storage_(size + kLine / sizeof(Cell)) {
    const std::size_t excess = reinterpret_cast<std::uintptr_t>(storage_.data()) % kLine;
    first_ = storage_.data() + (kLine - excess) / sizeof(Cell);
  }
  AlignedCells(const AlignedCells&) = delete;
  AlignedCells& operator=(const AlignedCells&) = delete;

  Cell* data() const { return first_; }
  Cell& operator[](std::size_t index) const { return first_[index]; }

 private:
  static constexpr std::size_t kLine = 64;

  std::vector<Cell> storage_;
  Cell* first_;
};

}  // namespace grayboxcolor
