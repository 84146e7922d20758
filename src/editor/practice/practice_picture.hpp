#pragma once

#include "drawing/core/view.hpp"
#include "editor/input.hpp"
#include "editor/workspace.hpp"

namespace bowline {

/// What practice adds to a pane: pencil lines, marks, the hint, and the true diagram if it is asked for.
void overlay_for_practice(Workspace& workspace, const View& view, Pane pane, Canvas& behind, Canvas& in_front);
/// What the hint or the first error is about.
std::vector<Subject> subjects_in_practice(Workspace& workspace);
/// The hint, the marks, or what to do next.
std::string practice_caption(Workspace& workspace);

}  // namespace bowline
