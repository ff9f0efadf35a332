#include <Rcpp/Lightest>
#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "graph/edge_list.h"
#include "r_convert.h"
#include "runtime/indices.h"

using namespace grayboxcolor;

// A uniform labeled tree, by Aldous's construction: each vertex v > 0 is joined to the lesser of
// v - 1 and a uniform vertex, and then the labels are shuffled.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_random_tree_edges(int n, double seed) {
  // Hashed apart, so that a graph and a run on it may share a seed.
  Random random(Hash().add("random_tree_graph").add(static_cast<std::uint64_t>(seed)).value());
  std::vector<Vertex> labels = indices(n);
  for (int i = n - 1; i > 0; --i) std::swap(labels[i], labels[random.below(i + 1)]);
  EdgeList edges;
  edges.reserve(n - 1);
  for (Vertex v = 1; v < n; ++v) {
    edges.push_back({labels[std::min(v - 1, random.below(n))], labels[v]});
  }
  simplify(n, edges, Poller(Rcpp::checkUserInterrupt));
  return edges_to_r(edges);
}
