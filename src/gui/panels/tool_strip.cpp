#include "drawing/core/symbols.hpp"
#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

/// The drafting tools are shown by the symbols that they draw.
DisplayList symbol_of(const Ui& ui, ToolKind tool, const Box& box) {
  Style style{ui.palette, 0.72 * ui.scale, 1.45};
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

}  // namespace

void draw_tool_strip(Ui& ui, const Box& box) {
  begin_panel("tools", box, {ui.px(5), ui.px(8)});
  ui.landmarks["tools"] = box;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui.px(2)});
  constexpr float buttons = 20;
  const float side =
      std::min(im(box.size()).x - 2 * ui.px(5), std::floor((im(box.size()).y - ui.px(24)) / buttons) - ui.px(2));
  const auto drawn = [&](ToolKind tool) {
    command_button(ui, "", tool, side);
    const Box place{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
    ui.painter.paint(symbol_of(ui, tool, place), place);
  };
  if (ui.workspace.practising()) {
    drawn(ToolKind::letter);
    drawn(ToolKind::lay_off);
    drawn(ToolKind::parallel);
    drawn(ToolKind::join);
    drawn(ToolKind::mark);
    drawn(ToolKind::measure);
    command_button(ui, icon::eraser, ToolKind::rubber, side);
    command_button(ui, icon::picture, Dialog::open_scan, side);
    separator();
    drawn(ToolKind::free_body_force);
    drawn(ToolKind::free_body_couple);
  } else {
    command_button(ui, icon::pointer, ToolKind::select, side);
    drawn(ToolKind::member);
    drawn(ToolKind::pin);
    drawn(ToolKind::roller);
    drawn(ToolKind::load);
    separator();
    drawn(ToolKind::body);
    drawn(ToolKind::fixed);
    drawn(ToolKind::hinge);
    drawn(ToolKind::spread);
    drawn(ToolKind::couple);
    drawn(ToolKind::cable);
    separator();
    drawn(ToolKind::dimension);
    drawn(ToolKind::split);
    command_button(ui, icon::eraser, ToolKind::erase, side);
    command_button(ui, icon::scissors, ToolKind::section, side);
  }
  separator();
  command_button(ui, icon::undo, Operation::undo, side);
  command_button(ui, icon::redo, Operation::redo, side);
  separator();
  command_button(ui, icon::gallery, Dialog::gallery, side);
  command_button(ui, icon::wand, Dialog::templates, side);
  if (!ui.workspace.practising()) command_button(ui, icon::pencil, Operation::practise, side);
  ImGui::PopStyleVar();
  rule(ui, {box.high.x - 1, box.low.y}, box.high - Vec2{1, 0});
  ImGui::End();
}

}  // namespace bowline
