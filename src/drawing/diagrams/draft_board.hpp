#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// The student's pencil lines that lie on one of the two diagrams.
void draw_draft_lines(Canvas& canvas, const View& view, const Draft& draft, bool in_space);
/// The student's board, in centimetres.
DisplayList draw_board(const Scene& scene, const View& view, const Draft& draft);
/// The part of a line that a view may show.
Segment visible_run(const DraftLine& line, const View& view);

}  // namespace bowline
