#include "gui/widgets/theme.hpp"

#include "gui/widgets/widgets.hpp"

namespace bowline {

Chrome chrome_for(bool dark) {
  if (dark) return {{31, 35, 43}, {44, 49, 60}, {56, 62, 76}, {54, 60, 72}, {78, 60, 110}};
  return {{247, 248, 250}, {233, 236, 240}, {222, 226, 232}, {216, 220, 226}, {231, 218, 247}};
}

void apply_theme(const Palette& palette, const Chrome& chrome, double scale) {
  ImGuiStyle style;
  style.WindowPadding = {12, 10};
  style.FramePadding = {8, 5};
  style.ItemSpacing = {8, 7};
  style.CellPadding = {4, 2.5F};
  style.ScrollbarSize = 11;
  style.GrabMinSize = 10;
  style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
  style.PopupRounding = style.ChildRounding = 6;
  style.WindowBorderSize = 0;
  style.DisabledAlpha = 0.4F;
  style.ScaleAllSizes(static_cast<float>(scale));
  const auto paint = [&](Colour colour, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts) style.Colors[part] = im(colour);
  };
  paint(palette.ink, {ImGuiCol_Text});
  paint(palette.muted, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabActive, ImGuiCol_ScrollbarGrabHovered});
  paint(palette.faint, {ImGuiCol_ScrollbarGrab});
  paint(palette.accent, {ImGuiCol_CheckMark});
  paint(palette.accent.faded(0.35), {ImGuiCol_PlotHistogram, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
  paint(palette.accent.faded(0.25), {ImGuiCol_TextSelectedBg});
  paint(chrome.panel, {ImGuiCol_WindowBg, ImGuiCol_MenuBarBg, ImGuiCol_PopupBg, ImGuiCol_TableHeaderBg});
  paint(chrome.field, {ImGuiCol_FrameBg, ImGuiCol_Button});
  paint(chrome.hover,
        {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered});
  paint(chrome.active, {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive});
  paint(chrome.border, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderStrong});
  paint(chrome.field, {ImGuiCol_TableBorderLight});
  paint({0, 0, 0, 0}, {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg});
  paint({6, 8, 12, static_cast<std::uint8_t>(chrome.panel.red < 128 ? 170 : 80)}, {ImGuiCol_ModalWindowDimBg});
  any_imgui::complete(style);
  ImGui::GetStyle() = style;
}

}  // namespace bowline
