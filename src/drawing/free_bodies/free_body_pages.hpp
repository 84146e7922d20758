#pragma once

#include "drawing/sheets/sheet_parts.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"

namespace bowline {

/// A student's free-body diagrams with their verdicts, up to six in `room`, and one list for each page that they need.
std::vector<DisplayList> draw_marked_free_bodies(const SheetSource& source, const FreeBodyMarks& marks,
                                                 const Box& room);

}  // namespace bowline
