// The gray-box operator, Algorithm 2 of the paper, written for compiled_algorithm().

#include <grayboxcolor.h>

using grayboxcolor::Mutator;

// A uniform vertex of a color takes a uniform color among those in use that neither it nor a
// neighbor has, if there is one.
void flip_color(Mutator& x, int own) {
  const int v = x.pick(x.members(own));
  const auto is_free = [&](int color) { return color != own && x.neighbors_with(v, color) == 0; };
  // Among many colors, rejection sampling mostly finds a free one without a scan of all of them.
  for (int attempt = 0; attempt < x.colors().size() / 8; ++attempt) {
    const int color = x.pick(x.colors());
    if (is_free(color)) return x.recolor(v, color);
  }
  int free_count = 0;
  int last_free = 0;
  for (const int color : x.colors()) {
    if (!is_free(color)) continue;
    ++free_count;
    last_free = color;
  }
  if (free_count == 0) return;
  int remaining = x.integer(free_count);
  if (remaining == free_count) return x.recolor(v, last_free);
  for (const int color : x.colors()) {
    if (is_free(color) && --remaining == 0) return x.recolor(v, color);
  }
}

// A uniform vertex of a color trades colors with a uniform neighbor.
void swap_colors(Mutator& x, int own) {
  const int v = x.pick(x.members(own));
  const auto neighbors = x.neighbors(v);
  if (neighbors.empty()) return;
  const int u = x.pick(neighbors);
  x.recolor(v, x.color(u));
  x.recolor(u, own);
}

void mutate(Mutator& x) {
  // Rank r has the probability 2^-r. Beyond the last rank, the offspring equals its parent.
  int rank = 1;
  while (x.sample_bernoulli(0.5)) {
    if (++rank > x.colors().size()) return;
  }
  if (x.integer(2) == 1) {
    flip_color(x, x.color_of_rank(rank));
  } else {
    swap_colors(x, x.color_of_rank(rank));
  }
}
