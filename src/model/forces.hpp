#pragma once

#include "model/structure.hpp"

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

/// One method's answer. An empty value is one that the method cannot fix.
struct Forces {
  IdVector<MemberId, std::optional<double>> members;  ///< tension positive
  IdVector<ExternalId, PartialForce> externals;       ///< on the structure
  std::optional<Resultant> resultant;

  /// The loads, and nothing found yet.
  static Forces unsolved(const Structure& structure);
  /// The force on a joint that it acts on.
  std::optional<Vec2> on_joint(const Structure& structure, ForceId force, JointId joint) const;
  /// The largest magnitude among loads and results.
  double largest() const;
  /// Makes exactly zero what differs from zero by rounding alone.
  void clear_rounding_dust();
};

/// One scalar unknown of the equilibrium equations.
struct Unknown {
  ForceId force;
  Vec2 direction;  ///< along which it acts on its joint; for a member, on its first joint
};

/// An unknown that the construction is told rather than finds: a redundant, or a slack cable.
struct Given {
  Unknown unknown;
  double value = 0;
};

}  // namespace bowline
