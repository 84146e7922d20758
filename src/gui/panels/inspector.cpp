#include "gui/pages/pages.hpp"

namespace bowline {

/// Picking something in a pane turns to its properties, and letting it go turns back.
void Inspector::follow(Ui& ui, bool pointer_inside) {
  const Workspace& workspace = ui.workspace;
  if (std::exchange(method_, workspace.shown.method) != workspace.shown.method &&
      workspace.shown.method != Method::maxwell)
    page_ = Page::methods;
  if (ui.editor.captured() || seen_ == workspace.selection) return;
  seen_ = workspace.selection;
  ui.commit_draft();
  ui.draft = {};
  if (!seen_.empty() && page_ == Page::results && workspace.charts.open != ChartKind::influence && !pointer_inside &&
      !ui.workspace.document().in_gesture()) {
    page_ = Page::properties;
    turned_by_selection_ = true;
  } else if (seen_.empty() && std::exchange(turned_by_selection_, false)) {
    page_ = Page::results;
  }
}

void Inspector::draw(Ui& ui, const Box& box) {
  follow(ui, box.contains(vec(ImGui::GetMousePos())));
  begin_panel("inspector", box, {ui.px(12), ui.px(10)});
  ui.landmarks["inspector"] = box;
  rule(ui, box.low, {box.low.x, box.high.y});
  if (!ui.workspace.practising() && segmented(ui, std::array{"Results", "Properties", "Methods"}, page_))
    turned_by_selection_ = false;
  ImGui::PushID(static_cast<int>(page_));
  // A little wider than the tabs, so that a lit row has a margin round its words.
  ImGui::SetCursorPosX(ui.px(6));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(6), ui.px(4)});
  any_imgui::begin_padded_child("page", {im(box.size()).x - 2 * ui.px(6), 0});
  ImGui::PopStyleVar();
  switch (ui.workspace.practising() ? Page::practice : page_) {
    case Page::practice: draw_practice(ui); break;
    case Page::results: draw_results(ui); break;
    case Page::properties: draw_properties(ui); break;
    case Page::methods: pages_of(ui).methods(ui); break;
  }
  ImGui::EndChild();
  ImGui::PopID();
  ImGui::End();
}

}  // namespace bowline
