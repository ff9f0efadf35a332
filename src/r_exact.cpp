// The glue of exact_runtime() and measure_drift().

#include <Rcpp/Lightest>
#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "exact/exact_runtime.h"
#include "exact/limits.h"
#include "r_convert.h"
#include "runtime/workers.h"
#include "search/drift.h"
#include "search/outcome_enumerator.h"
#include "search/user_library.h"

using namespace grayboxcolor;
using Rcpp::Named;

namespace {

struct ExactJob {
  std::optional<AdjacencyGraph> graph;  // none if it has too many vertices
  Setting setting;
};

// `status` is "solved", or the kind of failure that `message` explains.
struct ExactOutcome {
  std::string status;
  std::string message;
  ExactRuntime result;
};

// `functions` are those of setting_with_functions(), or NULL.
ExactJob convert_job(const Rcpp::List& setting, SEXP functions) {
  const Rcpp::List graph = setting["graph"];
  if (Rcpp::as<int>(graph["n"]) > kMaxExactVertices) return {};
  return {adjacency_from_r(graph), Rf_isNull(functions)
                                       ? setting_from_r(setting)
                                       : setting_with_functions(setting, functions)};
}

ExactOutcome solve_job(const ExactJob& job, const Poll& poll) {
  if (!job.graph) {
    return {"too_large",
            "the graph has more than " + format_count(kMaxExactVertices) + " vertices",
            {}};
  }
  try {
    return {"solved", "", compute_exact_runtime(*job.graph, job.setting, poll)};
  } catch (const ChainTooLarge& error) {
    return {"too_large", error.what(), {}};
  } catch (const TooManyOutcomes& error) {
    return {"too_many_outcomes", error.what(), {}};
  } catch (const NotEnumerable& error) {
    return {"not_enumerable", error.what(), {}};
  } catch (const CodeError& error) {
    return {"code_error", error.what(), {}};
  }
}

Rcpp::List convert_outcome(const ExactOutcome& outcome) {
  const ExactRuntime& result = outcome.result;
  return Rcpp::List::create(
      Named("status") = outcome.status, Named("message") = outcome.message,
      Named("mean") = result.mean, Named("sd") = result.sd, Named("states") = result.state_count,
      Named("p_success") = result.p_success,
      Named("conditional_mean") =
          std::isnan(result.conditional_mean) ? NA_REAL : result.conditional_mean,
      Named("worst_case_mean") = result.worst_case_mean,
      Named("worst_case_coloring") = colors_to_r(result.worst_case_coloring));
}

}  // namespace

// One chain, on R's thread.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_exact_runtime(const Rcpp::List& setting, const Rcpp::List& functions) {
  return convert_outcome(solve_job(convert_job(setting, functions), Rcpp::checkUserInterrupt));
}

// Chains without a function in R, on worker threads. R's thread calls deliver(index, outcome,
// seconds) for each that is finished, and `poll` every `poll_seconds`. Both may throw.
// [[Rcpp::export(rng = false)]]
void cpp_exact_runtimes(const Rcpp::List& settings, int threads, const Rcpp::Function& deliver,
                        const Rcpp::Function& poll, double poll_seconds) {
  struct Canceled {};
  struct FinishedJob {
    int index;
    ExactOutcome outcome;
    double seconds;
  };

  std::vector<ExactJob> jobs;
  for (const Rcpp::List setting : settings) jobs.push_back(convert_job(setting, R_NilValue));
  std::atomic<int> next_index{0};
  std::mutex mutex;
  std::vector<FinishedJob> finished;
  Workers workers(std::min(threads, size_of(jobs)), [&](const StopFlag& stop) {
    const Poll check_stop = [&] {
      if (stop.raised()) throw Canceled();
    };
    try {
      for (int index = next_index++; index < size_of(jobs); index = next_index++) {
        check_stop();
        const Deadline timer(INFINITY, stop);
        ExactOutcome outcome = solve_job(jobs[index], check_stop);
        const std::lock_guard lock(mutex);
        finished.push_back({index, std::move(outcome), timer.elapsed()});
      }
    } catch (const Canceled&) {
      return;
    }
  });
  const auto collect_finished = [&] {
    const std::lock_guard lock(mutex);
    return std::exchange(finished, {});
  };
  while (true) {
    const bool is_done = workers.wait(poll_seconds);
    for (const FinishedJob& job : collect_finished()) {
      deliver(job.index + 1, convert_outcome(job.outcome), job.seconds);
    }
    if (is_done) return;
    poll();
  }
}

// [[Rcpp::export(rng = false)]]
bool cpp_is_class_operator(const std::string& path) { return load_operator(path)->is_class; }

// The potential and the probability of each coloring that one iteration can change the start to,
// and the number of samples behind these; see visit_successors().
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_find_successors(const Rcpp::List& setting, double sample_count, double seed,
                               const Rcpp::Function& potential, const Rcpp::List& functions) {
  std::vector<double> potentials;
  std::vector<double> probabilities;
  const auto add_successor = [&](const Colors& colors, double probability) {
    potentials.push_back(Rcpp::as<double>(potential(colors_to_r(colors))));
    probabilities.push_back(probability);
  };
  const Count samples_taken =
      visit_successors(setting_with_functions(setting, functions), static_cast<Count>(sample_count),
                       static_cast<std::uint64_t>(seed), Rcpp::checkUserInterrupt, add_successor);
  return Rcpp::List::create(Named("potential") = potentials, Named("probability") = probabilities,
                            Named("sample_count") = static_cast<double>(samples_taken));
}
