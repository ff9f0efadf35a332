// Recolors a vertex of the rarest color, after Kempe chains have freed the new color for it. The
// idea is the color elimination of Sudholt and Zarges (2010), "Analysis of an iterated local search
// algorithm for vertex coloring". With RankedColors it is never trapped on a properly colored tree;
// see vignette("traps").

#include <grayboxcolor.h>

#include <cstddef>
#include <vector>

// Exchanges the colors a and b on all vertices that can be reached from those in `chain` through
// vertices with these two colors.
void exchange_colors(grayboxcolor::Mutator& x, std::vector<int> chain, int a, int b) {
  std::vector<bool> is_visited(x.n() + 1);
  for (const int v : chain) is_visited[v] = true;
  for (std::size_t i = 0; i < chain.size(); ++i) {
    const int new_color = x.color(chain[i]) == a ? b : a;
    x.recolor(chain[i], new_color);
    for (const int u : x.neighbors(chain[i])) {
      if (x.color(u) != new_color || is_visited[u]) continue;
      is_visited[u] = true;
      chain.push_back(u);
    }
  }
}

void mutate(grayboxcolor::Mutator& x) {
  const int rarest = x.color_of_rank(1);
  const int v = x.pick(x.members(rarest));
  const int a = x.pick(x.colors());
  const int b = x.pick(x.colors());
  if (a == rarest || b == rarest || a == b) return;
  std::vector<int> blocking;
  for (const int u : x.neighbors(v)) {
    if (x.color(u) == a) blocking.push_back(u);
  }
  exchange_colors(x, blocking, a, b);
  x.recolor(v, a);
}
