#include "search/any_operator.h"

#include "search/operators/registry.h"

namespace grayboxcolor {

std::vector<std::string> operator_names() { return Operators::names(); }

bool has_local_operator(const Setting& setting) {
  return Operators::with(setting.algorithm, [](auto tag) { return decltype(tag)::Type::kIsLocal; });
}

template <class Graph>
template <class Mutate>
class AnyOperator<Graph>::Adapter final : public Interface {
 public:
  Adapter(const Setting& setting, int n, const Poll& poll) : mutate_(setting, n) {
    mutate_.poll = std::cref(poll);
  }

  void prepare(Coloring<Graph>& x, Random& random, Mutation& mutation) override {
    mutate_.prepare(x, random, mutation);
  }

  void mutate(Coloring<Graph>& x, Random& random, Mutation& mutation) override {
    mutate_(x, random, mutation);
  }

  bool accepts(const Colors& parent, const Mutation& mutation, Comparison comparison) override {
    return mutate_.accepts(parent, mutation, comparison);
  }

  double vertices_touched() const override { return mutate_.vertices_touched(); }
  void set_callbacks(const PopulationCallbacks& callbacks) override {
    mutate_.set_callbacks(callbacks);
  }
  void restart() override { mutate_.restart(); }

 private:
  Mutate mutate_;
};

template <class Graph>
AnyOperator<Graph>::AnyOperator(const Setting& setting, int n) {
  Operators::with(setting.algorithm, [&](auto tag) {
    chosen_.reset(new Adapter<typename decltype(tag)::Type>(setting, n, poll));  // NOLINT(*-unique)
  });
}

template <class Graph>
Colors AnyOperator<Graph>::start(const Setting& setting, int n, Random& random) {
  return Operators::with(setting.algorithm,
                         [&](auto tag) { return decltype(tag)::Type::start(setting, n, random); });
}

template class AnyOperator<AdjacencyGraph>;
template class AnyOperator<CompleteBipartiteGraph>;

}  // namespace grayboxcolor
