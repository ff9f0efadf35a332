#pragma once

#include <vector>

#include "coloring/draft.h"
#include "runtime/index_set.h"
#include "runtime/random.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// While some vertex lacks the smallest color that none of its neighbors has, a uniform such vertex
// takes that color. Only suspects are looked at: the vertices at or beside a change. A uniform
// suspect that turns out to lack its color is uniform among all that do.
class GrundySearch {
 public:
  explicit GrundySearch(int n) : suspects_(n), seen_in_call_(n + 1) {}

  void suspect(Vertex v) { suspects_.include(v, true); }

  template <class Graph>
  void suspect_around(const Graph& graph, Vertex v) {
    suspect(v);
    for (const Vertex u : graph.neighbors(v)) suspect(u);
  }

  template <class Graph>
  void operator()(const Graph& graph, const Colors& parent, Draft& y, Random& random,
                  const Poll& poll) {
    while (!suspects_.empty()) {
      const Vertex v = random.pick(suspects_);
      const Color color = smallest_free_color(graph, v, parent, y);
      if (color != y.color(v, parent)) {
        y.set(v, color);
        suspect_around(graph, v);
      }
      suspects_.erase(v);
      if ((work_ += 1 + graph.neighbors(v).size()) < kWorkPerPoll) continue;
      work_ = 0;
      poll();
    }
  }

 private:
  static constexpr Count kWorkPerPoll = 100'000;

  template <class Graph>
  Color smallest_free_color(const Graph& graph, Vertex v, const Colors& parent, const Draft& y) {
    ++call_;
    for (const Vertex u : graph.neighbors(v)) seen_in_call_[y.color(u, parent)] = call_;
    Color color = 0;
    while (seen_in_call_[color] == call_) ++color;
    return color;
  }

  IndexSet suspects_;
  std::vector<Count> seen_in_call_;
  Count call_ = 0;
  Count work_ = 0;
};

}  // namespace grayboxcolor
