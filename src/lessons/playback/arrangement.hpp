#pragma once

#include <vector>

#include "geometry/vec2.hpp"

namespace bowline {

/// In pixels, as labels keep their size at any scale: the window's force pane, and a strip across a sheet.
constexpr Vec2 usual_pane{370, 500};
constexpr Vec2 strip_of_paper{760, 380};

/// Sets figures of these sizes in the rows and columns that show them largest in a pane, with so many pixels between
/// them for labels. Gives the top left corner of each, with y up.
std::vector<Vec2> arrange_in_grid(const std::vector<Vec2>& sizes, Vec2 label_room, Vec2 pane = usual_pane);

}  // namespace bowline
