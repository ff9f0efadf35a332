#pragma once

namespace grayboxcolor {

// Counts iterations as the sum of two doubles, so that single steps still count when long skips
// have carried it beyond 2^53 and 2^64. It is exact up to 2^106.
class Clock {
 public:
  void advance(double iterations) {
    const double sum = rounded_ + iterations;
    const double added = sum - rounded_;
    error_ += (rounded_ - (sum - added)) + (iterations - added);
    rounded_ = sum;
  }

  double now() const { return rounded_ + error_; }
  double until(double limit) const { return (limit - rounded_) - error_; }

 private:
  double rounded_ = 0;
  double error_ = 0;
};

}  // namespace grayboxcolor
