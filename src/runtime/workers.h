#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "runtime/stop.h"

namespace grayboxcolor {

// Threads that each call `work` once, while their owner stays free to poll for interrupts.
// None outlives this object.
class Workers {
 public:
  using Work = std::function<void(const StopFlag&)>;

  Workers(int threads, Work work);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers() { stop(); }

  // Waits at most `seconds` and tells whether all are done. Rethrows what a worker threw.
  bool wait(double seconds);

  void stop();

 private:
  void serve();

  Work work_;
  StopFlag flag_;
  std::mutex mutex_;
  std::condition_variable done_;
  int busy_;
  std::exception_ptr failure_;
  std::vector<std::thread> threads_;
};

}  // namespace grayboxcolor
