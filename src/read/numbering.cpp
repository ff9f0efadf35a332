#include "read/numbering.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace grayboxcolor {
namespace {

constexpr std::size_t kSlotBytes = 16;
constexpr std::uint32_t kLengthMask = 31;

template <class Word>
std::uint64_t word_at(std::string_view text, std::size_t at) {
  Word word = 0;
  std::memcpy(&word, text.data() + at, sizeof word);
  return word;
}

// The first and the last bytes, which may overlap.
template <class Word>
std::pair<std::uint64_t, std::uint64_t> ends_of(std::string_view text) {
  return {word_at<Word>(text, 0), word_at<Word>(text, text.size() - sizeof(Word))};
}

std::pair<std::uint64_t, std::uint64_t> head_and_tail(std::string_view text) {
  if (text.size() >= 8) return ends_of<std::uint64_t>(text);
  if (text.size() >= 4) return ends_of<std::uint32_t>(text);
  if (text.size() >= 2) return ends_of<std::uint16_t>(text);
  if (text.size() == 1) return ends_of<std::uint8_t>(text);
  return {0, 0};
}

std::uint64_t scramble(std::uint64_t bits) {
  bits *= 0x9e3779b97f4a7c15;
  return (bits ^ bits >> 32) * 0xd6e8feb86659fd93;
}

}  // namespace

inline Numbering::Slot Numbering::slot_for(std::string_view text) {
  const auto [head, tail] = head_and_tail(text);
  std::uint64_t hash = scramble(scramble(head) ^ tail);
  for (std::size_t at = 8; at + 8 < text.size(); at += 8) {
    hash = scramble(hash ^ word_at<std::uint64_t>(text, at));
  }
  const auto length = static_cast<std::uint32_t>(std::min<std::size_t>(text.size(), kLengthMask));
  return {head, tail, (static_cast<std::uint32_t>(hash >> 32) & ~kLengthMask) | length, kNone};
}

inline std::size_t Numbering::home_of(const Slot& slot) const {
  return std::uint64_t{slot.hash} * slots_.size() >> 32;
}

inline int Numbering::find_or_insert(const Slot& wanted, std::string_view text) {
  for (std::size_t at = home_of(wanted);; at = (at + 1) & (slots_.size() - 1)) {
    Slot& slot = slots_[at];
    if (slot.number == kNone) {
      slot = {wanted.head, wanted.tail, wanted.hash, result_.distinct.size()};
      result_.distinct.push_back(text);
      return slot.number;
    }
    if (slot.hash == wanted.hash && slot.head == wanted.head && slot.tail == wanted.tail &&
        (text.size() <= kSlotBytes || result_.distinct[slot.number] == text)) {
      return slot.number;
    }
  }
}

void Numbering::number_batch() {
  if (std::size_t{2} * (result_.distinct.size() + kBatchSize) > slots_.size()) grow();
  std::array<Slot, kBatchSize> wanted;
  for (int i = 0; i < waiting_; ++i) {
    wanted[i] = slot_for(batch_[i]);
    // A search seldom goes beyond the next slot.
    __builtin_prefetch(&slots_[home_of(wanted[i])]);
    __builtin_prefetch(&slots_[(home_of(wanted[i]) + 1) & (slots_.size() - 1)].number);
  }
  for (int i = 0; i < waiting_; ++i) {
    if (batch_[i].size() <= kSlotBytes) continue;
    const int likely = slots_[home_of(wanted[i])].number;
    if (likely != kNone) __builtin_prefetch(result_.distinct[likely].data());
  }
  for (int i = 0; i < waiting_; ++i) {
    result_.numbers.push_back(find_or_insert(wanted[i], batch_[i]));
  }
  waiting_ = 0;
}

void Numbering::grow() {
  const std::vector<Slot> old = std::exchange(slots_, large_vector<Slot>(2 * slots_.size()));
  for (const Slot& slot : old) {
    if (slot.number == kNone) continue;
    std::size_t at = home_of(slot);
    while (slots_[at].number != kNone) at = (at + 1) & (slots_.size() - 1);
    slots_[at] = slot;
  }
}

Numbered Numbering::finish() {
  number_batch();
  return std::move(result_);
}

Numbered number_all(const Strings& strings, Poller poller) {
  Numbering numbering(strings.size());
  for (int i = 0; i < strings.size(); ++i) {
    numbering.add(strings[i]);
    poller.count();
  }
  return numbering.finish();
}

}  // namespace grayboxcolor
