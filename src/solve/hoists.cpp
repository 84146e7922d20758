#include "solve/hoists.hpp"

#include <cmath>
#include <numeric>

namespace bowline {
namespace {

Reeving reeve(const PlacedHoist& hoist, double k, double load) {
  Reeving line;
  for (std::size_t i = 0; i < hoist.parts; ++i) line.parts.push_back(std::pow(k, hoist.lead == Lead::down ? i + 1 : i));
  line.lead = load / std::accumulate(line.parts.begin(), line.parts.end(), 0.0);
  for (double& part : line.parts) part *= line.lead;
  return line;
}

}  // namespace

HoistForces solve_hoist(const PlacedHoist& hoist) {
  const double k = 1 - hoist.friction;
  HoistForces forces{reeve(hoist, 1, hoist.load), reeve(hoist, k, hoist.load), reeve(hoist, 1 / k, hoist.load)};
  forces.anchor = hoist.load + (hoist.lead == Lead::down ? 1 : -1) * forces.resting.lead;
  if (hoist.line_pull) forces.overhaul = *hoist.line_pull / reeve(hoist, 1 / k, 1).lead - hoist.hook;
  return forces;
}

std::vector<HoistRatio> hoist_ratios(PlacedHoist hoist, std::size_t most) {
  std::vector<HoistRatio> ratios;
  hoist.load = 1;
  for (hoist.parts = 1; hoist.parts <= most; ++hoist.parts) {
    const HoistForces forces = solve_hoist(hoist);
    ratios.push_back(
        {hoist.parts, forces.raising.lead / forces.resting.lead, forces.lowering.lead / forces.resting.lead});
  }
  return ratios;
}

}  // namespace bowline
