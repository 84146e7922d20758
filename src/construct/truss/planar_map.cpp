#include "construct/truss/planar_map.hpp"

#include <fmt/format.h>

#include <tuple>

#include "geometry/box_tree.hpp"
#include "geometry/disjoint_sets.hpp"
#include "geometry/polygon.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_crossings = 200'000;
constexpr std::size_t most_pairs_tried = 300'000'000;

struct Cut {
  TrackId track;
  double along;
  std::size_t crossing;
};

/// Two cuts for each crossing, in order along each track.
std::vector<Cut> find_cuts(const IdVector<NodeId, Vec2>& nodes, const IdVector<TrackId, Track>& tracks) {
  const auto segment = [&](TrackId id) { return Segment{nodes[tracks[id].from], nodes[tracks[id].to]}; };
  std::vector<Box> boxes;
  boxes.reserve(tracks.size());
  for (const TrackId id : tracks.ids()) boxes.push_back(segment(id).bounds());
  const BoxTree tree(std::move(boxes));
  std::vector<Cut> cuts;
  std::size_t pairs_tried = 0;
  for (const TrackId first : tracks.ids()) {
    tree.search(segment(first).bounds(), [&](std::size_t index) {
      ++pairs_tried;
      const TrackId second(index);
      const Track& a = tracks[first];
      const Track& b = tracks[second];
      if (second <= first || a.layer != b.layer || a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to)
        return;
      if (const auto place = crossing(segment(first), segment(second))) {
        const std::size_t number = cuts.size() / 2;
        cuts.push_back({first, place->along_first, number});
        cuts.push_back({second, place->along_second, number});
      }
    });
    if (pairs_tried > most_pairs_tried)
      throw ConstructionLimit("too many of its members lie side by side to search them for crossings");
    if (cuts.size() / 2 > most_crossings)
      throw ConstructionLimit(fmt::format("its members cross more than {} times", most_crossings));
  }
  std::stable_sort(cuts.begin(), cuts.end(),
                   [](const Cut& a, const Cut& b) { return std::tie(a.track, a.along) < std::tie(b.track, b.along); });
  return cuts;
}

}  // namespace

PlanarMap::PlanarMap(IdVector<NodeId, Vec2> nodes, IdVector<TrackId, Track> tracks, double closeness)
    : nodes_(std::move(nodes)), tracks_(std::move(tracks)) {
  cut_tracks(closeness);
  trace_faces();
  find_outsides();
}

Vec2 PlanarMap::direction(SideId side) const {
  const Vec2 along = tracks_[track_of(side)].direction;
  return side == forward(edge_of(side)) ? along : -along;
}

std::vector<Vec2> PlanarMap::outline(const std::vector<SideId>& sides) const {
  std::vector<Vec2> points;
  points.reserve(sides.size());
  for (const SideId side : sides) points.push_back(nodes_[start(side)]);
  return points;
}

void PlanarMap::cut_tracks(double closeness) {
  const std::vector<Cut> cuts = find_cuts(nodes_, tracks_);
  DisjointSets same_place(cuts.size() / 2);
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    if (cuts[i].track == cuts[i - 1].track && cuts[i].along - cuts[i - 1].along <= closeness)
      same_place.merge(cuts[i].crossing, cuts[i - 1].crossing);
  }
  std::vector<std::optional<NodeId>> node_at(cuts.size() / 2);
  auto cut = cuts.begin();
  for (const TrackId id : tracks_.ids()) {
    const Track& track = tracks_[id];
    const std::size_t first_edge = track_of_.size();
    NodeId reached = track.from;
    const auto extend_to = [&](NodeId node) {
      if (node == reached) return;
      track_of_.add(id);
      starts_.add(reached);
      starts_.add(node);
      reached = node;
    };
    for (; cut != cuts.end() && cut->track == id; ++cut) {
      std::optional<NodeId>& node = node_at[same_place.find(cut->crossing)];
      if (!node) node = nodes_.add(lerp(nodes_[track.from], nodes_[track.to], cut->along));
      extend_to(*node);
    }
    extend_to(track.to);
    edges_of_.add({first_edge, track_of_.size()});
  }
}

void PlanarMap::trace_faces() {
  leaving_ = IdVector<NodeId, std::vector<SideId>>(nodes_.size());
  IdVector<SideId, double> angles;
  for (const SideId side : starts_.ids()) {
    leaving_[start(side)].push_back(side);
    angles.add(angle_of(direction(side)));
  }
  // To keep a face on the left, leave each node by the first side clockwise of the one arrived on.
  IdVector<SideId, SideId> next(starts_.size());
  for (std::vector<SideId>& sides : leaving_) {
    std::sort(sides.begin(), sides.end(),
              [&](SideId a, SideId b) { return std::pair(angles[a], a) < std::pair(angles[b], b); });
    for (std::size_t i = 0; i < sides.size(); ++i) next[opposite(sides[(i + 1) % sides.size()])] = sides[i];
  }
  face_of_ = IdVector<SideId, FaceId>(starts_.size());
  IdVector<SideId, bool> traced(starts_.size());
  for (const SideId first : starts_.ids()) {
    if (traced[first]) continue;
    const FaceId face = faces_.add({});
    for (SideId side = first; !traced[side]; side = next[side]) {
      traced[side] = true;
      face_of_[side] = face;
      faces_[face].sides.push_back(side);
    }
  }
}

void PlanarMap::find_outsides() {
  DisjointSets parts(nodes_.size());
  for (const EdgeId edge : edges()) parts.merge(start(forward(edge)).index(), end(forward(edge)).index());
  for (const NodeId node : nodes_.ids()) part_of_.add(NodeId(parts.find(node.index())));

  // The outside is the one face traced clockwise, so it has the least signed area.
  IdVector<NodeId, std::optional<std::pair<double, FaceId>>> least(nodes_.size());
  for (const FaceId id : faces_.ids()) {
    Face& face = faces_[id];
    face.part = part_of_[start(face.sides.front())];
    const std::pair candidate(signed_area(outline(face.sides)), id);
    if (!least[face.part] || candidate < *least[face.part]) least[face.part] = candidate;
  }
  for (const auto& outside : least) {
    if (outside) faces_[outside->second].outer = true;
  }
}

bool PlanarMap::is_consistent() const {
  const auto used_nodes = std::ranges::count_if(leaving_, [](const auto& sides) { return !sides.empty(); });
  const auto parts = std::ranges::count_if(faces_, [](const Face& face) { return face.outer; });
  return static_cast<std::size_t>(used_nodes) + faces_.size() == track_of_.size() + 2 * static_cast<std::size_t>(parts);
}

}  // namespace bowline
