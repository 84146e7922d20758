#pragma once

#include <array>

#include "construct/core/pencil.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// A hoist's forces by similar triangles. The load line runs down from the origin.
struct HoistConstruction {
  /// Trial forces laid end to end along a slanting line, and the parallels that carry them to the load line.
  struct Division {
    std::vector<Segment> parallels;  ///< one for the end of each part; the last joins the two lines' ends
    Segment lead;                    ///< laid off backward from the origin
  };

  /// Between a line at 45° and one that is less steep by the friction, each step is what one more sheave leaves.
  std::vector<Vec2> staircase;
  std::array<Division, 3> divisions;  ///< at rest, raising and lowering
  HoistForces forces;
};

HoistConstruction construct_hoist(const PlacedHoist& hoist, const Pencil& pencil);

}  // namespace bowline
