// Runs the algorithms without R, for tools/invariants and tools/cross. What it prints rests on
// whole numbers alone, and so must be the same on every system. What rests on floating point is
// held against exact means instead.

#include <cinttypes>
#include <cmath>
#include <cstdio>
#include <memory>

#include "../inst/operators/gray_box.cpp"  // NOLINT(bugprone-suspicious-include)
#include "estimate/distance.h"
#include "grayboxcolor_entry.h"
#include "search/any_fitness.h"
#include "search/any_operator.h"
#include "search/run_queue.h"
#include "search/trajectory.h"

namespace {

using namespace grayboxcolor;

struct GrayBox {
  void operator()(Mutator& x) const { mutate(x); }
};

// With 1 child for each vertex a path, and with 2 a binary tree.
Setting on_tree(int n, int children, const char* algorithm) {
  EdgeList edges;
  for (Vertex v = 1; v < n; ++v) edges.push_back({(v - 1) / children, v});
  Setting setting;
  setting.graph = std::make_shared<Graph>(AdjacencyGraph(n, edges));
  setting.algorithm = algorithm;
  setting.parameters = {{"rate", 1}, {"rank_prob", 0.5}, {"swap_prob", 0.5}};
  setting.target = 2;
  setting.max_evaluations = setting.max_seconds = INFINITY;
  if (setting.algorithm == "compiled") {
    setting.compiled = std::make_shared<link::Operator>(link::make_function_operator<GrayBox>());
  }
  return setting;
}

std::vector<FinishedJob> on_threads(const Setting& setting, int runs) {
  std::vector<Job> jobs(runs);
  for (int i = 0; i < runs; ++i) jobs[i] = {0, static_cast<std::uint64_t>(i)};
  RunQueue queue({setting}, jobs, 2);
  while (!queue.workers().wait(1)) {
  }
  return queue.collect();
}

void print_totals(const Setting& setting) {
  Count evaluations = 0;
  int trapped = 0;
  for (const FinishedJob& job : on_threads(setting, 50)) {
    evaluations += static_cast<Count>(job.result.evaluations);
    trapped += static_cast<int>(job.result.trapped);
  }
  std::printf("%s: %" PRId64 " evaluations, %d trapped\n", setting.algorithm.c_str(), evaluations,
              trapped);
}

bool has_mean(Setting setting, Engine engine, double mean, double sd) {
  constexpr int kRuns = 4000;
  setting.engine = engine;
  double sum = 0;
  for (const FinishedJob& job : on_threads(setting, kRuns)) sum += job.result.evaluations;
  return std::abs(sum / kRuns - mean) < 4.5 * sd / std::sqrt(kRuns);
}

// Whether all that x keeps up to date is as in a coloring that is made from scratch.
template <class Form>
bool is_consistent(Coloring<Form>& x) {
  Coloring<Form> fresh(x.graph(), x.colors());
  bool agrees = x.conflicts() == fresh.conflicts() && x.used() == fresh.used() &&
                x.conflicted().size() == fresh.conflicted().size();
  for (int i = 0; i < x.n(); ++i) {
    agrees = agrees && x.members(i).size() == fresh.sizes().size(i) &&
             x.sizes().size(x.sizes().color_at(i)) == fresh.sizes().size(fresh.sizes().color_at(i));
    for (const Vertex v : x.members(i)) agrees = agrees && x[v] == i;
  }
  return agrees;
}

// After each iteration, the coloring and its distance are consistent, and the fitness is no worse.
template <class Form>
bool keeps_invariants(const Form& graph, const Setting& setting, std::uint64_t seed) {
  Trajectory<Form, AnyOperator<Form>, AnyFitness<Form>> search(graph, setting, seed, [] {});
  search.prepare();
  const Coloring<Form>& x = search.x;
  const auto fitness = [&] {
    return full_score(setting.fitness, x.conflicts(), class_sizes_of(x.colors()));
  };
  const bool is_gray_box = setting.algorithm == "graybox";
  Distance<Form> kept(x, is_gray_box);
  Distance<Form> fresh(x, is_gray_box);
  kept.reset();
  for (int i = 0; i < 4000; ++i) {
    const FitnessValue before = fitness();
    const int used = x.used();
    if (!search.iterate()) continue;
    x.used() == used ? kept.record(search.mutation) : kept.reset();
    fresh.reset();
    if (fitness() > before || !is_consistent(search.x) || kept.value() != fresh.value())
      return false;
  }
  return true;
}

bool all_keep_invariants() {
  const CompleteBipartiteGraph bipartite(Sides{false, true, true, false, true, true, true, false});
  std::uint64_t seed = 0;
  for (const std::string& algorithm : operator_names()) {
    if (algorithm == "custom") continue;
    for (const FitnessKind fitness :
         {FitnessKind::kNumUsedColors, FitnessKind::kRankedColors, FitnessKind::kHighestColors}) {
      for (const int children : {1, 2}) {
        Setting setting = on_tree(children == 1 ? 150 : 20, children, algorithm.c_str());
        setting.fitness = fitness;
        if (keeps_invariants(std::get<AdjacencyGraph>(*setting.graph), setting, ++seed) &&
            keeps_invariants(bipartite, setting, ++seed)) {
          continue;
        }
        std::fprintf(stderr, "An invariant of %s is broken.\n", algorithm.c_str());
        return false;
      }
    }
  }
  return true;
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape)
  if (!all_keep_invariants()) return 1;
  for (const char* algorithm : {"graybox", "rls", "ils_kempe", "ils_elimination"}) {
    print_totals(on_tree(15, 2, algorithm));
  }
  print_totals(on_tree(40, 1, "compiled"));
  print_totals(on_tree(15, 2, "compiled"));
  // From exact_runtime(path_graph(6), "ea").
  const auto is_right = [](Engine engine) {
    return has_mean(on_tree(6, 1, "ea"), engine, 207.49, 193.72);
  };
  return is_right(Engine::kStepwise) && is_right(Engine::kSkip) ? 0 : 1;
}
