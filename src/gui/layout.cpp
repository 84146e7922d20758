#include "gui/layout.hpp"

namespace bowline {
namespace {

double panel_scale(const Workspace& workspace, Vec2 screen) {
  // A class reads the same share of the screen, however many pixels the projector has.
  const double natural = workspace.shown.presenting
                             ? std::max(workspace.shown.display_scale, std::min(screen.x / 1280, screen.y / 720))
                             : workspace.shown.display_scale;
  // The panels grow only as far as the window has room for them.
  return std::max(std::min({natural * workspace.settings.zoom, screen.x / 900, screen.y / 560}), 0.75);
}

}  // namespace

void Layout::build(Ui& ui, PanelFonts& fonts, Vec2 screen) {
  ui.scale = panel_scale(ui.workspace, screen);
  ui.palette = ui.workspace.shown.style().palette;
  ui.chrome = chrome_for(ui.workspace.settings.dark);
  apply_theme(ui.palette, ui.chrome, ui.scale);
  ui.faces = fonts.at_scale(ui.scale);
  ImGui::NewFrame();
  draw_panels(ui, screen);
  dialogs.draw(ui);
  ImGui::Render();
}

void Layout::draw_panels(Ui& ui, Vec2 screen) {
  Box rest{{}, screen};
  const auto cut_bottom = [&](double height) {
    return Box{{rest.low.x, rest.high.y - height}, {rest.high.x, std::exchange(rest.high.y, rest.high.y - height)}};
  };
  const auto draw_panes_and_steps = [&] {
    if (ui.input.touched) draw_touch_bar(ui, cut_bottom(ui.px(44)));
    const bool charting = ui.workspace.charts.open != ChartKind::none;
    const Box below = cut_bottom(charting ? std::round(std::max<double>(ui.px(216), 0.3 * screen.y))
                                          : step_bar_height(ui, rest.size().x));
    board_.draw(ui, rest);
    charting ? draw_chart_panel(ui, below) : draw_step_bar(ui, below);
  };
  if (ui.workspace.shown.presenting) {
    draw_panes_and_steps();
    return;
  }
  rest.low.y = draw_menu_bar(ui);
  const Box status = cut_bottom(ui.px(26));
  const Box tools{rest.low, {tool_strip_width(ui, screen.x), rest.high.y}};
  const std::optional<Tour::Card> card = ui.editor.tour.card();
  const Box banner{{tools.high.x, rest.low.y}, {screen.x, rest.low.y + (card ? ui.px(76) : 0)}};
  const Box inspector{{screen.x - ui.px(screen.x < ui.px(1400) ? 312 : 348), banner.high.y}, rest.high};
  rest = {{tools.high.x, banner.high.y}, {inspector.low.x, rest.high.y}};
  draw_panes_and_steps();
  draw_tool_strip(ui, tools);
  inspector_.draw(ui, inspector);
  draw_status_line(ui, status);
  if (card) draw_tour(ui, *card, banner);
}

}  // namespace bowline
