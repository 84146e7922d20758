#pragma once

#include "studies/reshape.hpp"

namespace bowline {

IdVector<JointId, bool> held_joints(const Model& model);
/// Moves the joints from where `structure` has them.
void take_form(Model& model, const Structure& structure, const Form& form);

/// Like `form_with_point_at` and `form_with_equal_forces`, but true under the loads of the new form: self-weight,
/// a train's shares and a spring's pull all change with it. `start` is the analysis of `model`.
std::optional<Form> settled_form_with_point_at(const Model& model, const Analysis& start, SpaceId point, Vec2 target);
std::optional<Form> settled_form_with_equal_forces(const Model& model, const Analysis& start,
                                                   std::span<const MemberId> members);

}  // namespace bowline
