#include "drawing/core/symbols.hpp"
#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

/// The drafting tools are shown by the symbols that they draw.
DisplayList symbol_of(const Ui& ui, ToolKind tool, const Box& box) {
  Style style{ui.palette, std::min(0.72 * ui.scale, box.size().y / 36), 1.45};
  if (ui.editor.tool() == tool) style.palette.ink = ui.palette.accent;
  if (!is_enabled(command_of(tool), ui.editor)) style.palette.ink = ui.palette.faint;
  Canvas canvas(box, style, ui.workspace.shown.fonts());
  const Pen pen{{style.palette.ink}, 1.6};
  const auto at = [&](double x, double y) { return box.centre() + canvas.px(1) * Vec2{x, y}; };
  if (tool == ToolKind::member || tool == ToolKind::split || tool == ToolKind::join) {
    canvas.line({at(-10, 10), at(10, -10)}, pen);
    for (const double place : tool != ToolKind::split ? std::vector{-10.0, 10.0} : std::vector{0.0})
      canvas.ring(at(place, -place), 3.8, {pen.ink, 2});
  } else if (tool == ToolKind::body || tool == ToolKind::hinge || tool == ToolKind::fixed) {
    canvas.line({at(tool == ToolKind::fixed ? -6 : -14, 0), at(14, 0)}, {pen.ink, 3.6});
    if (tool == ToolKind::hinge) canvas.ring(at(0, 0), 5.5, {pen.ink, 2});
    if (tool == ToolKind::fixed) draw_wall(canvas, at(-7, 0), {-0.75, 0}, {});
  } else if (tool == ToolKind::spread) {
    for (const double x : {-11.0, 0.0, 11.0}) canvas.arrow({at(x, -9), at(x, 9)}, {pen.ink, 0.9});
    for (const double y : {-9.0, 11.0}) canvas.line({at(-13, y), at(13, y)}, {pen.ink, 1.1});
  } else if (tool == ToolKind::free_body_force) {
    canvas.line({at(-14, 0), at(14, 0)}, {pen.ink, 2.6});
    for (const double x : {-11.0, 11.0}) canvas.arrow({at(x, 18), at(x, 3)}, {pen.ink, 0.9});
    canvas.arrow({at(0, -18), at(0, -3)}, {pen.ink, 0.9});
  } else if (tool == ToolKind::couple || tool == ToolKind::free_body_couple) {
    canvas.arc(at(0, 1), canvas.px(11), radians(45), radians(-280), {pen.ink, 1.3}, true);
    canvas.dot(at(0, 1), 2.2, pen.ink);
  } else if (tool == ToolKind::cable) {
    canvas.arc(at(0, -9), canvas.px(16), radians(20), radians(140), {pen.ink, 1.3});
    for (const double x : {-15.0, 15.0}) canvas.dot(at(x, -4), 2.8, pen.ink);
  } else if (tool == ToolKind::letter) {
    canvas.write({"A", pen.ink, 26, Face::bold}, at(0, 0));
  } else if (tool == ToolKind::mark) {
    canvas.dot(at(-6, 6), 3.5, pen.ink);
    canvas.write({"a", pen.ink, 24, Face::italic}, at(6, -6));
  } else if (tool == ToolKind::pole) {
    canvas.line({at(-10, -13), at(-10, 13)}, pen);
    for (const double y : {-13.0, 0.0, 13.0}) canvas.line({at(-10, y), at(10, 0)}, {pen.ink, 0.9});
    canvas.dot(at(10, 0), 3.5, pen.ink);
  } else if (tool == ToolKind::parallel) {
    for (const double shift : {-6.0, 6.0}) canvas.line({at(shift - 7, 12), at(shift + 7, -12)}, pen);
  } else if (tool == ToolKind::load || tool == ToolKind::lay_off) {
    canvas.arrow({at(0, -14), at(0, 9)}, pen);
    canvas.line({at(-10, 12), at(10, 12)}, {pen.ink, 1.1});
  } else if (tool == ToolKind::dimension || tool == ToolKind::measure) {
    for (const double side : {-13.0, 13.0}) {
      canvas.arrow({at(0, 0), at(side, 0)}, {pen.ink, 1});
      canvas.line({at(side, -9), at(side, 9)}, {pen.ink, 1.1});
    }
  } else {
    draw_support(canvas, at(0, -13), {0, 1}, tool == ToolKind::pin, {});
  }
  return canvas.finish();
}

struct StripButton {
  CommandId id;  ///< none for the list of the tools that have no button
  const char* name;
  const char* symbol = nullptr;  ///< none where it is drawn
};
using StripGroups = std::vector<std::vector<StripButton>>;

StripGroups strip_buttons(bool practising) {
  const std::vector<StripButton> history{{Operation::undo, "Undo", icon::undo}, {Operation::redo, "Redo", icon::redo}};
  std::vector<StripButton> starts{{Dialog::gallery, "Gallery", icon::gallery},
                                  {Dialog::templates, "Templates", icon::wand}};
  if (practising) {
    return {{{ToolKind::letter, "Letter"},
             {ToolKind::lay_off, "Lay off"},
             {ToolKind::parallel, "Parallel"},
             {ToolKind::join, "Join"},
             {ToolKind::mark, "Mark point"},
             {ToolKind::pole, "Pole"},
             {ToolKind::measure, "Measure"},
             {ToolKind::rubber, "Rub out", icon::eraser},
             {Dialog::open_scan, "Scan", icon::picture}},
            {{ToolKind::free_body_force, "Free body"}, {ToolKind::free_body_couple, "Couple"}},
            history,
            starts};
  }
  starts.push_back({Operation::practise, "Practise", icon::pencil});
  return {{{ToolKind::select, "Select", icon::pointer},
           {ToolKind::member, "Member"},
           {ToolKind::pin, "Pin"},
           {ToolKind::roller, "Roller"},
           {ToolKind::load, "Load"}},
          {{ToolKind::body, "Beam"},
           {ToolKind::fixed, "Fixed end"},
           {ToolKind::hinge, "Hinge"},
           {ToolKind::spread, "Spread load"},
           {ToolKind::couple, "Couple"},
           {ToolKind::cable, "Cable"},
           {{}, "More tools", icon::more}},
          {{ToolKind::dimension, "Dimension"},
           {ToolKind::split, "Split"},
           {ToolKind::erase, "Erase", icon::eraser},
           {ToolKind::section, "Section", icon::scissors}},
          history,
          starts};
}

/// Those of the menu with the drafting tools that have no button of their own.
std::vector<const Command*> tools_without_buttons(const StripGroups& groups) {
  std::vector<const Command*> tools;
  for (const Menu& menu : all_menus()) {
    if (std::ranges::find(menu.commands, CommandId{ToolKind::member}, &Command::id) == menu.commands.end()) continue;
    for (const Command& command : menu.commands) {
      const auto has_it = [&](const auto& group) {
        return std::ranges::count(group, command.id, &StripButton::id) > 0;
      };
      if (std::ranges::none_of(groups, has_it)) tools.push_back(&command);
    }
  }
  return tools;
}

/// Returns whether one of them is in hand.
bool draw_more_tools(Ui& ui, const std::vector<const Command*>& tools, Vec2 size) {
  const bool in_hand = std::ranges::count(tools, CommandId{ui.editor.tool()}, &Command::id) > 0;
  if (flat_button(ui, "##more", size, in_hand)) ImGui::OpenPopup("more tools");
  ui.mark("More tools");
  tooltip(ui, "More tools\nFor friction, springs, pulleys and moving loads");
  ImGui::SetNextWindowPos({ImGui::GetItemRectMax().x, ImGui::GetItemRectMax().y}, ImGuiCond_Always, {0, 0.6F});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(14), ui.px(9)});
  if (ImGui::BeginPopup("more tools")) {
    for (const Command* tool : tools) draw_menu_item(ui, "More tools", *tool);
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar();
  return in_hand;
}

void draw_strip_button(Ui& ui, const StripButton& entry, const StripGroups& groups, Vec2 size) {
  const Vec2 corner = vec(ImGui::GetCursorScreenPos());
  const Box picture{corner, corner + Vec2{std::min<double>(size.x, ui.px(36)), size.y}};
  Colour colour = ui.palette.ink;
  if (entry.id == CommandId{}) {
    if (draw_more_tools(ui, tools_without_buttons(groups), size)) colour = ui.palette.accent;
  } else {
    command_button(ui, "", entry.id, size);
    if (entry.id == CommandId{ui.editor.tool()}) colour = ui.palette.accent;
    if (!is_enabled(command_of(entry.id), ui.editor)) colour = ui.palette.ink.faded(0.35);
  }
  const auto write = [&](const char* words, double left) {
    ImGui::GetWindowDrawList()->AddText(
        im(Vec2{std::round(left), std::round(picture.centre().y - ImGui::GetTextLineHeight() / 2)}), packed(colour),
        words);
  };
  if (entry.symbol != nullptr) {
    write(entry.symbol, picture.centre().x - text_width(entry.symbol) / 2);
  } else {
    ui.painter.paint(symbol_of(ui, std::get<ToolKind>(entry.id), picture), picture);
  }
  if (size.x > 2 * picture.size().x) write(entry.name, picture.high.x + ui.px(2));
}

}  // namespace

double tool_strip_width(const Ui& ui, double window_width) {
  return ui.px(ui.workspace.settings.tool_names && window_width >= ui.px(1200) ? 130 : 46);
}

void draw_tool_strip(Ui& ui, const Box& box) {
  begin_panel("tools", box, {ui.px(5), ui.px(6)});
  const float gap = ui.px(2);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, gap});
  const StripGroups groups = strip_buttons(ui.workspace.practising());
  float count = 0;
  for (const std::vector<StripButton>& group : groups) count += static_cast<float>(group.size());
  const Vec2 room = vec(ImGui::GetContentRegionAvail()) - Vec2{0, gap * static_cast<double>(groups.size())};
  const Vec2 size{room.x, std::min<double>(ui.px(34), std::floor(room.y / count) - gap)};
  for (const std::vector<StripButton>& group : groups) {
    if (&group != &groups.front()) separator();
    for (const StripButton& entry : group) draw_strip_button(ui, entry, groups, size);
  }
  ImGui::PopStyleVar();
  rule(ui, {box.high.x - 1, box.low.y}, box.high - Vec2{1, 0});
  ImGui::End();
}

}  // namespace bowline
