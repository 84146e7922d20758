#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// The parallelograms and the resultant, where they act.
void draw_resultant_in_space(const Scene& scene, const View& view, Canvas& canvas);

/// The forces tip to tail, with the resultant and the equilibrant.
DisplayList draw_force_polygon(const Scene& scene, const View& view);

/// A force's x and y parts as two thin arrows, with their values.
void draw_components(const Scene& scene, Canvas& canvas, const Segment& arrow, Vec2 force, Colour colour);

}  // namespace bowline
