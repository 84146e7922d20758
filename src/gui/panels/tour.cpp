#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

/// The control to reach for or, once that tool is in hand, the paper to use it on.
void ring_target(Ui& ui, const CommandId& control) {
  if (control == CommandId{} || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) return;
  const auto found = ui.landmarks.find(control == CommandId{ui.editor.tool()} ? "space" : command_of(control).name);
  if (found == ui.landmarks.end()) return;
  const Box lit = found->second.grown(-1);
  ImGui::GetForegroundDrawList()->AddRect(im(lit.low), im(lit.high), packed(ui.palette.accent), ui.px(4), 0, ui.px(2));
}

void draw_tour_buttons(Ui& ui, Tour::Stop stop, const Box& box) {
  Tour& tour = ui.editor.tour;
  const bool offer = stop == Tour::Stop::offer;
  const bool solved = stop == Tour::Stop::solved;
  const std::string onward = offer ? "Start the tour" : solved ? "Open the gallery" : "";
  const std::string away = offer ? "Not now" : solved ? "Done" : "Leave the tour";
  const float width = text_width(onward) + text_width(away) + ui.px(onward.empty() ? 22 : 52);
  ImGui::SetCursorScreenPos(
      im(Vec2{box.high.x - ui.px(18) - width, std::round(box.centre().y - ImGui::GetFrameHeight() / 2)}));
  if (!onward.empty()) {
    if (button(ui, onward, true)) {
      ui.later([&ui, &tour, offer] {
        offer ? tour.start() : tour.leave();
        if (!offer) run(command_of(Dialog::gallery), ui.editor);
      });
    }
    ImGui::SameLine();
  }
  if (button(ui, away)) ui.later([&tour] { tour.leave(); });
}

}  // namespace

void draw_tour(Ui& ui, const Tour::Card& card, const Box& box) {
  ImGui::PushStyleColor(ImGuiCol_WindowBg, im(ui.chrome.active));
  begin_panel("tour", box, {ui.px(16), ui.px(7)});
  ImGui::PopStyleColor();
  const bool is_task = card.stop != Tour::Stop::offer && card.stop != Tour::Stop::solved;
  ImGui::BeginChild("words", {-ui.px(is_task ? 130 : 216), 0});
  const float top = text_width(card.words) < ImGui::GetContentRegionAvail().x ? ui.px(10) : 0;
  ImGui::SetCursorPosY(top);
  text(card.title, ui.palette.ink, ui.faces.heading);
  if (is_task) {
    ImGui::SameLine(0, ui.px(12));
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + ui.px(2));
    text(fmt::format("Step {} of {}", static_cast<int>(card.stop), Tour::tasks), ui.palette.accent, ui.faces.bold);
  }
  ImGui::SetCursorPosY(top + ui.px(23));
  paragraph(card.words, ui.palette.ink);
  ImGui::EndChild();
  draw_tour_buttons(ui, card.stop, box);
  ring_target(ui, card.control);
  ImGui::End();
}

}  // namespace bowline
