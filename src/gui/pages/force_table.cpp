#include "analysis/words/result_table.hpp"
#include "gui/panels/panels.hpp"
#include "model/numbers/units.hpp"

namespace bowline {
namespace {

struct Widths {
  float name = 0;
  float spaces = 0;
  float value = 0;
  float note = 0;  ///< stands in for a drawn value
  float difference = 0;
};

/// From the headings and an even sample of the rows.
Widths widths_needed(const Study& study) {
  const auto width = [](const std::string& words) { return ImGui::CalcTextSize(PanelFonts::shaped(words).c_str()).x; };
  Widths widths{
      width("Force"), width("Bow"),
      std::max(width("Solved"), width(study.wording.member_force(-study.analysis.numeric.forces.largest()))),
      study.analysis.numeric.redundants.empty() || study.analysis.numeric.used_stiffness ? 0 : width("redundant"),
      width("8e-18")};
  const std::vector<Comparison>& rows = study.analysis.check.rows;
  for (std::size_t i = 0; i < rows.size(); i += i < 8 ? 1 : 1 + rows.size() / 40) {
    const ResultRow row = result_row(study.analysis, study.wording, rows[i]);
    widths.name = std::max(widths.name, width(row.name));
    widths.spaces = std::max(widths.spaces, width(row.spaces));
    widths.value = std::max({widths.value, width(row.numeric), width(row.graphical)});
  }
  return widths;
}

void draw_row(Ui& ui, const Comparison& comparison, bool with_spaces, double largest) {
  const Study& study = ui.workspace.study();
  const ResultRow row = result_row(study.analysis, study.wording, comparison);
  const auto picked = comparison.force ? picked_of(study.analysis, *comparison.force) : std::nullopt;
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  const bool chosen = picked && ui.workspace.selection.contains(*picked);
  if (ImGui::Selectable("##row", chosen, ImGuiSelectableFlags_SpanAllColumns) && picked) {
    ui.later([&ui, item = *picked, chosen, add = ui.input.modifiers.shift || ui.input.modifiers.control] {
      if (!add) ui.workspace.selection.clear();
      if (!chosen) ui.workspace.selection.insert(item);
    });
  }
  if (comparison.force && ImGui::IsItemHovered()) ui.workspace.hovered = {*comparison.force};
  tooltip(ui, row.note == "given" ? "Given to the drawing by the stiffness method; not constructed" : row.note);
  ImGui::SameLine(0, 0);
  text(row.name, ui.palette.ink);
  if (with_spaces && ImGui::TableNextColumn()) text(row.spaces, ui.palette.muted);
  const bool read = comparison.force ? ui.workspace.shown.progress().read[*comparison.force]
                                     : ui.workspace.shown.progress().finished();
  if (!read) return;
  ImGui::TableNextColumn();
  right_aligned(row.note.empty() ? row.graphical : row.note, ui.palette.of(row.sense));
  ImGui::TableNextColumn();
  right_aligned(row.numeric, ui.palette.ink);
  ImGui::TableNextColumn();
  const bool off = std::abs(comparison.difference().value_or(0)) > ui.workspace.study().analysis.check.limit * largest;
  right_aligned(row.difference, off ? ui.palette.alarm : ui.palette.muted);
}

}  // namespace

void draw_force_table(Ui& ui) {
  const Analysis& analysis = ui.workspace.study().analysis;
  if (!analysis.stands() || analysis.structure.total_load() == 0) return;
  subheading(
      ui,
      "Forces in " + analysis.structure.units.force +
          (analysis.structure.bodies.empty() ? "" : ", moments in " + unit_label(analysis.structure.units, {1, 1})));
  const Widths widths = widths_needed(ui.workspace.study());
  const float gap = 2 * ImGui::GetStyle().CellPadding.x;
  const float drawn = std::max(widths.value, widths.note);
  const float spare =
      ImGui::GetContentRegionAvail().x - widths.name - drawn - widths.value - widths.difference - 3 * gap;
  // A number is never cut short. Bow's names give way first, and are still in the status line.
  const bool with_spaces = analysis.figure && spare >= widths.spaces + gap;
  const float ease = std::clamp((spare - (with_spaces ? widths.spaces + gap : 0)) / 5, 0.0F, ui.px(12));
  std::vector<std::pair<const char*, float>> columns{
      {"Drawn", drawn}, {"Solved", widths.value}, {"Diff.", widths.difference}};
  if (with_spaces) columns.insert(columns.begin(), {"Bow", widths.spaces});
  if (!ImGui::BeginTable(with_spaces ? "lettered" : "forces", static_cast<int>(columns.size()) + 1,
                         ImGuiTableFlags_BordersInnerH))
    return;
  ImGui::TableSetupColumn("Force", ImGuiTableColumnFlags_WidthStretch);
  for (const auto& [name, width] : columns)
    ImGui::TableSetupColumn(name, ImGuiTableColumnFlags_WidthFixed, width + ease);
  ImGui::TableNextColumn();
  text("Force", ui.palette.muted);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    ImGui::TableNextColumn();
    with_spaces&& i == 0 ? text(columns[i].first, ui.palette.muted) : right_aligned(columns[i].first, ui.palette.muted);
  }
  const double largest = analysis.numeric.forces.largest();
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(analysis.check.rows.size()));
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      ImGui::PushID(i);
      draw_row(ui, analysis.check.rows[static_cast<std::size_t>(i)], with_spaces, largest);
      ImGui::PopID();
    }
  }
  ImGui::EndTable();
}

}  // namespace bowline
