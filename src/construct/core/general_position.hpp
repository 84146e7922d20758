#pragma once

#include "model/structure/structure.hpp"

namespace bowline {

/// Joint positions, measured from the structure's lower left corner, in which no member runs through a
/// joint. A joint in the way steps aside by a hair, which decides the spaces and nothing else: parallels
/// are always taken from the true members. Each `attempt` after 0 shakes every joint differently.
IdVector<JointId, Vec2> general_position(const Structure& structure, double closeness, std::uint64_t attempt);

}  // namespace bowline
