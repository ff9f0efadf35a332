#pragma once

#include <algorithm>
#include <chrono>
#include <exception>
#include <string>
#include <vector>

#include "coloring/coloring.h"
#include "coloring/setting.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// The package's side of the link to the user's shared library. `Link` is
// link::Run or link::Evaluation. The header on the other side has checked every vertex and color.
//
// No exception may pass through that library. So an exception during a call is stored here, and
// rethrown after the call has returned.
template <class Link>
class UserCode : protected Link {
 public:
  // The other library points here.
  UserCode(const UserCode&) = delete;
  UserCode& operator=(const UserCode&) = delete;

 protected:
  UserCode(const char* role, const Parameters& parameters) : Link() {
    for (const auto& [name, value] : parameters) parameters_.push_back({name.c_str(), value});
    this->role = role;
    this->parameters = parameters_.data();
    this->parameter_count = size_of(parameters_);
  }

  ~UserCode() = default;

  // Both have to outlive the calls.
  template <class Graph>
  void connect(Coloring<Graph>& x, const Poll& poll) {
    using link::Colored;
    x_ = &x;
    poll_ = &poll;
    this->n = x.n();
    this->colors = x.colors().data();
    this->members = [](Colored* self, Color c) {
      return to_list(get_coloring<Graph>(self).members(c));
    };
    this->neighbors = [](Colored* self, Vertex v) {
      return to_list(get_coloring<Graph>(self).graph().neighbors(v));
    };
    this->conflicted = [](Colored* self) {
      return to_list(get_coloring<Graph>(self).conflicted());
    };
    this->neighbors_with = [](Colored* self, Vertex v, Color c) {
      return get_coloring<Graph>(self).neighbors_with(v, c);
    };
    this->must_stop = [](Colored* self) { return static_cast<UserCode*>(self)->must_unwind(); };
    this->fail = [](Colored* self, const char* message) {
      static_cast<UserCode*>(self)->record_failure(message);
    };
  }

  // Before a call, and whenever x has changed during one.
  template <class Graph>
  void refresh(const Coloring<Graph>& x) {
    this->used_colors = to_list(x.sizes().used_colors());
    this->conflicts = x.conflicts();
  }

  // Once for each evaluation or iteration.
  void count_call() { ++call_count_; }

  // After a call.
  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

  bool has_failed() const { return static_cast<bool>(failure_); }

  [[gnu::noinline]] void record_failure(const char* message) {
    failure_ = std::make_exception_ptr(CodeError(message));
  }

  static link::List to_list(Span<int> items) { return {items.begin(), items.size()}; }

  template <class Graph>
  static Coloring<Graph>& get_coloring(link::Colored* self) {
    return *static_cast<Coloring<Graph>*>(static_cast<UserCode*>(self)->x_);
  }

 private:
  using Clock = std::chrono::steady_clock;

  static constexpr double kMinGraceSeconds = 1;
  static constexpr double kGraceInCalls = 10;

  double get_elapsed_seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

  // Whether the user's code has to be unwound by an exception. That terminates the process inside a
  // noexcept function, so a call that is under way at a limit gets time to return.
  bool must_unwind() {
    if (failure_) return get_elapsed_seconds() > grace_deadline_;
    try {
      (*poll_)();
    } catch (...) {
      failure_ = std::current_exception();
      const double earlier_mean =
          call_count_ > 0 ? get_elapsed_seconds() / static_cast<double>(call_count_) : 0;
      grace_deadline_ =
          get_elapsed_seconds() + std::max(kMinGraceSeconds, kGraceInCalls * earlier_mean);
    }
    return false;
  }

  std::vector<link::Parameter> parameters_;
  void* x_ = nullptr;
  const Poll* poll_ = nullptr;
  Count call_count_ = 0;
  Clock::time_point start_ = Clock::now();
  double grace_deadline_ = 0;
  std::exception_ptr failure_;
};

}  // namespace grayboxcolor
