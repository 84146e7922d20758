#pragma once

#include "model/structure/structure.hpp"

namespace bowline {

/// Works out every formula and checks the model. Throws ModelError at the first fault.
Structure resolve(const Model& model);

/// Moves a joint of a plane truss, where nothing but its bars depends on its place. Otherwise, or if a bar would have
/// no length, it changes nothing and returns false.
bool move_joint(Structure& structure, JointId joint, Vec2 to);

/// Where the line of a dimension between two points is drawn.
Segment dimension_line(const Segment& measured, DimensionKind kind, double offset);

}  // namespace bowline
