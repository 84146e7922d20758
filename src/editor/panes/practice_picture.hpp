#pragma once

#include "editor/panes/panes.hpp"

namespace bowline {

/// What practice adds to a pane: pencil lines, marks, the hint, and the true diagram if it is asked for.
void overlay_for_practice(Workspace& workspace, const View& view, Pane pane, Canvas& behind, Canvas& in_front);
/// What the hint or the first error is about.
std::vector<Subject> subjects_in_practice(Workspace& workspace);
/// What the board's view must hold, in centimetres.
Box board_bounds(Workspace& workspace);
/// The hint, the marks, or what to do next.
std::string practice_caption(Workspace& workspace);

/// Takes the points and lines on the board with the picture that they were drawn over.
void move_drawing(Draft& draft, const std::function<Vec2(Vec2)>& moved);

}  // namespace bowline
