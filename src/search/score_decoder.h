#pragma once

#include <algorithm>

#include "coloring/setting.h"

// From the compact scores of search/fitness.h to those of full_score().

namespace grayboxcolor {

// The encoding is the conflicts, the number of colors in use, and their sizes in ascending order.
inline void decode_ranked_colors(const link::EncodedScore& encoded, int n, double* score) {
  score[0] = encoded.values[0];
  std::copy_backward(encoded.values + 2, encoded.values + encoded.size, score + n + 1);
}

// The encoding is the conflicts, and then each color in use with its size.
inline void decode_highest_colors(const link::EncodedScore& encoded, int n, double* score) {
  score[0] = encoded.values[0];
  for (int i = 1; i < encoded.size; i += 2) {
    score[n - static_cast<Color>(encoded.values[i])] = encoded.values[i + 1];
  }
}

// Null for a fitness function whose scores are not encoded.
inline link::EncodedScore::Decoder get_score_decoder(FitnessKind kind) {
  if (kind == FitnessKind::kRankedColors) return decode_ranked_colors;
  return kind == FitnessKind::kHighestColors ? decode_highest_colors : nullptr;
}

}  // namespace grayboxcolor
