#include <Rcpp/Lightest>
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <map>
#include <thread>

#include "r_convert.h"
#include "search/any_fitness.h"
#include "search/any_operator.h"
#include "search/drift.h"
#include "search/run_monitor.h"
#include "search/run_queue.h"

using namespace grayboxcolor;
using Rcpp::Named;

namespace {

template <class Vector, class Items, class Get>
Vector column(const Items& items, Get get) {
  Vector values(size_of(items));
  for (int i = 0; i < size_of(items); ++i) values[i] = get(items[i]);
  return values;
}

Rcpp::List as_data_frame(Rcpp::List columns, int rows) {
  columns.attr("class") = "data.frame";
  columns.attr("row.names") = Rcpp::IntegerVector::create(NA_INTEGER, -rows);
  return columns;
}

Rcpp::List trace_to_r(const std::vector<TracePoint>& trace) {
  using Point = const TracePoint&;
  const auto doubles = [&](auto get) { return column<Rcpp::NumericVector>(trace, get); };
  const Rcpp::List columns = Rcpp::List::create(
      Named("evaluations") = doubles([](Point p) { return p.evaluations; }),
      Named("colors") = column<Rcpp::IntegerVector>(trace, [](Point p) { return p.colors; }),
      Named("conflicts") = doubles([](Point p) { return static_cast<double>(p.conflicts); }));
  return as_data_frame(columns, size_of(trace));
}

Rcpp::List history_to_r(const std::vector<Snapshot>& history) {
  using Shot = const Snapshot&;
  return Rcpp::List::create(Named("evaluations") = column<Rcpp::NumericVector>(
                                history, [](Shot s) { return s.evaluations; }),
                            Named("coloring") = column<Rcpp::List>(
                                history, [](Shot s) { return colors_to_r(s.coloring); }));
}

// One vector for each field; see no_outcomes() in R.
Rcpp::List outcomes_to_r(const std::vector<FinishedJob>& jobs) {
  using Done = const FinishedJob&;
  const auto integers = [&](auto get) { return column<Rcpp::IntegerVector>(jobs, get); };
  const auto doubles = [&](auto get) { return column<Rcpp::NumericVector>(jobs, get); };
  Rcpp::List colorings(size_of(jobs));
  Rcpp::List traces(size_of(jobs));
  Rcpp::List histories(size_of(jobs));
  for (int i = 0; i < size_of(jobs); ++i) {
    const RunResult& result = jobs[i].result;
    if (!result.coloring.empty()) colorings[i] = colors_to_r(result.coloring);
    if (!result.trace.empty()) traces[i] = trace_to_r(result.trace);
    if (!result.history.empty()) histories[i] = history_to_r(result.history);
  }
  return Rcpp::List::create(
      Named("job") = integers([](Done d) { return d.job + 1; }),
      Named("evaluations") = doubles([](Done d) { return d.result.evaluations; }),
      Named("colors") = integers([](Done d) { return d.result.colors; }),
      Named("conflicts") = doubles([](Done d) { return static_cast<double>(d.result.conflicts); }),
      Named("stopped") = integers([](Done d) { return static_cast<int>(d.result.stopped) + 1; }),
      Named("seconds") = doubles([](Done d) { return d.result.seconds; }),
      Named("trapped") = column<Rcpp::LogicalVector>(jobs, [](Done d) { return d.result.trapped; }),
      Named("coloring") = colorings, Named("trace") = traces, Named("history") = histories);
}

// Makes an R callback end its run as canceled when R unwinds through it, as after Ctrl-C.
template <class Callback>
void cancel_on_unwind(Callback& callback, std::exception_ptr& unwinding) {
  if (!callback) return;
  callback = [call = callback, &unwinding](const auto&... arguments) {
    try {
      return call(arguments...);
    } catch (const Rcpp::LongjumpException&) {
      unwinding = std::current_exception();
      throw RunMonitor::OutOfTime();
    }
  };
}

}  // namespace

// [[Rcpp::export(rng = false)]]
std::vector<std::string> cpp_operator_names() { return operator_names(); }

// [[Rcpp::export(rng = false)]]
int cpp_cores() { return std::max(1, static_cast<int>(std::thread::hardware_concurrency())); }

// The fitness of each coloring. It is an error if that takes longer than `seconds`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_scores(const Rcpp::List& setting, const Rcpp::List& colorings, double seconds,
                      const Rcpp::List& functions) {
  const Setting converted = setting_with_functions(setting, functions);
  const int n = std::visit([](const auto& form) { return form.n(); }, *converted.graph);
  const StopFlag never;
  const Deadline deadline(seconds, never);
  const Poll poll = [&] {
    Rcpp::checkUserInterrupt();
    if (deadline.reached()) Rcpp::stop("The fitness function takes too long.");
  };
  return column<Rcpp::List>(colorings, [&](const Rcpp::IntegerVector& coloring) {
    return Rcpp::wrap(score_of(converted, colors_from_r(coloring, n), poll));
  });
}

// The vertices that have a conflict, for each coloring.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_conflicted(const Rcpp::List& graph, const Rcpp::List& colorings) {
  const auto on = [&](const auto& form) {
    return column<Rcpp::List>(colorings, [&](const Rcpp::IntegerVector& coloring) {
      const Coloring x(form, colors_from_r(coloring, form.n()));
      std::vector<Vertex> found;
      for (Vertex v = 0; v < x.n() && !x.proper(); ++v) {
        if (x.neighbors_with(v, x[v]) > 0) found.push_back(v);
      }
      return colors_to_r(found);
    });
  };
  return std::visit(on, *graph_from_r(graph));
}

// An offspring for each seed, one after the other.
// [[Rcpp::export(rng = false)]]
Rcpp::IntegerVector cpp_mutate(const Rcpp::List& setting, const Rcpp::NumericVector& seeds,
                               const Rcpp::List& functions) {
  const Setting converted = setting_with_functions(setting, functions);
  Colors offspring;
  for (const double seed : seeds) {
    const Colors one =
        draw_offspring(converted, static_cast<std::uint64_t>(seed), Rcpp::checkUserInterrupt);
    offspring.insert(offspring.end(), one.begin(), one.end());
  }
  return colors_to_r(offspring);
}

// One run on the main thread. The functions poll for interrupts, as all R code does. If R unwinds
// through one of them, `functions$on_unwind` gets the outcome of the run up to there.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_run_here(const Rcpp::List& setting, double seed, const Rcpp::List& functions) {
  Setting converted = setting_with_functions(setting, functions);
  std::exception_ptr unwinding;
  cancel_on_unwind(converted.custom_mutate, unwinding);
  cancel_on_unwind(converted.custom_accept, unwinding);
  cancel_on_unwind(converted.custom_fitness, unwinding);
  const StopFlag never;
  Rcpp::List outcome =
      outcomes_to_r({{0, run(converted, static_cast<std::uint64_t>(seed), never)}});
  if (!unwinding) return outcome;
  if (functions.containsElementNamed("on_unwind")) {
    const Rcpp::Function on_unwind = functions["on_unwind"];
    on_unwind(outcome);
  }
  std::rethrow_exception(unwinding);
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_queue_start(const Rcpp::List& settings, const Rcpp::IntegerVector& setting_of_job,
                     const Rcpp::NumericVector& seeds, int threads) {
  std::map<SEXP, std::shared_ptr<const Graph>> graphs;
  std::vector<Setting> converted;
  for (const Rcpp::List setting : settings) {
    SEXP graph = setting["graph"];
    if (!graphs[graph]) {
      Rcpp::checkUserInterrupt();
      graphs[graph] = graph_from_r(graph);
    }
    converted.push_back(setting_from_r(setting, graphs[graph]));
  }
  std::vector<Job> jobs(seeds.size());
  for (int i = 0; i < size_of(jobs); ++i) {
    jobs[i] = {setting_of_job[i] - 1, static_cast<std::uint64_t>(seeds[i])};
  }
  threads = std::min(threads, size_of(jobs));
  return Rcpp::XPtr<RunQueue>(new RunQueue(std::move(converted), std::move(jobs), threads));
}

// Whether all are done. If compiled code has failed, `refuse` gets the job and the fault.
// [[Rcpp::export(rng = false)]]
bool cpp_queue_wait(SEXP queue, double seconds, const Rcpp::Function& refuse) {
  try {
    return Rcpp::XPtr<RunQueue>(queue)->workers().wait(seconds);
  } catch (const FailedJob& failed) {
    return Rcpp::as<bool>(refuse(failed.job + 1, std::string(failed.what())));
  }
}

// R looks for Ctrl-C between steps of R code, which a loop that waits in C++ seldom takes.
// [[Rcpp::export(rng = false)]]
void poll_interrupt() {
  Rcpp::unwindProtect([] {
    R_CheckUserInterrupt();
    return R_NilValue;
  });
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_queue_collect(SEXP queue) {
  return outcomes_to_r(Rcpp::XPtr<RunQueue>(queue)->collect());
}

// Ends the threads, frees the queue and returns what was left to collect.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_queue_close(SEXP queue) {
  Rcpp::XPtr<RunQueue> pointer(queue);
  pointer->workers().stop();
  const std::vector<FinishedJob> rest = pointer->collect();
  pointer.release();
  return outcomes_to_r(rest);
}

// Appends with one unbuffered write, so that the lines of two processes do not interleave. Returns
// the reason for a failure, or "".
// [[Rcpp::export(rng = false)]]
std::string cpp_append_text(const std::string& path, const std::string& text) {
  std::FILE* file = std::fopen(path.c_str(), "ab");
  if (file == nullptr) return std::strerror(errno);
  std::setvbuf(file, nullptr, _IONBF, 0);
  const bool is_written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
  const int write_error = errno;
  if (std::fclose(file) != 0) return std::strerror(errno);
  return is_written ? "" : std::strerror(write_error);
}

// Whether the system would grant this much memory. No page of it is touched.
// [[Rcpp::export(rng = false)]]
bool cpp_can_allocate(double bytes) {
  if (bytes >= static_cast<double>(PTRDIFF_MAX)) return false;
  void* volatile block = std::malloc(static_cast<std::size_t>(bytes));
  const bool is_granted = block != nullptr;
  std::free(block);
  return is_granted;
}
