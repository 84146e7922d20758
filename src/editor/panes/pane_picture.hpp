#pragma once

#include "drawing/diagrams/highlight.hpp"
#include "editor/panes/panes.hpp"
#include "editor/workspace.hpp"

namespace bowline {

/// What goes behind a pane's diagram and in front of it: the grid, what is lit, the title and the scale bar.
/// `sway` is how far a mechanism is shown displaced; nothing to leave it out.
Highlight overlay_pane(Workspace& workspace, Panes& panes, Pane pane, std::optional<double> sway);
/// What is under the pointer, in words.
std::string describe_hovered(Workspace& workspace);

}  // namespace bowline
