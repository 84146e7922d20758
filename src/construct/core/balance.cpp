#include "construct/core/balance.hpp"

#include "construct/truss/planar_map.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

bool by_concurrency(const AppliedForce& load, const Line& third, const Box& bounds, const Pencil& pencil,
                    Balance& result) {
  const auto meeting = intersection(load.line(), third, tolerances::fine_line);
  if (!meeting || !bounds.grown(0.8 * bounds.diagonal()).contains(*meeting)) return false;
  result.way = Balance::Way::concurrency;
  result.meeting = *meeting;
  result.split = meet({load.force, third.direction}, {{}, pencil.parallel(unit(*meeting - result.hinge), 2)});
  return true;
}

void by_funicular(const std::vector<AppliedForce>& known, const Restraint& third, const Box& bounds,
                  const Pencil& pencil, Balance& result) {
  Funicular& funicular = result.funicular.emplace(
      Funicular{.loads = known, .vertices = tip_to_tail({}, known), .corners = {result.hinge}});
  if (!choose_pole(funicular, third, bounds))
    throw ConstructionLimit("no pole gives a funicular polygon that can be drawn");
  if (!draw_strings(funicular, pencil)) draw_strings(funicular, {});
  const Line last{funicular.corners.back(), funicular.last_string};
  result.way = third ? Balance::Way::funicular : Balance::Way::offset;
  if (third) {
    result.meeting = meet(*third, last);
    result.split = meet({funicular.vertices.back(), third->direction},
                        {funicular.pole, pencil.parallel(unit(result.meeting - result.hinge), 2)});
    return;
  }
  // The loads come to one force along the first string, which has no arm, and one along the last.
  result.meeting = projection(result.hinge, last);
  result.values[2] = -cross(result.meeting - result.hinge, funicular.vertices.back() - funicular.pole);
}

}  // namespace

Balance balance(const std::vector<AppliedForce>& known, std::span<const Restraint> restraints, const Box& bounds,
                const Pencil& pencil) {
  const Vec2 tip = tip_to_tail({}, known).back();
  Balance result{.hinge = meet(*restraints[0], *restraints[1]), .split = tip};
  if (restraints.size() == 3 && !known.empty()) {
    const Restraint& third = restraints[2];
    if (known.size() > 1 || !third || !by_concurrency(known[0], *third, bounds, pencil, result))
      by_funicular(known, third, bounds, pencil, result);
    if (third) result.values[2] = dot(result.split - tip, third->direction);
  }
  const Vec2 corner = meet({result.split, pencil.parallel(restraints[0]->direction, 0)},
                           {{}, pencil.parallel(restraints[1]->direction, 1)});
  result.values[0] = dot(corner - result.split, restraints[0]->direction);
  result.values[1] = dot(-corner, restraints[1]->direction);
  return result;
}

}  // namespace bowline
