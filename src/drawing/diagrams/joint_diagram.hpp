#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// One joint cut out of the structure, with the forces on it and the letters between them.
DisplayList draw_joint_free_body(const Scene& scene, const Box& frame, JointId joint);
/// The same forces tip to tail, in the order of reading. Empty until all are known.
DisplayList draw_joint_polygon(const Scene& scene, const Box& frame, JointId joint);
/// Every joint's free body, in its place.
DisplayList draw_separated_joints(const Scene& scene, const View& view);

}  // namespace bowline
