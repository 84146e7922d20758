#pragma once

#include <optional>

#include "model/structure/forces.hpp"

namespace bowline {

/// By the cable theorem: pull times depth is the moment in a simple beam under the same loads.
CableForces solve_cable(const PlacedCable& cable);

/// The same cable with its uniform load spread along its own length, as self-weight is.
struct Catenary {
  double horizontal = 0;
  double max_tension = 0;
  std::vector<Vec2> shape;
};
/// With the same sag, or the same pull. Nothing for a cable with point loads.
std::optional<Catenary> catenary_like(const PlacedCable& cable);

}  // namespace bowline
