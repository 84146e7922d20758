#include "construct/truss/external_routes.hpp"

#include <array>
#include <map>
#include <utility>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

constexpr Vec2 down{0, -1};
constexpr double support_half_width = radians(25);
/// Round angles meet the limits here exactly, and the last bit of a sine must not decide a force's side and so its
/// letters.
constexpr double same_angle = tolerances::negligible;

/// The free angles at a joint, each running anticlockwise from `start`.
class Wedges {
 public:
  /// With `outside_only`, just the angles that open onto the outside.
  Wedges(const PlanarMap& map, NodeId node, bool outside_only) {
    const std::vector<SideId>& sides = map.leaving(node);
    unbounded_ = sides.empty();
    for (std::size_t i = 0; i < sides.size(); ++i) {
      if (outside_only && !map.is_outer(sides[i])) continue;
      const double start = angle_of(map.direction(sides[i]));
      const double end = angle_of(map.direction(sides[(i + 1) % sides.size()]));
      wedges_.push_back({start, sides.size() == 1 ? full_turn : wrapped(end - start)});
    }
  }

  bool empty() const { return wedges_.empty() && !unbounded_; }

  /// The angle from a direction to the nearest obstacle; negative if it is not free at all.
  double clearance(Vec2 direction) const {
    double most = unbounded_ ? pi : -1;
    for (const Wedge& wedge : wedges_) {
      const double into = wrapped(angle_of(direction) - wedge.start);
      most = std::max(most, std::min(into, wedge.sweep - into));
    }
    return most;
  }

  Vec2 widest_bisector() const {
    if (wedges_.empty()) return down;
    const double most = std::ranges::max(wedges_, {}, &Wedge::sweep).sweep;
    const Wedge& widest =
        *std::ranges::find_if(wedges_, [&](const Wedge& each) { return each.sweep >= most - same_angle; });
    return unit_at(widest.start + widest.sweep / 2);
  }

  void occupy(Vec2 direction, double half_width) {
    const double angle = angle_of(direction);
    if (std::exchange(unbounded_, false)) {
      wedges_.push_back({angle + half_width, full_turn - 2 * half_width});
      return;
    }
    for (Wedge& wedge : wedges_) {
      const double into = wrapped(angle - wedge.start);
      if (into > wedge.sweep) continue;
      const double beyond = wedge.sweep - into;
      const Wedge rest{angle + std::min(half_width, beyond / 2), beyond - std::min(half_width, beyond / 2)};
      wedge.sweep = into - std::min(half_width, into / 2);
      wedges_.push_back(rest);
      return;
    }
  }

 private:
  struct Wedge {
    double start;
    double sweep;
  };
  std::vector<Wedge> wedges_;
  bool unbounded_ = false;
};

/// Where the force would best be drawn, best first.
std::vector<Vec2> wanted_bearings(const Structure& structure, const External& external, bool bare_joint) {
  if (external.freedom != Freedom::any_direction) {
    // At a bare joint every force is drawn pulling, as for a particle in a textbook.
    const bool pulling = bare_joint && external.kind != ExternalKind::reaction;
    const Vec2 first = pulling ? external.direction : -external.direction;
    return {first, -first};
  }
  const Vec2 at = structure.joints[external.joint].at;
  const Vec2 outward{at.x > structure.bounds.centre().x ? 1.0 : -1.0, 0};
  // Supports one above the other stand on a wall.
  const bool on_wall = std::ranges::any_of(structure.externals, [&](const External& other) {
    const Vec2 offset = structure.joints[other.joint].at - at;
    return other.kind == ExternalKind::reaction && std::abs(offset.x) < 0.1 * std::abs(offset.y);
  });
  if (on_wall) return {outward, -outward, down, -down};
  return {down, -down, outward, -outward};
}

Vec2 bearing_outside(const Wedges& wedges, const std::vector<Vec2>& wanted, const External& external) {
  const bool support = external.kind == ExternalKind::reaction;
  const bool pin = external.freedom == Freedom::any_direction;
  for (const double room : {support ? 44.0 : 25.0, pin ? 35.0 : 10.0}) {
    for (const Vec2 bearing : wanted) {
      if (wedges.clearance(bearing) >= radians(room) - same_angle) return bearing;
    }
  }
  return wedges.widest_bisector();
}

/// Leads forces from inner joints out across the members.
class Leads {
 public:
  Leads(const PlanarMap& map, double closeness) : map_(map), overshoot_(std::max(1e-4, 40 * closeness)) {}

  Route find(NodeId node, const Wedges& wedges, std::vector<Vec2> bearings) {
    const std::size_t wanted = bearings.size();
    for (int turn = 0; turn < 24; ++turn) bearings.push_back(unit_at_degrees(271 + 15 * turn));
    bearings.push_back(wedges.widest_bisector());
    Route best;
    double least_cost = HUGE_VAL;
    for (std::size_t i = 0; i < bearings.size() && (i < wanted || least_cost > detour_cost + 1); ++i) {
      const double tightness = wedges.clearance(bearings[i]) < radians(8) - same_angle
                                   ? 1 / std::max(wedges.clearance(bearings[i]), tolerances::coincident)
                                   : 0;
      const auto [route, cost] = survey(node, bearings[i]);
      const double total = cost + tightness + (i < wanted ? 0 : detour_cost);
      if (total < least_cost - tolerances::negligible) {
        least_cost = total;
        best = route;
      }
    }
    tips_.push_back(map_.nodes()[node] + best.lead * best.bearing);
    return best;
  }

 private:
  static constexpr double detour_cost = 3;
  static constexpr std::size_t most_work = 100'000'000;

  /// The cost is the count of members crossed, and rises steeply for passing close to a joint.
  std::pair<Route, double> survey(NodeId node, Vec2 bearing) {
    work_ += map_.edges().size();
    if (work_ > most_work) throw ConstructionLimit("too many of its loads act on inner joints");
    const Vec2 origin = map_.nodes()[node];
    std::vector<double> hits;
    std::vector<double> exits;
    for (const EdgeId edge : map_.edges()) {
      SideId side = PlanarMap::forward(edge);
      if (map_.part_of(map_.start(side)) != map_.part_of(node) || map_.start(side) == node || map_.end(side) == node)
        continue;
      if (cross(map_.direction(side), bearing) < 0) side = PlanarMap::opposite(side);  // its face now lies beyond it
      const Segment segment = map_.segment(side);
      const double left = cross(bearing, segment.from - origin);
      const double right = cross(bearing, segment.to - origin);
      if (left < 0 || right > 0 || left == right) continue;
      const double reach = dot(segment.at(left / (left - right)) - origin, bearing);
      if (reach <= 0) continue;
      hits.push_back(reach);
      if (map_.is_outer(side)) exits.push_back(reach);
    }
    // Between members that overlap, the outside is a sliver too thin for the line to end in.
    double exit = HUGE_VAL;
    for (const double reach : exits) {
      const auto just_beyond = [&](double hit) {
        return hit > reach * (1 + tolerances::coincident) && hit < reach * (1 + 2 * overshoot_);
      };
      if (std::ranges::none_of(hits, just_beyond)) exit = std::min(exit, reach);
    }
    if (exit == HUGE_VAL) return {{bearing, 0}, HUGE_VAL};
    const Segment path{origin, origin + exit * bearing};
    double clearance = 0.08;
    for (const NodeId other : map_.nodes().ids()) {
      if (other != node) clearance = std::min(clearance, distance(map_.nodes()[other], path) / exit);
    }
    for (const Vec2 tip : tips_) clearance = std::min(clearance, distance(tip, path) / exit);
    const auto crossed = std::ranges::count_if(hits, [&](double reach) { return reach <= exit; });
    return {{bearing, exit * (1 + overshoot_)},
            static_cast<double>(crossed) + 0.08 / std::max(clearance, tolerances::last_digits) - 1};
  }

  const PlanarMap& map_;
  double overshoot_;
  std::vector<Vec2> tips_;
  std::size_t work_ = 0;
};

}  // namespace

IdVector<ExternalId, Route> route_externals(const Structure& structure, const PlanarMap& members, double closeness) {
  std::map<JointId, std::vector<ExternalId>> by_joint;
  for (const ExternalId id : structure.externals.ids()) by_joint[structure.externals[id].joint].push_back(id);
  IdVector<ExternalId, Route> routes(structure.externals.size());
  Leads leads(members, closeness);
  for (const auto& [joint, externals] : by_joint) {
    const NodeId node(joint.index());
    Wedges wedges(members, node, true);
    const bool inner = wedges.empty();
    if (inner) wedges = Wedges(members, node, false);
    // Reactions come first in the list, so a support gets the first choice of room.
    for (const ExternalId id : externals) {
      const External& external = structure.externals[id];
      const std::vector<Vec2> wanted = wanted_bearings(structure, external, members.leaving(node).empty());
      routes[id] = inner ? leads.find(node, wedges, wanted) : Route{bearing_outside(wedges, wanted, external)};
      wedges.occupy(routes[id].bearing, external.kind == ExternalKind::reaction ? support_half_width : 0);
    }
  }
  return routes;
}

}  // namespace bowline
