#pragma once

#include <memory>

#include "editor/panes/panes.hpp"

namespace bowline {

/// One thing being dragged by the select tool. It previews as it moves, and commits one step when dropped.
class Drag {
 public:
  Drag() = default;
  virtual ~Drag() = default;
  Drag(const Drag&) = delete;
  Drag& operator=(const Drag&) = delete;

  virtual void move(const Pointer& pointer) = 0;
  virtual void drop() = 0;
  virtual void draw(Pane /*pane*/, Canvas& /*canvas*/) const {}
  virtual std::string hint() const = 0;
};

/// `grip` is where the pointer was pressed.
std::unique_ptr<Drag> drag_joints(Workspace& workspace, const View& view, const Pointer& grip);
std::unique_ptr<Drag> drag_load(Workspace& workspace, const View& view, const Pointer& grip, ExternalId id);
std::unique_ptr<Drag> drag_support(Workspace& workspace, const View& view, SupportId id);
std::unique_ptr<Drag> drag_dimension(Workspace& workspace, const View& view, DimensionId id);
std::unique_ptr<Drag> drag_box(Workspace& workspace, const View& view, const Pointer& grip);
std::unique_ptr<Drag> drag_handle(Workspace& workspace, const View& view, HandleId handle);
std::unique_ptr<Drag> drag_train(Workspace& workspace, const View& view, const Pointer& grip);
/// Throws InputError, saying why, for a point that cannot move.
std::unique_ptr<Drag> drag_force_point(Workspace& workspace, const View& view, SpaceId point);

/// The offset that puts a dimension's line through a point.
double dimension_offset(const Segment& measured, DimensionKind kind, Vec2 point);

}  // namespace bowline
