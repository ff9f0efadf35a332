// The queries on a coloring that operators and fitness functions share. grayboxcolor.h and
// grayboxcolor_fitness.h include this file.

#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <string>
#include <string_view>

#include "grayboxcolor_link.h"

namespace grayboxcolor {
namespace link {

[[noreturn, gnu::noinline]] inline void throw_out_of_range(const char* name, int value, int first,
                                                           int last) {
  throw std::out_of_range(std::string(name) + " must be from " + std::to_string(first) + " to " +
                          std::to_string(last) + ", not " + std::to_string(value) + ".");
}

[[noreturn, gnu::noinline]] inline void throw_unknown_parameter(const Colored& run,
                                                                std::string_view name) {
  std::string text = std::string("The ") + run.role + " asks for the parameter \"";
  text += std::string(name) + "\". Add it to `parameters`, which has ";
  for (int i = 0; i < run.parameter_count; ++i) {
    text += (i > 0 ? ", \"" : "\"") + std::string(run.parameters[i].name) + "\"";
  }
  throw std::out_of_range(text + (run.parameter_count > 0 ? "." : "none."));
}

}  // namespace link

// A list of vertices or of colors, for a range-based for loop, the standard algorithms or
// Mutator::pick(). It is valid until your function returns.
class List {
 public:
  class Iterator {
   public:
    using iterator_category = std::random_access_iterator_tag;
    using value_type = int;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = int;

    Iterator() = default;
    explicit Iterator(const int* item) : item_(item) {}

    int operator*() const { return *item_ + 1; }
    int operator[](difference_type offset) const { return item_[offset] + 1; }

    Iterator& operator+=(difference_type offset) { return *this = Iterator(item_ + offset); }
    Iterator& operator-=(difference_type offset) { return *this += -offset; }
    Iterator& operator++() { return *this += 1; }
    Iterator& operator--() { return *this -= 1; }
    Iterator operator++(int) { return Iterator(item_++); }
    Iterator operator--(int) { return Iterator(item_--); }

    friend Iterator operator+(Iterator a, difference_type offset) { return a += offset; }
    friend Iterator operator+(difference_type offset, Iterator a) { return a += offset; }
    friend Iterator operator-(Iterator a, difference_type offset) { return a -= offset; }
    friend difference_type operator-(Iterator a, Iterator b) { return a.item_ - b.item_; }

    friend bool operator==(Iterator a, Iterator b) { return a.item_ == b.item_; }
    friend bool operator!=(Iterator a, Iterator b) { return a.item_ != b.item_; }
    friend bool operator<(Iterator a, Iterator b) { return a.item_ < b.item_; }
    friend bool operator>(Iterator a, Iterator b) { return a.item_ > b.item_; }
    friend bool operator<=(Iterator a, Iterator b) { return a.item_ <= b.item_; }
    friend bool operator>=(Iterator a, Iterator b) { return a.item_ >= b.item_; }

   private:
    const int* item_ = nullptr;
  };

  explicit List(link::List items) : items_(items) {}

  int size() const { return items_.size; }
  bool empty() const { return size() == 0; }
  Iterator begin() const { return Iterator(items_.first); }
  Iterator end() const { return Iterator(items_.first + size()); }

  // The index counts from 0, as in every C++ container.
  int operator[](int index) const {
    if (index < 0 || index >= size()) link::throw_out_of_range("An index", index, 0, size() - 1);
    return items_.first[index] + 1;
  }

 private:
  link::List items_;
};

namespace link {

// A vertex or color that does not exist ends the call with an error in R.
class Reader {
 public:
  explicit Reader(Colored& x) : x_(x) {}
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;

  // The number of vertices, which is also the highest color.
  int n() const { return x_.n; }

  int color(int vertex) const { return x_.colors[to_vertex_index(vertex)] + 1; }

  // The colors in use, the rarest first.
  grayboxcolor::List colors() const { return grayboxcolor::List(x_.used_colors); }

  // The class of a color, that is, the vertices that have it.
  grayboxcolor::List members(int color) const {
    return grayboxcolor::List(x_.members(&x_, to_color_index(color)));
  }

  int class_size(int color) const { return members(color).size(); }

  grayboxcolor::List neighbors(int vertex) const {
    return grayboxcolor::List(x_.neighbors(&x_, to_vertex_index(vertex)));
  }

  // How many neighbors of the vertex have this color.
  int neighbors_with(int vertex, int color) const {
    return x_.neighbors_with(&x_, to_vertex_index(vertex), to_color_index(color));
  }

  // The number of edges whose ends have the same color.
  std::int64_t conflicts() const { return x_.conflicts; }

  // The vertices with a conflict, in no particular order. From the first call on, the run keeps
  // this list up to date.
  grayboxcolor::List conflicted() const {
    return grayboxcolor::List(count_query().conflicted(&x_));
  }

  // One of the `parameters` of compiled_algorithm() or compiled_fitness().
  double parameter(std::string_view name) const {
    count_steps(1);
    for (int i = 0; i < x_.parameter_count; ++i) {
      if (name == x_.parameters[i].name) return x_.parameters[i].value;
    }
    throw_unknown_parameter(x_, name);
  }

 protected:
  Colored& get_coloring() const { return x_; }

  Colored& count_query() const {
    count_steps(1);
    return x_;
  }

  int to_vertex_index(int vertex) const { return to_index("A vertex", vertex, x_.n); }
  int to_color_index(int color) const { return to_index("A color", color, x_.n); }

  int to_index(const char* name, int number, int last) const {
    if (number < 1 || number > last) throw_out_of_range(name, number, 1, last);
    count_steps(1);
    return number - 1;
  }

  // Lets a time limit or Ctrl-C end even a loop that would never end by itself.
  void count_steps(int steps) const {
    if ((steps_left_ -= steps) > 0) return;
    steps_left_ = kStepsPerPoll;
    if (x_.must_stop(&x_)) throw Stopped();
  }

 private:
  static constexpr int kStepsPerPoll = 1 << 14;

  Colored& x_;
  mutable int steps_left_ = kStepsPerPoll;
};

}  // namespace link
}  // namespace grayboxcolor
