#include "graph/clique.h"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace grayboxcolor {
namespace {

using Bits = std::vector<std::uint64_t>;

void flip(Bits& bits, int i) { bits[i / 64] ^= std::uint64_t{1} << (i % 64); }

// Takes each vertex, deepest core first, that is adjacent to all taken so far.
std::vector<Vertex> greedy_clique(const AdjacencyGraph& graph, const Cores& cores) {
  std::vector<Vertex> clique;
  std::vector<int> taken_neighbors(graph.n());
  for (auto v = cores.order().rbegin(); v != cores.order().rend(); ++v) {
    if (taken_neighbors[*v] < size_of(clique)) continue;
    clique.push_back(*v);
    for (const Vertex u : graph.neighbors(*v)) ++taken_neighbors[u];
  }
  return clique;
}

// Every clique lies among the later neighbors of its first vertex in the core order, and these
// are few enough for a bit matrix.
class CliqueSearch {
 public:
  CliqueSearch(const AdjacencyGraph& graph, const Cores& cores, Count work, const StopFlag& stop)
      : graph_(graph),
        cores_(cores),
        stop_(stop),
        work_left_(work),
        best_(greedy_clique(graph, cores)),
        local_index_(graph.n(), kNone) {}

  std::vector<Vertex> run() {
    for (auto v = cores_.order().rbegin(); v != cores_.order().rend() && !spent(); ++v) {
      if (cores_.depth(*v) < size_of(best_)) break;
      search_from(*v);
    }
    return best_;
  }

 private:
  // Bounds the matrix and the depth of the recursion.
  static constexpr int kMaxCandidates = 1024;

  bool spent() const { return work_left_ <= 0 || stop_.raised(); }

  void search_from(Vertex first) {
    local_.clear();
    for (const Vertex u : graph_.neighbors(first)) {
      if (cores_.position(u) > cores_.position(first)) local_.push_back(u);
    }
    work_left_ -= graph_.degree(first);
    std::sort(local_.begin(), local_.end(),
              [&](Vertex a, Vertex b) { return cores_.position(a) > cores_.position(b); });
    local_.resize(std::min(size_of(local_), kMaxCandidates));
    if (size_of(local_) < size_of(best_)) return;

    Bits all((local_.size() + 63) / 64);
    adjacent_.assign(local_.size(), all);
    for (int i = 0; i < size_of(local_); ++i) local_index_[local_[i]] = i;
    for (int i = 0; i < size_of(local_); ++i) {
      flip(all, i);
      for (const Vertex u : graph_.neighbors(local_[i])) {
        if (local_index_[u] != kNone) flip(adjacent_[i], local_index_[u]);
      }
      work_left_ -= graph_.degree(local_[i]);
    }
    for (const Vertex u : local_) local_index_[u] = kNone;
    current_ = {first};
    extend(all);
  }

  struct Branch {
    int candidate;
    int bound;
  };

  // Colors the candidates greedily: those of the first c colors hold no clique larger than c.
  std::vector<Branch> branches(Bits uncolored) {
    std::vector<Branch> result;
    Bits allowed;
    const auto nonzero = [](std::uint64_t word) { return word != 0; };
    for (int color = 1; std::any_of(uncolored.begin(), uncolored.end(), nonzero); ++color) {
      allowed = uncolored;
      for (int word = 0; word < size_of(allowed); ++word) {
        while (allowed[word] != 0) {
          const int i = 64 * word + __builtin_ctzll(allowed[word]);
          flip(uncolored, i);
          flip(allowed, i);
          for (int w = word; w < size_of(allowed); ++w) allowed[w] &= ~adjacent_[i][w];
          result.push_back({i, color});
        }
      }
    }
    work_left_ -= 50 + Count{size_of(result)} * (2 + size_of(uncolored));
    return result;
  }

  void extend(Bits candidates) {
    const std::vector<Branch> options = branches(candidates);
    if (options.empty() && current_.size() > best_.size()) best_ = current_;
    for (auto option = options.rbegin(); option != options.rend(); ++option) {
      if (size_of(current_) + option->bound <= size_of(best_) || spent()) return;
      Bits remaining = adjacent_[option->candidate];
      for (int w = 0; w < size_of(remaining); ++w) remaining[w] &= candidates[w];
      current_.push_back(local_[option->candidate]);
      extend(std::move(remaining));
      current_.pop_back();
      flip(candidates, option->candidate);
    }
  }

  const AdjacencyGraph& graph_;
  const Cores& cores_;
  const StopFlag& stop_;
  Count work_left_;
  std::vector<Vertex> best_;
  std::vector<Vertex> current_;
  std::vector<Vertex> local_;
  std::vector<int> local_index_;
  std::vector<Bits> adjacent_;
};

}  // namespace

std::vector<Vertex> large_clique(const AdjacencyGraph& graph, const Cores& cores, Count work,
                                 const StopFlag& stop) {
  return CliqueSearch(graph, cores, work, stop).run();
}

}  // namespace grayboxcolor
