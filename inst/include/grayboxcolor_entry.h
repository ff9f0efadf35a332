// Makes a link::Operator or a link::Fitness of the user's function or class. Only the package's R
// code uses this file, and it may change in any release.

#pragma once

#include <exception>
#include <string>
#include <type_traits>

#include "grayboxcolor.h"

namespace grayboxcolor::link {

// No exception may leave the user's library.
template <class Action>
void call_guarded(Colored* run, Action action) noexcept {
  try {
    action();
  } catch (const Stopped&) {
    return;
  } catch (const std::exception& error) {
    run->fail(run, error.what());
  } catch (...) {
    run->fail(run,
              (std::string("The ") + run->role + " threw something that is not a std::exception.")
                  .c_str());
  }
}

// `Function` is the type of an object that calls the user's fitness().
template <class Function, class View, class Score>
[[gnu::flatten]] void evaluate_fitness(Evaluation* evaluation) {
  call_guarded(evaluation, [evaluation] {
    const View x(*evaluation);
    Score score(*evaluation);
    Function()(x, score);
  });
}

// An operator of one function, as a class. `Function` is the type of an object that calls it.
template <class Function>
struct Stateless {
  explicit Stateless(Mutator& /*x*/) {}
  void mutate(Mutator& x) { function_(x); }

 private:
  Function function_;
};

template <class Algorithm>
class Instance : public State {
 public:
  static void start(Run* run) {
    State* instance = nullptr;
    call_guarded(run, [&] { instance = new Instance(*run); });
    run->state = instance;
  }

  [[gnu::flatten]] static void mutate(Run* run) {
    call_guarded(run, [run] {
      Mutator x(*run);
      get_instance(run).algorithm_.mutate(x);
    });
  }

  [[gnu::flatten]] static bool accept(Run* run, const Comparison* comparison) {
    bool accepted = false;
    call_guarded(run, [&] {
      Offspring y(*run, *comparison);
      using Result = decltype(get_instance(run).algorithm_.accept(y));
      static_assert(std::is_integral_v<Result>, "accept() must return true or false.");
      accepted = get_instance(run).algorithm_.accept(y);
    });
    return accepted;
  }

  static void finish(Run* run) { delete &get_instance(run); }

 private:
  explicit Instance(Run& run) : State{Generator(run)}, start_(attach_to(run)), algorithm_(start_) {}

  static Instance& get_instance(Run* run) {
    return *static_cast<Instance*>(static_cast<State*>(run->state));
  }

  // The algorithm's constructor may already ask for the generator.
  Run& attach_to(Run& run) {
    run.state = static_cast<State*>(this);
    return run;
  }

  Mutator start_;  // a member, since the algorithm may keep a reference to it
  Algorithm algorithm_;
};

// A member `accept` counts even if it is private or has the wrong arguments. That is then a
// compile error, where otherwise the member would be silently ignored.
struct WithAccept {
  int accept;
};

template <class Algorithm>
struct AmbiguityProbe : Algorithm, WithAccept {};

template <class Algorithm, class = void>
inline constexpr bool kCanNameAccept = false;

template <class Algorithm>
inline constexpr bool kCanNameAccept<Algorithm, std::void_t<decltype(&Algorithm::accept)>> = true;

template <class Algorithm>
constexpr bool declares_accept() {
  if constexpr (std::is_final_v<Algorithm>) {
    return kCanNameAccept<Algorithm>;
  } else {
    return !kCanNameAccept<AmbiguityProbe<Algorithm>>;
  }
}

template <class Algorithm>
constexpr Operator make_class_operator() {
  using Entry = Instance<Algorithm>;
  Operator entry{Entry::start, Entry::mutate, nullptr, Entry::finish, true, false};
  if constexpr (declares_accept<Algorithm>()) entry.accept = Entry::accept;
  return entry;
}

template <class Function>
constexpr Operator make_function_operator(bool has_hidden_state = false) {
  Operator entry = make_class_operator<Stateless<Function>>();
  entry.is_class = false;
  entry.has_hidden_state = has_hidden_state;
  return entry;
}

template <class Type, class = void>
inline constexpr bool kIsDefined = false;

template <class Type>
inline constexpr bool kIsDefined<Type, std::void_t<decltype(sizeof(Type))>> = true;

// The class is the operator if the code defines it. Beside a class with accept(), a function
// mutate() is its helper.
template <class Algorithm, class Function>
constexpr Operator make_operator(bool has_hidden_state) {
  if constexpr (kIsDefined<Algorithm>) {
    static_assert(declares_accept<Algorithm>() || !std::is_invocable_v<Function, Mutator&>,
                  "The code has both a function mutate() and a class Algorithm. Rename the one "
                  "that is not the operator.");
    return make_class_operator<Algorithm>();
  } else {
    return make_function_operator<Function>(has_hidden_state);
  }
}

}  // namespace grayboxcolor::link
