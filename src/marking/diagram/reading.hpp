#pragma once

#include "marking/diagram/best_overlay.hpp"
#include "marking/lettering.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// A submission's points under one lettering, laid over the true diagram.
struct DiagramReading {
  LikelyLettering lettering;
  DrawnPoints drawn;
  std::vector<SpaceId> work;  ///< the order in which the points were found, if that is known
  Assumptions assumed;
  Overlay overlay;
  std::size_t earned_as_usual = 0;  ///< by the best reading that has one of Bowline's own letterings
};

/// The lettering, turn and way up under which the points earn most. Between equals it is the plainest.
DiagramReading read_diagram(const Key& key, const Submission& submission, double slack);

}  // namespace bowline
