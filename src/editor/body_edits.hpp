#pragma once

#include "analysis/analysis.hpp"

namespace bowline {

/// Named for its joints, or by a number where that name is taken or long.
BodyId add_body(Model& model, std::vector<JointId> joints);
/// Puts a joint into each body that runs through it.
void insert_into_bodies(Model& model, JointId joint, const IdVector<JointId, Vec2>& positions, double near);
/// The one body through these joints. Throws InputError if there is none.
BodyId body_through(const Model& model, JointId first, JointId second);
/// Parts a body in two at a joint or, at a hinge between two, makes them one. Their loads go with them.
/// Throws InputError anywhere else.
void toggle_hinge(Model& model, JointId joint);
/// Removes bodies, with the loads, contacts and fixed supports that need them.
void remove_bodies(Model& model, const std::function<bool(BodyId)>& goes);
/// Replaces a cable by its shape turned over its chord, as a three-hinged arch under the same loads.
void turn_into_arch(Model& model, const Analysis& analysis, CableId id);

}  // namespace bowline
