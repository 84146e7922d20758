#pragma once

#include <vector>

#include "geometry/vec2.hpp"

namespace bowline {

/// Sets figures of these sizes in the rows and columns that show them largest in an upright pane, with so many pixels
/// between them for labels. Gives the top left corner of each, with y up.
std::vector<Vec2> arrange_in_grid(const std::vector<Vec2>& sizes, Vec2 label_room);

}  // namespace bowline
