#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

void draw_recent_files(Ui& ui) {
  const std::vector<std::string>& files = ui.workspace.settings.recent_files;
  if (!ImGui::BeginMenu("Open recent", !files.empty())) return;
  for (const std::filesystem::path path : files) {
    ImGui::PushID(path.string().c_str());
    if (ImGui::MenuItem(PanelFonts::shaped(path.filename().string()).c_str()))
      ui.later([&ui, path] { ui.editor.filing.open(path); });
    tooltip(ui, path.string());
    ImGui::PopID();
  }
  ImGui::EndMenu();
}

void draw_menu(Ui& ui, const Menu& menu) {
  std::vector<const Command*> shown;
  for (const Command& command : menu.commands) {
    if (!menu.hides_other_mode || command.belongs(ui.workspace.practising())) shown.push_back(&command);
  }
  // A long menu closes up to fit a low window. There may be a line more, for the recent files.
  const auto lines = static_cast<float>(shown.size() + 1);
  const auto gaps = lines + static_cast<float>(std::ranges::count_if(shown, &Command::starts_group));
  const float spare = ImGui::GetIO().DisplaySize.y - ui.px(56) - lines * ImGui::GetTextLineHeight();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(14), std::clamp(std::floor(spare / gaps), 0.0F, ui.px(9))});
  for (const Command* command : shown) {
    if (command->starts_group && command != shown.front()) separator();
    draw_menu_item(ui, menu.name, *command);
    if (command->id == CommandId{Dialog::open}) draw_recent_files(ui);
  }
  ImGui::PopStyleVar();
}

}  // namespace

void draw_menu_item(Ui& ui, std::string_view menu, const Command& command) {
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

void draw_context_menu(Ui& ui) {
  if (ui.editor.take_menu_request() && !context_commands(ui.editor).empty()) ImGui::OpenPopup("context");
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(14), ui.px(9)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(12), ui.px(10)});
  if (ImGui::BeginPopup("context")) {
    const std::vector<const Command*> commands = context_commands(ui.editor);
    for (const Command* command : commands) {
      if (command->starts_group && command != commands.front()) separator();
      draw_menu_item(ui, "context", *command);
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
      draw_menu(ui, menu);
      ImGui::EndMenu();
    }
    const float width = ImGui::GetWindowWidth();
    const std::string& title = ui.workspace.model().title;
    const std::string whole =
        (title.empty() ? ui.workspace.document().name() : title) + (ui.workspace.document().modified() ? "  •" : "");
    const float left = ImGui::GetCursorPosX() + ui.px(12);
    const std::string name = fitted(split(whole, '\n')[0], width - left - ui.px(230));
    ImGui::SetCursorPosX(
        std::max(left, std::min((width - text_width(name)) / 2, width - ui.px(230) - text_width(name))));
    text(name, ui.palette.muted);
    draw_badge(ui, width - ui.px(12));
    rule(ui, {0, height - 1}, {width, height - 1});
    ImGui::EndMainMenuBar();
  }
  ImGui::PopStyleVar(2);
  return height;
}

}  // namespace bowline
