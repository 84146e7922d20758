#include <algorithm>

#include "construct/moved_joint.hpp"
#include "geometry/polygon.hpp"

namespace bowline {
namespace {

/// Wider than the gap at which a joint is said to lie on a member, as a share of the member's length.
constexpr double least_clearance = 1e-3;

bool meets(const Structure& structure, ForceId force, JointId joint) {
  if (!structure.is_member(force)) return structure.externals[structure.external_of(force)].joint == joint;
  const PlacedMember& member = structure.members[Structure::member_of(force)];
  return member.first == joint || member.second == joint;
}

/// Takes the members' new bearings at a joint. True if its forces still come round in the same order.
bool turn_spokes(const Structure& structure, JointId joint, Figure& figure) {
  std::vector<Spoke>& spokes = figure.spokes[joint];
  for (Spoke& spoke : spokes) {
    if (structure.is_member(spoke.force))
      spoke.bearing = structure.direction_from(joint, Structure::member_of(spoke.force));
  }
  const double sense = figure.reading == Reading::clockwise ? -1 : 1;
  double turned = 0;
  for (std::size_t i = 0; i < spokes.size() && spokes.size() > 1; ++i) {
    const Vec2 next = spokes[(i + 1) % spokes.size()].bearing;
    const double turn = wrapped(sense * std::atan2(cross(spokes[i].bearing, next), dot(spokes[i].bearing, next)));
    if (std::min(turn, full_turn - turn) < least_clearance) return false;
    turned += turn;
  }
  for (const Spoke& spoke : spokes) {
    if (structure.is_member(spoke.force)) continue;
    Stand& stand = figure.stands[structure.external_of(spoke.force)];
    if (!stand.led) stand.find_room(spokes, spoke.force);
  }
  return turned < 1.5 * full_turn;
}

/// Whether the members of a joint keep clear of every line that they do not end on.
bool stays_clear(const Structure& structure, JointId joint, const Figure& figure) {
  Box star;
  for (const Spoke& spoke : figure.spokes[joint])
    star.include(figure.stretches[figure.stretches_of[spoke.force].front()].along.bounds());
  star = star.grown(least_clearance * star.diagonal());
  for (const Stretch& stretch : figure.stretches) {
    if (!star.overlaps(stretch.along.bounds()) || meets(structure, stretch.force, joint)) continue;
    for (const Spoke& spoke : figure.spokes[joint]) {
      if (!structure.is_member(spoke.force)) continue;
      const MemberId member = Structure::member_of(spoke.force);
      if (meets(structure, stretch.force, structure.members[member].other_end(joint))) continue;
      const Segment moved = structure.segment(member);
      if (distance(moved, stretch.along) <=
          least_clearance * std::max(length(moved.vector()), length(stretch.along.vector())))
        return false;
    }
  }
  return true;
}

/// False if the outline has no such corner, or is turned inside out.
bool move_corner(Space& space, Vec2 from, Vec2 to, double near) {
  bool found = false;
  for (Vec2& corner : space.outline) {
    if (std::abs(corner.x - from.x) > near || std::abs(corner.y - from.y) > near) continue;
    corner = to;
    found = true;
  }
  return found && (space.outer || signed_area(space.outline) > 0);
}

}  // namespace

bool move_in_figure(const Structure& structure, JointId joint, Vec2 from, Figure& figure) {
  if (figure.parts.size() != 1) return false;
  const Vec2 to = structure.joints[joint].at;
  const double rounding = 1e-13 * (length(from) + structure.bounds.diagonal());
  std::vector<SpaceId> spaces;
  for (const Spoke& spoke : figure.spokes[joint]) {
    if (figure.stretches_of[spoke.force].size() != 1) return false;
    if (std::ranges::find(spaces, spoke.to) == spaces.end()) spaces.push_back(spoke.to);
    Segment& along = figure.stretches[figure.stretches_of[spoke.force].front()].along;
    if (structure.is_member(spoke.force)) {
      const MemberId member = Structure::member_of(spoke.force);
      along = structure.segment(member);
      if (!turn_spokes(structure, structure.members[member].other_end(joint), figure)) return false;
    } else {
      along = {to, to};
      figure.stands[structure.external_of(spoke.force)].foot = to;
    }
  }
  return turn_spokes(structure, joint, figure) && stays_clear(structure, joint, figure) &&
         std::ranges::all_of(spaces, [&](SpaceId id) { return move_corner(figure.spaces[id], from, to, rounding); });
}

}  // namespace bowline
