#pragma once

#include "editor/tools/tool.hpp"

namespace bowline {

/// Draws forces, draws couples, or rubs them out. Each opens the free-body board, and isolates what is clicked in the
/// space diagram. Throws InputError for a model with no free bodies.
std::unique_ptr<Tool> make_free_body_tool(Workspace& workspace, Panes& panes, ToolKind kind);

/// The free body with its arrows, marks and hint; or, in the space diagram, a glow on what is isolated.
void overlay_for_free_body(Workspace& workspace, const View& view, Pane pane, Canvas& canvas);

}  // namespace bowline
