#include "exact/component_solver.h"

// Only elementwise operations are used, so installing needs no Fortran libraries.
#define ARMA_DONT_USE_BLAS
#define ARMA_DONT_USE_LAPACK
// With clang, RcppArmadillo does not compile without this part of Rcpp.
#undef RCPP_NO_SUGAR
#include <RcppArmadillo.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "exact/limits.h"

namespace grayboxcolor {
namespace {

// The proven relative error of one component. The errors of those on a run's way add up.
constexpr double kTolerance = 1e-10;

// Rounding keeps a relative residual above 1e-16, and the error bound is the residual times the
// number of steps until the exit.
constexpr double kMaxExitSteps = 3e5;

// In passes over the matrix, for one right-hand side.
constexpr int kMaxPasses = 3000;
constexpr int kMinUsefulPasses = 60;

// The passes that cost about as much as elimination, for each of up to four right-hand sides.
int get_pass_budget(const ComponentMatrix& matrix) {
  if (matrix.size() > kMaxDenseStates) return kMaxPasses;
  const double entry_count = size_of(matrix.values) + 10.0 * matrix.size();
  return std::min(kMaxPasses, static_cast<int>(std::pow(matrix.size(), 3) / 12 / entry_count));
}

// BiCGSTAB for apply(x) = b, until the residual's norm has shrunk by the factor `reduction`, or the
// method breaks down. Each call of `apply` takes one of `passes_left`.
template <class Apply>
arma::vec solve_bicgstab(Apply apply, const arma::vec& b, double reduction, int& passes_left) {
  arma::vec x(b.n_elem, arma::fill::zeros);
  arma::vec residual = b;
  arma::vec direction = b;
  double rho = arma::dot(b, b);
  const double goal = reduction * reduction * rho;
  while ((passes_left -= 2) >= 0) {
    const arma::vec v = apply(direction);
    const double alpha = rho / arma::dot(b, v);
    if (!std::isfinite(alpha)) break;
    x += alpha * direction;
    residual -= alpha * v;
    const arma::vec t = apply(residual);
    const double omega = arma::dot(t, residual) / arma::dot(t, t);
    if (!std::isnormal(omega)) break;
    x += omega * residual;
    residual -= omega * t;
    if (arma::dot(residual, residual) <= goal) break;
    const double next_rho = arma::dot(b, residual);
    direction = residual + (next_rho / rho * alpha / omega) * (direction - omega * v);
    rho = next_rho;
  }
  return x;
}

ComponentSolver::Vector to_vector(const arma::vec& x) { return {x.begin(), x.end()}; }

}  // namespace

// Iterative refinement. With r = b + Q x - x, the error of x is (I - Q)^-1 r. That inverse has no
// negative entry, so the error in state i is at most max |r| times the mean steps from i to the
// exit.
class ComponentSolver::Iteration {
 public:
  Iteration(const ComponentMatrix& matrix, const Poll& poll) : matrix_(matrix), poll_(poll) {}

  // Finds an upper bound on the steps to the exit. False if that fails, or they are too many.
  bool bound_exit_steps() {
    constexpr double kMaxResidual = 0.25;
    const auto steps = refine(
        arma::vec(matrix_.size(), arma::fill::ones),
        [](const arma::vec& /*x*/) { return kMaxResidual; }, 1e-3);
    if (!steps) return false;
    exit_steps_ = *steps / (1 - kMaxResidual);
    return exit_steps_.max() <= kMaxExitSteps;
  }

  std::optional<arma::vec> solve(const arma::vec& b) const {
    const auto get_max_residual = [&](const arma::vec& x) {
      return kTolerance * (x / exit_steps_).eval().min();
    };
    return refine(b, get_max_residual, kTolerance / 10);
  }

  // The probabilities of the exits then have a total error of at most the residual's sum.
  std::optional<arma::vec> solve_transposed(const arma::vec& b) const {
    const auto apply = [&](const arma::vec& y) { return multiply_transposed(y); };
    arma::vec y(b.n_elem, arma::fill::zeros);
    for (int passes_left = get_pass_budget(matrix_); passes_left > 0;) {
      const arma::vec residual = b - apply(y);
      if (arma::accu(arma::abs(residual)) <= 10 * kTolerance * arma::accu(b)) return y;
      y += solve_bicgstab(apply, residual, 1e-6, passes_left);
    }
    return std::nullopt;
  }

 private:
  // Corrects x until no residual exceeds get_max_residual(x).
  template <class GetMaxResidual>
  std::optional<arma::vec> refine(const arma::vec& b, GetMaxResidual get_max_residual,
                                  double reduction) const {
    // The system is preconditioned with one Gauss-Seidel sweep.
    const arma::vec zeros(b.n_elem, arma::fill::zeros);
    const auto apply = [&](const arma::vec& x) -> arma::vec { return x - sweep(zeros, x); };
    arma::vec x = zeros;
    arma::vec residual = b;
    for (int passes_left = get_pass_budget(matrix_); passes_left > 0; passes_left -= 2) {
      x += solve_bicgstab(apply, sweep(residual, zeros), reduction, passes_left);
      residual = compute_residual(b, x);
      if (!residual.is_finite()) break;
      const double ratio = get_max_residual(x) / arma::abs(residual).eval().max();
      if (ratio >= 1) return x;
      reduction = ratio > 0 ? std::clamp(ratio / 10, 1e-12, 0.1) : 1e-6;
    }
    return std::nullopt;
  }

  arma::vec sweep(const arma::vec& b, arma::vec x) const {
    poll_();
    const int* columns = matrix_.columns.data();
    const double* values = matrix_.values.data();
    for (int row = 0; row < matrix_.size(); ++row) {
      double sum = b[row];
      for (int i = matrix_.offsets[row]; i < matrix_.offsets[row + 1]; ++i) {
        sum += values[i] * x[columns[i]];
      }
      x[row] = sum;
    }
    return x;
  }

  // Written with differences, so that it does not rely on the rounded sum of a row.
  arma::vec compute_residual(const arma::vec& b, const arma::vec& x) const {
    arma::vec residual(b.n_elem);
    for (int row = 0; row < matrix_.size(); ++row) {
      double sum = b[row] - matrix_.exit_probabilities[row] * x[row];
      for (int i = matrix_.offsets[row]; i < matrix_.offsets[row + 1]; ++i) {
        sum += matrix_.values[i] * (x[matrix_.columns[i]] - x[row]);
      }
      residual[row] = sum;
    }
    return residual;
  }

  // y (I - Q).
  arma::vec multiply_transposed(const arma::vec& y) const {
    poll_();
    arma::vec product = y;
    for (int row = 0; row < matrix_.size(); ++row) {
      for (int i = matrix_.offsets[row]; i < matrix_.offsets[row + 1]; ++i) {
        product[matrix_.columns[i]] -= y[row] * matrix_.values[i];
      }
    }
    return product;
  }

  const ComponentMatrix& matrix_;
  const Poll& poll_;
  arma::vec exit_steps_;
};

// The elimination of Grassmann, Taksar and Heyman: a pivot is the sum of the transitions out of a
// state, never 1 - P(stay), so nothing is subtracted and probabilities of 1e-15 keep their
// precision.
class ComponentSolver::Elimination {
 public:
  Elimination(const ComponentMatrix& matrix, const Poll& poll)
      : size_(matrix.size()), factors_(size_ + 1, size_, arma::fill::zeros), pivots_(size_) {
    for (int j = 0; j < size_; ++j) {
      if (j % 16 == 15) poll();
      for (int i = matrix.offsets[j]; i < matrix.offsets[j + 1]; ++i) {
        factors_.at(matrix.columns[i], j) = matrix.values[i];
      }
      factors_.at(size_, j) = matrix.exit_probabilities[j];
      for (int k = 0; k < j; ++k) {
        const double multiplier = factors_.at(k, j) /= pivots_[k];
        if (multiplier > 0) get_tail(j, k) += multiplier * get_tail(k, k);
      }
      pivots_[j] = arma::accu(get_tail(j, j));
    }
  }

  Vector solve(Vector x) const {
    for (int j = 1; j < size_; ++j) {
      for (int k = 0; k < j; ++k) x[j] += factors_.at(k, j) * x[k];
    }
    for (int j = size_ - 1; j >= 0; --j) {
      for (int k = j + 1; k < size_; ++k) x[j] += factors_.at(k, j) * x[k];
      x[j] /= pivots_[j];
    }
    return x;
  }

  Vector solve_transposed(Vector y) const {
    for (int j = 0; j < size_; ++j) {
      y[j] /= pivots_[j];
      for (int k = j + 1; k < size_; ++k) y[k] += y[j] * factors_.at(k, j);
    }
    for (int j = size_ - 1; j > 0; --j) {
      for (int k = 0; k < j; ++k) y[k] += y[j] * factors_.at(k, j);
    }
    return y;
  }

 private:
  // An alias, not a copy, of the transitions from `state` to those after `last_eliminated`.
  arma::vec get_tail(int state, int last_eliminated) {
    return {factors_.colptr(state) + last_eliminated + 1,
            static_cast<arma::uword>(size_ - last_eliminated), false, true};
  }

  int size_;
  arma::mat factors_;  // column j holds the transitions from state j, and its exit last
  arma::vec pivots_;
};

ComponentSolver::ComponentSolver(const ComponentMatrix& matrix, const Poll& poll)
    : matrix_(matrix), poll_(poll) {
  if (get_pass_budget(matrix) < kMinUsefulPasses) return;
  iteration_ = std::make_unique<Iteration>(matrix, poll);
  if (!iteration_->bound_exit_steps()) iteration_.reset();
}

ComponentSolver::~ComponentSolver() = default;

const ComponentSolver::Elimination& ComponentSolver::get_elimination() {
  iteration_.reset();
  if (matrix_.size() > kMaxDenseStates) {
    throw ChainTooLarge(kMaxDenseStates,
                        "connected states of equal fitness that runs leave too slowly for an "
                        "iterative solution");
  }
  if (!elimination_) elimination_ = std::make_unique<Elimination>(matrix_, poll_);
  return *elimination_;
}

// Both iterate on a scaled b, whose squares neither overflow nor underflow.

ComponentSolver::Vector ComponentSolver::solve(const Vector& b) {
  const double scale = *std::max_element(b.begin(), b.end());
  if (scale == 0) return b;
  if (iteration_) {
    if (const auto x = iteration_->solve(arma::vec(b) / scale)) return to_vector(*x * scale);
  }
  return get_elimination().solve(b);
}

ComponentSolver::Vector ComponentSolver::solve_transposed(const Vector& b) {
  const double scale = *std::max_element(b.begin(), b.end());
  if (scale == 0) return b;
  if (iteration_) {
    const auto y = iteration_->solve_transposed(arma::vec(b) / scale);
    if (y) return to_vector(arma::clamp(*y, 0, INFINITY) * scale);
  }
  return get_elimination().solve_transposed(b);
}

}  // namespace grayboxcolor
