#include "construct/truss/reactions.hpp"

namespace bowline {
namespace {

/// Supports any nearer to parallel or concurrent than this are left to false position, which can tell
/// a mechanism from a structure.
constexpr double least_sine_of_supports = 1e-4;

Line line_of(const Structure& structure, const IdVector<ForceId, KnownForce>& known_forces, ExternalId id,
             Vec2 origin) {
  return {structure.joints[structure.externals[id].joint].at - origin, known_forces[structure.force_of(id)].direction};
}

/// Chooses the pin and the roller. Of three rollers, the two that meet most squarely make the pin.
bool assign_supports(const Structure& structure, const IdVector<ForceId, KnownForce>& known_forces,
                     const std::vector<ExternalId>& pins, const std::vector<ExternalId>& rollers,
                     ReactionFunicular& funicular) {
  const auto line = [&](ExternalId id) { return line_of(structure, known_forces, id, funicular.origin); };
  if (pins.size() == 1 && rollers.size() == 1) {
    funicular.pinned = pins;
    funicular.hinge = line(pins[0]).point;
    funicular.roller = rollers[0];
  } else if (pins.empty() && rollers.size() == 3) {
    double squarest = least_sine_of_supports;
    for (std::size_t i = 0; i < 3; ++i) {
      const Line a = line(rollers[(i + 1) % 3]);
      const Line b = line(rollers[(i + 2) % 3]);
      if (const auto hinge = intersection(a, b, squarest)) {
        squarest = std::abs(cross(a.direction, b.direction));
        funicular.pinned = {rollers[(i + 1) % 3], rollers[(i + 2) % 3]};
        funicular.hinge = *hinge;
        funicular.roller = rollers[i];
      }
    }
  }
  if (funicular.pinned.empty()) return false;
  funicular.roller_line = line(funicular.roller);
  const double lever = cross(funicular.hinge - funicular.roller_line.point, funicular.roller_line.direction);
  return std::abs(lever) > least_sine_of_supports * structure.bounds.diagonal();
}

}  // namespace

IdVector<ForceId, KnownForce> known_forces_of(const Structure& structure, const std::vector<Given>& givens) {
  IdVector<ForceId, KnownForce> known_forces;
  for (const MemberId id : structure.members.ids())
    known_forces.add({{}, structure.direction(id), Freedom::along_line});
  for (const External& external : structure.externals)
    known_forces.add({external.force, external.direction, external.freedom});
  for (const Given& given : givens) {
    KnownForce& known_force = known_forces[given.unknown.force];
    known_force.known += given.value * given.unknown.direction;
    if (known_force.freedom == Freedom::any_direction) known_force.direction = perpendicular(given.unknown.direction);
    known_force.freedom = known_force.freedom == Freedom::any_direction ? Freedom::along_line : Freedom::none;
  }
  return known_forces;
}

std::optional<ReactionFunicular> plan_reactions(const Structure& structure,
                                                const IdVector<ForceId, KnownForce>& known_forces,
                                                const std::vector<ExternalId>& order, Vec2 start) {
  ReactionFunicular funicular{.origin = structure.bounds.low};
  Funicular& polygon = funicular.polygon;
  std::vector<ExternalId> pins;
  std::vector<ExternalId> rollers;
  for (const ExternalId id : order) {
    const KnownForce& known_force = known_forces[structure.force_of(id)];
    if (known_force.known != Vec2{})
      polygon.loads.push_back({id, line_of(structure, known_forces, id, funicular.origin).point, known_force.known});
    if (known_force.freedom != Freedom::none)
      (known_force.freedom == Freedom::along_line ? rollers : pins).push_back(id);
  }
  if (polygon.loads.empty() || !assign_supports(structure, known_forces, pins, rollers, funicular)) return std::nullopt;

  // The strings start at the pin, so they start from whichever end of the load line is next to it.
  polygon.vertices = tip_to_tail(start, polygon.loads);
  funicular.backward = std::ranges::find(order, funicular.pinned[0]) < std::ranges::find(order, funicular.roller);
  if (funicular.backward) {
    std::reverse(polygon.loads.begin(), polygon.loads.end());
    std::reverse(polygon.vertices.begin(), polygon.vertices.end());
  }
  polygon.corners = {funicular.hinge};
  const Box bounds{{}, structure.bounds.size()};
  if (!choose_pole(polygon, funicular.roller_line, bounds)) return std::nullopt;
  funicular.parallel = all_parallel(polygon.loads, funicular.roller_line.direction);
  if (funicular.parallel) slide_clear(polygon, funicular.roller_line, bounds);
  return funicular;
}

void draw_reactions(const Structure& structure, const IdVector<ForceId, KnownForce>& known_forces,
                    ReactionFunicular& funicular, const Pencil& pencil) {
  Funicular& polygon = funicular.polygon;
  if (!draw_strings(polygon, pencil)) draw_strings(polygon, {});
  const Line& roller = funicular.roller_line;
  funicular.end = intersection(roller, {polygon.corners.back(), polygon.last_string}, 0).value_or(roller.point);
  const Vec2 closing =
      pencil.for_funicular().parallel(unit(funicular.end - polygon.corners.front()), polygon.vertices.size());
  funicular.split =
      intersection({polygon.vertices.back(), roller.direction}, {polygon.pole, closing}, 0).value_or(polygon.pole);

  const double sense = funicular.backward ? -1 : 1;
  const Vec2 at_hinge = sense * (polygon.vertices.front() - funicular.split);
  funicular.reactions = {{funicular.roller, roller.point, sense * (funicular.split - polygon.vertices.back())}};
  if (funicular.pinned.size() == 1) {
    funicular.reactions.push_back({funicular.pinned[0], funicular.hinge, at_hinge});
    return;
  }
  // The triangle of forces shares the hinge's force between its two rollers.
  const Line first = line_of(structure, known_forces, funicular.pinned[0], funicular.origin);
  const Line second = line_of(structure, known_forces, funicular.pinned[1], funicular.origin);
  const Vec2 apex = intersection({{}, first.direction}, {at_hinge, second.direction}).value_or(at_hinge);
  funicular.reactions.push_back({funicular.pinned[0], first.point, apex});
  funicular.reactions.push_back({funicular.pinned[1], second.point, at_hinge - apex});
}

}  // namespace bowline
