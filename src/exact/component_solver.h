#pragma once

#include <memory>
#include <vector>

#include "graph/types.h"
#include "runtime/stop.h"

namespace grayboxcolor {

// The matrix Q of the transitions within one component, in compressed sparse rows. It has no
// diagonal, and each row sums to 1 together with its exit probability.
struct ComponentMatrix {
  std::vector<int> offsets{0};
  std::vector<int> columns;
  std::vector<double> values;
  std::vector<double> exit_probabilities;

  int size() const { return size_of(exit_probabilities); }
};

// Solves linear systems with I - Q for right-hand sides that are not negative. It iterates where
// that is quicker and its residual proves the result, and else eliminates. docs/exact.md has the
// method.
class ComponentSolver {
 public:
  using Vector = std::vector<double>;

  // `matrix` and `poll` have to outlive this object.
  ComponentSolver(const ComponentMatrix& matrix, const Poll& poll);
  ~ComponentSolver();

  // x = b + Q x: the expected sum of b over the states that are visited before the exit.
  Vector solve(const Vector& b);

  // y = b + y Q: the expected visits to each state, for the entry probabilities b.
  Vector solve_transposed(const Vector& b);

 private:
  class Iteration;
  class Elimination;

  const Elimination& get_elimination();

  const ComponentMatrix& matrix_;
  const Poll& poll_;
  std::unique_ptr<Iteration> iteration_;  // null if it does not pay, or has failed
  std::unique_ptr<Elimination> elimination_;
};

}  // namespace grayboxcolor
