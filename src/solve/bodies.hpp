#pragma once

#include "solve/solve.hpp"

namespace bowline {

/// For a structure with bodies. Each joint has two equations and each body three, and the force between a
/// body and each of its joints is a pair of unknowns.
Solution solve_with_bodies(const Structure& structure);

/// What a body carries at a station: tension; the forces before the station, summed to its left; and the
/// moment that bends it concave to its left. For a beam drawn rightward, that is shear upward and sagging.
struct InternalForces {
  double axial = 0;
  double shear = 0;
  double moment = 0;
};

/// All that acts on one body, summed exactly.
class BodyLoading {
 public:
  /// `pins` has the force at each of its joints. Without `with_spreads`, it is a state of self-stress.
  BodyLoading(const Structure& structure, BodyId body, std::vector<Vec2> pins,
              const IdVector<CoupleId, double>& couples, const IdVector<ContactId, Vec2>& contacts, bool with_spreads);

  /// Just past the station, or just short of it.
  InternalForces at(double station, bool past) const;
  Peak greatest_moment() const;

 private:
  const PlacedBody& body_;
  std::vector<std::pair<double, Equivalent>> point_loads_;  ///< by station
  std::vector<const Spread*> spreads_;
};

}  // namespace bowline
