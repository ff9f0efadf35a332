// A libFuzzer target: any bytes give an error or a simple graph.

#include <cstdint>

#include "fuzzing.h"
#include "read/graph6.h"

using namespace grayboxcolor;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(bytes), size);
  try {
    require_simple(parse_graph6(text, 1));
  } catch (const std::runtime_error&) {
    return 0;
  }
  return 0;
}
