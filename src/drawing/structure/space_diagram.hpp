#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// The structure with its supports, forces and Bow's letters, as far as the lesson has got.
DisplayList draw_space_diagram(const Scene& scene, const View& view);

/// What a view must hold, labels and symbols aside.
Box space_bounds(const Scene& scene);

/// Where a mechanism goes: the structure displaced, by a share of the usual amount from -1 to 1.
DisplayList draw_motion(const Scene& scene, const View& view, double sway);

/// The circled name of a joint.
Label joint_label(const Scene& scene, JointId joint);

}  // namespace bowline
