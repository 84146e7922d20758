#include "construct/hoist/hoist.hpp"

#include <algorithm>

namespace bowline {
namespace {

/// Shares a force among the parts in the proportions of a trial.
Reeving divide(double force, const Reeving& trial, const Pencil& pencil, HoistConstruction::Division& drawn) {
  const Vec2 slant = unit_at_degrees(-62);
  std::vector<Vec2> marks{{}};
  for (const double part : trial.parts) marks.push_back(marks.back() + part * slant);
  const Vec2 joining = unit(Vec2{0, -force} - marks.back());
  const auto carried = [&](Vec2 mark, std::size_t line) {
    return Segment{mark, meet({{}, {0, 1}}, {mark, pencil.parallel(joining, line)})};
  };
  Reeving found;
  for (std::size_t i = 1; i < marks.size(); ++i) {
    const double last = i == 1 ? 0 : drawn.parallels.back().to.y;
    found.parts.push_back(last - drawn.parallels.emplace_back(carried(marks[i], i)).to.y);
  }
  drawn.lead = carried(-trial.lead * slant, 0);
  found.lead = drawn.lead.to.y;
  return found;
}

}  // namespace

HoistConstruction construct_hoist(const PlacedHoist& hoist, const Pencil& pencil) {
  HoistConstruction result;
  const double start = (hoist.load > 0 ? hoist.load : 1) / static_cast<double>(hoist.parts);
  std::vector<double> steps{start};
  result.staircase = {{start, start}};
  while (steps.size() <= hoist.parts) {
    result.staircase.push_back(meet({{}, unit({1, 1 - hoist.friction})}, {result.staircase.back(), {0, 1}}));
    result.staircase.push_back(meet({{}, unit({1, 1})}, {result.staircase.back(), {1, 0}}));
    steps.push_back(result.staircase.back().y);
  }
  // A lead line that is pulled up is itself the first part, and passes one sheave fewer.
  const bool down = hoist.lead == Lead::down;
  if (!down) steps.pop_back();
  const auto from_lead = [&] { return Reeving{steps.front(), {steps.begin() + (down ? 1 : 0), steps.end()}}; };
  HoistForces& forces = result.forces;
  forces.resting = divide(hoist.load, {start, std::vector(hoist.parts, start)}, pencil, result.divisions[0]);
  forces.raising = divide(hoist.load, from_lead(), pencil, result.divisions[1]);
  std::reverse(steps.begin(), steps.end());
  forces.lowering = divide(hoist.load, from_lead(), pencil, result.divisions[2]);
  forces.anchor = hoist.load + (down ? forces.resting.lead : -forces.resting.lead);
  if (hoist.line_pull) {
    // The weight is to the line pull as the trial's parts together are to its lead.
    const double together = length(result.divisions[2].parallels.back().from);
    forces.overhaul = meet({{0, *hoist.line_pull}, {1, 0}}, {{}, unit({together, steps.front()})}).x - hoist.hook;
  }
  return result;
}

}  // namespace bowline
