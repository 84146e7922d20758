#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "geometry/vec3.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// A known part, and an unknown part along each of some independent unit lines.
struct OpenVector {
  Vec3 known;
  std::vector<Vec3> lines;
};

/// A couple on a body. A coupling's acts on a second body too, reversed.
struct SpatialCouple {
  ExternalKind kind = ExternalKind::load;
  std::string name;  ///< of an unknown or a coupling
  BodyId body;
  std::optional<BodyId> from;
  JointId joint;
  OpenVector moment;
  std::optional<LoadId> load;
};

/// A force and a couple at a point.
struct Wrench {
  Vec3 at;
  Vec3 force;
  Vec3 couple;

  Vec3 moment_about(Vec3 point) const { return couple + cross(at - point, force); }
};

struct SpatialSpread {
  struct Sample {
    Vec3 at;
    Vec3 intensity;
    bool follows = false;  ///< on the same leg as the one before
  };

  std::optional<LoadId> load;  ///< none for the body's weight
  BodyId body;
  Wrench whole;
  std::vector<Sample> samples;
};

struct SpatialDimension {
  Segment3 measured;
  Segment3 line;
  Vec3 side;  ///< the unit vector along which the line is offset
};

/// `direction` counts only as far as it is square to the line. With nothing left of it, the offset is level and to the
/// left as seen from above, or along x for an upright line.
SpatialDimension lay_dimension(const Segment3& measured, DimensionKind kind, Vec3 direction, double offset);

/// The geometry and the loads of a structure in three dimensions. Ids are those of the structure.
struct Spatial {
  IdVector<JointId, Vec3> joints;
  IdVector<ExternalId, OpenVector> externals;
  IdVector<ExternalId, SupportKind> kinds;  ///< of a reaction's last support
  IdVector<ExternalId, Vec3> axes;          ///< and its direction
  IdVector<CoupleId, SpatialCouple> couples;
  IdVector<ContactId, Vec3> contacts;
  std::vector<SpatialSpread> spreads;
  IdVector<DimensionId, SpatialDimension> dimensions;
  Box3 bounds;
  std::size_t outer_unknowns = 0;
  std::size_t surplus = 0;  ///< those among them that only repeat others at one joint
  double total_load = 0;

  Segment3 segment(const PlacedMember& member) const { return {joints[member.first], joints[member.second]}; }
  Segment3 leg(const PlacedBody& body, std::size_t index) const {
    return {joints[body.ends(index)[0]], joints[body.ends(index)[1]]};
  }
  /// The way that a member in tension pulls one of its joints.
  Vec3 pull(const PlacedMember& member, JointId joint) const {
    return unit(joints[member.other_end(joint)] - joints[joint]);
  }
  /// A length for a body's moments to be divided by.
  double size() const { return bounds.diagonal() > 0 ? bounds.diagonal() : 1; }
  /// Where a point lies in the plan, when that is drawn under the elevation.
  Vec2 in_plan(Vec3 point) const {
    return plan_of(point) - Vec2{0, bounds.empty() ? 8 : bounds.high.y - bounds.low.z + 0.42 * size()};
  }
  /// Every load: forces on joints, then spread loads, then couples.
  std::vector<Wrench> loads(const Structure& structure) const;
};

/// A vector of which statics may fix only some components.
struct PartialVec3 {
  std::array<std::optional<double>, 3> parts;

  static PartialVec3 of(Vec3 vector) { return {{vector.x, vector.y, vector.z}}; }
  Vec3 known_part() const { return {parts[0].value_or(0), parts[1].value_or(0), parts[2].value_or(0)}; }
  std::optional<Vec3> whole() const {
    return parts[0] && parts[1] && parts[2] ? std::optional(known_part()) : std::nullopt;
  }
  /// Its size along a unit line that it lies on.
  std::optional<double> along(Vec3 line) const {
    return whole() ? std::optional(dot(known_part(), line) + 0.0) : std::nullopt;
  }
};

struct SpatialForces {
  IdVector<ExternalId, PartialVec3> externals;
  IdVector<CoupleId, PartialVec3> couples;
  IdVector<BodyId, std::vector<PartialVec3>> on_bodies;
  std::optional<Wrench> resultant;  ///< at the origin

  static SpatialForces unsolved(const Structure& structure);
};

}  // namespace bowline
