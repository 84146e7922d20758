#pragma once

#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// A cable that has a diagram of its own, beside that of what it hangs from, as a problem by itself between two pins.
struct HungCable {
  HungCable(const Structure& structure, CableId cable);

  CableId id;
  Analysis alone;
  Key key;
};

/// What a student drew for one such cable, marked.
struct MarkedCable {
  const HungCable& cable;
  Marks marks;
  MarkedPart part;
};

/// Marks the points that carry a cable's number, such as a₁ or a1, and takes them out of the submission.
std::vector<MarkedCable> take_hung_cables(const Key& key, Submission& submission, double tolerance);
/// Puts a cable's items before the others, as it is drawn first.
void add_hung_cable(MarkedCable drawn, MarkedPart& diagram, Marks& marks);

}  // namespace bowline
