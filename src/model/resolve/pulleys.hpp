#pragma once

#include "model/numbers/formula.hpp"

namespace bowline {

/// Slides the two rim joints of each pulley round it, to where the rope is tangent. A rope is the one member,
/// or else the one load, at such a joint. Throws ModelError.
void seat_ropes(const Model& model, Formulas& formulas, IdVector<JointId, Vec2>& places);

}  // namespace bowline
