#pragma once

#include "marking/key.hpp"

namespace bowline {

/// The equations of equilibrium from which a student may find one answer, given others. The loads are left out: the
/// true answers satisfy each, so a student's do if their errors cancel.
struct Equilibrium {
  struct Term {
    std::size_t question;
    Vec3 per_unit;  ///< what one unit of the answer adds to the sum
  };

  std::vector<Term> terms;
  std::size_t equations = 1;  ///< and so how many answers can be found from it
};

/// Of each joint that is on no body, of each body, and of the whole structure.
std::vector<Equilibrium> balances_of(const Key& key);

/// A force or couple that is asked for, as one unit of its answer acts.
struct AskedForce {
  std::size_t question;
  Equivalent per_unit;
};

/// On one body or, with none, on the whole structure.
std::vector<AskedForce> forces_asked_on(const Key& key, std::optional<BodyId> body);

}  // namespace bowline
