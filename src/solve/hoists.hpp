#pragma once

#include "model/structure/structure.hpp"

namespace bowline {

/// Each sheave passes on k = 1 - friction of the force that draws the line over it, so the parts make a geometric
/// series.
HoistForces solve_hoist(const PlacedHoist& hoist);

/// The lead line's pull with friction, over the pull without it.
struct HoistRatio {
  std::size_t parts;
  double raising;
  double lowering;
};

/// For the same sheaves reeved with one part, two, and so on up to `most`.
std::vector<HoistRatio> hoist_ratios(PlacedHoist hoist, std::size_t most);

}  // namespace bowline
