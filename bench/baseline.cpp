// The algorithms in plain C++, with RankedColors on a path: each iteration copies the coloring and
// evaluates the copy in full.

#include <Rcpp.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <vector>

namespace {

using Colors = std::vector<int>;
using Neighbors = std::vector<std::vector<int>>;

int below(std::size_t bound, std::mt19937_64& random) {
  return std::uniform_int_distribution<int>(0, static_cast<int>(bound) - 1)(random);
}

std::vector<int> class_sizes(const Colors& x) {
  std::vector<int> sizes(x.size());
  for (const int color : x) ++sizes[color];
  return sizes;
}

std::vector<int> ranked_colors(const Neighbors& graph, const Colors& x) {
  int conflicts = 0;
  for (int v = 0; v < static_cast<int>(x.size()); ++v) {
    for (const int u : graph[v]) conflicts += static_cast<int>(u > v && x[u] == x[v]);
  }
  std::vector<int> fitness = class_sizes(x);
  std::sort(fitness.begin(), fitness.end());
  fitness.insert(fitness.begin(), conflicts);
  return fitness;
}

Colors mutate_unbiased(Colors x, std::mt19937_64& random) {
  std::bernoulli_distribution mutates(1.0 / static_cast<double>(x.size()));
  for (int& color : x) {
    if (mutates(random)) color = below(x.size(), random);
  }
  return x;
}

Colors mutate_gray_box(const Neighbors& graph, Colors x, std::mt19937_64& random) {
  const std::vector<int> sizes = class_sizes(x);
  std::vector<int> used;
  for (int color = 0; color < static_cast<int>(sizes.size()); ++color) {
    if (sizes[color] > 0) used.push_back(color);
  }
  const auto rank = std::geometric_distribution<std::size_t>(0.5)(random);
  if (rank >= used.size()) return x;
  std::shuffle(used.begin(), used.end(), random);
  std::stable_sort(used.begin(), used.end(), [&](int a, int b) { return sizes[a] < sizes[b]; });
  std::vector<int> members;
  for (int v = 0; v < static_cast<int>(x.size()); ++v) {
    if (x[v] == used[rank]) members.push_back(v);
  }
  const int v = members[below(members.size(), random)];
  if (below(2, random) == 0) {
    std::swap(x[v], x[graph[v][below(graph[v].size(), random)]]);
    return x;
  }
  const auto taken = [&](int color) {
    return color == x[v] ||
           std::any_of(graph[v].begin(), graph[v].end(), [&](int u) { return x[u] == color; });
  };
  used.erase(std::remove_if(used.begin(), used.end(), taken), used.end());
  if (!used.empty()) x[v] = used[below(used.size(), random)];
  return x;
}

}  // namespace

// Returns the iterations until two colors are left, or `most`.
// [[Rcpp::export(rng = false)]]
int baseline_run(int n, bool gray_box, int most, int seed) {
  Neighbors graph(n);
  for (int v = 1; v < n; ++v) {
    graph[v - 1].push_back(v);
    graph[v].push_back(v - 1);
  }
  std::mt19937_64 random(seed);
  Colors x(n);
  std::iota(x.begin(), x.end(), 0);
  std::vector<int> fitness = ranked_colors(graph, x);
  int iterations = 0;
  for (; iterations < most && fitness[n - 2] > 0; ++iterations) {
    const Colors y = gray_box ? mutate_gray_box(graph, x, random) : mutate_unbiased(x, random);
    const std::vector<int> candidate = ranked_colors(graph, y);
    if (candidate <= fitness) {
      x = y;
      fitness = candidate;
    }
  }
  return iterations;
}
