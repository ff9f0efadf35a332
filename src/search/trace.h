#pragma once

#include <algorithm>
#include <vector>

#include "graph/types.h"

namespace grayboxcolor {

struct TracePoint {
  double evaluations;
  int colors;
  Count conflicts;
};

// The moments at which the colors or the conflicts changed. When there are too many, those go
// that differ from their predecessor by only a small factor, which a plot on logarithmic axes
// would not show. The first and the last always stay.
class Trace {
 public:
  static constexpr int kMaxPoints = 2000;

  void add(const TracePoint& point) {
    if (size_of(points_) > 1 && close(points_.end()[-2], points_.back())) points_.pop_back();
    // Beyond 2^53, two moments can round to the same double.
    if (!points_.empty() && points_.back().evaluations == point.evaluations) points_.pop_back();
    while (size_of(points_) >= kMaxPoints) thin();
    points_.push_back(point);
  }

  const std::vector<TracePoint>& points() const { return points_; }

 private:
  bool close(double a, double b) const {
    return std::max(a, b) + 1 < (std::min(a, b) + 1) * (1 + resolution_);
  }

  bool close(const TracePoint& a, const TracePoint& b) const {
    return close(a.evaluations, b.evaluations) && close(a.colors, b.colors) &&
           close(static_cast<double>(a.conflicts), static_cast<double>(b.conflicts));
  }

  void thin() {
    resolution_ = std::max(2 * resolution_, 0.001);
    int kept = 1;
    for (int i = 1; i < size_of(points_); ++i) {
      if (!close(points_[kept - 1], points_[i])) points_[kept++] = points_[i];
    }
    points_.resize(kept);
  }

  std::vector<TracePoint> points_;
  double resolution_ = 0;
};

}  // namespace grayboxcolor
