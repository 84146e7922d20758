#include "construct/forces/resultant.hpp"

#include "construct/truss/planar_map.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A spread load becomes its resultant, and a couple two forces.
std::vector<AppliedForce> all_loads(const Structure& structure) {
  std::vector<AppliedForce> forces;
  for (const External& external : structure.externals)
    forces.push_back({ExternalId(forces.size()), structure.joints[external.joint].at, external.force});
  const auto add = [&](const PlacedBody& body, const Equivalent& load) {
    const Vec2 arm = 0.15 * body.length() * unit(body.leg(0).vector());
    const Vec2 force = load.couple / (2 * dot(arm, arm)) * perpendicular(arm);
    for (const Equivalent& part : {load, {load.at - arm, -force}, {load.at + arm, force}}) {
      if (part.force != Vec2{}) forces.push_back({ExternalId(forces.size()), part.at, part.force});
    }
  };
  for (const Spread& spread : structure.spreads) add(structure.bodies[spread.body], spread.whole());
  for (const Couple& couple : structure.couples) {
    const PlacedBody& body = structure.bodies[couple.body];
    add(body,
        {couple.joint ? structure.joints[*couple.joint].at : body.point_at(body.length() / 2), {}, couple.moment});
  }
  return forces;
}

void classify(const Structure& structure, ResultantConstruction& result) {
  const AppliedForce& first = result.forces.front();
  const auto sine = [&](const AppliedForce& force) { return std::abs(cross(unit(force.force), unit(first.force))); };
  const AppliedForce& squarest = *std::ranges::max_element(result.forces, {}, sine);
  const auto meeting = intersection(first.line(), squarest.line(), structure.tolerance);
  const Vec2 point = meeting.value_or(first.at);
  const bool common = std::ranges::all_of(result.forces, [&](const AppliedForce& force) {
    return std::abs(cross(point - force.at, unit(force.force))) <= structure.tolerance * structure.bounds.diagonal();
  });
  if (common) result.common_point = point;
  if (meeting) {
    result.lines = common ? LinesOfAction::concurrent : LinesOfAction::general;
  } else {
    result.lines = common ? LinesOfAction::collinear : LinesOfAction::parallel;
  }
}

/// The loads come to two forces, along the first and last strings, and the resultant acts where those meet.
void find_line_of_action(const Structure& structure, const Pencil& pencil, std::optional<Vec2> pole,
                         ResultantConstruction& result) {
  const AppliedForce& first = result.forces.front();
  Funicular funicular{.loads = result.forces, .vertices = result.vertices, .corners = {first.at}};
  if (!choose_pole(funicular, std::nullopt, structure.bounds))
    throw ConstructionLimit("no pole gives a funicular polygon that can be drawn");
  // The user's pole is taken unless a ray to it runs along a force, or nearly so.
  Funicular moved = funicular;
  moved.pole = pole.value_or(funicular.pole);
  const auto cuts_squarely = [&](std::size_t i) {
    return std::abs(cross(unit(moved.vertices[i] - moved.pole, {}), unit(moved.loads[i].force))) >
           tolerances::fine_line;
  };
  bool usable = distance(moved.pole, funicular.pole) < 100 * structure.total_load();
  for (std::size_t i = 0; i < moved.loads.size(); ++i) usable = usable && cuts_squarely(i);
  if (usable && draw_strings(moved, {})) funicular = std::move(moved);
  if (result.lines == LinesOfAction::parallel) slide_clear(funicular, std::nullopt, structure.bounds);
  if (!draw_strings(funicular, pencil)) draw_strings(funicular, {});
  const Vec2 along_first = funicular.pole - result.vertices.front();
  const Vec2 along_last = result.vertices.back() - funicular.pole;
  const double about_first = cross(funicular.corners.back() - funicular.corners[1], along_last);
  result.resultant.moment = about_first + cross(funicular.corners[1], result.resultant.force);
  result.acts_through = intersection({funicular.corners[1], unit(along_first)},
                                     {funicular.corners.back(), unit(along_last)}, structure.tolerance);
  // With the pole in line with the resultant the two strings are parallel; their offset still places it.
  const Vec2 sum = result.resultant.force;
  if (!result.acts_through && sum != Vec2{})
    result.acts_through = funicular.corners[1] - (about_first / dot(sum, sum)) * perpendicular(sum);
  result.balanced = sum == Vec2{} &&
                    std::abs(about_first) <= structure.tolerance * structure.total_load() * structure.bounds.diagonal();
  if (result.balanced) result.resultant.moment = 0;
  result.funicular = std::move(funicular);
}

}  // namespace

std::vector<AppliedForce> loads_in_order(const Structure& structure, std::vector<ExternalId> order) {
  const std::vector<AppliedForce> all = all_loads(structure);
  for (const AppliedForce& force : all) order.push_back(force.id);
  IdVector<ExternalId, bool> taken(all.size());
  std::vector<AppliedForce> forces;
  for (const ExternalId id : order) {
    if (!taken.has(id) || taken[id] || all[id.index()].force == Vec2{}) continue;
    taken[id] = true;
    forces.push_back(all[id.index()]);
  }
  return forces;
}

ResultantConstruction construct_resultant(const Structure& structure, const std::vector<ExternalId>& order,
                                          const Pencil& pencil, std::optional<Vec2> pole) {
  ResultantConstruction result{.forces = loads_in_order(structure, order), .vertices = {{}}, .balanced = true};
  if (result.forces.empty()) return result;
  for (const AppliedForce& force : result.forces) {
    result.vertices.push_back(result.vertices.back() + pencil.parallel(force.force, force.id.index()));
  }
  if (length(result.vertices.back()) > tolerances::summed * structure.total_load())
    result.resultant.force = result.vertices.back();
  classify(structure, result);
  if (result.common_point) {
    result.balanced = result.resultant.force == Vec2{};
    result.resultant.moment = cross(*result.common_point, result.resultant.force);
    if (!result.balanced) result.acts_through = result.common_point;
  } else {
    find_line_of_action(structure, pencil, pole, result);
  }
  return result;
}

}  // namespace bowline
