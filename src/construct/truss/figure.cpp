#include "construct/truss/figure.hpp"

#include <tuple>

#include "construct/core/general_position.hpp"
#include "construct/truss/external_routes.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// Turns the faces of a map into lettered spaces. In the map, node j is joint j, the next nodes are the
/// far tips of the external forces, and track f is force f.
class Letterer {
 public:
  Letterer(const Structure& structure, const PlanarMap& map, const IdVector<ExternalId, Route>& routes, Reading reading)
      : structure_(structure),
        map_(map),
        routes_(routes),
        space_of_(2 * map.edges().size()),
        figure_{.reading = reading} {}

  Figure run() {
    for (const FaceId face : in_reading_order(true)) letter_outside(map_.faces()[face].sides);
    for (const FaceId face : in_reading_order(false)) add_space(map_.faces()[face].sides, {});
    record_stretches();
    record_spokes();
    record_arrow_places();
    for (const NodeId node :
         IdRange<NodeId>(structure_.joints.size() + structure_.externals.size(), map_.nodes().size())) {
      figure_.crossings.push_back(placed(map_.nodes()[node]));
    }
    return std::move(figure_);
  }

 private:
  Vec2 placed(Vec2 point) const { return point + structure_.bounds.low; }
  bool clockwise() const { return figure_.reading == Reading::clockwise; }
  NodeId tip_of(ExternalId id) const { return NodeId(structure_.joints.size() + id.index()); }

  std::optional<ExternalId> external_tipped_at(NodeId node) const {
    const ExternalId id(node.index() - structure_.joints.size());
    return node.index() >= structure_.joints.size() && structure_.externals.has(id) ? std::optional(id) : std::nullopt;
  }

  /// Left to right by centroid; top to bottom where two are level.
  std::vector<FaceId> in_reading_order(bool outer) const {
    const double grain = 1e3 * structure_.tolerance * std::max(structure_.bounds.diagonal(), tolerances::least_divisor);
    std::vector<std::tuple<double, double, FaceId>> keys;
    for (const FaceId id : map_.faces().ids()) {
      if (map_.faces()[id].outer != outer) continue;
      const Vec2 centre = centroid(map_.outline(map_.faces()[id].sides));
      keys.emplace_back(std::round(centre.x / grain), -centre.y, id);
    }
    std::sort(keys.begin(), keys.end());
    std::vector<FaceId> order;
    order.reserve(keys.size());
    for (const auto& key : keys) order.push_back(std::get<FaceId>(key));
    return order;
  }

  void add_space(const std::vector<SideId>& sides, Space space) {
    space.outline = map_.outline(sides);
    if (space.outer) space.outline.push_back(map_.nodes()[map_.end(sides.back())]);
    for (Vec2& point : space.outline) point = placed(point);
    const SpaceId id = figure_.spaces.add(std::move(space));
    for (const SideId side : sides) space_of_[side] = id;
  }

  /// Lettering starts after the leftmost reaction or, failing any, the leftmost force.
  std::tuple<bool, double, double, ExternalId> precedence(ExternalId id) const {
    const External& external = structure_.externals[id];
    const Vec2 at = structure_.joints[external.joint].at;
    return {external.kind != ExternalKind::reaction, at.x, at.y, id};
  }

  void letter_outside(std::vector<SideId> sides) {
    const std::size_t first_space = figure_.spaces.size();
    const auto tip_at_start = [&](SideId side) { return external_tipped_at(map_.start(side)); };
    auto first = sides.end();
    for (auto side = sides.begin(); side != sides.end(); ++side) {
      const auto id = tip_at_start(*side);
      if (id && (first == sides.end() || precedence(*id) < precedence(*tip_at_start(*first)))) first = side;
    }
    Part part;
    if (first == sides.end()) {
      add_space(sides, {.outer = true});
    } else {
      std::rotate(sides.begin(), first, sides.end());
      std::vector<std::vector<SideId>> runs;
      for (const SideId side : sides) {
        if (tip_at_start(side)) runs.emplace_back();
        runs.back().push_back(side);
      }
      if (!clockwise()) std::reverse(runs.begin(), runs.end());
      for (const std::vector<SideId>& run : runs) {
        const std::pair between(structure_.force_of(*tip_at_start(run.front())),
                                structure_.force_of(*external_tipped_at(map_.end(run.back()))));
        add_space(run, {.outer = true, .between = between});
        part.externals.push_back(clockwise() ? between.second : between.first);
      }
    }
    part.outer_spaces = {first_space, figure_.spaces.size()};
    figure_.parts.push_back(std::move(part));
  }

  /// Going clockwise round a joint crosses each side that leaves it from left to right.
  Spoke spoke(SideId side) const {
    const SpaceId left = space_of_[side];
    const SpaceId right = space_of_[PlanarMap::opposite(side)];
    return {ForceId(map_.track_of(side).index()), clockwise() ? left : right, clockwise() ? right : left,
            map_.direction(side)};
  }

  void record_stretches() {
    for (const ForceId force : structure_.force_ids()) {
      const std::size_t first = figure_.stretches.size();
      for (const EdgeId edge : map_.edges_of(TrackId(force.index()))) {
        const Spoke across = spoke(PlanarMap::forward(edge));
        const Segment along = map_.segment(PlanarMap::forward(edge));
        figure_.stretches.add({force, across.from, across.to, {placed(along.from), placed(along.to)}});
      }
      figure_.stretches_of.add({first, figure_.stretches.size()});
    }
  }

  void record_spokes() {
    for (const JointId joint : structure_.joints.ids()) {
      std::vector<Spoke> spokes;
      for (const SideId side : map_.leaving(NodeId(joint.index()))) spokes.push_back(spoke(side));
      if (clockwise()) std::reverse(spokes.begin(), spokes.end());
      std::rotate(spokes.begin(), std::ranges::min_element(spokes, {}, &Spoke::from), spokes.end());
      figure_.spokes.add(std::move(spokes));
    }
  }

  void record_arrow_places() {
    for (const ExternalId id : structure_.externals.ids()) {
      const JointId joint = structure_.externals[id].joint;
      ArrowPlace arrow_place{structure_.joints[joint].at, routes_[id].bearing, routes_[id].lead > 0};
      if (arrow_place.led) {
        arrow_place.foot = placed(map_.nodes()[tip_of(id)]);
        arrow_place.clockwise_room = arrow_place.anticlockwise_room = radians(45);
      } else {
        arrow_place.find_room(figure_.spokes[joint], structure_.force_of(id));
      }
      figure_.arrow_places.add(arrow_place);
    }
  }

  const Structure& structure_;
  const PlanarMap& map_;
  const IdVector<ExternalId, Route>& routes_;
  IdVector<SideId, SpaceId> space_of_;
  Figure figure_;
};

std::optional<Figure> try_lettering(const Structure& structure, Reading reading, std::uint64_t attempt) {
  const double closeness = 10 * structure.tolerance;
  IdVector<NodeId, Vec2> nodes;
  for (const Vec2 at : general_position(structure, closeness, attempt)) nodes.add(at);
  IdVector<TrackId, Track> tracks;
  for (const PlacedMember& member : structure.members) {
    const NodeId from(member.first.index());
    const NodeId to(member.second.index());
    tracks.add({from, to, unit(nodes[to] - nodes[from])});
  }
  const PlanarMap members(nodes, tracks, closeness);
  if (!members.is_consistent()) return std::nullopt;

  // Each part goes on a layer of its own, so that a force led out of one does not tangle with another.
  for (Track& track : tracks) track.layer = members.part_of(track.from).index();
  const IdVector<ExternalId, Route> routes = route_externals(structure, members, closeness);
  for (const ExternalId id : routes.ids()) {
    const NodeId joint(structure.externals[id].joint.index());
    const NodeId tip = nodes.add(nodes[joint] + routes[id].lead * routes[id].bearing);
    tracks.add({joint, tip, routes[id].bearing, members.part_of(joint).index()});
  }
  const PlanarMap whole(nodes, std::move(tracks), closeness);
  for (const NodeId tip : IdRange<NodeId>(structure.joints.size(), nodes.size())) {
    if (!whole.is_outer(whole.leaving(tip).front())) return std::nullopt;
  }
  if (!whole.is_consistent()) return std::nullopt;
  return Letterer(structure, whole, routes, reading).run();
}

}  // namespace

Figure letter_spaces(const Structure& structure, Reading reading) {
  for (std::uint64_t attempt = 0; attempt < 12; ++attempt) {
    if (auto figure = try_lettering(structure, reading, attempt)) return std::move(*figure);
  }
  throw ConstructionLimit("its members lie too nearly on top of one another to tell the spaces apart");
}

}  // namespace bowline
