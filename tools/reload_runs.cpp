// Usage: reload_runs LIBRARY
// Asks for a compiled operator anew for each of many runs, as R does with a fitness function in R.
// tools/cross runs this on Windows, where a load for each run would abort after about 1,085 runs.

#include <cmath>
#include <memory>

#include "search/run.h"
#include "search/user_library.h"

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  using namespace grayboxcolor;
  if (argc != 2) return 2;
  const StopFlag never;
  for (int seed = 0; seed < 2500; ++seed) {
    Setting setting;
    setting.graph = std::make_shared<Graph>(AdjacencyGraph(3, {{0, 1}, {1, 2}}));
    setting.algorithm = "compiled";
    setting.compiled = load_operator(argv[1]);
    setting.target = 2;
    setting.max_evaluations = 10;
    setting.max_seconds = INFINITY;
    if (run(setting, seed, never).stopped != Stopped::kTarget) return 1;
  }
  return 0;
}
