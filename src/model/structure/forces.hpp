#pragma once

#include <map>

#include "model/structure/spatial.hpp"

namespace bowline {

/// A force of which statics may fix one component and not the other.
struct PartialForce {
  std::optional<double> x;
  std::optional<double> y;

  static PartialForce of(Vec2 force) { return {force.x, force.y}; }
  std::optional<Vec2> whole() const { return x && y ? std::optional(Vec2{*x, *y}) : std::nullopt; }
};

struct Resultant {
  Vec2 force;
  double moment = 0;  ///< about the origin, anticlockwise positive
};

/// A body's greatest bending moment or shear, and where that first occurs.
struct Peak {
  double size = 0;
  double at = 0;  ///< along the body from its first joint
  Vec2 point;

  /// A value that is not a number wins, so that the cross-check sees it.
  void consider(double value, const PlacedBody& body, PlacedBody::Spot spot, double dust) {
    if (std::isnan(value) || std::abs(value) > size + dust)
      *this = {std::abs(value), body.reach_at(spot), body.point_at(spot)};
  }
};

struct CableForces {
  double horizontal = 0;
  std::vector<double> tensions;  ///< the greatest in each stretch between point loads
  std::vector<double> depths;    ///< below the chord, at each load as listed
  Vec2 on_first;                 ///< its pulls on its two joints
  Vec2 on_last;

  double max_tension() const;
};

/// How a rough support or contact fares.
struct Grip {
  enum class State { unknown, holds, slips, lifts_off };

  State state = State::unknown;
  std::optional<double> required;  ///< the coefficient that its force needs
  /// The same or, where statics leaves the force open, the least that could do with every coefficient kept in
  /// proportion.
  std::optional<double> least;

  static Grip under(const Rough& rough, Vec2 force, double largest_force);
  bool fails() const { return state > State::holds; }
};

/// One method's answer. An empty value is one that the method cannot fix.
struct Forces {
  IdVector<MemberId, std::optional<double>> members;  ///< tension positive
  IdVector<ExternalId, PartialForce> externals;       ///< on the structure
  std::optional<Resultant> resultant;
  IdVector<CoupleId, std::optional<double>> couples;
  IdVector<ContactId, std::optional<double>> contacts;
  IdVector<ContactId, std::optional<double>> rubs;        ///< the friction at each
  IdVector<BodyId, std::vector<PartialForce>> on_bodies;  ///< at each of a body's joints, in order
  IdVector<BodyId, std::optional<Peak>> bending;
  IdVector<BodyId, std::optional<Peak>> shear;
  /// The whole couple of each fixed support that holds several bodies. Statics may fix it, and not its parts.
  std::map<JointId, std::optional<double>> shared_couples;
  IdVector<CableId, CableForces> cables;
  IdVector<RoughId, Grip> grips;
  IdVector<HoistId, HoistForces> hoists;
  /// In three dimensions. `externals` then holds only a rough support's force, along its normal and across it.
  SpatialForces spatial;
  double least_scale = 0;  ///< a size for forces where couples or spread loads leave the rest small

  /// The loads, and nothing found yet.
  static Forces unsolved(const Structure& structure);
  /// The force on a joint that it acts on.
  std::optional<Vec2> on_joint(const Structure& structure, ForceId force, JointId joint) const;
  /// A contact's force on its body.
  std::optional<Vec2> of_contact(const Structure& structure, ContactId id) const;
  std::optional<Vec2> of_rough(const Structure& structure, RoughId id) const;
  /// Judges each rough place whose force is known.
  void judge_grips(const Structure& structure);
  /// The largest magnitude among loads and results.
  double largest() const;
  /// Makes exactly zero what differs from zero by rounding alone.
  void clear_rounding_dust();
};

/// Puts the cables' pulls on the joints that they hang from.
void apply_cable_pulls(Structure& structure, const IdVector<CableId, CableForces>& cables);

/// One scalar unknown of the equilibrium equations.
struct Unknown {
  ForceId force;
  Vec2 direction;        ///< along which it acts on its joint; for a member, on its first joint
  std::size_t line = 0;  ///< if spatial, which of an external force's lines
};

/// An unknown that the construction is told rather than finds: a redundant, or a slack cable.
struct Given {
  Unknown unknown;
  double value = 0;
};

}  // namespace bowline
