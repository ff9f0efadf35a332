#pragma once

#include <cstdint>
#include <string_view>

namespace grayboxcolor {

// A fingerprint that is the same on every platform. Checkpoints store its values, so it must
// never change.
class Hash {
 public:
  Hash& add(std::uint64_t word) {
    // The step and the finalizer of SplitMix64.
    std::uint64_t z = (state_ ^ word) + 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    state_ = z ^ (z >> 31);
    return *this;
  }

  Hash& add(std::string_view text) {
    for (const char byte : text) add(static_cast<unsigned char>(byte));
    return add(text.size());
  }

  std::uint64_t value() const { return state_; }

  // Few enough bits to survive as a decimal number in a CSV file.
  std::uint64_t value48() const { return state_ >> 16; }

 private:
  std::uint64_t state_ = 0;
};

}  // namespace grayboxcolor
