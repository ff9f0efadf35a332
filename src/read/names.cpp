#include "read/names.h"

#include <algorithm>
#include <cstdint>
#include <string>

#include "read/bytes.h"

namespace grayboxcolor {
namespace {

// Both kinds of key are monotonic in their names, but distinct names may have equal keys.
std::uint64_t compute_byte_key(std::string_view name) {
  std::uint64_t key = 0;
  for (std::size_t index = 0; index < sizeof key; ++index) {
    key = key << 8 | (index < name.size() ? static_cast<unsigned char>(name[index]) : 0);
  }
  return key;
}

// A nonnegative integer whose significand is rounded to 64 bits after each operation, with ties to
// even. This is x87 extended precision, in integer arithmetic so that it is the same on every CPU.
class ExtendedInteger {
 public:
  void append_digit(int digit) {
    high_ *= 10;
    low_ *= 10;
    round_significand();
    low_ += digit;
    round_significand();
    // Here the low 8 bits are 0, and a digit is below half an ulp both before and after the shift.
    if (high_ >> 52 != 0) {
      low_ = (low_ | (high_ & 0xff) << 32) >> 8;
      high_ >>= 8;
      scale_ *= 256;
    }
  }

  double to_double() const {
    return (static_cast<double>(high_) * 0x1p32 + static_cast<double>(low_)) * scale_;
  }

 private:
  void propagate_carry() {
    high_ += low_ >> 32;
    low_ &= 0xffffffff;
  }

  void round_significand() {
    propagate_carry();
    std::uint64_t ulp = 1;
    while (ulp <= high_ >> 32) ulp *= 2;
    if (ulp == 1) return;
    low_ = (low_ + ulp / 2 - ((low_ & ulp) == 0 ? 1 : 0)) & ~(ulp - 1);
    propagate_carry();
  }

  // The value is (high_ * 2^32 + low_) * scale_.
  std::uint64_t high_ = 0;
  std::uint64_t low_ = 0;
  double scale_ = 1;
};

// The vertex order determines the run of a seed, so this rounding must never change.
double compute_integer_key(std::string_view name) {
  const bool is_negative = name[0] == '-';
  ExtendedInteger value;
  for (const char digit : name.substr(is_negative ? 1 : 0)) value.append_digit(digit - '0');
  return is_negative ? -value.to_double() : value.to_double();
}

template <class KeyFunction>
std::vector<int> order_by(const Strings& names, KeyFunction compute_key, Poller& poller) {
  struct Keyed {
    decltype(compute_key("")) key;
    int index;
  };
  std::vector<Keyed> keyed(names.size());
  for (int i = 0; i < names.size(); ++i) keyed[i] = {compute_key(names[i]), i};
  std::sort(keyed.begin(), keyed.end(), [&](const Keyed& a, const Keyed& b) {
    poller.count();
    return a.key != b.key ? a.key < b.key : names[a.index] < names[b.index];
  });
  std::vector<int> order(keyed.size());
  std::transform(keyed.begin(), keyed.end(), order.begin(), [](Keyed k) { return k.index; });
  return order;
}

std::size_t get_common_prefix_length(const Strings& names) {
  std::string_view prefix = names[0];
  for (int i = 1; i < names.size() && !prefix.empty(); ++i) {
    const std::string_view name = names[i];
    const auto ends = std::mismatch(prefix.begin(), prefix.end(), name.begin(), name.end());
    prefix.remove_suffix(prefix.end() - ends.first);
  }
  return prefix.size();
}

// Whitespace between two digits stays, since "1 12" and "11 2" are not one name.
void fold_name(std::string_view name, std::string& folded) {
  folded.clear();
  bool follows_space = false;
  for (const char byte : name) {
    const bool is_space = byte == ' ' || (byte >= '\t' && byte <= '\r');
    if (follows_space && is_digit(byte) && !folded.empty() && is_digit(folded.back()))
      folded += ' ';
    if (!is_space)
      folded += byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
    follows_space = is_space;
  }
}

}  // namespace

bool is_integer(std::string_view name) {
  if (!name.empty() && name[0] == '-') name.remove_prefix(1);
  return !name.empty() && std::all_of(name.begin(), name.end(), is_digit);
}

std::string_view trim_name(std::string_view name) {
  constexpr std::string_view kNoBreakSpace = "\xc2\xa0";
  while (!name.empty()) {
    if (is_blank(name.front()) || is_break(name.front())) {
      name.remove_prefix(1);
    } else if (is_blank(name.back()) || is_break(name.back())) {
      name.remove_suffix(1);
    } else if (name.substr(0, 2) == kNoBreakSpace) {
      name.remove_prefix(2);
    } else if (name.size() > 2 && name.substr(name.size() - 2) == kNoBreakSpace) {
      name.remove_suffix(2);
    } else {
      break;
    }
  }
  return name;
}

std::vector<int> compute_sort_order(const Strings& names, Poller poller) {
  int integer_count = 0;
  while (integer_count < names.size() && is_integer(names[integer_count])) ++integer_count;
  if (integer_count == names.size()) return order_by(names, compute_integer_key, poller);
  const std::size_t prefix = get_common_prefix_length(names);
  const auto compute_key = [prefix](std::string_view name) {
    return compute_byte_key(name.substr(prefix));
  };
  return order_by(names, compute_key, poller);
}

std::vector<int> find_lookalikes(const Strings& names, Poller poller) {
  Strings all_folded;
  std::string folded;
  bool any_differs = false;
  for (int i = 0; i < names.size(); ++i) {
    fold_name(names[i], folded);
    all_folded.push_back(folded);
    any_differs = any_differs || folded != names[i];
    poller.count();
  }
  if (!any_differs) return {};
  const std::vector<int> numbers = number_all(all_folded, poller).numbers;
  for (int i = 0; i < names.size(); ++i) {
    if (numbers[i] != i) return {numbers[i], i};
  }
  return {};
}

}  // namespace grayboxcolor
