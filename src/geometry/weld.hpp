#pragma once

#include <span>
#include <vector>

#include "geometry/vec3.hpp"

namespace bowline {

/// Loose lines made into a network.
struct Welded {
  std::vector<Vec3> points;                                ///< from left to right
  std::vector<std::pair<std::size_t, std::size_t>> edges;  ///< between points, the lower first
  std::size_t ends_moved = 0;
  double widest_gap = 0;
  std::size_t splits = 0;
  std::size_t duplicates = 0;
  std::size_t too_short = 0;
};

/// Joins ends within `tolerance` of each other, splits a line where another ends on it, and drops what
/// repeats. Lines that merely cross stay unjoined.
Welded weld(std::span<const Segment3> lines, double tolerance);
/// A thousandth of the drawing's size, and no more than a fiftieth of its typical line.
double usual_weld_tolerance(std::span<const Segment3> lines);

}  // namespace bowline
