#include <algorithm>

#include "construct/truss/moved_joint.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// Wider than the gap at which a joint is said to lie on a member, as a share of the member's length.
constexpr double least_clearance = tolerances::fine_line;

bool touches(const Segment& segment, Vec2 point) { return segment.from == point || segment.to == point; }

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
    ArrowPlace& arrow_place = figure.arrow_places[structure.external_of(spoke.force)];
    if (!arrow_place.led) arrow_place.find_room(spokes, spoke.force);
  }
  return turned < 1.5 * full_turn;
}

/// Shifts the corners of a figure that depend on one joint: the joint, the crossings on its lines, and the tips of
/// forces led out across them. The spaces are the same if no new crossing is made and the lines come round every
/// corner in the same order. A corner has exactly the same coordinates wherever the figure lists it.
class Shift {
 public:
  Shift(const Structure& structure, JointId joint, Figure& figure)
      : structure_(structure), joint_(joint), to_(structure.joints[joint].at), figure_(figure) {}

  bool run(Vec2 from) {
    const Segment first = line_of(figure_.spokes[joint_].front().force);
    from_ = distance(first.from, from) <= distance(first.to, from) ? first.from : first.to;
    // A figure that was shaken to tell its spaces apart is not quite where the structure is.
    if (distance(from_, from) > tolerances::summed * (length(from) + structure_.bounds.diagonal())) return false;
    shift(from_, to_);
    gather_nearby();
    for (const Spoke& spoke : figure_.spokes[joint_]) {
      if (!follow_crossings(spoke.force)) return false;
    }
    return move_stretches() && move_spaces() && makes_no_crossing() && keeps_off_joints();
  }

 private:
  Segment line_of(ForceId force) const {
    const IdRange<StretchId> stretches = figure_.stretches_of[force];
    return {figure_.stretches[stretches.front()].along.from, figure_.stretches[stretches.back()].along.to};
  }

  /// A member turns about its far end. An external force keeps its bearing.
  Segment new_line_of(ForceId force) const {
    const Segment line = line_of(force);
    if (!structure_.is_member(force)) return {to_, to_ + line.vector()};
    return line.from == from_ ? Segment{to_, line.to} : Segment{line.from, to_};
  }

  void shift(Vec2 corner, Vec2 place) {
    shifts_.emplace_back(corner, place);
    shifted_.include(corner);
  }

  bool move(Vec2& corner) const {
    if (!shifted_.contains(corner)) return false;
    const auto found = std::ranges::find(shifts_, corner, &std::pair<Vec2, Vec2>::first);
    if (found != shifts_.end()) corner = found->second;
    return found != shifts_.end();
  }

  void gather_nearby() {
    for (const Spoke& spoke : figure_.spokes[joint_]) {
      around_.include(line_of(spoke.force).bounds());
      around_.include(new_line_of(spoke.force).bounds());
    }
    around_ = around_.grown(0.1 * around_.diagonal());
    for (const StretchId id : figure_.stretches.ids()) {
      if (around_.overlaps(figure_.stretches[id].along.bounds())) nearby_.push_back(id);
    }
  }

  /// The one other force through a crossing. Three lines through a point do not stay so.
  std::optional<ForceId> crossed_at(Vec2 corner, ForceId own) const {
    std::optional<ForceId> other;
    for (const StretchId id : nearby_) {
      const Stretch& stretch = figure_.stretches[id];
      if (stretch.force == own || !touches(stretch.along, corner)) continue;
      if (other && other != stretch.force) return std::nullopt;
      other = stretch.force;
    }
    return other;
  }

  /// A force that is led out ends a hair beyond the last member that it crosses.
  void follow_with_tip(ForceId force, Vec2 corner, Vec2 place) {
    const Segment last = figure_.stretches[figure_.outermost(force)].along;
    if (!structure_.is_member(force) && last.from == corner) shift(last.to, place + last.vector());
  }

  bool follow_crossings(ForceId force) {
    for (const StretchId id : figure_.stretches_of[force]) {
      if (id == figure_.outermost(force)) break;
      const Vec2 corner = figure_.stretches[id].along.to;
      const auto other = crossed_at(corner, force);
      if (!other) return false;
      const Line crossed = line_of(*other).line();
      const Line turned = new_line_of(force).line();
      const auto place = intersection(crossed, turned, least_clearance);
      const double was = cross(crossed.direction, line_of(force).vector());
      if (!place || !around_.contains(*place) || was * cross(crossed.direction, turned.direction) <= 0) return false;
      shift(corner, *place);
      for (const ForceId each : {force, *other}) follow_with_tip(each, corner, *place);
    }
    return true;
  }

  Vec2 direction_of(ForceId force) const {
    return structure_.is_member(force) ? structure_.direction(Structure::member_of(force))
                                       : figure_.arrow_places[structure_.external_of(force)].bearing;
  }

  /// False if two corners have changed places along a line.
  bool move_stretches() {
    for (const StretchId id : nearby_) {
      Stretch& stretch = figure_.stretches[id];
      const bool has_length = stretch.along.from != stretch.along.to;
      const bool start_moved = move(stretch.along.from);
      if (!move(stretch.along.to) && !start_moved) continue;
      if (has_length && dot(stretch.along.vector(), direction_of(stretch.force)) <= 0) return false;
      moved_.push_back(id);
      if (!structure_.is_member(stretch.force) && id == figure_.outermost(stretch.force))
        figure_.arrow_places[structure_.external_of(stretch.force)].foot = stretch.along.to;
    }
    if (shifts_.size() > 1) {
      for (Vec2& corner : figure_.crossings) move(corner);
    }
    return true;
  }

  /// False if one is turned inside out.
  bool move_spaces() {
    std::vector<SpaceId> spaces;
    for (const StretchId id : moved_)
      spaces.insert(spaces.end(), {figure_.stretches[id].from, figure_.stretches[id].to});
    std::sort(spaces.begin(), spaces.end());
    spaces.erase(std::unique(spaces.begin(), spaces.end()), spaces.end());
    return std::ranges::all_of(spaces, [&](SpaceId id) {
      Space& space = figure_.spaces[id];
      for (Vec2& corner : space.outline) move(corner);
      return space.outer || signed_area(space.outline) > 0;
    });
  }

  bool makes_no_crossing() const {
    for (const StretchId id : moved_) {
      const Segment moved = figure_.stretches[id].along;
      const Box box = moved.bounds();
      for (const StretchId other : nearby_) {
        const Segment& along = figure_.stretches[other].along;
        if (box.overlaps(along.bounds()) && figure_.stretches[other].force != figure_.stretches[id].force &&
            !touches(along, moved.from) && !touches(along, moved.to) && crossing(moved, along))
          return false;
      }
    }
    return true;
  }

  /// Whether no joint has come to lie on a member that it does not join.
  bool keeps_off_joints() const {
    const auto lies_on = [](Vec2 joint, const Segment& member) {
      const double near = least_clearance * (std::abs(member.vector().x) + std::abs(member.vector().y));
      return member.bounds().grown(near).contains(joint) && !touches(member, joint) && distance(joint, member) <= near;
    };
    for (const StretchId id : nearby_) {
      if (!structure_.is_member(figure_.stretches[id].force)) continue;
      const Segment other = structure_.segment(Structure::member_of(figure_.stretches[id].force));
      if (lies_on(to_, other)) return false;
      for (const Spoke& spoke : figure_.spokes[joint_]) {
        if (!structure_.is_member(spoke.force)) continue;
        const Segment turned = structure_.segment(Structure::member_of(spoke.force));
        if (lies_on(other.from, turned) || lies_on(other.to, turned)) return false;
      }
    }
    return true;
  }

  const Structure& structure_;
  JointId joint_;
  Vec2 from_;
  Vec2 to_;
  Figure& figure_;
  Box around_;                     ///< holds the joint's lines, before and after
  std::vector<StretchId> nearby_;  ///< all that reach into `around_`
  std::vector<std::pair<Vec2, Vec2>> shifts_;
  Box shifted_;
  std::vector<StretchId> moved_;
};

}  // namespace

bool move_in_figure(const Structure& structure, JointId joint, Vec2 from, Figure& figure) {
  if (figure.parts.size() != 1 || figure.spokes[joint].empty() || !Shift(structure, joint, figure).run(from))
    return false;
  for (const Spoke& spoke : figure.spokes[joint]) {
    if (structure.is_member(spoke.force) &&
        !turn_spokes(structure, structure.members[Structure::member_of(spoke.force)].other_end(joint), figure))
      return false;
  }
  return turn_spokes(structure, joint, figure);
}

}  // namespace bowline
