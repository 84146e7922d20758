#pragma once

#include <stdexcept>

#include "geometry/line.hpp"
#include "model/id.hpp"

namespace bowline {

/// The construction is too large or too tangled to draw. The numeric answer still stands.
class ConstructionLimit : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

using NodeId = Id<struct NodeTag>;
using TrackId = Id<struct TrackTag>;
using EdgeId = Id<struct EdgeTag>;
/// One side of an edge: 2e runs with edge e and 2e + 1 against it. Its face is on its left.
using SideId = Id<struct SideTag>;
using FaceId = Id<struct FaceTag>;

/// A straight line between two nodes, to be cut into edges wherever others cross it.
struct Track {
  NodeId from;
  NodeId to;
  Vec2 direction;         ///< stated, because a track may have no length
  std::size_t layer = 0;  ///< tracks cross only within a layer
};

/// The faces into which straight tracks divide the plane. Each connected part has an outside of its own.
class PlanarMap {
 public:
  struct Face {
    std::vector<SideId> sides;  ///< anticlockwise round an inner face, and so clockwise round a part
    NodeId part;                ///< the lowest node of its part
    bool outer = false;
  };

  /// Crossings closer together than `closeness` times a track's length become one node.
  PlanarMap(IdVector<NodeId, Vec2> nodes, IdVector<TrackId, Track> tracks, double closeness);

  static SideId forward(EdgeId edge) { return SideId(2 * edge.index()); }
  static SideId opposite(SideId side) { return SideId(side.index() ^ 1U); }
  static EdgeId edge_of(SideId side) { return EdgeId(side.index() / 2); }

  const IdVector<NodeId, Vec2>& nodes() const { return nodes_; }
  const IdVector<FaceId, Face>& faces() const { return faces_; }
  IdRange<EdgeId> edges() const { return track_of_.ids(); }
  IdRange<EdgeId> edges_of(TrackId track) const { return edges_of_[track]; }
  TrackId track_of(SideId side) const { return track_of_[edge_of(side)]; }
  NodeId start(SideId side) const { return starts_[side]; }
  NodeId end(SideId side) const { return starts_[opposite(side)]; }
  Segment segment(SideId side) const { return {nodes_[start(side)], nodes_[end(side)]}; }
  Vec2 direction(SideId side) const;
  bool is_outer(SideId side) const { return faces_[face_of_[side]].outer; }
  NodeId part_of(NodeId node) const { return part_of_[node]; }
  /// The sides that leave a node, anticlockwise.
  const std::vector<SideId>& leaving(NodeId node) const { return leaving_[node]; }
  std::vector<Vec2> outline(const std::vector<SideId>& sides) const;

  /// Euler's formula. It fails only if rounding has made two decisions contradict each other.
  bool is_consistent() const;

 private:
  void cut_tracks(double closeness);
  void trace_faces();
  void find_outsides();

  IdVector<NodeId, Vec2> nodes_;
  IdVector<TrackId, Track> tracks_;
  IdVector<TrackId, IdRange<EdgeId>> edges_of_;
  IdVector<EdgeId, TrackId> track_of_;
  IdVector<SideId, NodeId> starts_;
  IdVector<SideId, FaceId> face_of_;
  IdVector<NodeId, std::vector<SideId>> leaving_;
  IdVector<NodeId, NodeId> part_of_;
  IdVector<FaceId, Face> faces_;
};

}  // namespace bowline
