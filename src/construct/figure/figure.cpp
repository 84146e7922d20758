#include "construct/figure/figure.hpp"

#include <algorithm>

namespace bowline {

void ArrowPlace::find_room(const std::vector<Spoke>& spokes, ForceId own) {
  clockwise_room = anticlockwise_room = pi;
  for (const Spoke& other : spokes) {
    if (other.force == own) continue;
    const double turn = wrapped(angle_of(other.bearing) - angle_of(bearing));
    anticlockwise_room = std::min(anticlockwise_room, turn);
    clockwise_room = std::min(clockwise_room, full_turn - turn);
  }
}

std::optional<Segment> Figure::link_of(ForceId force) const {
  const FigureForce* pin = further_force(force);
  if (pin == nullptr || !pin->tagged || stretches_of[force].size() != 1) return std::nullopt;
  const Segment& along = stretches[outermost(force)].along;
  return along.from == along.to ? std::nullopt : std::optional(along);
}

ForceRole Figure::role(const Structure& structure, ForceId force) const {
  if (const FigureForce* found = further_force(force)) return found->role;
  if (structure.is_member(force)) return ForceRole::member;
  const ExternalKind kind = structure.externals[structure.external_of(force)].kind;
  return kind == ExternalKind::load      ? ForceRole::load
         : kind == ExternalKind::unknown ? ForceRole::unknown
                                         : ForceRole::reaction;
}

FigureForce Figure::describe(const Structure& structure, ForceId force) const {
  if (const FigureForce* found = further_force(force)) return *found;
  FigureForce own{.role = role(structure, force),
                  .name = structure.describe(force),
                  .tie = ties.has(force) ? ties[force] : std::nullopt};
  if (structure.is_member(force)) {
    own.joint = structure.members[Structure::member_of(force)].first;
    own.direction = structure.direction(Structure::member_of(force));
  } else {
    const External& external = structure.externals[structure.external_of(force)];
    own.joint = external.joint;
    if (external.freedom != Freedom::any_direction) own.direction = external.direction;
    own.cable = external.cable;
    own.place = arrow_places[structure.external_of(force)];
  }
  own.at = structure.joints[*own.joint].at;
  return own;
}

const Stretch& Figure::named_stretch(const Structure& structure, ForceId force) const {
  return stretches[is_external(role(structure, force)) ? outermost(force) : stretches_of[force].front()];
}

std::vector<FigureNode> Figure::nodes() const {
  std::vector<FigureNode> all;
  for (const BodyId body : body_spokes.ids()) all.push_back({std::nullopt, body, body_spokes[body]});
  for (const JointId joint : spokes.ids()) all.push_back({joint, std::nullopt, spokes[joint]});
  for (const std::vector<Spoke>& knot : knot_spokes) all.push_back({std::nullopt, std::nullopt, knot});
  std::erase_if(all, [](const FigureNode& node) { return node.spokes.empty(); });
  return all;
}

}  // namespace bowline
