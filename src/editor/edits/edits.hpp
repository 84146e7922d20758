#pragma once

#include "editor/edits/selection.hpp"
#include "geometry/vec3.hpp"

namespace bowline {

IdVector<JointId, Vec2> positions_in(const Model& model);
IdVector<JointId, Vec3> spatial_positions(const Model& model);

/// Named in the way of those that are there: by the next number, or the next letter.
JointId add_joint(Model& model, Vec2 at);
/// The joint at a place, made if there is none. In the plane, a new one splits the members that it lies on.
JointId joint_for(Model& model, Vec2 at);
JointId joint_for(Model& model, Vec3 at);
bool joined(const Model& model, JointId a, JointId b);
/// Joins two joints, through any that lie between them, and skips what is joined already.
void connect(Model& model, JointId from, JointId to);
/// A formula stays one, with the shift added to it.
void shift_quantity(Quantity& quantity, double from, double to);
void shift_joint(Joint& joint, Vec2 from, Vec2 to);
void shift_joint(Model& model, JointId joint, Vec2 from, Vec2 to);
void shift_joint(Model& model, JointId joint, Vec3 from, Vec3 to);
/// Everything at `dropped` goes to `kept`. Members that vanish or double up are removed.
void merge_joints(Model& model, JointId kept, const std::set<JointId>& dropped);
/// Splits the members that run through a joint.
void split_members_at(Model& model, JointId joint);
/// Puts a joint into the members and bodies that run through a place. Throws InputError if there are none.
void split_at(Model& model, Vec2 at);
void split_at(Model& model, Vec3 at);
/// Also removes whatever stood on a removed joint, and any joint that is left bare.
void erase(Model& model, const Selection& selection);

/// The name, with as many primes as set it apart from those of these items.
template <class Items, class Field>
std::string unused_name(std::string name, const Items& items, Field field) {
  while (std::ranges::find(items, name, field) != items.end()) name += "′";
  return name;
}

/// Keeps the load's form, and the formula of any part that does not change.
void set_load(Model& model, LoadId id, double magnitude, double angle);
/// Formulas that use it follow.
void rename_parameter(Model& model, ParameterId id, const std::string& name);
/// Formulas that use it get its value.
void remove_parameter(Model& model, ParameterId id);
/// A blank name, or the letter itself, gives the space its letter back.
void rename_space(Model& model, SpaceId space, const std::string& name);

}  // namespace bowline
