#pragma once

#include <atomic>
#include <chrono>
#include <functional>

namespace grayboxcolor {

// Called often during long work on the main thread. It ends that work by throwing.
using Poll = std::function<void()>;

// Raised by the main thread, read by the workers.
class StopFlag {
 public:
  void raise() { raised_.store(true, std::memory_order_relaxed); }
  bool raised() const { return raised_.load(std::memory_order_relaxed); }

 private:
  std::atomic<bool> raised_{false};
};

// The end of a piece of work: its time is up, or the flag is raised.
class Deadline {
 public:
  Deadline(double seconds, const StopFlag& flag) : seconds_(seconds), flag_(flag) {}

  double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  bool canceled() const { return flag_.raised(); }
  bool reached() const { return canceled() || elapsed() >= seconds_; }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
  double seconds_;
  const StopFlag& flag_;
};

}  // namespace grayboxcolor
