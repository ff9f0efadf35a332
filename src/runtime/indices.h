#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace grayboxcolor {

// 0, 1, ..., n - 1.
inline std::vector<int> indices(int n) {
  std::vector<int> all(n);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

// The same in the order of rising key(index). Ties keep their order, on every platform.
template <class Key>
std::vector<int> indices_by(int n, Key key) {
  std::vector<int> all = indices(n);
  std::stable_sort(all.begin(), all.end(), [&](int a, int b) { return key(a) < key(b); });
  return all;
}

}  // namespace grayboxcolor
