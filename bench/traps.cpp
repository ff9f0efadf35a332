// The share of a run's time that goes to the watch for traps, for operators.R.

// [[Rcpp::plugins(cpp17)]]
#include <Rcpp/Lightest>
#include <chrono>
#include <numeric>

#include "search/stepwise_engine.h"
#include "search/trajectory.h"
// NOLINTBEGIN(bugprone-suspicious-include)
#include "graph/adjacency_graph.cpp"
#include "search/any_operator.cpp"
#include "search/outcome_enumerator.cpp"
#include "search/trap_watch.cpp"
// NOLINTEND(bugprone-suspicious-include)

using namespace grayboxcolor;

// Gray-box RLS on a path, in the loop of run_stepwise(), with a clock around each look.
template <class Fitness>
double share_of_looks(const AdjacencyGraph& graph, const Setting& setting, int runs) {
  const StopFlag never;
  const Deadline clock(INFINITY, never);
  double looking = 0;
  const auto timed = [&](auto look) {
    const double before = clock.elapsed();
    if (look()) Rcpp::stop("A path has no trap.");
    looking += clock.elapsed() - before;
  };
  for (int seed = 0; seed < runs; ++seed) {
    RunMonitor monitor(setting, never);
    Trajectory<AdjacencyGraph, GrayBoxMutation, Fitness> search(graph, setting, seed,
                                                                monitor.poll());
    TrapWatch traps(search.x.colors(), setting, monitor.poll());
    while (monitor.goes_on(search.x, 0)) {
      if (monitor.now() >= traps.get_next_search())
        timed([&] { return traps.search(search.x.used()); });
      take_steps(search, monitor, std::min(1e4, traps.get_next_search() - monitor.now()));
    }
    if (!monitor.is_at_limit()) continue;
    timed([&] { return traps.search_at_limit(search.x.used(), monitor.now(), monitor.stalled()); });
  }
  return looking / clock.elapsed();
}

// [[Rcpp::export]]
double trap_watch_share(int n, bool ranked, double max_evaluations, int runs) {
  EdgeList edges;
  for (Vertex v = 1; v < n; ++v) edges.push_back({v - 1, v});
  const AdjacencyGraph graph(n, edges);
  Setting setting;
  setting.graph = std::make_shared<Graph>(graph);
  setting.fitness = ranked ? FitnessKind::kRankedColors : FitnessKind::kNumUsedColors;
  setting.algorithm = "graybox";
  setting.parameters = {{"rank_prob", 0.5}, {"swap_prob", 0.5}};
  setting.target = 2;
  setting.max_evaluations = max_evaluations;
  setting.max_seconds = INFINITY;
  return ranked ? share_of_looks<RankedColors>(graph, setting, runs)
                : share_of_looks<NumUsedColors>(graph, setting, runs);
}
