// A member of a population. Operators know this class as grayboxcolor::Mutator::Individual.

#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <vector>

#include "grayboxcolor_reader.h"

namespace grayboxcolor {

class Mutator;

namespace link {

inline std::vector<double> decode_score(const EncodedScore& encoded, int n) {
  if (encoded.decode == nullptr) return {encoded.values, encoded.values + encoded.size};
  std::vector<double> score(n + 1);
  encoded.decode(encoded, n, score.data());
  return score;
}

// A coloring with its fitness, from save(). It belongs to one run. Its copies share their data, so
// they are cheap.
class Individual {
 public:
  // An empty one, which can only be copied or assigned to.
  Individual() = default;

  // Below 0 if its fitness is better than the other's, 0 if equal, and above 0 if worse.
  int compare(const Individual& other) const {
    const Data& a = get_data();
    const Data& b = other.get_data();
    if (a.info.run_id != b.info.run_id) {
      throw std::logic_error("compare() needs two individuals of the same run.");
    }
    return static_cast<int>(b.score < a.score) - static_cast<int>(a.score < b.score);
  }

  int color(int vertex) const {
    const std::vector<int>& colors = get_data().colors;
    const int n = static_cast<int>(colors.size());
    if (vertex < 1 || vertex > n) throw_out_of_range("A vertex", vertex, 1, n);
    return colors[vertex - 1] + 1;
  }

  std::int64_t conflicts() const { return get_data().info.conflicts; }
  int colors_used() const { return get_data().info.colors_used; }

  // Its fitness, as coloring_fitness() gives it.
  std::vector<double> get_score() const {
    return decode_score(get_data().info.score, static_cast<int>(get_data().colors.size()));
  }

 private:
  friend class grayboxcolor::Mutator;

  struct Data {
    Data(Run& run, bool is_offspring)
        : colors(run.n),
          info(run.save(&run, is_offspring, colors.data())),
          score(info.score.values, info.score.values + info.score.size) {
      info.score.values = score.data();
    }

    std::vector<int> colors;
    IndividualInfo info;
    std::vector<double> score;
  };

  Individual(Run& run, bool is_offspring) : data_(std::make_shared<Data>(run, is_offspring)) {}

  const Data& get_data() const {
    if (!data_) throw std::logic_error("This Individual is empty. Assign it one from save().");
    return *data_;
  }

  std::shared_ptr<const Data> data_;
};

}  // namespace link
}  // namespace grayboxcolor
