#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "geometry/line.hpp"
#include "geometry/vec3.hpp"
#include "model/model.hpp"

namespace bowline {

/// One straight length of a body, between two of its joints, which are given by their indices in the body.
struct Leg {
  std::size_t from = 0;
  std::size_t to = 0;
  double reach = 0;      ///< along the body, from its first joint to `from`
  bool in_ring = false;  ///< one cut here would not part the body, so statics cannot tell what it carries

  bool closes_ring() const { return to < from; }
};

/// Joints and legs are listed depth first from the first joint, so all that lies beyond a leg comes after it, and in
/// a plain line leg i runs from joint i to joint i + 1. A station is a distance along the legs laid end to end.
struct PlacedBody {
  /// A station names two places where one branch ends and the next begins, so the leg goes with it.
  struct Spot {
    std::size_t leg = 0;
    double station = 0;
  };
  /// A leg on the way from one joint to another.
  struct Stride {
    std::size_t leg = 0;
    bool backward = false;
  };

  std::string name;
  std::vector<JointId> joints;
  std::vector<Vec2> points;
  std::vector<Leg> shape;
  std::vector<double> stations;  ///< at which each leg starts, and the last one ends
  double radius = 0;             ///< of a wheel about its first joint
  std::optional<Turn> turn;

  bool is_wheel() const { return radius > 0; }
  /// With no branch and no ring.
  bool is_line() const;
  bool has_ring() const { return shape.size() >= joints.size(); }
  /// A wheel's rim included.
  Box bounds() const;
  std::size_t legs() const { return shape.size(); }
  Segment leg(std::size_t index) const { return {points[shape[index].from], points[shape[index].to]}; }
  JointPair ends(std::size_t leg) const { return {joints[shape[leg].from], joints[shape[leg].to]}; }
  double length() const { return stations.back(); }
  double length_of(std::size_t leg) const { return stations[leg + 1] - stations[leg]; }
  /// The leg that holds a station; at a joint, the one that starts there.
  std::size_t leg_at(double station) const;
  Vec2 point_at(Spot spot) const;
  Vec2 point_at(double station) const { return point_at(Spot{leg_at(station), station}); }
  /// How far a spot is along the body from its first joint.
  double reach_at(Spot spot) const { return shape[spot.leg].reach + (spot.station - stations[spot.leg]); }
  /// One within rounding of a joint is at that joint.
  Spot nearest(Vec2 point) const;
  std::optional<std::size_t> index_of(JointId joint) const;
  /// The indices of the joints that are one leg away from the joint at this index.
  std::vector<std::size_t> neighbours(std::size_t index) const;
  /// The shortest way between the joints at two indices. Throws InputError if two ways round a ring are as short.
  std::vector<Stride> route(std::size_t from, std::size_t to) const;
  /// Parts a leg in two at a new joint. No station changes.
  void insert(JointId joint, Spot spot);
};

/// What `shape_of` is told of a joint.
struct Site {
  std::string name;
  Vec2 drawn;
  Vec3 at;
};

/// A body's true shape: its lines, joined wherever they share a joint or pass over one. A wheel is only the line
/// through its joints. Throws InputError.
PlacedBody shape_of(const Body& body, const std::function<Site(JointId)>& site_of);

}  // namespace bowline
