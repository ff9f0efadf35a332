#pragma once

#include <memory>
#include <string>

#include "coloring/setting.h"

namespace grayboxcolor {

// The entry points of the shared library at `path`. Each library is loaded once and never unloaded:
// on Windows every load may use up one of 1,088 thread-local slots, even if it is freed. R's own
// table of libraries is not used, since it holds only a few hundred.
std::shared_ptr<const link::Operator> load_operator(const std::string& path);
std::shared_ptr<const link::Fitness> load_fitness(const std::string& path);

}  // namespace grayboxcolor
