// The library for tools/reload_runs.cpp. With the static threads library of Rtools, <iostream> and
// a static vector each make a load of it take a thread-local slot, of which Windows has 1,088.

#include <grayboxcolor_entry.h>

#include <iostream>
#include <vector>

struct RecolorFirst {
  void operator()(grayboxcolor::Mutator& x) const {
    static const std::vector<int> colors{3};
    x.recolor(1, x.pick(colors));
  }
};

extern "C" const void* grayboxcolor_operator() {
  static constexpr auto entry = grayboxcolor::link::make_function_operator<RecolorFirst>();
  return &entry;
}
