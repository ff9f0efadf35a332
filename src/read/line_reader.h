#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "graph/types.h"
#include "read/bytes.h"

namespace grayboxcolor {

// Walks through a text word by word. Lines end in LF, CRLF or CR.
class LineReader {
 public:
  LineReader(std::string_view text, Count first_line) : text_(text), line_(first_line) {}

  bool at_end() const { return at_ == text_.size(); }
  Count line() const { return line_; }

  // Whether the line goes on.
  bool has_word() {
    pass_blanks();
    return !at_end() && !is_break(text_[at_]);
  }

  // Empty at the end of the line.
  std::string_view word() {
    pass_blanks();
    const std::size_t first = at_;
    while (!at_end() && !is_blank(text_[at_]) && !is_break(text_[at_])) ++at_;
    return text_.substr(first, at_ - first);
  }

  // A whole number, cut off at kHuge. `what` names it in an error.
  Count number(const char* what) {
    const std::string_view digits = word();
    if (digits.empty()) fail(std::string(what) + " is missing. Complete or remove the line.");
    Count value = 0;
    for (const char digit : digits) {
      if (!is_digit(digit)) {
        fail(std::string(what) + " must be a whole number, not " + quoted(digits) + ".");
      }
      value = value < kHuge / 10 ? 10 * value + (digit - '0') : kHuge;
    }
    return value;
  }

  void next_line() {
    while (!at_end() && !is_break(text_[at_])) ++at_;
    if (!at_end() && text_[at_++] == '\r' && !at_end() && text_[at_] == '\n') ++at_;
    ++line_;
  }

  [[noreturn]] void fail(const std::string& fault) const {
    throw std::runtime_error("line " + std::to_string(line_) + ": " + fault);
  }

  // Short and in ASCII, whatever the file holds.
  static std::string quoted(std::string_view text) {
    std::string shown(text.substr(0, 30));
    for (char& byte : shown) {
      if (byte < ' ' || byte > '~') byte = '?';
    }
    return '"' + shown + '"';
  }

  static constexpr Count kHuge = 1'000'000'000'000'000'000;

 private:
  void pass_blanks() {
    while (!at_end() && is_blank(text_[at_])) ++at_;
  }

  std::string_view text_;
  std::size_t at_ = 0;
  Count line_;
};

}  // namespace grayboxcolor
