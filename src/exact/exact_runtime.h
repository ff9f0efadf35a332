#pragma once

#include "coloring/setting.h"
#include "graph/adjacency_graph.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// The columns of exact_runtime() in R.
struct ExactRuntime {
  double mean = 0;
  double sd = 0;
  int state_count = 0;
  double p_success = 0;
  double conditional_mean = 0;  // NaN if no run succeeds
  double worst_case_mean = 0;
  Colors worst_case_coloring;  // only with the setting's keep_coloring
};

// `graph` is the setting's, with at most kMaxExactVertices. Throws ChainTooLarge or NotEnumerable.
ExactRuntime compute_exact_runtime(const AdjacencyGraph& graph, const Setting& setting,
                                   const Poll& poll);

}  // namespace grayboxcolor
