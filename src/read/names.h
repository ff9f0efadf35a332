#pragma once

#include <vector>

#include "read/numbering.h"
#include "runtime/poller.h"

namespace grayboxcolor {

// Digits, perhaps after a minus sign.
bool is_integer(std::string_view name);

// Removes leading and trailing whitespace, including no-break spaces in UTF-8.
std::string_view trim_name(std::string_view name);

// The indices of distinct names in sorted order. If all are integers they go by value, and else by
// their bytes, whatever the locale.
std::vector<int> compute_sort_order(const Strings& names, Poller poller);

// Among distinct names, the indices of the first two that differ only in spaces or in the case of
// ASCII letters. Empty if there are none.
std::vector<int> find_lookalikes(const Strings& names, Poller poller);

}  // namespace grayboxcolor
