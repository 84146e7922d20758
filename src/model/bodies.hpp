#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/line.hpp"
#include "model/model.hpp"
#include "model/profile.hpp"

namespace bowline {

using CoupleId = Id<struct CoupleTag>;

enum class ExternalKind { load, unknown, reaction };

/// Leg i runs from joint i to joint i + 1. A station is a distance along the body from its first joint.
struct PlacedBody {
  std::string name;
  std::vector<JointId> joints;
  std::vector<Vec2> points;
  std::vector<double> stations;
  double radius = 0;  ///< of a wheel about its first joint
  std::optional<Turn> turn;

  bool is_wheel() const { return radius > 0; }
  /// A wheel's rim included.
  Box bounds() const;
  std::size_t legs() const { return joints.size() - 1; }
  Segment leg(std::size_t index) const { return {points[index], points[index + 1]}; }
  double length() const { return stations.back(); }
  /// The leg that holds a station; at a joint, the one that starts there.
  std::size_t leg_at(double station) const;
  Vec2 point_at(double station) const;
  double station_nearest(Vec2 point) const;
  std::optional<std::size_t> index_of(JointId joint) const;
};

struct PlacedContact {
  std::string name;
  JointId joint;
  BodyId body;
  Vec2 direction;  ///< of the force on the body
  bool rough = false;

  /// The force on the body, from its parts along the direction and a quarter turn anticlockwise of it.
  Vec2 force(double normal, double rub) const { return normal * direction + rub * perpendicular(direction); }
};

/// Anticlockwise positive. A fixed support has one as part of its reaction.
struct Couple {
  ExternalKind kind = ExternalKind::load;
  BodyId body;
  std::optional<JointId> joint;  ///< without one, its body's bending cannot be told
  double moment = 0;
  std::string name;  ///< of an unknown
  std::optional<LoadId> load;
};

/// A force and a couple at a point.
struct Equivalent {
  Vec2 at;
  Vec2 force;
  double couple = 0;
};

/// A distributed load.
struct Spread {
  LoadId load;
  BodyId body;
  Vec2 direction;
  bool projected = false;
  Profile profile;  ///< by station
  double size = 0;  ///< its area, all counted as positive

  /// The force on a unit length of a leg, for unit intensity.
  Vec2 on_leg(const PlacedBody& placed, std::size_t leg) const;
  /// The part between two stations: one force at its centroid or, where its area is nothing, a couple.
  Equivalent between(const PlacedBody& placed, double from, double to) const;
  Equivalent whole(const PlacedBody& placed) const { return between(placed, profile.low(), profile.high()); }
};

struct PlacedCable {
  struct PointLoad {
    double x;
    double force;
  };

  std::string name;
  JointId first;
  JointId last;
  Segment chord;
  std::vector<PointLoad> loads;
  double uniform = 0;
  std::optional<double> horizontal;
  double sag_x = 0;
  double sag_depth = 0;

  double span() const { return std::abs(chord.vector().x); }
  Vec2 below_chord(double x, double depth) const { return chord.at(x / span()) - Vec2{0, depth}; }
  double total_load() const;
  /// Its two ends and each place that has a point load, in order.
  std::vector<double> breaks() const;
  /// The moment at x in a simple beam under the same loads.
  double beam_moment(double x) const;
};

}  // namespace bowline
