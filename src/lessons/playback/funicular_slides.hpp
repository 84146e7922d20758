#pragma once

#include "lessons/playback/lesson.hpp"

// The strokes of a funicular polygon for forces in any direction.
namespace bowline {

/// The pole, with the role of one that can be dragged or of a plain point, and a ray to each vertex.
void draw_pole_and_rays(const Funicular& funicular, Trace::Role role, Slide& slide);
/// One string, carried from its ray, with the line of the load that it ends on. The funicular's places are from
/// `origin`.
void draw_string(const Funicular& funicular, std::size_t index, const Segment& string, Vec2 origin, Slide& slide);

}  // namespace bowline
