#pragma once

#include "marking/free_bodies/matching.hpp"

namespace bowline {

/// Arrows that may be meant for an action.
struct ArrowCandidate {
  std::vector<std::size_t> arrows;
  ArrowFault fault = ArrowFault::none;
  double merit = 0;  ///< how strongly their places, names and sizes say so: under 50 either way
};

/// All that is asked of a diagram under one choice of ways, and all that is on it.
struct ArrowSketch {
  const Structure& structure;
  const std::vector<const ExpectedForce*>& actions;
  const std::vector<ReadArrow>& arrows;
  const ArrowLeeway& leeway;
};

/// Each arrow, or pair of components, that would be right for an action, and each that would be a slip at it.
std::vector<ArrowCandidate> candidates_for(const ArrowSketch& sketch, const ExpectedForce& action);

}  // namespace bowline
