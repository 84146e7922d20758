#include "editor/tools/point_tool.hpp"

#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "editor/tools/typed_entry.hpp"
#include "model/text.hpp"

namespace bowline {

void PointTool::press(const Pointer& pointer) {
  move(pointer);
  take(aim_.at);
}

void PointTool::move(const Pointer& pointer) { aim_ = snap(workspace(), sheet(), pointer, {last_point()}); }

void PointTool::enter(const std::string& text) { take(typed_point(workspace().model(), text, last_point(), aim_.at)); }

void PointTool::draw(Pane pane, Canvas& canvas) {
  if (pane != Pane::space) return;
  draw_preview(canvas);
  draw_snap(aim_, sheet(), canvas);
  std::string readout = fmt::format("{}, {}", brief(aim_.at.x, 6), brief(aim_.at.y, 6));
  if (const auto last = last_point(); last && *last != aim_.at) {
    readout += fmt::format("   @{} < {}°", brief(distance(*last, aim_.at)), brief(bearing_in_degrees(aim_.at - *last)));
  }
  draw_pointer_note(canvas, sheet(), sheet().to_device(aim_.at), readout);
}

}  // namespace bowline
