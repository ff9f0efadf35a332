#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>

#include "coloring/draft.h"
#include "search/operators/operator.h"
#include "search/score_decoder.h"
#include "search/user_code.h"

namespace grayboxcolor {

// The user's operator in C++.
class CompiledMutation : public Operator, protected UserCode<link::Run> {
 public:
  static constexpr const char* kName = "compiled";
  static constexpr bool kNeedsCallbacks = true;

  CompiledMutation(const Setting& setting, int n)
      : UserCode("operator", setting.parameters),
        score_decoder_(get_score_decoder(setting.fitness)),
        entry_(*setting.compiled),
        draft_(n) {}

  ~CompiledMutation() { restart(); }

  // It may take any time, so the clock is read every few iterations.
  static double vertices_touched() { return 200; }

  void set_callbacks(const PopulationCallbacks& callbacks) { callbacks_ = callbacks; }

  void restart() {
    if (state != nullptr) entry_.finish(this);
    state = nullptr;
    iteration = 0;
  }

  // `x`, `random` and `mutation` must be the same objects in every call.
  template <class Graph>
  void operator()(Coloring<Graph>& x, Random& random, Mutation& mutation) {
    refresh(x);
    if (iteration == 0) begin_run(x, random, mutation);
    ++iteration;
    call_mutate(x.colors(), mutation);
  }

  bool accepts(const Colors& /*parent*/, const Mutation& /*mutation*/, Comparison comparison) {
    const bool accepted = entry_.accept(this, &comparison);
    check_call_without_changes();
    return accepted;
  }

 protected:
  template <class Graph>
  [[gnu::noinline]] void begin_run(Coloring<Graph>& x, Random& random, Mutation& mutation) {
    static std::atomic<std::int64_t> run_count{0};
    run_id_ = ++run_count;
    random_ = &random;
    mutation_ = &mutation;
    connect(x, poll);
    color_of_rank = [](Run* run, int rank) {
      return get_coloring<Graph>(run).color_of_rank(rank + 1, *get_self(run).random_);
    };
    get_score = [](Run* run, bool is_offspring) { return get_self(run).read_score(is_offspring); };
    save = [](Run* run, bool is_offspring, Color* copy) {
      return get_self(run).save_individual(get_coloring<Graph>(run), is_offspring, copy);
    };
    restore = [](Run* run, const Color* colors, const link::IndividualInfo* info) {
      return get_self(run).restore_individual(get_coloring<Graph>(run), colors, *info);
    };
    refill_words = [](Run* run) { get_self(run).generate_words(); };
    flush_changes = [](Run* run) { get_self(run).move_changes_to_draft(); };
    try {
      entry_.start(this);
      check_call_without_changes();
    } catch (CodeError& error) {
      error.is_before_iterations = true;
      throw;
    }
  }

  void call_mutate(const Colors& parent, Mutation& mutation) {
    is_mutating_ = true;
    entry_.mutate(this);
    is_mutating_ = false;
    rethrow_failure();
    count_call();
    collect_changes(parent, mutation);
  }

  void generate_words() {
    // A copy stays in registers.
    Random random = *random_;
    for (int i = 0; i < size_of(words); i += 2) {
      const std::uint64_t bits = random.bits();
      words[i] = static_cast<std::uint32_t>(bits);
      words[i + 1] = static_cast<std::uint32_t>(bits >> 32);
    }
    *random_ = random;
    words_left = size_of(words);
  }

  link::EncodedScore::Decoder score_decoder_;

 private:
  static CompiledMutation& get_self(Run* run) { return *static_cast<CompiledMutation*>(run); }

  void check_call_without_changes() {
    if (change_count > 0 && !has_failed()) {
      record_failure("recolor() may only be called by mutate().");
    }
    rethrow_failure();
  }

  // Valid until the next call.
  link::EncodedScore read_score(bool is_offspring) {
    is_offspring ? callbacks_.write_offspring_score(score_) : callbacks_.write_score(score_);
    return {score_.data(), size_of(score_), score_decoder_};
  }

  template <class Graph>
  link::IndividualInfo save_individual(const Coloring<Graph>& x, bool is_offspring, Color* copy) {
    link::IndividualInfo info{};
    const auto read_x = [&] {
      std::copy(x.colors().begin(), x.colors().end(), copy);
      info = {run_id_, x.conflicts(), x.used(), read_score(false)};
    };
    is_offspring ? callbacks_.keep_offspring(std::cref(read_x)) : read_x();
    return info;
  }

  // Returns null, or an error message.
  template <class Graph>
  const char* restore_individual(const Coloring<Graph>& x, const Color* colors,
                                 const link::IndividualInfo& info) {
    if (!is_mutating_ || change_count > 0 || !draft_.vertices().empty()) {
      return "restore() may only be called by mutate(), before any recolor().";
    }
    if (info.run_id != run_id_) return "restore() needs an individual of the same run.";
    mutation_->assign(x.colors(), colors);
    if (mutation_->empty()) return nullptr;
    if (entry_.is_class) callbacks_.restore(*mutation_, {info.score.values, info.score.size});
    mutation_->clear();
    refresh(x);
    return entry_.is_class ? nullptr : "To keep individuals, write the class Algorithm.";
  }

  void move_changes_to_draft() {
    for (int i = 0; i < change_count; ++i) draft_.set(changed_vertices[i], new_colors[i]);
    change_count = 0;
  }

  // Most offspring differ in one or two vertices, and need no draft to remove duplicates.
  void collect_changes(const Colors& parent, Mutation& mutation) {
    const bool has_duplicate = change_count == 2 && changed_vertices[0] == changed_vertices[1];
    if (change_count > 2 || has_duplicate || !draft_.vertices().empty()) {
      return collect_draft(parent, mutation);
    }
    for (; change_count > 0; --change_count) {
      const Vertex v = changed_vertices[change_count - 1];
      const Color color = new_colors[change_count - 1];
      if (color != parent[v]) mutation.add(v, parent[v], color);
    }
  }

  [[gnu::noinline]] void collect_draft(const Colors& parent, Mutation& mutation) {
    move_changes_to_draft();
    draft_.finish(parent, mutation);
  }

  const link::Operator entry_;
  Random* random_ = nullptr;
  Mutation* mutation_ = nullptr;
  Draft draft_;
  bool is_mutating_ = false;
  PopulationCallbacks callbacks_;
  FitnessValue score_;
  std::int64_t run_id_ = 0;
};

}  // namespace grayboxcolor
