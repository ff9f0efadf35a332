#pragma once

#include <algorithm>
#include <vector>

#include "solver/assign/problem.h"

namespace grayboxcolor {

// A coloring, with the vertices and the load of each color.
class Classes {
 public:
  Classes(const Problem& problem, const Colors& colors)
      : problem_(&problem),
        colors_(colors),
        position_(problem.n()),
        members_(problem.k()),
        loads_(problem.k()) {
    for (Vertex v = 0; v < problem.n(); ++v) join(v, colors[v]);
  }

  const Colors& colors() const { return colors_; }
  Color operator[](Vertex v) const { return colors_[v]; }
  const std::vector<Vertex>& members(Color c) const { return members_[c]; }
  Count load(Color c) const { return loads_[c]; }

  struct Extremes {
    Color lightest;
    Color heaviest;
    Count spread;
  };

  // Among equals it takes the next from `first` on, so a random `first` breaks ties.
  Extremes extremes(Color first) const {
    Color lightest = first;
    Color heaviest = first;
    const auto scan = [&](Color from, Color to) {
      for (Color c = from; c < to; ++c) {
        if (loads_[c] < loads_[lightest]) lightest = c;
        if (loads_[c] > loads_[heaviest]) heaviest = c;
      }
    };
    scan(first, size_of(loads_));
    scan(0, first);
    return {lightest, heaviest, loads_[heaviest] - loads_[lightest]};
  }

  void move(Vertex v, Color to) {
    std::vector<Vertex>& old = members_[colors_[v]];
    position_[old.back()] = position_[v];
    old[position_[v]] = old.back();
    old.pop_back();
    loads_[colors_[v]] -= problem_->size(v);
    join(v, to);
  }

 private:
  void join(Vertex v, Color color) {
    colors_[v] = color;
    position_[v] = size_of(members_[color]);
    members_[color].push_back(v);
    loads_[color] += problem_->size(v);
  }

  const Problem* problem_;
  Colors colors_;
  std::vector<int> position_;
  std::vector<std::vector<Vertex>> members_;
  std::vector<Count> loads_;
};

}  // namespace grayboxcolor
