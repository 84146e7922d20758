#pragma once

#include "drawing/scene.hpp"

namespace bowline {

/// The lines of a storyboard in one pane, as far as the lesson has got; then, in a later call, their labels.
void draw_traces(const Scene& scene, const View& view, bool in_space, Canvas& canvas);
void label_traces(const Scene& scene, const View& view, bool in_space, Canvas& canvas);
/// In the space diagram, of what is drawn so far. In the force diagram, of the whole plate.
Box trace_bounds(const Scene& scene, bool in_space);
/// What a body carries where the pointer is, with a line through a beam's diagrams.
void draw_cursor(const Scene& scene, const View& view, Vec2 pointer, Canvas& canvas);

}  // namespace bowline
