#pragma once

#include "drawing/core/canvas.hpp"
#include "drawing/core/view.hpp"

namespace bowline {

/// From a joint to the foot of its support's hatching, in nominal pixels.
constexpr double support_depth = 27;

/// A pin or a roller, standing on hatched ground that lies along `ground` from the joint.
void draw_support(Canvas& canvas, Vec2 joint, Vec2 ground, bool pin, const Subject& subject);

/// Hatched ground that touches a joint. `inward` is into the ground.
void draw_ground(Canvas& canvas, Vec2 joint, Vec2 inward, double half_width, const Subject& subject);
/// A zigzag between two straight ends.
void draw_spring(Canvas& canvas, const Segment& line, const Pen& pen);
/// A wall that a body is built into. `inward` is from the joint into the wall.
void draw_wall(Canvas& canvas, Vec2 joint, Vec2 inward, const Subject& subject);
/// A dimension line with its extension lines and ticks. The caller places the text.
void draw_dimension(Canvas& canvas, const Segment& measured, const Segment& line, const Subject& subject);

/// A bar of a round length, no longer than `most`, from its left end.
void draw_scale_bar(Canvas& canvas, Vec2 left, double most, double scale, const std::string& unit_name);

/// Words that go about with the pointer.
void draw_pointer_note(Canvas& canvas, const View& view, Vec2 pointer, const std::string& text);
/// The round spacing of the grid at this scale.
double grid_spacing(const View& view, const Style& style);
void draw_grid(Canvas& canvas, const View& view, double spacing);

}  // namespace bowline
