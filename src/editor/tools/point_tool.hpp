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
  bool takes_entries() const override { return true; }
  void enter(const std::string& text) override;
  void draw(Pane pane, Canvas& canvas) override;

 protected:
  virtual void take(Vec2 point) = 0;
  /// The point that angles and `@` are measured from.
  virtual std::optional<Vec2> last_point() const { return std::nullopt; }
  virtual void draw_preview(Canvas& /*canvas*/) {}

  const Snap& aim() const { return aim_; }
  Pen preview_pen(const Canvas& canvas, bool dashed = false) const {
    return {{canvas.palette().accent}, dashed ? 1.2 : 2, dashed};
  }

 private:
  Snap aim_;
};

}  // namespace bowline
