// A libFuzzer target: any bytes give an error, or a table that survives being written and read
// again, and whose entries are numbered and sorted as a std::set would. The first byte picks the
// dialect.

#include <algorithm>
#include <cstdint>
#include <set>
#include <string>

#include "fuzzing.h"
#include "read/names.h"
#include "read/table.h"

using namespace grayboxcolor;

namespace {

std::string write_csv(const Table& table) {
  std::string text;
  int entry = 0;
  for (const int width : table.widths) {
    for (int column = 0; column < width; ++column) {
      text += '"';
      for (const char byte : table.entries.distinct[table.entries.numbers[entry++]]) {
        text.append(byte == '"' ? 2 : 1, byte);
      }
      text += column + 1 < width ? "\"," : "\"\n";
    }
  }
  require(entry == size_of(table.entries.numbers));
  return text;
}

void check_names(const Strings& names) {
  std::set<std::string_view> expected;
  for (int i = 0; i < names.size(); ++i) require(expected.insert(names[i]).second);
  const std::vector<int> order = compute_sort_order(names, Poller());
  const auto is_at = [&names](int place, std::string_view name) { return names[place] == name; };
  require(std::all_of(expected.begin(), expected.end(), is_integer) ||
          std::equal(order.begin(), order.end(), expected.begin(), expected.end(), is_at));
  const std::vector<int> pair = find_lookalikes(names, Poller());
  require(pair.empty() || pair[0] < pair[1]);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  if (size == 0) return 0;
  const std::string_view text(reinterpret_cast<const char*>(bytes) + 1, size - 1);
  const int choice = bytes[0];
  const Dialect dialect{" ,\t"[choice % 4], "\"'"[choice / 4 % 3], "#", choice / 12 % 2, 0};
  Table table;
  try {
    table = split_table(text, dialect, {});
  } catch (const std::runtime_error&) {
    return 0;
  }
  require(std::adjacent_find(table.lines.begin(), table.lines.end(), std::greater_equal<>()) ==
          table.lines.end());
  require(split_table(text, dialect, {2, 0}).entries.numbers.size() == 2 * table.lines.size());
  const std::string csv = write_csv(table);
  try {
    require(write_csv(split_table(csv, {',', '"', "", 0, 0}, {})) == csv);
  } catch (const std::runtime_error&) {
    // An entry with a line break may look like a ditto mark, and is then refused as ambiguous.
    require(std::count(csv.begin(), csv.end(), '\n') > size_of(table.widths));
  }
  check_names(table.entries.distinct);
  return 0;
}
