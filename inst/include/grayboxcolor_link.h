// The binary interface between the user's shared library and the package's. It is internal, and may
// change in any release.

#pragma once

#include <array>
#include <cstdint>

namespace grayboxcolor::link {

// Vertices and colors count from 0 here.
struct List {
  const int* first;
  int size;
};

struct Parameter {
  const char* name;
  double value;
};

// An offspring compared with its parent.
struct Comparison {
  int order;  // the sign of its fitness minus the parent's
  int color_change;
  std::int64_t conflict_change;
};

// A coloring with its graph, as operators and fitness functions see it.
struct Colored {
  const char* role;  // "operator" or "fitness function"
  int n;
  const int* colors;
  List used_colors;
  std::int64_t conflicts;
  const Parameter* parameters;
  int parameter_count;
  List (*members)(Colored*, int color);
  List (*neighbors)(Colored*, int vertex);
  List (*conflicted)(Colored*);
  int (*neighbors_with)(Colored*, int vertex, int color);
  bool (*must_stop)(Colored*);
  void (*fail)(Colored*, const char* message);
};

// One call of a fitness function, and the numbers that it has added.
struct Evaluation : Colored {
  double* numbers;
  int count;
  int capacity;
  bool (*grow)(Evaluation*);  // false if the list is too long
};

// The entry point of a fitness function's library.
struct Fitness {
  void (*evaluate)(Evaluation*);
};

// A fitness in a compact form, whose lexicographic order is that of the full score.
struct EncodedScore {
  // Writes the full score into n + 1 zeros.
  using Decoder = void (*)(const EncodedScore&, int n, double* score);

  const double* values;
  int size;
  Decoder decode;  // null if `values` is the full score
};

// What an individual holds besides its colors.
struct IndividualInfo {
  std::int64_t run_id;
  std::int64_t conflicts;
  int colors_used;
  EncodedScore score;
};

struct Run : Colored {
  std::int64_t iteration;
  bool has_read_iteration;
  int (*color_of_rank)(Run*, int rank);
  EncodedScore (*get_score)(Run*, bool is_offspring);
  IndividualInfo (*save)(Run*, bool is_offspring, int* colors);
  // Returns null, or an error message.
  const char* (*restore)(Run*, const int* colors, const IndividualInfo*);
  // These two are null in a run. While offspring are enumerated they decide each draw, and
  // `words_left` is 0.
  int (*choose_index)(Run*, int count);
  bool (*choose_bernoulli)(Run*, double probability);
  // Random words and changes are transferred in batches, since a call across libraries costs more
  // than either.
  std::array<std::uint32_t, 128> words;
  int words_left;
  void (*refill_words)(Run*);
  // In one array, a pair would be written in two halves and read whole, which stalls the processor.
  std::array<int, 16> changed_vertices;
  std::array<int, 16> new_colors;
  int change_count;
  void (*flush_changes)(Run*);
  // Owned by the operator's library, from Operator::start() to Operator::finish().
  void* state;
};

// The entry points of an operator's library.
struct Operator {
  void (*start)(Run*);
  void (*mutate)(Run*);
  bool (*accept)(Run*, const Comparison*);  // null for the rule of Algorithm 1
  void (*finish)(Run*);
  bool is_class;
  bool has_hidden_state;  // the source has a static variable or a random generator of its own
};

// Thrown to unwind the user's code when its run has to end.
struct Stopped {};

// The run's random words, in the form that <random> expects. A copy draws from the same stream.
class Generator {
 public:
  using result_type = std::uint32_t;

  explicit Generator(Run& run) : run_(&run) {}

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }

  result_type operator()() const {
    if (run_->words_left == 0) {
      if (run_->must_stop(run_)) throw Stopped();
      run_->refill_words(run_);
    }
    return run_->words[--run_->words_left];
  }

 private:
  Run* run_;
};

// An operator may keep a reference to the generator, so it has the lifetime of the state.
struct State {
  Generator generator;
};

}  // namespace grayboxcolor::link
