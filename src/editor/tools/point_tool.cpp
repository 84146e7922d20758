#include "editor/tools/point_tool.hpp"

#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "editor/tools/typed_entry.hpp"
#include "model/text.hpp"

namespace bowline {

void PointTool::press(const Pointer& pointer) {
  began_at_ = last_point() ? std::nullopt : std::optional(pointer.at);
  move(pointer);
  take(aim_.at);
}

void PointTool::release(const Pointer& pointer) {
  if (!spans_a_drag() || !began_at_ || !last_point() || distance(*began_at_, pointer.at) < 3 * panes().reach()) return;
  PointTool::press(pointer);
  abandon();
}

void PointTool::move(const Pointer& pointer) { aim_ = snap(workspace(), sheet(), pointer, {last_point()}); }

void PointTool::enter(const std::string& text) {
  take(works_on_beams() ? typed_place(workspace().model(), workspace().structure(), text, last_point()).at
                        : typed_point(workspace().model(), text, last_point(), aim_.at));
}

std::string PointTool::readout() const {
  std::string words = fmt::format("x {}   y {}", brief(aim_.at.x, 6), brief(aim_.at.y, 6));
  if (const auto last = last_point(); last && *last != aim_.at)
    words += fmt::format("   @{} < {}°", brief(distance(*last, aim_.at)), brief(bearing_in_degrees(aim_.at - *last)));
  return words;
}

void PointTool::draw(Pane pane, Canvas& canvas) {
  if (pane != Pane::space) return;
  draw_preview(canvas);
  draw_snap(aim_, sheet(), canvas);
  draw_pointer_note(canvas, sheet(), sheet().to_device(aim_.at), readout());
}

void PointTool::draw_lines_of(const Model& model, const IdVector<JointId, Vec2>& places, Canvas& canvas) const {
  const auto line = [&](JointId first, JointId second) {
    canvas.line(sheet().to_device({places[first], places[second]}), preview_pen(canvas));
  };
  for (const Member& member : model.members) line(member.first, member.second);
  for (const Body& body : model.bodies) {
    for (const auto& [first, second] : body.lines()) line(first, second);
  }
  for (const Vec2 at : places) canvas.ring(sheet().to_device(at), 3, preview_pen(canvas));
}

}  // namespace bowline
