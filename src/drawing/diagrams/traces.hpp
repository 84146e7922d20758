#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// The lines of the slides in one pane, as far as the lesson has got; then, in a later call, their labels.
/// In the space diagram, what lies `over` the structure, as a line of thrust does, is drawn apart from the rest.
void draw_traces(const Scene& scene, const View& view, bool in_space, Canvas& canvas, bool over = false);
void label_traces(const Scene& scene, const View& view, bool in_space, Canvas& canvas);
/// A glow behind what stands for these subjects and, for a step, behind what it draws.
void light_traces(const Scene& scene, const View& view, bool in_space, std::span<const Subject> subjects, Light light,
                  Canvas& behind);
/// In the space diagram, of what is drawn so far. In the force diagram, of the whole plate.
Box trace_bounds(const Scene& scene, bool in_space);
/// What a body carries where the pointer is, with a line through a beam's diagrams.
void draw_cursor(const Scene& scene, const View& view, Vec2 pointer, Canvas& canvas);

}  // namespace bowline
