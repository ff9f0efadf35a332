#pragma once

#include "graph/types.h"

// The terms of the skip engine; docs/skip-engine.md has the method and its proof.
//
// An event is a mutation that is accepted and changes the partition into classes. A cover gives
// every event one or more anchors, and each anchor a witness: a condition of known probability
// that all events with this anchor meet. A cover offers
//   get_probability()                 the sum over its witnesses, lambda;
//   force_witness(random, mutation)   a witness, drawn in proportion to its probability, with the
//                                     changes that it demands added to an empty mutation;
//   count_anchors(witness, mutation)  how many anchors a whole accepted mutation has, or 0 if that
//                                     of the witness is not among them.

namespace grayboxcolor {

struct Witness {
  int kind;
  int min_changes = 0;  // for the witness that names no vertex

  // If true, the witness demands that no further vertex changes. The cover then guarantees that
  // the forced changes are a proper, accepted mutation with one anchor.
  bool is_complete_event = false;
};

}  // namespace grayboxcolor
