#pragma once

#include "analysis/analysis.hpp"

namespace bowline {

/// Named for its joints, or by a number where that name is taken or long.
BodyId add_body(Model& model, std::vector<JointId> joints);
BodyId add_body_like(Model& model, Body body);
/// The one body through these joints. Throws InputError if there is none.
BodyId body_through(const Model& model, JointId first, JointId second);
/// Removes bodies, with the loads, contacts and fixed supports that need them.
void remove_bodies(Model& model, const std::function<bool(BodyId)>& goes);
/// Replaces a cable by its shape turned over its chord, as a three-hinged arch under the same loads.
void turn_into_arch(Model& model, const Analysis& analysis, CableId id);

}  // namespace bowline
