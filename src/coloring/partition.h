#pragma once

#include <algorithm>
#include <vector>

#include "graph/types.h"

namespace grayboxcolor {

// A coloring up to the names of its colors: they are numbered in the order of their first use.
inline Colors partition_of(Colors colors) {
  std::vector<Color> renamed(colors.size(), kNone);
  Color next = 0;
  for (Color& color : colors) {
    if (renamed[color] == kNone) renamed[color] = next++;
    color = renamed[color];
  }
  return colors;
}

inline int class_count(const Colors& partition) {
  return 1 + *std::max_element(partition.begin(), partition.end());
}

}  // namespace grayboxcolor
