#pragma once

#include "construct/core/level_funicular.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

/// A cable's shape, found by a trial funicular polygon and then drawn from the true pole. Both are drawn
/// from its first end toward its last, with that way taken as rightward.
struct CableConstruction {
  LevelFunicular trial;
  double split = 0;  ///< where the parallel to the trial's closing line cuts the load line
  LevelFunicular hung;
  std::vector<Vec2> shape;  ///< in the space diagram
  CableForces forces;
};

/// A uniform load is cut into about so many `strips`, on which no result depends.
CableConstruction construct_cable(const PlacedCable& cable, int strips, std::optional<Vec2> trial_pole,
                                  const Pencil& pencil);

}  // namespace bowline
