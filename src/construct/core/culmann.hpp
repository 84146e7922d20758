#pragma once

#include <optional>
#include <span>
#include <vector>

#include "construct/core/funicular.hpp"

namespace bowline {

/// One force balanced along the cut members.
struct CulmannPolygon {
  Line action;  ///< the force's line, through the point where it meets the first member's
  Vec2 pivot;   ///< where the other members meet. Culmann's line joins the two points
  /// From the start: the force, then the first member's and, if they can be told apart, the other two.
  std::vector<Vec2> vertices;
};

/// Culmann's solution of a section.
struct Culmann {
  std::vector<std::size_t> order;             ///< the lines, as the polygons take them
  std::vector<CulmannPolygon> polygons;       ///< two for a couple, which has no single line of action
  std::vector<std::optional<double>> forces;  ///< along each line, in the order given
};

/// Balances known forces along three or more lines, all but one of which meet at a point. Nothing where
/// they do not, or where the resultant runs parallel to each line that could go first.
std::optional<Culmann> construct_culmann(const std::vector<AppliedForce>& known, std::span<const Line> lines);

}  // namespace bowline
