#pragma once

#include <string_view>

#include "read/graph_file.h"

namespace grayboxcolor {

// One line of graph6, or of its relatives sparse6 and digraph6. `line` is its number, for errors.
GraphFile parse_graph6(std::string_view code, Count line, Poller poller = Poller());

struct Graph6Line {
  std::string_view code;
  Count line = 0;
  Count index = 0;  // among the graphs of the file, from 1
};

// The line of the graph `index`, or of the last graph if `text` has fewer. Empty lines, bare
// headers and nauty's log lines, which start with ">" and a letter, are not counted.
Graph6Line find_graph6_line(std::string_view text, Count index, Poller poller = Poller());

}  // namespace grayboxcolor
