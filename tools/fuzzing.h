#pragma once

#include <cstdlib>

#include "read/graph_file.h"

// What the libFuzzer targets share.

namespace grayboxcolor {

inline void require(bool holds) {
  if (!holds) std::abort();
}

inline void require_simple(const GraphFile& file) {
  Edge previous{kNone, kNone};
  for (const Edge& edge : file.edges) {
    require(0 <= edge.from && edge.from < edge.to && edge.to < file.n);
    require(previous.from < edge.from || (previous.from == edge.from && previous.to < edge.to));
    previous = edge;
  }
}

}  // namespace grayboxcolor
