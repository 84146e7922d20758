#pragma once

#include <functional>

#include "model/structure/structure.hpp"

namespace bowline {

/// Draws a body on from one of its joints. Going back along it only moves the pen, from where a branch can start;
/// going to another of its joints closes a ring.
void extend_body(Model& model, BodyId id, JointId from, JointId to);
/// Of the line between two joints.
using LineTest = std::function<bool(JointId, JointId)>;
/// Puts a joint into each body, and the train's deck, that runs through it.
void insert_into_bodies(Model& model, JointId joint, const LineTest& runs_through);
/// Takes a joint out of a body, and joins up what it joined.
void take_out_of_body(Body& body, JointId joint);
/// Clears what merging joints leaves behind: repeats, and lines of no length.
void tidy_body(Body& body);
/// Parts a body in two at a joint or, at a hinge between two, makes them one. Their loads go with them.
/// Throws InputError anywhere else.
void toggle_hinge(Model& model, JointId joint);

}  // namespace bowline
