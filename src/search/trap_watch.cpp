#include "search/trap_watch.h"

#include <set>
#include <vector>

#include "coloring/offspring_list.h"
#include "coloring/partition.h"
#include "search/any_operator.h"
#include "search/fitness.h"
#include "search/outcome_enumerator.h"

namespace grayboxcolor {
namespace {

// Bounds the memory of a search, and the time for which it delays Ctrl-C.
constexpr double kMaxBudget = 4e6;

// The checks of a compiled operator, in all and at least for each coloring of a trap.
constexpr int kTotalCheckCount = 16;
constexpr int kMinCheckCount = 2;

double get_storage_cost(int n) { return 10 + n / 4.0; }

// Explores the colorings of equal fitness that can be reached from a start.
template <class Fitness, class Form>
class PlateauSearch {
 public:
  // With `merges_renamings`, colorings that differ only in the names of their colors count as one.
  PlateauSearch(const Form& graph, const Setting& setting, const Colors& start,
                bool merges_renamings, double budget)
      : merges_renamings_(merges_renamings),
        budget_(budget),
        storage_cost_(get_storage_cost(graph.n())),
        x_(graph, merges_renamings ? partition_of(start) : start),
        fitness_(setting, x_),
        reached_{x_.colors()},
        unexplored_{&*reached_.begin()} {}

  // Whether the budget suffices, and no offspring is better. `list_offspring(parent)` has to pass
  // each offspring to add_offspring().
  template <class ListOffspring>
  bool is_closed(double listing_cost, ListOffspring list_offspring) {
    Mutation jump(x_.n());
    while (!unexplored_.empty() && charge(listing_cost + storage_cost_)) {
      const Colors& parent = *unexplored_.back();
      unexplored_.pop_back();
      jump.assign(x_.colors(), parent);
      x_.apply(jump, 0);
      list_offspring(parent);
    }
    return !has_failed_;
  }

  // These two return false once the search has failed.
  bool charge(double cost) {
    has_failed_ = has_failed_ || (budget_ -= cost) < 0;
    return !has_failed_;
  }

  bool add_offspring(const Mutation& mutation) {
    if (has_failed_) return false;
    const auto conflict_change = fitness_.accept(x_, mutation);
    if (!conflict_change) return true;
    has_failed_ = *conflict_change != 0 || fitness_.has_better_sizes(x_, mutation);
    if (!charge(storage_cost_)) return false;
    Colors offspring = mutation.applied_to(x_.colors());
    if (merges_renamings_) offspring = partition_of(std::move(offspring));
    const auto [entry, is_new] = reached_.insert(std::move(offspring));
    if (is_new) unexplored_.push_back(&*entry);
    return true;
  }

  const std::set<Colors>& get_reached() const { return reached_; }
  Count get_conflicts() const { return x_.conflicts(); }

 private:
  bool merges_renamings_;
  double budget_;
  double storage_cost_;
  bool has_failed_ = false;
  Coloring<Form> x_;
  Fitness fitness_;
  std::set<Colors> reached_;
  std::vector<const Colors*> unexplored_;
};

// Neither the built-in operators nor the paper's fitness functions see the names of the colors.
template <class Fitness, class Form>
bool is_builtin_trapped(const Form& graph, const Setting& setting, const Colors& colors,
                        int color_count, double budget) {
  const double listing_cost = OffspringList<Form>::length(graph, setting, color_count) / 2;
  budget -= 6 * get_storage_cost(graph.n());
  if (budget < 2 * listing_cost) return false;
  PlateauSearch<Fitness, Form> search(graph, setting, colors, true, budget);
  OffspringList<Form> offspring(graph, setting);
  return search.is_closed(listing_cost, [&](const Colors& parent) {
    offspring.of_local_operator(parent, [&](const Mutation& mutation, double /*probability*/) {
      search.add_offspring(mutation);
    });
  });
}

// The colors keep their names, so the proof holds even if a check misses a dependence on them. The
// checks are outside of the budget, since a run gets to them only once.
template <class Fitness, class Form>
bool is_compiled_trapped(const Form& graph, const Setting& setting, const Colors& colors,
                         double budget, const Poll& poll) {
  const double storage_cost = get_storage_cost(graph.n());
  budget -= 10 * storage_cost;
  if (budget < 2 * storage_cost + graph.n()) return false;
  OutcomeEnumerator<Form> enumerator(graph, setting, poll);
  PlateauSearch<Fitness, Form> search(graph, setting, colors, false, budget);
  const FitnessValue score =
      full_score(setting.fitness, search.get_conflicts(), class_sizes_of(colors));
  const bool is_closed = search.is_closed(storage_cost, [&](const Colors& parent) {
    enumerator.enumerate(parent, score, [&](const Mutation& mutation, double /*probability*/) {
      return search.charge(1) && search.add_offspring(mutation);
    });
  });
  if (!is_closed) return false;
  const int check_count = kMinCheckCount + kTotalCheckCount / size_of(search.get_reached());
  for (const Colors& parent : search.get_reached()) {
    enumerator.enumerate_checked(parent, score, check_count, ColorNames::kInUse, nullptr);
  }
  return true;
}

}  // namespace

bool TrapWatch::is_trapped(int color_count, double budget) {
  const bool is_ranked = setting_.fitness == FitnessKind::kRankedColors;
  if (!is_ranked && setting_.fitness != FitnessKind::kNumUsedColors) return false;
  const bool is_compiled = setting_.compiled != nullptr;
  if (is_compiled ? !is_enumerable_ || setting_.compiled->is_class
                  : !has_local_operator(setting_)) {
    return false;
  }
  budget = std::min(budget, kMaxBudget);
  const auto search_with = [&](auto tag, const auto& graph) {
    using Fitness = typename decltype(tag)::Type;
    return is_compiled ? is_compiled_trapped<Fitness>(graph, setting_, colors_, budget, poll_)
                       : is_builtin_trapped<Fitness>(graph, setting_, colors_, color_count, budget);
  };
  const auto search_on = [&](const auto& graph) {
    return is_ranked ? search_with(Tag<RankedColors>{}, graph)
                     : search_with(Tag<NumUsedColors>{}, graph);
  };
  try {
    return std::visit(search_on, *setting_.graph);
  } catch (const NotEnumerable&) {
    is_enumerable_ = false;
  } catch (const CodeError&) {
    // The run reports the error if it ever gets to that outcome.
    is_enumerable_ = false;
  }
  return false;
}

}  // namespace grayboxcolor
