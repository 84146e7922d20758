#pragma once

#include "solve/linear/equations.hpp"

namespace bowline {

/// What statics alone says of a set of equations. It factors a square, full-rank core of the matrix:
/// the columns outside the core are redundants and the rows outside it are mechanisms.
class Statics {
 public:
  explicit Statics(Equations equations);

  const Equations& equations() const { return equations_; }
  const Indices& core_rows() const { return rows_; }
  Indices redundant_columns() const { return complement(columns_, equations_.matrix.columns); }
  std::size_t rank() const { return rows_.size(); }

  /// Where the loads miss being carried by no more than rounding, puts the nearest that are carried in their place.
  /// Returns the share by which they missed, or zero.
  double take_nearest_loads();

  /// The solution of the core for any right side, with every redundant zero.
  Vector solve(const Vector& right) const;
  /// What the loads leave out of balance on each row outside the core. All zero when they are carried.
  Vector imbalance() const;
  /// A state of self-stress that blends every redundant, with largest entry 1; zero if there is none.
  Vector self_stress(std::uint64_t seed) const;
  /// The displacement that stretches nothing and has these values on the rows outside the core.
  Vector mechanism(const Vector& free_displacements) const;
  /// The displacement that gives the core's unknowns these elongations.
  Vector displacement(const Vector& elongations) const;

 private:
  Equations equations_;
  Indices rows_;
  Indices columns_;
  std::unique_ptr<SparseLu> core_;
};

}  // namespace bowline
