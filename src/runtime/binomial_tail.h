#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace grayboxcolor {

// P(X >= j) for a binomial X with a success probability below 1. The sums start at the far end,
// so that tiny tails keep their relative precision.
class BinomialTail {
 public:
  BinomialTail(int trials, double success) {
    const double log_odds = std::log(success) - std::log1p(-success);
    double log_mass = trials * std::log1p(-success);
    for (int j = 0; j <= trials; ++j) {
      const double mass = std::exp(log_mass);
      if (mass == 0 && j > trials * success) break;
      tail_.push_back(mass);
      log_mass += log_odds + std::log((trials - j) / (j + 1.0));
    }
    tail_.push_back(0);
    for (int j = end() - 1; j >= 0; --j) tail_[j] += tail_[j + 1];
    const double total = tail_[0];
    for (double& probability : tail_) probability /= total;
  }

  double at_least(int j) const { return tail_[std::min(j, end())]; }

  // Without the range check, for loops that stop at the first zero.
  double operator[](int j) const { return tail_[j]; }

 private:
  int end() const { return static_cast<int>(tail_.size()) - 1; }

  std::vector<double> tail_;
};

}  // namespace grayboxcolor
