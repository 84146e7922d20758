#include "marking/free_bodies/load_ways.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

ExpectedForces actions_of_parts(const std::vector<Equivalent>& parts, const std::string& name, double whole,
                                double span) {
  ExpectedForces actions;
  for (const Equivalent& part : parts) {
    const std::string own = parts.size() > 1 ? fmt::format("part {} of the {}", actions.size() + 1, name) : name;
    if (length(part.force) > tolerances::invisible * whole)
      actions.push_back(known_force(ExpectedForce::Source::spread, own, part.at, part.force));
    if (std::abs(part.couple) > tolerances::invisible * whole * span)
      actions.push_back({ExpectedForce::Source::couple, "couple of the " + own, part.at, {}, part.couple});
  }
  return actions;
}

/// The splittings of the straight ramp that has the same area and centroid as a load.
std::vector<std::vector<Equivalent>> ramp_splittings(const Spread& spread) {
  const Segment line{spread.parts.front().line.point, spread.parts.back().point_at(spread.parts.back().high())};
  const double arm = cross(line.vector(), spread.direction);
  const double path = spread.parts.back().high() - spread.parts.front().low();
  if (std::abs(length(line.vector()) - path) > tolerances::typed * path || std::abs(arm) < tolerances::typed * path)
    return {};
  const Equivalent whole = spread.whole();
  const double area = dot(whole.force, spread.direction);
  const double moment = (cross(whole.at - line.from, whole.force) + whole.couple) / arm;
  // Each end's intensity, times the length.
  const double first = 4 * area - 6 * moment;
  const double last = 6 * moment - 2 * area;
  const auto part = [&](double along, double size) { return Equivalent{line.at(along), size * spread.direction}; };
  std::vector<std::vector<Equivalent>> splittings{{part(0.5, first), part(2.0 / 3, (last - first) / 2)},
                                                  {part(0.5, last), part(1.0 / 3, (first - last) / 2)},
                                                  {part(1.0 / 3, first / 2), part(2.0 / 3, last / 2)}};
  if (first * last < 0) {
    const double zero = first / (first - last);
    splittings.push_back({part(zero / 3, first * zero / 2), part((2 + zero) / 3, last * (1 - zero) / 2)});
  }
  return splittings;
}

double shared_part(const Structure& structure, const ExpectedForce& action) {
  const auto* id = action.beyond.size() == 1 ? std::get_if<ExternalId>(action.beyond.data()) : nullptr;
  if (id == nullptr || action.source != ExpectedForce::Source::load) return 0;
  const External& external = structure.externals[*id];
  return external.rolling ? -external.force.y : external.weight;
}

/// What is left of a load without the weight or the axle that has joined it.
std::optional<ExpectedForce> own_part(const Structure& structure, ExpectedForce action) {
  const double shared = shared_part(structure, action);
  if (shared == 0) return action;
  const double own = -action.value->y - shared;
  if (own <= tolerances::invisible * std::abs(shared)) return std::nullopt;
  action.size = own;
  action.value = {0, -own};
  return action;
}

ExpectedForces axles_of(const PlacedTrain& train) {
  ExpectedForces axles;
  for (const auto& axle : train.axles) {
    const double station = train.position - axle.behind;
    if (station >= 0 && station <= train.deck.length())
      axles.push_back(known_force(ExpectedForce::Source::load, fmt::format("load of axle {}", axles.size() + 1),
                                  train.deck.point_at(station), {0, -axle.force}));
  }
  return axles;
}

}  // namespace

ExpectedForce known_force(ExpectedForce::Source source, std::string name, Vec2 at, Vec2 force) {
  return {source, std::move(name), at, unit(force, {0, -1}), length(force), force};
}

Ways ways_of_spread(const Structure& structure, const Spread& spread) {
  const PlacedBody& body = structure.bodies[spread.body];
  const std::string name = (spread.load ? "spread load on " : "weight of ") + body.name;
  const double low = spread.parts.front().low();
  const double high = spread.parts.back().high();
  std::vector<std::vector<Equivalent>> splittings{{spread.whole()}};
  std::vector<Equivalent> by_leg;
  std::vector<Equivalent> by_straight;
  double start = low;
  for (std::size_t i = 0; i < spread.parts.size(); ++i) {
    const SpreadPart& part = spread.parts[i];
    by_leg.push_back(spread.between(part.low(), part.high()));
    if (i + 1 < spread.parts.size() &&
        dot(part.line.direction, spread.parts[i + 1].line.direction) > 1 - tolerances::invisible)
      continue;
    by_straight.push_back(spread.between(std::exchange(start, part.high()), part.high()));
  }
  if (by_straight.size() > 1) splittings.push_back(by_straight);
  if (by_leg.size() > by_straight.size()) splittings.push_back(by_leg);
  for (auto& parts : ramp_splittings(spread)) splittings.push_back(std::move(parts));
  for (int count = 2; count <= 4 && by_straight.size() == 1; ++count) {
    splittings.emplace_back();
    for (int i = 0; i < count; ++i)
      splittings.back().push_back(
          spread.between(std::lerp(low, high, 1.0 * i / count), std::lerp(low, high, (i + 1.0) / count)));
  }
  Ways ways;
  for (const auto& parts : splittings) ways.push_back(actions_of_parts(parts, name, spread.size, high - low));
  return ways;
}

std::vector<Ways> ways_of_cable_loads(const Key& key, CableId id) {
  const PlacedCable& cable = key.analysis.structure.cables[id];
  const auto hung = [&](ExpectedForce::Source source, const std::string& name, double x, double force) {
    return known_force(source, name + " on cable " + cable.name,
                       hanging_point(cable, key.analysis.numeric.forces.cables[id].horizontal, x), {0, -force});
  };
  std::vector<Ways> all;
  for (const auto& load : cable.loads) {
    if (load.force != 0)
      all.push_back(
          {{hung(ExpectedForce::Source::load, key.wording.force(std::abs(load.force)) + " load", load.x, load.force)}});
  }
  if (cable.uniform == 0) return all;
  const auto strip = [&](double middle, double share) {
    return hung(ExpectedForce::Source::spread, "spread load", middle * cable.span(),
                share * cable.span() * cable.uniform);
  };
  all.push_back({{strip(0.5, 1)}, {strip(0.25, 0.5), strip(0.75, 0.5)}});
  return all;
}

std::optional<ExpectedForces> with_weights_apart(const Structure& structure, const ExpectedForces& actions) {
  ExpectedForces apart;
  for (const ExpectedForce& action : actions) {
    const double shared = shared_part(structure, action);
    const auto own = shared == 0 ? std::nullopt : own_part(structure, action);
    apart.push_back(own.value_or(action));
    if (own)
      apart.push_back(known_force(ExpectedForce::Source::load, "weight at " + structure.joints[*action.joint].name,
                                  action.at, {0, -shared}));
  }
  return apart.size() > actions.size() ? std::optional(apart) : std::nullopt;
}

Ways ways_of_shared_loads(const Structure& structure, const ExpectedForces& at_joints) {
  ExpectedForces own;
  double total = 0;
  Vec2 moment;
  for (const ExpectedForce& action : at_joints) {
    if (auto part = own_part(structure, action)) own.push_back(std::move(*part));
    total += shared_part(structure, action);
    moment += shared_part(structure, action) * action.at;
  }
  Ways ways{at_joints};
  const auto add = [&](ExpectedForces way) {
    way.insert(way.begin(), own.begin(), own.end());
    ways.push_back(std::move(way));
  };
  if (total <= 0) return ways;
  add({known_force(ExpectedForce::Source::spread, structure.train ? "weight with the train" : "weight", moment / total,
                   {0, -total})});
  if (structure.train) {
    const ExpectedForces axles = axles_of(*structure.train);
    double carried = 0;
    for (const ExpectedForce& axle : axles) carried -= axle.value->y;
    if (std::abs(carried - total) <= tolerances::invisible * total) add(axles);
  } else if (structure.bodies.empty() && structure.members.size() <= most_actions) {
    ExpectedForces middles;
    for (const MemberId id : structure.members.ids())
      middles.push_back({ExpectedForce::Source::spread,
                         "weight of " + structure.members[id].name,
                         structure.segment(id).at(0.5),
                         {0, -1}});
    add(middles);
  }
  return ways;
}

}  // namespace bowline
