#pragma once

#include <cstdint>

namespace grayboxcolor {

// Lets long work on the main thread be interrupted. The work counts its steps here, and after
// every million or so `poll` is called, which may throw.
class Poller {
 public:
  explicit Poller(void (*poll)() = nullptr) : poll_(poll) {}

  void count(std::int64_t steps = 1) {
    steps_ += steps;
    if (steps_ < kInterval) return;
    steps_ = 0;
    if (poll_ != nullptr) poll_();
  }

 private:
  static constexpr std::int64_t kInterval = 1 << 20;

  void (*poll_)();
  std::int64_t steps_ = 0;
};

}  // namespace grayboxcolor
