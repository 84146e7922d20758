#pragma once

#include "model/structure/forces.hpp"
#include "solve/linear/sparse.hpp"

namespace bowline {

/// The equilibrium of every joint, A x = b. Rows 2j and 2j + 1 sum the x and y forces on joint j.
/// Every entry is a direction cosine, so the rank depends on neither the units nor the origin.
struct Equations {
  std::vector<Unknown> unknowns;  ///< one for each column
  SparseMatrix matrix;
  Vector right;  ///< minus the loads
  double tolerance = 0;
  std::size_t joints = 0;  ///< their rows come first, and then the bodies'
  std::size_t axes = 2;
  /// Loads that are all but carried are taken as meant to be. Where their resultant is the question, they are not.
  bool may_be_rounded = false;
};

/// Short ones first, and cables last. Springs are left out, as their forces are known.
std::vector<MemberId> members_in_order(const Structure& structure, const std::vector<MemberId>& left_out);

/// Columns come in the order in which they are best kept: reactions, short members, long members, cables.
/// What is left over as redundant is then a diagonal, as a person would choose.
Equations equilibrium_equations(const Structure& structure, const std::vector<MemberId>& left_out = {});

}  // namespace bowline
