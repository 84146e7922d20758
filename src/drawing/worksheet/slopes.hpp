#pragma once

#include <set>

#include "drawing/worksheet/annotations.hpp"

namespace bowline {

/// Neither level nor upright.
bool is_slanting(Vec2 direction);
/// Whether a number is written in full by so many significant figures.
bool is_round(double value, int figures);

/// Marks the slope of a line that is on the paper: by a slope triangle where its rise and run are whole numbers and its
/// angle is not round, and otherwise by an arc with its degrees. False if there is no room.
bool mark_slope(Annotations& notes, const Segment& line, const Subject& subject);

/// Marks every slanting load, unknown force, roller and contact, and returns those for which there was no room.
std::set<Subject> mark_slopes(const Structure& structure, Annotations& notes);

}  // namespace bowline
