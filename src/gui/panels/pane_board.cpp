#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

Box fit_button_in(const Ui& ui, const Box& frame) {
  return {{frame.high.x - ui.px(56), frame.low.y + ui.px(8)}, {frame.high.x - ui.px(8), frame.low.y + ui.px(32)}};
}

/// Over the diagram, though it takes its clicks first.
void paint_fit_button(const Ui& ui, const Box& box) {
  const bool lit = ImGui::IsWindowHovered() && box.contains(vec(ImGui::GetMousePos()));
  const std::string words = fmt::format("{} Fit", icon::fit);
  const Vec2 corner = box.centre() - vec(ImGui::CalcTextSize(words.c_str())) / 2;
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddRectFilled(im(box.low), im(box.high), packed(lit ? ui.chrome.hover : ui.palette.paper.faded(0.85)),
                      ui.px(4));
  list->AddText(im(corner), packed(ui.palette.muted), words.c_str());
}

}  // namespace

std::array<Box, 2> PaneBoard::divide(Ui& ui, const Box& box) {
  const bool stacked = ui.workspace.settings.stacked || box.size().y > 1.1 * box.size().x;
  double Vec2::*axis = stacked ? &Vec2::y : &Vec2::x;
  const double half_grip = ui.px(3);
  const auto split = [&] { return std::round(std::lerp(box.low.*axis, box.high.*axis, share_)); };
  Box bar = box;
  bar.low.*axis = split() - half_grip;
  bar.high.*axis = split() + half_grip;
  ImGui::SetCursorScreenPos(im(bar.low));
  ImGui::InvisibleButton("divider", im(bar.size()));
  const bool lit = ImGui::IsItemActive() || ImGui::IsItemHovered();
  if (ImGui::IsItemActive())
    share_ = std::clamp((vec(ImGui::GetMousePos()) - box.low).*axis / box.size().*axis, 0.2, 0.8);
  std::array<Box, 2> panes{box, box};
  panes[0].high.*axis = bar.low.*axis = split() - (lit ? 2 : 1);
  panes[1].low.*axis = bar.high.*axis = split() + (lit ? 1 : 0);
  ImGui::GetWindowDrawList()->AddRectFilled(im(bar.low), im(bar.high),
                                            packed(lit ? ui.palette.accent : ui.chrome.border));
  panes[0].high.*axis = split() - 2;
  panes[1].low.*axis = split() + 1;
  return panes;
}

void PaneBoard::take_pointer(Ui& ui, Pane pane, bool hovered) {
  Editor& editor = ui.editor;
  if (editor.captured() ? editor.captured() != pane : !hovered) return;
  const Pointer pointer{pane, vec(ImGui::GetMousePos()), ui.input.modifiers, ui.input.double_click};
  if (!held_ || !last_ || last_->at != pointer.at || last_->modifiers != pointer.modifiers) editor.move(pointer);
  last_ = pointer;
  if (ImGui::GetIO().MouseWheel != 0) editor.scroll(pointer, ImGui::GetIO().MouseWheel);
  for (const Pinch& pinch : ui.input.pinches) {
    editor.panes.pan(pane, pinch.shift);
    editor.panes.zoom(pane, pinch.factor, pinch.pivot);
  }
  for (const Button button : {Button::left, Button::right, Button::middle}) {
    if (!held_ && ImGui::IsMouseClicked(static_cast<int>(button))) {
      ui.commit_draft();
      editor.press(*(held_ = button), pointer);
    } else if (held_ == button && !ImGui::IsMouseDown(static_cast<int>(button))) {
      held_.reset();
      editor.release(button, pointer);
    }
  }
}

void PaneBoard::draw(Ui& ui, const Box& box) {
  ImGui::PushStyleColor(ImGuiCol_WindowBg, im(ui.palette.paper));
  begin_panel("board", box, {});
  ImGui::PopStyleColor();
  // The student's board needs more room than the problem, and a truss of many members more than its diagram.
  if (std::exchange(generation_, ui.workspace.document().generation()) != ui.workspace.document().generation())
    share_ = ui.workspace.practising() ? 0.45 : ui.workspace.structure().members.size() > 25 ? 0.645 : 0.58;
  const std::array<Box, 2> frames = divide(ui, box);
  ui.workspace.shown.board = box.size();
  bool inside = false;
  for (const Pane pane : {Pane::space, Pane::forces})
    ui.editor.panes.set_frame(pane, frames.at(static_cast<std::size_t>(pane)));
  ui.editor.panes.advance(0);
  for (const Pane pane : {Pane::space, Pane::forces}) {
    const Box frame = ui.editor.panes.view(pane).frame;
    const Box fit_button = fit_button_in(ui, frame);
    const bool on_button = fit_button.contains(vec(ImGui::GetMousePos()));
    ImGui::PushID(static_cast<int>(pane));
    ImGui::SetCursorScreenPos(im(fit_button.low));
    if (ImGui::InvisibleButton("fit", im(fit_button.size()))) ui.editor.panes.fit(pane);
    ui.mark(pane == Pane::space ? "fit space" : "fit forces");
    tooltip(ui, "Fit   (F)\nShows the whole diagram");
    ImGui::SetCursorScreenPos(im(frame.low));
    ImGui::InvisibleButton(
        "pane", im(frame.size()),
        ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight | ImGuiButtonFlags_MouseButtonMiddle);
    ui.mark(pane == Pane::space ? "space" : "forces");
    // A click that only leaves a text field counts as a click on the pane too.
    const bool hovered =
        !on_button &&
        ImGui::IsItemHovered(ImGui::GetIO().WantTextInput ? ImGuiHoveredFlags_AllowWhenBlockedByActiveItem : 0);
    inside = inside || hovered;
    take_pointer(ui, pane, hovered);
    ImGui::PopID();
  }
  if (!inside && !held_ && std::exchange(last_, std::nullopt)) ui.editor.leave();
  ui.editor.panes.advance(0);
  for (const Pane pane : {Pane::space, Pane::forces}) {
    const Box frame = ui.editor.panes.view(pane).frame;
    if (auto corners = pane == Pane::forces ? ui.workspace.practice.scan_corners() : std::nullopt) {
      for (Vec2& corner : *corners) corner = ui.editor.panes.view(pane).to_device(corner);
      scan_.draw(*ui.workspace.practice.scan_image(), ui.workspace.practice.scan_serial(), *corners, frame);
    }
    const Highlight overlay = ui.editor.overlay(pane);
    for (const DisplayList* layer : {&overlay.behind, &ui.editor.panes.diagram(pane), &overlay.in_front})
      ui.painter.paint(*layer, frame);
    paint_fit_button(ui, fit_button_in(ui, frame));
  }
  ui.painter.paint(ui.editor.parallels(), box);
  draw_context_menu(ui);
  // The inspector's rows light things up for one frame at a time.
  if (!last_) ui.workspace.hovered.clear();
  ImGui::End();
}

}  // namespace bowline
