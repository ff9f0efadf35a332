#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "coloring/mutation.h"
#include "coloring/setting.h"
#include "exact/limits.h"
#include "graph/adjacency_graph.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// The states of a chain, numbered in the order in which they are added. A state is a partition: a
// coloring up to the names of its colors. Scores follow the definitions in fitness_value.h, and
// share no code with the incremental ones of a run.
class StateSpace {
 public:
  // A partition, and its hash. Each vertex has one byte: the least vertex of its class.
  struct Key {
    std::array<std::uint64_t, (kMaxExactVertices + 7) / 8> words;
    std::uint64_t hash;
  };

  StateSpace(const AdjacencyGraph& graph, const Setting& setting, const Poll& poll);

  const AdjacencyGraph& get_graph() const { return graph_; }
  const Setting& get_setting() const { return setting_; }
  int size() const { return size_of(state_records_); }

  // Whether fewer conflicts always mean a better score.
  bool compares_conflicts_first() const;

  // `unit` completes the error message.
  void set_state_limit(int limit, const std::string& unit);

  Colors get_partition(int state) const;
  const FitnessValue& get_score(int state) const { return *scores_[get_level(state)]; }
  bool is_target(int state) const { return is_target_[state]; }

  // States have the same level if and only if they have the same score.
  int get_level(int state) const { return records_[state_records_[state]].level; }

  // Also starts to load the key's slot. Looking up a batch of keys then overlaps the cache misses.
  void make_key(const Colors& colors, Key& key) const;
  void prefetch_record(const Key& key) const;

  // The state of a partition, which is added if it is new. kNone if it is worse than `parent`. With
  // kNone for `parent`, nothing is too bad.
  int find_or_add(const Key& key, int parent);
  int find_or_add(const Colors& colors, int parent);

 private:
  // A partition that has been scored.
  struct Record {
    int level;
    int state;  // kNone while it has only been rejected
  };

  struct Slot {
    std::uint32_t tag = 0;  // the high half of the hash
    int record = kNone;
  };

  // Beyond so many records, rejected partitions are no longer cached.
  static constexpr int kMaxCachedRecords = 2'000'000;

  const std::uint64_t* get_words(int record) const;
  Colors decode_partition(const std::uint64_t* words) const;
  FitnessValue compute_score(const Colors& partition) const;
  std::size_t get_home_index(std::uint32_t tag) const { return tag & (slots_.size() - 1); }
  Slot& find_slot(const Key& key);
  int add_record(const Key& key, Slot& slot, const FitnessValue& score);
  void add_state(int record);
  void grow_table();

  const AdjacencyGraph& graph_;
  const Setting& setting_;
  const Poll& poll_;
  int word_count_;
  int state_limit_ = kMaxStates;
  std::string state_limit_unit_ = "states";

  std::vector<Slot> slots_;  // open addressing with linear probing
  std::vector<Record> records_;
  std::vector<std::uint64_t> record_words_;
  std::vector<int> state_records_;
  std::vector<bool> is_target_;
  std::map<FitnessValue, int> levels_;
  std::vector<const FitnessValue*> scores_;  // by level
};

}  // namespace grayboxcolor
