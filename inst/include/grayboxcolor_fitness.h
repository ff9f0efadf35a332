// The interface between grayboxcolor and a fitness function in C++; see ?compiled_fitness.
//
// A fitness function gives a coloring a list of numbers. The first number in which two lists differ
// decides, and smaller is better. If one list is the beginning of the other, the shorter is better.
//
//   void fitness(const grayboxcolor::View& x, grayboxcolor::Score& score) {
//     score.add(x.conflicts());
//     score.add(x.colors().size());
//   }
//
// Vertices and colors count from 1, as in R. Several runs may go on at once, so the code must not
// call R or write to global or static variables.

#pragma once

#include <stdexcept>

#include "grayboxcolor.h"

namespace grayboxcolor {

// The coloring to be scored; grayboxcolor_reader.h has its methods. colors() is rarest first. All
// other order in lists is unspecified, and must not affect the score.
class View : public link::Reader {
 public:
  using Reader::Reader;

  // Here these count as steps too, so that a time limit ends a loop that calls nothing else.
  int n() const { return count_query().n; }
  grayboxcolor::List colors() const { return grayboxcolor::List(count_query().used_colors); }
  std::int64_t conflicts() const { return count_query().conflicts; }
};

class Score {
 public:
  explicit Score(link::Evaluation& evaluation) : list_(evaluation) {}
  Score(const Score&) = delete;
  Score& operator=(const Score&) = delete;

  // Appends a number. Infinity is allowed, and NaN is an error.
  void add(double number) {
    if (list_.count == list_.capacity && !list_.grow(&list_)) {
      throw std::length_error("A score may have 10 n + 1,000,000 numbers at most.");
    }
    list_.numbers[list_.count++] = number;
  }

 private:
  link::Evaluation& list_;
};

}  // namespace grayboxcolor
