#include <Rcpp/Lightest>
#include <algorithm>
#include <cstddef>
#include <vector>

// The number of subsets of `subset_size` items whose scores sum to at most `max_sum`. There are
// `item_counts[i]` items with the score `scores[i]`, which is between 0 and `max_sum`.
// [[Rcpp::export(rng = false)]]
double cpp_count_subsets(const std::vector<int>& scores, const std::vector<int>& item_counts,
                         int subset_size, int max_sum) {
  // counts[size][sum] counts the subsets of the items so far. It is 0 beyond max_sums[size].
  std::vector<std::vector<double>> counts(subset_size + 1, std::vector<double>(max_sum + 1));
  std::vector<int> max_sums(subset_size + 1, -1);
  counts[0][0] = 1;
  max_sums[0] = 0;
  for (std::size_t index = 0; index < scores.size(); ++index) {
    // In descending order, so that each size is read before it is updated.
    for (int size = subset_size; size > 0; --size) {
      for (int added = 1; added <= std::min(size, item_counts[index]); ++added) {
        if (max_sums[size - added] < 0) continue;
        const double binomial = R::choose(item_counts[index], added);
        const int offset = added * scores[index];
        const int last_sum = std::min(max_sum, max_sums[size - added] + offset);
        const std::vector<double>& source = counts[size - added];
        std::vector<double>& destination = counts[size];
        for (int sum = offset; sum <= last_sum; ++sum) {
          destination[sum] += binomial * source[sum - offset];
        }
        max_sums[size] = std::max(max_sums[size], last_sum);
      }
    }
  }
  double total = 0;
  for (const double count : counts[subset_size]) total += count;
  return total;
}
