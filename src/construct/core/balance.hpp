#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "construct/core/funicular.hpp"

namespace bowline {

/// One unknown on a free body: a force along a line or, with no line, a couple.
using Restraint = std::optional<Line>;

/// How known forces on one free body were balanced by drawing. The first two restraints meet at `hinge`, and act
/// there like a pin.
struct Balance {
  enum class Way {
    polygon,      ///< the force polygon alone, at a pin or where there is no load
    concurrency,  ///< one load, the third restraint and the hinge's force pass through one point
    funicular,    ///< by a closing line from the hinge to the third restraint's line
    offset        ///< the third is a couple, and the funicular polygon misses the hinge by its arm
  };

  Way way = Way::polygon;
  std::array<double, 3> values{};
  Vec2 hinge;
  Vec2 meeting;  ///< on the third restraint's line or, for a couple, on the last string
  Vec2 split;    ///< in the force polygon, between the third force and the hinge's
  std::optional<Funicular> funicular;
};

/// Takes two restraints for a pin, and three for a body. They must be independent. Throws ConstructionLimit.
Balance balance(const std::vector<AppliedForce>& known, std::span<const Restraint> restraints, const Box& bounds,
                const Pencil& pencil);

}  // namespace bowline
