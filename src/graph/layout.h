#pragma once

#include <complex>
#include <vector>

#include "graph/adjacency_graph.h"
#include "runtime/poller.h"

namespace grayboxcolor {

using Point = std::complex<double>;

// Places the vertices so that their distances in the plane follow those in the graph, with edges
// of about length 1. Components lie side by side. The same graph always gets the same places.
std::vector<Point> stress_layout(const AdjacencyGraph& graph, Poller poller);

}  // namespace grayboxcolor
