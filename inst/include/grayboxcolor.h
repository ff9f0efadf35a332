// The interface between grayboxcolor and an operator in C++; see ?compiled_algorithm.
//
// An operator is one function, which turns a coloring into its offspring:
//
//   void mutate(grayboxcolor::Mutator& x) {
//     const int v = x.integer(x.n());
//     x.recolor(v, x.pick(x.colors()));
//   }
//
// Or it is this class, whose members hold what it remembers during a run:
//
//   struct Algorithm {
//     explicit Algorithm(grayboxcolor::Mutator& x);  // once for each run; x is the start
//     void mutate(grayboxcolor::Mutator& x);
//     bool accept(grayboxcolor::Offspring& y);       // optional; without it, y.compare() <= 0
//   };
//
// Such a class may keep a population, with save() and restore(). What `x` tells about the parent
// is in grayboxcolor_reader.h.
//
// Vertices and colors count from 1, as in R. Several runs may go on at once, so the code must not
// call R or write to global or static variables.
//
// A function that draws only with integer(), pick(), color_of_rank() and sample_bernoulli() can be
// analyzed exactly; see ?exact_runtime.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <iterator>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "grayboxcolor_individual.h"
#include "grayboxcolor_reader.h"

#define GRAYBOXCOLOR_OPERATOR_VERSION 4

namespace grayboxcolor {
namespace link {

[[noreturn, gnu::noinline]] inline void throw_invalid_probability(double p) {
  throw std::out_of_range("sample_bernoulli() needs a `p` from 0 to 1, not " + std::to_string(p) +
                          ".");
}

}  // namespace link

class Offspring;

// The parent, its graph and the run's random numbers. All answers describe the parent, also after
// recolor(). A vertex, color or rank that does not exist ends the call with an error in R.
class Mutator : public link::Reader {
 public:
  using Individual = link::Individual;

  explicit Mutator(link::Run& run) : Reader(run) {}

  // Rank 1 is the rarest color in use. Ties are broken at random, anew in each call.
  int color_of_rank(int rank) const {
    return get_run().color_of_rank(&get_run(),
                                   to_index("A rank", rank, get_run().used_colors.size)) +
           1;
  }

  // The number of this iteration, from 1. It is 0 in the constructor of an Algorithm.
  std::int64_t iteration() const {
    count_steps(1);
    get_run().has_read_iteration = true;
    return get_run().iteration;
  }

  // The parent's fitness, as coloring_fitness() gives it. It is no further evaluation.
  std::vector<double> get_score() const { return read_score(false); }

  // The run's random numbers, for std::shuffle() and the distributions of <random>.
  auto& generator() const { return static_cast<link::State*>(get_run().state)->generator; }

  // A uniform number between 0 and 1, and never either of them.
  double uniform() const {
    const std::int64_t high = draw_word();
    return static_cast<double>(high << 21 | draw_word() >> 11 | 1) * 0x1p-53;
  }

  // A uniform whole number from 1 to `last`.
  int integer(int last) const {
    if (last < 1) link::throw_out_of_range("The last number of integer()", last, 1, INT32_MAX);
    if (is_enumerating()) {
      count_steps(1);
      return 1 + get_run().choose_index(&get_run(), last);
    }
    const auto range = static_cast<std::uint32_t>(last);
    while (true) {
      // The few words that would make some numbers more likely than others are drawn again.
      const std::uint64_t scaled = std::uint64_t{draw_word()} * range;
      const auto fraction = static_cast<std::uint32_t>(scaled);
      if (fraction >= range || fraction >= (0U - range) % range)
        return 1 + static_cast<int>(scaled >> 32);
    }
  }

  // True with probability p.
  bool sample_bernoulli(double p) const {
    if (!(p >= 0 && p <= 1)) link::throw_invalid_probability(p);
    if (is_enumerating()) {
      count_steps(1);
      return get_run().choose_bernoulli(&get_run(), p);
    }
    // Compares p with a uniform number, 32 binary digits at a time, so that a tiny p is exact too.
    while (true) {
      const auto digits = static_cast<std::int64_t>(p *= 0x1p32);
      const std::int64_t word = draw_word();
      if (word != digits) return word < digits;
      p -= static_cast<double>(digits);
    }
  }

  // A uniform item of a List or a std::vector.
  template <class Items>
  auto pick(const Items& items) const {
    if (items.empty()) throw std::out_of_range("pick() needs a list that is not empty.");
    return items[integer(static_cast<int>(items.size())) - 1];
  }

  // Gives the vertex this color in the offspring. For one vertex, the last call counts.
  void recolor(int vertex, int color) {
    const int v = to_vertex_index(vertex);
    const int c = to_color_index(color);
    if (get_run().change_count == static_cast<int>(get_run().changed_vertices.size()))
      get_run().flush_changes(&get_run());
    const int slot = get_run().change_count++;
    get_run().changed_vertices[slot] = v;
    get_run().new_colors[slot] = c;
  }

  // The parent with its fitness.
  Individual save() const { return save_individual(false); }

  // Makes the individual the parent, at no evaluation. Allowed only in mutate(), before any
  // recolor(). Lists from before it are no longer valid.
  void restore(const Individual& individual) {
    const Individual::Data& data = individual.get_data();
    count_steps(get_run().n);
    const char* error_message = get_run().restore(&get_run(), data.colors.data(), &data.info);
    if (error_message != nullptr) throw std::logic_error(error_message);
  }

 private:
  friend class Offspring;

  link::Run& get_run() const { return static_cast<link::Run&>(get_coloring()); }

  Individual save_individual(bool is_offspring) const {
    count_steps(get_run().n);
    return {get_run(), is_offspring};
  }

  std::vector<double> read_score(bool is_offspring) const {
    std::vector<double> score =
        link::decode_score(get_run().get_score(&get_run(), is_offspring), n());
    count_steps(1 + static_cast<int>(score.size()));
    return score;
  }

  // In a run the first test nearly always fails, and draw_word() makes it anyway.
  bool is_enumerating() const {
    return __builtin_expect(get_run().words_left == 0, 0) && get_run().choose_index != nullptr;
  }

  std::uint32_t draw_word() const {
    if (get_run().words_left == 0) {
      count_steps(static_cast<int>(get_run().words.size()));
      get_run().refill_words(&get_run());
    }
    return get_run().words[--get_run().words_left];
  }
};

// What accept() is told about an offspring.
class Offspring {
 public:
  Offspring(link::Run& run, const link::Comparison& comparison)
      : parent_(run), comparison_(comparison) {}

  // Below 0 if its fitness is better than the parent's, 0 if equal, and above 0 if worse.
  int compare() const { return comparison_.order; }

  // Its conflicts, and its colors in use, minus the parent's.
  std::int64_t conflict_change() const { return comparison_.conflict_change; }
  int color_change() const { return comparison_.color_change; }

  // A uniform number between 0 and 1, and never either of them.
  double uniform() const { return parent_.uniform(); }

  // Its fitness, as coloring_fitness() gives it. It is no further evaluation.
  std::vector<double> get_score() const { return parent_.read_score(true); }

  // The offspring with its fitness. It now counts as kept, whatever accept() returns: it may end
  // the run, and be its best coloring.
  Mutator::Individual save() const { return parent_.save_individual(true); }

 private:
  Mutator parent_;
  link::Comparison comparison_;
};

}  // namespace grayboxcolor
