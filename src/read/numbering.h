#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "graph/types.h"
#include "runtime/huge_pages.h"
#include "runtime/poller.h"

namespace grayboxcolor {

// Strings that lie one after another in memory.
class Strings {
 public:
  int size() const { return size_of(starts_) - 1; }
  std::string_view operator[](int index) const {
    return {bytes_.data() + starts_[index], starts_[index + 1] - starts_[index]};
  }
  void push_back(std::string_view text) {
    bytes_.append(text);
    starts_.push_back(bytes_.size());
  }

 private:
  std::string bytes_;
  std::vector<std::size_t> starts_{0};
};

// A sequence of strings, as the distinct ones in order of appearance and each one's place there.
struct Numbered {
  Strings distinct;
  std::vector<int> numbers;
};

// Numbers strings through a hash table. A large table misses the cache at every step, so strings
// wait in a batch, and the memory for the whole batch is requested before any of it is used.
class Numbering {
 public:
  explicit Numbering(std::size_t expected = 0) { reserve_large(result_.numbers, expected); }

  // The text must stay where it is until finish().
  void add(std::string_view text) {
    batch_[waiting_++] = text;
    if (waiting_ == kBatchSize) number_batch();
  }

  // To be called once, at the end.
  Numbered finish();

 private:
  static constexpr int kBatchSize = 128;

  // Most names fit into a slot, and are compared without a second look into memory.
  struct Slot {
    std::uint64_t head = 0;  // these two hold all of a text of up to 16 bytes
    std::uint64_t tail = 0;
    std::uint32_t hash = 0;  // its lowest bits are the length, up to 31
    int number = kNone;
  };

  static Slot slot_for(std::string_view text);
  std::size_t home_of(const Slot& slot) const;
  int find_or_insert(const Slot& wanted, std::string_view text);
  void number_batch();
  void grow();

  std::vector<Slot> slots_{std::size_t{4} * kBatchSize};
  std::array<std::string_view, kBatchSize> batch_;
  int waiting_ = 0;
  Numbered result_;
};

Numbered number_all(const Strings& strings, Poller poller);

}  // namespace grayboxcolor
