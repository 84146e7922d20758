#pragma once

#include <vector>

#include "geometry/vec2.hpp"
#include "model/model.hpp"

/// How a plane structure follows a length or an angle that is typed. Level lines stay level, upright ones upright, and
/// straight ones straight. Each function throws InputError for a size that cannot be had.
namespace bowline {

using Axis = double Vec2::*;

/// Only a model with no more joints than this is resized.
constexpr std::size_t most_joints_resized = 2000;

/// The places along an axis that fix the structure, in order. A joint part way along a slope has only one of its two,
/// as the slope gives it the other.
std::vector<double> stations_along(const Model& model, Axis axis);
/// Gives a new size to the bay between two of them. What lies beyond it is carried along.
void resize_bay(Model& model, Axis axis, double low, double high, double size);
/// As for a bay. What lies within it shares the change, but for any stretch that has a dimension of its own. A
/// dimension that is a parameter changes that parameter.
void resize_dimension(Model& model, DimensionId id, double size);
/// The line keeps its slope.
void resize_line(Model& model, JointPair ends, double size);

/// The lower end first or, if they are level, the left.
JointPair from_foot(JointPair ends, Vec2 first, Vec2 second);
/// Turns the whole of the straight line that these joints are on, to so many degrees above the level on the side to
/// which it leans. A rafter keeps its run; a body, or a member with a free end, keeps its length.
void set_slope(Model& model, JointPair ends, double angle);

/// Moves every joint. A cable's loads keep their shares of its span.
void carry_joints(Model& model, const IdVector<JointId, Vec2>& places);

}  // namespace bowline
