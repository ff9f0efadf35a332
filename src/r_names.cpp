#include <Rcpp/Lightest>
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <string>
#include <utility>
#include <vector>

#include "r_strings.h"
#include "read/names.h"

using namespace grayboxcolor;

namespace {

std::string_view view_of(SEXP text) { return {CHAR(text), static_cast<std::size_t>(LENGTH(text))}; }

Strings strings_from_r(const Rcpp::CharacterVector& text) {
  Strings strings;
  for (R_xlen_t i = 0, end = text.size(); i < end; ++i) {
    strings.push_back(view_of(STRING_ELT(text, i)));
  }
  return strings;
}

// A missing value, and a number that cannot be an id, get the empty name.
std::string name_of(int value) { return value == NA_INTEGER ? "" : std::to_string(value); }

std::string name_of(double value) {
  const bool is_exact = std::abs(value) < 0x1p53 && value == std::trunc(value);
  return is_exact ? std::to_string(static_cast<std::int64_t>(value)) : "";
}

std::string name_of(SEXP text) {
  if (text == NA_STRING) return "";
  return Rf_getCharCE(text) == CE_LATIN1 ? Rf_translateCharUTF8(text) : CHAR(text);
}

// A name that is the user's own string joins with their table in any locale, even if it is not
// valid there. Other values have no such string.
SEXP own_string(SEXP text) {
  return text == NA_STRING || Rf_getCharCE(text) == CE_LATIN1 ? nullptr : text;
}

SEXP own_string(double /*value*/) { return nullptr; }

// Ids mostly lie close together, and then a plain array is a much smaller table than a hash table.
// Returns the highest value, or kNone if the values are not all small whole numbers.
template <class Number>
int highest_if_dense(const Number* values, R_xlen_t size) {
  const auto limit = static_cast<Number>(std::min<R_xlen_t>(2 * size, kMaxVertices));
  int highest = 0;
  for (R_xlen_t i = 0; i < size; ++i) {
    if (!(values[i] >= 0 && values[i] <= limit) || static_cast<int>(values[i]) != values[i]) {
      return kNone;
    }
    highest = std::max(highest, static_cast<int>(values[i]));
  }
  return highest;
}

// Collects the distinct values of some columns as text.
class ValueIndex {
 public:
  // Returns for each value its place among the names so far, counted from 1.
  Rcpp::IntegerVector add(SEXP column) {
    const R_xlen_t size = Rf_xlength(column);
    if (TYPEOF(column) == STRSXP) return add_by_bits(STRING_PTR_RO(column), size);
    return TYPEOF(column) == REALSXP ? add_ids(REAL(column), size) : add_ids(INTEGER(column), size);
  }

  // Merges equal names, and corrects the places in `index` for that.
  Rcpp::CharacterVector finish(const Rcpp::List& index) {
    if (are_distinct_) return strings_to_r(names_);
    const Numbered numbered = number_all(names_, poller_);
    for (Rcpp::IntegerVector places : index) {  // NOLINT(performance-for-range-copy)
      for (int& place : places) place = numbered.numbers[place - 1] + 1;
      Rcpp::checkUserInterrupt();
    }
    Rcpp::CharacterVector text(numbered.distinct.size());
    for (int i = 0, next = 0; i < names_.size(); ++i) {
      if (numbered.numbers[i] != next) continue;
      SET_STRING_ELT(text, next++, strings_[i] != nullptr ? strings_[i] : string_to_r(names_[i]));
      poller_.count(16);
    }
    return text;
  }

 private:
  // R keeps one copy of each string, so the bits of a pointer stand for its text.
  template <class Value>
  Rcpp::IntegerVector add_by_bits(const Value* values, R_xlen_t size) {
    constexpr std::size_t kBytes = sizeof(Value);  // NOLINT(bugprone-sizeof-expression)
    Numbering numbering(size);
    for (R_xlen_t i = 0; i < size; ++i) {
      numbering.add({reinterpret_cast<const char*>(values + i), kBytes});
      poller_.count();
    }
    const Numbered numbered = numbering.finish();
    const int first = names_.size() + 1;
    for (int i = 0; i < numbered.distinct.size(); ++i) {
      Value value{};
      std::memcpy(&value, numbered.distinct[i].data(), kBytes);
      names_.push_back(name_of(value));
      strings_.push_back(own_string(value));
      poller_.count(16);
    }
    are_distinct_ = false;
    Rcpp::IntegerVector places = new_integers(size);
    std::transform(numbered.numbers.begin(), numbered.numbers.end(), places.begin(),
                   [first](int number) { return first + number; });
    return places;
  }

  template <class Number>
  Rcpp::IntegerVector add_ids(const Number* values, R_xlen_t size) {
    const int highest = highest_if_dense(values, size);
    if (highest == kNone) return add_by_bits(values, size);
    place_of_id_.resize(std::max(size_of(place_of_id_), highest + 1));
    Rcpp::IntegerVector places = new_integers(size);
    for (int& place : places) {
      const auto id = static_cast<int>(*values++);
      if (place_of_id_[id] == 0) {
        names_.push_back(name_of(id));
        strings_.push_back(nullptr);
        place_of_id_[id] = names_.size();
      }
      place = place_of_id_[id];
      poller_.count();
    }
    return places;
  }

  Poller poller_ = r_poller();
  Strings names_;
  std::vector<SEXP> strings_;  // for each name; the columns protect them
  std::vector<int> place_of_id_;
  bool are_distinct_ = true;
};

}  // namespace

// For vectors of integers, doubles or strings: their distinct values as `text`, and for each vector
// an `index` into that. A value that cannot be a name has the empty text.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_index_values(const Rcpp::List& columns) {
  ValueIndex values;
  Rcpp::List index(columns.size());
  for (R_xlen_t j = 0; j < columns.size(); ++j) index[j] = values.add(columns[j]);
  return Rcpp::List::create(Rcpp::Named("text") = values.finish(index),
                            Rcpp::Named("index") = index);
}

// [[Rcpp::export(rng = false)]]
Rcpp::IntegerVector cpp_order_names(const Rcpp::CharacterVector& names) {
  return places_to_r(compute_sort_order(strings_from_r(names), r_poller()));
}

// [[Rcpp::export(rng = false)]]
Rcpp::IntegerVector cpp_find_lookalikes(const Rcpp::CharacterVector& names) {
  return places_to_r(find_lookalikes(strings_from_r(names), r_poller()));
}

// Each name keeps its encoding mark. Returns `names` itself if none has whitespace around it.
// [[Rcpp::export(rng = false)]]
Rcpp::CharacterVector cpp_trim_names(const Rcpp::CharacterVector& names) {
  Rcpp::CharacterVector trimmed = names;
  const SEXP* strings = STRING_PTR_RO(names);
  const auto is_graphic = [](char byte) { return byte >= '!' && byte <= '~'; };
  bool is_copy = false;
  for (R_xlen_t i = 0, end = names.size(); i < end; ++i) {
    std::string_view name = view_of(strings[i]);
    if (name.empty() || (is_graphic(name.front()) && is_graphic(name.back()))) continue;
    name = trim_name(name);
    if (size_of(name) == LENGTH(strings[i])) continue;
    if (!std::exchange(is_copy, true)) trimmed = Rcpp::clone(names);
    SET_STRING_ELT(trimmed, i,
                   Rf_mkCharLenCE(name.data(), size_of(name), Rf_getCharCE(strings[i])));
  }
  return trimmed;
}

// For each name, 1 if it is an integer, 2 if it is other ASCII text, and else 3. This is many times
// quicker than a regular expression, which is then needed for few names or none.
// [[Rcpp::export(rng = false)]]
Rcpp::IntegerVector cpp_name_kinds(const Rcpp::CharacterVector& names) {
  Rcpp::IntegerVector kinds(names.size());
  const SEXP* name = STRING_PTR_RO(names);
  const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
  for (int& kind : kinds) {
    const std::string_view text = view_of(*name++);
    kind = is_integer(text) ? 1 : std::all_of(text.begin(), text.end(), is_ascii) ? 2 : 3;
  }
  return kinds;
}
