#include "gui/widgets/slider.hpp"

namespace bowline {

std::optional<double> slider_track(Ui& ui, const std::string& name, float width, double share,
                                   const std::vector<double>& ticks) {
  const Vec2 corner = vec(ImGui::GetCursorScreenPos());
  const double height = ImGui::GetFrameHeight();
  ImGui::InvisibleButton(("##track " + name).c_str(), im(Vec2{width, height}));
  ui.mark(name);
  const Segment track{corner + Vec2{ui.px(8), height / 2}, corner + Vec2{width - ui.px(8), height / 2}};
  const Vec2 knob = track.at(std::clamp(share, 0.0, 1.0));
  DisplayList list{{Stroke{track, ui.px(4)}, {ui.chrome.border}},
                   {Stroke{{track.from, knob}, ui.px(4)}, {ui.palette.accent}}};
  for (const double tick : ticks) {
    const Vec2 at = track.at(tick);
    list.push_back({Stroke{{at - Vec2{0, ui.px(5)}, at + Vec2{0, ui.px(5)}}, ui.px(2)},
                    {at.x <= knob.x ? ui.palette.accent : ui.palette.muted.faded(0.6)}});
  }
  list.push_back({Disc{knob, ui.px(7)}, {ui.palette.accent}});
  ui.painter.paint(list, {corner, corner + Vec2{width, height}});
  if (!ImGui::IsItemActive()) return std::nullopt;
  return std::clamp((ImGui::GetMousePos().x - track.from.x) / track.vector().x, 0.0, 1.0);
}

std::optional<double> slider_row(Ui& ui, const std::string& label, const std::string& name, double share) {
  row_label(ui, label, ui.px(140));
  return slider_track(ui, name, ImGui::GetContentRegionAvail().x - ui.px(60), share);
}

void slider_value(const Ui& ui, const std::string& value) {
  ImGui::SameLine(0, ui.px(4));
  ImGui::AlignTextToFramePadding();
  right_aligned(value, ui.palette.ink);
}

}  // namespace bowline
