#include "exact/state_space.h"

#include <algorithm>
#include <utility>

#include "coloring/partition.h"
#include "runtime/hash.h"
#include "search/any_fitness.h"

namespace grayboxcolor {
namespace {

std::uint32_t get_tag(const StateSpace::Key& key) {
  return static_cast<std::uint32_t>(key.hash >> 32);
}

}  // namespace

StateSpace::StateSpace(const AdjacencyGraph& graph, const Setting& setting, const Poll& poll)
    : graph_(graph), setting_(setting), poll_(poll), word_count_((graph.n() + 7) / 8), slots_(64) {
  if (setting.fitness == FitnessKind::kCustom) {
    set_state_limit(kMaxCostlyStates, "states, the limit for a `fitness` in R");
  }
}

bool StateSpace::compares_conflicts_first() const {
  return setting_.fitness != FitnessKind::kCustom &&
         (setting_.fitness != FitnessKind::kCompiled || setting_.is_tie_breaker);
}

void StateSpace::set_state_limit(int limit, const std::string& unit) {
  state_limit_ = limit;
  state_limit_unit_ = unit;
}

const std::uint64_t* StateSpace::get_words(int record) const {
  return &record_words_[static_cast<std::size_t>(record) * word_count_];
}

Colors StateSpace::decode_partition(const std::uint64_t* words) const {
  Colors partition(graph_.n());
  Color color_count = 0;
  for (Vertex v = 0; v < size_of(partition); ++v) {
    const auto least = static_cast<Vertex>(words[v / 8] >> (v % 8 * 8) & 0xffU);
    partition[v] = least == v ? color_count++ : partition[least];
  }
  return partition;
}

Colors StateSpace::get_partition(int state) const {
  return decode_partition(get_words(state_records_[state]));
}

void StateSpace::make_key(const Colors& colors, Key& key) const {
  std::array<std::uint8_t, kMaxExactVertices> least_members;
  for (Vertex v = size_of(colors) - 1; v >= 0; --v) {
    least_members[colors[v]] = static_cast<std::uint8_t>(v);
  }
  Hash hash;
  for (int index = 0; index < word_count_; ++index) {
    std::uint64_t word = 0;
    for (Vertex v = std::min(8 * index + 8, size_of(colors)) - 1; v >= 8 * index; --v) {
      word = word << 8 | least_members[colors[v]];
    }
    hash.add(key.words[index] = word);
  }
  key.hash = hash.value();
  __builtin_prefetch(&slots_[get_home_index(get_tag(key))]);
}

void StateSpace::prefetch_record(const Key& key) const {
  const int record = slots_[get_home_index(get_tag(key))].record;
  if (record == kNone) return;
  __builtin_prefetch(&records_[record]);
  __builtin_prefetch(get_words(record));
}

// The slot that holds the key, or the empty one where it belongs.
StateSpace::Slot& StateSpace::find_slot(const Key& key) {
  const std::uint32_t tag = get_tag(key);
  for (std::size_t index = get_home_index(tag);; index = (index + 1) & (slots_.size() - 1)) {
    Slot& slot = slots_[index];
    if (slot.record == kNone) return slot;
    if (slot.tag != tag) continue;
    std::uint64_t difference = 0;
    for (int i = 0; i < word_count_; ++i) difference |= get_words(slot.record)[i] ^ key.words[i];
    if (difference == 0) return slot;
  }
}

void StateSpace::grow_table() {
  const std::vector<Slot> old_slots = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  for (const Slot& slot : old_slots) {
    if (slot.record == kNone) continue;
    std::size_t index = get_home_index(slot.tag);
    while (slots_[index].record != kNone) index = (index + 1) & (slots_.size() - 1);
    slots_[index] = slot;
  }
}

FitnessValue StateSpace::compute_score(const Colors& partition) const {
  if (setting_.fitness == FitnessKind::kCustom || setting_.fitness == FitnessKind::kCompiled) {
    return score_of(setting_, partition, poll_);
  }
  return full_score(setting_.fitness, graph_.conflicts(partition), class_sizes_of(partition));
}

int StateSpace::add_record(const Key& key, Slot& slot, const FitnessValue& score) {
  const auto [entry, is_new] = levels_.try_emplace(score, size_of(scores_));
  if (is_new) scores_.push_back(&entry->first);
  slot = {get_tag(key), size_of(records_)};
  records_.push_back({entry->second, kNone});
  record_words_.insert(record_words_.end(), key.words.begin(), key.words.begin() + word_count_);
  if (2 * records_.size() > slots_.size()) grow_table();
  return size_of(records_) - 1;
}

void StateSpace::add_state(int record) {
  if (size() == state_limit_) throw ChainTooLarge(state_limit_, state_limit_unit_);
  records_[record].state = size();
  state_records_.push_back(record);
  const Colors partition = decode_partition(get_words(record));
  is_target_.push_back(class_count(partition) <= setting_.target &&
                       graph_.conflicts(partition) == 0);
}

int StateSpace::find_or_add(const Key& key, int parent) {
  Slot& slot = find_slot(key);
  int record = slot.record;
  if (record == kNone) {
    const FitnessValue score = compute_score(decode_partition(key.words.data()));
    const bool is_cache_full = size_of(records_) >= kMaxCachedRecords;
    if (is_cache_full && parent != kNone && score > get_score(parent)) return kNone;
    record = add_record(key, slot, score);
  }
  const int level = records_[record].level;
  if (parent != kNone && level != get_level(parent) && *scores_[level] > get_score(parent)) {
    return kNone;
  }
  if (records_[record].state == kNone) add_state(record);
  return records_[record].state;
}

int StateSpace::find_or_add(const Colors& colors, int parent) {
  Key key{};
  make_key(colors, key);
  return find_or_add(key, parent);
}

}  // namespace grayboxcolor
