#pragma once

#include "analysis/reshape.hpp"

namespace bowline {

IdVector<JointId, bool> held_joints(const Model& model);
/// Moves the joints from where `structure` has them.
void take_form(Model& model, const Structure& structure, const Form& form);

}  // namespace bowline
