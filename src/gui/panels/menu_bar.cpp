#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

void draw_item(Ui& ui, std::string_view menu, const Command& command) {
  std::string label(command.name);
  if (command.id == CommandId{Operation::undo}) label += " " + lower_case(ui.workspace.document().undo_name());
  if (command.id == CommandId{Operation::redo}) label += " " + lower_case(ui.workspace.document().redo_name());
  const std::string keys = command.shortcuts.empty() ? "" : command.shortcuts[0].text();

  if (ImGui::MenuItem(label.c_str(), keys.c_str(), command.checked && command.checked(ui.editor),
                      is_enabled(command, ui.editor))) {
    ui.later([&ui, &command] { run(command, ui.editor); });
  }
  ui.mark(fmt::format("{}/{}", menu, command.name));
  tooltip(ui, std::string(command.tip));
}

void draw_recent_files(Ui& ui) {
  const std::vector<std::string>& files = ui.workspace.settings.recent_files;
  if (!ImGui::BeginMenu("Open recent", !files.empty())) return;
  for (const std::filesystem::path path : files) {
    ImGui::PushID(path.c_str());
    if (ImGui::MenuItem(PanelFonts::shaped(path.filename().string()).c_str()))
      ui.later([&ui, path] { ui.editor.filing.open(path); });
    tooltip(ui, path.string());
    ImGui::PopID();
  }
  ImGui::EndMenu();
}

}  // namespace

void draw_context_menu(Ui& ui) {
  if (ui.editor.take_menu_request() && !context_commands(ui.editor).empty()) ImGui::OpenPopup("context");
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(14), ui.px(9)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(12), ui.px(10)});
  if (ImGui::BeginPopup("context")) {
    const std::vector<const Command*> commands = context_commands(ui.editor);
    for (const Command* command : commands) {
      if (command->starts_group && command != commands.front()) separator();
      draw_item(ui, "context", *command);
    }
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar(2);
}

double draw_menu_bar(Ui& ui) {
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(8), ui.px(8)});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(14), ui.px(9)});
  const double height = ImGui::GetFrameHeight();
  if (ImGui::BeginMainMenuBar()) {
    for (const Menu& menu : all_menus()) {
      if (!ImGui::BeginMenu(std::string(menu.name).c_str())) {
        ui.mark(menu.name);
        continue;
      }
      for (const Command& command : menu.commands) {
        if (menu.hides_other_mode && !command.belongs(ui.workspace.practising())) continue;
        if (command.starts_group) separator();
        draw_item(ui, menu.name, command);
        if (command.id == CommandId{Dialog::open}) draw_recent_files(ui);
      }
      ImGui::EndMenu();
    }
    const float width = ImGui::GetWindowWidth();
    const std::string& title = ui.workspace.model().title;
    const std::string whole =
        (title.empty() ? ui.workspace.document().name() : title) + (ui.workspace.document().modified() ? "  •" : "");
    const float left = ImGui::GetCursorPosX() + ui.px(12);
    const std::string name = ui.workspace.shown.fonts().shortened(split(whole, '\n')[0], Face::regular, ui.px(13.4),
                                                                  width - left - ui.px(230));
    const float taken = ImGui::CalcTextSize(PanelFonts::shaped(name).c_str()).x;
    ImGui::SetCursorPosX(std::max(left, std::min((width - taken) / 2, width - ui.px(230) - taken)));
    text(name, ui.palette.muted);
    draw_badge(ui, width - ui.px(12));
    rule(ui, {0, height - 1}, {width, height - 1});
    ImGui::EndMainMenuBar();
  }
  ImGui::PopStyleVar(2);
  return height;
}

}  // namespace bowline
