#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <utility>
#include <vector>

#include "runtime/workers.h"
#include "search/run.h"

namespace grayboxcolor {

struct Job {
  int setting;
  std::uint64_t seed;
};

struct FinishedJob {
  int job;
  RunResult result;
};

struct FailedJob : CodeError {
  FailedJob(int job, const CodeError& error) : CodeError(error), job(job) {}

  int job;
};

// Runs that idle threads dequeue. The owner collects those that have ended, which after stop()
// includes the canceled ones.
class RunQueue {
 public:
  RunQueue(std::vector<Setting> settings, std::vector<Job> jobs, int threads)
      : settings_(std::move(settings)),
        jobs_(std::move(jobs)),
        workers_(threads, [this](const StopFlag& stop) { work(stop); }) {}

  Workers& workers() { return workers_; }

  std::vector<FinishedJob> collect() {
    const std::lock_guard lock(mutex_);
    return std::exchange(finished_, {});
  }

 private:
  void work(const StopFlag& stop) {
    for (int job = next_++; job < size_of(jobs_) && !stop.raised(); job = next_++) {
      RunResult result = run_job(job, stop);
      const std::lock_guard lock(mutex_);
      finished_.push_back({job, std::move(result)});
    }
  }

  RunResult run_job(int job, const StopFlag& stop) const {
    try {
      return run(settings_[jobs_[job].setting], jobs_[job].seed, stop);
    } catch (const CodeError& error) {
      throw FailedJob(job, error);
    }
  }

  const std::vector<Setting> settings_;
  const std::vector<Job> jobs_;
  std::atomic<int> next_{0};
  std::mutex mutex_;
  std::vector<FinishedJob> finished_;
  Workers workers_;  // last, so that the threads start after, and end before, all that they use
};

}  // namespace grayboxcolor
