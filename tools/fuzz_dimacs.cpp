// A libFuzzer target: any bytes give an error, or a simple graph that survives both formats.

#include <cstdint>

#include "fuzzing.h"
#include "read/dimacs.h"

using namespace grayboxcolor;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  GraphFile file;
  try {
    file = parse_dimacs({reinterpret_cast<const char*>(bytes), size});
  } catch (const std::runtime_error&) {
    return 0;
  }
  require_simple(file);
  if (file.n > 200) return 0;
  const AdjacencyGraph graph(file.n, file.edges);
  for (const bool binary : {false, true}) {
    const GraphFile copy = parse_dimacs(format_dimacs(graph, "", binary));
    require(format_dimacs({copy.n, copy.edges}, "", false) == format_dimacs(graph, "", false));
  }
  return 0;
}
