#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// The structure with its supports, forces and Bow's letters, as far as the lesson has got.
DisplayList draw_space_diagram(const Scene& scene, const View& view);

/// What a view must hold, labels and symbols aside.
Box space_bounds(const Scene& scene);

/// Whether the diagram has the structure at its own coordinates, and not projected or drawn apart.
bool is_drawn_in_place(const Scene& scene);

/// Where a mechanism goes: the structure displaced, by a share of the usual amount from -1 to 1. Its lines are broken
/// at the labels of `picture`.
DisplayList draw_motion(const Scene& scene, const View& view, double sway, const DisplayList& picture = {});

/// The circled name of a joint.
Label joint_label(const Scene& scene, JointId joint);

}  // namespace bowline
