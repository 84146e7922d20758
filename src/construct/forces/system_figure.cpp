#include "construct/forces/system_figure.hpp"

#include <algorithm>

#include "construct/figure/rough_figure.hpp"

namespace bowline {
namespace {

bool share_a_point(const std::vector<AppliedForce>& forces) {
  return std::ranges::all_of(forces, [&](const AppliedForce& force) { return force.at == forces[0].at; });
}

/// One that is not the structure's own stands for a spread load, or is half of a couple.
FigureForce stand_in(const Structure& structure, const AppliedForce& force) {
  FigureForce result{.name = "one force of a couple", .at = force.at, .direction = unit(force.force)};
  for (const Spread& spread : structure.spreads) {
    const Equivalent whole = spread.whole();
    if (whole.at != force.at || whole.force != force.force) continue;
    result.body = spread.body;
    result.name = (spread.load ? "the spread load on " : "the weight of ") + structure.bodies[spread.body].name;
  }
  return result;
}

/// Rightward or else downward, if the forces act much the same way or along one row.
std::optional<Vec2> way_across(const std::vector<AppliedForce>& forces, Vec2 sum) {
  const auto farthest_from = [&](Vec2 point) {
    return std::ranges::max(forces, {}, [&](const AppliedForce& force) { return distance(force.at, point); }).at;
  };
  const Vec2 end = farthest_from(forces[0].at);
  const Segment row{end, farthest_from(end)};
  Vec2 way = unit(row.vector());
  if (all_parallel(forces, unit(forces[0].force))) {
    way = perpendicular(unit(forces[0].force));
  } else if (std::ranges::all_of(
                 forces, [&](const AppliedForce& force) { return dot(unit(force.force), unit(sum, {})) > 0.5; })) {
    way = perpendicular(unit(sum));
  } else if (std::ranges::any_of(forces, [&](const AppliedForce& force) {
               return distance(force.at, row) > 0.15 * length(row.vector());
             })) {
    return std::nullopt;
  }
  return way.x < 0 || (way.x == 0 && way.y > 0) ? -way : way;
}

/// Whether they go once round, clockwise, with room for a letter between each two.
bool go_round(const std::vector<Spoke>& spokes) {
  double turned = 0;
  for (std::size_t i = 0; i < spokes.size(); ++i) {
    const double turn = wrapped(angle_of(spokes[i].bearing) - angle_of(spokes[(i + 1) % spokes.size()].bearing));
    if (turn < radians(5)) return false;
    turned += turn;
  }
  return turned < full_turn + pi;
}

}  // namespace

std::vector<ExternalId> order_of_reading(const Structure& structure, Reading reading) {
  std::vector<AppliedForce> forces = loads_in_order(structure, {});
  if (forces.empty()) return {};
  Vec2 sum;
  Vec2 middle;
  for (const AppliedForce& force : forces) {
    sum += force.force;
    middle += (force.at - forces[0].at) / static_cast<double>(forces.size());
  }
  middle += forces[0].at;
  const bool concurrent = share_a_point(forces);
  const Vec2 start = concurrent && length(sum) > tolerances::summed * structure.total_load() ? -sum : Vec2{-1, -0.01};
  const std::optional<Vec2> across = concurrent ? std::nullopt : way_across(forces, sum);
  std::ranges::stable_sort(forces, {}, [&](const AppliedForce& force) {
    if (across) return dot(force.at - middle, *across);
    // Forces on one point are told apart by the ways that they leave it.
    const Vec2 way = concurrent
                         ? force.force
                         : force.at - middle + tolerances::fine_line * structure.bounds.diagonal() * unit(force.force);
    return wrapped(angle_of(start) - angle_of(way));
  });
  if (reading == Reading::anticlockwise) std::ranges::reverse(forces);
  std::vector<ExternalId> order;
  for (const AppliedForce& force : forces) order.push_back(force.id);
  return order;
}

std::optional<LetteredDiagram> letter_system(const Structure& structure, const ResultantConstruction& system,
                                             Reading reading) {
  if (system.forces.empty()) return std::nullopt;
  Holding holding{Forces::unsolved(structure)};
  holding.forces.resultant = system.resultant;
  const Assembly whole;
  RoughFigure rough(structure, whole, holding);
  Figure& figure = rough.figure();
  std::vector<ForceId> ring;
  for (std::size_t i = 0; i < system.forces.size(); ++i) {
    const AppliedForce& force = system.forces[i];
    ring.push_back(structure.externals.has(force.id) ? structure.force_of(force.id)
                                                     : rough.add_force(stand_in(structure, force), {}));
    rough.revise(ring.back(), system.vertices[i + 1] - system.vertices[i]);
    rough.place_of(ring.back()) = {force.at, unit(force.force)};
  }
  if (const Vec2 closing = -system.resultant.force; closing != Vec2{}) {
    const Vec2 at =
        share_a_point(system.forces) ? system.forces[0].at : system.acts_through.value_or(system.forces[0].at);
    ring.push_back(rough.add_force(
        {.role = ForceRole::equilibrant, .name = "the equilibrant", .at = at, .place = {at, unit(closing)}},
        {closing}));
  }

  // Space i comes before force i in the order of reading, and the rough figure is read clockwise.
  const bool clockwise = reading == Reading::clockwise;
  const std::size_t count = ring.size();
  std::vector<Spoke> spokes;
  for (std::size_t i = 0; i < count; ++i) {
    std::pair between(ring[(i + count - 1) % count], ring[i]);
    if (!clockwise) std::swap(between.first, between.second);
    figure.spaces.add({true, {rough.place_of(between.first).foot, rough.place_of(between.second).foot}, between});
    const ArrowPlace& place = rough.place_of(ring[i]);
    spokes.push_back({ring[i], SpaceId(i), SpaceId((i + 1) % count), place.bearing});
    if (!clockwise) std::swap(spokes.back().from, spokes.back().to);
    rough.add_stretch({ring[i], spokes.back().from, spokes.back().to, {place.foot, place.foot}});
  }
  if (!clockwise) {
    std::ranges::reverse(spokes);
    std::reverse(ring.begin(), ring.end() - 1);
  }
  rough.add_part(std::move(ring));
  const bool on_one_joint = share_a_point(system.forces) && structure.externals.has(system.forces[0].id);
  figure.flanked = !on_one_joint || !go_round(spokes);
  (on_one_joint ? figure.spokes[structure.externals[system.forces[0].id].joint] : figure.knot_spokes.emplace_back()) =
      std::move(spokes);

  const double sense = clockwise ? 1 : -1;  // it was laid off in the order of reading, so it is not to be turned
  rough.set_funicular({.x = {sense, 0}, .y = {0, sense}}, system.funicular ? system.funicular->pole : Vec2{});
  if (system.funicular) {
    for (std::size_t i = 0; i < system.vertices.size(); ++i) figure.funicular.rays.emplace_back(i % count);
    figure.pole = figure.spaces.add({});
  }
  return rough.finish(reading, holding.forces);
}

}  // namespace bowline
