#include "search/outcome_enumerator.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <string>

#include "runtime/hash.h"

namespace grayboxcolor {
namespace {

constexpr int kCallsPerPoll = 1024;

// Sums of the same probabilities in another order differ by less.
constexpr double kRelativeTolerance = 1e-9;

constexpr const char* kHiddenStateReason =
    "has a state outside of the coloring, such as a static or global variable or a random "
    "generator of its own. Remove it";

// Independent of the order of the entries.
std::uint64_t compute_checksum(const PartitionDistribution& distribution) {
  std::uint64_t checksum = 0;
  for (const auto& [hash, probability] : distribution) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &probability, sizeof bits);
    checksum += Hash().add(hash ^ bits).value();
  }
  return checksum;
}

void sort_and_merge(PartitionDistribution& distribution) {
  std::sort(distribution.begin(), distribution.end());
  int count = 0;
  for (const auto& entry : distribution) {
    if (count > 0 && distribution[count - 1].first == entry.first) {
      distribution[count - 1].second += entry.second;
    } else {
      distribution[count++] = entry;
    }
  }
  distribution.resize(count);
}

// Mostly the two have the same entries, which spares the sorting.
bool is_same_distribution(const PartitionDistribution& first, const PartitionDistribution& second) {
  if (compute_checksum(first) == compute_checksum(second)) return true;
  std::array merged{first, second};
  for (PartitionDistribution& distribution : merged) sort_and_merge(distribution);
  const auto is_close = [](const auto& a, const auto& b) {
    return a.first == b.first && std::abs(a.second - b.second) <= kRelativeTolerance * a.second;
  };
  return std::equal(merged[0].begin(), merged[0].end(), merged[1].begin(), merged[1].end(),
                    is_close);
}

}  // namespace

template <class Graph>
OutcomeEnumerator<Graph>::OutcomeEnumerator(const Graph& graph, const Setting& setting,
                                            const Poll& on_poll)
    : CompiledMutation(setting, graph.n()),
      x_(graph, indices(graph.n())),
      offspring_(graph.n()),
      member_lists_(graph.n()),
      member_offsets_(graph.n()) {
  if (setting.compiled->is_class) {
    throw NotEnumerable("is a class, which has a state. Write it as a function mutate()");
  }
  if (setting.compiled->has_hidden_state) throw NotEnumerable(kHiddenStateReason);
  poll = on_poll;
  begin_run(x_, generator_, offspring_);
  iteration = 1;
  install_callbacks();
}

template <class Graph>
void OutcomeEnumerator<Graph>::install_callbacks() {
  score_decoder_ = nullptr;
  set_callbacks({[this](FitnessValue& score) { score = *parent_score_; }, {}, {}, {}});
  members = [](link::Colored* link, Color color) {
    const OutcomeEnumerator& self = get_self(link);
    return link::List{&self.member_lists_[self.member_offsets_[color]],
                      self.x_.sizes().size(color)};
  };
  conflicted = [](link::Colored* link) {
    const std::vector<Vertex>& list = get_self(link).conflicted_list_;
    return link::List{list.data(), size_of(list)};
  };
  color_of_rank = [](link::Run* run, int rank_index) {
    return get_self(run).choose_color_of_rank(rank_index);
  };
  // A call that cannot be enumerated gets random numbers, so that it returns by itself.
  choose_index = [](link::Run* run, int count) {
    OutcomeEnumerator& self = get_self(run);
    return self.draws_at_random() ? self.generator_.below(count) : self.tree_.choose_index(count);
  };
  choose_bernoulli = [](link::Run* run, double probability) {
    OutcomeEnumerator& self = get_self(run);
    return self.draws_at_random() ? self.generator_.uniform() < probability
                                  : self.tree_.choose_bernoulli(probability);
  };
  refill_words = [](link::Run* run) {
    get_self(run).has_drawn_words_ = true;
    get_self(run).generate_words();
  };
}

// Classes of equal size are equally likely.
template <class Graph>
Color OutcomeEnumerator<Graph>::choose_color_of_rank(int rank_index) {
  const ClassSizes& sizes = x_.sizes();
  const int size = sizes.size(color_list_[rank_index]);
  const int tie_count = sizes.first_of_size(size + 1) - sizes.first_of_size(size);
  return sizes.color_at(sizes.first_of_size(size) + choose_index(this, tie_count));
}

// Checks alternate between a random cycle, which moves every item, and a uniform permutation.
template <class Graph>
void OutcomeEnumerator<Graph>::permute(int* first, int count) {
  const int extra_choices = static_cast<int>(check_index_ % 2);
  for (int i = count - 1; i > 0; --i) {
    std::swap(first[i], first[generator_.below(i + extra_choices)]);
  }
}

// Without `permutes_lists`, the order of each list depends on the partition alone.
template <class Graph>
void OutcomeEnumerator<Graph>::set_parent(const Colors& parent, bool permutes_lists) {
  offspring_.assign(x_.colors(), parent);
  x_.apply(offspring_, x_.conflict_change(offspring_));
  refresh(x_);
  const ClassSizes& sizes = x_.sizes();
  int end = 0;
  for (const Color color : sizes.used_colors()) member_offsets_[color] = end += sizes.size(color);
  conflicted_list_.clear();
  for (Vertex v = x_.n() - 1; v >= 0; --v) {
    member_lists_[--member_offsets_[parent[v]]] = v;
    if (!x_.proper() && x_.neighbors_with(v, parent[v]) > 0) conflicted_list_.push_back(v);
  }
  color_list_.assign(sizes.used_colors().begin(), sizes.used_colors().end());
  const auto get_key = [&](Color color) {
    return std::pair(sizes.size(color), member_lists_[member_offsets_[color]]);
  };
  std::sort(color_list_.begin(), color_list_.end(),
            [&](Color a, Color b) { return get_key(a) < get_key(b); });
  used_colors = {color_list_.data(), size_of(color_list_)};
  if (!permutes_lists) return;

  permute(conflicted_list_.data(), size_of(conflicted_list_));
  for (const Color color : color_list_) {
    permute(&member_lists_[member_offsets_[color]], sizes.size(color));
  }
  for (int first = 0; first < size_of(color_list_);) {
    const int last = sizes.first_of_size(sizes.size(color_list_[first]) + 1) - sizes.first_used();
    permute(&color_list_[first], last - first);
    first = last;
  }
}

template <class Graph>
void OutcomeEnumerator<Graph>::call_operator() {
  if (++total_calls_ % kCallsPerPoll == 0) poll();
  offspring_.clear();
  call_mutate(x_.colors(), offspring_);
  if (has_drawn_words_) {
    throw NotEnumerable(
        "calls uniform() or generator(). Draw with integer(), pick() or sample_bernoulli()");
  }
  if (has_read_iteration) throw NotEnumerable("calls iteration(). Remove that call");
  if (tree_.get_depth() > kMaxDepth) {
    throw NotEnumerable("has an unbounded loop of draws, or more than " +
                        std::to_string(kMaxDepth) +
                        " draws for one offspring. Collect the valid choices and pick() one");
  }
  if (!tree_.is_consistent()) throw NotEnumerable(kHiddenStateReason);
}

template <class Graph>
bool OutcomeEnumerator<Graph>::visit_outcomes(const Visitor& visit) {
  tree_.reset();
  for (int count = 0; count < kMaxOutcomes; ++count) {
    call_operator();
    if (!visit(offspring_, tree_.get_probability())) return false;
    if (!tree_.advance()) return true;
  }
  throw TooManyOutcomes(
      "has more than 1,000,000 outcomes of its draws for one coloring. Use a smaller graph or "
      "fewer draws");
}

template <class Graph>
bool OutcomeEnumerator<Graph>::enumerate(const Colors& parent, const FitnessValue& score,
                                         const Visitor& visit) {
  parent_score_ = &score;
  set_parent(parent, false);
  return visit_outcomes(visit);
}

template <class Graph>
void OutcomeEnumerator<Graph>::sample(const Colors& parent, const FitnessValue& score, int count,
                                      const Visitor& visit) {
  parent_score_ = &score;
  set_parent(parent, false);
  tree_.reset();
  is_sampling_ = true;
  for (int i = 0; i < count; ++i) {
    call_operator();
    visit(offspring_, 1.0 / count);
  }
  is_sampling_ = false;
}

// The difference between the hashes of the offspring's and the parent's partitions.
template <class Graph>
std::uint64_t OutcomeEnumerator<Graph>::hash_offspring(const Mutation& mutation) {
  std::uint64_t difference = 0;
  const auto add_to_class = [&](Color color, std::uint64_t key) {
    difference -= Hash().add(class_sums_[color]).value();
    difference += Hash().add(class_sums_[color] += key).value();
  };
  for (const auto [v, from, to] : mutation) {
    add_to_class(from, -vertex_keys_[v]);
    add_to_class(to, vertex_keys_[v]);
  }
  for (const auto [v, from, to] : mutation) {
    class_sums_[from] += vertex_keys_[v];
    class_sums_[to] -= vertex_keys_[v];
  }
  return difference;
}

template <class Graph>
void OutcomeEnumerator<Graph>::find_distribution(PartitionDistribution& distribution,
                                                 const Visitor& visit) {
  while (size_of(vertex_keys_) < x_.n()) vertex_keys_.push_back(generator_.bits());
  class_sums_.assign(x_.n(), 0);
  for (Vertex v = 0; v < x_.n(); ++v) class_sums_[x_[v]] += vertex_keys_[v];
  distribution.clear();
  visit_outcomes([&](const Mutation& mutation, double probability) {
    const std::uint64_t hash = hash_offspring(mutation);
    if (hash != 0) distribution.emplace_back(hash, probability);
    return !visit || visit(mutation, probability);
  });
}

template <class Graph>
bool OutcomeEnumerator<Graph>::has_same_distribution(const Colors& parent, bool permutes_lists) {
  set_parent(parent, permutes_lists);
  try {
    find_distribution(actual_, nullptr);
  } catch (const CodeError& error) {
    throw NotEnumerable(std::string("depends on the names of the colors or on the order of a list, "
                                    "and fails if these are permuted (") +
                        error.what() + "). Remove that dependence");
  }
  return is_same_distribution(expected_, actual_);
}

template <class Graph>
Colors OutcomeEnumerator<Graph>::rename_colors(Colors parent, ColorNames names) {
  std::vector<bool> is_available(x_.n(), names == ColorNames::kAll);
  for (const Color color : parent) is_available[color] = true;
  const std::vector<Color> old_names = grayboxcolor::members(is_available);
  std::vector<Color> new_names = old_names;
  permute(new_names.data(), size_of(new_names));
  std::vector<Color> mapping(x_.n());
  for (int i = 0; i < size_of(old_names); ++i) mapping[old_names[i]] = new_names[i];
  for (Color& color : parent) color = mapping[color];
  return parent;
}

template <class Graph>
void OutcomeEnumerator<Graph>::enumerate_checked(const Colors& parent, const FitnessValue& score,
                                                 int check_count, ColorNames names,
                                                 const Visitor& visit) {
  parent_score_ = &score;
  set_parent(parent, false);
  find_distribution(expected_, visit);
  for (int i = 0; i < check_count; ++i, ++check_index_) {
    const Colors renamed = rename_colors(parent, names);
    if (has_same_distribution(renamed, true)) continue;
    if (!has_same_distribution(parent, false)) throw NotEnumerable(kHiddenStateReason);
    if (!has_same_distribution(renamed, false)) {
      throw NotEnumerable(
          "depends on the names of the colors. Choose colors with pick(), color_of_rank() or "
          "color()");
    }
    throw NotEnumerable(
        "depends on the order of a list, which is unspecified. Choose among its items with "
        "pick(), and break ties at random");
  }
}

template class OutcomeEnumerator<AdjacencyGraph>;
template class OutcomeEnumerator<CompleteBipartiteGraph>;

}  // namespace grayboxcolor
