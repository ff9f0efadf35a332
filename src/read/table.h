#pragma once

#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "read/numbering.h"
#include "runtime/poller.h"

namespace grayboxcolor {

// How a table is written. Nothing here is guessed.
struct Dialect {
  char separator = ' ';  // a space is any run of spaces and tabs, and 0 leaves lines whole
  char quote = '"';      // 0 for none
  std::string comment;   // each of these characters starts a comment line
  Count skip = 0;        // lines above the table
  Count skip_rows = 0;   // rows of titles and the header, after those
};

// A row is a line, or several if a quoted entry holds line breaks, with at least one entry.
struct Table {
  Numbered entries;         // row by row
  std::vector<int> widths;  // for each row, without the empty entries at its end
  std::vector<int> lines;   // where each row starts
  Strings comments;
  std::vector<int> comment_lines;
};

// Keeps the entries in `columns`, which are empty where a row is too short, or all entries if no
// column is given. Throws std::runtime_error for a stray quotation mark. The text is below 2 GB.
Table split_table(std::string_view text, const Dialect& dialect, const std::vector<int>& columns,
                  int max_rows = std::numeric_limits<int>::max(), Poller poller = Poller());

}  // namespace grayboxcolor
