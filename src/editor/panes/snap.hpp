#pragma once

#include "editor/panes/panes.hpp"
#include "editor/workspace.hpp"

namespace bowline {

enum class SnapKind { none, grid, angle, level, member, midpoint, crossing, joint };

struct Snap {
  Vec2 at;
  SnapKind kind = SnapKind::none;
  std::optional<JointId> joint;
  std::vector<Segment> guides;  ///< the lines that it was drawn to
};

struct SnapOptions {
  std::optional<Vec2> from;  ///< where angles are measured from
  std::set<JointId> moving;  ///< these, and their members, attract nothing
  bool gentle = false;       ///< for a drag: the grid pulls only from close by, so that motion stays smooth
};

/// Where a pointer in the space pane means. With Alt held, or snapping off, only joints attract it.
Snap snap(Workspace& workspace, const View& view, const Pointer& pointer, const SnapOptions& options = {});
/// Its marker and guides.
void draw_snap(const Snap& snap, const View& view, Canvas& canvas);
/// Degrees, drawn to the nearest multiple of 15 from close by and otherwise whole.
double snapped_angle(Vec2 direction, bool coarse);

}  // namespace bowline
