#include <Rcpp/Lightest>
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <string>
#include <vector>

#include "runtime/hash.h"

using grayboxcolor::Hash;

namespace {

void add_integers(Hash& hash, const std::vector<int>& values) {
  hash.add(values.size());
  for (const int value : values) hash.add(value);
}

void add_strings(Hash& hash, SEXP strings) {
  const R_xlen_t count = Rf_xlength(strings);
  hash.add(count);
  for (R_xlen_t i = 0; i < count; ++i) hash.add(CHAR(STRING_ELT(strings, i)));
}

// The tokens of plain R data; see R/utils-content-hash.R.
class Tokenizer {
 public:
  Tokenizer(const Rcpp::Function& tokenize_object, const Rcpp::Function& as_utf8)
      : tokenize_object_(tokenize_object), as_utf8_(as_utf8) {}

  const std::vector<std::string>& get_tokens() const { return tokens_; }

  void add_value(SEXP value) {
    const int type = TYPEOF(value);
    const bool is_short_list = type == VECSXP && Rf_xlength(value) <= kMaxListLength;
    const bool is_plain = (is_short_list || (Rf_isVectorAtomic(value) && type != CPLXSXP)) &&
                          Rcpp::RObject(value).attributeNames().empty();
    if (type == NILSXP) {
      tokens_.emplace_back("NULL");
    } else if (!is_plain) {
      // The list keeps a call or a name from being evaluated.
      const Rcpp::CharacterVector tokens = tokenize_object_(Rcpp::List::create(value));
      for (const auto& token : tokens) tokens_.emplace_back(token);
    } else if (is_short_list) {
      tokens_.insert(tokens_.end(), {"list", std::to_string(Rf_xlength(value))});
      for (R_xlen_t i = 0; i < Rf_xlength(value); ++i) add_value(VECTOR_ELT(value, i));
    } else if (type == STRSXP) {
      tokens_.insert(tokens_.end(), {"text", hash_strings(value)});
    } else {
      tokens_.insert(tokens_.end(), {type == LGLSXP ? "flags" : "numbers", hash_numbers(value)});
    }
  }

 private:
  static constexpr R_xlen_t kMaxListLength = 100;

  std::string hash_strings(SEXP strings) const {
    std::vector<int> missing;
    bool is_ascii = true;
    for (R_xlen_t i = 0, count = Rf_xlength(strings); i < count; ++i) {
      SEXP string = STRING_ELT(strings, i);
      if (string == NA_STRING) missing.push_back(static_cast<int>(i + 1));
      is_ascii = is_ascii && std::all_of(CHAR(string), CHAR(string) + Rf_xlength(string),
                                         [](unsigned char byte) { return byte < 0x80; });
    }
    Hash hash;
    add_strings(hash, is_ascii ? strings : as_utf8_(strings));
    add_integers(hash, missing);
    return std::to_string(hash.value48());
  }

  // The last bit of a constant or a parameter may depend on the machine, as may the bits of NA.
  // Adding 0 turns -0 into 0.
  static std::string hash_numbers(const Rcpp::NumericVector& numbers) {
    const R_xlen_t count = numbers.size();
    if (count == 1) return format_number(numbers[0] + 0.0);
    std::vector<int> missing;
    Hash hash;
    hash.add(2 * count);
    for (R_xlen_t i = 0; i < count; ++i) {
      if (std::isnan(numbers[i])) missing.push_back(static_cast<int>(i + 1));
      const double number = std::isnan(numbers[i]) ? 0.0 : numbers[i] + 0.0;
      std::uint64_t bits = 0;
      std::memcpy(&bits, &number, sizeof bits);
      hash.add(static_cast<std::int32_t>(bits)).add(static_cast<std::int32_t>(bits >> 32));
    }
    add_integers(hash, missing);
    return "#" + std::to_string(hash.value48());
  }

  // As sprintf("%.15g") in R.
  static std::string format_number(double number) {
    if (std::isnan(number)) return R_IsNA(number) ? "NA" : "NaN";
    if (std::isinf(number)) return number > 0 ? "Inf" : "-Inf";
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%.15g", number);
    return text.data();
  }

  const Rcpp::Function& tokenize_object_;
  const Rcpp::Function& as_utf8_;
  std::vector<std::string> tokens_;
};

}  // namespace

// The tokens of `value`, or if `hashed` their fingerprint, which spares R the strings.
// [[Rcpp::export(rng = false)]]
SEXP cpp_tokenize(SEXP value, const Rcpp::Function& tokenize_object, const Rcpp::Function& as_utf8,
                  bool hashed) {
  Tokenizer tokenizer(tokenize_object, as_utf8);
  tokenizer.add_value(value);
  if (!hashed) return Rcpp::wrap(tokenizer.get_tokens());
  Hash hash;
  hash.add(tokenizer.get_tokens().size());
  for (const std::string& token : tokenizer.get_tokens()) hash.add(token);
  return Rcpp::wrap(static_cast<double>(hash.value48()));
}

// The 48-bit fingerprint of a list of integer vectors and of UTF-8 character vectors.
// [[Rcpp::export(rng = false)]]
double cpp_fingerprint(const Rcpp::List& parts) {
  Hash hash;
  for (SEXP part : parts) {
    if (Rf_isString(part)) {
      add_strings(hash, part);
    } else {
      hash.add(Rf_xlength(part));
      for (const int value : Rcpp::IntegerVector(part)) hash.add(value);
    }
  }
  return static_cast<double>(hash.value48());
}

// One 48-bit checksum for each string.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_checksums(const Rcpp::CharacterVector& lines) {
  Rcpp::NumericVector sums(lines.size());
  for (R_xlen_t i = 0; i < lines.size(); ++i) {
    sums[i] = static_cast<double>(Hash().add(CHAR(STRING_ELT(lines, i))).value48());
  }
  return sums;
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_run_seeds(double seed, const Rcpp::NumericVector& setting_keys,
                                  const Rcpp::IntegerVector& runs) {
  const Hash call = Hash().add(static_cast<std::uint64_t>(seed));
  Rcpp::NumericVector seeds(runs.size());
  for (R_xlen_t i = 0, end = runs.size(); i < end; ++i) {
    const auto key = static_cast<std::uint64_t>(setting_keys[i]);
    seeds[i] = static_cast<double>(Hash(call).add(key).add(runs[i]).value48());
  }
  return seeds;
}
