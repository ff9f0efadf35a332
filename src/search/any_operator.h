#pragma once

#include <memory>
#include <string>
#include <vector>

#include "search/operators/operator.h"

namespace grayboxcolor {

// The names that are valid as a setting's algorithm.
std::vector<std::string> operator_names();

// The kIsLocal of the setting's operator.
bool has_local_operator(const Setting& setting);

// Whichever operator the setting names, behind virtual calls. So one copy of a loop serves them
// all. The methods are those of search/operators/operator.h.
template <class Graph>
class AnyOperator {
 public:
  static constexpr bool kNeedsCallbacks = true;

  AnyOperator(const Setting& setting, int n);

  // The chosen operator's poll points here.
  AnyOperator(const AnyOperator&) = delete;
  AnyOperator& operator=(const AnyOperator&) = delete;

  static Colors start(const Setting& setting, int n, Random& random);

  void prepare(Coloring<Graph>& x, Random& random, Mutation& mutation) {
    chosen_->prepare(x, random, mutation);
  }

  void operator()(Coloring<Graph>& x, Random& random, Mutation& mutation) {
    chosen_->mutate(x, random, mutation);
  }

  bool accepts(const Colors& parent, const Mutation& mutation, Comparison comparison) {
    return chosen_->accepts(parent, mutation, comparison);
  }

  double vertices_touched() const { return chosen_->vertices_touched(); }
  void set_callbacks(const PopulationCallbacks& callbacks) { chosen_->set_callbacks(callbacks); }
  void restart() { chosen_->restart(); }

  Poll poll;

 private:
  struct Interface {
    virtual ~Interface() = default;
    virtual void prepare(Coloring<Graph>& x, Random& random, Mutation& mutation) = 0;
    virtual void mutate(Coloring<Graph>& x, Random& random, Mutation& mutation) = 0;
    virtual bool accepts(const Colors& parent, const Mutation& mutation, Comparison comparison) = 0;
    virtual double vertices_touched() const = 0;
    virtual void set_callbacks(const PopulationCallbacks& callbacks) = 0;
    virtual void restart() = 0;
  };

  template <class Mutate>
  class Adapter;

  std::unique_ptr<Interface> chosen_;
};

}  // namespace grayboxcolor
