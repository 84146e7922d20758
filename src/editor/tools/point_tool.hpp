#pragma once

#include "editor/panes/snap.hpp"
#include "editor/tools/tool.hpp"

namespace bowline {

/// A tool that asks for points on the sheet, clicked with snapping or typed.
class PointTool : public Tool {
 public:
  using Tool::Tool;

  void press(const Pointer& pointer) override;
  void move(const Pointer& pointer) override;
  void release(const Pointer& pointer) override;
  std::optional<Vec2> going_on_from() const override { return last_point(); }
  bool takes_entries() const override { return true; }
  void enter(const std::string& text) override;
  void draw(Pane pane, Canvas& canvas) override;

 protected:
  virtual void take(Vec2 point) = 0;
  /// The point that angles and `@` are measured from.
  virtual std::optional<Vec2> last_point() const { return std::nullopt; }
  /// Whether a drag gives two points, and ends there.
  virtual bool spans_a_drag() const { return false; }
  /// Whether its points lie on a beam or a cable, so that a lone number is the x of one.
  virtual bool works_on_beams() const { return false; }
  /// The words beside the pointer.
  virtual std::string readout() const;
  virtual void draw_preview(Canvas& /*canvas*/) {}

  const Snap& aim() const { return aim_; }
  /// Previews the members and bodies of a model, with its joints at these places.
  void draw_lines_of(const Model& model, const IdVector<JointId, Vec2>& places, Canvas& canvas) const;
  Pen preview_pen(const Canvas& canvas, bool dashed = false) const {
    return {{canvas.palette().accent}, dashed ? 1.2 : 2, dashed};
  }

 private:
  Snap aim_;
  std::optional<Vec2> began_at_;  ///< on the device, if this press gave the first point
};

}  // namespace bowline
