#pragma once

#include "solve/linear/statics.hpp"

namespace bowline {

/// Of all the forces in equilibrium, those with the least complementary energy, which are the ones whose
/// elongations fit together. It solves [F A'; A 0] [x; u] = [0; b], as the stiffness form would square
/// the condition number.
class ElasticSolver {
 public:
  /// `flexibility` is L / EA for each column, in any common unit, and 0 for a support.
  ElasticSolver(const Statics& statics, const Vector& flexibility);

  Vector forces(const Vector& right) const;
  Vector displacements(const Vector& right) const;

 private:
  Vector solve(const Vector& right) const;

  const Statics& statics_;
  SparseLu factors_;
};

bool every_member_has_stiffness(const Structure& structure);

/// L / EA for each column, scaled so that the largest is 1. Unless every member has EA, all cables are
/// taken as alike, and bars as `bar_flexibility` times as flexible.
Vector flexibilities(const Structure& structure, const Equations& equations, double bar_flexibility = 1);

}  // namespace bowline
