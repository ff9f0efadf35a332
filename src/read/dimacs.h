#pragma once

#include <string>
#include <string_view>

#include "graph/adjacency_graph.h"
#include "read/graph_file.h"

namespace grayboxcolor {

// Reads the text and the binary format, and the PACE challenge's, whose edges lack the "e".
GraphFile parse_dimacs(std::string_view bytes, Poller poller = Poller());

// `comments` are whole lines that begin with "c".
std::string format_dimacs(const AdjacencyGraph& graph, const std::string& comments, bool binary);

}  // namespace grayboxcolor
