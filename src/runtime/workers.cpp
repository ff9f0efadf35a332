#include "runtime/workers.h"

#include <chrono>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace grayboxcolor {

Workers::Workers(int threads, Work work) : work_(std::move(work)), busy_(threads) {
  threads_.reserve(threads);
  try {
    for (int i = 0; i < threads; ++i) threads_.emplace_back(&Workers::serve, this);
  } catch (const std::system_error&) {
    stop();
    throw std::runtime_error("The system refused to start that many threads. Lower `threads`.");
  }
}

bool Workers::wait(double seconds) {
  std::unique_lock lock(mutex_);
  const bool done =
      done_.wait_for(lock, std::chrono::duration<double>(seconds), [this] { return busy_ == 0; });
  if (failure_) std::rethrow_exception(failure_);
  return done;
}

void Workers::stop() {
  flag_.raise();
  for (std::thread& thread : threads_) thread.join();
  threads_.clear();
}

void Workers::serve() {
  std::exception_ptr failure;
  try {
    work_(flag_);
  } catch (...) {
    failure = std::current_exception();
  }
  if (failure) flag_.raise();
  const std::lock_guard lock(mutex_);
  if (failure) failure_ = failure;
  if (--busy_ == 0) done_.notify_all();
}

}  // namespace grayboxcolor
