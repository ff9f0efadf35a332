#include "search/drift.h"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <utility>
#include <vector>

#include "coloring/offspring_list.h"
#include "coloring/partition.h"
#include "search/accepting_trajectory.h"
#include "search/any_fitness.h"
#include "search/any_operator.h"
#include "search/outcome_enumerator.h"

namespace grayboxcolor {
namespace {

constexpr double kMaxListLength = 1e6;
constexpr Count kDefaultSampleCount = 10'000;
constexpr int kEnumerationCheckCount = 8;
constexpr Count kPopulationCheckCount = 1000;

// An offspring, as the vertices that change and their new colors.
using Difference = std::vector<std::pair<Vertex, Color>>;

// The probability of each offspring other than the parent.
class OffspringDistribution {
 public:
  explicit OffspringDistribution(const Poll& poll) : poll_(poll) {}

  void add(const Mutation& mutation, bool is_accepted, double probability) {
    if (++call_count_ % 1024 == 0) poll_();
    if (mutation.empty() || !is_accepted) return;
    Difference difference;
    for (const Change& change : mutation) difference.emplace_back(change.vertex, change.to);
    std::sort(difference.begin(), difference.end());
    probabilities[difference] += probability;
  }

  std::map<Difference, double> probabilities;

 private:
  const Poll& poll_;
  Count call_count_ = 0;
};

template <class Form>
using AnySearch = AcceptingTrajectory<Form, AnyOperator<Form>, AnyFitness<Form>>;

// Whether the operator remembers colorings beside the current one: it saves an offspring that it
// rejects, or its second iteration restores another parent than the first one has left.
template <class Form>
bool keeps_population(const Form& graph, const Setting& setting, Count sample_count,
                      std::uint64_t seed, const Poll& poll) {
  AnySearch<Form> search(graph, setting, seed, poll);
  bool has_saved_offspring = false;
  bool has_restored = false;
  const PopulationCallbacks original = search.make_population_callbacks();
  PopulationCallbacks callbacks = original;
  callbacks.keep_offspring = [&](const auto& visit) {
    has_saved_offspring = true;
    original.keep_offspring(visit);
  };
  callbacks.restore = [&](const Mutation& jump, Span<double> score) {
    has_restored = true;
    original.restore(jump, score);
  };
  search.mutate.set_callbacks(callbacks);
  search.f.start(search.x, poll);
  FitnessValue start_score;
  search.f.score(search.x, start_score);
  Mutation undo(graph.n());
  for (Count i = 0; i < sample_count; ++i) {
    poll();
    search.mutate.restart();
    has_saved_offspring = false;
    if (!search.propose()) {
      if (has_saved_offspring && !search.mutation.empty()) return true;
      search.mutation.clear();
    }
    search.x.apply(search.mutation, search.x.conflict_change(search.mutation));
    undo.assign_reverse(search.mutation);
    search.mutation.clear();
    search.mutate(search.x, search.random, search.mutation);
    if (has_restored) return true;
    original.restore(undo, {start_score.data(), size_of(start_score)});
  }
  return false;
}

// What one iteration does to the start.
template <class Form>
class SuccessorSearch {
 public:
  SuccessorSearch(const Form& graph, const Setting& setting, std::uint64_t seed, const Poll& poll,
                  OffspringDistribution& successors)
      : graph_(graph),
        setting_(setting),
        poll_(poll),
        search_(graph, setting, seed, poll),
        successors_(successors) {
    search_.f.start(search_.x, poll);
  }

  // False if the offspring cannot be listed.
  bool list() {
    if (setting_.compiled) return list_compiled();
    const int color_count = class_count(partition_of(setting_.start));
    if (OffspringList<Form>::length(graph_, setting_, color_count) > kMaxListLength) return false;
    OffspringList(graph_, setting_)
        .of(setting_.start,
            [&](const Mutation& mutation, double probability) { select(mutation, probability); });
    return true;
  }

  void sample(Count count) {
    for (Count i = 0; i < count; ++i) {
      search_.mutate.restart();
      add(search_.mutation, search_.propose(), 1 / static_cast<double>(count));
    }
  }

 private:
  bool list_compiled() {
    OffspringDistribution offspring(poll_);
    try {
      OutcomeEnumerator<Form>(graph_, setting_, poll_)
          .enumerate_checked(setting_.start, score_of(setting_, setting_.start, poll_),
                             kEnumerationCheckCount, ColorNames::kInUse,
                             [&](const Mutation& mutation, double probability) {
                               offspring.add(mutation, true, probability);
                               return true;
                             });
    } catch (const NotEnumerable&) {
      return false;
    }
    Mutation mutation(graph_.n());
    for (const auto& [difference, probability] : offspring.probabilities) {
      mutation.clear();
      for (const auto& [v, color] : difference) mutation.add(v, setting_.start[v], color);
      select(mutation, probability);
    }
    return true;
  }

  void select(const Mutation& mutation, double probability) {
    add(mutation, !mutation.empty() && search_.f.accept(search_.x, mutation), probability);
  }

  void add(const Mutation& mutation, bool is_accepted, double probability) {
    if (is_accepted) search_.f.forget_offspring();
    successors_.add(mutation, is_accepted, probability);
  }

  const Form& graph_;
  const Setting& setting_;
  const Poll& poll_;
  AnySearch<Form> search_;
  OffspringDistribution& successors_;
};

// Returns the number of samples taken.
template <class Form>
Count find_successors(const Form& graph, const Setting& setting, Count sample_count,
                      std::uint64_t seed, const Poll& poll, OffspringDistribution& successors) {
  SuccessorSearch search(graph, setting, seed, poll, successors);
  if (sample_count == 0) {
    if (search.list()) return 0;
    sample_count = kDefaultSampleCount;
  }
  if (setting.compiled && setting.compiled->is_class &&
      keeps_population(graph, setting, std::min(sample_count, kPopulationCheckCount), seed, poll)) {
    throw std::invalid_argument(
        "`algorithm` keeps a population, so its next state is not one coloring, and a `potential` "
        "of one coloring has no drift. Follow its runs with `keep = \"history\"` in "
        "replicate_coloring() instead.");
  }
  search.sample(sample_count);
  return sample_count;
}

}  // namespace

Colors draw_offspring(const Setting& setting, std::uint64_t seed, const Poll& poll) {
  const auto on = [&](const auto& graph) {
    AnySearch<std::decay_t<decltype(graph)>> search(graph, setting, seed, poll);
    search.mutate(search.x, search.random, search.mutation);
    return search.mutation.applied_to(setting.start);
  };
  return std::visit(on, *setting.graph);
}

Count visit_successors(const Setting& setting, Count sample_count, std::uint64_t seed,
                       const Poll& poll, const std::function<void(const Colors&, double)>& visit) {
  OffspringDistribution successors(poll);
  const auto find_on = [&](const auto& graph) {
    return find_successors(graph, setting, sample_count, seed, poll, successors);
  };
  const Count samples_taken = std::visit(find_on, *setting.graph);
  for (const auto& [difference, probability] : successors.probabilities) {
    Colors successor = setting.start;
    for (const auto& [v, color] : difference) successor[v] = color;
    visit(successor, probability);
  }
  return samples_taken;
}

}  // namespace grayboxcolor
