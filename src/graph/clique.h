#pragma once

#include <vector>

#include "graph/adjacency_graph.h"
#include "graph/cores.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// The largest clique that branch and bound finds in about `work` elementary steps.
std::vector<Vertex> large_clique(const AdjacencyGraph& graph, const Cores& cores, Count work,
                                 const StopFlag& stop);

}  // namespace grayboxcolor
