// Drives the threaded core as R does, for ThreadSanitizer, which cannot be loaded into R.

#include <cstdio>
#include <memory>

#include "search/run_queue.h"
#include "solver/assign/assigner.h"
#include "solver/solver.h"

using namespace grayboxcolor;

namespace {

// With an unreachable target, the runs end only by being stopped.
int collect_runs(const AdjacencyGraph& graph, int target) {
  Setting setting;
  setting.graph = std::make_shared<Graph>(graph);
  setting.parameters = {{"rate", 1}, {"rank_prob", 0.5}, {"swap_prob", 0.5}};
  setting.target = target;
  setting.max_evaluations = setting.max_seconds = INFINITY;
  setting.keep_coloring = setting.keep_trace = true;
  std::vector<Setting> settings(2, setting);
  settings[0].algorithm = "graybox";
  settings[1].algorithm = "ea";
  settings[1].engine = Engine::kSkip;
  std::vector<Job> jobs(400);
  for (int i = 0; i < size_of(jobs); ++i) jobs[i] = {i % 2, static_cast<std::uint64_t>(i)};

  RunQueue queue(settings, jobs, 4);
  int finished = 0;
  for (int poll = 0; (target > 1 || poll < 50) && !queue.workers().wait(0.005); ++poll) {
    finished += size_of(queue.collect());
  }
  queue.workers().stop();
  for (const FinishedJob& job : queue.collect()) {
    finished += static_cast<int>(job.result.stopped != Stopped::kCanceled);
  }
  return finished;
}

bool solves(const AdjacencyGraph& graph, Method method) {
  const SolverOptions options{method, 0, {INT64_MAX, 1, 2}};
  SolverProgress progress;
  Solution solution;
  Workers worker(1,
                 [&](const StopFlag& stop) { solution = solve(graph, options, stop, progress); });
  for (int poll = 0; poll < 400 || progress.colors == 0; ++poll) worker.wait(0.005);
  worker.stop();
  return solution.color_count == progress.colors && solution.iterations > 0;
}

// With too few colors it lowers the cost, and with enough of them the goals that follow.
bool assigns(const AdjacencyGraph& graph, int k, const TimetableGoals& goals = {}) {
  std::vector<Count> sizes(graph.n());
  for (Vertex v = 0; v < graph.n(); ++v) sizes[v] = 1000 + v * v;
  ColorLists lists(graph.n(), k);
  lists.fix(0, 1);
  const Problem problem(graph, lists, {}, sizes, goals);
  AssignerProgress progress;
  Assignment found;
  Workers worker(1, [&](const StopFlag& stop) {
    found = assign(problem, {INT64_MAX, 1, 2}, stop, progress);
  });
  for (int poll = 0; poll < 400 || progress.score[kCost] < 0; ++poll) worker.wait(0.005);
  worker.stop();
  return found.best.score[kCost] == progress.score[kCost] && found.iterations > 0;
}

}  // namespace

int main() {
  Random random(1);
  const AdjacencyGraph graph(150, random_edges(150, 0.5, random));
  const bool right = collect_runs(graph, 40) == 400 && collect_runs(graph, 1) == 0 &&
                     solves(graph, Method::kAuto) && solves(graph, Method::kTabu) &&
                     solves(graph, Method::kMemetic) && assigns(graph, 15) && assigns(graph, 25) &&
                     assigns(graph, 25, {{}, {}, {}, Penalties::by_distance(25, {2, 1})});
  std::puts(right ? "Threads: clean" : "Threads: wrong result");
  return right ? 0 : 1;
}
