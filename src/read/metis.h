#pragma once

#include <string_view>

#include "read/graph_file.h"

namespace grayboxcolor {

// The format of METIS and Chaco: a line of counts, and then one line of neighbors for each vertex.
GraphFile parse_metis(std::string_view text, Poller poller = Poller());

}  // namespace grayboxcolor
