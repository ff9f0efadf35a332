#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "runtime/hash.h"

namespace grayboxcolor {

// The generator xoshiro256++ with its own distributions: those of <random> differ between
// compilers.
class Random {
 public:
  explicit Random(std::uint64_t seed) {
    Hash hash;
    for (std::uint64_t& word : state_) word = hash.add(seed).value();
  }

  std::uint64_t bits() {
    auto& [a, b, c, d] = state_;
    const std::uint64_t result = rotate(a + d, 23) + a;
    const std::uint64_t shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotate(d, 45);
    return result;
  }

  // Uniform on 0, ..., bound - 1, without bias (Lemire's method).
  int below(int bound) {
    const auto range = static_cast<std::uint32_t>(bound);
    while (true) {
      const std::uint64_t scaled = (bits() >> 32) * range;
      const auto fraction = static_cast<std::uint32_t>(scaled);
      if (__builtin_expect(fraction >= range, 1) || fraction >= (0U - range) % range) {
        return static_cast<int>(scaled >> 32);
      }
    }
  }

  // Uniform on the open interval (0, 1).
  double uniform() {
    return static_cast<double>(static_cast<std::int64_t>((bits() >> 11) | 1U)) * 0x1p-53;
  }

  template <class Items>
  auto pick(const Items& items) {
    return items[below(static_cast<int>(items.size()))];
  }

  // An index in proportion to its weight; see runtime/weights.h.
  template <class Weights>
  int weighted(const Weights& weights) {
    return weights.find(uniform() * weights.total());
  }

 private:
  static std::uint64_t rotate(std::uint64_t word, int by) {
    return (word << by) | (word >> (64 - by));
  }

  std::array<std::uint64_t, 4> state_{};
};

// Uniform on first, ..., last - 1 without `excluded`, which is one of them.
template <class Source>
int between_except(Source& random, int first, int last, int excluded) {
  const int drawn = first + random.below(last - first - 1);
  return drawn + static_cast<int>(drawn >= excluded);
}

class Coin {
 public:
  explicit Coin(double heads) : threshold_(static_cast<std::uint64_t>(std::ldexp(heads, 63))) {}

  bool operator()(Random& random) const { return random.bits() >> 1 < threshold_; }

 private:
  std::uint64_t threshold_;
};

// The number of trials up to and including the first success: 1, 2, ...
class Geometric {
 public:
  explicit Geometric(double success) : success_(success), scale_(1 / std::log1p(-success)) {}

  double success() const { return success_; }

  // A double, since the skip engine's waits outgrow every integer type.
  double operator()(Random& random) const {
    const double failures = std::log(random.uniform()) * scale_;
    return failures < 0x1p52 ? static_cast<double>(static_cast<std::int64_t>(failures) + 1)
                             : failures;
  }

  // The same as an int, which is right up to `most` and else above it.
  int up_to(int most, Random& random) const {
    if (success_ != 0.5) return static_cast<int>(std::min((*this)(random), most + 1.0));
    // A branch, not a formula: the processor can then guess what follows from the first trial.
    const std::uint64_t trials = random.bits();
    if (__builtin_expect((trials & 1U) != 0, 1)) return 1;
    return 1 + __builtin_ctzll(trials | (std::uint64_t{1} << 63));
  }

 private:
  double success_;
  double scale_;
};

}  // namespace grayboxcolor
