#include "graph/layout.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "runtime/random.h"

// Stress is minimized by stochastic gradient descent: pairs of vertices move toward their distance
// in the graph, in ever smaller steps. A large graph has too many pairs, so there a few pivots
// stand for all far vertices. The descent starts from classical scaling of the distances to the
// pivots (Pivot MDS), since a random start often ends in a local minimum with a fold.

namespace grayboxcolor {
namespace {

constexpr int kAllPairsLimit = 1000;
constexpr int kPivots = 200;
constexpr int kFarPivots = 20;
constexpr int kRounds = 30;
// A first step that moves distant pairs all the way would discard the initial layout.
constexpr double kFirstStep = 2;
constexpr double kLastStep = 0.003;
constexpr int kScalingPivots = 50;
constexpr int kPowerIterations = 50;

// Breadth-first search. Returns the vertices reached, and fills in their `distance`.
std::vector<Vertex> search_breadth_first(const AdjacencyGraph& graph, Vertex source,
                                         std::vector<int>& distance) {
  std::vector<Vertex> queue{source};
  distance[source] = 0;
  for (int next = 0; next < size_of(queue); ++next) {
    for (const Vertex u : graph.neighbors(queue[next])) {
      if (distance[u] != kNone) continue;
      distance[u] = distance[queue[next]] + 1;
      queue.push_back(u);
    }
  }
  return queue;
}

struct Pivot {
  Vertex vertex;
  std::vector<int> distance;
  double represented_count = 0;  // the vertices to which it is the nearest pivot
};

// The first few lie as far apart as possible, and so span the graph. The others are random, so that
// crowded parts get their share.
std::vector<Pivot> choose_pivots(const AdjacencyGraph& graph, Random& random, Poller& poller) {
  const int n = graph.n();
  std::vector<Pivot> pivots;
  std::vector<int> pivot_distance(n, n);
  std::vector<int> nearest(n);
  while (size_of(pivots) < (n <= kAllPairsLimit ? n : kPivots)) {
    const bool is_random = n > kAllPairsLimit && size_of(pivots) >= kFarPivots;
    const auto source = static_cast<Vertex>(
        is_random ? random.below(n)
                  : std::max_element(pivot_distance.begin(), pivot_distance.end()) -
                        pivot_distance.begin());
    if (pivot_distance[source] == 0) continue;
    Pivot pivot{source, std::vector<int>(n, kNone)};
    search_breadth_first(graph, source, pivot.distance);
    for (Vertex v = 0; v < n; ++v) {
      if (pivot.distance[v] < pivot_distance[v]) nearest[v] = size_of(pivots);
      pivot_distance[v] = std::min(pivot_distance[v], pivot.distance[v]);
    }
    pivots.push_back(std::move(pivot));
    poller.count(n + graph.edges());
  }
  for (const int pivot : nearest) ++pivots[pivot].represented_count;
  return pivots;
}

// Moves `point` a `share` of the way to where it is `distance` away from `other`.
void relax_pair(Point& point, Point other, double distance, double share) {
  const Point offset = point - other;
  const double length =
      std::sqrt(offset.real() * offset.real() + offset.imag() * offset.imag()) + 1e-9;
  point -= offset * (std::min(share, 0.5) * (length - distance) / length);
}

// What pivots cannot do: keep neighbors together, and the neighbors of one vertex apart.
void relax_neighbors(const AdjacencyGraph& graph, Vertex v, double step, std::vector<Point>& points,
                     Random& random) {
  for (const Vertex u : graph.neighbors(v)) {
    relax_pair(points[v], points[u], 1, step);
    const Vertex sibling = graph.neighbors(u)[random.below(graph.degree(u))];
    if (sibling != v) relax_pair(points[v], points[sibling], 2, step / 4);
  }
}

// Turns the longest extent to the horizontal, and moves the lower left corner to 0.
void align_layout(std::vector<Point>& points) {
  const Point center =
      std::accumulate(points.begin(), points.end(), Point()) / (1.0 * size_of(points));
  Point squares;
  for (const Point point : points) squares += (point - center) * (point - center);
  const Point rotation = std::polar(1.0, -std::arg(squares) / 2);
  Point corner = points[0] * rotation;
  for (Point& point : points) {
    point *= rotation;
    corner = {std::min(corner.real(), point.real()), std::min(corner.imag(), point.imag())};
  }
  for (Point& point : points) point -= corner;
}

using Vector = std::vector<double>;

double compute_dot_product(const Vector& a, const Vector& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

// The squared distances to the first pivots, double-centered. There is one vector for each pivot.
std::vector<Vector> center_squared_distances(const std::vector<Pivot>& pivots, int n) {
  std::vector<Vector> columns(std::min(size_of(pivots), kScalingPivots), Vector(n));
  Vector row_means(n);
  for (int j = 0; j < size_of(columns); ++j) {
    for (Vertex v = 0; v < n; ++v)
      columns[j][v] = 1.0 * pivots[j].distance[v] * pivots[j].distance[v];
    const double mean = std::accumulate(columns[j].begin(), columns[j].end(), 0.0) / n;
    for (Vertex v = 0; v < n; ++v) row_means[v] += (columns[j][v] -= mean) / size_of(columns);
  }
  for (Vector& column : columns) {
    for (Vertex v = 0; v < n; ++v) column[v] -= row_means[v];
  }
  return columns;
}

// The dominant left singular vector of `columns`, by power iteration, times the square root of its
// singular value. Deflates `columns`, so that the next call gives the next axis.
Vector extract_principal_axis(std::vector<Vector>& columns, Random& random, Poller& poller) {
  Vector axis(columns[0].size());
  for (double& value : axis) value = random.below(1 << 20);
  double squared_singular_value = 0;
  for (int iteration = 0; iteration < kPowerIterations; ++iteration) {
    Vector product(axis.size());
    for (const Vector& column : columns) {
      const double weight = compute_dot_product(column, axis);
      for (int v = 0; v < size_of(axis); ++v) product[v] += weight * column[v];
    }
    squared_singular_value = std::sqrt(compute_dot_product(product, product));
    for (int v = 0; v < size_of(axis); ++v) axis[v] = product[v] / (squared_singular_value + 1e-9);
    poller.count(Count{size_of(axis)} * size_of(columns));
  }
  for (Vector& column : columns) {
    const double weight = compute_dot_product(column, axis);
    for (int v = 0; v < size_of(axis); ++v) column[v] -= weight * axis[v];
  }
  for (double& value : axis) value *= std::pow(squared_singular_value, 0.25);
  return axis;
}

// Scaled to the distances from the first pivot. Jitter separates vertices with equal distances.
std::vector<Point> compute_initial_layout(const std::vector<Pivot>& pivots, int n, Random& random,
                                          Poller& poller) {
  std::vector<Vector> columns = center_squared_distances(pivots, n);
  const Vector x = extract_principal_axis(columns, random, poller);
  const Vector y = extract_principal_axis(columns, random, poller);
  double graph_distance_sum = 0;
  double layout_distance_sum = 1e-9;
  for (Vertex v = 0; v < n; ++v) {
    graph_distance_sum += pivots[0].distance[v];
    layout_distance_sum += std::hypot(x[v] - x[pivots[0].vertex], y[v] - y[pivots[0].vertex]);
  }
  std::vector<Point> points(n);
  for (Vertex v = 0; v < n; ++v) {
    const Point jitter{random.below(1 << 20) / 1e7, random.below(1 << 20) / 1e7};
    points[v] = Point(x[v], y[v]) * (graph_distance_sum / layout_distance_sum) + jitter;
  }
  return points;
}

std::vector<Point> compute_component_layout(const AdjacencyGraph& graph, Random& random,
                                            Poller& poller) {
  const std::vector<Pivot> pivots = choose_pivots(graph, random, poller);
  std::vector<Point> points = compute_initial_layout(pivots, graph.n(), random, poller);
  for (int round = 0; round < kRounds; ++round) {
    const double progress = round / (kRounds - 1.0);
    const double step = kFirstStep * std::pow(kLastStep / kFirstStep, progress);
    for (Vertex v = 0; v < graph.n(); ++v) {
      for (int draw = 0, first = random.below(size_of(pivots)); draw < size_of(pivots); ++draw) {
        const Pivot& pivot = pivots[(first + draw) % size_of(pivots)];
        const double distance = pivot.distance[v];
        if (distance == 0) continue;
        // A near pivot cannot stand for vertices that may lie on the other side.
        const double weight = std::min(pivot.represented_count, distance) / (distance * distance);
        relax_pair(points[v], points[pivot.vertex], distance, step * weight);
      }
      if (size_of(pivots) < graph.n()) relax_neighbors(graph, v, step, points, random);
      poller.count(size_of(pivots) + graph.degree(v));
    }
  }
  align_layout(points);
  return points;
}

struct Component {
  std::vector<Vertex> vertices;
  std::vector<Point> points;
  double width = 0;
  double height = 0;
};

// Numbers the vertices as they are listed. `local_index` is scratch space.
AdjacencyGraph build_component_graph(const AdjacencyGraph& graph,
                                     const std::vector<Vertex>& vertices,
                                     std::vector<int>& local_index) {
  for (int i = 0; i < size_of(vertices); ++i) local_index[vertices[i]] = i;
  EdgeList edges;
  for (const Vertex v : vertices) {
    for (const Vertex u : graph.neighbors(v)) {
      if (v < u) edges.push_back({local_index[v], local_index[u]});
    }
  }
  return {size_of(vertices), edges};
}

// Fills rows from the top, with the tallest components first.
std::vector<Point> pack_components(std::vector<Component> components, int n) {
  std::stable_sort(components.begin(), components.end(),
                   [](const auto& a, const auto& b) { return a.height > b.height; });
  double area = 0;
  for (const Component& component : components) area += component.width * component.height;
  const double row_width = std::max(1.2 * std::sqrt(area), components[0].width);
  std::vector<Point> points(n);
  Point corner(0, -components[0].height);
  for (const Component& component : components) {
    if (corner.real() + component.width > row_width) corner = {0, corner.imag() - component.height};
    for (int i = 0; i < size_of(component.vertices); ++i) {
      points[component.vertices[i]] = corner + component.points[i];
    }
    corner += component.width;
  }
  return points;
}

}  // namespace

std::vector<Point> stress_layout(const AdjacencyGraph& graph, Poller poller) {
  Random random(1);
  std::vector<Component> components;
  std::vector<int> seen(graph.n(), kNone);
  for (Vertex v = 0; v < graph.n(); ++v) {
    if (seen[v] != kNone) continue;
    Component& component = components.emplace_back();
    component.vertices = search_breadth_first(graph, v, seen);
    component.points = compute_component_layout(
        build_component_graph(graph, component.vertices, seen), random, poller);
    // A dense component has short distances, and would otherwise be too small beside sparse ones.
    double extent = 0;
    for (const Point point : component.points) extent = std::max(extent, point.real());
    const double scale =
        std::max(1.0, std::sqrt(size_of(component.points) - 1.0) / (extent + 1e-9));
    for (Point& point : component.points) {
      point *= scale;
      component.width = std::max(component.width, point.real() + 1);
      component.height = std::max(component.height, point.imag() + 1);
    }
  }
  return pack_components(std::move(components), graph.n());
}

}  // namespace grayboxcolor
