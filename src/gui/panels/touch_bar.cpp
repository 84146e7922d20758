#include "gui/panels/panels.hpp"

namespace bowline {

void draw_touch_bar(Ui& ui, const Box& box) {
  begin_panel("touch", box, {ui.px(8), ui.px(4)});
  const Vec2 size{ui.px(72), box.size().y - ui.px(8)};
  const auto pressed = [&](const char* name, bool on = false) {
    ImGui::PushStyleColor(ImGuiCol_Text, im(on ? ui.palette.accent : ui.palette.ink));
    const bool result = ImGui::Button(name, im(size));
    ImGui::PopStyleColor();
    ui.mark(fmt::format("touch/{}", name));
    ImGui::SameLine();
    return result;
  };
  for (const auto& [name, key] : {std::pair("Esc", "Escape"), {"Enter", "Enter"}, {"Delete", "Backspace"}}) {
    if (pressed(name)) ui.later([&ui, shortcut = Shortcut{key}] { ui.editor.key(shortcut); });
  }
  if (pressed("Keys", ui.keyboard_asked)) ui.keyboard_asked = !ui.keyboard_asked;
  for (const char* words : {"Two fingers pan and zoom  ·  A long press is a right click", "Two fingers zoom", ""}) {
    if (text_width(words) > ImGui::GetContentRegionAvail().x) continue;
    ImGui::GetWindowDrawList()->AddText(
        {ImGui::GetCursorScreenPos().x, im(box.centre()).y - ImGui::GetTextLineHeight() / 2}, packed(ui.palette.muted),
        words);
    break;
  }
  rule(ui, box.low, {box.high.x, box.low.y});
  ImGui::End();
}

}  // namespace bowline
