#pragma once

#include "model/structure/forces.hpp"

namespace bowline {

enum class Verdict { determinate, indeterminate, partially_constrained, improperly_constrained };

struct Classification {
  std::size_t equations = 0;
  std::size_t unknowns = 0;
  std::size_t redundancies = 0;  ///< unknowns less rank
  std::size_t mechanisms = 0;    ///< equations less rank
  bool equilibrium = true;       ///< whether these loads are carried

  Verdict verdict() const {
    if (mechanisms == 0) return redundancies == 0 ? Verdict::determinate : Verdict::indeterminate;
    return unknowns < equations ? Verdict::partially_constrained : Verdict::improperly_constrained;
  }
};

/// A small displacement of every joint that stretches no member and breaks no support. The largest is 1 long.
using Motion = IdVector<JointId, Vec2>;

/// The joint at which a unit load makes the largest force, and that force.
struct WeakSpot {
  JointId joint;
  double amplification = 0;
};

/// The numeric method's answer.
struct Solution {
  Classification classification;
  Forces forces;
  std::vector<Unknown> redundants;  ///< one choice of unknowns without which statics would fix the rest
  std::vector<Given> givens;        ///< springs, slack cables, and the redundants when stiffness has fixed them
  std::vector<MemberId> slack;
  std::vector<MemberId> pushed_cables;  ///< cables that would have to push to carry the loads
  bool used_stiffness = false;
  /// The share of the loads by which they miss being carried, where that is taken for rounding. The forces are then
  /// the nearest there are.
  double imbalance = 0;
  Motion motion;      ///< of a mechanism: the one that the loads drive, if they drive one
  Motion any_motion;  ///< a blend of all its mechanisms
  std::optional<WeakSpot> weak_spot;
  IdVector<JointId, Vec3> spatial_motion;
  std::vector<BodyId> spinning;  ///< if spatial, those that turn in it about the line of their joints
};

Solution solve(const Structure& structure);

}  // namespace bowline
