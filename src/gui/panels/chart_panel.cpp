#include <fmt/format.h>

#include "analysis/words/result_table.hpp"
#include "drawing/diagrams/plot.hpp"
#include "formats/results/result_paths.hpp"
#include "geometry/rounding.hpp"
#include "gui/panels/panels.hpp"

namespace bowline {
namespace {

/// One of some names, each shown in its words. True when the choice changes.
bool choose(Ui& ui, const char* label, const std::vector<std::string>& names, std::string& chosen,
            const std::function<std::string(const std::string&)>& in_words) {
  const float left = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  text(label, ui.palette.muted);
  ImGui::SameLine(left + ui.px(52));
  ImGui::SetNextItemWidth(-FLT_MIN);
  const std::string before = chosen;
  if (!begin_choices(ui, label, in_words(chosen))) return false;
  for (const std::string& name : names) {
    ImGui::PushID(&name);
    if (choice_row(ui, in_words(name), name == chosen)) {
      chosen = name;
      ImGui::CloseCurrentPopup();
    }
    ui.mark(name);
    ImGui::PopID();
  }
  ImGui::EndCombo();
  return chosen != before;
}

std::string line_in_words(Ui& ui, const InfluenceLine& line) {
  return line.member ? line.name : name_in_words(ui.workspace.study().analysis, line.name);
}

void draw_sweep_choices(Ui& ui, Charts& charts) {
  if (choose(ui, "Vary", charts.parameters(), charts.parameter, std::identity())) charts.stop();
  choose(ui, "Plot", charts.paths(), charts.path, path_in_words);
  int kind = charts.goal ? 1 + static_cast<int>(charts.goal->kind) : 0;
  ImGui::AlignTextToFramePadding();
  text("Find", ui.palette.muted);
  ImGui::SameLine(ui.px(52));
  if (segmented(ui, std::array{"nothing", "least", "most", "a value"}, kind))
    charts.goal = kind == 0 ? std::nullopt : std::optional(Goal{static_cast<Goal::Kind>(kind - 1)});
  if (!charts.goal || charts.goal->kind != Goal::Kind::crossing) return;
  row_label(ui, "Equal to");
  double level = charts.goal->level;
  if (ImGui::InputDouble("##level", &level, 0, 0, "%.8g") && std::isfinite(level)) charts.goal->level = level;
  ui.mark("level");
}

void draw_line_choice(Ui& ui, Charts& charts) {
  const Influences* influences = ui.workspace.model().train ? charts.influences() : nullptr;
  if (influences == nullptr) return;
  std::vector<std::string> names;
  for (const InfluenceLine& line : influences->lines) names.push_back(line.name);
  const auto in_words = [&](const std::string& name) {
    const auto line = std::ranges::find(influences->lines, name, &InfluenceLine::name);
    return line == influences->lines.end() ? name : line_in_words(ui, *line);
  };
  if (choose(ui, "Line of", names, charts.line, in_words)) ui.later([&ui] { ui.workspace.selection.clear(); });
}

void go_to(Ui& ui, double place) {
  ui.later([&charts = ui.workspace.charts, place] {
    charts.stop();
    charts.move_to(place);
    charts.settle();
  });
}

void draw_buttons(Ui& ui, const Charts::Picture& picture) {
  Charts& charts = ui.workspace.charts;
  if (picture.plot.span) {
    if (button(ui, charts.playing() ? "Stop" : "Play"))
      ui.later([&charts] { charts.playing() ? charts.stop() : charts.play(); });
    ImGui::SameLine();
    if (button(ui, "Copy data")) {
      ui.later([&ui] {
        ui.editor.clipboard.write(ui.workspace.charts.table());
        ui.workspace.editing.notice = {Mood::good, "The table is on the clipboard, as CSV."};
      });
    }
    ImGui::SameLine();
  }
  if (!picture.found.empty()) {
    // Each press goes on to the next.
    const auto here = std::ranges::find_if(picture.found, [&](double place) {
      return std::abs(place - picture.plot.cursors[0]) <= 1e-10 * std::abs(place);
    });
    if (button(ui, "Go there"))
      go_to(ui, here == picture.found.end() || here + 1 == picture.found.end() ? picture.found[0] : *(here + 1));
    ImGui::SameLine();
  }
  if (button(ui, "Close")) ui.later([&ui] { ui.editor.show_chart(ChartKind::none); });
}

void draw_graph(Ui& ui, const Plot& plot) {
  const Vec2 corner = vec(ImGui::GetCursorScreenPos());
  const Box box{corner, corner + Vec2{std::max(ImGui::GetContentRegionAvail().x, 1.0F),
                                      std::max(ImGui::GetContentRegionAvail().y, 1.0F)}};
  ImGui::InvisibleButton("graph", im(box.size()));
  ui.mark("graph");
  Canvas canvas(box, ui.workspace.shown.style(), ui.workspace.shown.fonts());
  const PlotAxes axes = draw_plot(canvas, box, plot);
  if (ImGui::IsItemActive() && axes.area.size().x > 0) {
    ui.later([&charts = ui.workspace.charts, place = to_multiple(axes.across_at(ImGui::GetMousePos().x),
                                                                 round_number_below(axes.range.size().x / 200))] {
      charts.stop();
      charts.move_to(place);
    });
  }
  if (ImGui::IsItemDeactivated()) ui.later([&charts = ui.workspace.charts] { charts.settle(); });
  paint_on_paper(ui, canvas.finish(), box);
}

}  // namespace

void draw_chart_panel(Ui& ui, const Box& box) {
  Charts& charts = ui.workspace.charts;
  begin_panel("chart", box, {ui.px(12), ui.px(8)});
  rule(ui, box.low, {box.high.x, box.low.y});
  const Charts::Picture picture = charts.picture();
  ImGui::BeginChild("choices", {picture.plot.span ? ui.px(300) : 0, 0});
  if (charts.open == ChartKind::sweep && !charts.parameters().empty()) draw_sweep_choices(ui, charts);
  if (charts.open == ChartKind::influence) draw_line_choice(ui, charts);
  draw_buttons(ui, picture);
  paragraph(picture.words.empty()
                ? "Click or drag on the graph to move the model there. Each point is solved numerically."
                : picture.words,
            picture.words.empty() ? ui.palette.muted : ui.palette.ink);
  ImGui::EndChild();
  ImGui::SameLine();
  if (picture.plot.span) draw_graph(ui, picture.plot);
  ImGui::End();
}

void draw_envelope(Ui& ui) {
  Charts& charts = ui.workspace.charts;
  const Influences* influences =
      charts.open == ChartKind::influence && ui.workspace.model().train ? charts.influences() : nullptr;
  if (influences == nullptr) return;
  const Structure& structure = ui.workspace.structure();
  subheading(ui, "The worst that the moving load does");
  std::vector<std::vector<std::string>> rows{{"Result", "Least", "Most"}};
  const auto cell = [&](const Extreme& extreme) {
    return ui.workspace.study().wording.number(extreme.value) +
           (extreme.position ? " at " + brief(*extreme.position, 3) : "");
  };
  std::string chosen;
  for (const InfluenceLine& line : influences->lines) {
    rows.push_back({line_in_words(ui, line), cell(line.least), cell(line.most)});
    if (line.name == charts.line) chosen = rows.back()[0];
  }
  paragraph(fmt::format("Each is given with the place of the load along the deck, in {}.", structure.units.length),
            ui.palette.muted);
  if (const auto row = plain_table(ui, "envelope", rows, chosen)) {
    charts.line = influences->lines[*row - 1].name;
    const auto member = influences->lines[*row - 1].member;
    ui.later([&ui, member] { ui.workspace.selection = member ? Selection{*member} : Selection{}; });
  }
  for (const WorstBending& worst : influences->bending) paragraph(bending_in_words(structure, worst), ui.palette.ink);
}

}  // namespace bowline
